"""AGS3 and AGS4 ground investigation files. Each group becomes a sheet: headings, units, then data."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from groundrules.casefile.tables.delimited import delimited_rows
from groundrules.casefile.tables.sheet import Row, Sheet, refuse_oversized
from groundrules.errors import Place

_START = re.compile(r'^[ \t]*"?(?:GROUP"?,"?[A-Z0-9]{3,4}"?[, \t]*\n\s*"?HEADING|\*\*\??[A-Z]{4}"?[, \t]*$)', re.M)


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
    # A row is always one line, so that a stray quotation mark in a description spoils no other row.
    rows = (
        Row(replace(row.place, sheet=group), row.cells)
        for number, line in enumerate(body.split("\n"), lines_before)
        for row in delimited_rows(line, file, ",", number)
    )
    return _version_4(rows) if body.lstrip(' \t\n"').startswith("HEADING") else _version_3(rows)


def _version_4(rows: Iterator[Row]) -> Iterator[Row]:
    return (Row(row.place, row.cells[1:]) for row in rows if row[0] != "TYPE" and len(row.cells) > 1)


def _version_3(rows: Iterator[Row]) -> Iterator[Row]:
    """Headings and units wrap onto further lines, and <CONT> continues the row before."""
    joined: list[Row] = []
    for row in rows:
        if row[0].startswith("*") and len(joined) <= 1:
            joined = joined or [Row(row.place, [])]
            joined[0].cells += [cell.lstrip("*?") for cell in row.cells]
        elif row[0] == "<UNITS>":
            joined.append(Row(row.place, ["", *row.cells[1:]]))
        elif row[0] == "<CONT>" and joined:
            last, width = joined[-1], max(len(row.cells), len(joined[-1].cells))
            last.cells = [last[0], *(f"{last[n]} {row[n]}".strip() for n in range(1, width))]
        elif len(joined) == 2 and not joined[1][0] and not any(re.search(r"\d\.\d", cell) for cell in row.cells):
            continue
        else:
            joined.append(row)
    return iter(joined)
