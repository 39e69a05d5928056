"""A table that has a column for each entry, turned so that it has a row for each."""

from dataclasses import replace

from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.sheet import HEADINGS_WITHIN, Row, Sheet
from groundrules.casefile.tables.table import Recogniser, heading_row


def upright(sheet: Sheet, recognises: Recogniser, corner: str) -> Sheet:
    """`corner` heads the row of names, if that has no heading of its own."""
    rows = [row for row in sheet.head if sum(map(bool, row.cells)) > 1]
    if not rows or len(sheet.head) == HEADINGS_WITHIN:
        return sheet
    first = min(next(n for n, cell in enumerate(row.cells) if cell) for row in rows)
    headings = [row[first] for row in rows]
    if "" in headings:
        headings[headings.index("")] = corner
    known = {heading for heading in headings if heading and recognises(Column(0, heading))}
    # Two names for the entries, such as Storey and Level, do not make a table.
    if len(known) <= max(1, heading_row(sheet, recognises)[1]):
        return sheet
    start = next(n for n, heading in enumerate(headings) if heading in known)
    rows, headings = rows[start:], headings[start:]
    turned = [Row(replace(rows[0].place, column=first + 1), headings)]
    for index in range(first + 1, max(len(row.cells) for row in rows)):
        cells = [row[index] for row in rows]
        places = {n: replace(row.place, column=index + 1) for n, row in enumerate(rows)}
        turned += [Row(places[0], cells, places)] if any(cells) else []
    return Sheet(sheet.place, lambda: iter(turned), sheet.delimiter, is_hidden=sheet.is_hidden)
