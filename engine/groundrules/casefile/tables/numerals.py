"""The numbers in a table's cells, which share one decimal mark."""

from collections.abc import Iterable

from groundrules.casefile.tables.sheet import Exact
from groundrules.core.numerals import COMMA, POINT, Numeral, leading_numeral
from groundrules.errors import Option, Question, Unreadable, quoted

_LONGEST_UNIT = 6


def _numeral(cell: str) -> Numeral | None:
    # A spreadsheet marks a number stored as text with an apostrophe, or wraps it in a formula.
    return leading_numeral(cell[2:-1] if cell.startswith('="') else cell.removeprefix("'"))


def is_numeral(cell: str) -> bool:
    """Whether the cell is a number and nothing else."""
    numeral = _numeral(cell)
    return bool(numeral and not numeral.rest)


def marks_shown(cells: Iterable[str]) -> set[str]:
    """The decimal marks of those cells that can be read in only one way."""
    numerals = (_numeral(cell) for cell in cells if not isinstance(cell, Exact))
    return {next(iter(n.readings)) for n in numerals if n and len(n.readings) == 1 and len(n.rest) <= _LONGEST_UNIT}


def is_two_faced(cell: str) -> bool:
    numeral = None if isinstance(cell, Exact) else _numeral(cell)
    return bool(numeral and numeral.is_two_faced)


def split_number(cell: str, mark: str | None) -> tuple[str, str] | None:
    """The number with a decimal point and no separators, and what follows it. None if there is no number."""
    if cell.isascii() and cell.isdigit():
        return cell, ""
    numeral = _numeral(cell)
    if numeral is None:
        return None
    readings, mark = numeral.readings, POINT if isinstance(cell, Exact) else mark
    if mark is None and numeral.is_two_faced:
        cause = f"{quoted(cell)} could be {readings[POINT]} or {readings[COMMA]}."
        hint = 'Name the decimal mark beside the file: "decimal: point" or "decimal: comma".'
        raise Unreadable(cause, hint, Question((Option(("decimal",), "The decimal mark", (POINT, COMMA)),)))
    if mark is not None and mark not in readings:
        raise Unreadable(f"{quoted(cell)} is not a number whose decimal mark is a {mark}.")
    return readings[mark or next(iter(readings))], numeral.rest
