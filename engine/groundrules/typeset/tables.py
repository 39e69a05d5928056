"""Values that range over axes, set out as rows and columns of text."""

import itertools
from dataclasses import dataclass, replace

from groundrules.core.trace import Position, Trace
from groundrules.core.units import Unit
from groundrules.core.values import Value, broadcast
from groundrules.typeset.maths.boxes import Box, Glyphs, row
from groundrules.typeset.maths.printer import spoken
from groundrules.typeset.numbers import FIGURES, GIVEN_FIGURES, format_number, format_quantity, format_utilisation
from groundrules.typeset.wording import label_text

_LONGEST_LIST = 16
_LEAST_ROWS_SAVED = 3
_CELL, _WIDEST = 8, 56  # characters: in a number, and in a row of them


@dataclass(frozen=True)
class Column:
    heading: Box
    unit: Unit
    value: Value
    is_result: bool = False
    is_ratio: bool = False
    figures: int = FIGURES
    total: Value | None = None
    stands_elsewhere: bool = False  # it repeats an input, or the result of another step
    marked: tuple[Position, ...] = ()  # the entries that govern

    def cell(self, value: Value) -> str:
        found = value.item()
        if not isinstance(found, float):
            return "–" if found is None else spoken(found)
        return format_utilisation(found) if self.is_ratio else format_number(found / self.unit.factor, self.figures)


@dataclass(frozen=True)
class Heading:
    name: Box
    unit: str = ""
    is_label: bool = False
    is_result: bool = False
    group: Box | None = None  # what stands over it and its neighbours
    in_group: Box | None = None  # its name under that


@dataclass(frozen=True)
class Grid:
    headings: list[Heading]
    rows: list[list[str]]
    totals: list[str]  # empty when nothing is summed
    caption: Heading | None = None  # what every cell holds, where the columns are the entries of an axis

    @property
    def groups(self) -> list[tuple[Box | None, int]]:
        """What stands over each run of headings, with the length of the run."""
        return [(group, len(list(run))) for group, run in itertools.groupby(each.group for each in self.headings)]


def labels_repeated(trace: Trace, value: Value, unit: Unit) -> list[str]:
    """The labels of the value's one axis, if the value says no more than they do."""
    if len(value.axes) != 1 or not value.good.all():
        return []
    labels = [label_text(trace, value.axes[0], n) for n in range(value.data.size)]
    texts = [
        format_quantity(each, unit, GIVEN_FIGURES) if isinstance(each, float) else each for each in value.data.tolist()
    ]
    return labels if texts == labels and (unit.parts or value.data.dtype.kind != "f") else []


def grids_of(trace: Trace, columns: list[Column]) -> list[Grid]:
    """One table, unless it would be a long list of every combination: each quantity then gets its own."""
    frame = broadcast(*(column.value for column in columns))[0]
    longest = _LONGEST_LIST // 2 if len(frame.axes) > 2 and len(columns) == 1 else _LONGEST_LIST
    if len(frame.axes) < 2 or frame.data.size <= longest or not frame.exists.all():
        return [grid_of(trace, columns)]
    by_axis: dict[str, list[Column]] = {}
    crossed = []
    for column in columns:
        if len(column.value.axes) == 1:
            by_axis.setdefault(column.value.axes[0], []).append(column)
        elif not column.stands_elsewhere:
            crossed.append(_crossed(trace, column))
    lists = [group for group in by_axis.values() if not all(column.stands_elsewhere for column in group)]
    return [*crossed, *(grid_of(trace, group) for group in lists)]


def _width_across(trace: Trace, value: Value, axis: str) -> int:
    return sum(max(len(label_text(trace, axis, n)), _CELL) for n in range(value.size_of(axis)))


def _crossed(trace: Trace, column: Column) -> Grid:
    value, axes = column.value, trace.rulebook.axes
    across = min(value.axes, key=lambda axis: (axes[axis].last_first, value.size_of(axis) == 1, value.size_of(axis)))
    if len(value.axes) > 2:
        # The rows still combine two axes, so as many columns as will fit keep the table short.
        widths = {axis: _width_across(trace, value, axis) for axis in value.axes}
        fitting = [axis for axis in value.axes if not axes[axis].last_first and widths[axis] <= _WIDEST]
        across = max([across, *fitting], key=lambda axis: (value.size_of(axis), -widths[axis]))
    parts = [
        replace(column, heading=Glyphs(label_text(trace, across, n)), value=value.at({across: n}), total=None)
        for n in range(value.size_of(across))
    ]
    grid = grid_of(trace, parts)
    headings = [replace(heading, unit="", is_result=False) for heading in grid.headings]
    name = row(column.heading, Glyphs(f", by {axes[across].title.lower()}"))
    return Grid(headings, grid.rows, [], Heading(name, str(column.unit)))


def grid_of(trace: Trace, columns: list[Column]) -> Grid:
    values = broadcast(*(column.value for column in columns))
    declared = trace.rulebook.axes
    axes = trace.rulebook.in_axis_order(values[0].axes)
    positions = sorted(
        values[0].positions(), key=lambda at: [-at[axis] if declared[axis].last_first else at[axis] for axis in axes]
    )
    cells = [[column.cell(value.at(at)) for column, value in zip(columns, values, strict=True)] for at in positions]
    rows = [
        [label_text(trace, axis, at[axis]) for axis in axes] + own for at, own in zip(positions, cells, strict=True)
    ]
    sums = [column.cell(column.total) if column.total and not column.total.axes else "" for column in columns]
    # A sum is redone row by row, so its table keeps them all.
    if not any(column.total for column in columns):
        runs = _runs(trace, axes, list(zip(positions, cells, strict=True)))
        rows = runs if 0 < len(runs) <= len(rows) - _LEAST_ROWS_SAVED else rows
    return Grid(
        [Heading(Glyphs(declared[axis].title), is_label=True) for axis in axes]
        + [Heading(column.heading, str(column.unit), is_result=column.is_result) for column in columns],
        rows,
        ["Sum", *[""] * (len(axes) - 1), *sums] if any(sums) else [],
    )


def _runs(trace: Trace, axes: tuple[str, ...], rows: list[tuple[Position, list[str]]]) -> list[list[str]]:
    """One row for each run of neighbours that read the same, along an axis whose entries stand in an order."""
    along = next((axis for axis in axes if trace.rulebook.axes[axis].last_first), None)
    if along is None:
        return []

    def line(at: Position) -> list[int]:
        return [at[axis] for axis in axes if axis != along]

    runs = []
    ordered = sorted(rows, key=lambda each: line(each[0]))
    for (_, cells), run in itertools.groupby(ordered, key=lambda each: (line(each[0]), each[1])):
        positions = [at for at, _ in run]
        ends = dict.fromkeys(label_text(trace, along, at[along]) for at in (positions[-1], positions[0]))
        labels = [" to ".join(ends) if axis == along else label_text(trace, axis, positions[0][axis]) for axis in axes]
        runs.append(labels + cells)
    return runs
