"""The deflections, stiffnesses and base shear of one static load case."""

from dataclasses import replace

from groundrules.casefile.etabs.model import STOREY, Model, largest, sign_of, single
from groundrules.casefile.etabs.recognition import Kind
from groundrules.casefile.levels import is_base, rank_of, rises
from groundrules.casefile.tables.headings import Column, entry_key
from groundrules.casefile.tables.selection import (
    LOAD_CASE,
    doubt_envelope,
    refuse_rivals,
    selected,
    values_in,
)
from groundrules.casefile.tables.sheet import Row
from groundrules.casefile.tables.table import Table
from groundrules.core.units import parse_unit
from groundrules.errors import quoted

_TWIST = "RZ"
_FARTHEST_EDGE = 100  # m
_NEGLIGIBLE = 0.01  # of the greatest displacement


def deflections(model: Model) -> list[Table]:
    table = model.table(Kind.DISPLACEMENTS)
    column = model.along(table, table.rows, "U{}")
    rows = model.by_storey(table, column)
    sign = sign_of([table.number(row, column) or 0 for row in rows])
    model.note_source(table, rows, column, " The signs are reversed." if sign < 0 else "")
    doubt_envelope(table, table.rows[0], model.reference)
    plain = model.plain(table, rows, "centre-displacement", column, sign)
    # An empty column, whose heading calls in the pack that reads the rotations.
    turns = [Column(len(plain.columns), _TWIST)] if _twist(table, column) else []
    return [replace(plain, columns=[*plain.columns, *turns])]


def rotations(model: Model) -> list[Table]:
    table = model.table(Kind.DISPLACEMENTS)
    column = _twist(table, model.along(table, table.rows, "U{}"))
    if column is None:
        return [Table(table.place, [Column(0, "Storey")], [])]
    rows = model.by_storey(table, column)
    model.note_source(table, rows, column)
    return [model.plain(table, rows, "floor-rotation", column)]


def _twist(table: Table, along: Column) -> Column | None:
    """The column of rotations, unless they are too small to move the edge of any floor."""
    column = table.column(_TWIST)
    if column is None:
        return None
    metres = parse_unit(along.unit or "mm").factor
    moved = largest(table, table.rows, column) * _FARTHEST_EDGE
    return column if moved > _NEGLIGIBLE * largest(table, table.rows, along) * metres else None


def place_in_plan(model: Model) -> list[Table]:
    place = model.export.table(Kind.DISPLACEMENTS).place
    return [Table(place, [Column(0, "place-of-displacements")], [Row(place, ["centre-of-mass"])])]


def stiffnesses(model: Model) -> list[Table]:
    table = model.table(Kind.STIFFNESSES)
    if table.column("Shear X"):
        model.along(table, table.rows, "Shear {}")
    column = model.column(table, f"Stiff {model.direction}", f"Stiffness {model.direction}")
    rows = model.by_storey(table, column)
    model.note_source(table, rows, column)
    return [model.plain(table, rows, "storey-stiffness", column)]


def base_shear(model: Model) -> list[Table]:
    table, rows, column = base_shear_rows(model)
    refuse_rivals(table, rows, "the base shear", model.reference)
    if not model.is_partner:
        doubt_envelope(table, rows[0], model.reference)
    storey = table.column(*STOREY)
    model.note_source(table, rows, column, f" It is the shear in {quoted(rows[0][storey.index])}." if storey else "")
    return [single(table, rows[0], "base-shear", column)]


def rows_at_end(model: Model, table: Table, lowest: bool) -> list[Row]:
    """The rows of the lowest storey, or of the highest."""
    column = model.column(table, *STOREY)
    source = next(model.export.tables(Kind.STOREYS, Kind.DISPLACEMENTS), table)
    label, base = model.column(source, *STOREY), model.renamed_base(source)
    names = [name for name in values_in(source.rows, label) if name and name != base and not is_base(name)]
    if lowest and Kind.STOREYS not in model.export and len(names) > 1 and _is_support(model, source, names[-1], table):
        names.pop()
    upward = _above_base_floor(model, names if rises(names) else names[::-1])
    name = upward[0 if lowest else -1] if upward else ""
    rows = [row for row in table.rows if row[column.index] == name]
    if not rows:
        raise model.reference.error(table.place, f"has no row for {quoted(name)}.", "Export every storey.")
    return rows


def _above_base_floor(model: Model, names: list[str]) -> list[str]:
    """From the lowest up. A shear below the case's own base would hold the forces of the basement too."""
    floor = model.reference.base_floor
    found = [
        number
        for number, name in enumerate(names)
        if floor
        and (entry_key(name) == entry_key(floor) or (rank_of(name) is not None and rank_of(name) == rank_of(floor)))
    ]
    return names[found[0] + 1 :] if found else names


def _is_support(model: Model, moves: Table, name: str, forces: Table) -> bool:
    """With no definitions to show it, the base is a level that never moves and has no forces."""
    rows = [row for row in moves.rows if row[model.column(moves, *STOREY).index] == name]
    columns = [column for column in moves.columns if column.is_called("UX", "UY")]
    is_still = bool(columns) and not any(largest(moves, rows, column) for column in columns)
    return is_still and name not in values_in(forces.rows, model.column(forces, *STOREY))


def base_shear_rows(model: Model) -> tuple[Table, list[Row], Column]:
    table = model.table(Kind.FORCES, Kind.REACTIONS)
    _refuse_other_case(model, table)
    if Kind.FORCES not in model.export:
        _refuse_reactions_of_basement(model, table)
        return table, table.rows, model.along(table, table.rows, "F{}")
    rows, location = rows_at_end(model, table, lowest=True), model.column(table, "Location")
    rows = [row for row in rows if row[location.index].casefold() == "bottom"] or rows
    shear = model.along(table, rows, "V{}")
    model.refuse_vertical(table, rows, shear)
    return table, rows, shear


def _refuse_reactions_of_basement(model: Model, reactions: Table) -> None:
    for table in model.export.tables(Kind.STOREYS, Kind.DISPLACEMENTS):
        names = [name for name in values_in(table.rows, model.column(table, *STOREY)) if not is_base(name)]
        if _above_base_floor(model, names) != names:
            cause = f"the reactions hold the forces of the floors up to {quoted(model.reference.base_floor)} too."
            raise model.reference.error(reactions.place, cause, f"Export {quoted(Kind.FORCES.title)}.")


def _refuse_other_case(model: Model, forces: Table) -> None:
    """Each table may hold one load case, and yet not the same one."""
    moves = next(model.export.tables(Kind.DISPLACEMENTS, Kind.JOINTS), None)
    own, other = forces.column(*LOAD_CASE), moves.column(*LOAD_CASE) if moves else None
    if moves and own and other and "load_case" not in model.reference.options:
        cases = values_in(forces.rows, own), values_in(selected(moves, model.reference).rows, other)
        if cases[0] != cases[1]:
            cause = f"the forces are of {quoted(cases[0][0])}, but the displacements of {quoted(cases[1][0])}."
            raise model.reference.error(forces.place, cause, "Export both for the same load case.")
