"""CSV that a spreadsheet opens safely."""

import csv
import io
from collections.abc import Iterable

from groundrules.typeset.terminal import harmless

_STARTS_A_FORMULA = ("=", "+", "-", "@")


def guarded(text: str) -> str:
    """A leading apostrophe keeps text from being taken for a formula."""
    text = harmless(text)
    return f"'{text}" if text.lstrip().startswith(_STARTS_A_FORMULA) else text


def csv_bytes(rows: Iterable[Iterable[str]]) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    return csv_lines((map(guarded, row) for row in rows), "\r\n").encode("utf-8-sig")


def csv_lines(rows: Iterable[Iterable[str]], line_end: str = "\n") -> str:
    """The cells as they are, so that a negative number stays a number. The caller guards any text."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator=line_end).writerows(rows)
    return stream.getvalue()
