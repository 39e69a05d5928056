"""A file's rows as the entries that the user might have typed, each value with its own file, sheet and row."""

from collections.abc import Sized
from dataclasses import dataclass, field, replace

from groundrules.casefile.boreholes.logs import (
    CORRECTED_TO,
    Log,
    for_entry,
    gives_corrected_counts,
    is_log,
    refuse_unknown_entries,
)
from groundrules.casefile.columns.expected import Shape, Wanted
from groundrules.casefile.columns.matching import Record
from groundrules.casefile.importing.curves import Curve, curve_columns
from groundrules.casefile.importing.floor_order import Upward
from groundrules.casefile.importing.sources import Source, Within, by_name
from groundrules.casefile.tables.headings import Column, entry_key, folded
from groundrules.casefile.tables.reference import (
    CURVE_OPTIONS,
    LEVEL_OPTIONS,
    LOG_OPTIONS,
    OPTIONS,
    UNREAD,
    Reference,
    as_fields,
    column_option,
)
from groundrules.core.form import Form
from groundrules.core.units import parse_unit
from groundrules.core.yaml_tree import Fields, Items, Node, Scalar
from groundrules.errors import Place, quoted
from groundrules.files import Folder

_G = parse_unit("g")
_WEIGHT_AGREEMENT = 0.025  # allows for g taken as 10 m/s²


def options_of(shape: Shape, sets_entries: bool) -> dict[str, str]:
    return (
        OPTIONS
        | (LEVEL_OPTIONS if shape.runs_upward and sets_entries else {})
        | (LOG_OPTIONS if is_log(shape) else {})
        | (CURVE_OPTIONS if curve_columns(shape) else {})
    )


def common_keys(shape: Shape) -> list[Wanted]:
    """Keys of an entry that may stand beside the file, for all its rows or for each by name."""
    return [w for w in shape.own if w.keys and len(w.keys) == 1 and not w.is_label and w.name not in OPTIONS]


@dataclass
class Reading:
    """One reference, read for one place in a case."""

    folder: Folder
    node: Node
    path: str
    shape: Shape
    within: Within
    also: list[Wanted] = field(default_factory=list)
    unread: list[Column] = field(default_factory=list)
    headings: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.reference = Reference(Form(as_fields(self.node), self.path))

    def _source(self, sets_entries: bool = False) -> Source:
        common = [wanted.name for wanted in common_keys(self.shape)] if sets_entries else []
        self.reference.options.allow([*options_of(self.shape, sets_entries), *common])
        source = Source(self.folder, self.reference, self.shape, self.within, self.also)
        self.unread, self.headings = source.unread, source.headings
        return source

    def unread_names(self) -> set[str]:
        """Headings and option keys that may belong to the inputs of a pack which has not joined."""
        columns = self.reference.options.node.fields.get("columns")
        named = set(columns.fields) if isinstance(columns, Fields) else set()
        unknown = {*named, *self.reference.options.names()} - {
            *options_of(self.shape, True),
            *(w.name for w in self.shape.wanted),
        }
        if gives_corrected_counts(self.headings, getattr(self.shape.called("SPT"), "name", "")):
            unknown.add(CORRECTED_TO)
        return {*map(folded, unknown), *(name for column in self.unread for name in column.readings)}

    def single(self, optional: bool = False) -> Node | None:
        records = self._source().records(optional)
        if len(records) > 1:
            raise self.reference.error(records[1].place, f"gives this value, and so does {records[0].place}.")
        return records[0].cells[self.shape.own[0].name] if records else None

    def by_label(self, labels: list[str], optional: tuple[str, ...] = (), is_partner: bool = False) -> Fields:
        """The file need have no rows for the `optional` labels, and nothing at all for a partner."""
        records, label = self._source().records(is_partner), self.shape.label
        if not records:
            return Fields(self.node.place)
        place = replace(records[0].place, line=None)
        if label is None or not any(label.name in record.cells for record in records):
            cause = "has no column of names. Rows are joined by name, never by position."
            headings = [column.heading for column in self.unread if column.heading]
            raise self.reference.asking(
                place, cause, column_option(label.name if label else "", *headings, example="HEADING")
            )
        found = by_name(records, label.name, labels, self.reference, place, optional=optional)
        for name, record in found.items():
            if len(record.cells) == 1:
                raise self.reference.error(record.place, f"has no value for {quoted(name)}.")
        return Fields(place, {name: _entry(record, self.shape) for name, record in found.items()})

    def listed(self) -> Items:
        source = self._source(sets_entries=True)
        records, shape = source.records(), self.shape
        present = {name for record in records for name in record.cells}
        inner = [
            (keys, each) for keys, each in shape.inner.items() if is_log(each) or present & {w.name for w in each.own}
        ]
        if inner:
            return self._grouped(records, *inner[0], source)
        if by := next((wanted.varies_by for wanted in shape.own if wanted.varies_by in present), ""):
            return self._varying(records, by)
        if shape.runs_upward:
            records = Upward(shape, self.reference, source.usual_order, source.headings).ordered(records)
        elif is_log(shape):
            records = Log(shape, self.reference, self.within[-1][1] if self.within else "", source).layers(records)
            self._require_tests(records)
        elif columns := curve_columns(shape):
            records = Curve(columns, self.reference).from_origin(records)
        self._keep_mass_over_weight(records)
        self._add_common(records)
        return Items(self.node.place, [_entry(record, shape) for record in records])

    def _grouped(self, records: list[Record], keys: tuple[str, ...], inner: Shape, source: Source) -> Items:
        label = self.shape.label.name if self.shape.label else ""
        groups: dict[str, list[Record]] = {}
        for record in records:
            groups.setdefault(entry_key(record.text(label)), []).append(record)
        heads = [self._head(rows) for rows in groups.values()]
        self._add_common(heads)
        refuse_unknown_entries(
            self.reference.options.node.fields.get("rock_at"), [head.text(label) for head in heads], self.path
        )
        entries: list[Node] = []
        for head, rows in zip(heads, groups.values(), strict=True):
            if is_log(inner):
                flag = self.shape.called("Reaches rock")
                log = Log(inner, self.reference, head.text(label), source, flag.name if flag else "")
                if not (rows := log.layers(rows)):
                    self.reference.warn(
                        head.place, f"{quoted(head.text(label))} has no test that can be used, and is left out."
                    )
                    continue
                if flag and (rock := log.rock()):
                    head.cells.setdefault(flag.name, Scalar(rock.place, "true"))
            entry = _entry(head, self.shape)
            _put(entry, keys, Items(head.place, [_entry(row, inner) for row in rows]))
            entries.append(entry)
        self._require_tests(entries)
        return Items(self.node.place, entries)

    def _varying(self, records: list[Record], by: str) -> Items:
        """Rows that share a name are one entry, whose values differ with the column `by`."""
        label = self.shape.label.name if self.shape.label else ""
        varying = [wanted for wanted in self.shape.own if wanted.varies_by == by]
        groups: dict[str, list[Record]] = {}
        for record in records:
            if not record.text(label):
                raise self.reference.error(
                    record.place, f"has no name. With a column {quoted(by)}, every row needs one."
                )
            groups.setdefault(entry_key(record.text(label)), []).append(record)
        self._add_common(records)
        entries: list[Node] = []
        for rows in groups.values():
            if len(rows) == 1 and not rows[0].text(by):
                entries.append(_entry(rows[0], self.shape))
                continue
            for number, row in enumerate(rows):
                if row.text(by) in ("", *(each.text(by) for each in rows[:number])):
                    raise self.reference.error(row.place, f"each row of {quoted(row.text(label))} needs its own {by}.")
            apart = {by, *(wanted.name for wanted in varying)}
            alike = [Record(row.place, {k: cell for k, cell in row.cells.items() if k not in apart}) for row in rows]
            entry = _entry(self._head(alike), self.shape)
            for wanted in varying:
                cells: dict[str, Node] = {
                    row.text(by): row.cells[wanted.name] for row in rows if wanted.name in row.cells
                }
                if cells and wanted.keys:
                    _put(entry, wanted.keys, Fields(rows[0].place, cells))
            entries.append(entry)
        return Items(self.node.place, entries)

    def _require_tests(self, found: Sized) -> None:
        if not found:
            raise self.reference.error(Place(self.reference.files[0]), "has no test that can be used.")

    def _head(self, rows: list[Record]) -> Record:
        """What the rows of one entry have in common."""
        head = Record(rows[0].place, {})
        for row in rows:
            for wanted in (wanted for wanted in self.shape.own if wanted.name in row.cells):
                first = head.cells.setdefault(wanted.name, row.cells[wanted.name])
                if entry_key(first.text or "") != entry_key(row.text(wanted.name)):
                    raise self.reference.error(
                        row.place, f"{quoted(wanted.name)} differs from that on row {first.place.line}."
                    )
        return head

    def _add_common(self, records: list[Record]) -> None:
        options, label = self.reference.options, self.shape.label.name if self.shape.label else ""
        for name in (wanted.name for wanted in common_keys(self.shape) if wanted.name in options):
            refuse_unknown_entries(
                options.child(name), [record.text(label) for record in records], options.path_to(name)
            )
            for record in records:
                node = for_entry(options.child(name), record.text(label))
                if node is not None and name in record.cells:
                    raise options.error(
                        name,
                        f"is given here, and at {record.place} too.",
                        f"Remove one, or add columns: {{{name}: {UNREAD}}}.",
                    )
                if node is not None:
                    record.cells[name] = Scalar(
                        node.place, Form(Fields(node.place, {name: node}), self.path).text(name)
                    )

    def _keep_mass_over_weight(self, records: list[Record]) -> None:
        """Spreadsheets often show both. They must agree, and then one is enough."""
        mass, weight = self.shape.called("Mass"), self.shape.called("Weight")
        if not (mass and mass.unit and weight and weight.unit):
            return
        for record in (record for record in records if {mass.name, weight.name} <= record.cells.keys()):
            implied = (record.number(mass.name, mass.unit) or 0) * _G.factor
            if abs((record.number(weight.name, weight.unit) or 0) - implied) > _WEIGHT_AGREEMENT * abs(implied):
                cause = f"a mass of {record.text(mass.name)} does not weigh {record.text(weight.name)}."
                options = [column_option(wanted.name, UNREAD) for wanted in (weight, mass)]
                raise self.reference.asking(record.place, cause, *options)
            del record.cells[weight.name]
            self.reference.note(
                replace(record.place, line=None), "The masses are taken, and the weights agree with them."
            )


def _entry(record: Record, shape: Shape) -> Node:
    entry = Fields(record.place)
    for wanted in shape.own:
        if wanted.keys == ():
            return record.cells.get(wanted.name, Scalar(record.place, None))
        if wanted.keys and wanted.name in record.cells:
            _put(entry, wanted.keys, record.cells[wanted.name])
    return entry


def _put(entry: Node, keys: tuple[str, ...], node: Node) -> None:
    for key in keys[:-1]:
        entry = entry.fields.setdefault(key, Fields(entry.place)) if isinstance(entry, Fields) else entry
    if isinstance(entry, Fields):
        entry.fields[keys[-1]] = node
