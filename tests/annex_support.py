"""Annex workbooks for tests. Every value in them is invented."""

import io
import tempfile
from functools import cache
from pathlib import Path

import openpyxl

from groundrules.casefile.annex.writing import workbook_bytes
from groundrules.features.annex.workbooks import layout_of

CODE = "my-na-2017-workbook"
# Without its marker, the invented workbook is taken as a firm's own would be.
AS_A_FIRMS = {"About!B6": "An invented annex", "About!B7": "AB", "About!B8": "2025-03-14", "About!B10": None}


@cache
def _invented():
    return workbook_bytes(layout_of(CODE), invented=True)


def write_workbook(path, cells=None, edit=None):
    """`cells` has a value, or None, for each "Sheet!A1". `edit` gets the openpyxl workbook."""
    book = openpyxl.load_workbook(io.BytesIO(_invented()))
    for reference, value in (AS_A_FIRMS | (cells or {})).items():
        sheet, cell = reference.split("!")
        book[sheet][cell] = value
    if edit:
        edit(book)
    book.save(path)
    return str(path)


@cache
def _shared():
    folder = tempfile.TemporaryDirectory()
    return folder, write_workbook(Path(folder.name) / "annex.xlsx")


def shared_workbook():
    """The path of one that no test changes."""
    return _shared()[1]
