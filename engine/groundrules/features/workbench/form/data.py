"""Reading and changing a case's data by address, whichever of the allowed ways the file writes it."""

from collections.abc import Callable, Iterator
from typing import Any

from groundrules.casefile.tables.reference import FILE, MAX_ENTRIES, names_a_file
from groundrules.core.yaml_tree import from_python, plain
from groundrules.errors import Place, refusal
from groundrules.features.workbench.form.schema import CODES, Address, Schema, Shape


def spelled(address: Address) -> str:
    """As a message names it."""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in address).removeprefix(".")


def file_key(shape: Shape) -> str | None:
    """The key of a row whose value is itself a file, such as a record."""
    keys = shape.entry.keys if shape.entry else {}
    return next((key for key, child in keys.items() if any(rule.type == "file" for rule in child.rules)), None)


def is_reference(shape: Shape | None, node: Any) -> bool:
    """Whether a file is named in place of what belongs here."""
    if shape is None or not node or FILE in shape.keys or (isinstance(node, list) and not isinstance(node[0], str)):
        return False
    holder = shape.entry if shape.entry and shape.entry.rules else shape
    if any(rule.type == "file" for rule in holder.rules) or (shape.rules and shape.rules[0].type != "number"):
        return False
    return FILE in node if isinstance(node, dict) else names_a_file(from_python(node, Place("case")))


def as_mapping(shape: Shape | None, node: Any) -> dict[str, Any]:
    if isinstance(node, dict):
        labels = {label.casefold(): label for label in shape.labels} if shape else {}
        return {labels.get(key.casefold(), str(key)): child for key, child in node.items()}
    if is_reference(shape, node):
        return {FILE: node}
    if shape and isinstance(node, list):
        keys = shape.labels or shape.positional
        return {key: child for key, child in zip(keys, node, strict=False) if child is not None}
    if shape and shape.labels and node is not None and not shape.sets_axis:
        return dict.fromkeys(shape.labels, node)
    return {}


class CaseData:
    def __init__(self, data: dict[str, Any], schema: Schema, as_read: dict[str, Any] | None = None) -> None:
        self.data = data
        self.schema = schema
        self.as_read = as_read or {}  # what the files that it names were found to hold

    def row_names(self, shape: Shape) -> list[str]:
        """Of the list that another list follows."""
        address = self.schema.lists.get(shape.axis.name) if shape.axis else None
        owner = self.schema.at(address) if address else None
        if address is None or owner is None or owner.entry is None:
            return [str(number + 1) for number in range(shape.axis.count or 0)] if shape.axis else []
        node = self.get(address)
        rows = self.rows(owner, self.as_read.get(spelled(address)) if is_reference(owner, node) else node)
        key = name_key(owner)
        names = (as_mapping(owner.entry, row).get(key) if key else row if owner.entry.rules else None for row in rows)
        return [name if isinstance(name, str) else str(number + 1) for number, name in enumerate(names)]

    def rows(self, shape: Shape, node: Any) -> list[Any]:
        if is_reference(shape, node):
            return []
        if isinstance(node, list):
            return [None] * self._left_out(shape, len(node)) + node
        if shape.sets_axis:
            if node is None and shape.axis and shape.axis.default is not None and shape.entry and shape.entry.rules:
                return plain(shape.axis.default)
            return [node] if isinstance(node, str) else []
        if isinstance(node, dict):
            by_name = {name.casefold(): child for name, child in node.items()}
            return [by_name.get(name.casefold()) for name in self.row_names(shape)]
        return [] if node is None else [node] * max(len(self.row_names(shape)), 1)

    def _left_out(self, shape: Shape, count: int) -> int:
        """A list may leave out its first rows, such as those of a basement."""
        address = self.schema.cuts.get(shape.axis.name) if shape.axis and not shape.sets_axis else None
        last = self.get(address) if address else None
        names = [name.casefold() for name in self.row_names(shape)] if isinstance(last, str) else []
        short = len(names) - count
        return short if short > 0 and names[short - 1] == str(last).strip().casefold() else 0

    def get(self, address: Address) -> Any:
        return self.within(self.schema.root, self.data, address)

    def within(self, shape: Shape | None, node: Any, address: Address) -> Any:
        for step in address:
            if isinstance(step, int):
                rows = self.rows(shape, node) if shape else node if isinstance(node, list) else []
                node = rows[step] if 0 <= step < len(rows) else None
            else:
                node = as_mapping(shape, node).get(step)
            shape = shape and shape.child(step)
        return node

    def set(self, address: Address, value: Any) -> None:
        """None removes the value, and any set of keys that it leaves empty."""
        self.update(address, lambda _: value)

    def update(self, address: Address, change: Callable[[Any], Any]) -> None:
        self.data = self._put(self.schema.root, self.data, address, 0, change) or {}

    def _put(self, shape: Shape | None, node: Any, address: Address, depth: int, change: Callable[[Any], Any]) -> Any:
        if depth == len(address):
            return change(node)
        step = address[depth]
        below = shape and shape.child(step)
        value = self._put(below, self.within(shape, node, (step,)), address, depth + 1, change)
        if isinstance(step, int):
            return self._with_row(shape, node, step, value)
        mapping = as_mapping(shape, node)
        # Typing in one entry must not leave out the others, nor clearing a field remove its entry.
        is_entry = bool(shape and shape.labels and shape.sets_axis)
        if shape and is_entry and not mapping:
            mapping = {label: {} for label in shape.labels}
        if value is None and depth + 1 < len(address) and (is_entry or address[:depth] == (CODES,)):
            value = {}
        mapping = _with_key(mapping, step, value, [*(shape.labels or shape.keys)] if shape and depth else [])
        order = shape.positional if shape and not isinstance(node, dict) else []
        if mapping and mapping.keys() <= set(order):
            return [mapping.get(key) for key in order[: max(map(order.index, mapping)) + 1]]
        return mapping or None

    def _with_row(self, shape: Shape | None, node: Any, number: int, value: Any) -> Any:
        if shape is None or not shape.is_list or is_reference(shape, node) or not 0 <= number < MAX_ENTRIES:
            raise refusal(None, "", "That row is no longer in the case, so the change was not made.")
        rows = self.rows(shape, node)
        wanted = max(number + 1, 0 if shape.sets_axis else len(self.row_names(shape)))
        if value is None and number >= len(rows):
            return node
        rows += [blank_row(shape) for _ in range(wanted - len(rows))]
        rows[number] = blank_row(shape) if value is None else value
        if shape.sets_axis:
            return rows
        while len(rows) > len(self.row_names(shape)) and rows[-1] is None:
            rows.pop()
        if isinstance(node, dict) and len(rows) == len(names := self.row_names(shape)):
            return {name: row for name, row in zip(names, rows, strict=True) if row is not None} or None
        return rows if any(row is not None for row in rows) else None

    def followers(self, axis: str) -> list[Address]:
        """The typed lists that have a value for each entry of an axis that is listed elsewhere."""
        return list(self._followers(axis, self.schema.root, self.data, ()))

    def _followers(self, axis: str, shape: Shape, node: Any, address: Address) -> Iterator[Address]:
        if not isinstance(node, list | dict) or (shape.is_list and is_reference(shape, node)):
            return
        if shape.is_list and shape.axis and shape.axis.name == axis and not shape.sets_axis:
            yield address
            return
        children = enumerate(self.rows(shape, node)) if shape.is_list else as_mapping(shape, node).items()
        for step, child in children:
            if below := shape.child(step):
                yield from self._followers(axis, below, child, (*address, step))


def name_key(shape: Shape) -> str | None:
    """The key that names each row of a list."""
    keys = shape.entry.keys if shape.entry else {}
    label = shape.axis.labelled_by if shape.axis else ""
    return next((key for key, child in keys.items() if any(rule.id == label for rule in child.rules)), None)


def blank_row(shape: Shape) -> Any:
    entry = shape.entry
    if entry is None or not entry.keys or not shape.sets_axis:
        return None
    return [] if entry.positional else {}


def _with_key(mapping: dict[str, Any], key: str, value: Any, order: list[str]) -> dict[str, Any]:
    """A new key takes its place in the order of the rules."""
    if value is None:
        return {other: child for other, child in mapping.items() if other != key}
    if key in mapping or key not in order:
        return mapping | {key: value}
    entries, later = list(mapping.items()), order[order.index(key) :]
    place = max((number + 1 for number, other in enumerate(mapping) if other not in later), default=0)
    return dict([*entries[:place], (key, value), *entries[place:]])
