"""A sweep's columns as CSV, written a block at a time."""

from collections.abc import Iterable, Iterator
from typing import Any

from groundrules.core.values import Array
from groundrules.features.sweep.columns import Columns
from groundrules.typeset.spreadsheet import csv_lines, guarded
from groundrules.typeset.terminal import one_line

_ROWS_AT_ONCE = 20_000


def csv_chunks(blocks: Iterable[Columns]) -> Iterator[str]:
    for number, columns in enumerate(blocks):
        if number == 0:
            yield csv_lines([map(_cell, columns)])
        for start in range(0, len(columns["value"]), _ROWS_AT_ONCE):
            parts = (_cells(column[start : start + _ROWS_AT_ONCE]) for column in columns.values())
            yield csv_lines(zip(*parts, strict=True))


def _cells(column: Array) -> Iterator[str]:
    values = column.tolist()
    if column.dtype == object and bool in set(map(type, values)):
        return map(_cell, values)  # a dictionary would take True for 1
    return map({value: _cell(value) for value in set(values)}.__getitem__, values)


def _cell(value: Any) -> str:
    if isinstance(value, float):
        return "" if value != value else repr(value + 0.0).removesuffix(".0")
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else guarded(one_line(str(value)))
