"""Workbooks of Excel 97 to 2003."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

import xlrd

from groundrules.casefile.tables.sheet import MAX_SHEETS, Row, Sheet, filled_row, too_many_sheets
from groundrules.casefile.workbooks.reading import number_text, reading
from groundrules.errors import Place


def xls_sheets(content: bytes, file: str) -> list[Sheet]:
    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True)
    if book.nsheets > MAX_SHEETS:
        raise too_many_sheets(file)
    return [
        Sheet(Place(file, None, each.name), partial(_rows, each, file), is_hidden=bool(each.visibility))
        for each in book.sheets()
    ]


def _rows(sheet: Any, file: str) -> Iterator[Row]:
    for index in range(sheet.nrows):
        with reading(Place(file, None, sheet.name)):
            texts = [_text(cell, sheet.book) for cell in sheet.row(index)]
        if row := filled_row(Place(file, index + 1, sheet.name), texts):
            row.is_hidden = index in sheet.rowinfo_map and bool(sheet.rowinfo_map[index].hidden)
            yield row


def _text(cell: Any, book: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return number_text(cell.value, getattr(number_format, "format_str", "") or "")
    if cell.ctype == xlrd.XL_CELL_DATE:
        return str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00")
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code[cell.value]
    return str(bool(cell.value)) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
