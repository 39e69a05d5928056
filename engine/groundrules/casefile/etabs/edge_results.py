"""The greatest drifts and displacements in the plan of each storey, and the storey shears that go with them."""

from groundrules.casefile.etabs.model import STOREY, Model, exact
from groundrules.casefile.etabs.recognition import Kind
from groundrules.casefile.tables.headings import Column, entry_key
from groundrules.casefile.tables.selection import LOAD_CASE, suffix_of, values_in
from groundrules.casefile.tables.sheet import Row
from groundrules.casefile.tables.table import Table
from groundrules.errors import listing, quoted

KINDS = (Kind.DRIFTS, Kind.EDGE_DRIFTS, Kind.EDGE_DISPLACEMENTS)
QUANTITIES = ("edge-drift-ratio", "edge-drift", "edge-displacement")
_HEADINGS = ("Drift", "Max Drift", "Maximum")
_ANALYSES = {"linstatic": "linear-static", "linrespspec": "response-spectrum", "combination": "", "": ""}


def by_storey(model: Model) -> list[Table]:
    """Steps, extremes and load cases are enveloped: the greatest movement, under the least of the cases' shears."""
    kinds = [kind for kind in KINDS if kind in model.export] or [Kind.DRIFTS]
    if Kind.DRIFTS in kinds and Kind.EDGE_DRIFTS in kinds:
        kinds.remove(Kind.EDGE_DRIFTS)
    tables = {kind: model.table(kind) for kind in kinds}
    forces = model.table(Kind.FORCES)
    for table in (forces, *tables.values()):
        _analysis_of(model, table)
        _refuse_other_cases(model, table, forces)
    shears = _shears(model, forces)
    return [*(_greatest(model, table, KINDS.index(kind)) for kind, table in tables.items()), shears]


def analysis(model: Model) -> list[Table]:
    """No row where the export does not say, as for a combination."""
    table = model.table(*KINDS)
    found = _analysis_of(model, table)
    return [Table(table.place, [Column(0, "kind-of-analysis")], [Row(table.rows[0].place, [found])])]


def _analysis_of(model: Model, table: Table) -> str:
    column = table.column("Case Type")
    types = values_in(table.rows, column) if column else [""]
    if unknown := [each for each in types if each.casefold() not in _ANALYSES]:
        cause = f"this load case is of type {quoted(unknown[0])}, so its drifts are not in proportion to its load."
        raise model.reference.error(table.rows[0].place, cause, "Name a linear static or a response spectrum case.")
    if len(types) > 1:
        cause = f"these load cases are of different types: {listing(map(quoted, types))}."
        raise model.reference.error(table.place, cause, "Name cases of one type.")
    return _ANALYSES[types[0].casefold()]


def _cases(model: Model, table: Table) -> dict[str, list[Row]]:
    """Up to version 17, the steps and the extremes of one load case have names of their own."""
    column = model.column(table, *LOAD_CASE)
    has_steps = table.column("Case Type", "Step Type") is not None
    cases: dict[str, list[Row]] = {}
    for row in table.rows:
        name, (stem, suffix) = row[column.index], suffix_of(row[column.index])
        cases.setdefault(name if has_steps or (suffix.isdecimal() and _is_named(model, name)) else stem, []).append(row)
    return cases


def _is_named(model: Model, name: str) -> bool:
    return entry_key(name) in map(entry_key, model.reference.options.texts("load_case"))


def _refuse_other_cases(model: Model, table: Table, forces: Table) -> None:
    own, other = (sorted(_cases(model, each)) for each in (table, forces))
    if own != other:
        cause = f"the forces are of {listing(map(quoted, other))}, but this table of {listing(map(quoted, own))}."
        raise model.reference.error(table.place, cause, "Export every table for the same load case.")


def _greatest(model: Model, table: Table, number: int) -> Table:
    along = model.column(table, "Direction", "Item")
    rows = [row for row in table.rows if row[along.index].upper().split()[-1:] == [model.direction]]
    if not rows:
        cause = f"this load case has no row along {model.direction}."
        raise model.reference.error(table.place, cause, 'Name another "load_case".')
    kept = {row.place for row in rows}
    model.reference.ledger.leave((row for row in table.rows if row.place not in kept), "the other direction")
    # "Drift/", beside "Drift", holds the same as a fraction.
    column = next((each for each in table.columns if each.heading == _HEADINGS[number]), None)
    column = column or model.column(table, _HEADINGS[number])
    peaks = _peaks(model, table, rows, column)
    _require_every_storey(model, table, rows, peaks)
    _note(model, table, column, "the greatest for each storey")
    return _plain(model, table, peaks, QUANTITIES[number], column)


def _require_every_storey(model: Model, table: Table, rows: list[Row], peaks: dict[str, Row]) -> None:
    """Of each load case, or the envelope would pass over the case that governs a storey."""
    names = model.column(table, *STOREY)
    found = _cases(model, table.with_rows(rows))
    for case in _cases(model, table):
        if lacking := [name for name in peaks if name not in values_in(found.get(case, []), names)]:
            cause = f"has no row along {model.direction} for {quoted(lacking[0])} under {quoted(case)}."
            raise model.reference.error(table.place, cause, "Export every storey.")


def _shears(model: Model, table: Table) -> Table:
    location, least = model.column(table, "Location"), dict[str, Row]()
    feet = [row for row in table.rows if row[location.index].casefold() == "bottom"] or table.rows
    model.reference.ledger.leave(
        (row for row in table.rows if row[location.index].casefold() == "top"), "the top of a storey"
    )
    column = model.column(table, f"V{model.direction}")
    for rows in _cases(model, table.with_rows(feet)).values():
        model.along(table, rows, "V{}")
        model.refuse_vertical(table, rows, column)
        for name, row in _peaks(model, table, rows, column).items():
            least[name] = min(least.get(name, row), row, key=lambda each: _size(model, table, each, column))
    _note(model, table, column, "at the foot of each storey")
    return _plain(model, table, least, "storey-shear", column)


def _peaks(model: Model, table: Table, rows: list[Row], column: Column) -> dict[str, Row]:
    names, peaks = model.column(table, *STOREY), dict[str, Row]()
    rows = model.above_base(table, rows)
    model.reference.ledger.leave(rows, "another row governs this storey")
    for row in rows:
        name = row[names.index]
        peaks[name] = max(peaks.get(name, row), row, key=lambda each: _size(model, table, each, column))
    return peaks


def _size(model: Model, table: Table, row: Row, column: Column) -> float:
    number = table.number(row, column)
    if number is None:
        raise model.reference.error(row.place, f"has no value under {quoted(column.heading)}.")
    return abs(number)


def _plain(model: Model, table: Table, rows: dict[str, Row], quantity: str, column: Column) -> Table:
    cells = [Row(row.place, [name, exact(_size(model, table, row, column))]) for name, row in rows.items()]
    return Table(table.place, [Column(0, "Storey"), Column(1, quantity, column.unit or column.stated_unit)], cells)


def _note(model: Model, table: Table, column: Column, which: str) -> None:
    cases = listing(map(quoted, _cases(model, table)))
    model.reference.note(table.place, f"From column {quoted(column.heading)} under load case {cases}, {which}.")
