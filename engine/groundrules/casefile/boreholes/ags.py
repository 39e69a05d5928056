"""AGS3 and AGS4 ground investigation files. Each group becomes a sheet: headings, units, then data."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from groundrules.casefile.tables.headings import unit_in
from groundrules.casefile.tables.numerals import is_numeral
from groundrules.casefile.tables.sheet import MAX_LINE, Row, Sheet, filled_row, refuse_oversized
from groundrules.errors import Place, quoted, refusal

_START = re.compile(r'^[ \t]*"?(?:GROUP"?,"?[A-Z0-9]{3,4}"?[, \t]*\n\s*"?HEADING|\*\*\??[A-Z]{4}"?[, \t]*$)', re.M)
_DESCRIPTOR = re.compile(r'"?(?:HEADING|UNIT|TYPE|DATA)"?,')
_ROW_OF_VERSION_3 = re.compile(r'"[^",]+","(?:[\d.]+"|",")')


def is_ags(text: str) -> bool:
    return bool(_START.search(text[:5000]))


def ags_sheets(text: str, file: str) -> list[Sheet]:
    groups: dict[str, list[tuple[str, int]]] = {}
    starts, line = [match.start() for match in _START.finditer(text)], 0
    refuse_oversized(text, file, len(starts))
    for before, start, end in zip([0, *starts], starts, [*starts[1:], len(text)], strict=False):
        line += text.count("\n", before, start)
        first, _, body = text[start:end].partition("\n")
        groups.setdefault(re.findall(r"[A-Z0-9]+", first)[-1], []).append((body, line + 1))
    return [
        Sheet(Place(file, None, name), partial(_rows, body, file, name, line), ",")
        for name, parts in groups.items()
        for body, line in parts
    ]


def _rows(body: str, file: str, group: str, lines_before: int) -> Iterator[Row]:
    is_version_4 = body.lstrip(' \t\n"').startswith("HEADING")
    lines = _whole_lines(body, Place(file, lines_before, group), _DESCRIPTOR if is_version_4 else _ROW_OF_VERSION_3)
    rows = _version_4(lines) if is_version_4 else _version_3(lines)
    return filter(None, (filled_row(row.place, row.cells) for row in rows))


@dataclass
class _Line:
    place: Place
    text: str

    @property
    def wraps(self) -> bool:
        return self.text.endswith('",')

    def cells(self, expected: int = 0) -> list[str]:
        """Descriptions often hold a stray quotation mark, so the marks between cells are trusted first."""
        text = self.text.rstrip(",") if self.text.startswith('"') else self.text
        parts = text[1:-1].split('","') if len(text) > 1 and text[0] == text[-1] == '"' else []
        if parts and (len(parts) == expected or text.count('"') == 2 * len(parts)):
            return [part.replace('""', '"') for part in parts]
        if _is_open(text):
            raise refusal(self.place, "", "has a quoted cell that does not end.", "The file may be cut short.")
        return next(csv.reader([text], skipinitialspace=True), [])


def _is_open(text: str) -> bool:
    """Whether the line ends inside a quoted cell."""
    text = text.rstrip(", ")
    if text.count('"') % 2:
        return not text.endswith('"') or text.endswith(',"')
    # A stray mark makes the count even, but then the last cell opens after one that is quoted, and never closes.
    _, found, last = text.rpartition('","')
    return bool(found) and not last.endswith('"') and '",' not in last


def _whole_lines(body: str, before: Place, starts_a_row: re.Pattern[str]) -> Iterator[_Line]:
    """A remark may run onto further lines, though the format forbids it."""
    last: _Line | None = None
    for number, text in enumerate(body.split("\n"), (before.line or 0) + 1):
        text = text.strip()
        if last and _is_open(last.text) and not starts_a_row.match(text) and len(last.text) < MAX_LINE:
            last.text = f"{last.text} {text}"
        elif text.strip(","):
            if last:
                yield last
            last = _Line(replace(before, line=number), text)
    if last:
        yield last


def _version_4(lines: Iterator[_Line]) -> Iterator[Row]:
    width = 0
    for line in lines:
        descriptor, *cells = line.cells(width + 1)
        if descriptor not in ("HEADING", "UNIT", "TYPE", "DATA"):
            hint = "If it continues the row before, join the two lines."
            raise refusal(line.place, "", f"starts with {quoted(descriptor)}, where AGS4 has DATA.", hint)
        width = len(cells) if descriptor == "HEADING" else width
        if descriptor != "TYPE":
            yield _fitting(Row(line.place, cells), width)


def _version_3(lines: Iterator[_Line]) -> Iterator[Row]:
    """Headings and units wrap onto further lines, and <CONT> continues the row before."""
    rows: list[Row] = []
    may_wrap = False
    for line in lines:
        width = len(rows[0].cells) if rows else 0
        first, *others = cells = line.cells(width)
        if first.startswith("*") and len(rows) <= 1:
            rows = rows or [Row(line.place, [])]
            rows[0].cells += [cell.lstrip("*?") for cell in cells if cell]
        elif first == "<UNITS>":
            rows.append(Row(line.place, ["", *others]))
        elif first == "<CONT>" and rows:
            last, more = rows[-1], Row(line.place, cells)
            count = max(len(cells), len(last.cells))
            last.cells = [last[0], *(f"{last[n]} {more[n]}".strip() for n in range(1, count))]
        elif len(rows) > 1 and _continues(rows[-1], cells, width, may_wrap):
            rows[-1].cells += cells
        else:
            rows.append(Row(line.place, cells))
        may_wrap = line.wraps
    return (_fitting(row, len(rows[0].cells)) for row in rows)


def _continues(row: Row, cells: list[str], width: int, may_wrap: bool) -> bool:
    are_units = not row[0] and unit_in(cells[0]) is not None and not any(map(is_numeral, cells))
    return (may_wrap or are_units) and len(row.cells) + len(cells) <= width


def _fitting(row: Row, width: int) -> Row:
    if any(row.cells[width:]):
        hint = "Look for a stray comma or quotation mark."
        raise refusal(row.place, "", f"has {len(row.cells)} cells, but there are {width} headings.", hint)
    return row
