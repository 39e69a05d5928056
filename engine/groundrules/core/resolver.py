"""Evaluates the rules that are asked for, and only what they need."""

from dataclasses import replace

from groundrules.core.axes import Extent, spell_path
from groundrules.core.expression import along, tree
from groundrules.core.expression.evaluate import Frame
from groundrules.core.facts import Facts
from groundrules.core.kinds.check import with_outcomes
from groundrules.core.kinds.kind import kind_of
from groundrules.core.rule import Guard, Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.step import Step
from groundrules.core.values import (
    MAX_ENTRIES,
    Fault,
    TooManyEntries,
    Value,
    broadcast,
    carrying,
    choose,
    known,
    refusals_in,
)
from groundrules.errors import refusal

# Calls with equal arguments share a step. Larger arrays are matched by identity, which costs nothing.
_LARGEST_COMPARED = 1000


class Resolver:
    """With `tracing` off, the values of the parts of formulas are not kept, which saves a sweep's memory."""

    def __init__(self, rulebook: Rulebook, facts: Facts, tracing: bool = True) -> None:
        self.rulebook = rulebook
        self.facts = facts
        self.tracing = tracing
        self.steps: dict[str, Step] = {}
        self.extents = dict(facts.extents)
        self._calls: dict[tuple[object, ...], str] = {}
        self._supposed: dict[str, Value] = {}
        self._mark = ""

    def knowing(self, values: dict[str, Value]) -> "Resolver":
        """One that goes on from here with these values imposed. No step so far may have used them."""
        twin = Resolver(self.rulebook, replace(self.facts, values=self.facts.values | values), self.tracing)
        twin.steps, twin.extents, twin._calls = dict(self.steps), dict(self.extents), dict(self._calls)
        return twin

    def supposing(self, values: dict[str, Value]) -> "Resolver":
        """One that works out again whatever rests on these rules. Its steps join ours, under keys of their own."""
        identity = (self._mark, *((name, _identity(value)) for name, value in values.items()))
        return _Supposition(self, values, self._calls.setdefault(identity, f"@{len(self._calls) + 1}"))

    def step(self, rule_id: str, *arguments: Value) -> Step:
        key = rule_id + self._mark
        if arguments:
            key = self._calls.setdefault((key, *map(_identity, arguments)), f"{key}#{len(self._calls) + 1}")
        if key not in self.steps:
            rule = self.rulebook.rules[rule_id]
            step = Step(key, rule, dict(zip(rule.arguments, arguments, strict=True)), supposed=self._supposed)
            try:
                self._evaluate(Frame(self, step))
            except TooManyEntries as error:
                sizes = " × ".join(f"{size:,} ({axis})" for axis, size in error.args[0].items())
                cause = f"ranges over {sizes} entries, but the limit is {MAX_ENTRIES:,}."
                raise refusal(rule.place, rule.id, cause, "Take fewer entries, or sum over one axis first.") from None
            self.steps[key] = step
        return self.steps[key]

    def extent(self, name: str) -> Extent:
        if name not in self.extents:
            axis = self.rulebook.axes[name]
            if axis.made_by:
                made = self.step(axis.made_by).value
                self.extents.setdefault(name, Extent((1,), carrying(Extent.numbered(name, 1).numbers, made)))
            elif axis.labels or axis.count:
                self.extents[name] = axis.fixed_extent()
            else:
                missing = Value.faulty(Fault("missing", spell_path(axis.path or ()), axis.title))
                self.extents[name] = Extent((1,), carrying(Extent.numbered(name, 1).numbers, missing))
        return self.extents[name]

    def _evaluate(self, frame: Frame) -> None:
        step, rule = frame.step, frame.rule
        if rule.id in (self._supposed if rule.kind == "input" else self.facts.values):
            step.imposed, step.value = True, self.facts.values[rule.id]
            return
        on_result = [guard for guard in rule.guards if rule.id in tree.names_in(guard.condition)]
        for guard in rule.guards:
            if guard not in on_result:
                frame.permit = self._guarded(frame, guard, frame.permit)
        if frame.permit.faults is None:
            step.value = kind_of(rule).evaluate(frame)
        else:
            step.value = self._within_permit(frame)
        for guard in on_result:
            step.value = self._guarded(frame, guard, step.value)
        for axis in rule.over:
            step.value = along.spread(step.value, axis, self.extent(axis))
        if rule.type == "check":
            step.value = with_outcomes(step.value)
        step.value = step.value.ordered(self.rulebook.in_axis_order(step.value.axes))
        if rule.id in self.facts.overrides:
            self._override(frame, on_result)

    def _override(self, frame: Frame, guards: list[Guard]) -> None:
        """The rule is still worked out, so that a checker sees what was set aside."""
        step = frame.step
        step.computed, step.overrides = step.value, self.facts.overrides[step.rule.id]
        for override in step.overrides:
            step.value = choose(override.where(self.extent), Value.of(override.value), step.value)
        if refusals_in(step.computed.all_faults()):
            step.value = carrying(step.value, step.computed.only_refusals())
        step.value = step.value.ordered(self.rulebook.in_axis_order(step.value.axes))
        # What the rule refuses, doubts or excludes in its own result holds for the engineer's value too.
        probe = Frame(self, Step(step.key, step.rule, value=step.value, warnings=step.warnings))
        for guard in guards:
            step.value = self._guarded(probe, guard, step.value)

    def _within_permit(self, frame: Frame) -> Value:
        permit = frame.permit
        forbidden = known(replace(permit, faults=None), False)
        barred = permit.with_data(frame.rule.declared.blank)
        if (forbidden.data | ~permit.exists).all():
            return barred
        value = kind_of(frame.rule).evaluate(frame)
        # A procedure has heeded the permit already, and has used up some of its axes.
        return value if frame.rule.kind == "procedure" else choose(forbidden, barred, carrying(value, permit))

    def _guarded(self, frame: Frame, guard: Guard, value: Value) -> Value:
        """The value with a fault wherever the guard objects. A permit also turns False there."""
        with frame.noting_uses_in(frame.step.uses if guard.kind == "valid" else {}):
            condition = frame.value(guard.condition)
        objects = known(condition, guard.kind != "valid")
        if guard.kind == "warn":
            if objects.data.any():
                frame.step.warnings.append((guard, objects))
            return value
        if guard.kind == "valid" and condition.faults is not None:
            value = carrying(value, condition)
        if not objects.data.any():
            return value
        fault = (
            frame.fault("outside", guard.text) if guard.kind == "valid" else self._refusal(frame.rule, guard, objects)
        )
        value, objects = broadcast(value, objects)
        if value.data.dtype == bool:
            value = value.with_data(value.data & ~objects.data)
        return value.with_fault(objects.data, fault)

    def _refusal(self, rule: Rule, guard: Guard, where: Value) -> Fault:
        """A refusal that points at the first given value that the guard names."""
        position = next(at for at in where.positions() if where.at(at).item())
        for override in self.facts.overrides.get(rule.id, []) if rule.id in tree.names_in(guard.condition) else []:
            if override.where(self.extent).at(position).data.any():
                return Fault("refused", override.path, guard.text, place=override.place)
        for name in (rule.id, *tree.names_in(guard.condition)):
            if name in self.facts.origins:
                for origin in self.facts.origins[name].at(position).data.flat:
                    if origin is not None:
                        return Fault("refused", origin.path, guard.text, place=origin.place)
        return Fault("refused", rule.id, guard.text)


class _Supposition(Resolver):
    def __init__(self, actual: Resolver, values: dict[str, Value], mark: str) -> None:
        self._actual = actual
        self._changed = actual.rulebook.resting_on(values)
        # An override stands for the value under the case's own inputs, and under no others.
        super().__init__(actual.rulebook, replace(actual.facts, values=actual.facts.values | values, overrides={}))
        self.tracing, self.steps, self.extents, self._calls = (
            actual.tracing,
            actual.steps,
            actual.extents,
            actual._calls,
        )
        self._supposed, self._mark = actual._supposed | values, mark

    def step(self, rule_id: str, *arguments: Value) -> Step:
        if rule_id not in self._changed:
            return self._actual.step(rule_id, *arguments)
        rule = self.rulebook.rules[rule_id]
        if any(axis.made_by == rule_id for axis in self.rulebook.axes.values()):
            cause = 'sets the entries of an axis, so it cannot be worked out again by "given".'
            raise refusal(rule.place, rule_id, cause)
        return super().step(rule_id, *arguments)

    def extent(self, name: str) -> Extent:
        return self._actual.extent(name)


def _identity(value: Value) -> object:
    if value.data.size > _LARGEST_COMPARED or value.faults is not None or value.live is not None:
        return value
    return value.axes, value.data.shape, value.data.tobytes()
