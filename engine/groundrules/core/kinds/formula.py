"""A rule that is one expression, which it may work out again under other inputs."""

from dataclasses import dataclass, replace

from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.dimensions import Checker, joint
from groundrules.core.expression.evaluate import Frame
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm
from groundrules.core.rule import Signature
from groundrules.core.values import Value
from groundrules.errors import Unreadable, quoted, suggestion

KEYS = ("given",)


@dataclass(frozen=True)
class Formula(Kind):
    kind = "formula"
    expression: Basic
    given: tuple[tuple[str, Basic], ...] = ()  # rules, and the values that they take for this formula alone

    @staticmethod
    def read(rule: RuleForm) -> "Formula":
        form = rule.form.form("given")
        given = tuple((rule.aliases.get(name, name), rule.expression_at(form, name)) for name in form.names())
        return Formula(rule.expression_at(rule.form, "formula"), given)

    def expressions(self) -> list[Basic]:
        return [self.expression, *(node for _, node in self.given)]

    def signature(self, checker: Checker) -> Signature:
        found = checker.result(self.expression)
        return replace(found, axes=joint([found, *(_given(checker, name, node) for name, node in self.given)]))

    def evaluate(self, frame: Frame) -> Value:
        if not self.given:
            return frame.result(self.expression)
        with frame.supposing({name: frame.value(node) for name, node in self.given}):
            return frame.result(self.expression)


def _given(checker: Checker, name: str, node: Basic) -> Signature:
    rule = checker.named(name)
    if rule.arguments or rule.type in ("check", "file") or rule.kind in ("procedure", "qualification"):
        raise Unreadable(f"{quoted(name)} cannot be given a value.", "Name an input, or a rule that gives a value.")
    choices = checker.library.signature_of(name).choices
    if isinstance(node, tree.Word) and choices and node.name not in choices:
        word = str(node.name)
        raise Unreadable(f"{quoted(word)} is not a value that {name} can have.", suggestion(word, sorted(choices)))
    return checker.expect(node, rule.declared, f"the value given to {name}")
