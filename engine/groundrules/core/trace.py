"""The record of one run: every step that its assessments rest on, and what they come to."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from groundrules.core.axes import Label
from groundrules.core.expression.evaluate import Frame
from groundrules.core.facts import Facts
from groundrules.core.figure import Figure, Series
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.check import FAIL, NOT_SHOWN, PASS
from groundrules.core.kinds.inputs import FALLEN_BACK
from groundrules.core.kinds.table import Table
from groundrules.core.resolver import Resolver
from groundrules.core.rule import Rule, Source
from groundrules.core.rulebook import Assessment, Rulebook
from groundrules.core.step import Step
from groundrules.core.values import Array, Fault, Value, broadcast, in_order, known
from groundrules.errors import Problems

INCOMPLETE = "incomplete"
Position = Mapping[str, int]


def worst(verdicts: Iterable[str]) -> str:
    """Nothing assessed is not a pass."""
    return min(verdicts, key=(FAIL, INCOMPLETE, PASS).index, default=INCOMPLETE)


def shortfalls(step: Step, required: bool) -> tuple[Array, Array]:
    """The elements of a goal that fail its assessment, and those that leave it incomplete."""
    value = step.value
    failed, unsettled = np.zeros(value.data.shape, dtype=bool), value.bad
    if not required and value.faults is not None:
        unsettled = value.with_faults_mapped(lambda faults: any(f.kind == "undefined" for f in faults)).astype(bool)
    if step.rule.type == "check":
        failed = (value.data == FAIL) | (value.data == NOT_SHOWN)
        unsettled = unsettled | ((value.data != PASS) & required)
    return np.asarray(failed & value.exists), np.asarray(unsettled & value.exists)


@dataclass(frozen=True)
class Drawing:
    """A figure's series, evaluated. A rule across the plot has the same value for x and y."""

    rule: Rule
    figure: Figure
    series: list[tuple[Series, Value, Value]]
    uses: tuple[str, ...] = ()


@dataclass(eq=False)
class Trace:
    resolver: Resolver
    assessments: list[Assessment]
    steps: dict[str, Step] = field(default_factory=dict)  # each after those that it uses

    @property
    def rulebook(self) -> Rulebook:
        return self.resolver.rulebook

    @property
    def facts(self) -> Facts:
        return self.resolver.facts

    @property
    def code(self) -> str | None:
        return self.rulebook.code.name if self.rulebook.code else None

    @cached_property
    def goals(self) -> list[str]:
        return list(dict.fromkeys(goal for each in self.assessments for goal in each.goals))

    def verdict_of(self, assessment: Assessment) -> str:
        """Of its goals alone, before any qualification."""
        verdicts = [PASS] if assessment.required else []
        for rule_id in assessment.goals:
            failed, unsettled = shortfalls(self.steps[rule_id], rule_id in assessment.required)
            if failed.any():
                verdicts.append(FAIL)
            elif unsettled.any():
                verdicts.append(INCOMPLETE)
        return worst(verdicts)

    def labels(self, position: Position) -> dict[str, Label]:
        return {axis: self.resolver.extent(axis).labels[index] for axis, index in position.items()}

    def is_bulk(self, value: Value) -> bool:
        return any(self.rulebook.axes[axis].bulk for axis in value.axes if axis in self.rulebook.axes)

    def behind(self, keys: Iterable[str], position: Position | None = None) -> list[Step]:
        """These steps and all that they use at a position, each after those that it uses."""
        found: dict[str, Step] = {}

        def visit(key: str) -> None:
            if key not in found:
                step = self.resolver.step(key) if key in self.rulebook.rules else self.resolver.steps[key]
                for used in step.uses_at(position or {}):
                    if used != key:
                        visit(used)
                found[key] = step

        for key in keys:
            visit(key)
        return list(found.values())

    def missing(self, required: bool = True) -> dict[Fault, list[Step]]:
        """Each input that is lacking, with the goals that need it."""
        wanted = {rule_id for assessment in self.assessments for rule_id in assessment.required}
        lacking: dict[Fault, list[Step]] = {}
        for goal in self.goals:
            for fault in in_order(self.steps[goal].value.all_faults()) if (goal in wanted) == required else []:
                if fault.kind == "missing":
                    lacking.setdefault(fault, []).append(self.steps[goal])
        return lacking

    def sources_of(self, step: Step, position: Position | None = None) -> list[Source]:
        """What the step relied on: the sources of the branches or rows taken, or else its rule's."""
        rule, taken = step.rule, step.taken_at(position or {})
        if step.imposed or (rule.kind == "input" and FALLEN_BACK not in taken):
            return []
        parts = rule.body.branches if isinstance(rule.body, Branches) else ()
        own = [part.source for part in (rule.body.rows if isinstance(rule.body, Table) else parts)]
        sources = [own[index] or rule.source for index in taken] if own and taken else [rule.source]
        return list(dict.fromkeys(filter(None, sources)))

    @cached_property
    def drawings(self) -> list[Drawing]:
        """Worked out on demand, since only a report needs them."""
        return [
            self.draw(rule, rule.body)
            for rule in self.rulebook.figures.values()
            if isinstance(rule.body, Figure) and rule.body.after in self.steps
        ]

    def draw(self, rule: Rule, figure: Figure, samples: Value | None = None) -> Drawing:
        frame = Frame(self.resolver, Step(f"figure {rule.id}", rule))
        frame.rule = Rule(frame.step.key, rule.title, figure, rule.pack, rule.place, rule.node)
        if figure.span:
            low, *ends = map(frame.value, figure.span)
            high = next((end for end in ends if not end.bad.any()), ends[-1])
            lacking = low.all_faults() | high.all_faults()
            if lacking or samples is None:
                samples = Value.faulty(*lacking) if lacking else figure.samples(low, high)
            frame.step.arguments = dict.fromkeys(rule.arguments, samples)
        series = []
        for each in figure.series:
            x, y = (
                frame.value(part if part is not None else other) for part, other in ((each.x, each.y), (each.y, each.x))
            )
            x, y = broadcast(x, y)
            series.append((each, x, y))
        return Drawing(rule, figure, series, tuple(frame.step.uses))


def run(rulebook: Rulebook, facts: Facts) -> Trace:
    """Evaluate the methods that the facts ask for. What cannot be is raised, all at once."""
    resolver = Resolver(rulebook, facts)

    def may_hold(rule_id: str) -> bool:
        return not known(resolver.step(rule_id).value, False).data.all()

    trace = Trace(resolver, [rulebook.assessment(method, may_hold) for method in facts.methods])
    trace.steps = {step.key: step for step in trace.behind(trace.goals)}
    problems = Problems()
    # A refusal is bad input even where another route made the value unnecessary.
    guarded = [rule_id for rule_id in facts.origins if rulebook.rules[rule_id].guards]
    for step in [*trace.steps.values(), *map(resolver.step, guarded)]:
        for fault in in_order(step.value.all_faults()) if not step.arguments else []:
            if fault.kind == "refused":
                problems.add(fault.place, fault.subject, fault.text, fault.hint)
    problems.raise_any()
    return trace
