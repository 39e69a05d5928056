"""A rule whose value the user enters in a workbook. It becomes a table, or a constant, once a case names one."""

from dataclasses import dataclass, field, replace
from typing import Any

from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.dimensions import Checker, joint
from groundrules.core.expression.evaluate import Frame
from groundrules.core.kinds.reading import RuleForm
from groundrules.core.kinds.table import Table
from groundrules.core.rule import Body, Signature
from groundrules.core.values import Fault, Value, carrying

KEYS = ("choices",)


@dataclass(frozen=True)
class FromWorkbook(Body):
    kind = "workbook"
    file: str  # the input that names the workbook
    sheet: str
    value: str  # the heading of a column, or the name of a row where the sheet has no keys
    by: tuple[Basic, ...]
    choices: tuple[str, ...]
    blank: Fault | None = None  # where the case's workbook leaves it blank

    @staticmethod
    def read(rule: RuleForm) -> "FromWorkbook":
        form = rule.form.form("workbook", ("file", "sheet", "value", "by"))
        by = tuple(rule.expression(node, form.path_to("by")) for node in form.items("by"))
        return FromWorkbook(form.text("file"), form.text("sheet"), form.text("value"), by, rule.form.texts("choices"))

    def expressions(self) -> list[Basic]:
        return [tree.Name(self.file), *self.by]

    def signature(self, checker: Checker) -> Signature:
        checker.expect(tree.Name(self.file), Signature("file"), '"file"')
        keys = [checker.expect(key, Signature("text"), "a key of a sheet") for key in self.by]
        return replace(checker.rule.declared, choices=frozenset(self.choices) or None, axes=joint(keys))

    def evaluate(self, frame: Frame) -> Value:
        file = frame.use(self.file).value
        if self.blank:
            return frame.no_value(self.blank)
        lacking = file.all_faults() or [Fault("missing", "", frame.rule.title)]
        return carrying(frame.no_value(*lacking), *map(frame.value, self.by))


@dataclass(frozen=True)
class EnteredTable(Table):
    """The rows that were filled in. One that was left blank is refused only if the case needs it."""

    file: str = ""
    blanks: dict[tuple[str, ...], Fault] = field(default_factory=dict)  # by keys in lower case

    def evaluate(self, frame: Frame) -> Value:
        frame.use(self.file)
        return super().evaluate(frame)

    def _unlisted(self, frame: Frame, keys: list[list[list[Any]]], first: Value, position: dict[str, int]) -> Fault:
        sought = tuple(str(frame.value(key).at(position).item()).lower() for key in self.by)
        return self.blanks.get(sought) or super()._unlisted(frame, keys, first, position)
