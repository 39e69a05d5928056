"""The sheets of a workbook, as a pack lays them out in workbook/layout.yaml."""

import itertools
from dataclasses import dataclass

from groundrules.core.form import Form, items_of, text_of
from groundrules.core.kinds.inputs import Input
from groundrules.core.kinds.reading import RuleForm, read_unit
from groundrules.core.kinds.workbook import FromWorkbook
from groundrules.core.pack import Pack
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import Fields, Scalar
from groundrules.errors import quoted, refusal, suggestion

FOLDER = "workbook"

# Firms keep their workbooks, so these words must not change.
ABOUT = "About"
ITEM, VALUE = "Item", "Value"
FIRM, COPY, ENTERED_BY, DATE, CHECKED_BY = "Firm", "Copy of the annex used", "Entered by", "Date", "Checked by"
INVENTED = "The values are invented"
EXPLANATION = "If a value is unusual, say why it is right"

Keys = tuple[str, ...]

_FIELD_KEYS = ("unit", "choices", "above", "min", "max", "plausible", "help", "multiple_of")


@dataclass(frozen=True)
class Field:
    """What one column holds, or one row of a sheet of single values. It is read as an input of a case is."""

    name: str
    rule: Rule
    limits: Input

    @property
    def heading(self) -> str:
        return f"{self.name} ({self.rule.unit.ascii})" if self.rule.unit.parts else self.name


@dataclass(frozen=True)
class SheetLayout:
    name: str
    about: str
    keys: dict[str, Keys]  # with no entries where the firm lists its own; none at all in a sheet of single values
    fields: dict[str, Field]
    rising: list[Keys]  # each is the names of values that may not fall
    invented: dict[Keys, Keys]

    @property
    def is_open(self) -> bool:
        return not all(self.keys.values())

    @property
    def rows(self) -> list[Keys]:
        return list(itertools.product(*self.keys.values()))


@dataclass(frozen=True)
class Layout:
    title: str
    about: Keys
    document: str
    sheets: dict[str, SheetLayout]


def workbook_inputs(rulebook: Rulebook) -> list[Rule]:
    """The inputs that name a workbook."""
    names = (rule.body.file for rule in rulebook.rules.values() if isinstance(rule.body, FromWorkbook))
    return [rulebook.rules[name] for name in dict.fromkeys(names)]


def layout_for(file: Rule, rulebook: Rulebook) -> Layout:
    """That of the pack which declares the input, checked against the rules that read it."""
    layout = _read_layout(rulebook.packs[file.pack])
    if layout.document not in rulebook.documents:
        raise refusal(
            file.place, FOLDER, f"unknown document {quoted(layout.document)}.", 'Declare it under "documents".'
        )
    for rule in rulebook.rules.values():
        if isinstance(rule.body, FromWorkbook) and rule.body.file == file.id:
            _check_reader(rule, rule.body, layout)
    return layout


def _check_reader(rule: Rule, body: FromWorkbook, layout: Layout) -> None:
    sheet = layout.sheets.get(body.sheet)
    if sheet is None:
        cause = f"the workbook has no sheet {quoted(body.sheet)}."
        raise refusal(rule.place, rule.id, cause, suggestion(body.sheet, layout.sheets))
    if body.value not in sheet.fields:
        cause = f"that sheet has no value {quoted(body.value)}."
        raise refusal(rule.place, rule.id, cause, suggestion(body.value, sheet.fields))
    if len(body.by) != len(sheet.keys) or not rule.declared.fits(sheet.fields[body.value].rule.declared):
        raise refusal(rule.place, rule.id, "must have the keys of its sheet, and the type and dimension of its value.")


def _read_layout(pack: Pack) -> Layout:
    forms = pack.forms_in(FOLDER)
    if len(forms) != 1:
        raise refusal(pack.place, "", f"needs one file in its folder {FOLDER}, to lay out the workbook that it reads.")
    form = forms[0]
    form.allow(("title", "about", "document", "sheets"))
    sheets = form.form("sheets")
    found = {name: _sheet(name, sheets.form(name), pack.name) for name in sheets.names()}
    return Layout(form.text("title"), form.texts("about"), form.text("document"), found)


def _sheet(name: str, form: Form, pack: str) -> SheetLayout:
    form.allow(("about", "keys", "values", "rising", "invented"))
    if name == ABOUT or len(name) > 31 or set(name) & set("[]:*?/\\"):
        raise refusal(form.place, form.path, "cannot be the name of a sheet.")
    keys = {heading: form.form("keys").texts(heading) for heading in form.form("keys").names()}
    values = form.form("values")
    fields = {each: _field(each, values.form(each, _FIELD_KEYS), pack) for each in values.names()}
    rising = [tuple(text_of(each, form.path) for each in items_of(node)) for node in form.items("rising")]
    if unknown := [each for names in rising for each in names if each not in fields]:
        raise form.error("rising", f"unknown value {quoted(unknown[0])}.", suggestion(unknown[0], fields))
    invented = {}
    for row in form.items("invented"):
        cells = [[text_of(each, form.path) for each in items_of(cell)] for cell in items_of(row)]
        if len(cells) != len(keys) + len(fields) or not all(cells):
            raise refusal(row.place, form.path_to("invented"), "needs a cell for each key and each value.")
        for own in itertools.product(*cells[: len(keys)]):
            invented[own] = tuple(cell[0] for cell in cells[len(keys) :])
    return SheetLayout(name, form.text("about", ""), keys, fields, rising, invented)


def _field(name: str, form: Form, pack: str) -> Field:
    node = Fields(form.place, form.node.fields | {"input": Scalar(form.place, "cell")}, form.node.key_places)
    type_, unit = "text" if "choices" in form else "number", read_unit(form)
    limits = Input.read(RuleForm(Form(node, form.path), {}, None), type_, unit)
    return Field(name, Rule(name, name, limits, pack, form.place, node, unit=unit, type=type_), limits)
