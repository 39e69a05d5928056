"""Keeping account of the rows of the tables that one reference reads."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from groundrules.core.row_account import RowAccount
from groundrules.core.yaml_tree import Fields, Node, Scalar
from groundrules.errors import Place

UNEXPLAINED = "no value is taken from it"

_Key = tuple[str, str | None, int]


class Placed(Protocol):
    @property
    def place(self) -> Place: ...


class Ledger:
    """A row counts as used only if a value can be traced to it, so a reader cannot drop one unseen."""

    def __init__(self) -> None:
        self._tables: dict[Place, tuple[str, str, list[_Key]]] = {}
        self._reasons: dict[_Key, str] = {}
        self._used: set[_Key] = set()

    @property
    def headings(self) -> list[Place]:
        return list(self._tables)

    def open(self, heading: Place, rows: Iterable[Placed], title: str = "", others: str = UNEXPLAINED) -> None:
        """`others` is the reason for each row that is neither used nor given a reason of its own."""
        self._tables[heading] = (title, others, [_key(row.place) for row in rows])

    def leave(self, rows: Iterable[Placed], reason: str) -> None:
        for row in rows:
            self._reasons.setdefault(_key(row.place), reason)

    def use(self, rows: Iterable[Placed]) -> None:
        """For rows that go into a value which bears the place of another row, as the terms of a sum do."""
        self._used.update(_key(row.place) for row in rows)

    def is_used(self, place: Place) -> bool:
        """It is known once the account is closed."""
        return _key(place) in self._used

    def closed(self, found: Node | None) -> list[RowAccount]:
        self._used.update(map(_key, _places(found)))
        return [
            RowAccount(
                heading,
                title,
                {key[2] for key in keys if key in self._used},
                {key[2]: self._reasons.get(key, others) for key in keys if key not in self._used},
            )
            for heading, (title, others, keys) in self._tables.items()
        ]


def _key(place: Place) -> _Key:
    return place.file, place.sheet, place.column or place.line or 0


def _places(node: Node | None) -> Iterator[Place]:
    if isinstance(node, Scalar):
        yield node.place
    elif node is not None:
        for child in node.fields.values() if isinstance(node, Fields) else node.items:
            yield from _places(child)
