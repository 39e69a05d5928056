"""A rule that one pack needs and another must supply."""

from dataclasses import dataclass, replace

from groundrules.core.expression.dimensions import Checker
from groundrules.core.expression.evaluate import Frame
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm
from groundrules.core.rule import Signature
from groundrules.core.values import Fault, Value
from groundrules.errors import quoted


@dataclass(frozen=True)
class Supplied(Kind):
    """Left unsupplied, a code's rule does not apply; a case's rule counts as an input that was not given."""

    kind = "supplied"
    by: str
    choices: tuple[str, ...]

    @staticmethod
    def read(rule: RuleForm) -> "Supplied":
        return Supplied(rule.form.choice("supplied", ("code", "case")), rule.form.texts("choices"))

    def signature(self, checker: Checker) -> Signature:
        return replace(checker.rule.declared, choices=frozenset(self.choices) or None)

    def evaluate(self, frame: Frame) -> Value:
        code, title = frame.resolver.rulebook.code, frame.rule.title
        if self.by == "case":
            return frame.no_value(Fault("missing", "", title))
        if code is None:
            return frame.no_value(Fault("missing", "codes", "A design code", "Run `groundrules rules` to list them."))
        return frame.no_value(frame.fault("outside", f"{code.name} does not define {quoted(title)}."))
