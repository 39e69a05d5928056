"""Evaluating one block of a sweep under one code, with what a single run would have refused or warned of."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from groundrules.core.expression import along
from groundrules.core.kinds.check import FAIL, PASS
from groundrules.core.kinds.qualification import DOUBT, Qualifier, bars_a_pass
from groundrules.core.resolver import Resolver
from groundrules.core.rule import Rule
from groundrules.core.trace import INCOMPLETE, Trace, shortfalls
from groundrules.core.values import NO_FAULTS, Array, Axes, Fault, Value, aligned, carrying, compact, known, refusals_in
from groundrules.errors import quoted
from groundrules.features.sweep.plan import VERDICT, Binding, Block, Plan
from groundrules.features.sweep.variation import varied_facts
from groundrules.results.qualifications import left_out

_MOST_SETS = 64


@dataclass(frozen=True)
class Found:
    """One wanted result. `rule` is None for the verdict, and under a code that has no such rule."""

    id: str
    rule: Rule | None
    value: Value
    utilisation: Value | None = None


def without_axes(value: Value, kept: Axes) -> Value:
    """The first entry of every other axis, with the faults of all its entries."""
    for axis in [axis for axis in value.axes if axis not in kept]:
        value = value.ordered((*(name for name in value.axes if name != axis), axis))
        value = along.reduced(value, value.data[..., 0])
    return value


class Evaluation:
    """Arrays called masks here broadcast over the sweep's axes, and have no other."""

    def __init__(self, plan: Plan, binding: Binding, block: Block) -> None:
        self.binding = binding
        self.axes = tuple(block)
        facts, self._readings = varied_facts(plan, binding, block)
        self.resolver = Resolver(binding.rulebook, facts, tracing=False)
        self._asked: list[tuple[str, Array]] = []  # each step that was asked for, and in which combinations
        self._wants_verdict = VERDICT in plan.wanted
        found = [self._find(rule_id) for rule_id in plan.wanted]
        for rule_id in facts.origins:
            if binding.rulebook.rules[rule_id].guards:
                self._ask(rule_id, self._mask(facts.values[rule_id].good, facts.values[rule_id].axes))
        refused = self._refusals()
        self.found = [replace(each, value=carrying(each.value, *refused)) if refused else each for each in found]

    def _mask(self, holds: Array, axes: Axes) -> Array:
        """The combinations in which something holds at any entry of the case's own axes."""
        others = tuple(n for n, axis in enumerate(axes) if axis not in self.axes)
        own = tuple(axis for axis in axes if axis in self.axes)
        return aligned(np.asarray(holds.any(axis=others) if others else holds), own, self.axes)

    def _ask(self, rule_id: str, mask: Array) -> None:
        self.resolver.step(rule_id)
        self._asked.append((rule_id, mask))

    def _find(self, rule_id: str) -> Found:
        if rule_id in self.binding.rulebook.rules:
            self._ask(rule_id, np.asarray(True))
            step = self.resolver.step(rule_id)
            return Found(rule_id, step.rule, step.value, step.utilisation)
        if rule_id == VERDICT:
            return Found(rule_id, None, self._verdict())
        absent = Fault("outside", rule_id, f"{self.binding.code} does not define {quoted(rule_id)}.")
        return Found(rule_id, None, Value.faulty(absent))

    def _verdict(self) -> Value:
        rulebook, methods = self.binding.rulebook, self.resolver.facts.methods
        conditions: dict[str, Array] = {}

        def note(rule_id: str) -> bool:
            self._ask(rule_id, np.asarray(True))
            value = self.resolver.step(rule_id).value
            conditions[rule_id] = self._mask(~known(value, False).data, value.axes)
            return True

        for method in methods:
            rulebook.assessment(method, note)
        goals = [(rule_id, np.asarray(True)) for rule_id in conditions]
        failed = unsettled = np.zeros((1,) * len(self.axes), dtype=bool)
        # Which goals an assessment has can differ between combinations, so each set of goals is taken in turn.
        for truths in itertools.product(*(np.unique(mask).tolist() for mask in conditions.values())):
            holding = dict(zip(conditions, truths, strict=True))
            among = np.asarray(reduce(np.logical_and, (conditions[k] == t for k, t in holding.items()), True))
            for assessment in (rulebook.assessment(method, holding.__getitem__) for method in methods if among.any()):
                unsettled = unsettled | (among & (not assessment.required))
                for rule_id in assessment.goals:
                    self._ask(rule_id, among)
                    goals.append((rule_id, among))
                    step = self.resolver.step(rule_id)
                    fails, is_open = shortfalls(step, rule_id in assessment.required)
                    failed = failed | (among & self._mask(fails, step.value.axes))
                    unsettled = unsettled | (among & self._mask(is_open, step.value.axes))
        accepted = self.resolver.facts.accepted
        barring = [(rule, body) for rule, body in rulebook.qualifiers if bars_a_pass(body.raises, rule.id in accepted)]
        for _, mask in self._raised(barring, self._reach_from(goals)):
            unsettled = unsettled | mask
        verdicts = np.where(failed, FAIL, np.where(unsettled, INCOMPLETE, PASS))
        varying = tuple(axis for axis, size in zip(self.axes, verdicts.shape, strict=True) if size > 1)
        return Value(verdicts.squeeze(), varying)

    def _raised(
        self, qualifiers: list[tuple[Rule, Qualifier]], reach: dict[str, Array]
    ) -> Iterator[tuple[Rule, Array]]:
        """The combinations in which each qualification arises."""
        reached = [(self.resolver.steps[key], mask) for key, mask in reach.items()]
        for rule, body in qualifiers:
            concerned = [mask for step, mask in reached if step.rule.id in body.concerns and not step.supposed]
            if concerned or not body.concerns:
                where = known(self.resolver.step(rule.id).value, True)
                if compact(where.data).any():
                    among = reduce(np.logical_or, concerned, np.asarray(not concerned))
                    yield rule, among & self._mask(where.data, where.axes)

    @cached_property
    def _reach(self) -> dict[str, Array]:
        return self._reach_from(self._asked)

    def _reach_from(self, asked: list[tuple[str, Array]]) -> dict[str, Array]:
        """For each step, the combinations whose own run would have come to it."""
        reach: dict[str, Array] = {}

        def extend(key: str, mask: Array) -> None:
            if key not in reach or (not mask.ndim and mask):
                reach[key] = mask
            elif reach[key].ndim or not reach[key]:
                reach[key] = np.asarray(reach[key] | mask)

        for key, mask in asked:
            extend(key, mask)
        for step in reversed(self.resolver.steps.values()):
            if step.key in reach:
                for key in step.uses:
                    extend(key, reach[step.key])
                for index, uses in step.uses_if_taken.items():
                    taken = step.taken or Value.of(index)
                    mask = reach[step.key] & self._mask((taken.data == index) & taken.good, taken.axes)
                    for key in uses:
                        extend(key, mask)
        return reach

    def _refusals(self) -> list[Value]:
        """Values that bear a refusal wherever a combination is bad input, even if a result did not need that input."""
        refusals = [each.value.only_refusals() for each in self._readings if refusals_in(each.value.all_faults())]
        seen = NO_FAULTS.union(*(each.all_faults() for each in refusals))
        for step in self.resolver.steps.values():
            refused = NO_FAULTS if step.arguments else refusals_in(step.value.all_faults())
            if not refused <= seen and step.key in self._reach:
                seen |= refused
                reach = self._reach[step.key]
                reached = Value(reach, self.axes if reach.ndim else ())
                own = carrying(without_axes(step.value.only_refusals(), self.axes), reached)
                refusals.append(own.cleared(~aligned(reached.data, reached.axes, own.axes)))
        return refusals

    def warnings(self) -> Array:
        """The text for each combination."""
        accepted = self.resolver.facts.accepted
        # One that concerns no rule in particular is about the verdict.
        open_ones = [
            (rule, body)
            for rule, body in self.binding.rulebook.qualifiers
            if (body.concerns or self._wants_verdict) and not (body.raises == DOUBT and rule.id in accepted)
        ]
        masks = {f"{rule.title}.": mask for rule, mask in self._raised(open_ones, self._reach)}
        if self._wants_verdict:
            assessments = list(map(self.binding.rulebook.assessment, self.resolver.facts.methods))
            masks |= {each.text: np.asarray(True) for each in left_out(Trace(self.resolver, assessments))}
        for step in self.resolver.steps.values():
            said = [(guard.text, where) for guard, where in step.warnings if not step.supposed]
            if step.overrides:
                said.append((f"{step.rule.title} is overridden by the case, whatever is varied.", Value.of(True)))
            for text, where in said:
                if step.key in self._reach:
                    mask = self._reach[step.key] & self._mask(where.data, where.axes)
                    masks[text] = masks[text] | mask if text in masks else mask
        doubts = (
            aligned(each.doubts, each.value.axes, self.axes) for each in self._readings if each.doubts is not None
        )
        return reduce(_joined, [*doubts, _said_where(masks)])


def _said_where(masks: dict[str, Array]) -> Array:
    """Each set of texts that occurs is joined once, and the combinations only hold its number."""
    joined = [""]
    numbers: Array = np.asarray(0, dtype=np.int32)
    for text, mask in masks.items():
        numbers = numbers + mask * np.int32(len(joined))
        joined += [f"{earlier} {text}".lstrip() for earlier in joined]
        if len(joined) > _MOST_SETS:
            occurring, inverse = np.unique(numbers, return_inverse=True)
            joined, numbers = [joined[n] for n in occurring.tolist()], inverse.reshape(np.shape(numbers))
    return np.asarray(np.array(joined, dtype=object).take(numbers), dtype=object)


def _joined(first: Array, second: Array) -> Array:
    both = np.frompyfunc(lambda a, b: f"{a} {b}" if a and b and b not in a else a or b, 2, 1)
    return np.asarray(both(first, second), dtype=object) if second.ndim or second.item() else first
