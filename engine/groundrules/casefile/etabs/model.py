"""Finding the tables, columns and rows of an export that one reference asks for."""

from groundrules.casefile.etabs.recognition import Export, Kind
from groundrules.casefile.levels import is_base, rises
from groundrules.casefile.tables.headings import Column, entry_key
from groundrules.casefile.tables.ledger import UNEXPLAINED
from groundrules.casefile.tables.reference import Reference
from groundrules.casefile.tables.selection import (
    LOAD_CASE,
    entered,
    one_row_each,
    selected,
    values_in,
)
from groundrules.casefile.tables.sheet import Exact, Row
from groundrules.casefile.tables.table import Table
from groundrules.errors import listing, quoted

STOREY = ("Story", "Name")
STEP = ("Step Number", "Step Num", "Step")
OTHER = {"X": "Y", "Y": "X"}
_NOT_NEEDED = {
    Kind.FORCES: "not the foot of the lowest storey",
    Kind.MODES: "another mode",
    Kind.POINT_MASSES: "one point, and not a whole storey",
    Kind.JOINTS: "not the top storey",
    Kind.DISPLACEMENTS: "not the top storey",
}


class Model:
    """What one reference takes from an export."""

    def __init__(self, export: Export, reference: Reference, direction: str = "", is_partner: bool = False) -> None:
        """A partner, such as the base shear of some deflections, is read without being asked for."""
        self.is_partner = is_partner
        self.export = export
        self.reference = reference
        self.direction = direction
        self.consulted: list[Table] = []

    def table(self, *kinds: Kind) -> Table:
        kind = next((kind for kind in kinds if kind in self.export), None)
        if kind is None and (empty := next((kind for kind in kinds if kind in self.export.empty), None)):
            cause = f"the table {quoted(empty.title)} has headings, but no rows."
            raise self.reference.error(self.export.empty[empty], cause, "Run the analysis, and export it again.")
        if kind is None:
            titles = listing((quoted(kind.title) for kind in kinds), "or")
            hint = 'Export it too. If it is in another file, list both under "file".'
            raise self.reference.error(self.export.place, f"has no table {titles}.", hint)
        others = _NOT_NEEDED.get(kind, UNEXPLAINED)
        self.consulted.append(entered(self.export.table(kind), self.reference, kind.title, others))
        return selected(self.consulted[-1], self.reference)

    def column(self, table: Table, *names: str) -> Column:
        column = table.column(*names)
        if column is None:
            cause = f"has no column {quoted(names[0])}. Its headings are {table.headings()}."
            raise self.reference.error(
                table.place, cause, 'To read it as a plain table, add "columns" beside the file.'
            )
        return column

    def along(self, table: Table, rows: list[Row], pattern: str) -> Column:
        """The column for this direction, once it is clear that the load acts along it."""
        own, other = (self.column(table, pattern.format(axis)) for axis in (self.direction, OTHER[self.direction]))
        sizes = [largest(table, rows, column) for column in (own, other)]
        if not sizes[0] or sizes[0] < sizes[1] / 2:
            reached = f"{quoted(own.heading)} reaches {sizes[0]:g}, and {quoted(other.heading)} {sizes[1]:g}"
            cause = f"this load case does not act along {self.direction}: {reached}."
            raise self.reference.error(rows[0].place if rows else table.place, cause, 'Name another "load_case".')
        return own

    def refuse_vertical(self, table: Table, rows: list[Row], shear: Column) -> None:
        axial = table.column("P")
        if axial and largest(table, rows, shear) < largest(table, rows, axial) / 10_000:
            raise self.reference.error(rows[0].place, "this load case is vertical.", 'Name another "load_case".')

    def by_storey(self, table: Table, read: Column) -> list[Row]:
        rows = one_row_each(table, self.column(table, *STOREY), self.reference, [read])
        return self.above_base(table, list(rows.values()))

    def above_base(self, table: Table, rows: list[Row]) -> list[Row]:
        names = self.column(table, *STOREY)
        base = self.renamed_base(table)
        kept = [row for row in rows if (name := row[names.index]) and name != base and not is_base(name)]
        self.reference.ledger.leave((row for row in rows if not row[names.index]), "it names no storey")
        self.reference.ledger.leave(
            (row for row in rows if is_base(row[names.index]) or row[names.index] == base), "the base"
        )
        return kept

    def renamed_base(self, table: Table) -> str | None:
        """The base may have any name. It comes last, and the definitions leave it out or give it no height."""
        storeys = next(self.export.tables(Kind.STOREYS), None)
        names = values_in(table.rows, self.column(table, *STOREY))
        if storeys is None or len(names) < 2:
            return None
        label, height = self.column(storeys, *STOREY), self.column(storeys, "Height")
        defined = {entry_key(row[label.index]) for row in storeys.rows if storeys.number(row, height)}
        others = [name for name in names if entry_key(name) not in defined]
        lowest = names[0] if rises(names) else names[-1]
        return lowest if others == [lowest] else None

    def plain(self, table: Table, rows: list[Row], heading: str, column: Column, sign: float = 1) -> Table:
        names = self.column(table, *STOREY)
        cells = [Row(row.place, [row[names.index], exact(table.number(row, column), sign)]) for row in rows]
        return Table(table.place, [Column(0, "Storey"), Column(1, heading, column.unit or column.stated_unit)], cells)

    def note_source(self, table: Table, rows: list[Row], column: Column, more: str = "") -> None:
        case, step = table.column(*LOAD_CASE), table.column(*STEP)
        under = f" under load case {quoted(rows[0][case.index])}" if case and rows else ""
        chosen = step and rows and any(map(step.is_called, self.reference.options.form("where").names()))
        under += f", step {rows[0][step.index]}" if step and chosen else ""
        self.reference.note(table.place, f"From column {quoted(column.heading)}{under}.{more}")


def single(table: Table, row: Row, heading: str, column: Column) -> Table:
    value = table.number(row, column)
    return Table(table.place, [Column(0, heading, column.unit)], [Row(row.place, [exact(value and abs(value))])])


def largest(table: Table, rows: list[Row], column: Column) -> float:
    return max((abs(table.number(row, column) or 0) for row in rows), default=0)


def sign_of(values: list[float]) -> float:
    return -1 if max(values, key=abs, default=0) < 0 else 1


def exact(value: float | None, sign: float = 1) -> str:
    return "" if value is None else Exact(f"{sign * value + 0:.12g}")
