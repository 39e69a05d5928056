"""The steps that a standard report cuts short: to their formula, or, if they are bookkeeping, to their name."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace

from groundrules.calculation.numbering import shown_by
from groundrules.calculation.outline import Group, must_be_seen
from groundrules.core.kinds.inputs import FALLEN_BACK
from groundrules.core.rule import BOOKKEEPING, FORMULA, STANDARD
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace


def cut_short(trace: Trace) -> dict[Step, str]:
    """The detail of each. Unless its own rule says, a call of a function follows the fullest step that makes it."""
    drawn_after = (drawing.figure.after for drawing in trace.drawings)
    referred_to = {shown_by(trace, trace.steps[key]) for key in (*trace.goals, *drawn_after)}
    found: dict[Step, str] = {}
    users: dict[str, set[str]] = defaultdict(set)
    for step in reversed(trace.steps.values()):
        detail = step.rule.detail
        if step.arguments and detail == STANDARD and users[step.key] <= {FORMULA, BOOKKEEPING}:
            detail = FORMULA if FORMULA in users[step.key] else BOOKKEEPING
        is_only_stated = step.rule.kind == "input" and FALLEN_BACK not in step.taken_at({})
        stays = detail == BOOKKEEPING and (step in referred_to or must_be_seen(trace, step))
        if step.overrides or step.rule.kind == "check" or is_only_stated or stays:
            detail = STANDARD
        for key in step.uses_at({}):
            users[key].add(detail)
        if detail in (FORMULA, BOOKKEEPING):
            found[step] = detail
    outputs = {step: BOOKKEEPING for step in trace.steps.values() if found.get(shown_by(trace, step)) == BOOKKEEPING}
    return found | outputs


def without_repeats(groups: list[Group], untabled: Collection[Step]) -> list[Group]:
    """A step that has no table would only restate its formula in a later section."""
    first_at: dict[Step, Position] = {}
    shorter = []
    for group in groups:
        earlier = {step: first_at.setdefault(step, group.position) for step in group.steps if step in untabled}
        repeated = {step: at for step, at in earlier.items() if _repeats(group.part.trace, step, group.position, at)}
        shorter.append(replace(group, steps=[step for step in group.steps if step not in repeated], repeated=repeated))
    return shorter


def _repeats(trace: Trace, step: Step, position: Position, earlier: Position) -> bool:
    value = step.value.at(position)
    if position == earlier or not value.axes or value.bad.any() or step.value.at(earlier).bad.any():
        return False
    is_drawn = any(drawing.figure.after == step.key for drawing in trace.drawings)
    return set(step.taken_at(position)) <= set(step.taken_at(earlier)) and not is_drawn and not step.warnings
