"""The rules that a firm should check against its own copy of a source: by clause, with those that matter most first."""

from dataclasses import dataclass

import numpy as np

from groundrules.core.rule import Rule, Source
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.features.audit.clauses import cited_clauses
from groundrules.features.audit.coverage import clauses_at
from groundrules.features.audit.effects import Effect, effect_of
from groundrules.results.reliance import Reliance, steps_of
from groundrules.results.result import Result
from groundrules.typeset.glance import glance_lines
from groundrules.typeset.wording import citation, value_text


@dataclass(frozen=True)
class Item:
    reliance: Reliance
    ours: list[str]  # what the rule says, with a line for each row or branch
    here: str  # its value in this case
    effect: Effect

    @property
    def rule(self) -> Rule:
        return self.reliance.rule


@dataclass(frozen=True)
class Group:
    clause: str
    items: list[Item]


def checklist(result: Result) -> list[Group]:
    """Every rule relied on that is not primary, signed off or not. A clause ranks as its weightiest rule does.

    Rules that cite no clause come last, since there is no page to open for them.
    """
    steps: dict[tuple[str, str], list[tuple[Trace, Step]]] = {}
    for trace in result.traces:
        for step in steps_of(trace):
            steps.setdefault((step.rule.signed_under, step.rule.id), []).append((trace, step))
    items = [
        _item(each, steps[each.rule.signed_under, each.rule.id]) for each in result.relied_on if not each.is_primary
    ]
    groups: dict[str, list[Item]] = {}
    for item in sorted(items, key=lambda item: item.effect, reverse=True):
        groups.setdefault(_clause(item.reliance), []).append(item)
    found = [Group(clause, own) for clause, own in groups.items()]
    return sorted(found, key=lambda group: not any(_has_a_page(item.reliance.weakest) for item in group.items))


def _has_a_page(source: Source) -> bool:
    return bool(cited_clauses(source.at) if source.evidence == "derived" else source.at)


def _item(each: Reliance, steps: list[tuple[Trace, Step]]) -> Item:
    by_trace = {trace: step.rule for trace, step in steps}
    effect = max(effect_of(trace, rule) for trace, rule in by_trace.items())
    return Item(each, glance_lines(each.rulebook, each.rule), _here([step for _, step in steps]), effect)


def _here(steps: list[Step]) -> str:
    rule = steps[0].rule
    actual = [step.value for step in steps if not step.supposed and rule.kind != "procedure"]
    values = sorted({each for value in actual for each in np.unique(value.data[value.good]).tolist()})
    if rule.type == "number":
        return " to ".join(dict.fromkeys(value_text(each, rule.unit) for each in values[:1] + values[-1:]))
    return ", ".join(value_text(each, rule.unit) for each in values)


def _clause(each: Reliance) -> str:
    """An equation or a table goes with the clause that holds it."""
    source, rulebook = each.weakest, each.rulebook
    edition = rulebook.packs[each.rule.edition].edition if each.rule.edition else None
    known = clauses_at(edition.follows if edition else source.document, source.at)
    if not known:
        return citation(rulebook, source)
    return f"{rulebook.documents[source.document].short}, {known[0].label} ({known[0].about})"
