"""Velocity profiles as site-response programs and plots give them."""

import math
from dataclasses import replace
from itertools import pairwise

from groundrules.casefile.columns.matching import Record
from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.numerals import is_numeral
from groundrules.casefile.tables.reference import Reference
from groundrules.casefile.tables.table import Table

TOUCHING = 0.011  # m: depths are often rounded to 10 mm
OPEN_ENDED = math.inf

Span = tuple[float, float, Record]

_SEISMOSOIL_COLUMNS = 5  # thickness, velocity, damping, density and material


def with_known_headings(table: Table, reference: Reference) -> Table:
    """A profile for SeismoSoil has no headings. It is known by its five columns, and by the rock that ends it."""
    is_bare = [column.heading for column in table.columns] == [str(n + 1) for n in range(_SEISMOSOIL_COLUMNS)]
    if not is_bare or len(table.rows) < 2 or "columns" in reference.options:
        return table
    if not all(len(row.cells) == _SEISMOSOIL_COLUMNS and all(map(is_numeral, row.cells)) for row in table.rows):
        return table
    numbers = [[table.number(row, column) or 0 for column in table.columns] for row in table.rows]
    if numbers[-1][0] or not all(velocity >= 10 and material % 1 == 0 for _, velocity, _, _, material in numbers):
        return table
    reference.note(table.place, "It is read as a SeismoSoil profile: thickness in m, and then velocity in m/s.")
    return replace(table, columns=[Column(0, "Thickness", "m"), Column(1, "Vs", "m/s"), *table.columns[2:]])


def steps(points: list[tuple[float, float, Record]]) -> list[Span] | None:
    """The layers of a profile drawn as steps, with each boundary listed twice. None if it is not drawn so.

    Each point is a depth, its value and its row. A layer may slope, and is then split at its middle.
    """
    points = points if points[0][0] <= points[-1][0] else points[::-1]
    pairs = list(pairwise(points))
    is_boundary = [abs(below[0] - above[0]) <= TOUCHING for above, below in pairs]
    sides = [pair for pair, boundary in zip(pairs, is_boundary, strict=True) if not boundary]
    changes = any(
        boundary and above[1] != below[1] for (above, below), boundary in zip(pairs, is_boundary, strict=True)
    )
    if not changes or not sides or any(below[0] < above[0] for above, below in sides):
        return None
    alternates = len(pairs) > 2 and not is_boundary[0] and all(a != b for a, b in pairwise(is_boundary))
    if any(above[1] != below[1] for above, below in sides) and not alternates:
        return None
    spans: list[Span] = [(0.0, points[0][0], points[0][2])] if is_boundary[0] and points[0][0] > TOUCHING else []
    for (top, upper, first), (base, lower, second) in sides:
        middle = (top + base) / 2
        spans += [(top, base, first)] if upper == lower else [(top, middle, first), (middle, base, second)]
    return [*spans, (points[-1][0], OPEN_ENDED, points[-1][2])] if is_boundary[-1] else spans
