"""The tables that rules/forces.yaml declares."""

from dataclasses import dataclass
from functools import cache

from groundrules.core.form import Form
from groundrules.core.yaml_tree import parse_yaml
from groundrules.errors import Problems
from groundrules.files import decode, read_bytes, shipped

_FILE = "forces.yaml"


@dataclass(frozen=True)
class Column:
    rule_id: str
    heading: str
    when: str  # a result that the assessments must have worked out


@dataclass(frozen=True)
class Declared:
    name: str
    title: str
    when: tuple[str, ...]  # the assessments must have worked out one of these
    rows: tuple[str, ...]  # axes, the slowest first
    only_where: str  # a true-or-false rule
    columns: tuple[Column, ...]
    notes: tuple[str, ...]


@cache
def declared_tables() -> tuple[Declared, ...]:
    shown_as, problems = f"rules/{_FILE}", Problems()
    node = parse_yaml(decode(read_bytes(shipped("rules") / _FILE, shown_as), shown_as), shown_as, problems)
    problems.raise_any()
    file = Form(node, "")
    return tuple(
        _read(name, file.form(name, ("title", "when", "rows", "only_where", "columns", "notes")))
        for name in file.names()
    )


def _read(name: str, form: Form) -> Declared:
    columns = tuple(
        Column(each.text("id"), each.text("heading"), each.text("when", ""))
        for each in form.forms("columns", ("id", "heading", "when"))
    )
    rows, only_where = form.texts("rows"), form.text("only_where", "")
    return Declared(name, form.text("title"), form.texts("when"), rows, only_where, columns, form.texts("notes"))
