"""A check as one line: demand, capacity, utilisation and outcome, at the element that governs."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from groundrules.core.expression import tree
from groundrules.core.kinds.check import FAIL, NOT_APPLICABLE, NOT_ASSESSED, NOT_SHOWN, PASS, Check
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.core.units import Unit
from groundrules.core.values import NO_FAULTS, Faults, Value, broadcast
from groundrules.errors import listing
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.maths.substitution import Substitution
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.numbers import figures_to_tell_apart, format_quantity, format_utilisation
from groundrules.typeset.wording import MARKS, NOT_SATISFIED, outcome_words, position_text, reason_text

_WORST_FIRST = (FAIL, NOT_SHOWN, NOT_ASSESSED, NOT_APPLICABLE, PASS)


@dataclass(frozen=True)
class CheckRow:
    step: Step
    section: dict[str, int]  # its position on the axes that have sections
    element: dict[str, int]  # the whole position of the element that governs
    title: str
    where: str  # that element, where the check ranges over more than sections
    outcome: str
    words: str
    is_criterion: bool
    says: str
    reason: str
    unit: Unit | None = None
    demand: str = ""
    capacity: str = ""
    utilisation: str = ""

    @property
    def mark(self) -> str:
        return MARKS[FAIL if self.words == NOT_SATISFIED else self.outcome]


def position_within(value: Value, score: Any, outer: Position) -> dict[str, int]:
    """The position of the element with the highest score."""
    index = np.unravel_index(int(np.argmax(score)), value.data.shape)
    return {**outer, **dict(zip(value.axes, map(int, index), strict=True))}


def sections_of(trace: Trace, value: Value) -> list[dict[str, int]]:
    """The value's positions on the axes that have sections: one empty position if it has no such axis."""
    axes = [axis for axis in value.axes if trace.rulebook.axes[axis].sections]
    return [dict(zip(axes, index, strict=True)) for index in np.ndindex(*map(value.size_of, axes))]


def governing(rows: list[CheckRow]) -> CheckRow:
    return min(rows, key=lambda row: _WORST_FIRST.index(row.outcome))


def check_rows(trace: Trace, step: Step, position: Position | None = None) -> list[CheckRow]:
    """One row for each section that the position leaves open."""
    fixed = {axis: index for axis, index in (position or {}).items() if axis in step.value.axes}
    return [
        _row(trace, step, {**(position or {}), **at}, {**fixed, **at})
        for at in sections_of(trace, step.value.at(fixed))
    ]


def _row(trace: Trace, step: Step, position: dict[str, int], section: dict[str, int]) -> CheckRow:
    value, rule = step.value.at(position), step.rule
    outcome = min(value.data[value.exists].tolist(), key=_WORST_FIRST.index)
    ratio = np.zeros(value.data.shape)
    if step.utilisation is not None:
        # No capacity at all has no ratio, and is the worst way to fail.
        without_ratio = np.inf if outcome in (FAIL, NOT_SHOWN) else 0.0
        ratio = np.nan_to_num(broadcast(value, step.utilisation.at(position))[1].data, nan=without_ratio)
    element = position_within(value, np.where((value.data == outcome) & value.exists, ratio, -1.0), position)
    faults = value.all_faults() if outcome in (NOT_ASSESSED, NOT_APPLICABLE) else frozenset()
    numbers = Substitution(Formulas(trace.rulebook, rule), step, element)
    body = rule.body if isinstance(rule.body, Check) else None
    barring = [gate for gate in body.gates if numbers.value_of(gate) is False] if body else []
    reason = reason_text(faults) if faults else ""
    if barring:
        reason = f"Does not apply, since {listing(_why_barred(trace, numbers, gate) for gate in barring)}."
    says = body.says.get(outcome, "") if body else ""
    if body and outcome == NOT_APPLICABLE and not reason and (withheld := _withheld(trace, body, element)):
        # The rule's own sentence would blame the subject of the check for a value that another rule withheld.
        reason, says = reason_text(withheld), ""
    if body and "{passed}" in says:
        members = (trace.resolver.steps[member] for member in body.members)
        passed = [lower_first(member.rule.title) for member in members if member.value.at(element).item() == PASS]
        says = says.replace("{passed}", listing([*passed[:1], *(f"the {title}" for title in passed[1:])]))
    figures: dict[str, Any] = {}
    if body and body.sides and step.utilisation is not None and not barring:
        figures = _figures(step, body.sides, numbers)
    return CheckRow(
        step=step,
        section=section,
        element=element,
        title=rule.title,
        where=position_text(trace, {axis: element[axis] for axis in value.axes}),
        outcome=outcome,
        words=outcome_words(rule, outcome, unmet=not reason),
        is_criterion=bool(body and body.criterion),
        says=says,
        reason=reason,
        **figures,
    )


def _withheld(trace: Trace, body: Check, element: Position) -> Faults:
    """Why members do not apply, if each of those lacks a value and none is barred by a condition of its own."""
    members = (trace.resolver.steps[member].value.at(element) for member in body.members)
    faults = [member.all_faults() for member in members if np.any(member.data == NOT_APPLICABLE)]
    return NO_FAULTS.union(*faults) if all(faults) else NO_FAULTS


def _why_barred(trace: Trace, numbers: Substitution, gate: Any) -> str:
    """A gate that stands for several criteria is explained by those that are not satisfied."""
    step = trace.resolver.steps.get(str(gate.args[0])) if tree.called(gate) == "passes" else None
    if step is None or not isinstance(step.rule.body, Check) or not step.rule.body.members:
        return as_text(numbers.statement(gate))
    members = [trace.resolver.steps[member] for member in step.rule.body.members]
    unmet = [
        f"“{lower_first(m.rule.title)}”" for m in members if np.any(m.value.at(numbers.position).data == NOT_APPLICABLE)
    ]
    verb = "is" if len(unmet) == 1 else "are"
    return f"{listing(unmet)} {verb} {NOT_SATISFIED}" if unmet else as_text(numbers.statement(gate))


def _figures(step: Step, sides: tuple[Any, Any], numbers: Substitution) -> dict[str, Any]:
    demand, capacity = map(numbers.value_of, sides)
    named = next((side for side in sides if isinstance(side, tree.Name)), sides[0])
    unit = numbers.unit_of(named)
    if step.rule.unit.parts and step.rule.unit.dimension == unit.dimension:
        unit = step.rule.unit
    if demand is None or capacity is None or step.utilisation is None:
        return {"unit": unit}
    figures = figures_to_tell_apart(demand / unit.factor, capacity / unit.factor)
    return {
        "unit": unit,
        "demand": format_quantity(demand, unit, figures),
        "capacity": format_quantity(capacity, unit, figures),
        "utilisation": format_utilisation(float(step.utilisation.at(numbers.position).data)),
    }
