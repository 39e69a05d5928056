"""A table with a row for each building or site, from a file or from columns in Python."""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from groundrules.casefile.case import Case
from groundrules.casefile.importing.opening import read_table
from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.sheet import Row
from groundrules.casefile.tables.table import Table
from groundrules.errors import Problems, Unreadable, refusal
from groundrules.features.sweep.entries import Cell, Texts
from groundrules.features.sweep.given import entries_from_python
from groundrules.features.sweep.plan import NAME, ROWS, Varied
from groundrules.features.sweep.targets import ENTRY_MARK, Target, find_target
from groundrules.files import Folder

_IGNORED = "#"


def table_from_file(case: Case, file: str, sheet: str = "") -> list[Varied]:
    def recognises(column: Column) -> bool:
        return _name_of(column) == NAME or _target_of(case, column) is not None

    table = read_table(Folder(Path.cwd()), file, recognises, sheet)
    # What looks like a total may be a site called Mean Street, and no row is to be lost.
    doubtful = [row for row in table.left_out if sum(map(bool, row.cells)) > 1 and not row[0].startswith(_IGNORED)]
    rows = sorted([*table.rows, *doubtful], key=lambda row: row.place.line or 0)
    if not rows:
        raise refusal(table.place, "", "has headings, but no rows.")
    columns = []
    for column in table.columns:
        if not column.heading.startswith(_IGNORED) and (column.heading or any(row[column.index] for row in rows)):
            target = _target_of(case, column)
            cells = _cells(table, rows, column, target is not None and target.rule.type == "number")
            columns.append(Varied(_name_of(column), ROWS, Texts(cells), table.place))
    return columns


def table_from_columns(columns: Mapping[str, Any]) -> list[Varied]:
    """From a dictionary of columns, or a DataFrame. A heading may end with its unit in brackets."""
    problems, found = Problems(), []
    for heading, values in columns.items():
        column = Column(0, str(heading))
        if not column.heading.startswith(_IGNORED):
            with problems.gathering(None, column.heading):
                values = list(map(str, values)) if _name_of(column) == NAME else values
                found.append(Varied(_name_of(column), ROWS, entries_from_python(values, column.unit)))
    problems.raise_any()
    return found


def _name_of(column: Column) -> str:
    """A heading such as "Site class" stands for site_class."""
    stem, mark, labels = column.name.partition(ENTRY_MARK)
    words = re.sub(r"[\s-]+", "_", stem.strip())
    return (words if "." in words else words.lower()) + mark + labels or f"column {column.index + 1}"


def _target_of(case: Case, column: Column) -> Target | None:
    for rulebook, _ in case.bindings:
        with suppress(Unreadable):
            if target := find_target(_name_of(column), rulebook):
                return target
    return None


def _cells(table: Table, rows: list[Row], column: Column, numeric: bool) -> list[Cell]:
    read: dict[str, Cell] = {}
    for row in rows:
        if (raw := row[column.index]) not in read:
            try:
                read[raw] = (table.text(row, column) if numeric else raw) or None
            except Unreadable as error:
                read[raw] = error
    return [read[row[column.index]] for row in rows]
