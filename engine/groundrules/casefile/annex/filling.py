"""Putting the values of a case's workbook into the rules that read it."""

from dataclasses import replace
from functools import lru_cache

from groundrules.casefile.annex.layout import Layout, SheetLayout, layout_for
from groundrules.casefile.annex.reading import Cell, Entered, read_workbook
from groundrules.core.expression.parse import parse_expression
from groundrules.core.facts import Facts
from groundrules.core.form import Form
from groundrules.core.kinds.formula import Formula
from groundrules.core.kinds.table import Row
from groundrules.core.kinds.workbook import EnteredTable, FromWorkbook
from groundrules.core.rule import Body, Rule, Source
from groundrules.core.rulebook import Rulebook
from groundrules.core.values import Fault
from groundrules.core.versions import with_versions
from groundrules.core.yaml_tree import Fields, Scalar
from groundrules.errors import Place, Problem, quoted

_FILL_IT = "This case needs it. Fill it in from your copy of the annex."


def filled(rulebook: Rulebook, named_by: Rule, facts: Facts) -> Rulebook:
    file = facts.values[named_by.id].item()
    rulebook, doubts = _filled(rulebook, named_by, file.name, file.content)
    facts.warnings += doubts
    return rulebook


# A firm's cases all name one workbook.
@lru_cache(maxsize=8)
def _filled(rulebook: Rulebook, named_by: Rule, file: str, content: bytes) -> tuple[Rulebook, list[Problem]]:
    layout = layout_for(named_by, rulebook)
    entered = read_workbook(content, file, layout)
    rules = [
        _Filler(layout, entered, file).filled(rule, rule.body)
        for rule in rulebook.rules.values()
        if isinstance(rule.body, FromWorkbook) and rule.body.file == named_by.id
    ]
    document = rulebook.documents[layout.document]
    reference = f"{document.reference} File {file}. {entered.credit}"
    return with_versions(rulebook, rules, {document.id: replace(document, reference=reference)}), entered.doubts


class _Filler:
    def __init__(self, layout: Layout, entered: Entered, file: str) -> None:
        self.layout = layout
        self.entered = entered
        self.file = file

    def filled(self, rule: Rule, body: FromWorkbook) -> Rule:
        sheet, cells = self.layout.sheets[body.sheet], self.entered.cells[body.sheet, body.value]
        given = {keys: cell for keys, cell in cells.items() if cell.value is not None}
        source: Source | None = self._source(f"sheet {sheet.name}", rule.place)
        new: Body
        if sheet.keys:
            new = self._table(body, sheet)
        elif given:
            new, source = Formula(parse_expression(_literal(given[()], rule), {})), self._cited(given[()])
        else:
            new, source = replace(body, blank=self._blank(sheet, cells.get(()), body.value)), None
        # So that the rule's digest, and a comparison of two cases, follow the values.
        values = {cell.about: Scalar(cell.place, cell.text) for cell in given.values()}
        node = Fields(rule.place, Form(rule.node, "").node.fields | values)
        return replace(rule, body=new, source=source, node=node, original=rule)

    def _table(self, body: FromWorkbook, sheet: SheetLayout) -> EnteredTable:
        cells = self.entered.cells[body.sheet, body.value]
        rows = tuple(
            Row(tuple(Scalar(cell.place, key) for key in keys), cell.value, self._cited(cell), cell.place)
            for keys, cell in cells.items()
            if cell.value is not None
        )
        blanks = {
            tuple(map(str.lower, keys)): self._blank(sheet, cells.get(keys), ", ".join(keys))
            for keys in (*sheet.rows, *cells)
            if keys not in cells or cells[keys].value is None
        }
        hint = f"It is in the sheet {quoted(sheet.name)} of {self.file}, where you can add a row."
        return EnteredTable(body.by, rows, "", "refuse", hint, body.file, blanks)

    def _blank(self, sheet: SheetLayout, cell: Cell | None, row: str) -> Fault:
        if cell is None:
            return Fault("refused", "", f"has no row for {quoted(row)}.", _FILL_IT, Place(self.file, None, sheet.name))
        return Fault("refused", cell.path, f"is blank. It is {cell.about}.", _FILL_IT, cell.place)

    def _cited(self, cell: Cell) -> Source:
        return self._source(f"sheet {cell.place.sheet}, {cell.path}, entered by {cell.entered_by}", cell.place)

    def _source(self, at: str, place: Place) -> Source:
        basis = f"The firm's own statement, which groundrules cannot check. {self.entered.credit}"
        return Source(self.layout.document, at, "primary", basis, place)


def _literal(cell: Cell, rule: Rule) -> str:
    if rule.type == "text":
        return f"'{cell.value}'"
    return f"{cell.value / rule.unit.factor:.15g} {rule.unit.ascii}".strip()
