"""Turning a borehole log into layers."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from groundrules.casefile.boreholes.blows import REFUSED, SANK, Blows, driven, in_words, read_blows
from groundrules.casefile.columns.expected import Shape, Wanted
from groundrules.casefile.columns.matching import Record
from groundrules.casefile.tables.headings import entry_key
from groundrules.casefile.tables.reference import Reference, column_option
from groundrules.core.form import Form, text_of
from groundrules.core.quantities import read_quantity
from groundrules.core.units import parse_unit
from groundrules.core.yaml_tree import Fields, Node, Scalar
from groundrules.errors import Option, Problems, located, quoted, refusal, suggestion

REACH = 5.0  # m: how far above or below itself a test may stand for the ground
DRIVE = 0.45  # m: the length of a test
_TOUCHING = 0.011
_METRES, _MM = parse_unit("m"), parse_unit("mm")
_SPAN = re.compile(r"([\d.]+) ?(?:[-–~]|to) ?([\d.]+) ?([a-z]*)", re.IGNORECASE)
_MEANINGS = {"sank": SANK, "refusal": REFUSED, "skip": None}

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
    Wanted("penetration", ("Penetration", "Pen", "Test penetration"), _MM),
    Wanted("remarks", ("Remarks", "Remark", "Comments", "Comment", "Notes")),
]


def is_log(shape: Shape) -> bool:
    return bool(shape.called("SPT") and shape.called("Thickness"))


def sorted_out(records: list[Record], reference: Reference, label: Wanted | None) -> list[Record]:
    """Splits depths such as 1.5-1.95, and refuses several boreholes that no column tells apart."""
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


@dataclass(frozen=True)
class _Layer:
    top: float
    base: float
    record: Record


class Log:
    """The rows of one borehole."""

    def __init__(self, shape: Shape, reference: Reference, name: str) -> None:
        self.reference = reference
        self.options = reference.options
        self.name = name
        self.count, self.thickness = (getattr(shape.called(heading), "name", "") for heading in ("SPT", "Thickness"))
        self.velocity = getattr(shape.called("Velocity"), "name", "")
        self._strength: dict[int, float] = {}

    def layers(self, records: list[Record]) -> list[Record]:
        def has(name: str) -> bool:
            return any(name in record.cells for record in records)

        is_point = not has(self.thickness) and not has("to")
        if is_point and not (has("depth") or has("from")):
            raise self.reference.asking(
                records[0].place, "has no depths and no thicknesses.", column_option("depth", example="HEADING")
            )
        if is_point and not (has(self.count) or has(self.velocity) or has("remarks")):
            cause = "has no column of blow counts or velocities."
            raise self.reference.asking(records[0].place, cause, column_option(self.count, example="HEADING"))
        if has(self.thickness):
            layers = self._stacked(self._counted(records, are_tests=False))
        elif is_point or self._are_samples(records):
            layers = self._round_tests(records, "depth" if is_point and has("depth") else "from")
        else:
            layers = self._intervals(self._counted(records, are_tests=False))
        return [self._finished(layer) for layer in self._down_to_rock(self._with_gaps(layers))]

    def _counted(self, records: list[Record], are_tests: bool) -> list[Record]:
        problems, kept = Problems(), []
        for record in records:
            with problems.gathering(record.place, self.reference.path):
                if self._settle_count(record, are_tests):
                    kept.append(record)
        problems.raise_any()
        return kept

    def _settle_count(self, record: Record, is_test: bool) -> bool:
        text = record.text(self.count)
        units = self.options.node.fields.get("units")
        unit = Form(units, "").text("penetration", "") if isinstance(units, Fields) else ""
        blows, length = read_blows(text, unit), record.number("penetration", _MM)
        if blows and blows.count and length is not None and "/" not in text:
            blows = driven(blows.count, round(length / _MM.factor, 6))
        if blows is None and (self.velocity in record.cells or not (text or is_test)):
            record.cells.pop(self.count, None)
            return True
        blows = blows or in_words(record.text("remarks")) or self._meaning(record)
        if blows is None:
            record.cells.pop(self.count, None)
            self.reference.note(record.place, "This row has no count, and is skipped as the case states.")
            return not is_test
        if blows.remark:
            self.reference.note(record.place, blows.remark)
        record.put(self.count, str(blows))
        self._strength[id(record)] = blows.scaled
        return True

    def _meaning(self, record: Record) -> Blows | None:
        row = str(record.place.line)
        by_row = isinstance(self.options.node.fields.get("no_count"), Fields)
        form, key = (self.options.form("no_count"), row) if by_row else (self.options, "no_count")
        if key not in form:
            cause = "the count is blank or zero, which may mean a refusal, or rods that sank under their own weight."
            raise self.reference.asking(
                record.place, cause, Option(("no_count", row), f"What row {row} means", tuple(_MEANINGS))
            )
        return _MEANINGS[form.choice(key, _MEANINGS)]

    def _depth(self, record: Record, name: str) -> float:
        depth = record.number(name, _METRES)
        if depth is None or depth < 0:
            cause = f"has no {quoted(name)}." if depth is None else f"{quoted(record.text(name))} is negative."
            raise self.reference.error(record.place, cause, "Depths are measured down from the surface.")
        return depth

    def _stacked(self, records: list[Record]) -> list[_Layer]:
        layers: list[_Layer] = []
        for record in records:
            top = record.number("from", _METRES)
            top = top if top is not None else layers[-1].base if layers else 0.0
            layers.append(_Layer(top, top + self._depth(record, self.thickness), record))
            base = record.number("to", _METRES)
            if base is not None and abs(base - layers[-1].base) > _TOUCHING:
                cause = f"the thickness ends this layer at {layers[-1].base:g} m, but its base is at {base:g} m."
                raise self.reference.error(record.place, cause)
        return sorted(layers, key=lambda layer: layer.top)

    def _are_samples(self, records: list[Record]) -> bool:
        """Short lengths with gaps between them are tests, and not strata."""
        spans = [(r.number("from", _METRES), r.number("to", _METRES)) for r in records if self.count in r.cells]
        known = sorted((top, base) for top, base in spans if top is not None and base is not None)
        gaps = any(top - base > _TOUCHING for (_, base), (top, _) in pairwise([(0.0, 0.0), *known]))
        return gaps and all(base - top < 0.65 for top, base in known)

    def _intervals(self, records: list[Record]) -> list[_Layer]:
        layers: list[_Layer] = []
        for record in sorted(records, key=lambda record: self._depth(record, "to")):
            top = self._depth(record, "from") if "from" in record.cells else layers[-1].base if layers else 0.0
            layers.append(_Layer(top, self._depth(record, "to"), record))
        return layers

    def _round_tests(self, records: list[Record], name: str) -> list[_Layer]:
        for record in (record for record in records if name not in record.cells and self.count in record.cells):
            self.reference.warn(record.place, "this test has no depth, and is left out.")
        tests: dict[float, Record] = {}
        for record in self._counted([record for record in records if name in record.cells], are_tests=True):
            other = tests.setdefault(depth := self._depth(record, name), record)
            if other is not record:
                tests[depth] = min(other, record, key=lambda each: self._strength.get(id(each), 0))
                self.reference.warn(
                    record.place, f"row {other.place.line} has the same depth. The lower count is taken."
                )
        if not tests:
            raise self.reference.error(records[0].place, f"{quoted(self.name)} has no test that can be used.")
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
            if layer.top < reached - _TOUCHING or layer.base <= layer.top:
                cause = "overlaps the layer above." if layer.base > layer.top else "has no thickness."
                raise self.reference.error(
                    layer.record.place, f"the layer from {layer.top:g} m to {layer.base:g} m {cause}"
                )
            if layer.top > reached + _TOUCHING:
                whole.append(_Layer(reached, layer.top, Record(layer.record.place, {})))
                reached = layer.top
            whole.append(replace(layer, top=reached))
            reached = layer.base
        return whole

    def rock(self) -> Node | None:
        node = self.options.node.fields.get("rock_at")
        return for_entry(node, self.name) if "rock_at" in self.options and node else None

    def _down_to_rock(self, layers: list[_Layer]) -> list[_Layer]:
        node, path = self.rock(), self.options.path_to("rock_at")
        if node is None:
            return layers
        with located(node.place, path):
            rock = read_quantity(text_of(node, path), _METRES)
        kept = [layer for layer in layers if layer.top < rock - 1e-9]
        if not kept:
            raise refusal(node.place, path, "leaves no soil above the rock.")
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
                self.reference.warn(
                    record.place,
                    f"{cause}.",
                    self.reference.remedy(Option(("untested",), "The count to assume", (), "COUNT")),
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
