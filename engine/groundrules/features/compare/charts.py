"""A split ratio as a chart and a sentence. On a logarithmic scale, its factors add up to it."""

import itertools
import math
from dataclasses import dataclass

from groundrules.errors import listing
from groundrules.features.compare.comparison import Comparison, same
from groundrules.features.compare.rows import Cell, lack_text, ratio_text, result_rows, sections_text
from groundrules.features.compare.splits import Factor, Split
from groundrules.typeset.maths.printer import lower_first

_LEAST_SPAN = math.log(1.25)  # so that a small difference looks small
_TICKS = ((0.001, 0.01, 0.1, 10, 100, 1000), (0.2, 0.5, 2, 5), (0.3, 0.8, 1.5, 3), (0.9, 1.1, 1.2))
_TICK_GAP = 0.14


@dataclass(frozen=True)
class Bar:
    """`start` and `end` are shares of the chart's width."""

    title: str
    ratio: float
    cells: list[Cell]  # the term under the code, then under the reference
    start: float
    end: float

    @property
    def text(self) -> str:
        return ratio_text(self.ratio)


@dataclass(frozen=True)
class Chart:
    split: Split
    title: str
    sentence: str
    bars: list[Bar]  # each goes on from the one before
    total: Bar
    ticks: list[tuple[str, float]]


def charts_of(comparison: Comparison, splits: list[Split]) -> list[Chart]:
    """Sections that split alike share one chart."""
    groups: dict[tuple[object, ...], list[Split]] = {}
    for split in splits:
        ratios = (f"{ratio:.9g}" for ratio in (split.ratio, *(factor.ratio for factor in split.factors)))
        printed = (cell.text for cell in _cells(comparison, split, split.id))
        groups.setdefault((split.id, split.trace, *ratios, *printed), []).append(split)
    return [
        _chart(comparison, group[0], sections_text(group[0].trace, [split.position for split in group]))
        for group in groups.values()
    ]


def sentence_of(split: Split, name: str, where: str) -> str:
    where = f" in {where}" if where else ""
    if same(split.ratio, 1.0):
        claim = f"{split.trace.code} gives the same {name} as {split.reference.code}{where}"
    else:
        claim = f"{split.trace.code} gives {ratio_text(split.ratio)} times the {name} of {split.reference.code}{where}"
    if split.lacking:
        trace, term = split.lacking[0]
        reason = lack_text(trace, term, split.position)
        return f"{claim}. The ratio cannot be split, because {trace.code} lacks a term. {reason}"
    acting = sorted((f for f in split.factors if not same(f.ratio, 1.0)), key=lambda f: -abs(math.log(f.ratio)))
    up, down = [f for f in acting if f.ratio > 1], [f for f in acting if f.ratio < 1]
    clauses = [f"{verb} by {_named(factors)}" for verb, factors in (("raised", up), ("lowered", down)) if factors]
    if not clauses:
        return f"{claim}: every factor is the same."
    return f"{claim}: the ratio is {', and '.join(clauses if split.ratio >= 1 else clauses[::-1])}."


def _named(factors: list[Factor]) -> str:
    return listing(
        f"{lower_first(factor.title) if factor.term else 'what the terms do not explain'} (×{ratio_text(factor.ratio)})"
        for factor in factors
    )


def _cells(comparison: Comparison, split: Split, rule_id: str) -> list[Cell]:
    rows = result_rows(comparison, [rule_id]) if rule_id else []
    cells = next((row.cells for row in rows if row.position.items() <= split.position.items()), [])
    return [cell for side in (split.trace, split.reference) for cell in cells if cell.trace is side]


def _chart(comparison: Comparison, split: Split, where: str) -> Chart:
    terms = [(factor, _cells(comparison, split, factor.term)) for factor in split.factors]
    # A term that is one under both codes, such as a floor that neither reaches, says nothing.
    terms = [(factor, cells) for factor, cells in terms if not cells or not all(same(c.value, 1.0) for c in cells)]
    stops = [0.0, *itertools.accumulate(math.log(factor.ratio) for factor, _ in terms)]
    whole = math.log(split.ratio)
    low, high = min(*stops, whole), max(*stops, whole)
    margin = max(_LEAST_SPAN - (high - low), 0.12 * (high - low)) / 2

    def place(logarithm: float) -> float:
        return (logarithm - low + margin) / (high - low + 2 * margin)

    ticks = [("1", place(0))]
    for tick in itertools.chain(*_TICKS):
        at = place(math.log(tick))
        if 0.03 < at < 0.97 and all(abs(at - other) > _TICK_GAP for _, other in ticks):
            ticks.append((f"{tick:g}", at))
    name = result_rows(comparison, [split.id])[0].title
    return Chart(
        split=split,
        title=", ".join(filter(None, (name, where))),
        sentence=sentence_of(split, lower_first(name), where),
        bars=[
            Bar(factor.title, factor.ratio, cells, place(start), place(end))
            for (factor, cells), (start, end) in zip(terms, itertools.pairwise(stops), strict=True)
        ],
        total=Bar(name, split.ratio, _cells(comparison, split, split.id), place(0), place(whole)),
        ticks=sorted(ticks, key=lambda tick: tick[1]),
    )
