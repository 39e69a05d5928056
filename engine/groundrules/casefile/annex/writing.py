"""The workbook as it is first written: blank, or with the layout's invented values."""

import datetime
import io
import re
import zipfile
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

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
from groundrules.errors import listing

_HEADING_ROW = 4
_OWN_ROWS = 40  # shaded in a list of the firm's own, which may run longer
_GUIDANCE = "What to enter"
_EPOCH = datetime.datetime(2000, 1, 1)
_TO_FILL = PatternFill("solid", fgColor="FFF8DC")
_HEADING = PatternFill("solid", fgColor="DDE3EA")
_RULED = Border(*[Side("thin", color="BBBBBB")] * 4)
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_ABOUT_ITEMS = {
    FIRM: ("", "Optional."),
    COPY: ("None: these values are invented", "Its designation, year and any amendment, as on its cover."),
    ENTERED_BY: ("Nobody (invented values)", "Every report prints this name. A row of any sheet may give another."),
    DATE: ("2000-01-01", "Such as 2025-03-14."),
    CHECKED_BY: ("", "Optional: a second person who compared the workbook with the annex."),
}


def workbook_bytes(layout: Layout, invented: bool = False) -> bytes:
    book = Workbook()
    book.remove(book.active)
    _write_about(book.create_sheet(ABOUT), layout, invented)
    for sheet in layout.sheets.values():
        (_write_rows if sheet.keys else _write_single_values)(book.create_sheet(sheet.name), sheet, invented)
    book.properties.creator, book.properties.created = "groundrules", _EPOCH
    stream = io.BytesIO()
    book.save(stream)
    return _undated(stream)


def _write_about(page: Any, layout: Layout, invented: bool) -> None:
    _start(page, layout.title, " ".join(layout.about), {ITEM: 28, VALUE: 44, _GUIDANCE: 70})
    items = _ABOUT_ITEMS | ({INVENTED: ("yes", "Never design with this workbook.")} if invented else {})
    for number, (item, (example, guidance)) in enumerate(items.items(), _HEADING_ROW + 1):
        _write_row(page, number, [item, example * invented, guidance], to_fill=[2])
        page.cell(number, 2).number_format = "@"


def _write_rows(page: Any, sheet: SheetLayout, invented: bool) -> None:
    fields = list(sheet.fields.values())
    widths = {heading: max(14, len(heading) + 3) for heading in (*sheet.keys, *(each.heading for each in fields))}
    guidance = " ".join(f"{each.name}: {_guidance(each)}" for each in fields)
    _start(page, sheet.name, f"{sheet.about}\n{guidance}", widths | {ENTERED_BY: 22, EXPLANATION: 44})
    rows: list[Keys] = sheet.rows
    if sheet.is_open:
        rows = [*(sheet.invented if invented else ()), *[("",) * len(sheet.keys)] * _OWN_ROWS]
    for number, keys in enumerate(rows, _HEADING_ROW + 1):
        values = _values(sheet, keys, invented)
        first = 1 if sheet.is_open else len(keys) + 1
        _write_row(page, number, [*keys, *values, "", ""], to_fill=range(first, len(keys) + len(values) + 1))
    for column, each in enumerate(fields, len(sheet.keys) + 1):
        letter = get_column_letter(column)
        _offer_choices(page, each, f"{letter}{_HEADING_ROW + 1}:{letter}{_HEADING_ROW + len(rows)}")


def _write_single_values(page: Any, sheet: SheetLayout, invented: bool) -> None:
    _start(page, sheet.name, sheet.about, {ITEM: 58, VALUE: 12, _GUIDANCE: 70, ENTERED_BY: 22, EXPLANATION: 44})
    pairs = zip(sheet.fields.values(), _values(sheet, (), invented), strict=True)
    for number, (each, value) in enumerate(pairs, _HEADING_ROW + 1):
        _write_row(page, number, [each.heading, value, _guidance(each), "", ""], to_fill=[2])
        _offer_choices(page, each, f"B{number}")


def _values(sheet: SheetLayout, keys: Keys, invented: bool) -> list[str | float]:
    texts = (invented and sheet.invented.get(keys)) or ("",) * len(sheet.fields)
    return [float(text) if re.fullmatch(r"\d+(\.\d+)?", text) else text for text in texts]


def _guidance(field: Field) -> str:
    choices = f"One of {listing(field.limits.choices, 'or')}." if field.limits.choices else ""
    return " ".join(filter(None, (field.limits.help, choices)))


def _start(page: Any, title: str, about: str, widths: dict[str, int]) -> None:
    _put(page, 1, 1, title).font = Font(bold=True, size=14)
    _put(page, 2, 1, about).alignment = _WRAPPED
    page.merge_cells(start_row=2, end_row=2, start_column=1, end_column=len(widths))
    page.row_dimensions[2].height = 16 * sum(len(line) // sum(widths.values()) + 1 for line in about.split("\n")) + 16
    for column, (heading, width) in enumerate(widths.items(), 1):
        cell = _put(page, _HEADING_ROW, column, heading)
        cell.font, cell.fill, cell.border = Font(bold=True), _HEADING, _RULED
        page.column_dimensions[get_column_letter(column)].width = width
    page.freeze_panes = f"A{_HEADING_ROW + 1}"
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr.fitToPage = True


def _write_row(page: Any, number: int, values: list[str | float], to_fill: Sequence[int]) -> None:
    for column, value in enumerate(values, 1):
        cell = _put(page, number, column, value)
        cell.border, cell.alignment = _RULED, _WRAPPED
        if column in to_fill:
            cell.fill = _TO_FILL


def _put(page: Any, row: int, column: int, value: str | float) -> Any:
    cell = page.cell(row, column, None if value == "" else value)
    if cell.data_type == "f":  # a pack's text stays text
        cell.data_type = "s"
    return cell


def _offer_choices(page: Any, field: Field, cells: str) -> None:
    if field.limits.choices:
        validation = DataValidation(type="list", formula1=f'"{",".join(field.limits.choices)}"', allow_blank=True)
        validation.add(cells)
        page.add_data_validation(validation)


def _undated(saved: io.BytesIO) -> bytes:
    """So that the same layout gives the same bytes. openpyxl stamps the time on each part, and in the properties."""
    stream = io.BytesIO()
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"\d{4}-\d\d-\d\dT[\d:.]+", _EPOCH.isoformat().encode(), content)
            new.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
