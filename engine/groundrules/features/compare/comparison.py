"""Runs a case under each of its codes, with the further rules that set them beside each other."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np

from groundrules.casefile.case import Case
from groundrules.core.quantities import read_quantity
from groundrules.core.resolver import Resolver
from groundrules.core.rulebook import Assessment, Rulebook
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.core.values import Value, choose, combine
from groundrules.core.versions import filled_like
from groundrules.errors import Unreadable, located, quoted, refusal
from groundrules.features.compare.layout import Item, Layout, shipped_layout
from groundrules.results.lookup import under_code
from groundrules.results.result import Result, assess

# Two routes to one value agree to this, and a true difference is far greater.
ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Comparison:
    result: Result  # as `check` finds it: the verdicts come from here alone
    traces: list[Trace]  # the same, with the working of the comparison as a last assessment
    layout: Layout  # without what this case does not call for
    against: Trace | None
    level: str | None = None  # as asked for

    @property
    def codes(self) -> list[str]:
        return [str(trace.code) for trace in self.traces]

    @cached_property
    def reference(self) -> Trace:
        """The code that ratios are taken to: the one asked for, or else that with the least of the leading measure."""

        def size(trace: Trace) -> float:
            step = step_of(trace, self.leading.id) if self.leading else None
            return float(step.value.data[step.value.good].max()) if step and step.value.good.any() else math.inf

        least = min(map(size, self.traces))
        return self.against or [trace for trace in self.traces if size(trace) <= least * (1 + ROUNDING)][-1]

    @cached_property
    def leading(self) -> Item | None:
        """The measure that says which code governs."""
        shared = (item for item in self.layout.measures if sum(_has(t.resolver, item.id) for t in self.traces) > 1)
        return next(shared, None)

    def positions(self, rule_id: str) -> list[dict[str, int]]:
        """Those of a result under any code, sections first."""
        steps = [(trace, step) for trace in self.traces if (step := step_of(trace, rule_id))]
        if not steps:
            return []
        trace, step = max(steps, key=lambda pair: (pair[1].value.good.any(), len(pair[1].value.axes)))
        axes = sorted(step.value.axes, key=lambda axis: not trace.rulebook.axes[axis].sections)
        return list(step.value.ordered(tuple(axes)).positions())


def step_of(trace: Trace, rule_id: str) -> Step | None:
    return trace.resolver.step(rule_id) if rule_id in trace.rulebook.rules else None


def value_of(trace: Trace, rule_id: str, position: Position) -> Any:
    """One element, or None where the code gives none."""
    step = step_of(trace, rule_id)
    if step is None or any(index >= step.value.size_of(a) for a, index in position.items() if a in step.value.axes):
        return None
    element = step.value.at(position)
    return None if element.axes else element.item()


def same(first: Any, second: Any, within: float = ROUNDING) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=within)
    return bool(first == second)


def compare(case: Case, against: str | None = None, level: str | None = None) -> Comparison:
    """`level` is the return period at which to read every code again, as text with its unit."""
    if len(case.bindings) < 2:
        cause = (
            f"a comparison needs two or more codes, and this case has {'one' if case.bindings[0][0].code else 'none'}."
        )
        hint = "Add another here. `groundrules rules` lists them."
        raise refusal(case.document.place_of("codes"), "codes", cause, hint)
    layout = shipped_layout()
    bindings = [(_extended(case, rulebook, layout), facts) for rulebook, facts in case.bindings]
    result = assess(replace(case, bindings=bindings))
    layout = _called_for(layout, result.traces)
    least = {name: _least(result.traces, partner) for name, partner in layout.least.items()}
    resolvers = [trace.resolver.knowing(least | _firsts(trace, layout)) for trace in result.traces]
    resolvers = _levelled(resolvers, layout, level)
    layout = replace(layout, measures=_distinct(layout.measures, resolvers), rows=_distinct(layout.rows, resolvers))
    traces = [_with_working(*each, layout) for each in zip(result.traces, resolvers, strict=True)]
    return Comparison(result, traces, layout, _named(traces, against), level)


def _extended(case: Case, rulebook: Rulebook, layout: Layout) -> Rulebook:
    own = [name for name, pack in rulebook.packs.items() if pack.kind != "code"]
    joining = [name for name, partner in layout.libraries.items() if not partner or partner in rulebook.packs]
    extended = case.catalogue.rulebook(rulebook.code.name if rulebook.code else None, [*own, *joining])
    return filled_like(extended, rulebook)


def _has(resolver: Resolver, rule_id: str) -> bool:
    return rule_id in resolver.rulebook.rules and bool(resolver.step(rule_id).value.good.any())


def _is_worked_out(trace: Trace, rule_id: str) -> bool:
    return rule_id in trace.steps and _has(trace.resolver, rule_id)


def _called_for(layout: Layout, traces: list[Trace]) -> Layout:
    def kept(items: list[Item]) -> list[Item]:
        return [i for i in items if not i.when or any(_is_worked_out(t, name) for t in traces for name in i.when)]

    return replace(
        layout,
        measures=kept(layout.measures),
        splits=kept(layout.splits),
        rows=kept(layout.rows),
        alike=kept(layout.alike),
        figures=kept(layout.figures),
        levelling=replace(layout.levelling, rows=kept(layout.levelling.rows)),
    )


def _distinct(items: list[Item], resolvers: list[Resolver]) -> list[Item]:
    def repeats(resolver: Resolver, item: Item) -> bool:
        if not (_has(resolver, item.id) and _has(resolver, item.unless_same_as)):
            return True
        return bool(
            combine(np.equal, *(resolver.step(name).value for name in (item.id, item.unless_same_as))).data.all()
        )

    return [item for item in items if not (item.unless_same_as and all(repeats(each, item) for each in resolvers))]


def _least(traces: list[Trace], rule_id: str) -> Value:
    """Element by element, among the codes that have a value there."""

    def lesser(first: Value, second: Value) -> Value:
        usable = Value(np.asarray(second.good), second.axes)
        below = combine(np.less, replace(second, faults=None), replace(first, faults=None))
        needed = Value(np.asarray(first.bad), first.axes)
        return choose(
            combine(lambda usable, below, needed: usable & (below | needed), usable, below, needed), second, first
        )

    values = [step.value for trace in traces if (step := step_of(trace, rule_id))]
    return reduce(lesser, values) if values else Value.of(np.nan)


def _firsts(trace: Trace, layout: Layout) -> dict[str, Value]:
    def is_assessed(rule_id: str) -> bool:
        """A result of the assessments, or one that only restates theirs."""
        if rule_id in trace.steps or not _has(trace.resolver, rule_id):
            return _is_worked_out(trace, rule_id)
        return any(key in trace.goals for key in trace.resolver.step(rule_id).uses_at({}))

    found = {name: next(filter(is_assessed, partners), None) for name, partners in layout.first.items()}
    return {name: trace.resolver.step(partner).value for name, partner in found.items() if partner}


def _levelled(resolvers: list[Resolver], layout: Layout, asked: str | None) -> list[Resolver]:
    levelling = layout.levelling
    unit = resolvers[0].rulebook.rules[levelling.id].unit
    if asked is None:
        own = [each.step(levelling.own).value.item() for each in resolvers]
        levels = [*sorted(filter(None, own), reverse=True), *(read_quantity(t, unit) for t in levelling.otherwise)]
    else:
        with located(None, "--return-period"):
            levels = [read_quantity(asked, unit, unit_implied=True)]
            if levels[0] <= 0:
                raise Unreadable(f"{quoted(asked)} is not above zero.")
    trials = ([each.knowing({levelling.id: Value.of(level)}) for each in resolvers] for level in levels)
    return max(trials, key=lambda trial: sum(_has(each, levelling.rows[0].id) for each in trial))


def _with_working(trace: Trace, resolver: Resolver, layout: Layout) -> Trace:
    terms = (term for item in layout.splits for term in (item.id, *item.factors.values()))
    ids: Iterable[str] = (*(i.id for i in layout.rows), *terms, *(i.id for i in layout.levelling.rows))
    goals = tuple(rule_id for rule_id in dict.fromkeys(ids) if _has(resolver, rule_id))
    pack = trace.rulebook.packs[next(iter(layout.libraries))]
    return _traced(resolver, [*trace.assessments, Assessment(pack, (), goals, ())])


def working_of(trace: Trace, wanted: set[str]) -> Trace:
    """The case's own assessments, with only these terms of the comparison."""
    *own, terms = trace.assessments
    return _traced(trace.resolver, [*own, replace(terms, optional=tuple(filter(wanted.__contains__, terms.optional)))])


def _traced(resolver: Resolver, assessments: list[Assessment]) -> Trace:
    trace = Trace(resolver, assessments)
    trace.steps = {step.key: step for step in trace.behind(trace.goals)}
    return trace


def _named(traces: list[Trace], code: str | None) -> Trace | None:
    return None if code is None else under_code(traces, code, "--against")[0]
