"""A block of cells pasted from a spreadsheet."""

import csv
import io
import re

from groundrules.casefile.levels import rises
from groundrules.errors import Problem, quoted, refusal
from groundrules.features.workbench.drafts import Draft
from groundrules.features.workbench.form.data import name_key, spelled
from groundrules.features.workbench.form.edits import Editor
from groundrules.features.workbench.form.schema import Address
from groundrules.features.workbench.form.sources import read_sources
from groundrules.typeset.wording import counted, upper_first

MOST_CELLS = 20_000

_STARTS_AS_A_NUMBER = re.compile(r"[-+−]?[.,]?\d")


def paste(editor: Editor, draft: Draft, table: Address, cells: list[Address], text: str, is_first: bool) -> str:
    """`cells` run from the one that was pasted in to the end of its row. Returns what to tell the user."""
    rows, shape = _cells_of(text), editor.case.schema.at(table)
    has_columns = bool(shape and shape.sets_axis and shape.entry and shape.entry.keys)
    if not _has_headings(rows) or (has_columns and is_first and max(map(len, rows)) == 1):
        return _fill(editor, cells, rows)
    if has_columns and not is_first and editor.case.get(table):
        cause = "A block with headings replaces the whole table, so paste it in the first column."
        raise refusal(None, "", cause, "To fill only these columns, copy them without their headings.")
    return _read_by_headings(editor, draft, table, text.encode(errors="replace"))


def _read_by_headings(editor: Editor, draft: Draft, table: Address, content: bytes) -> str:
    """As if it were a file, since the reader of files knows the names of columns, their units and their order."""
    case, folder = editor.case, draft.folder()
    file = draft.workspace.unused(draft.path.parent, f"{draft.path.stem}-{table[-1]}.tsv")
    folder.contents[file.name] = content
    case.set(table, file.name)
    case.as_read, notes, warnings = read_sources(case.data, case.schema, folder)

    def about_it(problems: list[Problem]) -> list[str]:
        return [upper_first(each.cause) for each in problems if each.place and each.place.file == file.name]

    if spelled(table) in case.as_read and not about_it(warnings):
        editor.copy_in(table)
        return " ".join(["The table was read by its headings.", *about_it(notes)])
    draft.workspace.add(file.parent, file.name, content)
    return f"The pasted table was kept as {file.name}, because there is a question or a warning about it."


def _cells_of(text: str) -> list[list[str]]:
    try:
        rows = [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text, newline=""), delimiter="\t")]
    except csv.Error as error:
        raise refusal(None, "", f"What was pasted is not a table: {error}.") from None
    while rows and not any(rows[-1]):
        rows.pop()
    if sum(map(len, rows)) > MOST_CELLS:
        raise refusal(None, "", f"More than {MOST_CELLS:,} cells were pasted.", "Use the file itself instead.")
    return rows


def _has_headings(rows: list[list[str]]) -> bool:
    """Whether the first row has no number, though a later one has."""
    numbered = [any(_STARTS_AS_A_NUMBER.match(cell) for cell in row) for row in rows]
    return not numbered[0] and any(rows[0]) and any(numbered) if rows else False


def _fill(editor: Editor, first_cells: list[Address], rows: list[list[str]]) -> str:
    """Down from the first cell of each column, as a spreadsheet would."""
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
        column = keys.index((str(name_key(shape)),))
        if rises([row[column] for row in rows if column < len(row)]) is False:
            rows = rows[::-1]
            remark = f" They ran from the top down, so they were turned to start with {quoted(rows[0][column])}."
    for number, row in enumerate(rows, first_row):
        for cell, text in zip(first_cells, row, strict=False):
            editor.type_in((*cell[:depth], number, *cell[depth + 1 :]), text)
    return f"Pasted {counted(len(rows), 'row')}.{remark}"
