"""Finding the table on a sheet: its headings, its units and its rows, without titles, totals or notes."""

import math
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from groundrules.casefile.tables.headings import Column, folded, unit_in
from groundrules.casefile.tables.numerals import is_numeral, is_two_faced, marks_shown, split_number
from groundrules.casefile.tables.sheet import Row, Sheet
from groundrules.core.numerals import POINT
from groundrules.errors import Place, Unreadable, located, quoted, refusal

_TOTAL = re.compile(r"(?:(?:\w+ |sub-?)?totals?|sum|summe|gesamt|jumlah|average|mean|[σ∑])(?![\w-]).*", re.I)
_TOTAL_WORDS = {"total", "totals", "total:", "sum"}
_NOTE = re.compile(r"\*|(?:notes?|source|remarks?|end)\b|\S+(?: \S+){3}", re.IGNORECASE)

# Not a floor called #2, nor a spreadsheet's #REF!
_COMMENT = re.compile(r"#(?! ?\d+$|[A-Z][A-Z/0]+[!?]|N/A|FORMULA|#+$)")
_SIGNATURE = re.compile(r"(?:prepared|checked|approved|designed|drawn|logged) by\b|date:?$|page \d", re.IGNORECASE)

_SPAN = re.compile(r"(?:[-~]|to) ?(\d.*)")
_REMARKS = ("Notes", "Note", "Remarks", "Remark", "Comments", "Comment", "Description")

Recogniser = Callable[[Column], bool]


@dataclass(frozen=True)
class Table:
    place: Place  # of its headings
    columns: list[Column]
    rows: list[Row]
    decimal: str | None = POINT  # None where the file does not show it
    left_out: list[Row] = field(default_factory=list)  # totals and notes
    above: list[Row] = field(default_factory=list)  # rows of numbers that come before the headings

    def column(self, *names: str) -> Column | None:
        """The column with the first of these names that any has."""
        return next((column for name in names for column in self.columns if column.is_called(name)), None)

    def text(self, row: Row, column: Column, unit: str | None = None) -> str:
        """A cell as it would be typed in a case. A number gets a decimal point, and its column's unit."""
        cell = row[column.index]
        number = split_number(cell, self.decimal)
        if number is None:
            return cell
        unit = column.unit if unit is None else unit
        if span := _SPAN.fullmatch(number[1]):
            end = split_number(span[1], self.decimal)
            return f"{number[0]}-{end[0]} {end[1] or unit}".strip() if end else cell
        rest = number[1] or unit
        return f"{number[0]}{'' if rest.startswith(('/', ':')) else ' '}{rest}".strip()

    def number(self, row: Row, column: Column) -> float | None:
        """In the column's own unit. None for a blank."""
        cell = row[column.index]
        with located(row.place, column.heading):
            number = split_number(cell, self.decimal) if cell else None
            if cell and (number is None or number[1] not in ("", "%") or not math.isfinite(float(number[0]))):
                raise Unreadable(f"{quoted(cell)} is not a number.")
        return float(number[0]) / (100 if number[1] else 1) if number else None

    def with_rows(self, rows: list[Row]) -> "Table":
        return replace(self, rows=rows)

    def with_aliases(self, aliases: dict[str, str]) -> "Table":
        """Lets a column answer to the usual name, if none has it."""
        lacking = {own: usual for own, usual in aliases.items() if not self.column(usual)}
        columns = [
            replace(
                column, alias=next((usual for own, usual in lacking.items() if column.is_called(own)), column.alias)
            )
            for column in self.columns
        ]
        return replace(self, columns=columns)

    def headings(self) -> str:
        return ", ".join(quoted(column.heading) for column in self.columns[:30] if column.heading)


def heading_row(sheet: Sheet, recognises: Recogniser) -> tuple[int, int]:
    """Which filled row has the most headings that are recognised, and how many it has."""
    scores = [
        sum(recognises(Column(index, cell)) for index, cell in enumerate(row.cells) if cell) for row in sheet.head
    ]
    best = max(scores, default=0)
    widest = max((n for n, score in enumerate(scores) if score == best), key=lambda n: _width(sheet.head[n]), default=0)
    return (widest, best) if best else (_likely_heading_row(sheet.head), 0)


def _width(row: Row) -> int:
    return sum(map(bool, row.cells))


def _likely_heading_row(rows: list[Row]) -> int:
    """The first that is as wide as most. It is -1 if that row already holds numbers alone."""
    usual = Counter(_width(row) for row in rows).most_common(1)
    first = next((n for n, row in enumerate(rows) if _width(row) >= usual[0][0]), 0)
    return -1 - first if rows and all(is_numeral(cell) for cell in rows[first].cells if cell) else first


def table_on(sheet: Sheet, recognises: Recogniser = lambda _: False, decimal: str | None = None) -> Table:
    if not sheet.head:
        raise refusal(sheet.place, "", "is empty.")
    start, _ = heading_row(sheet, recognises)
    if start < 0:
        rows = sheet.rows[-1 - start :]
        heading = Row(rows[0].place, [str(number + 1) for number in range(len(rows[0].cells))])
    else:
        heading, rows = sheet.rows[start], sheet.rows[start + 1 :]
    names = [heading[0].lstrip("# ") or heading[0], *heading.cells[1:]]
    if rows and _continues_headings(rows[0]):
        names, rows = _joined_headings(names, rows[0]), rows[1:]
    units = [unit_in(cell) for cell in rows[0].cells] if rows else []
    if _are_units(units, rows):
        units_row, rows = rows[0].cells, rows[1:]
    else:
        units_row, units = [], []
    stated = [cell if unit is None else unit for unit, cell in zip(units, units_row, strict=True)]
    columns = [Column(n, name, stated[n] if n < len(stated) else "") for n, name in enumerate(names)]
    rows, left_out = _data([row for row in rows if row.cells not in (heading.cells, units_row)], columns)
    if sheet.delimiter in (",", " "):
        _refuse_overflow(rows, columns, sheet.delimiter)
    above = [row for row in sheet.rows[: max(start, -1 - start)] if sum(map(is_numeral, row.cells)) > (start >= 0)]
    return Table(heading.place, columns, rows, decimal or _decimal_mark(rows, sheet.delimiter), left_out, above)


def _are_units(units: list[str | None], rows: list[Row]) -> bool:
    """A row with no number, and with a unit or dash over some column of numbers."""
    if not rows or any(is_numeral(cell) for cell in rows[0].cells):
        return False
    if None not in units and not (units[0] and not any(units[1:]) and len(rows) > 1 and not is_numeral(rows[1][0])):
        return True
    return any(unit and any(is_numeral(row[n]) for row in rows[1:20]) for n, unit in enumerate(units))


def _continues_headings(row: Row) -> bool:
    """X and Y under one merged heading."""
    under = [cell for cell in row.cells if cell]
    return not row[0] and len(under) > 1 and all(re.fullmatch(r"[XYZ](?: ?[(\[].*)?", cell, re.I) for cell in under)


def _joined_headings(names: list[str], row: Row) -> list[str]:
    joined, above = [], ""
    for index in range(max(len(names), len(row.cells))):
        own = names[index] if index < len(names) else ""
        above = own or above
        lower, upper = Column(0, row[index]), Column(0, above)
        unit = lower.unit or upper.unit
        joined.append(f"{upper.name} {lower.name}" + (f" ({unit})" if unit else "") if row[index] else own)
    return joined


def _data(rows: list[Row], columns: list[Column]) -> tuple[list[Row], list[Row]]:
    """The rows of data, and the totals and notes among them."""
    data: list[Row] = []
    left_out = []
    for row in rows:
        first = next(cell for cell in row.cells if cell)
        is_lone = _width(row) == 1 and not first.startswith("#") and _NOTE.match(first)
        is_note = len(columns) > 1 and (is_lone or _COMMENT.match(first) or _SIGNATURE.match(first))
        is_rule = not folded(first) and not any(map(folded, row.cells))
        if is_note or _TOTAL.fullmatch(first) or any(cell.casefold() in _TOTAL_WORDS for cell in row.cells):
            left_out.append(row)
        elif not is_rule:
            data.append(row)
    return data, left_out


def _refuse_overflow(rows: list[Row], columns: list[Column], delimiter: str) -> None:
    """A number split at its own comma pushes every later cell under the wrong heading."""
    worded = [column for column in columns[1:] if column.is_called(*_REMARKS)]
    for row in rows:
        beyond = row.cells[len(columns) :]
        hint = f"Put quotation marks round any cell that holds a {'comma' if delimiter == ',' else 'space'}."
        if beyond and (delimiter == " " or any(map(is_numeral, beyond))):
            raise refusal(row.place, "", f"has {len(row.cells)} cells, but there are {len(columns)} headings.", hint)
        for column in (column for column in worded if is_numeral(row[column.index])):
            if is_numeral(row[column.index - 1]):
                cause = f"has only the number {row[column.index]} under {quoted(column.heading)}, as if one were split."
                raise refusal(row.place, "", cause, f"{hint} If it is a remark, add a word to it.")


def _decimal_mark(rows: list[Row], delimiter: str) -> str | None:
    cells = {cell for row in rows for cell in row.cells if "," in cell or "." in cell}
    marks = marks_shown(cells)
    if marks:
        return marks.pop() if len(marks) == 1 else None
    if delimiter == ";" or any("," in cell and is_two_faced(cell) for cell in cells):
        return None
    # Down one column, 950 beside 1.040 suggests thousands, and 1.950 beside 2.040 does not.
    doubtful = {n for row in rows for n, cell in enumerate(row.cells) if "." in cell and is_two_faced(cell)}
    mixed = any(re.fullmatch(r"\d{3}", row[n]) for n in doubtful for row in rows)
    return None if mixed else POINT
