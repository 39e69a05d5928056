"""Rows of text, as every kind of file gives them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from groundrules.core.numerals import narrow
from groundrules.errors import Place, refusal

MAX_ROWS = 1_100_000
MAX_COLUMNS = 1000
MAX_CELLS = 20_000_000
MAX_SHEETS = 1000
MAX_LINE = 100_000  # characters
HEADINGS_WITHIN = 60  # filled rows
UNCALCULATED = "#FORMULA WITH NO SAVED RESULT"


class Exact(str):
    """A number that the file holds as a number, so that its decimal mark is not in doubt."""

    __slots__ = ()


@dataclass(slots=True)
class Row:
    place: Place
    cells: list[str]
    borrowed: dict[int, Place] | None = None  # the places of cells that were joined from another row
    is_hidden: bool = False

    def __getitem__(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    def place_of(self, index: int) -> Place:
        return self.borrowed.get(index, self.place) if self.borrowed else self.place


def filled_row(place: Place, cells: Iterable[str]) -> Row | None:
    """The row without padding; None if nothing is left."""
    trimmed = [cell if isinstance(cell, Exact) else " ".join(narrow(cell).split()) for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    if len(trimmed) > MAX_COLUMNS:
        raise refusal(place, "", f"has more than {MAX_COLUMNS:,} columns.")
    return Row(place, trimmed) if trimmed else None


@dataclass(eq=False)
class Sheet:
    """It is read only as far as it is needed: a model's workbook has many large sheets of no interest."""

    place: Place
    read: Callable[[], Iterator[Row]]
    delimiter: str = ""
    is_hidden: bool = False
    _whole: list[Row] | None = None

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.read(), HEADINGS_WITHIN))

    @property
    def rows(self) -> list[Row]:
        self.has_more_than(MAX_ROWS)
        return self._whole or []

    def has_more_than(self, count: int) -> bool:
        """It reads no further than it must."""
        if self._whole is None:
            rows, cells = [], 0
            for row in self.read():
                rows.append(row)
                cells += len(row.cells)
                if len(rows) > count:
                    return True
                if cells > MAX_CELLS:
                    raise refusal(self.place, "", f"has more than {MAX_CELLS:,} cells.")
            self._whole = rows
        return len(self._whole) > count


def refuse_oversized(text: str, file: str, titles: int) -> None:
    if text.count("\n") > MAX_ROWS:
        raise too_many_rows(Place(file))
    if titles > MAX_SHEETS:
        raise too_many_sheets(file)
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > MAX_LINE:
            raise refusal(Place(file, number), "", f"has more than {MAX_LINE:,} characters on one line.")


def too_many_sheets(file: str) -> Exception:
    return refusal(Place(file), "", f"has more than {MAX_SHEETS:,} sheets or tables.")


def too_many_rows(place: Place) -> Exception:
    return refusal(place, "", f"has more than {MAX_ROWS:,} rows.")
