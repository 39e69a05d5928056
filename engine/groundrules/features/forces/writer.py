"""Tables of forces as CSV or as a workbook. A user's text stays text in both."""

import io
from pathlib import Path
from typing import Any

from groundrules.errors import Place, refusal
from groundrules.features.forces.tables import Book, Cell, Table
from groundrules.typeset.spreadsheet import csv_lines, guarded
from groundrules.typeset.terminal import harmless


def content_of(book: Book, path: Path) -> bytes:
    if path.suffix.lower() == ".csv":
        return as_csv(book, "\r\n").encode("utf-8-sig")
    if path.suffix.lower() == ".xlsx":
        return as_workbook(book)
    raise refusal(Place(str(path)), "", "cannot be written in this format.", "Name an .xlsx or a .csv file.")


def as_csv(book: Book, line_end: str) -> str:
    """Several tables stand one below another, each under its title."""
    rows: list[list[Cell]] = [] if book.is_one_table else [[text] for text in (book.title, *book.remarks)]
    for table in book.tables:
        if not book.is_one_table:
            rows.append([])
            rows.extend([text] for text in (table.title, *table.notes))
        rows += [[*table.headings], *table.rows]
    return csv_lines((map(_text, row) for row in rows), line_end)


def _text(cell: Cell) -> str:
    return f"{cell:f}".rstrip("0").rstrip(".") if isinstance(cell, float) else guarded(cell or "")


def as_workbook(book: Book) -> bytes:
    import openpyxl

    workbook = openpyxl.Workbook()
    about = workbook.active
    about.title = "About"
    about.column_dimensions["A"].width = 120
    _append(about, [book.title], bold=True, wrap=True)
    for remark in book.remarks:
        _append(about, [remark], wrap=True)
    for table in book.tables:
        _append(about, [""])
        _append(about, [table.title], bold=True)
        for note in table.notes:
            _append(about, [note], wrap=True)
        _fill(workbook.create_sheet(table.name.capitalize()), table)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def _fill(sheet: Any, table: Table) -> None:
    _append(sheet, [*table.headings], bold=True, wrap=True)
    for number, row in enumerate(table.rows, 2):
        _append(sheet, row, number=number)
    for cell in sheet[1]:
        sheet.column_dimensions[cell.column_letter].width = 15
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions


def _append(sheet: Any, row: list[Cell], bold: bool = False, wrap: bool = False, number: int = 0) -> None:
    from openpyxl.styles import Alignment, Font

    number = number or sheet.max_row + (sheet["A1"].value is not None)
    for column, value in enumerate(row, 1):
        cell = sheet.cell(number, column, harmless(value) if isinstance(value, str) else value)
        if isinstance(value, str):
            cell.data_type = "s"  # or text that starts with = is a formula
        else:
            cell.number_format = "0.00"
        if bold:
            cell.font = Font(bold=True)
        if wrap:
            cell.alignment = Alignment(wrap_text=True, vertical="top")
