"""What a rule says in the fewest lines, to lay beside the page of a standard."""

from groundrules.core.form import items_of, text_of
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.check import Check
from groundrules.core.kinds.formula import Formula
from groundrules.core.kinds.inputs import Input
from groundrules.core.kinds.table import Table
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.typeset.explanation import line_text
from groundrules.typeset.maths.printer import Formulas
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.numbers import GIVEN_FIGURES
from groundrules.typeset.rule_text import definition_lines
from groundrules.typeset.wording import value_text


def glance_lines(rulebook: Rulebook, rule: Rule) -> list[str]:
    """A line for each row or branch, and then the range in which the rule holds."""
    formulas, body = Formulas(rulebook, rule), rule.body
    name = f"{as_text(formulas.name(rule))} = " if rule.symbol else ""
    if isinstance(body, Table):
        lines = [f"by {', '.join(as_text(formulas.box(key)) for key in body.by)}"] + [
            ", ".join(" / ".join(text_of(key, rule.id) for key in items_of(cell)) for cell in row.keys)
            + f": {value_text(row.value, rule.unit, GIVEN_FIGURES)}"
            for row in body.rows
        ]
    elif isinstance(body, Branches):
        lines = [
            ("otherwise" if branch.condition is None else as_text(formulas.box(branch.condition)))
            + ": "
            + ("no value" if branch.expression is None else name + as_text(formulas.box(branch.expression)))
            for branch in body.branches
        ]
    elif isinstance(body, Formula):
        lines = [name + as_text(formulas.box(body.expression))]
    elif isinstance(body, Check) and body.condition is not None:
        lines = [as_text(formulas.box(body.condition))]
    elif isinstance(body, Input) and body.default is not None:
        lines = [f"{value_text(body.default, rule.unit, GIVEN_FIGURES)}, unless the case says otherwise"]
    elif isinstance(body, Input) and body.otherwise is not None:
        lines = [f"{name}{as_text(formulas.box(body.otherwise))}, unless the case gives it"]
    else:
        lines = [line_text(line) for line in definition_lines(rulebook, rule)[:1]]
    return lines + [
        f"only where {as_text(formulas.box(each.condition))}" for each in rule.guards if each.kind == "valid"
    ]
