"""OpenDocument spreadsheets. The libraries that read them lose hidden rows and percentages, or expand empty cells."""

import zipfile
from functools import partial
from xml.etree.ElementTree import Element, iterparse

from groundrules.casefile.tables.sheet import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_SHEETS,
    UNCALCULATED,
    Row,
    Sheet,
    filled_row,
    too_many_rows,
    too_many_sheets,
)
from groundrules.casefile.workbooks.reading import number_text
from groundrules.errors import Place, refusal

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def ods_sheets(archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    sheets: list[Sheet] = []
    rows: list[Row] = []
    hidden_styles, number, cells = set(), 0, 0
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        if (event, element.tag) == ("start", f"{_TABLE}table"):
            rows, number = [], 0
            place = Place(file, None, element.get(f"{_TABLE}name", ""))
            sheets.append(
                Sheet(place, partial(iter, rows), is_hidden=element.get(f"{_TABLE}style-name") in hidden_styles)
            )
            if len(sheets) > MAX_SHEETS:
                raise too_many_sheets(file)
        elif (event, element.tag) == ("end", f"{_STYLE}style"):
            if any(child.get(f"{_TABLE}display") == "false" for child in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
        elif (event, element.tag) == ("end", f"{_TABLE}table-row"):
            repeats, texts = max(int(element.get(f"{_TABLE}number-rows-repeated", 1)), 1), _texts(element)
            cells += repeats * len(texts)
            if texts and number + repeats > MAX_ROWS:
                raise too_many_rows(sheets[-1].place)
            if cells > MAX_CELLS:
                raise refusal(Place(file), "", f"has more than {MAX_CELLS:,} cells.")
            for line in range(number + 1, number + repeats + 1) if texts else ():
                if row := filled_row(Place(file, line, sheets[-1].place.sheet), texts):
                    row.is_hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
                    rows.append(row)
            number += repeats
            element.clear()
    return sheets


def _texts(row: Element) -> list[str]:
    """Empty cells are counted, and made only where a filled one follows. Past the limit, one more is enough."""
    texts: list[str] = []
    column = 0
    for cell in row:
        repeats = max(int(cell.get(f"{_TABLE}number-columns-repeated", 1)), 1)
        if len(texts) <= MAX_COLUMNS and (text := _text(cell)):
            texts += [""] * (min(column, MAX_COLUMNS) - len(texts)) + [text] * min(repeats, MAX_COLUMNS + 1)
        column += repeats
    return texts


def _text(cell: Element) -> str:
    kind = cell.get(_CALC_TYPE) or cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "currency", "percentage"):
        return number_text(float(cell.attrib[f"{_OFFICE}value"]), "%" if kind == "percentage" else "")
    if kind in ("date", "boolean"):
        return cell.attrib[f"{_OFFICE}{kind}-value"].removesuffix("T00:00:00")
    paragraphs = cell.findall(f"{_TEXT}p")
    if kind is None and not paragraphs and cell.get(f"{_TABLE}formula"):
        return UNCALCULATED
    for space in (each for each in cell.iter() if each.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")):
        space.text = " "
    return " ".join("".join(paragraph.itertext()) for paragraph in paragraphs).strip()
