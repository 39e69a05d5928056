"""Keeping the rows that a reference asks for."""

import re
from collections.abc import Iterable

from groundrules.casefile.tables.headings import Column, entry_key
from groundrules.casefile.tables.ledger import UNEXPLAINED
from groundrules.casefile.tables.reference import Reference, row_option
from groundrules.casefile.tables.sheet import Row
from groundrules.casefile.tables.table import Table
from groundrules.errors import InputError, Option, Problem, Question, listing, quoted, suggestion

LOAD_CASE = ("Output Case", "Load Case", "Load Case/Combo", "Load Combination", "Combo", "Case", "Case Name")
_SUFFIXED = re.compile(r"(.+) (max|min|\d+)", re.IGNORECASE)
_DYNAMIC = re.compile("spec|hist|mod|buckl", re.IGNORECASE)


def entered(table: Table, reference: Reference, title: str = "", others: str = UNEXPLAINED) -> Table:
    """Opens the account of a table's rows."""
    reference.ledger.open(table.place, [*table.above, *table.rows, *table.left_out], title, others)
    reference.ledger.leave(table.above, "above the headings")
    for row in table.left_out:
        leave_as_total(row, reference)
    return table


def leave_as_total(row: Row, reference: Reference) -> None:
    reference.ledger.leave([row], f"a total or a note: {quoted(' '.join(filter(None, row.cells)))}")


def suffix_of(load_case: str) -> tuple[str, str]:
    """Up to version 17, ETABS adds the step, or Max or Min, to the name of the load case."""
    match = _SUFFIXED.fullmatch(load_case)
    return (match[1], match[2]) if match else (load_case, "")


def doubt_envelope(table: Table, row: Row, reference: Reference) -> None:
    """The peaks of a dynamic analysis, or of a combination, do not occur together under any one load."""
    case, kind, step = (
        row[c.index] if (c := table.column(*n)) else "" for n in (LOAD_CASE, ["Case Type"], ["Step Type"])
    )
    extreme = next((word for word in (step, suffix_of(case)[1]) if word.casefold() in ("max", "min")), "")
    if _DYNAMIC.search(kind):
        cause = f"this load case is of type {kind}"
    elif extreme and kind.casefold() != "linstatic":
        cause = f"{quoted(case)} holds the {extreme} values of a response spectrum or an envelope"
    else:
        return
    cause += ", so no one static load gives these values."
    reference.warn(row.place, cause, "Name a static load case.", doubt="load_case_not_static")


def values_in(rows: Iterable[Row], column: Column) -> list[str]:
    return list(dict.fromkeys(row[column.index] for row in rows))


def rows_with(table: Table, column: Column, values: Iterable[str], reference: Reference) -> Table:
    present = values_in(table.rows, column)
    kept: set[str] = set()
    for value in values:
        found = [value] if value in present else [each for each in present if entry_key(each) == entry_key(value)]
        if not found and column.is_called(*LOAD_CASE):
            found = [each for each in present if entry_key(suffix_of(each)[0]) == entry_key(value)]
        if not found:
            cause = f"has no row whose {quoted(column.heading)} is {quoted(value)}."
            is_case = column.is_called(*LOAD_CASE) and "load_case" in reference.options
            question = Question((_load_case_option(present),)) if is_case else None
            hint = suggestion(value, filter(None, present))
            raise InputError(Problem(table.place, reference.path, cause, hint, question=question))
        kept.update(found)
    reason = "another load case" if column.is_called(*LOAD_CASE) else f"another {quoted(column.heading)}"
    reference.ledger.leave((row for row in table.rows if row[column.index] not in kept), reason)
    return table.with_rows([row for row in table.rows if row[column.index] in kept])


def selected(table: Table, reference: Reference) -> Table:
    """An option that names a column which this table lacks is left for `require_selectors` to judge."""
    if column := table.column(*LOAD_CASE):
        if "load_case" in reference.options:
            table = rows_with(table, column, reference.options.texts("load_case"), reference)
        elif not any(column.is_called(name) for name in reference.options.form("where").names()):
            cases = [case for case in values_in(table.rows, column) if case]
            if len(cases) > 1:
                cause = f"has more than one load case: {_some(cases)}."
                raise reference.asking(table.place, cause, _load_case_option(cases))
    where = reference.options.form("where")
    for heading in where.names():
        if column := table.column(heading):
            table = rows_with(table, column, where.texts(heading), reference)
    return table


def require_selectors(tables: list[Table], reference: Reference) -> None:
    wanted = {heading: (heading,) for heading in reference.options.form("where").names()}
    for heading, names in (wanted | ({"Load case": LOAD_CASE} if "load_case" in reference.options else {})).items():
        if not any(table.column(*names) for table in tables):
            known = (column.heading for table in tables for column in table.columns if column.heading)
            cause = f"has no column {quoted(heading)} to choose rows by."
            raise reference.error(tables[0].place, cause, suggestion(heading, known))


def refuse_rivals(table: Table, rows: list[Row], what: str, reference: Reference, read: Iterable[Column] = ()) -> None:
    """Rows that compete for one value are never summed, and never is the first taken."""
    if len(rows) < 2:
        return
    cause = f"gives {what} more than once, on rows {listing(str(row.place.line) for row in rows[:6])}."
    read = list(read)
    for column in table.columns:
        values = values_in(rows, column)
        if column not in read and column.heading and not column.unit and len(values) > 1:
            option = row_option(column.heading, values)
            raise reference.asking(rows[1].place, f"{cause} {quoted(column.heading)} is {_some(values)}.", option)
    raise reference.error(rows[1].place, cause, "Keep one.")


def one_row_each(table: Table, label: Column, reference: Reference, read: Iterable[Column] = ()) -> dict[str, Row]:
    groups: dict[str, list[Row]] = {}
    for row in table.rows:
        groups.setdefault(row[label.index], []).append(row)
    for name, rows in groups.items():
        if name:
            refuse_rivals(table, rows, quoted(name), reference, read)
    return {name: rows[0] for name, rows in groups.items()}


def _load_case_option(cases: list[str]) -> Option:
    return Option(("load_case",), "The load case", tuple(filter(None, cases)), "NAME")


def _some(values: list[str]) -> str:
    return listing([*map(quoted, values[:10]), *(["others"] if len(values) > 10 else [])])
