"""Tables exported from ETABS, recast as plain ones."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from groundrules.casefile.columns.expected import Shape
from groundrules.casefile.etabs.recognition import Export, Kind
from groundrules.casefile.levels import is_base, rises
from groundrules.casefile.tables.headings import Column, entry_key
from groundrules.casefile.tables.ledger import UNEXPLAINED
from groundrules.casefile.tables.reference import Reference
from groundrules.casefile.tables.selection import (
    LOAD_CASE,
    doubt_envelope,
    entered,
    one_row_each,
    refuse_rivals,
    require_selectors,
    selected,
    suffix_of,
    values_in,
)
from groundrules.casefile.tables.sheet import Exact, Row
from groundrules.casefile.tables.table import Table
from groundrules.errors import listing, quoted

STOREY = ("Story", "Name")
STEP = ("Step Number", "Step Num", "Step")
_ORDINALS = ("first", "second", "third")
_LEAST_SHARE = 0.01  # of the mass: a mode with less is a local one
_MASS_TABLES = (Kind.MASSES, Kind.POINT_MASSES, Kind.CENTRES, Kind.DIAPHRAGM_MASSES)
_NOT_NEEDED = {
    Kind.FORCES: "not the foot of the lowest storey",
    Kind.MODES: "another mode",
    Kind.POINT_MASSES: "one point, and not a whole storey",
    Kind.JOINTS: "not the top storey",
    Kind.DISPLACEMENTS: "not the top storey",
}
_OTHER = {"X": "Y", "Y": "X"}


class Model:
    """What one reference takes from an export."""

    def __init__(self, export: Export, reference: Reference, direction: str = "", is_partner: bool = False) -> None:
        """A partner, such as the base shear of some deflections, is read without being asked for."""
        self.is_partner = is_partner
        self.export = export
        self.reference = reference
        self.direction = direction
        self.consulted: list[Table] = []

    def _table(self, *kinds: Kind) -> Table:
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

    def _column(self, table: Table, *names: str) -> Column:
        column = table.column(*names)
        if column is None:
            cause = f"has no column {quoted(names[0])}. Its headings are {table.headings()}."
            raise self.reference.error(
                table.place, cause, 'To read it as a plain table, add "columns" beside the file.'
            )
        return column

    def _along(self, table: Table, rows: list[Row], pattern: str) -> Column:
        """The column for this direction, once it is clear that the load acts along it."""
        own, other = (self._column(table, pattern.format(axis)) for axis in (self.direction, _OTHER[self.direction]))
        sizes = [_largest(table, rows, column) for column in (own, other)]
        if not sizes[0] or sizes[0] < sizes[1] / 2:
            reached = f"{quoted(own.heading)} reaches {sizes[0]:g}, and {quoted(other.heading)} {sizes[1]:g}"
            cause = f"this load case does not act along {self.direction}: {reached}."
            raise self.reference.error(rows[0].place if rows else table.place, cause, 'Name another "load_case".')
        return own

    def _by_storey(self, table: Table, read: Column) -> list[Row]:
        rows = one_row_each(table, self._column(table, *STOREY), self.reference, [read])
        return self._above_base(table, list(rows.values()))

    def _above_base(self, table: Table, rows: list[Row]) -> list[Row]:
        names = self._column(table, *STOREY)
        base = self._renamed_base(table)
        kept = [row for row in rows if (name := row[names.index]) and name != base and not is_base(name)]
        self.reference.ledger.leave((row for row in rows if not row[names.index]), "it names no storey")
        self.reference.ledger.leave(
            (row for row in rows if is_base(row[names.index]) or row[names.index] == base), "the base"
        )
        return kept

    def _renamed_base(self, table: Table) -> str | None:
        """The base may have any name. It comes last, and the definitions leave it out or give it no height."""
        storeys = next(self.export.tables(Kind.STOREYS), None)
        names = values_in(table.rows, self._column(table, *STOREY))
        if storeys is None or len(names) < 2:
            return None
        label, height = self._column(storeys, *STOREY), self._column(storeys, "Height")
        defined = {entry_key(row[label.index]) for row in storeys.rows if storeys.number(row, height)}
        others = [name for name in names if entry_key(name) not in defined]
        lowest = names[0] if rises(names) else names[-1]
        return lowest if others == [lowest] else None

    def _plain(self, table: Table, rows: list[Row], heading: str, column: Column, sign: float = 1) -> Table:
        names = self._column(table, *STOREY)
        cells = [Row(row.place, [row[names.index], _exact(table.number(row, column), sign)]) for row in rows]
        return Table(table.place, [Column(0, "Storey"), Column(1, heading, column.unit or column.stated_unit)], cells)

    def storeys(self) -> list[Table]:
        has_masses = any(kind in self.export for kind in _MASS_TABLES)
        options = self.reference.options
        is_partial = len(self.reference.files) > 1 or "sheet" in options or "height" in options
        if has_masses and is_partial and Kind.STOREYS not in self.export:
            return [self._masses()]
        table = self._table(Kind.STOREYS)
        if (tower := table.column("Tower")) and len(values_in(self.consulted[-1].rows, tower)) > 1:
            raise self.reference.error(table.place, "the model has several towers.", "Give each a table of its own.")
        height = self._column(table, "Height")
        found = [self._plain(table, self._by_storey(table, height), "Height", height)]
        return [*found, self._masses()] if has_masses else found

    def _masses(self) -> Table:
        table = self._table(*_MASS_TABLES)
        mass = self._column(table, "Mass X", "UX")
        if Kind.MASSES not in self.export and Kind.POINT_MASSES in self.export:
            point = self._column(table, "Point")
            table = table.with_rows([row for row in table.rows if row[point.index].casefold() == "all"])
            if not table.rows:
                raise self.reference.error(
                    table.place, 'has no rows whose "Point" is "All".', "Export the whole table."
                )
        elif Kind.MASSES not in self.export:
            return self._summed(self._doubting_base(table, mass), mass)
        return self._plain(table, self._by_storey(self._doubting_base(table, mass), mass), "Mass", mass)

    def _doubting_base(self, table: Table, mass: Column) -> Table:
        """The base carries half a storey's columns and walls. A level with much more may be a storey."""
        base, names = self._renamed_base(table), self._column(table, *STOREY)
        rows = [row for row in table.rows if row[names.index] == base and not is_base(row[names.index])]
        if rows and _largest(table, rows, mass) > _largest(table, table.rows, mass) / 2:
            cause = f"{quoted(rows[0][names.index])} is left out as the base, but it has the mass of a storey."
            hint = f"If it is a storey, export {quoted(Kind.STOREYS.title)} again with every storey."
            self.reference.warn(rows[0].place, cause, hint, doubt="storey_taken_for_base")
        return table

    def _summed(self, table: Table, mass: Column) -> Table:
        rows = self._above_base(table, table.rows)
        plain = self._plain(table, rows, "Mass", mass)
        self.reference.ledger.use(rows)
        sums: dict[str, Row] = {}
        for row in plain.rows:
            first = sums.setdefault(row[0], row)
            if first is not row:
                first.cells[1] = _exact(float(first[1] or 0) + float(row[1] or 0))
        cause = "the masses are those of the diaphragms, summed for each storey. Mass attached to none is missing."
        hint = f"Export {quoted(Kind.MASSES.title)} to have it all."
        self.reference.warn(table.place, cause, hint, doubt="diaphragm_masses_only")
        return plain.with_rows(list(sums.values()))

    def deflections(self) -> list[Table]:
        table = self._table(Kind.DISPLACEMENTS)
        column = self._along(table, table.rows, "U{}")
        rows = self._by_storey(table, column)
        sign = _sign([table.number(row, column) or 0 for row in rows])
        self._note_source(table, rows, column, " The signs are reversed." if sign < 0 else "")
        doubt_envelope(table, table.rows[0], self.reference)
        return [self._plain(table, rows, "Deflection", column, sign)]

    def stiffnesses(self) -> list[Table]:
        table = self._table(Kind.STIFFNESSES)
        if table.column("Shear X"):
            self._along(table, table.rows, "Shear {}")
        column = self._column(table, f"Stiff {self.direction}", f"Stiffness {self.direction}")
        rows = self._by_storey(table, column)
        self._note_source(table, rows, column)
        return [self._plain(table, rows, "Storey stiffness", column)]

    def _at_end(self, table: Table, lowest: bool) -> list[Row]:
        """The rows of the lowest storey, or of the highest."""
        column = self._column(table, *STOREY)
        source = next(self.export.tables(Kind.STOREYS, Kind.DISPLACEMENTS), table)
        label, base = self._column(source, *STOREY), self._renamed_base(source)
        names = [name for name in values_in(source.rows, label) if name and name != base and not is_base(name)]
        if lowest and Kind.STOREYS not in self.export and len(names) > 1 and self._is_support(source, names[-1], table):
            names.pop()
        name = names[0 if bool(rises(names)) == lowest else -1] if names else ""
        rows = [row for row in table.rows if row[column.index] == name]
        if not rows:
            raise self.reference.error(table.place, f"has no row for {quoted(name)}.", "Export every storey.")
        return rows

    def _is_support(self, moves: Table, name: str, forces: Table) -> bool:
        """With no definitions to show it, the base is a level that never moves and has no forces."""
        rows = [row for row in moves.rows if row[self._column(moves, *STOREY).index] == name]
        columns = [column for column in moves.columns if column.is_called("UX", "UY")]
        is_still = bool(columns) and not any(_largest(moves, rows, column) for column in columns)
        return is_still and name not in values_in(forces.rows, self._column(forces, *STOREY))

    def _shears(self) -> tuple[Table, list[Row], Column]:
        table = self._table(Kind.FORCES, Kind.REACTIONS)
        self._refuse_other_case(table)
        if Kind.FORCES not in self.export:
            return table, table.rows, self._along(table, table.rows, "F{}")
        rows, location = self._at_end(table, lowest=True), self._column(table, "Location")
        rows = [row for row in rows if row[location.index].casefold() == "bottom"] or rows
        shear, axial = self._along(table, rows, "V{}"), table.column("P")
        if axial and _largest(table, rows, shear) < _largest(table, rows, axial) / 10_000:
            raise self.reference.error(rows[0].place, "this load case is vertical.", 'Name another "load_case".')
        return table, rows, shear

    def _refuse_other_case(self, forces: Table) -> None:
        """Each table may hold one load case, and yet not the same one."""
        moves = next(self.export.tables(Kind.DISPLACEMENTS, Kind.JOINTS), None)
        own, other = forces.column(*LOAD_CASE), moves.column(*LOAD_CASE) if moves else None
        if moves and own and other and "load_case" not in self.reference.options:
            cases = values_in(forces.rows, own), values_in(selected(moves, self.reference).rows, other)
            if cases[0] != cases[1]:
                cause = f"the forces are of {quoted(cases[0][0])}, but the displacements of {quoted(cases[1][0])}."
                raise self.reference.error(forces.place, cause, "Export both for the same load case.")

    def base_shear(self) -> list[Table]:
        table, rows, column = self._shears()
        refuse_rivals(table, rows, "the base shear", self.reference)
        if not self.is_partner:
            doubt_envelope(table, rows[0], self.reference)
        storey = table.column(*STOREY)
        self._note_source(
            table, rows, column, f" It is the shear in {quoted(rows[0][storey.index])}." if storey else ""
        )
        return [_single(table, rows[0], "Base shear", column)]

    def period(self) -> list[Table]:
        table = self._table(Kind.MODES)
        share, mode = self._column(table, f"U{self.direction}"), self._column(table, "Mode")
        row = max(table.rows, key=lambda row: table.number(row, share) or 0)
        if (table.number(row, share) or 0) < 0.1 * _whole_mass(table):
            raise self.reference.error(
                table.place, f"no mode has a tenth of the mass along {self.direction}.", "Export more modes."
            )
        self.reference.note(
            row.place, f"Mode {row[mode.index]} is taken, as it has the most mass along {self.direction}."
        )
        return [_single(table, row, "Period", self._column(table, "Period"))]

    def nth_period(self, number: int) -> list[Table]:
        table = self._table(Kind.MODES)
        own, period = self._column(table, f"U{self.direction}"), self._column(table, "Period")
        others = list(filter(None, map(table.column, (f"U{_OTHER[self.direction]}", "UZ", "RZ"))))
        least = _LEAST_SHARE * _whole_mass(table)
        rows = [
            row
            for row in sorted(table.rows, key=lambda row: -(table.number(row, period) or 0))
            if (table.number(row, own) or 0) > max([least, *(table.number(row, each) or 0 for each in others)])
        ]
        if len(rows) < number:
            cause = f"has only {len(rows)} modes that move mostly along {self.direction}."
            raise self.reference.error(table.place, cause, "Export more modes.")
        row, mode = rows[number - 1], self._column(table, "Mode")
        ordinal = _ORDINALS[number - 1]
        self.reference.note(
            row.place, f"Mode {row[mode.index]} is the {ordinal} that moves mostly along {self.direction}."
        )
        return [_single(table, row, ordinal, period)]

    def pushover(self) -> list[Table]:
        has_curve = Kind.PUSHOVER in self.export
        if has_curve and (
            "load_case" not in self.reference.options
            or self.export.table(Kind.PUSHOVER).column(*LOAD_CASE)
            or Kind.FORCES not in self.export
        ):
            moves = forces = self._table(Kind.PUSHOVER)
            move, force = (
                self._column(moves, "Monitored Displ", "Monitored Displacement"),
                self._column(forces, "Base Force"),
            )
            pairs = [(row, row) for row in moves.rows]
        else:
            moves = self._table(Kind.DISPLACEMENTS, Kind.JOINTS, Kind.PUSHOVER)
            top = self._at_end(moves, lowest=False)
            move = self._along(moves, top, "U{}")
            forces, bottom, force = self._shears()
            steps = [self._by_step(moves.with_rows(top)), self._by_step(forces.with_rows(bottom))]
            if steps[0].keys() != steps[1].keys():
                raise self.reference.error(forces.place, "its steps are not those of the displacements.")
            pairs = [(steps[0][step], steps[1][step]) for step in sorted(steps[0])]
        shifts = [moves.number(row, move) or 0 for row, _ in pairs]
        loads = [forces.number(row, force) or 0 for _, row in pairs]
        if abs(loads[0]) > max(map(abs, loads)) / 1000:
            raise self.reference.error(
                pairs[0][1].place, "the first step already carries a base shear.", "Export a pushover case from step 0."
            )
        start, shifts, loads[0] = shifts[0], [shift - shifts[0] for shift in shifts], 0
        remark = f" Displacements count from the first step's {start:g} {move.unit}." if start else ""
        self._note_source(moves, [pairs[0][0]], move, remark)
        signs = _sign(shifts), _sign(loads)
        rows = [
            Row(moved.place, [_exact(shift, signs[0]), _exact(load, signs[1])], {1: loaded.place})
            for (moved, loaded), shift, load in zip(pairs, shifts, loads, strict=True)
        ]
        return [Table(moves.place, [Column(0, "Displacement", move.unit), Column(1, "Base force", force.unit)], rows)]

    def _by_step(self, table: Table) -> dict[float, Row]:
        case = table.column(*LOAD_CASE)
        column = table.column(*STEP) or case or self._column(table, *STEP)
        steps: dict[float | None, Row] = {}
        for name, row in one_row_each(table, column, self.reference).items():
            suffix = suffix_of(name)[1]
            steps[
                table.number(row, column) if column is not case else float(suffix) if suffix.isdecimal() else None
            ] = row
        if None in steps or len(steps) < 2:
            hint = "Name a pushover case, exported step by step."
            raise self.reference.error(table.place, "this load case has no numbered steps.", hint)
        return {step or 0: row for step, row in steps.items()}

    def _note_source(self, table: Table, rows: list[Row], column: Column, more: str = "") -> None:
        case, step = table.column(*LOAD_CASE), table.column(*STEP)
        under = f" under load case {quoted(rows[0][case.index])}" if case and rows else ""
        chosen = step and rows and any(map(step.is_called, self.reference.options.form("where").names()))
        under += f", step {rows[0][step.index]}" if step and chosen else ""
        self.reference.note(table.place, f"From column {quoted(column.heading)}{under}.{more}")


@dataclass(frozen=True)
class Offer:
    headings: tuple[str, ...]
    read: Callable[[Model], list[Table]]
    kinds: tuple[Kind, ...]
    by_direction: bool = True


_OFFERS = (
    Offer(("Height", "Mass"), Model.storeys, (Kind.STOREYS, *_MASS_TABLES), by_direction=False),
    Offer(
        ("Displacement", "Base force"), Model.pushover, (Kind.PUSHOVER, Kind.DISPLACEMENTS, Kind.JOINTS, Kind.FORCES)
    ),
    Offer(("Deflection",), Model.deflections, (Kind.DISPLACEMENTS,)),
    Offer(("Base shear",), Model.base_shear, (Kind.FORCES, Kind.REACTIONS)),
    Offer(("Storey stiffness",), Model.stiffnesses, (Kind.STIFFNESSES,)),
    Offer(("Period",), Model.period, (Kind.MODES,)),
    *(Offer((name,), partial(Model.nth_period, number=n), (Kind.MODES,)) for n, name in enumerate(_ORDINALS, 1)),
)


def offer_for(shape: Shape, direction: str) -> Offer | None:
    """What an export has for these columns. Any input with such a heading can be read from one."""
    offers = (offer for offer in _OFFERS if direction in _OTHER or not offer.by_direction)
    return next((offer for offer in offers if all(map(shape.called, offer.headings))), None)


def recast(offer: Offer, export: Export, reference: Reference, direction: str, is_partner: bool = False) -> list[Table]:
    model = Model(export, reference, direction, is_partner)
    tables = offer.read(model)
    # A base shear is read with the options of its deflections, which may name a diaphragm.
    require_selectors([*model.consulted, *export.tables(Kind.DISPLACEMENTS)], reference)
    return tables


def _single(table: Table, row: Row, heading: str, column: Column) -> Table:
    value = table.number(row, column)
    return Table(table.place, [Column(0, heading, column.unit)], [Row(row.place, [_exact(value and abs(value))])])


def _largest(table: Table, rows: list[Row], column: Column) -> float:
    return max((abs(table.number(row, column) or 0) for row in rows), default=0)


def _whole_mass(modes: Table) -> float:
    """ETABS 9 gives the shares in per cent."""
    shares = [column for column in modes.columns if column.is_called("UX", "UY")]
    return 100 if any(_largest(modes, modes.rows, column) > 1.5 for column in shares) else 1


def _sign(values: list[float]) -> float:
    return -1 if max(values, key=abs, default=0) < 0 else 1


def _exact(value: float | None, sign: float = 1) -> str:
    return "" if value is None else Exact(f"{sign * value + 0:.12g}")
