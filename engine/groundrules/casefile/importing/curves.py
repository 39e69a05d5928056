"""A capacity curve as programs write it, brought to the form that a case gives: positive, and from the origin."""

from dataclasses import replace
from itertools import pairwise

from groundrules.casefile.columns.expected import Shape, Wanted
from groundrules.casefile.columns.matching import Record, units_like
from groundrules.casefile.tables.reference import CHOICES, PEAK, Reference, column_option, unit_option
from groundrules.casefile.tables.table import Table
from groundrules.core.units import PLAIN
from groundrules.core.yaml_tree import Scalar
from groundrules.errors import Option

_UNLOADED = 1e-3  # of the peak force
_CLEARLY_BENT = 0.1  # of the rectangle round the curve


def curve_columns(shape: Shape) -> tuple[Wanted, Wanted] | None:
    """The displacement and the force, if this list is a curve."""
    move, force = shape.called("Displacement"), shape.called("Base force")
    return (move, force) if move and force and move is not force and not shape.label else None


def with_curve_headings(table: Table, columns: tuple[Wanted, Wanted], reference: Reference) -> Table:
    """Two bare columns come in either order. A building softens as it is pushed, which shows the order."""
    if [column.heading for column in table.columns] != ["1", "2"] or "columns" in reference.options or not table.rows:
        return table
    points = [(0.0, 0.0)]
    for row in table.rows:
        first, second = (abs(table.number(row, column) or 0) for column in table.columns)
        points.append((first, second))
    # The area between the curve and its chord, which is positive where the second column bends over.
    bulge = sum((b[0] - a[0]) * (a[1] + b[1]) - (b[1] - a[1]) * (a[0] + b[0]) for a, b in pairwise(points)) / 2
    if abs(bulge) <= _CLEARLY_BENT * max(x for x, _ in points) * max(y for _, y in points):
        cause = "has no headings, and its shape does not show which column is the displacement."
        options = [column_option(wanted.name, "1", "2", example=str(n)) for n, wanted in enumerate(columns, 1)]
        raise reference.asking(table.place, cause, *options, needs_all=True)
    ordered = columns if bulge > 0 else columns[::-1]
    given = reference.per_key("units", [wanted.name for wanted in columns])
    if any(wanted.name not in given for wanted in columns):
        cause = f"has no headings to give the units. By its shape, it has {ordered[0].name} and then {ordered[1].name}."
        asked = [unit_option(each.name, "UNIT", units_like(each.unit or PLAIN)) for each in columns]
        raise reference.asking(table.place, cause, *asked, needs_all=True)
    reference.note(table.place, f"By the shape of the curve, it has {ordered[0].name} and then {ordered[1].name}.")
    named = zip(table.columns, ordered, strict=True)
    return replace(table, columns=[replace(column, heading=wanted.name) for column, wanted in named])


class Curve:
    def __init__(self, columns: tuple[Wanted, Wanted], reference: Reference) -> None:
        self.move, self.force = columns
        self.reference = reference

    def from_origin(self, records: list[Record]) -> list[Record]:
        if not all(self.move.name in record.cells and self.force.name in record.cells for record in records):
            return records  # the case is told which values are missing
        for wanted in (self.move, self.force):
            if max(values := self._values(records, wanted), key=abs) < 0:
                self.reference.note(
                    replace(records[0].place, line=None), f"The signs of each {wanted.name} are reversed."
                )
                self._set(records, wanted, [-value for value in values])
        return self._cut(self._started(records))

    def _values(self, records: list[Record], wanted: Wanted) -> list[float]:
        return [record.number(wanted.name, wanted.unit or PLAIN) or 0.0 for record in records]

    def _set(self, records: list[Record], wanted: Wanted, values: list[float]) -> None:
        unit = wanted.unit or PLAIN
        for record, value in zip(records, values, strict=True):
            place = record.cells[wanted.name].place if wanted.name in record.cells else record.place
            record.cells[wanted.name] = Scalar(place, f"{value / unit.factor + 0:.12g} {unit.ascii}")

    def _started(self, records: list[Record]) -> list[Record]:
        moves, forces = self._values(records, self.move), self._values(records, self.force)
        loaded = next((n for n, force in enumerate(forces) if abs(force) > _UNLOADED * max(forces)), 0)
        if moves[0] == forces[0] == 0 and min(moves) == 0 == min(forces[: loaded + 1]):
            return records
        # A recorder's first steps may be small, but they lie on the curve's first line. Those of gravity do not.
        is_on_line = moves[0] > 0 and forces[0] * moves[loaded] > 0.5 * forces[loaded] * moves[0] > 0
        if is_on_line:
            origin = Record(records[0].place, {})
            for wanted in (self.move, self.force):
                self._set([origin], wanted, [0.0])
            self.reference.note(
                records[0].place, "The curve has no row at the origin, so one is added before this row."
            )
            return [origin, *records]
        if not loaded:
            return records
        self.reference.ledger.leave(records[: loaded - 1], "before the push")
        records, start = records[loaded - 1 :], moves[loaded - 1]
        if start:
            text = records[0].text(self.move.name)
            self.reference.note(
                records[0].place, f"Displacements count from the {text} of this row, which has no force."
            )
            self._set(records, self.move, [move - start for move in moves[loaded - 1 :]])
        self._set(records[:1], self.force, [0.0])
        return records

    def _cut(self, records: list[Record]) -> list[Record]:
        moves, forces = self._values(records, self.move), self._values(records, self.force)
        back = next((n for n in range(1, len(moves)) if moves[n] < moves[n - 1] - 1e-9 * moves[n - 1]), len(moves))
        cut = self.reference.choice("cut_at")
        if cut is None and back < len(moves):
            cause = f"the capacity curve runs backwards here, to {records[back].text(self.move.name)}."
            option = Option(("cut_at",), "Where the curve ends", CHOICES["cut_at"])
            raise self.reference.asking(records[back].place, cause, option)
        end = max(range(back), key=lambda n: (forces[n], n)) + 1 if cut == PEAK else back
        self.reference.ledger.leave(records[end:], "past the peak" if cut == PEAK else "the curve has stepped back")
        return records[:end]
