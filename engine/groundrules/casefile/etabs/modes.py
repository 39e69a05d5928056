"""The periods of a model's modes, and their shares of the mass."""

from groundrules.casefile.etabs.model import OTHER, Model, exact, largest, single
from groundrules.casefile.etabs.recognition import Kind
from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.selection import (
    one_row_each,
)
from groundrules.casefile.tables.sheet import Row
from groundrules.casefile.tables.table import Table

ORDINALS = ("first", "second", "third")
_LEAST_SHARE = 0.01  # of the mass: a mode with less is a local one


def period(model: Model) -> list[Table]:
    table = model.table(Kind.MODES)
    share, mode = model.column(table, f"U{model.direction}"), model.column(table, "Mode")
    row = max(table.rows, key=lambda row: table.number(row, share) or 0)
    if (table.number(row, share) or 0) < 0.1 * _whole_mass(table):
        raise model.reference.error(
            table.place, f"no mode has a tenth of the mass along {model.direction}.", "Export more modes."
        )
    model.reference.note(
        row.place, f"Mode {row[mode.index]} is taken, as it has the most mass along {model.direction}."
    )
    return [single(table, row, "main-period", model.column(table, "Period"))]


def nth_period(model: Model, number: int) -> list[Table]:
    table = model.table(Kind.MODES)
    own, period = model.column(table, f"U{model.direction}"), model.column(table, "Period")
    others = list(filter(None, map(table.column, (f"U{OTHER[model.direction]}", "UZ", "RZ"))))
    least = _LEAST_SHARE * _whole_mass(table)
    rows = [
        row
        for row in sorted(table.rows, key=lambda row: -(table.number(row, period) or 0))
        if (table.number(row, own) or 0) > max([least, *(table.number(row, each) or 0 for each in others)])
    ]
    if len(rows) < number:
        cause = f"has only {len(rows)} modes that move mostly along {model.direction}."
        raise model.reference.error(table.place, cause, "Export more modes.")
    row, mode = rows[number - 1], model.column(table, "Mode")
    ordinal = ORDINALS[number - 1]
    model.reference.note(
        row.place, f"Mode {row[mode.index]} is the {ordinal} that moves mostly along {model.direction}."
    )
    return [single(table, row, f"{ordinal}-period", period)]


def every_mode(model: Model) -> list[Table]:
    table = model.table(Kind.MODES)
    period, whole = model.column(table, "Period"), _whole_mass(table)
    shares = [model.column(table, heading) for heading in ("UX", "UY")]
    rows = [
        Row(
            row.place,
            [exact(table.number(row, period)), *(exact(table.number(row, each), 1 / whole) for each in shares)],
        )
        for row in one_row_each(table, model.column(table, "Mode"), model.reference).values()
    ]
    columns = [Column(0, "mode-period", period.unit), Column(1, "mode-mass-x"), Column(2, "mode-mass-y")]
    return [Table(table.place, columns, rows)]


def _whole_mass(modes: Table) -> float:
    """ETABS 9 gives the shares in per cent."""
    shares = [column for column in modes.columns if column.is_called("UX", "UY")]
    return 100 if any(largest(modes, modes.rows, column) > 1.5 for column in shares) else 1
