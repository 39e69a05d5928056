"""A capacity curve, from its own table or from the steps of a pushover case."""

from groundrules.casefile.etabs.model import STEP, Model, exact, sign_of
from groundrules.casefile.etabs.recognition import Kind
from groundrules.casefile.etabs.static_case import base_shear_rows, rows_at_end
from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.selection import (
    LOAD_CASE,
    one_row_each,
    suffix_of,
)
from groundrules.casefile.tables.sheet import Row
from groundrules.casefile.tables.table import Table


def pushover(model: Model) -> list[Table]:
    has_curve = Kind.PUSHOVER in model.export
    if has_curve and (
        "load_case" not in model.reference.options
        or model.export.table(Kind.PUSHOVER).column(*LOAD_CASE)
        or Kind.FORCES not in model.export
    ):
        moves = forces = model.table(Kind.PUSHOVER)
        move, force = (
            model.column(moves, "Monitored Displ", "Monitored Displacement"),
            model.column(forces, "Base Force"),
        )
        pairs = [(row, row) for row in moves.rows]
    else:
        moves = model.table(Kind.DISPLACEMENTS, Kind.JOINTS, Kind.PUSHOVER)
        top = rows_at_end(model, moves, lowest=False)
        move = model.along(moves, top, "U{}")
        forces, bottom, force = base_shear_rows(model)
        steps = [_by_step(model, moves.with_rows(top)), _by_step(model, forces.with_rows(bottom))]
        if steps[0].keys() != steps[1].keys():
            raise model.reference.error(forces.place, "its steps are not those of the displacements.")
        pairs = [(steps[0][step], steps[1][step]) for step in sorted(steps[0])]
    shifts = [moves.number(row, move) or 0 for row, _ in pairs]
    loads = [forces.number(row, force) or 0 for _, row in pairs]
    if abs(loads[0]) > max(map(abs, loads)) / 1000:
        raise model.reference.error(
            pairs[0][1].place, "the first step already carries a base shear.", "Export a pushover case from step 0."
        )
    start, shifts, loads[0] = shifts[0], [shift - shifts[0] for shift in shifts], 0
    remark = f" Displacements count from the first step's {start:g} {move.unit}." if start else ""
    model.note_source(moves, [pairs[0][0]], move, remark)
    signs = sign_of(shifts), sign_of(loads)
    rows = [
        Row(moved.place, [exact(shift, signs[0]), exact(load, signs[1])], {1: loaded.place})
        for (moved, loaded), shift, load in zip(pairs, shifts, loads, strict=True)
    ]
    return [
        Table(
            moves.place, [Column(0, "pushover-displacement", move.unit), Column(1, "pushover-force", force.unit)], rows
        )
    ]


def _by_step(model: Model, table: Table) -> dict[float, Row]:
    case = table.column(*LOAD_CASE)
    column = table.column(*STEP) or case or model.column(table, *STEP)
    steps: dict[float | None, Row] = {}
    for name, row in one_row_each(table, column, model.reference).items():
        suffix = suffix_of(name)[1]
        steps[table.number(row, column) if column is not case else float(suffix) if suffix.isdecimal() else None] = row
    if None in steps or len(steps) < 2:
        hint = "Name a pushover case, exported step by step."
        raise model.reference.error(table.place, "this load case has no numbered steps.", hint)
    return {step or 0: row for step, row in steps.items()}
