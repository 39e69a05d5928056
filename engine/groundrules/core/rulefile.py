"""Reading the rules of one file."""

import re
from dataclasses import replace

from groundrules.core.expression.builtins import RESERVED
from groundrules.core.form import Form
from groundrules.core.kinds import check, formula, inputs, procedure, qualification, workbook
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.reading import RuleForm, read_literal, read_source, read_unit
from groundrules.core.kinds.supplied import Supplied
from groundrules.core.kinds.table import Table
from groundrules.core.rule import RULE_DETAILS, STANDARD, TYPES, Body, Example, Guard, Rule
from groundrules.core.units import PLAIN, Unit
from groundrules.errors import Place, listing, quoted, refusal

_COMMON = (
    "title symbol unit type source where arguments in_units over valid refuse warn notes assumptions examples replaces"
    " tabulate detail"
)
_KINDS = {
    "input": inputs.KEYS.split(),
    "formula": formula.KEYS,
    "branches": [],
    "table": ["columns"],
    "check": check.KEYS,
    "any_of": check.KEYS,
    "all_of": check.KEYS,
    "procedure": procedure.KEYS,
    "supplied": ["choices"],
    "workbook": workbook.KEYS,
    "qualification": qualification.KEYS,
}
_COLUMN_KEYS = ("title", "symbol", "unit", "type", "examples", "notes")
_DEFAULT_TOLERANCE = 1e-9


def read_rules(rule_id: str, form: Form, pack: str, place: Place) -> list[Rule]:
    """The rules that one entry defines: several for a table with columns or a procedure with outputs."""
    _check_id(rule_id, place)
    kinds = [kind for kind in _KINDS if kind in form]
    if len(kinds) != 1:
        raise refusal(place, rule_id, f"a rule needs exactly one of {listing(_KINDS, 'or')}.")
    kind = kinds[0]
    form.allow([*_COMMON.split(), kind, *_KINDS[kind]])
    entry = RuleForm(form, form.text_map("where"), read_source(form))
    if entry.source is None and (kind not in ("input", "supplied", "workbook") or "default" in form):
        hint = "Add source: {document: ..., at: ..., evidence: ...}."
        raise refusal(place, rule_id, "has no source" + (" for its default." if kind == "input" else "."), hint)
    type_, unit = _type(kind, form), read_unit(form)
    in_units = {entry.aliases.get(name, name): found for name, found in _units(form, "in_units").items()}
    result_in = in_units.pop("result", unit if in_units and type_ == "number" and kind != "table" else None)
    if result_in is not None and result_in.dimension != unit.dimension:
        raise form.error("in_units", f"a result in {result_in} does not fit the unit {unit}.")
    arguments = form.form("arguments")
    texts = tuple(name for name in arguments.names() if arguments.text(name, "") == "text")
    rule = Rule(
        id=rule_id,
        title=form.text("title"),
        body=Body() if "columns" in form else _body(kind, entry, type_, unit),
        pack=pack,
        place=place,
        node=form.node,
        symbol=form.text("symbol", ""),
        unit=unit,
        type=type_,
        source=entry.source,
        arguments={name: PLAIN if name in texts else read_unit(arguments, name) for name in arguments.names()},
        text_arguments=texts,
        in_units=in_units,
        result_in=result_in,
        over=form.texts("over"),
        tabulate=form.texts("tabulate") if "tabulate" in form else None,
        detail=form.choice("detail", RULE_DETAILS, STANDARD),
        guards=_guards(entry),
        notes=form.texts("notes"),
        assumptions=form.texts("assumptions"),
        examples=_examples(form),
        replaces=form.text("replaces", ""),
    )
    if "columns" in form:
        return _columns(rule, entry)
    return [rule, *(_output(rule, name, form.form("outputs")) for name in form.form("outputs").names())]


def _check_id(rule_id: str, place: Place) -> None:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", rule_id) or rule_id in RESERVED:
        hint = "Use lower-case letters, digits and underscores, and not the name of a built-in function."
        raise refusal(place, "", f"{quoted(rule_id)} cannot be the id of a rule.", hint)


def _type(kind: str, form: Form) -> str:
    if kind in ("check", "any_of", "all_of"):
        return "check"
    if kind in ("procedure", "qualification"):
        return "boolean"
    return form.choice("type", TYPES, "text" if "choices" in form else "number")


def _units(form: Form, key: str) -> dict[str, Unit]:
    inner = form.form(key)
    return {name: read_unit(inner, name) for name in inner.names()}


def _body(kind: str, entry: RuleForm, type_: str, unit: Unit) -> Body:
    if kind == "input":
        return inputs.Input.read(entry, type_, unit)
    if kind == "table":
        return Table.read(entry, type_, unit)
    if kind == "procedure":
        return procedure.Procedure.read(entry)
    if kind == "supplied":
        return Supplied.read(entry)
    if kind == "workbook":
        return workbook.FromWorkbook.read(entry)
    if kind == "branches":
        return Branches.read(entry)
    if kind == "qualification":
        return qualification.Qualifier.read(entry)
    return formula.Formula.read(entry) if kind == "formula" else check.Check.read(entry)


def _guards(entry: RuleForm) -> tuple[Guard, ...]:
    def read(kind: str, text: str) -> list[Form]:
        return entry.form.forms(kind, ("when", text))

    return (
        *(Guard("refuse", entry.expression_at(f, "when"), f.text("say"), f.place) for f in read("refuse", "say")),
        *(Guard("valid", entry.expression_at(f, "when"), f.text("else"), f.place) for f in read("valid", "else")),
        *(Guard("warn", entry.expression_at(f, "when"), f.text("say"), f.place) for f in read("warn", "say")),
    )


def _examples(owner: Form) -> tuple[Example, ...]:
    examples = []
    for form in owner.forms("examples", ("given", "expect", "within", "from")):
        within = _DEFAULT_TOLERANCE
        if "within" in form:
            within = float(read_literal(form.child("within"), form.path, "number", PLAIN))
        given = form.form("given").node.fields
        examples.append(Example(given, form.child("expect"), within, form.text("from"), form.place))
    return tuple(examples)


def _part(rule: Rule, rule_id: str, parts: Form, keys: tuple[str, ...]) -> tuple[Rule, Form]:
    """A column or an output: a rule of its own that shares its parent's source."""
    _check_id(rule_id, parts.node.place_of(rule_id))
    form = parts.form(rule_id, keys)
    part = replace(
        rule,
        id=rule_id,
        title=form.text("title"),
        place=parts.node.place_of(rule_id),
        symbol=form.text("symbol", ""),
        unit=read_unit(form),
        type=form.choice("type", ("number", "boolean", "text"), "number"),
        notes=form.texts("notes"),
        examples=_examples(form),
    )
    return part, form


def _columns(table: Rule, entry: RuleForm) -> list[Rule]:
    columns = entry.form.form("columns")
    rules = []
    for number, name in enumerate(columns.names()):
        rule, _ = _part(table, name, columns, _COLUMN_KEYS)
        body = Table.read(entry, rule.type, rule.unit, number, len(columns.names()))
        rules.append(replace(rule, body=body, notes=table.notes + rule.notes))
    return rules


def _output(parent: Rule, rule_id: str, outputs: Form) -> Rule:
    rule, form = _part(parent, rule_id, outputs, (*_COLUMN_KEYS, "name", "over", "if_none"))
    body = procedure.Output(parent.id, form.text("name", rule_id), form.texts("over"), form.text("if_none", ""))
    return replace(rule, body=body, guards=(), assumptions=(), over=(), in_units={})
