"""What the readers of every kind of rule share."""

from dataclasses import dataclass

from sympy import Basic

from groundrules.core.expression.parse import parse_expression
from groundrules.core.form import Form, read_boolean, text_of
from groundrules.core.quantities import read_quantity
from groundrules.core.rule import EVIDENCE, Source
from groundrules.core.units import Unit, parse_unit
from groundrules.core.yaml_tree import Node
from groundrules.errors import located


@dataclass(frozen=True)
class RuleForm:
    """A rule's keys, with the short names that its formulas may use."""

    form: Form
    aliases: dict[str, str]
    source: Source | None

    def expression(self, node: Node, path: str) -> Basic:
        with located(node.place, path):
            return parse_expression(text_of(node, path), self.aliases)

    def expression_at(self, form: Form, key: str) -> Basic:
        return self.expression(form.child(key), form.path_to(key))


def read_unit(form: Form, key: str = "unit") -> Unit:
    with located(form.node.place_of(key), form.path_to(key)):
        return parse_unit(form.text(key, ""))


def read_literal(node: Node, path: str, type_: str, unit: Unit, unit_implied: bool = False) -> float | bool | str:
    text = text_of(node, path)
    with located(node.place, path):
        if type_ == "number":
            return read_quantity(text, unit, unit_implied=unit_implied)
        return read_boolean(text) if type_ == "boolean" else text


def read_source(owner: Form, inherited: Source | None = None) -> Source | None:
    """A branch or row states only how its source differs from its rule's."""
    if "source" not in owner:
        return None
    form = owner.form("source", ("document", "at", "evidence", "basis"))
    source = Source(
        document=form.text("document", inherited.document if inherited else None),
        at=form.text("at", inherited.at if inherited else ""),
        evidence=form.choice("evidence", EVIDENCE, inherited.evidence if inherited else None),
        basis=form.text("basis", inherited.basis if inherited and "evidence" not in form else ""),
        place=form.place,
    )
    if source.evidence in ("derived", "secondary", "single") and not source.basis:
        wanted = "the reasoning behind it" if source.evidence == "derived" else "what it was checked against"
        raise form.error("evidence", f'{source.evidence} evidence needs a "basis".', f"State {wanted}.")
    return source
