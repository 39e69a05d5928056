"""Which steps a report prints, and in which sections."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from groundrules.calculation.numbering import shown_by
from groundrules.core.expression import tree
from groundrules.core.kinds.formula import Formula
from groundrules.core.kinds.inputs import FALLEN_BACK, Input
from groundrules.core.rule import FULL
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.summary.findings import Part
from groundrules.typeset.check_rows import CheckRow, sections_of
from groundrules.typeset.wording import position_text


@dataclass(frozen=True)
class Group:
    """The steps of one method under one code, at one position or at none."""

    part: Part
    qualifier: str
    position: dict[str, int]
    steps: list[Step]
    repeated: dict[Step, Position] = field(default_factory=dict)  # steps whose formula stands at another position


def groups_of(parts: list[Part], withheld: set[Step]) -> list[Group]:
    """Each step stands once, with the first method that needs it."""
    placed: set[tuple[Trace, str, tuple[tuple[str, int], ...]]] = set()
    groups = []
    for part in parts:
        for qualifier, position, steps in _arranged(part):
            keys = {step: (part.trace, step.key, tuple(position.items())) for step in steps if step not in withheld}
            fresh = [step for step in keys if keys[step] not in placed and _is_printed(part.trace, step, position)]
            placed.update(keys.values())
            if fresh:
                groups.append(Group(part, qualifier, position, fresh))
    return groups


def left_to_full_report(trace: Trace) -> set[Step]:
    """The steps marked "detail: full", and those that only they need."""
    steps = trace.steps
    waiting = [steps[goal] for goal in trace.goals if steps[goal].rule.detail != FULL]
    waiting += [step for step in steps.values() if must_be_seen(trace, step)]
    kept: set[Step] = set()
    while waiting:
        if (step := waiting.pop()) not in kept:
            kept.add(step)
            waiting += [steps[key] for key in step.uses_at({}) if steps[key].rule.detail != FULL]
    return set(steps.values()) - kept - {step for step in steps.values() if _is_stated(step)}


def must_be_seen(trace: Trace, step: Step) -> bool:
    """What the signing engineer answers for is printed at any depth."""
    is_unverified = any(source.evidence == "unverified" for source in trace.sources_of(step))
    is_doubtful = step.overrides or step.warnings or is_unverified or _is_a_cause(trace, step, {})
    return bool(is_doubtful or step.rule.kind == "check" or step.rule.assumptions)


def _is_stated(step: Step) -> bool:
    return isinstance(step.rule.body, Input) and step.rule.body.otherwise is None


def criteria_of(parts: list[Part]) -> list[tuple[Part, list[CheckRow]]]:
    """Each criterion stands once, with the first method that it gates."""
    listed: set[Step] = set()
    found = []
    for part in parts:
        if rows := [row for row in part.criteria if row.step not in listed]:
            found.append((part, rows))
        listed.update(row.step for row in rows)
    return found


def _arranged(part: Part) -> Iterator[tuple[str, dict[str, int], list[Step]]]:
    """What holds throughout, then each section, then what gathers the sections."""
    trace, goals = part.trace, part.assessment.goals
    steps = trace.behind(goals)
    sections = {step: sections_of(trace, step.value) for step in steps}
    gathering: set[str] = set()
    for step in steps:
        if sections[step] != [{}] or gathering.intersection(step.uses_at({})):
            gathering.add(step.key)
    yield "", {}, [step for step in steps if step.key not in gathering]
    positions = {tuple(at.items()): at for step in steps for at in sections[step] if at}
    for _, at in sorted(positions.items(), key=lambda item: (len(item[0]), item[0])):
        yield position_text(trace, at), at, [step for step in trace.behind(goals, at) if at in sections[step]]
    yield "overall", {}, [step for step in steps if step.key in gathering and sections[step] == [{}]]


def _only_asks_what_is_given(trace: Trace, step: Step) -> bool:
    """A true-or-false step that rests on no value. The step that uses it says all that it would."""
    rule = step.rule
    if rule.type != "boolean" or not isinstance(rule.body, Formula) or isinstance(rule.body.expression, tree.Truth):
        return False
    has_more_to_say = step.key in trace.goals or step.overrides or step.warnings or rule.notes or rule.assumptions
    if has_more_to_say or any(source.evidence != "derived" for source in trace.sources_of(step)):
        return False
    return all(_only_asks_what_is_given(trace, trace.resolver.steps[key]) for key in step.uses if key != step.key)


def _is_printed(trace: Trace, step: Step, position: Position) -> bool:
    body, value = step.rule.body, step.value.at(position)
    if shown_by(trace, step) is not step or _only_asks_what_is_given(trace, step):
        return False
    if isinstance(body, Input) and (body.otherwise is None or FALLEN_BACK not in step.taken_at(position)):
        return False
    if value.good.any() or step.rule.kind == "check":
        return True
    # With no value, it stands only where it is itself the cause: page 1 lists the inputs that are lacking.
    return _is_a_cause(trace, step, position)


def _is_a_cause(trace: Trace, step: Step, position: Position) -> bool:
    value = step.value.at(position)
    used = [trace.resolver.steps[key].value for key in step.uses_at(position) if key != step.key]
    inherited = frozenset().union(*(each.all_faults() for each in (*used, *step.arguments.values())))
    return any(fault.kind != "missing" for fault in value.all_faults() - inherited)
