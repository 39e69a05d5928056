"""The changes that the page can ask for. Each is a method of `Editor`, and works on the case's data."""

from pathlib import PurePosixPath
from typing import Any

from groundrules.casefile.acceptances import ACCEPT, is_a_reason
from groundrules.casefile.tables.reference import FILE
from groundrules.errors import refusal
from groundrules.features.workbench.form import values
from groundrules.features.workbench.form.data import (
    CaseData,
    as_mapping,
    blank_row,
    file_key,
    is_reference,
    name_key,
    spelled,
)
from groundrules.features.workbench.form.schema import CODES, Address, Shape, names_in


class Editor:
    def __init__(self, case: CaseData) -> None:
        self.case = case

    def _shape(self, address: Address) -> Shape:
        shape = self.case.schema.at(address)
        if shape is None:
            raise refusal(None, "", f"The case no longer has {spelled(address)}, so the change was not made.")
        return shape

    def type_in(self, address: Address, text: str) -> None:
        owner = self.case.schema.at(address[:-2])
        is_name = owner is not None and owner.sets_axis and name_key(owner) == address[-1]
        before = self.case.row_names(owner) if owner and is_name else []
        self.case.set(address, values.stored(self.case.schema.at(address), text))
        if owner and owner.axis and before:
            self._rename(owner.axis.name, before, self.case.row_names(owner))

    def _rename(self, axis: str, before: list[str], after: list[str]) -> None:
        renamed = dict(zip(before, after, strict=False))
        for address in self.case.followers(axis) if len(set(after)) == len(after) else ():
            if isinstance(node := self.case.get(address), dict):
                self.case.set(address, {renamed.get(name, name): value for name, value in node.items()})

    def remove(self, address: Address) -> None:
        if isinstance(address[-1], int):
            count = len(self.case.rows(self._shape(address[:-1]), self.case.get(address[:-1])))
            self.arrange(address[:-1], [number for number in range(count) if number != address[-1]])
        else:
            self.case.set(address, None)

    def include(self, address: Address) -> None:
        """A code, or an entry such as a direction, with nothing given yet."""
        self.case.update(address, lambda node: node or {})

    def add_row(self, address: Address) -> None:
        count = len(self.case.rows(self._shape(address), self.case.get(address)))
        self.arrange(address, [*range(count), None])

    def copy_row(self, address: Address) -> None:
        shape, row = self._shape(address[:-1]), int(address[-1])
        count = len(self.case.rows(shape, self.case.get(address[:-1])))
        if row < count:
            names = self.case.row_names(shape)
            self.arrange(address[:-1], [*range(row + 1), None, *range(row + 1, count)])
            self.case.set((*address[:-1], row + 1), self.case.get(address))
            if (key := name_key(shape)) and self.case.get((*address, key)) and row < len(names):
                self.case.set((*address[:-1], row + 1, key), next_name(names[row], names))

    def reverse(self, address: Address) -> None:
        count = len(self.case.rows(self._shape(address), self.case.get(address)))
        self.arrange(address, [*reversed(range(count))])

    def arrange(self, address: Address, order: list[int | None]) -> None:
        """Put a list's rows in this order, where None is a new one. Lists that follow its rows keep in step."""
        shape = self._shape(address)
        rows, names = self.case.rows(shape, self.case.get(address)), self.case.row_names(shape)
        is_followed = shape.axis is not None and self.case.schema.lists.get(shape.axis.name) == address
        for follower in self.case.followers(shape.axis.name) if shape.axis and is_followed else ():
            node = self.case.get(follower)
            if isinstance(node, dict):
                gone = {name for number, name in enumerate(names) if number not in order}
                self.case.set(follower, {name: value for name, value in node.items() if name not in gone} or None)
            elif len(node := self.case.rows(self._shape(follower), node)) == len(rows):
                self.case.set(follower, [None if number is None else node[number] for number in order] or None)
        self.case.set(address, [blank_row(shape) if number is None else rows[number] for number in order] or None)

    def split(self, address: Address) -> None:
        each = self._shape(address).each
        self.case.update(address, lambda node: dict.fromkeys(each.labels, node) if each else node)

    def join(self, address: Address) -> None:
        """Values that differ are dropped, since choosing among them is the engineer's job."""
        given = {str(value) for value in as_mapping(None, self.case.get(address)).values() if value is not None}
        self.case.set(address, given.pop() if len(given) == 1 else None)

    def list_name(self, address: Address, name: str, is_listed: bool) -> None:
        """In a list of names, such as the methods to run."""
        names = [each for each in names_in(self.case.get(address)) if each.casefold() != name.casefold()]
        self.case.set(address, names + [name] * is_listed or None)

    def accept(self, name: str, reason: str) -> None:
        if not is_a_reason(reason):
            raise refusal(None, "", "Say why in a sentence. The report prints your reason on page 1.")
        self.case.set((ACCEPT, name), " ".join(reason.split()))

    def add_code(self, name: str) -> None:
        self.include((CODES, self.case.schema.catalogue.find(name, "code").name))

    def attach(self, address: Address, file: str) -> None:
        """Name a file in place of a table or a value, or as a new row of a list of files."""
        shape = self._shape(address)
        if key := file_key(shape):
            row = {name_key(shape) or key: PurePosixPath(file).stem} | {key: file}
            self.case.update(address, lambda node: [*self.case.rows(shape, node), row])
        elif shape.entry and any(rule.type == "file" for rule in shape.entry.rules):
            self.case.update(address, lambda node: [*self.case.rows(shape, node), file])
        elif any(rule.type == "file" for rule in shape.rules):
            self.case.set(address, file)
        else:
            self.case.set(address, file if is_reference(shape, file) else {FILE: file})

    def set_option(self, address: Address, keys: list[str], text: str) -> None:
        """An answer to a reader's question, written beside the file's name."""
        shape = self._shape(address)
        if FILE in shape.keys:  # a row that names its own file, such as a record
            self.type_in((*address, *keys), text)
        elif is_reference(shape, node := self.case.get(address)):
            options = _with_option(as_mapping(shape, node), keys, text.strip() or None) or {}
            is_alone = options.keys() == {FILE} and is_reference(shape, options[FILE])
            self.case.set(address, options[FILE] if is_alone else options)

    def copy_in(self, address: Address) -> None:
        """Write what a file was found to hold into the case, in place of its name."""
        shape, path = self._shape(address), spelled(address)
        node = self.case.get(address)
        if shape.keys:
            own = {key: value for key, value in as_mapping(shape, node).items() if key in shape.keys}
            read = {
                key: self.case.as_read[name] for key in shape.keys if (name := f"{path}.{key}") in self.case.as_read
            }
            self.case.set(address, own | read if read else node)
        elif path in self.case.as_read:
            # A value that came with this file would otherwise be lost with it.
            for key, sibling in self._shape(address[:-1]).keys.items():
                beside = (*address[:-1], key)
                if any(body.read_with == address[-1] for body in sibling.inputs) and self.case.get(beside) is None:
                    self.case.set(beside, self.case.as_read.get(spelled(beside)))
            self.case.set(address, self.case.as_read[path])


def next_name(name: str, taken: list[str]) -> str:
    """L3 is followed by L4, or by the next that is free."""
    stem = name.rstrip("0123456789")
    number = int(name[len(stem) :][:9] or 1) + 1
    while f"{stem}{number}" in taken:
        number += 1
    return f"{stem}{number}"


def _with_option(options: Any, keys: list[str], value: str | None) -> Any:
    if not keys:
        return value
    given = options if isinstance(options, dict) else {}
    changed = given | {keys[0]: _with_option(given.get(keys[0]), keys[1:], value)}
    return {key: child for key, child in changed.items() if child is not None} or None
