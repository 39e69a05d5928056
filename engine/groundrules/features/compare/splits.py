"""The ratio of a result under two codes, as factors that multiply back to it."""

import math
from dataclasses import dataclass

from groundrules.core.trace import Trace
from groundrules.features.compare.comparison import Comparison, same, value_of
from groundrules.features.compare.layout import Item

REMAINDER = "Not explained by these terms"


@dataclass(frozen=True)
class Factor:
    title: str
    term: str  # the rule whose ratio it is; none for the remainder
    ratio: float


@dataclass(frozen=True, eq=False)
class Split:
    id: str
    position: dict[str, int]
    trace: Trace
    reference: Trace
    ratio: float
    factors: list[Factor]  # none where a code lacks a term
    lacking: list[tuple[Trace, str]]

    @property
    def is_explained(self) -> bool:
        return bool(self.factors) and all(factor.term for factor in self.factors)


def splits_of(comparison: Comparison) -> list[Split]:
    """Of each code against the reference, wherever both have the result."""
    reference = comparison.reference
    return [
        _split(item, position, trace, reference)
        for item in comparison.layout.splits
        for trace in comparison.traces
        for position in (comparison.positions(item.id) if trace is not reference else [])
        if value_of(trace, item.id, position) and value_of(reference, item.id, position)
    ]


def _split(item: Item, position: dict[str, int], trace: Trace, reference: Trace) -> Split:
    def ratio_of(rule_id: str) -> float:
        return value_of(trace, rule_id, position) / value_of(reference, rule_id, position)

    whole, sides = ratio_of(item.id), (trace, reference)
    lacking = [(side, term) for side in sides for term in item.factors.values() if not value_of(side, term, position)]
    factors = [] if lacking else [Factor(title, term, ratio_of(term)) for title, term in item.factors.items()]
    # An override, or a pack that restates the result and not its terms, is shown and never spread over the others.
    product = math.prod(factor.ratio for factor in factors)
    if factors and not same(product, whole):
        factors.append(Factor(REMAINDER, "", whole / product))
    return Split(item.id, position, trace, reference, whole, factors, lacking)
