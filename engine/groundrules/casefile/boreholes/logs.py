"""Turning a borehole log into layers."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Protocol

from groundrules.casefile.boreholes.counts import Counts, settle_seating
from groundrules.casefile.boreholes.profiles import OPEN_ENDED, TOUCHING, steps
from groundrules.casefile.columns.expected import Shape, Wanted
from groundrules.casefile.columns.matching import Record
from groundrules.casefile.tables.headings import Column, entry_key, folded
from groundrules.casefile.tables.reference import Reference, column_option
from groundrules.core.form import text_of
from groundrules.core.quantities import read_quantity
from groundrules.core.units import parse_unit
from groundrules.core.yaml_tree import Fields, Node, Scalar
from groundrules.errors import InputError, Option, located, quoted, refusal, suggestion

REACH = 5.0  # m: how far above or below itself a test may stand for the ground
DRIVE = 0.45  # m: the length of a test
N60 = "n60"
CORRECTED_TO = "Corrected to"  # the column of a layer that says that its count is N60

_METRES, _MM, _VELOCITY = parse_unit("m"), parse_unit("mm"), parse_unit("m/s")
_SPAN = re.compile(r"([\d.]+) ?(?:[-–~]|to) ?([\d.]+) ?([a-z]*)", re.IGNORECASE)
_WITHOUT_END = re.compile(r"\+?inf\w*|∞|half[ -]?space|(?:bed)?rock", re.IGNORECASE)
_ROCK_AT = Option(("rock_at",), "The depth of rock", (), "DEPTH")

LOG_COLUMNS = [
    Wanted("depth", ("Depth", "Test depth", "SPT depth", "Sample depth", "Depth bgl", "Depth of test", "z"), _METRES),
    Wanted("from", ("From", "Top", "Depth from", "From depth", "Top depth", "Depth top", "Depth to top"), _METRES),
    Wanted(
        "to",
        (
            "To",
            "Base",
            "Bottom",
            "Depth to",
            "To depth",
            "Base depth",
            "Bottom depth",
            "Depth base",
            "Depth bottom",
            "Depth to base",
            "Depth to bottom",
        ),
        _METRES,
    ),
    Wanted("penetration", ("Penetration", "Pen", "Test penetration", "Total penetration"), _MM),
    Wanted(N60, ("N60", "SPT N60", "N60 value", "SPT N60 value", "Corrected N60", "N60 corrected")),
    Wanted("remarks", ("Remarks", "Remark", "Comments", "Comment", "Notes")),
]


def is_log(shape: Shape) -> bool:
    return bool(shape.called("SPT") and shape.called("Thickness"))


def gives_corrected_counts(headings: dict[str, str], count: str) -> bool:
    return N60 in headings and count not in headings


def sorted_out(records: list[Record], reference: Reference, label: Wanted | None) -> list[Record]:
    """Splits depths such as 1.5-1.95, and refuses several boreholes that no column tells apart."""
    settle_seating(records, reference)
    for record in records:
        if span := _SPAN.fullmatch(record.text("depth")):
            del record.cells["depth"]
            record.put("from", f"{span[1]} {span[3]}")
            record.put("to", f"{span[2]} {span[3]}")
    depths = [
        (depth, record)
        for record in records
        if (depth := record.number("depth" if "depth" in record.cells else "from", _METRES)) is not None
    ]
    is_named = label is not None and any(label.name in record.cells for record in records)
    rising = [below >= above for (above, _), (below, _) in pairwise(depths) if below != above]
    if not is_named and len(set(rising)) > 1:
        again = next(record for (above, _), (below, record) in pairwise(depths) if below < above)
        hint = 'If another borehole starts here, add a column headed "Borehole". If not, sort the rows.'
        raise reference.error(again.place, "is shallower than the row before.", hint)
    return records


class Columns(Protocol):
    headings: dict[str, str]  # of the column that gave each name
    unread: list[Column]


@dataclass(frozen=True)
class _Layer:
    top: float
    base: float
    record: Record


class Log:
    """The rows of one borehole."""

    def __init__(self, shape: Shape, reference: Reference, name: str, source: Columns, rock_key: str = "") -> None:
        """`rock_key` is the key by which the case can say that the log reaches rock."""
        self.reference = reference
        self.options = reference.options
        self.rock_key = rock_key
        self.name = name
        self.source = source
        self.count, self.thickness, self.velocity, self.corrected_to = (
            getattr(shape.called(heading), "name", "") for heading in ("SPT", "Thickness", "Velocity", CORRECTED_TO)
        )
        self.counts = Counts(reference, self.count, self.velocity)

    def layers(self, records: list[Record]) -> list[Record]:
        """None are left of a borehole whose tests are all skipped."""

        def has(name: str) -> bool:
            return any(name in record.cells for record in records)

        self._take_corrected_counts(records)
        is_point = not has(self.thickness) and not has("to")
        if is_point and not {"depth", "from"} & self.source.headings.keys():
            raise self._asking_column(records, "has no depths and no thicknesses.", "depth")
        if is_point and not {self.count, N60, self.velocity, "remarks"} & self.source.headings.keys():
            raise self._asking_column(records, "has no column of blow counts or velocities.", self.count)
        if has(self.thickness):
            layers = self._stacked(self.counts.settled(records, are_tests=False))
        elif is_point or self._are_samples(records):
            layers = self._at_depths(records, "depth" if is_point and has("depth") else "from")
        else:
            layers = self._intervals(self.counts.settled(records, are_tests=False))
        return [self._finished(layer) for layer in self._down_to_rock(self._with_gaps(layers))] if layers else []

    def _asking_column(self, records: list[Record], cause: str, name: str) -> InputError:
        headings = [column.heading for column in self.source.unread if column.heading]
        if name == self.count and (normalised := next((each for each in headings if "n160" in folded(each)), None)):
            cause += f" {quoted(normalised)} is corrected for overburden, which the correlations do not allow."
        return self.reference.asking(records[0].place, cause, column_option(name, *headings, example="HEADING"))

    def _take_corrected_counts(self, records: list[Record]) -> None:
        """The field count is taken where a log has both."""
        if not gives_corrected_counts(self.source.headings, self.count):
            return
        for record in (record for record in records if N60 in record.cells):
            cell = record.cells.pop(N60)
            # Unlike a number of blows, a corrected count may have decimals.
            record.cells[self.count] = Scalar(cell.place, re.sub(r"^(\d+),(\d\d?)$", r"\1.\2", cell.text or ""))
            if self.corrected_to and self.corrected_to not in self.options:
                record.cells.setdefault(self.corrected_to, Scalar(cell.place, "60 %"))

    def _depth(self, record: Record, name: str) -> float:
        depth = record.number(name, _METRES)
        if depth is None or depth < 0:
            cause = f"has no {quoted(name)}." if depth is None else f"{quoted(record.text(name))} is negative."
            raise self.reference.error(record.place, cause, "Depths are measured down from the surface.")
        return depth

    def _is_half_space(self, record: Record, name: str, top: float = 0.0) -> bool:
        """A profile of velocities ends with the rock, as a layer that has no thickness."""
        if self.velocity not in record.cells:
            return False
        return (
            name not in record.cells
            or bool(_WITHOUT_END.fullmatch(record.text(name)))
            or record.number(name, _METRES) in (0, top)
        )

    def _stacked(self, records: list[Record]) -> list[_Layer]:
        layers: list[_Layer] = []
        for record in records:
            top = record.number("from", _METRES)
            top = top if top is not None else layers[-1].base if layers else 0.0
            if layers and record is records[-1] and self._is_half_space(record, self.thickness):
                layers.append(_Layer(top, OPEN_ENDED, record))
                break
            layers.append(_Layer(top, top + self._depth(record, self.thickness), record))
            base = record.number("to", _METRES)
            if base is not None and abs(base - layers[-1].base) > TOUCHING:
                cause = f"the thickness ends this layer at {layers[-1].base:g} m, but its base is at {base:g} m."
                raise self.reference.error(record.place, cause)
        return sorted(layers, key=lambda layer: layer.top)

    def _are_samples(self, records: list[Record]) -> bool:
        """Short lengths with gaps between them are tests, and not strata."""
        spans = [(r.number("from", _METRES), r.number("to", _METRES)) for r in records if self.count in r.cells]
        known = sorted((top, base) for top, base in spans if top is not None and base is not None)
        gaps = any(top - base > TOUCHING for (_, base), (top, _) in pairwise([(0.0, 0.0), *known]))
        return gaps and all(base - top < 0.65 for top, base in known)

    def _intervals(self, records: list[Record]) -> list[_Layer]:
        last = records[-1]
        is_open = len(records) > 1 and self._is_half_space(last, "to", last.number("from", _METRES) or 0.0)
        bases = [OPEN_ENDED if is_open and record is last else self._depth(record, "to") for record in records]
        layers: list[_Layer] = []
        for base, record in sorted(zip(bases, records, strict=True), key=lambda each: each[0]):
            top = self._depth(record, "from") if "from" in record.cells else layers[-1].base if layers else 0.0
            layers.append(_Layer(top, base, record))
        return layers

    def _at_depths(self, records: list[Record], name: str) -> list[_Layer]:
        for record in (record for record in records if name not in record.cells):
            self.reference.ledger.leave([record], "no depth")
            if self.count in record.cells or self.velocity in record.cells:
                self.reference.warn(
                    record.place, "this test has no depth, and is left out.", doubt="test_without_depth"
                )
        tests = self.counts.settled([record for record in records if name in record.cells], are_tests=True)
        return (self._steps(tests, name) or self._round_tests(tests, name)) if tests else []

    def _strength(self, record: Record) -> float:
        return record.number(self.velocity, _VELOCITY) or self.counts.strength(record)

    def _steps(self, tests: list[Record], name: str) -> list[_Layer]:
        points = [(self._depth(record, name), self._strength(record), record) for record in tests]
        # Tests may be repeated at a depth, so counts are taken as steps only if they start at the surface.
        may_be = all(self.velocity in record.cells for record in tests) or min(each[0] for each in points) == 0
        spans = steps(points) if may_be else None
        if not spans:
            return []
        self.reference.note(
            replace(tests[0].place, line=None), "Each depth that is listed twice is a boundary between layers."
        )
        below = spans[-1][2] if spans[-1][1] == OPEN_ENDED else None
        rock = self._rock_depth()
        self.reference.ledger.use(
            record for depth, _, record in points if depth < rock + TOUCHING and record is not below
        )
        self.reference.ledger.leave(tests, "in the rock")
        top = spans[0][0] if spans[0][0] > REACH else 0.0
        return [_Layer(top, *spans[0][1:]), *(_Layer(*span) for span in spans[1:])]

    def _round_tests(self, records: list[Record], name: str) -> list[_Layer]:
        tests: dict[float, Record] = {}
        for record in records:
            other = tests.setdefault(depth := self._depth(record, name), record)
            if other is not record:
                tests[depth], higher = sorted((other, record), key=self._strength)
                self.reference.ledger.leave([higher], "another test at the same depth")
                if self._strength(higher) != self._strength(tests[depth]):
                    what = "velocity" if self.velocity in record.cells else "count"
                    cause = f"row {other.place.line} has the same depth. The lower {what} is taken."
                    self.reference.warn(record.place, cause)
        depths = sorted(tests)
        bounds = [0.0, *((above + below) / 2 for above, below in pairwise(depths)), depths[-1] + DRIVE]
        self.reference.note(
            replace(records[0].place, line=None),
            f"Each test stands for the ground half-way to its neighbours, and at most {REACH:g} m from it. "
            f"The first reaches up to the surface, and the last ends {DRIVE:g} m below its depth.",
        )
        return [
            _Layer(max(top, depth - REACH), min(base, depth + REACH), tests[depth])
            for depth, (top, base) in zip(depths, pairwise(bounds), strict=True)
        ]

    def _with_gaps(self, layers: list[_Layer]) -> list[_Layer]:
        whole, reached = [], 0.0
        for layer in layers:
            if layer.top < reached - TOUCHING or layer.base <= layer.top:
                cause = "overlaps the layer above." if layer.base > layer.top else "has no thickness."
                raise self.reference.error(
                    layer.record.place, f"the layer from {layer.top:g} m to {layer.base:g} m {cause}"
                )
            if layer.top > reached + TOUCHING:
                whole.append(_Layer(reached, layer.top, Record(layer.record.place, {})))
                reached = layer.top
            whole.append(replace(layer, top=reached))
            reached = layer.base
        return whole

    def rock(self) -> Node | None:
        node = self.options.node.fields.get("rock_at")
        return for_entry(node, self.name) if "rock_at" in self.options and node else None

    def _rock_depth(self) -> float:
        node, path = self.rock(), self.options.path_to("rock_at")
        if node is None:
            return OPEN_ENDED
        with located(node.place, path):
            return read_quantity(text_of(node, path), _METRES)

    def _without_half_space(self, layers: list[_Layer]) -> list[_Layer]:
        """The last row and the case both say where the rock starts."""
        last, rock = layers[-1], self._rock_depth()
        if last.base != OPEN_ENDED:
            return layers
        self.reference.ledger.leave([last.record], "in the rock")
        if rock == OPEN_ENDED and self.rock_key not in self.options:
            cause = f"this row has no thickness, so the log ends at {last.top:g} m. It is not taken to reach rock."
            self.reference.advise(last.record.place, cause, replace(_ROCK_AT, example=f"{last.top:g} m"))
        elif last.top + TOUCHING < rock < OPEN_ENDED:
            cause = f"this row has no thickness, like rock at {last.top:g} m, but the case has rock at {rock:g} m."
            hint = "The row is read as soil down to that depth."
            self.reference.warn(last.record.place, cause, hint, doubt="file_contradicted")
            return layers
        return layers[:-1]

    def _down_to_rock(self, layers: list[_Layer]) -> list[_Layer]:
        layers, node, rock = self._without_half_space(layers), self.rock(), self._rock_depth()
        if node is None:
            return layers
        kept = [layer for layer in layers if layer.top < rock - 1e-9]
        if not kept:
            raise refusal(node.place, self.options.path_to("rock_at"), "leaves no soil above the rock.")
        self.reference.ledger.leave((layer.record for layer in layers[len(kept) :]), "in the rock")
        self.reference.note(node.place, f"{quoted(self.name)} ends at rock, at {rock:g} m.")
        last = kept.pop()
        if rock > last.base + REACH:
            return [*kept, last, _Layer(last.base, rock, Record(last.record.place, {}))]
        return [*kept, replace(last, base=rock)]

    def _finished(self, layer: _Layer) -> Record:
        record = layer.record
        if not record.cells:
            cause = f"{quoted(self.name)} has no test for the ground from {layer.top:g} m to {layer.base:g} m"
            if "untested" in self.options:
                assumed = self.options.child("untested")
                record.cells[self.count] = Scalar(assumed.place, self.options.text("untested"))
                self.reference.warn(record.place, f"{cause}. The case assumes a count of {record.text(self.count)}.")
            else:
                self.reference.advise(
                    record.place, f"{cause}.", Option(("untested",), "The count to assume", (), "COUNT")
                )
        record.put(self.thickness, f"{layer.base - layer.top:.10g} m")
        return record


def for_entry(node: Node, name: str) -> Node | None:
    """A value that is given once for all entries, or for each by name."""
    if not isinstance(node, Fields):
        return node
    found = (child for key, child in node.fields.items() if entry_key(key) == entry_key(name))
    return node.fields.get(name) or next(found, None)


def refuse_unknown_entries(node: Node | None, names: list[str], path: str) -> None:
    known = set(map(entry_key, names))
    for key in node.fields if isinstance(node, Fields) else ():
        if isinstance(node, Fields) and entry_key(key) not in known:
            raise refusal(node.place_of(key), path, f"the file has no {quoted(key)}.", suggestion(key, names))
