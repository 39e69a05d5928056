"""What became of each row of the tables that a case names."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from groundrules.errors import Place, listing

_MOST_RANGES = 8


@dataclass
class RowAccount:
    """Each row of data of one table is either used, or left out for a reason."""

    place: Place  # of the table's headings
    title: str = ""  # where a file holds several tables
    used: set[int] = field(default_factory=set)
    left_out: dict[int, str] = field(default_factory=dict)

    @property
    def noun(self) -> str:
        """A table with a column for each entry is accounted for by its columns."""
        return "column" if self.place.column else "row"

    def reasons(self) -> dict[str, list[int]]:
        """The rows left out for each reason, in the order of the file."""
        found: dict[str, list[int]] = {}
        for row in sorted(self.left_out):
            found.setdefault(self.left_out[row], []).append(row)
        return found

    def sentence(self) -> str:
        """Such as: 4 of 5 rows are used. Left out: row 6 (a total)."""
        count = len(self.used) + len(self.left_out)
        if not self.left_out:
            return f"Its one {self.noun} is used." if count == 1 else f"All {count:,} {self.noun}s are used."
        parts = "; ".join(f"{rows_text(rows, self.noun)} ({reason})" for reason, rows in self.reasons().items())
        verb = "is" if len(self.used) == 1 else "are"
        return f"{len(self.used):,} of {count:,} {self.noun}s {verb} used. Left out: {parts}."

    def __str__(self) -> str:
        name = str(Place(self.place.file, None, self.place.sheet))
        return f"{name}{f', {self.title}' if self.title and not self.place.sheet else ''}: {self.sentence()}"


def merged(accounts: Iterable[RowAccount]) -> list[RowAccount]:
    """One for each table. A row is used if any key of the case uses it."""
    whole: dict[Place, RowAccount] = {}
    for account in accounts:
        own = whole.setdefault(account.place, RowAccount(account.place, account.title))
        own.used |= account.used
        own.left_out = {row: why for row, why in (account.left_out | own.left_out).items() if row not in own.used}
    return list(whole.values())


def ranges(rows: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last of each run of consecutive rows."""
    runs: list[tuple[int, int]] = []
    for row in sorted(rows):
        if runs and runs[-1][1] == row - 1:
            runs[-1] = (runs[-1][0], row)
        else:
            runs.append((row, row))
    return runs


def rows_text(rows: list[int], noun: str = "row") -> str:
    runs = ranges(rows)
    shown = [str(first) if first == last else f"{first}–{last}" for first, last in runs[:_MOST_RANGES]]
    if more := sum(last - first + 1 for first, last in runs[_MOST_RANGES:]):
        shown.append(f"{more:,} more")
    return f"{noun}{'s' * (len(rows) > 1)} {listing(shown)}"
