"""Where a case names a file in place of a list or a value. The readers are loaded only if it does."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, TypeVar

from groundrules.casefile.cursor import Cursor
from groundrules.casefile.scalars import read_scalar
from groundrules.casefile.tables.reference import FILE, as_fields, names_a_file
from groundrules.casefile.vocabulary import Keys, Slot
from groundrules.core.facts import Facts
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import Fields, Items, Node, Scalar, is_blank, plain
from groundrules.errors import InputError, Problem, Unreadable, quoted, refusal
from groundrules.files import Folder

if TYPE_CHECKING:
    from groundrules.casefile.importing.entries import Reading

Found = TypeVar("Found", bound=Node | None)


class _HandedDown(Fields):
    """A reference that the case writes one key further up."""

    __slots__ = ()


class _Partner(Fields):
    """The reference of another key, whose file may give this list too."""

    __slots__ = ()


def takes_a_table(node: Node | None, slot: Slot) -> bool:
    """Unless the file is itself the input, as a ground motion record is."""
    if not names_a_file(node):
        return False
    if slot.entry:
        is_own = FILE in slot.entry.keys or any(rule.type == "file" for rule, _ in slot.entry.inputs)
        return not is_own or (FILE in slot.entry.keys and not isinstance(node, Fields))
    return not isinstance(node, Items) and any(rule.type == "number" for rule, _ in slot.inputs)


def handed_down(node: Node | None, slot: Slot) -> Node | None:
    """A file named for a set of keys, such as a curve, is meant for the one list among them, or for them all."""
    lists = [key for key, child in slot.keys.items() if child.entry]
    if node is None or len(lists) > 1 or FILE in slot.keys or not names_a_file(node):
        return node
    given = as_fields(node)
    own = {key: child for key, child in given.fields.items() if key in slot.keys}
    options = {key: child for key, child in given.fields.items() if key not in own}
    reference = _HandedDown(node.place, options, given.key_places)
    takers = [key for key in lists or slot.keys if key not in own and takes_a_table(reference, slot.keys[key])]
    return Fields(node.place, own | dict.fromkeys(takers, reference), given.key_places) if takers else node


class NamedTables:
    def __init__(self, rulebook: Rulebook, folder: Folder, facts: Facts) -> None:
        self.rulebook = rulebook
        self.folder = folder
        self.facts = facts
        self.base_floor = ""  # the last of the floors that the case cuts off
        self.unread: set[tuple[Keys, str]] = set()  # each heading that no input took, with the keys of its list

    def entries(self, node: Node, slot: Slot, at: Cursor) -> Node:
        reading = self._reading(node, slot, at)
        try:
            return self._done(reading, reading.listed)
        finally:
            self.unread |= {(at.keys, heading) for heading in reading.unread_names()}

    def by_label(
        self, node: Node, slot: Slot, at: Cursor, labels: list[str], parent: Slot | None, cut: tuple[str, ...]
    ) -> Node:
        """The file need have no rows for the labels in `cut`."""
        reading = self._reading(node, slot, at, parent)
        try:
            return self._done(reading, lambda: reading.by_label(labels, cut, isinstance(node, _Partner)))
        finally:
            self.unread |= {(at.keys, name) for column in reading.unread for name in column.readings}

    def value(self, node: Node, slot: Slot, at: Cursor) -> Node | None:
        reading = self._reading(node, slot, at)
        return self._done(reading, reading.single)

    def value_with(self, given: dict[str, Node], key: str, parent: Slot, at: Cursor) -> Node | None:
        """The value of a key, which if it is left out may come from the file that gives its partner."""
        own = given.get(key)
        partner = parent.keys[key].read_with
        node = given.get(partner)
        if node is None or partner not in parent.keys or not takes_a_table(node, parent.keys[partner]):
            return own
        if own is not None and not is_blank(own):
            _refuse_other_load_case(own, node, partner, at)
            self._doubt_typed(own, node, parent, key, at)
            return own
        if parent.keys[key].entry:
            reference = as_fields(node)
            return _Partner(reference.place, reference.fields, reference.key_places)
        try:
            reading = self._reading(node, parent.keys[key], at, parent)
            return self._done(reading, lambda: reading.single(optional=True))
        except InputError as error:
            # If the file itself is at fault, the partner is refused, and this is never seen.
            first = error.problems[0]
            cause = f"is not taken from here: {first.cause}"
            self.facts.warnings.append(replace(first, path=at.written, cause=cause, question=None))
            return None

    def _doubt_typed(self, own: Node, file: Node, parent: Slot, key: str, at: Cursor) -> None:
        """A value typed beside a file wins, but one left over from an earlier analysis must not do so unseen."""
        if parent.keys[key].entry:
            return
        (rule, body), contradiction = parent.keys[key].inputs[0], None
        # What cannot be read is refused elsewhere, or is not needed.
        with suppress(InputError, Unreadable):
            filed = self._reading(file, parent.keys[key], at, parent).single(optional=True)
            if isinstance(own, Scalar) and isinstance(filed, Scalar) and own.text and filed.text:
                typed, found = (read_scalar(text, rule, body) for text in (own.text, filed.text))
                if body.choices and typed != found:
                    cause = f"is {quoted(own.text)}, but {filed.place} shows that it is {quoted(filed.text)}."
                    contradiction = refusal(own.place, at.written, cause, "Remove it to take the file's.")
                elif isinstance(typed, float) and not math.isclose(typed, found, rel_tol=0.01):
                    cause = f"{quoted(own.text)} is used, but {filed.place} gives {filed.text}."
                    hint = "Remove it to take the file's."
                    self.facts.warnings.append(Problem(own.place, at.written, cause, hint, doubt="file_contradicted"))
        if contradiction:
            raise contradiction

    def _reading(self, node: Node, slot: Slot, at: Cursor, parent: Slot | None = None) -> "Reading":
        from groundrules.casefile.columns.expected import label_of, shape_at, shared_columns
        from groundrules.casefile.importing.entries import Reading

        key = at.keys[-1]
        follows = bool(slot.entry) and self.rulebook.axes[slot.axis].path != at.path
        within = [(label_of(self.rulebook.axes[axis], self.rulebook), name) for axis, name in at.entries]
        also = shared_columns(parent, key, self.rulebook) if parent else []
        reading = Reading(self.folder, node, at.written, shape_at(slot, key, self.rulebook, follows), within, also)
        reading.reference.base_floor = self.base_floor
        return reading

    def _done(self, reading: "Reading", read: Callable[[], Found]) -> Found:
        path = reading.path.rpartition(".")[0] if isinstance(reading.node, _HandedDown) else reading.path
        try:
            found = read()
        except InputError as error:
            raise InputError(*(problem.asked_at(path) for problem in error.problems)) from None
        self.facts.accounts += reading.reference.closed(found)
        self.facts.readings += dict.fromkeys(reading.reference.notes)
        self.facts.warnings += (problem.asked_at(path) for problem in dict.fromkeys(reading.reference.warnings))
        return found


def _refuse_other_load_case(own: Node, other: Node, partner: str, at: Cursor) -> None:
    if names_a_file(own):
        cases = {
            str(plain(each.fields["load_case"])).casefold()
            for each in map(as_fields, (own, other))
            if "load_case" in each.fields
        }
        if len(cases) > 1:
            raise refusal(
                own.place,
                at.written,
                f'names another load case than "{partner}" does.',
                "Both must come from the same analysis.",
            )
