"""A rule whose value is an outcome. A check that could not be made never reads as a pass."""

from dataclasses import dataclass

import numpy as np
import sympy
from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.arithmetic import connect
from groundrules.core.expression.dimensions import BOOLEAN, Checker, joint
from groundrules.core.expression.evaluate import Frame
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm
from groundrules.core.rule import Signature
from groundrules.core.values import Faults, Value, broadcast, carrying, choose, combine, known
from groundrules.errors import Unreadable

PASS, FAIL, NOT_SHOWN = "pass", "fail", "not-shown"
NOT_APPLICABLE, NOT_ASSESSED = "not-applicable", "not-assessed"
OUTCOMES = (PASS, FAIL, NOT_SHOWN, NOT_APPLICABLE, NOT_ASSESSED)
KEYS = ("applies_if", "otherwise", "criterion", "says")


def outcome_of(faults: Faults) -> str:
    return NOT_APPLICABLE if any(fault.kind == "outside" for fault in faults) else NOT_ASSESSED


def with_outcomes(value: Value) -> Value:
    """Spell out the outcome of each element that has a fault."""
    if value.faults is None:
        return value
    return value.with_data(np.where(value.bad, value.with_faults_mapped(outcome_of).astype(str), value.data))


@dataclass(frozen=True)
class Check(Kind):
    """Either a `condition`, or `members` of which any one (or, with `needs_all`, every one) must pass."""

    kind = "check"
    condition: Basic | None
    members: tuple[str, ...]
    needs_all: bool
    gates: tuple[Basic, ...]
    otherwise: str
    criterion: bool  # it says whether a method may be used, and checks no capacity
    says: dict[str, str]

    @staticmethod
    def read(rule: RuleForm) -> "Check":
        form = rule.form
        form.form("says", OUTCOMES)
        members = form.texts("any_of") or form.texts("all_of")
        return Check(
            condition=None if members else rule.expression_at(form, "check"),
            members=members,
            needs_all="all_of" in form,
            gates=tuple(rule.expression(node, form.path_to("applies_if")) for node in form.items("applies_if")),
            otherwise=form.choice("otherwise", (FAIL, NOT_SHOWN, NOT_APPLICABLE), FAIL),
            criterion=form.flag("criterion"),
            says=form.text_map("says"),
        )

    @property
    def sides(self) -> tuple[Basic, Basic] | None:
        """The demand and the capacity, where the condition is one inequality."""
        condition = self.condition
        if isinstance(condition, sympy.Rel) and condition.rel_op not in ("==", "!="):
            return condition.lts, condition.gts
        return None

    def expressions(self) -> list[Basic]:
        return [*self.gates, *([] if self.condition is None else [self.condition]), *map(tree.Name, self.members)]

    def signature(self, checker: Checker) -> Signature:
        parts = [checker.expect(gate, BOOLEAN, "applies_if") for gate in self.gates]
        parts += [checker.expect(tree.Name(member), Signature("check"), member) for member in self.members]
        if self.condition is not None:
            parts.append(checker.expect(self.condition, BOOLEAN, "a check"))
        if checker.rule.result_in is not None:
            raise Unreadable("a check has no unit of its own.")
        return Signature("check", axes=joint(parts))

    def evaluate(self, frame: Frame) -> Value:
        # Every gate is worked out, so that the reader sees each reason why a method does not apply.
        applies = connect([frame.value(gate) for gate in self.gates], decisive=False)
        barred = known(applies, False)
        if barred.data.all():
            for member in self.members:
                frame.use(member)
            return self._over_sections(frame, barred.with_data(NOT_APPLICABLE))
        outcome = self._of_members(frame) if self.condition is None else self._of_condition(frame, self.condition)
        return choose(barred, Value.of(NOT_APPLICABLE), carrying(outcome, applies))

    def _over_sections(self, frame: Frame, outcome: Value) -> Value:
        """A check that applies nowhere is still reported in each section that it would have had."""
        rulebook = frame.resolver.rulebook
        axes = [name for name in rulebook.signature_of(frame.rule.id).axes if rulebook.axes[name].sections]
        return carrying(outcome, *(frame.resolver.extent(name).numbers for name in sorted(axes)))

    def _of_condition(self, frame: Frame, condition: Basic) -> Value:
        holds = frame.value(condition)
        if self.sides:
            demand, capacity = broadcast(*map(frame.value, self.sides))
            with np.errstate(all="ignore"):
                ratio = combine(lambda d, c: np.where((c > 0) & (d >= 0), d / c, np.nan), demand, capacity)
            frame.step.demand, frame.step.capacity, frame.step.utilisation = demand, capacity, ratio
        return holds.with_data(np.where(holds.data, PASS, self.otherwise))

    def _of_members(self, frame: Frame) -> Value:
        members = broadcast(*(frame.use(member).value for member in self.members))
        outcomes = np.stack([member.data.astype("U14") for member in members])

        def some(*wanted: str) -> np.ndarray:
            return np.asarray(np.isin(outcomes, wanted).any(axis=0))

        if self.needs_all:
            order = [(some(FAIL, NOT_SHOWN), self.otherwise), (some(NOT_APPLICABLE), NOT_APPLICABLE)]
            order += [(some(NOT_ASSESSED), NOT_ASSESSED), (some(PASS), PASS)]
        else:
            order = [(some(PASS), PASS), (some(NOT_ASSESSED), NOT_ASSESSED), (some(FAIL, NOT_SHOWN), self.otherwise)]
        outcome = np.select([mask for mask, _ in order], [name for _, name in order], NOT_APPLICABLE)
        unassessed = [member.cleared(member.data != NOT_ASSESSED) for member in members]
        return carrying(Value(outcome, members[0].axes), *unassessed).cleared(outcome != NOT_ASSESSED)
