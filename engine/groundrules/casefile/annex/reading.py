"""Reading a filled workbook. Rows and columns are found by their words, so a firm may sort them or add its own."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from openpyxl.utils import get_column_letter

from groundrules.casefile.annex.layout import (
    ABOUT,
    CHECKED_BY,
    COPY,
    DATE,
    ENTERED_BY,
    EXPLANATION,
    FIRM,
    INVENTED,
    ITEM,
    VALUE,
    Field,
    Keys,
    Layout,
    SheetLayout,
)
from groundrules.casefile.scalars import doubt_about, read_scalar
from groundrules.casefile.tables.sheet import Row, Sheet
from groundrules.casefile.workbooks.opening import workbook_sheets
from groundrules.errors import Place, Problem, Problems, Unreadable, located, quoted, refusal, suggestion

_BLANK_ONE = 'Start from the workbook that "groundrules annex -o FILE.xlsx" writes.'


@dataclass(frozen=True)
class Cell:
    place: Place
    name: str  # such as D7
    about: str  # what belongs there
    text: str
    value: Any  # None if it is blank
    entered_by: str

    @property
    def path(self) -> str:
        return f"cell {self.name}"


@dataclass
class Entered:
    """All that a workbook holds."""

    about: dict[str, str] = field(default_factory=dict)
    cells: dict[tuple[str, str], dict[Keys, Cell]] = field(default_factory=dict)  # by sheet and value, then by keys
    doubts: list[Problem] = field(default_factory=list)

    @property
    def every_cell(self) -> list[Cell]:
        return [cell for column in self.cells.values() for cell in column.values()]

    @property
    def credit(self) -> str:
        about = self.about
        firm = f" of {about[FIRM]}" if about[FIRM] else ""
        checked = f"Checked by {about[CHECKED_BY]}" if about[CHECKED_BY] else "It names no checker"
        return f"Entered by {about[ENTERED_BY]}{firm} on {about[DATE]}, from: {about[COPY].rstrip('.')}. {checked}."


def read_workbook(content: bytes, file: str, layout: Layout) -> Entered:
    """Raises every problem at once. A blank value is none, until a case needs it."""
    if not content.startswith(b"PK"):
        raise refusal(Place(file), "", "is not an .xlsx workbook.", _BLANK_ONE)
    sheets = {_folded(sheet.place.sheet or ""): sheet for sheet in workbook_sheets(content, file)}
    if lacking := [name for name in (ABOUT, *layout.sheets) if _folded(name) not in sheets]:
        raise refusal(Place(file), "", f"has no sheet named {quoted(lacking[0])}.", _BLANK_ONE)
    reader = _Reader()
    with reader.problems.gathering():
        reader.read_about(sheets[_folded(ABOUT)])
    for name, each in layout.sheets.items():
        with reader.problems.gathering():
            reader.read_sheet(sheets[_folded(name)], each)
    reader.problems.raise_any()
    return reader.entered


class _Grid:
    """The rows under a sheet's headings."""

    def __init__(self, sheet: Sheet, needed: list[str]) -> None:
        first = _folded(needed[0])
        top = next((number for number, row in enumerate(sheet.rows) if first in map(_folded, row.cells)), None)
        if top is None:
            raise refusal(sheet.place, "", f"has no heading {quoted(needed[0])}.", _BLANK_ONE)
        self.headings = [_folded(cell) for cell in sheet.rows[top].cells]
        self.rows = sheet.rows[top + 1 :]
        for heading in needed:
            if self.headings.count(_folded(heading)) != 1:
                hint = "Leave the headings, and the units in them, as they were written."
                raise refusal(sheet.rows[top].place, "", f"needs one column headed {quoted(heading)}.", hint)

    def text(self, row: Row, heading: str) -> str:
        return row[self.headings.index(_folded(heading))] if _folded(heading) in self.headings else ""

    def cell_name(self, row: Row, heading: str) -> str:
        return f"{get_column_letter(self.headings.index(_folded(heading)) + 1)}{row.place.line}"


class _Reader:
    def __init__(self) -> None:
        self.entered = Entered()
        self.problems = Problems()

    def read_about(self, sheet: Sheet) -> None:
        grid = _Grid(sheet, [ITEM, VALUE])
        rows = {_folded(grid.text(row, ITEM)): row for row in grid.rows}
        for item in (FIRM, COPY, ENTERED_BY, DATE, CHECKED_BY, INVENTED):
            row = rows.get(_folded(item))
            text = self.entered.about[item] = grid.text(row, VALUE) if row else ""
            place, path = (row.place, f"cell {grid.cell_name(row, VALUE)}") if row else (sheet.place, "")
            if item in (COPY, ENTERED_BY, DATE) and not any(map(str.isalnum, text)):
                hint = "A report says who entered the values, when, and from which copy."
                self.problems.add(place, path, f"{quoted(item)} is blank.", hint)
            if item == INVENTED and text and text.casefold() not in ("no", "false"):
                cause = "holds invented values, so the results describe no real site."
                hint = "Fill in a blank workbook from your own copy of the annex."
                self.entered.doubts.append(Problem(place, "the workbook", cause, hint, doubt="invented_workbook"))

    def read_sheet(self, sheet: Sheet, layout: SheetLayout) -> None:
        for name in layout.fields:
            self.entered.cells[layout.name, name] = {}
        (self._read_rows if layout.keys else self._read_single_values)(sheet, layout)
        for names in layout.rising:
            for low, high in itertools.pairwise(self.entered.cells[layout.name, name] for name in names):
                for cell, earlier in ((high[keys], low[keys]) for keys in high if keys in low):
                    if None not in (cell.value, earlier.value) and cell.value < earlier.value:
                        cause = f"{quoted(cell.text)} cannot be less than the {earlier.text} in {earlier.path}."
                        self.problems.add(cell.place, cell.path, cause, f"It is {cell.about}.")

    def _read_rows(self, sheet: Sheet, layout: SheetLayout) -> None:
        wanted = [*layout.keys, *(each.heading for each in layout.fields.values())]
        grid = _Grid(sheet, wanted)
        seen: dict[Keys, Row] = {}
        for row in (row for row in grid.rows if any(grid.text(row, heading) for heading in wanted)):
            with self.problems.gathering():
                keys = tuple(_keys_in(grid, row, layout))
                _refuse_repeat(seen, tuple(map(_folded, keys)), row, ", ".join(keys))
                for each in layout.fields.values():
                    about = f"{each.name} for {', '.join(keys)}"
                    self._read_cell(
                        grid, row, each.heading, each, about, self.entered.cells[layout.name, each.name], keys
                    )

    def _read_single_values(self, sheet: Sheet, layout: SheetLayout) -> None:
        grid = _Grid(sheet, [ITEM, VALUE])
        fields = {_folded(each.heading): each for each in layout.fields.values()}
        seen: dict[Keys, Row] = {}
        for row in (row for row in grid.rows if grid.text(row, VALUE) or _folded(grid.text(row, ITEM)) in fields):
            with self.problems.gathering():
                item = grid.text(row, ITEM)
                if (each := fields.get(_folded(item))) is None:
                    hint = suggestion(item, (each.heading for each in fields.values()))
                    raise refusal(row.place, f"cell {grid.cell_name(row, ITEM)}", f"unknown item {quoted(item)}.", hint)
                _refuse_repeat(seen, (each.name,), row, each.name)
                self._read_cell(
                    grid, row, VALUE, each, quoted(each.name), self.entered.cells[layout.name, each.name], ()
                )

    def _read_cell(
        self, grid: _Grid, row: Row, heading: str, field: Field, about: str, column: dict[Keys, Cell], keys: Keys
    ) -> None:
        text, name, value = _with_unit(grid.text(row, heading), field), grid.cell_name(row, heading), None
        with self.problems.gathering(row.place, f"cell {name}"):
            value = read_scalar(text, field.rule, field.limits) if text else None
        if value is not None and (doubt := doubt_about(text, value, field.limits)) and not grid.text(row, EXPLANATION):
            hint = f"It is {about}. Correct it, or fill in the column {quoted(EXPLANATION)}."
            self.entered.doubts.append(Problem(row.place, f"cell {name}", doubt, hint, doubt="unusual_workbook_value"))
        entered_by = grid.text(row, ENTERED_BY) or self.entered.about.get(ENTERED_BY, "")
        column[keys] = Cell(row.place, name, about, text, value, entered_by)


def _keys_in(grid: _Grid, row: Row, layout: SheetLayout) -> Iterator[str]:
    for heading, entries in layout.keys.items():
        text = grid.text(row, heading)
        with located(row.place, f"cell {grid.cell_name(row, heading)}"):
            if not text:
                raise Unreadable(f"is blank, but the row has values. Give its {heading.lower()}.")
            known = {_folded(entry): entry for entry in entries or [text]}
            if _folded(text) not in known:
                raise Unreadable(f"{quoted(text)} is not a known {heading.lower()}.", suggestion(text, entries))
        yield known[_folded(text)]


def _refuse_repeat(seen: dict[Keys, Row], keys: Keys, row: Row, name: str) -> None:
    if seen.setdefault(keys, row) is not row:
        raise refusal(row.place, "", f"{quoted(name)} is given twice, first in row {seen[keys].place.line}.")


def _with_unit(text: str, field: Field) -> str:
    """A bare number is in the unit of its heading, and 8 % under a heading in g is 8 %g."""
    unit = field.rule.unit
    if unit.parts and re.fullmatch(r"[-+]?[\d.,]+(?:e[-+]?\d+)?", text):
        return f"{text} {unit.ascii}"
    return text + unit.ascii if unit.ascii == "g" and text.endswith("%") else text


def _folded(text: str) -> str:
    return " ".join(text.casefold().split())
