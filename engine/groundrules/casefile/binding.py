"""Walking a case's tree beside the vocabulary, to turn what it gives into arrays."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from groundrules.casefile.acceptances import unusual_value
from groundrules.casefile.cursor import Cursor, Index
from groundrules.casefile.cut_lists import Cut, apply_cut, find_cut, is_cut_off, last_cut_off
from groundrules.casefile.levels import rises, skipped, stands_for_several, starts_at_the_top
from groundrules.casefile.named_tables import NamedTables, handed_down, takes_a_table
from groundrules.casefile.scalars import doubt_about, read_scalar
from groundrules.casefile.tables.reference import FILE, MAX_ENTRIES, MAX_LEVELS
from groundrules.casefile.vocabulary import Slot, vocabulary_of
from groundrules.core.axes import Along, Axis, Extent, Label, Path, axes_of, spell_path
from groundrules.core.facts import Facts, Origin
from groundrules.core.form import text_of
from groundrules.core.kinds.inputs import CODE_SECTION, Input
from groundrules.core.quantities import WrongDimension
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.units import DIMENSIONLESS, usual_units
from groundrules.core.values import NO_FAULTS, Fault, Faults, Value, carrying, combine
from groundrules.core.yaml_tree import Fields, Items, Node, Scalar, is_blank, shape_of
from groundrules.errors import InputError, Problem, Problems, Unreadable, quoted, refusal, suggestion
from groundrules.files import Folder
from groundrules.procedures import File

MAX_ELEMENTS = 2_000_000

_RECORD_KEYS = {FILE, "unit", "time_step", "component"}
_LIST_OR_FILE = 'Give a list, or name a file: "NAME.csv", or {file: NAME} with options.'


@dataclass
class _Entries:
    """The entries of an axis, counted for each entry of the axes around it."""

    counts: dict[Index, int] = field(default_factory=dict)
    keys: list[str] = field(default_factory=list)


class Binder:
    def __init__(
        self, rulebook: Rulebook, folder: Folder, problems: Problems, other_keys: tuple[str, ...] = ()
    ) -> None:
        self.rulebook = rulebook
        self.folder = folder
        self.problems = problems
        self.other_keys = other_keys
        self.code = rulebook.code.name if rulebook.code else None
        self.facts = Facts()
        self.tables = NamedTables(rulebook, folder, self.facts)
        self._vocabulary = vocabulary_of(rulebook)
        self._entries: dict[str, _Entries] = {name: _Entries() for name in rulebook.axes}
        self._given: dict[str, dict[Index, tuple[Any, Origin]]] = {}
        self._unread_axes: set[str] = set()  # their lists were refused, so what follows them cannot be judged
        self._cuts: dict[str, Cut] = {}  # by the axis that loses its first entries
        self._followers: deque[tuple[Node, Slot, Cursor, Slot | None]] = deque()

    def bind(self, document: Fields) -> Facts:
        self.tables.base_floor = last_cut_off(document, self.rulebook)
        self._walk(document, self._vocabulary, Cursor())
        for axis in self.rulebook.axes.values():
            with self.problems.gathering():
                self._find_cut(axis)
        # Lists that follow an axis set elsewhere wait until its entries are known.
        while self._followers:
            with self.problems.gathering():
                self._follow(*self._followers.popleft())
        for axis in self.rulebook.axes.values():
            self._extent(axis.name)
        for rule in self.rulebook.rules.values():
            if isinstance(rule.body, Input) and not is_cut_off(rule.body, self.rulebook.axes):
                self._assemble(rule, rule.body)
        for cut in self._cuts.values():
            apply_cut(cut, self.facts, self.rulebook)
        return self.facts

    def _find_cut(self, axis: Axis) -> None:
        if axis.cut_from not in self._unread_axes and (given := self._given.get(axis.up_to, {}).get(())):
            self._unread_axes.add(axis.cut_from)
            if cut := find_cut(axis, *given, self._extent(axis.cut_from).labels, self.rulebook):
                self._cuts[axis.cut_from] = cut
            self._unread_axes.remove(axis.cut_from)

    def _walk(self, node: Node | None, slot: Slot, at: Cursor, parent: Slot | None = None) -> None:
        with self.problems.gathering():
            if slot.or_each and isinstance(node, Fields | Items) and not takes_a_table(node, slot):
                self._walk_axis(self._keyed(node, slot.or_each, at), slot.or_each, at, parent)
            elif slot.entry:
                self._walk_axis(node, slot, at, parent)
            elif not slot.inputs:
                self._walk_keys(handed_down(node, slot) if len(at.path) > 1 else node, slot, at)
            elif node is not None and not is_blank(node):
                given = self.tables.value(node, slot, at) if takes_a_table(node, slot) else node
                for rule, body in slot.inputs:
                    self._read(given or node, rule, body, at, parent)

    def _keyed(self, node: Node, slot: Slot, at: Cursor) -> Node:
        """A bare list would leave it to its order to say which value is which."""
        labels = self.rulebook.axes[slot.axis].labels
        if labels and isinstance(node, Items):
            hint = f"Write {{{', '.join(f'{label}: ...' for label in labels)}}}."
            raise refusal(node.place, at.written, "is a list, but one value, or one for each key, is expected.", hint)
        return node

    def _hint_for(self, key: str, known: list[str]) -> str:
        """A key that is spelt rightly may be in the wrong place."""
        homes = [path for path in self._vocabulary.holders_of(key) if path]
        if len(homes) != 1:
            return suggestion(key, known)
        (home,) = homes
        return f"It goes under {spell_path(('codes', str(self.code), *home[1:]) if home[0] == CODE_SECTION else home)}."

    def _walk_keys(self, node: Node | None, slot: Slot, at: Cursor) -> None:
        given: dict[str, Node] = {}
        if isinstance(node, Items) and (order := slot.positional()):
            if len(node.items) > len(order):
                cause = f"has {len(node.items)} values, but only {', '.join(order)} are expected."
                raise refusal(node.place, at.written, cause)
            given = dict(zip(order, node.items, strict=False))
        elif isinstance(node, Fields):
            given = node.fields
            known = [key for key in slot.keys if at.path or key != CODE_SECTION] + [
                *(() if at.path else self.other_keys)
            ]
            for key in (key for key in given if key not in slot.keys):
                hint = self._hint_for(key, known)
                self.problems.add(node.place_of(key), at.written, f"unknown key {quoted(key)}.", hint)
        elif node is not None and not is_blank(node):
            hint = f"Its keys are: {', '.join(slot.keys)}."
            hint += f" Or write a list: [{', '.join(slot.positional())}]." if slot.positional() else ""
            raise refusal(node.place, at.written, f"is {shape_of(node)}, but keys and values are expected.", hint)
        for key, child in slot.keys.items():
            written = f"codes.{self.code}" if not at.path and key == CODE_SECTION else None
            below, value = at.key(key, written), given.get(key)
            if child.read_with:
                with self.problems.gathering():
                    value = self.tables.value_with(given, key, slot, below)
            if value is not None or not child.inputs:
                self._walk(value, child, below, slot)
        if slot.keys.keys() >= _RECORD_KEYS:
            self._enter_record(given, slot, at)

    def _enter_record(self, given: dict[str, Node], slot: Slot, at: Cursor) -> None:
        from groundrules.casefile.records.named import entered_record

        for rule, _ in slot.keys[FILE].inputs:
            file, origin = self._given.get(rule.id, {}).get(at.index, (None, None))
            if isinstance(file, File) and origin:
                self._given[rule.id][at.index] = (entered_record(file, given, origin, self.facts), origin)

    def _walk_axis(self, node: Node | None, slot: Slot, at: Cursor, parent: Slot | None) -> None:
        axis, entries = self.rulebook.axes[slot.axis], self._entries[slot.axis]
        absent = node is None or is_blank(node) or (isinstance(node, Fields) and not node.fields)
        if axis.path != at.path:
            if node is not None and not absent:
                self._followers.append((node, slot, at, parent))
            return
        if absent and axis.default is not None:
            node, at, absent = axis.default, at.as_default(), False
        if node is not None and not axis.labels and takes_a_table(node, slot):
            self._unread_axes.add(axis.name)
            node = self.tables.entries(node, slot, at)
            self._unread_axes.remove(axis.name)
        children: list[tuple[str | None, Node | None]] = []
        if axis.labels:
            named = dict.fromkeys(axis.labels) if node is None or absent else self._by_label(node, axis.labels, at)
            children = [(label, named[label]) for label in axis.labels if label in named]
            entries.keys = [str(label) for label, _ in children]
        elif isinstance(node, Items):
            children = [(None, item) for item in node.items]
        elif isinstance(node, Scalar) and not absent and slot.entry and slot.entry.inputs:
            children = [(None, node)]
        elif node is not None and not absent:
            raise refusal(node.place, at.written, f"is {shape_of(node)}, but a list is expected.", _LIST_OR_FILE)
        if len(children) > (limit := MAX_LEVELS if axis.last_first else MAX_ENTRIES):
            self._unread_axes.add(axis.name)
            raise refusal(node.place if node else None, at.written, f"has more than the limit of {limit:,} entries.")
        entries.counts[at.index] = len(children)
        for number, (label, child) in enumerate(children):
            self._walk(child, slot.entry or slot, at.entry(axis.name, number, label, self._name_of(child, axis)))

    def _name_of(self, entry: Node | None, axis: Axis) -> str:
        body = self.rulebook.rules[axis.labelled_by].body if axis.labelled_by else None
        name = entry.fields.get(str(body.path[-1])) if isinstance(entry, Fields) and isinstance(body, Input) else None
        return (name.text or "").strip() if isinstance(name, Scalar) else ""

    def _by_label(self, node: Node, labels: tuple[str, ...], at: Cursor) -> dict[str, Any]:
        if not isinstance(node, Fields):
            raise refusal(node.place, at.written, f"is {shape_of(node)}, but keys such as {labels[0]} are expected.")
        folded = {label.casefold(): label for label in labels} | {label: label for label in labels}
        named = {}
        for key, child in node.fields.items():
            label = folded.get(key) or folded.get(key.casefold())
            if label is None:
                self.problems.add(
                    node.place_of(key), at.written, f"unknown key {quoted(key)}.", suggestion(key, labels)
                )
            elif label in named:
                self.problems.add(node.place_of(key), at.written, f"{quoted(label)} is given twice.")
            else:
                named[label] = child
        return named

    def _follow(self, node: Node, slot: Slot, at: Cursor, parent: Slot | None) -> None:
        axis, entry = self.rulebook.axes[slot.axis], slot.entry or slot
        if axis.name in self._unread_axes:
            return
        if axis.made_by:
            raise refusal(node.place, at.written, f"cannot be given: its {axis.title.lower()}s are worked out.")
        extent = self._extent(axis.name)
        numbers = extent.numbers.at(dict(zip(axes_of(at.path), at.index, strict=True)))
        if numbers.bad.any():
            lacking = next(iter(numbers.all_faults())).subject
            raise refusal(node.place, at.written, f"needs {lacking}, which the case does not give.")
        labels = tuple(map(str, extent.labels[: int(numbers.exists.sum())]))
        children: list[tuple[int, str | None, Node]]
        cut = self._cuts[axis.name].names if axis.name in self._cuts else ()  # a list may leave these out
        if takes_a_table(node, slot):
            node = self.tables.by_label(node, slot, at, list(labels), parent, cut)
        if isinstance(node, Items):
            if (start := len(labels) - len(node.items)) not in (0, len(cut)):
                cause = (
                    f"has {len(node.items)} values, but {len(labels)} are expected: one for each {axis.title.lower()}."
                )
                hint = f"Or give {len(labels) - len(cut)}, for those above {quoted(cut[-1])}." if cut else ""
                raise refusal(node.place, at.written, cause, hint)
            for number, item in enumerate(node.items):
                below = at.entry(axis.name, number + start, None)
                self._walk(item, entry, replace(below, written=f"{at.written}[{number}]"))
            children = []
        elif isinstance(node, Fields):
            numbered = {label: number for number, label in enumerate(labels)}
            # A value may be kept for an entry that the case leaves out for now.
            named = self._by_label(node, axis.labels or labels, at)
            children = [(numbered[label], label, child) for label, child in named.items() if label in numbered]
        elif any(body.same_for_all for _, body in entry.inputs):
            self._read_for_all(node, entry, at, axis.name, len(labels))
            children = []
        elif len(labels) == 1:
            children = [(0, None, node)]
        else:
            raise refusal(node.place, at.written, f"needs a list, with a value for each {axis.title.lower()}.")
        for number, label, child in children:
            self._walk(child, entry, at.entry(axis.name, number, label))

    def _read_for_all(self, node: Node, entry: Slot, at: Cursor, axis: str, count: int) -> None:
        """One value that stands for a whole list is read, and found fault with, once."""
        self._walk(node, entry, replace(at.entry(axis, 0, None), written=at.written))
        for rule, _ in entry.inputs:
            given = self._given.get(rule.id, {})
            if first := given.get((*at.index, 0)):
                for number in range(count):
                    given[*at.index, number] = first[0], Origin(node.place, f"{at.written}[{number}]", at.is_default)

    def _read(self, node: Node, rule: Rule, body: Input, at: Cursor, parent: Slot | None) -> None:
        text = text_of(node, at.written)
        if body.part is not None:
            parts = [part.strip() for part in text.split("/", 1)]
            if body.part >= len(parts):
                return
            text = parts[body.part]
        try:
            value = File(text, self.folder.read(text)) if rule.type == "file" else read_scalar(text, rule, body)
        except InputError as error:
            raise refusal(node.place, at.written, f"{quoted(text)} {error.problems[0].cause}") from None
        except Unreadable as error:
            raise refusal(node.place, at.written, error.cause, _better_hint(error, text, rule, at, parent)) from None
        if doubt := doubt_about(text, value, body):
            self.facts.warnings.append(Problem(node.place, at.written, doubt, doubt=unusual_value(rule.id)))
        self._given.setdefault(rule.id, {})[at.index] = (value, Origin(node.place, at.written, at.is_default))

    def _extent(self, name: str) -> Extent:
        axis = self.rulebook.axes[name]
        if axis.path is None:
            return axis.fixed_extent()
        if name not in self.facts.extents:
            self.facts.extents[name] = self._given_extent(axis, axis.path)
        return self.facts.extents[name]

    def _given_extent(self, axis: Axis, path: Path) -> Extent:
        counts, outer = self._entries[axis.name].counts, axes_of(path)
        size = max([1, *counts.values()])
        around = self._frame(outer, Extent.numbered(axis.name, size).numbers, axis)
        live = np.zeros(around.data.shape, dtype=bool)
        faults = np.full(around.data.shape, NO_FAULTS, dtype=object)
        for index in np.ndindex(live.shape[:-1]):
            live[index][: max(counts.get(index, 0), 1)] = True
            if not counts.get(index) and not around.bad[index].any():
                faults[index][0] = frozenset([Fault("missing", self._written(path, index), f"{axis.title}s")])
        own = Value(
            around.data, around.axes, faults if faults.astype(bool).any() else None, None if live.all() else live
        )
        return Extent(self._labels(axis, size), carrying(own, around))

    def _frame(self, axes: tuple[str, ...], innermost: Value, owner: Axis | Rule) -> Value:
        """A value over every entry of these axes, with their padding and their faults."""
        extents = [self._extent(axis).numbers for axis in axes]
        if np.prod([float(len(self._extent(axis).labels)) for axis in axes]) * innermost.data.size > MAX_ELEMENTS:
            raise refusal(None, owner.title, f"the case's lists multiply to more than {MAX_ELEMENTS:,} values.")
        frame = combine(lambda *arrays: arrays[-1], *extents, innermost)
        wanted = (*axes, *innermost.axes)
        return frame.ordered((*wanted, *(axis for axis in frame.axes if axis not in wanted)))

    def _labels(self, axis: Axis, size: int) -> tuple[Label, ...]:
        if self._entries[axis.name].keys:
            return tuple(self._entries[axis.name].keys)
        given = self._given.get(axis.labelled_by, {})
        labels: dict[Label, None] = {}
        for number in range(size):
            label, origin = given.get((number,), (number + 1, None))
            if isinstance(label, float):
                label = float(f"{label / self.rulebook.rules[axis.labelled_by].unit.factor:.12g}")
            elif axis.labelled_by:
                label = label.name if isinstance(label, File) else str(label)
            if label in labels:
                cause = f"{quoted(str(label))} is given twice, but each {axis.title.lower()} must differ."
                self.problems.add(origin.place if origin else None, origin.path if origin else axis.title, cause)
                label = f"{label} ({number + 1})"
            labels[label] = None
        if axis.last_first and given:
            self._judge_levels(axis, {str(name): origin for name, origin in given.values()}, len(given) == size)
        return tuple(labels)

    def _judge_levels(self, axis: Axis, origins: dict[str, Origin], are_all_named: bool) -> None:
        names, noun = list(origins), axis.title.lower()
        if rises(names) is False:
            origin = origins[names[0]]
            cause = f"the list starts with {quoted(names[0])} and runs down, but it must run from the lowest up."
            self.problems.add(origin.place, origin.path, cause, "Reverse it, and every list that follows its order.")
        elif are_all_named and starts_at_the_top(names):
            origin = origins[names[0]]
            cause = f"the list starts with {quoted(names[0])}. Check that it runs from the lowest {noun} up."
            self.facts.warnings.append(Problem(origin.place, origin.path, cause, doubt=f"{axis.key}_order"))
        for name in filter(stands_for_several, names):
            cause = f"{quoted(name)} seems to stand for several, but an entry is one {noun}."
            self.problems.add(origins[name].place, origins[name].path, cause, "List each, or give it another name.")
        for below, above in skipped(names)[:1] if are_all_named else ():
            cause = f"{quoted(above)} follows {quoted(below)}. Check that no {noun} is left out."
            self.facts.warnings.append(
                Problem(origins[above].place, origins[above].path, cause, doubt=f"{axis.key}_skipped")
            )

    def _written(self, path: Path, index: Index, every_entry: bool = False) -> str:
        """A path as the user would write it. With `every_entry`, it stands for all the entries of its lists."""

        def steps() -> Iterator[str]:
            numbers = iter(index)
            for depth, step in enumerate(path):
                if not isinstance(step, Along):
                    yield f"codes.{self.code or '<code>'}" if (depth, step) == (0, CODE_SECTION) else f".{step}"
                    continue
                number = next(numbers)
                if self.rulebook.axes[step.axis].labels:
                    yield f".{self._extent(step.axis).labels[number]}"
                elif not every_entry:
                    yield f"[{number}]"
                elif depth < len(path) - 1:
                    yield "[]"

        return "".join(steps()).lstrip(".")

    def _assemble(self, rule: Rule, body: Input) -> None:
        given, axes = self._given.get(rule.id, {}), axes_of(body.path)
        if any(len(index) > len(axes) for index in given):
            body, axes = body.for_each, axes_of(body.for_each.path)
            entries = range(len(self._extent(axes[-1]).labels))
            for_all = {(*index, n): given[index] for index in given if len(index) < len(axes) for n in entries}
            given = for_all | {index: each for index, each in given.items() if len(index) == len(axes)}
        if not given and not axes:
            return
        frame = self._frame(axes, Value.of(0.0), rule)
        data = np.full(frame.data.shape, rule.declared.blank, dtype=object)
        origins = np.full(frame.data.shape, None, dtype=object)
        faults = np.full(frame.data.shape, NO_FAULTS, dtype=object)
        named = [n for n, axis in enumerate(axes) if self.rulebook.axes[axis].labels]
        begun = {tuple(index[n] for n in named) for index in given}
        lists = {index[:-1] for index in given}
        is_listed = isinstance(body.path[-1], Along) and len(axes) - 1 not in named
        missing: dict[Index, Faults] = {}  # a list that is left out whole lacks one key, not one for each entry
        bad = frame.bad
        for index in map(tuple, np.argwhere(frame.exists).tolist()):
            if index in given:
                data[index], origins[index] = given[index]
            elif frame.faults is not None and bad[index]:
                faults[index] = frame.faults[index]
            else:
                whole = is_listed and index[:-1] not in lists
                path, lacking_at = (body.path[:-1], index[:-1]) if whole else (body.path, index)
                if lacking_at not in missing:
                    every_entry = tuple(index[n] for n in named) not in begun
                    key = self._written(body.path if every_entry else path, index, every_entry)
                    missing[lacking_at] = frozenset([body.missing(rule.title, key)])
                faults[index] = missing[lacking_at]
        dtype = {"number": float, "boolean": bool, "file": object}.get(rule.type, str)
        lacking = faults if faults.astype(bool).any() else None
        self.facts.values[rule.id] = Value(data.astype(dtype), frame.axes, lacking, frame.live)
        if given:
            self.facts.origins[rule.id] = Value(origins, frame.axes, None, frame.live)


def _better_hint(error: Unreadable, text: str, rule: Rule, at: Cursor, parent: Slot | None) -> str:
    """A quantity of the wrong kind often belongs under the key next door."""
    is_quantity = isinstance(error, WrongDimension) and error.found != DIMENSIONLESS and rule.unit.parts
    if isinstance(error, WrongDimension) and is_quantity and parent and not parent.positional():
        for key, slot in parent.keys.items():
            if any(other.type == "number" and other.unit.dimension == error.found for other, _ in slot.inputs):
                name = str(at.path[-1]).replace("_", " ")
                return f'Write "{key}: {text}", or give the {name} in {usual_units(rule.unit)}.'
    return error.hint
