"""The form as cards of fields and tables, with each problem beside the field that it concerns."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, ClassVar

from groundrules.errors import Problem
from groundrules.features.workbench.form.data import spelled
from groundrules.features.workbench.form.schema import Address


@dataclass(kw_only=True, eq=False)
class Item:
    kind: ClassVar[str]
    address: Address
    title: str
    help: str = ""
    is_given: bool = False
    is_missing: bool = False
    is_wanted: bool = False  # shown though it is neither given nor missing
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    source: "Source | None" = None
    alternatives: "list[Item]" = field(default_factory=list)  # what may be given in its place, while it is missing

    @property
    def path(self) -> str:
        return spelled(self.address)

    @property
    def id(self) -> str:
        return f"{self.kind}-{element_name(self.path)}"

    @property
    def children(self) -> list["Item"]:
        return []

    def walk(self) -> Iterator["Item"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def is_shown(self) -> bool:
        """Anything else is folded away until the user asks for it."""
        own = self.is_given or self.is_missing or self.is_wanted or self.problems or self.warnings or self.source
        return bool(own) or any(child.is_shown for child in self.children)

    @property
    def folded(self) -> int:
        return sum(child.folded for child in self.children) if self.children else int(not self.is_shown)


@dataclass
class Source:
    """A file that is named in place of a table or a value."""

    files: str
    options: dict[str, Any]
    notes: list[str]
    can_be_copied: bool


@dataclass(kw_only=True, eq=False)
class Field(Item):
    kind = "field"
    text: str = ""
    symbol: str = ""
    unit: str = ""
    placeholder: str = ""
    choices: dict[str, str] = field(default_factory=dict)
    suggestions: list[str] = field(default_factory=list)
    is_number: bool = False
    is_file: bool = False
    is_long: bool = False
    is_locked: bool = False  # a file gives it
    has_own_unit: bool = False
    template: str = ""  # the address of a blank file to fill in
    can_split: str = ""  # the title of an axis along which it may be given instead


@dataclass(kw_only=True, eq=False)
class Column(Item):
    kind = "column"
    key: Address = ()  # from a row to its cell
    unit: str = ""
    cells: list[Field] = field(default_factory=list)
    for_all: Field | None = None  # one value for every row
    spare: Field | None = None  # typing in it adds a row
    is_list: bool = False  # it is a list of its own, beside others that follow the same rows

    @property
    def id(self) -> str:
        return f"column-{element_name(spelled((*self.address, *(self.key if self.is_list else ()))))}"

    @property
    def children(self) -> list[Item]:
        return [*self.cells, *filter(None, [self.for_all])]

    @property
    def folded(self) -> int:
        return int(not self.is_shown)


@dataclass(kw_only=True, eq=False)
class Table(Item):
    kind = "table"
    columns: list[Column] = field(default_factory=list)
    row_names: list[str] = field(default_factory=list)
    noun: str = ""
    has_own_rows: bool = True
    rises: bool = False
    unlisted: int = 0  # rows past those that the form lists

    @property
    def children(self) -> list[Item]:
        return [*self.columns]


@dataclass(kw_only=True, eq=False)
class Group(Item):
    kind = "group"
    items: list[Item] = field(default_factory=list)
    adds: str = ""  # the noun for an entry, where its items are the entries of a list
    is_entry: bool = False  # it can be removed
    is_left_out: bool = False
    can_join: bool = False  # one value may stand for all of its fields

    @property
    def children(self) -> list[Item]:
        return self.items


def element_name(path: str) -> str:
    """For an id, which may hold no space."""
    return re.sub(r"\s", "_", path)


class Form:
    def __init__(self, cards: list[Group]) -> None:
        self.cards = cards
        self._by_path: dict[str, Item] = {}
        for item in (item for card in cards for item in card.walk()):
            # A card gives way to the table that it holds, but a column not to its value for every row.
            if isinstance(self._by_path.get(item.path), Group | None):
                self._by_path[item.path] = item

    def item_for(self, path: str) -> Item | None:
        """The field that a message names, or else the nearest thing that holds it."""
        if path not in self._by_path and "[]" in path:
            first = path.replace("[]", "[0]")
            path = first if first in self._by_path else path
        while path and path not in self._by_path:
            path = re.sub(r"(\[\d*\]|\.?[^.\[\]]*|.)$", "", path, count=1)
        return self._by_path.get(path)

    def link(self, path: str) -> str:
        item = self.item_for(path)
        return item.id if item else ""

    def place_of(self, path: str) -> str:
        """The title of the card that holds it."""
        item = self.item_for(path)
        return next((card.title for card in self.cards if item and item in card.walk()), "")

    def mark_missing(self, path: str, hint: str) -> None:
        """The hint names any inputs from which this one could be worked out."""
        named = (self._by_path.get(word.rstrip(".,")) for word in hint.split() if "." in word.rstrip("."))
        if wanted := self.item_for(path):
            wanted.alternatives = [item for item in named if item and item is not wanted and not item.is_given]
            for item in wanted.alternatives:
                item.is_wanted |= isinstance(item, Field)
        pattern = re.compile(re.escape(path).replace(r"\[\]", r"\[\d*\]"))
        every = [item for known, item in self._by_path.items() if pattern.fullmatch(known)] if "[]" in path else []
        for item in every or filter(None, [self.item_for(path)]):
            item.is_missing = True
