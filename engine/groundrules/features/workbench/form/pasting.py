"""A block of cells pasted from a spreadsheet."""

import csv
import io
import re

from groundrules.casefile.levels import rises
from groundrules.errors import quoted, refusal
from groundrules.features.workbench.form.data import name_key
from groundrules.features.workbench.form.edits import Editor
from groundrules.features.workbench.form.schema import Address
from groundrules.typeset.wording import counted

MOST_CELLS = 20_000

_STARTS_AS_A_NUMBER = re.compile(r"[-+−]?[.,]?\d")


def cells_of(text: str) -> list[list[str]]:
    try:
        rows = [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text, newline=""), delimiter="\t")]
    except csv.Error as error:
        raise refusal(None, "", f"What was pasted is not a table: {error}.") from None
    while rows and not any(rows[-1]):
        rows.pop()
    if sum(map(len, rows)) > MOST_CELLS:
        raise refusal(None, "", f"More than {MOST_CELLS:,} cells were pasted.", "Use the file itself instead.")
    return rows


def has_headings(rows: list[list[str]]) -> bool:
    """Whether the first row has no number, though a later one has."""
    numbered = [any(_STARTS_AS_A_NUMBER.match(cell) for cell in row) for row in rows]
    return not numbered[0] and any(rows[0]) and any(numbered) if rows else False


def fill(editor: Editor, first_cells: list[Address], rows: list[list[str]]) -> str:
    """Down from the first cell of each column, as a spreadsheet would. Returns what to tell the user."""
    width = max(map(len, rows), default=0)
    if width > len(first_cells):
        cause = f"The pasted block has {width} columns, but there is room for {len(first_cells)} from this cell."
        raise refusal(None, "", cause, "Copy it with its headings, or paste it further to the left.")
    depth = max(number for number, step in enumerate(first_cells[0]) if isinstance(step, int))
    address, first_row = first_cells[0][:depth], int(first_cells[0][depth])
    shape, remark = editor.case.schema.at(address), ""
    if shape is None or shape.axis is None:
        raise refusal(None, "", "This table is no longer in the case, so nothing was pasted.")
    if not shape.sets_axis and first_row + len(rows) > (room := len(editor.case.row_names(shape))):
        noun = shape.axis.title.lower()
        raise refusal(None, "", f"{counted(len(rows), 'row')} were pasted, but the case has {counted(room, noun)}.")
    keys = [cell[depth + 1 :] for cell in first_cells[:width]]
    if shape.axis.last_first and (name_key(shape),) in keys:
        column = keys.index((name_key(shape),))  # type: ignore[arg-type]
        if rises([row[column] for row in rows if column < len(row)]) is False:
            rows = rows[::-1]
            remark = f" They ran from the top down, so they were turned to start with {quoted(rows[0][column])}."
    for number, row in enumerate(rows, first_row):
        for cell, text in zip(first_cells, row, strict=False):
            editor.type_in((*cell[:depth], number, *cell[depth + 1 :]), text)
    return f"Pasted {counted(len(rows), 'row')}.{remark}"
