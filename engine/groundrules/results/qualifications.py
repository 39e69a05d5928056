"""The ways in which one run falls short of a plain pass."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePath

from groundrules.core.kinds.qualification import DOUBT, PARTIAL, PLACEHOLDER, Qualifier, bars_a_pass
from groundrules.core.rulebook import Assessment
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.core.values import known
from groundrules.errors import Problem
from groundrules.results.reliance import steps_of
from groundrules.typeset.maths.printer import lower_first
from groundrules.typeset.places import places_of, with_places
from groundrules.typeset.wording import value_text


@dataclass(frozen=True)
class Qualification:
    kind: str
    id: str  # stable, and what a case accepts
    title: str  # a few words, to follow a colon in the headline
    text: str
    code: str | None = None
    methods: tuple[str, ...] = ()  # the assessments that it bears on
    reason: str = ""  # why the case accepts it
    can_be_accepted: bool = False

    @property
    def bars_a_pass(self) -> bool:
        return bars_a_pass(self.kind, bool(self.reason))


def problem_text(problem: Problem, case_file: str) -> str:
    """Without the case's folder, so that a report does not depend on where it was made."""
    return str(problem).replace("\n  ", " ").replace(case_file, PurePath(case_file).name, 1)


def qualifications_of(trace: Trace, case_file: str) -> list[Qualification]:
    return [*_raised_by_rules(trace), *left_out(trace), *_doubts_in_reading(trace, case_file)]


def left_out(trace: Trace) -> list[Qualification]:
    """The partial passes that no rule need declare."""
    return [*_sections_left_out(trace), *(found for each in trace.assessments for found in _dropped(trace, each))]


def _behind(trace: Trace) -> dict[str, list[Step]]:
    return {each.pack.name: steps_of(trace, [each]) for each in trace.assessments}


def _reason(trace: Trace, name: str) -> str:
    return trace.facts.accepted[name].reason if name in trace.facts.accepted else ""


def _raised_by_rules(trace: Trace) -> Iterator[Qualification]:
    behind = _behind(trace)
    used = {method: {step.rule.id for step in steps if not step.supposed} for method, steps in behind.items()}
    for rule, body in trace.rulebook.qualifiers:
        methods = tuple(method for method, ids in used.items() if not body.concerns or ids.intersection(body.concerns))
        where = known(trace.resolver.step(rule.id).value, True) if methods else None
        if where is not None and where.data.any():
            positions = places_of(where)
            yield Qualification(
                kind=body.raises,
                id=rule.id,
                title=lower_first(rule.title),
                text=with_places(_said(trace, body, positions[0]), trace, positions),
                code=trace.code,
                methods=methods,
                reason=_reason(trace, rule.id),
                can_be_accepted=body.can_be_accepted,
            )


def _said(trace: Trace, body: Qualifier, position: Position) -> str:
    def stated(rule_id: str) -> str:
        step = trace.resolver.step(rule_id)
        value = step.value.at(position)
        values = sorted(set(value.data[value.good].tolist())) or [None]
        return " to ".join(dict.fromkeys(value_text(each, step.rule.unit) for each in (values[0], values[-1])))

    return PLACEHOLDER.sub(lambda found: stated(found[1]), body.say)


def _sections_left_out(trace: Trace) -> Iterator[Qualification]:
    behind = _behind(trace)
    for axis in (axis for axis in trace.rulebook.axes.values() if axis.sections):
        methods = tuple(name for name, steps in behind.items() if any(axis.name in step.value.axes for step in steps))
        for label in axis.labels if methods else ():
            if label not in trace.resolver.extent(axis.name).labels:
                title = f"{axis.title.lower()} {label} was not checked"
                text = f"{axis.title} {label} was not checked, because the case does not describe it."
                yield Qualification(PARTIAL, f"{axis.key}_{label}_left_out".lower(), title, text, trace.code, methods)


def _dropped(trace: Trace, assessment: Assessment) -> Iterator[Qualification]:
    """A shipped pack drops a result only where it puts another in its place. A case's own pack need not."""
    rulebook, method = trace.rulebook, assessment.pack.name
    for pack in (pack for pack in rulebook.packs.values() if not pack.is_shipped):
        for rule_id in rulebook.dropped_by(pack.name, method):
            if rule_id in rulebook.listed_for(method) and rule_id not in assessment.goals:
                name = f"“{lower_first(rulebook.rules[rule_id].title)}”"
                text = f"The case's own pack, {pack.name}, leaves out {name}."
                yield Qualification(PARTIAL, f"dropped_{rule_id}", f"{name} was left out", text, trace.code, (method,))


def _doubts_in_reading(trace: Trace, case_file: str) -> Iterator[Qualification]:
    methods = tuple(each.pack.name for each in trace.assessments)
    for problem in (problem for problem in trace.facts.warnings if problem.doubt):
        yield Qualification(
            kind=DOUBT,
            id=problem.doubt,
            title=f"check {problem.path or (problem.place and PurePath(problem.place.file).name)}",
            text=problem_text(problem, case_file),
            code=trace.code,
            methods=methods,
            reason=_reason(trace, problem.doubt),
            can_be_accepted=True,
        )
