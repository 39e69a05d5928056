"""How much one rule moves a case's result, found by changing its value and working the case out again."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from groundrules.core.expression.evaluate import Frame
from groundrules.core.kinds.check import FAIL, NOT_SHOWN, PASS, Check
from groundrules.core.resolver import Resolver
from groundrules.core.rule import Rule
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.values import Array, Value, broadcast
from groundrules.errors import InputError
from groundrules.typeset.maths.printer import lower_first
from groundrules.typeset.wording import counted

NUDGE = 0.1
_NOISE = 5e-4
_OPTIONAL = 0.25  # the weight of a result that is reported, but that no verdict needs

Change = Callable[[Array], Array]


@dataclass(frozen=True, order=True)
class Effect:
    """The greater sorts last."""

    turns_a_check: bool = False
    largest: float = 0.0  # the change in a check's utilisation, or the relative change in a result
    total: float = 0.0  # over all the results
    text: str = field(default="A small change does not move this case's results.", compare=False)


def effect_of(trace: Trace, rule: Rule) -> Effect:
    changed = trace.rulebook.resting_on([rule.id])
    results = [step for step in _results(trace) if step.rule.id in changed]
    own = trace.steps.get(rule.id)
    if own is not None and own.utilisation is not None and np.isfinite(own.utilisation.data).any():
        return _of_limit(own, own.utilisation)
    if not results:
        return Effect()
    if rule.kind == "procedure":
        return Effect(False, NUDGE, 0.0, "It is a numerical method that the results rest on.")
    effects, required = [Effect()], {name for each in trace.assessments for name in each.required}
    for change in _changes(trace, rule):
        # The changed value may be one that the case could never have, and a numerical method may object to it.
        with suppress(InputError, ArithmeticError, ValueError), warnings.catch_warnings(action="ignore"):
            resolver = _Nudged(trace.resolver, rule.id, changed, change)
            effects.append(_compared([(step, resolver.step(step.key)) for step in results], rule, required))
    return max(effects)


class _Nudged(Resolver):
    """Keeps every step that does not rest on the rule."""

    def __init__(self, actual: Resolver, rule_id: str, changed: set[str], change: Change) -> None:
        super().__init__(actual.rulebook, actual.facts, tracing=False)
        self._rule_id, self._change = rule_id, change
        self.steps = {key: step for key, step in actual.steps.items() if step.rule.id not in changed}
        remade = {name for name, axis in actual.rulebook.axes.items() if axis.made_by in changed}
        self.extents = {name: extent for name, extent in actual.extents.items() if name not in remade}
        self._calls = dict(actual._calls)

    def _evaluate(self, frame: Frame) -> None:
        super()._evaluate(frame)
        if frame.rule.id == self._rule_id:
            frame.step.value = frame.step.value.with_data(np.asarray(self._change(frame.step.value.data)))


def _results(trace: Trace) -> list[Step]:
    steps = (step for key, step in trace.steps.items() if key == step.rule.id)
    return [
        step for step in steps if step.rule.type == "check" or (step.key in trace.goals and step.rule.type == "number")
    ]


def _changes(trace: Trace, rule: Rule) -> Iterator[Change]:
    if rule.type == "number":
        yield from (lambda data: data * (1 + NUDGE), lambda data: data * (1 - NUDGE))
    elif rule.type == "boolean":
        yield np.logical_not
    elif rule.type == "check":
        yield lambda data: np.where(data == PASS, FAIL, PASS)
    else:
        for choice in sorted(trace.rulebook.signature_of(rule.id).choices or ()):
            yield lambda data, choice=choice: np.full(data.shape, choice)  # type: ignore[misc]


def _is_criterion(step: Step) -> bool:
    return isinstance(step.rule.body, Check) and step.rule.body.criterion


def _of_limit(step: Step, utilisation: Value) -> Effect:
    """A check's limit is part of its condition, so the utilisation itself says how near it is."""
    ratios = utilisation.data[utilisation.good & np.isfinite(utilisation.data)]
    worst = float(ratios.max(initial=0.0))
    if 1 - NUDGE < worst <= 1 + NUDGE:
        return Effect(
            True, NUDGE, NUDGE, f"A change of {_per_cent(NUDGE)} in the limit changes the outcome of this check."
        )
    size = 0.0 if _is_criterion(step) else round(NUDGE * min(worst, 1), 3)
    return Effect(False, size, size, f"The case uses {_per_cent(worst)} of this limit.")


def _compared(pairs: list[tuple[Step, Step]], rule: Rule, required: set[str]) -> Effect:
    # A number that leaves a result with no value, as between the rows of a table, chooses rather than scales.
    scales = rule.type == "number" and not any(_is_lost(*pair) for pair in pairs)
    lead = f"A change of {_per_cent(NUDGE)}" if scales else "Another value"
    moves = [(min(_move(*pair), 1.0 if scales else NUDGE), pair[0]) for pair in pairs]
    weighed = [
        (round(size * (1 if step.key in required or step.rule.type == "check" else _OPTIONAL), 3), size, step)
        for size, step in moves
        if size > _NOISE
    ]
    total = round(sum(each[0] for each in weighed), 3)
    if turned := [before for before, after in pairs if _is_turned(before.value, after.value)]:
        # Any rule that chooses could turn a check if it chose otherwise, so only a number is said to be that near.
        return Effect(scales, NUDGE, total, f"{lead} changes the outcome of “{lower_first(turned[-1].rule.title)}”.")
    if not weighed:
        return Effect()
    weight, size, step = max(weighed, key=lambda each: (each[0], each[2].rule is not rule))
    more = f", and {counted(len(weighed) - 1, 'other result')}" * (len(weighed) > 1)
    moved = f"“{lower_first(step.rule.title)}”"
    if scales:
        moved = (
            f"the utilisation of {moved} by {size:.2g}"
            if step.rule.type == "check"
            else f"{moved} by {_per_cent(size)}"
        )
    return Effect(False, weight, total, f"{lead} moves {moved}{more}.")


def _per_cent(ratio: float) -> str:
    return f"{float(f'{ratio * 100:.2g}'):g}\u00a0%"


def _is_lost(before: Step, after: Step) -> bool:
    return bool(before.value.good.any() and not after.value.good.any())


def _is_turned(before: Value, after: Value) -> bool:
    if before.data.dtype.kind != "U" or before.data.shape != after.data.shape:
        return False
    failed, fails = (np.isin(each.data, (FAIL, NOT_SHOWN)) for each in (before, after))
    return bool(((((before.data == PASS) & fails) | (failed & (after.data == PASS))) & before.exists).any())


def _move(before: Step, after: Step) -> float:
    is_check = before.rule.type == "check"
    old, new = (each.utilisation if is_check else each.value for each in (before, after))
    if old is None or _is_criterion(before) or not old.good.any():
        return 0.0
    if (
        new is None
        or not new.good.any()
        or any(old.size_of(axis) != new.size_of(axis) for axis in old.axes if axis in new.axes)
    ):
        return NUDGE
    old, new = broadcast(old, new)
    both = old.good & new.good & np.isfinite(old.data) & np.isfinite(new.data)
    first, second = (float(np.abs(each.data[both]).max(initial=0.0)) for each in (old, new))
    return abs(second - first) if is_check else abs(second - first) / first if first else 0.0
