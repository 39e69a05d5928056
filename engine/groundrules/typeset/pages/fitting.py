"""Fits tables to the page: a wide one is split, and a long narrow one is folded."""

import math
from dataclasses import replace

from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.tables import Grid

# In digits of the tables' type. Longer text than the widest column wraps.
_PAGE = 78
_WIDEST_COLUMN = 16
_PADDING = 2.5
_LONGEST_FOLD = 20  # rows


def fitted(grid: Grid) -> list[Grid]:
    """Tables that fit, each of which repeats the labels."""
    labels = [n for n, heading in enumerate(grid.headings) if heading.is_label]
    room = _PAGE - sum(_width(grid, n) for n in labels)
    groups: list[list[int]] = [[]]
    for n in range(len(labels), len(grid.headings)):
        if groups[-1] and sum(_width(grid, column) for column in (*groups[-1], n)) > room:
            groups.append([])
        groups[-1].append(n)
    return [_only(grid, [*labels, *group]) for group in groups]


def folded(grid: Grid) -> list[list[Grid]]:
    """Bands across the page, each with runs of its rows side by side. It stays whole where two would not fit."""
    across = int(_PAGE // sum(_width(grid, n) for n in range(len(grid.headings))))
    if across < 2 or len(grid.rows) <= _LONGEST_FOLD:
        return [[grid]]
    folds = math.ceil(len(grid.rows) / _LONGEST_FOLD / across) * across
    length = math.ceil(len(grid.rows) / folds)
    runs = [replace(grid, rows=grid.rows[n : n + length], totals=[]) for n in range(0, len(grid.rows), length)]
    runs[-1] = replace(runs[-1], totals=grid.totals)
    return [runs[n : n + across] for n in range(0, len(runs), across)]


def is_wordy(text: str) -> bool:
    """Whether it has a word that must be broken to fit a column."""
    return any(len(word) > _WIDEST_COLUMN for word in text.split(" "))


def _width(grid: Grid, column: int) -> float:
    heading = grid.headings[column]
    cells = [row[column] for row in (*grid.rows, grid.totals) if row]
    words = [*as_text(heading.name).split(), heading.unit]
    return min(max(map(len, (*cells, *words))), _WIDEST_COLUMN) + _PADDING


def _only(grid: Grid, columns: list[int]) -> Grid:
    summed = any(grid.totals[n] for n in columns if not grid.headings[n].is_label) if grid.totals else False
    return Grid(
        [grid.headings[n] for n in columns],
        [[row[n] for n in columns] for row in grid.rows],
        [grid.totals[n] for n in columns] if summed else [],
        grid.caption,
    )
