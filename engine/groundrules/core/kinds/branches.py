"""A rule whose formula depends on conditions, of which exactly one must hold."""

from dataclasses import dataclass, replace

import numpy as np
from sympy import Basic

from groundrules.core.expression.dimensions import BOOLEAN, Checker, joint, merged
from groundrules.core.expression.evaluate import Frame
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm, read_source
from groundrules.core.rule import Signature, Source
from groundrules.core.step import UNDECIDED
from groundrules.core.values import Array, Value, carrying, choose, combine, known
from groundrules.errors import Place, located


@dataclass(frozen=True)
class Branch:
    condition: Basic | None  # None for "otherwise"
    expression: Basic | None  # None where the rule does not hold
    outside: str
    label: str
    source: Source | None
    place: Place


@dataclass(frozen=True)
class Branches(Kind):
    kind = "branches"
    branches: tuple[Branch, ...]

    @staticmethod
    def read(rule: RuleForm) -> "Branches":
        forms = rule.form.forms("branches", ("when", "formula", "outside", "label", "source"))
        branches = []
        for form in forms:
            otherwise = form.text("when") == "otherwise"
            if form.text("when") in ("else", "default"):
                raise form.error("when", 'the branch for every other case is written "otherwise".')
            if otherwise and form is not forms[-1]:
                raise form.error("when", '"otherwise" must be the last branch.')
            if ("formula" in form) == ("outside" in form):
                raise form.error("formula", 'a branch has either a "formula", or "outside" with the reason.')
            condition = None if otherwise else rule.expression_at(form, "when")
            expression = rule.expression_at(form, "formula") if "formula" in form else None
            source = read_source(form, rule.source)
            branches.append(
                Branch(condition, expression, form.text("outside", ""), form.text("label", ""), source, form.place)
            )
        if all(branch.expression is None for branch in branches) or branches[0].condition is None:
            raise rule.form.error("branches", "at least one branch needs a condition, and one a formula.")
        return Branches(tuple(branches))

    def expressions(self) -> list[Basic]:
        return [part for branch in self.branches for part in (branch.condition, branch.expression) if part is not None]

    def sources(self) -> list[Source]:
        return [branch.source for branch in self.branches if branch.source]

    def signature(self, checker: Checker) -> Signature:
        conditions, results = [], []
        for number, branch in enumerate(self.branches):
            with located(branch.place, f"{checker.rule.id}.branches[{number}]"):
                if branch.condition is not None:
                    conditions.append(checker.expect(branch.condition, BOOLEAN, "a condition"))
                if branch.expression is not None:
                    results.append(checker.result(branch.expression))
        return replace(merged(results), axes=joint(conditions + results))

    def evaluate(self, frame: Frame) -> Value:
        conditions = [frame.value(branch.condition) for branch in self.branches if branch.condition is not None]
        taken = frame.step.taken = self._taken(frame, conditions)
        result = None
        for index in frame.step.taken_at({}):
            with frame.noting_uses_in(frame.step.uses_if_taken.setdefault(index, {})):
                value = self._value(frame, self.branches[index])
            result = (
                value if result is None else choose(Value(np.asarray(taken.data == index), taken.axes), value, result)
            )
        if taken.faults is None:
            return carrying(frame.no_value() if result is None else result, taken)
        undecided = carrying(self._lacking_either_way(frame, conditions, taken), taken)
        return undecided if result is None else choose(Value(np.asarray(taken.bad), taken.axes), undecided, result)

    def _value(self, frame: Frame, branch: Branch) -> Value:
        if branch.expression is None:
            return frame.no_value(frame.fault("outside", branch.outside))
        return frame.result(branch.expression)

    def _taken(self, frame: Frame, conditions: list[Value]) -> Value:
        holding = [known(condition, True) for condition in conditions]
        count = combine(lambda *masks: sum(mask.view(np.int8) for mask in masks), *holding)
        fallback = len(conditions) if self.branches[-1].condition is None else UNDECIDED
        index = combine(lambda *masks: _first_true(masks, fallback), *holding)
        taken = carrying(index, *conditions).cleared(count.data > 0)
        title = frame.rule.title
        if fallback == UNDECIDED:
            gap = frame.fault("refused", f"no branch of {title} holds for these values.", "Its conditions leave a gap.")
            taken = taken.with_fault((count.data == 0) & taken.good, gap)
        overlapping = np.asarray(count.data > 1)
        if overlapping.any():
            position = dict(zip(count.axes, np.argwhere(overlapping)[0].tolist(), strict=True))
            lines = [
                str(b.place.line) for b, mask in zip(self.branches, holding, strict=False) if mask.at(position).data
            ]
            hint = f"The conditions on lines {' and '.join(lines)} overlap."
            taken = taken.with_fault(
                overlapping, frame.fault("refused", f"two branches of {title} hold at once.", hint)
            )
        return taken

    def _lacking_either_way(self, frame: Frame, conditions: list[Value], taken: Value) -> Value:
        """The inputs that every branch still possible lacks, so that the user hears of them now."""
        if not any(fault.kind == "missing" for fault in taken.all_faults()):
            return frame.no_value()
        ruled_out = [bool(known(condition, False).data.all()) for condition in conditions] + [False]
        with frame.noting_uses_in({}):
            lacking = [
                frame.result(branch.expression).all_faults()
                for branch, impossible in zip(self.branches, ruled_out, strict=False)
                if branch.expression is not None and not impossible
            ]
        common = frozenset.intersection(*lacking) if lacking else frozenset()
        return frame.no_value(*(fault for fault in common if fault.kind == "missing"))


def _first_true(masks: tuple[Array, ...], otherwise: int) -> Array:
    """By arithmetic, which is much quicker than np.select."""
    index: Array = np.asarray(otherwise, dtype=np.int16)
    for number in reversed(range(len(masks))):
        index = index + masks[number] * (number - index)
    return index
