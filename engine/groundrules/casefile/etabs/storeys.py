"""The heights and masses of a model's storeys."""

from groundrules.casefile.etabs.model import STOREY, Model, exact, largest
from groundrules.casefile.etabs.recognition import Kind
from groundrules.casefile.levels import is_base
from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.selection import (
    values_in,
)
from groundrules.casefile.tables.sheet import Row
from groundrules.casefile.tables.table import Table
from groundrules.errors import quoted

MASS_TABLES = (Kind.MASSES, Kind.POINT_MASSES, Kind.CENTRES, Kind.DIAPHRAGM_MASSES)


def storeys(model: Model) -> list[Table]:
    has_masses = any(kind in model.export for kind in MASS_TABLES)
    options = model.reference.options
    is_partial = len(model.reference.files) > 1 or "sheet" in options or "height" in options
    if has_masses and is_partial and Kind.STOREYS not in model.export:
        return [_masses(model)]
    table = model.table(Kind.STOREYS)
    if (tower := table.column("Tower")) and len(values_in(model.consulted[-1].rows, tower)) > 1:
        raise model.reference.error(table.place, "the model has several towers.", "Give each a table of its own.")
    height = model.column(table, "Height")
    found = [model.plain(table, model.by_storey(table, height), "storey-height", height)]
    return [*found, _masses(model)] if has_masses else found


def _masses(model: Model) -> Table:
    table = model.table(*MASS_TABLES)
    mass = model.column(table, "Mass X", "UX")
    if Kind.MASSES not in model.export and Kind.POINT_MASSES in model.export:
        point = model.column(table, "Point")
        table = table.with_rows([row for row in table.rows if row[point.index].casefold() == "all"])
        if not table.rows:
            raise model.reference.error(table.place, 'has no rows whose "Point" is "All".', "Export the whole table.")
    elif Kind.MASSES not in model.export:
        return _summed(model, _doubting_base(model, table, mass), mass)
    return model.plain(table, model.by_storey(_doubting_base(model, table, mass), mass), "storey-mass", mass)


def _doubting_base(model: Model, table: Table, mass: Column) -> Table:
    """The base carries half a storey's columns and walls. A level with much more may be a storey."""
    base, names = model.renamed_base(table), model.column(table, *STOREY)
    rows = [row for row in table.rows if row[names.index] == base and not is_base(row[names.index])]
    if rows and largest(table, rows, mass) > largest(table, table.rows, mass) / 2:
        cause = f"{quoted(rows[0][names.index])} is left out as the base, but it has the mass of a storey."
        hint = f"If it is a storey, export {quoted(Kind.STOREYS.title)} again with every storey."
        model.reference.warn(rows[0].place, cause, hint, doubt="storey_taken_for_base")
    return table


def _summed(model: Model, table: Table, mass: Column) -> Table:
    rows = model.above_base(table, table.rows)
    plain = model.plain(table, rows, "storey-mass", mass)
    model.reference.ledger.use(rows)
    sums: dict[str, Row] = {}
    for row in plain.rows:
        first = sums.setdefault(row[0], row)
        if first is not row:
            first.cells[1] = exact(float(first[1] or 0) + float(row[1] or 0))
    cause = "the masses are those of the diaphragms, summed for each storey. Mass attached to none is missing."
    hint = f"Export {quoted(Kind.MASSES.title)} to have it all."
    model.reference.warn(table.place, cause, hint, doubt="diaphragm_masses_only")
    return plain.with_rows(list(sums.values()))
