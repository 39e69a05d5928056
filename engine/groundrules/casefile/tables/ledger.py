"""Keeping account of the rows of the tables that one reference reads."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from groundrules.core.row_account import RowAccount
from groundrules.core.yaml_tree import Fields, Node, Scalar
from groundrules.errors import Place

UNEXPLAINED = "no value is taken from it"


class Placed(Protocol):
    @property
    def place(self) -> Place: ...


class Ledger:
    """A row counts as used only if a value can be traced to it, so a reader cannot drop one unseen."""

    def __init__(self) -> None:
        self._tables: dict[Place, tuple[str, str, list[Place]]] = {}
        self._reasons: dict[Place, str] = {}
        self._used: set[Place] = set()

    def open(self, heading: Place, rows: Iterable[Placed], title: str = "", others: str = UNEXPLAINED) -> None:
        """`others` is the reason for each row that is neither used nor given a reason of its own."""
        self._tables[heading] = (title, others, [row.place for row in rows])

    def leave(self, rows: Iterable[Placed], reason: str) -> None:
        for row in rows:
            self._reasons.setdefault(row.place, reason)

    def use(self, rows: Iterable[Placed]) -> None:
        """For rows that go into a value which bears the place of another row, as the terms of a sum do."""
        self._used.update(row.place for row in rows)

    def closed(self, found: Node | None) -> list[RowAccount]:
        used = self._used | set(_places(found))
        return [
            RowAccount(
                heading,
                title,
                {place.line or 0 for place in places if place in used},
                {place.line or 0: self._reasons.get(place, others) for place in places if place not in used},
            )
            for heading, (title, others, places) in self._tables.items()
        ]


def _places(node: Node | None) -> Iterator[Place]:
    if isinstance(node, Scalar):
        yield node.place
    elif node is not None:
        for child in node.fields.values() if isinstance(node, Fields) else node.items:
            yield from _places(child)
