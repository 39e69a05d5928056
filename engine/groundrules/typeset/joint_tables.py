"""One table for all the quantities that range over the same axes, arranged to take the fewest lines."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from groundrules.core.trace import Position, Trace
from groundrules.core.values import Value, broadcast
from groundrules.typeset.maths import measuring
from groundrules.typeset.maths.boxes import Box, Glyphs, row
from groundrules.typeset.numbers import THIN_SPACE
from groundrules.typeset.tables import Column, Grid, Heading
from groundrules.typeset.wording import label_text, position_text, upper_first

PAGE = 106.0  # in digits of the tables' type
_PADDING = 1.5
_WIDEST_COLUMN = 18
_HEADING_LINES = 4
_LEAST_ROWS_SAVED = 3
_CANCELLED = 1e-10  # of the greatest in a column: what arithmetic leaves of a sum that is really zero


class Governing(str):
    """The text of a cell that governs."""

    governs = True


@dataclass(frozen=True)
class _Printed:
    heading: Heading
    cells: list[str]
    total: str

    @property
    def width(self) -> float:
        name = self.heading.in_group or self.heading.name
        longest = max(
            len(text) - 0.5 * (text.count(".") + text.count(THIN_SPACE))
            for text in (*self.cells, self.total, self.heading.unit)
        )
        return min(max(longest, _heading_width(name)), _WIDEST_COLUMN * (2 if self.heading.is_label else 1)) + _PADDING


def free_axes(trace: Trace, value: Value) -> tuple[str, ...]:
    """Its axes, but for those that have sections."""
    return tuple(axis for axis in trace.rulebook.in_axis_order(value.axes) if not trace.rulebook.axes[axis].sections)


def joint_tables(trace: Trace, columns: list[Column]) -> list[Grid]:
    """Of columns with the same free axes. There are several only where one would be wider than the page."""
    columns = [_without_idle_sections(trace, column) for column in columns]
    frame = broadcast(*(column.value for column in columns))[0]
    axes, declared = trace.rulebook.in_axis_order(frame.axes), trace.rulebook.axes
    sections = tuple(axis for axis in axes if declared[axis].sections)
    free = [axis for axis in axes if axis not in sections]
    crossing = [axis for axis in free if not declared[axis].last_first and len(free) > 1 and frame.exists.all()]
    choices = [(*outer, *inner) for outer in dict.fromkeys([sections, ()]) for inner in [(), *zip(crossing)]]
    if len(free) == 1 and any(column.total for column in columns):
        choices = [sections]  # so that each section has its own totals
    texts = [_texts(column) for column in columns]
    options = [_arranged(trace, columns, texts, frame, across) for across in choices]
    return min(options, key=lambda grids: sum(len(grid.rows) + _HEADING_LINES for grid in grids))


def width_of(grid: Grid) -> float:
    """As a share of the page."""
    totals = grid.totals or [""] * len(grid.headings)
    columns = zip(grid.headings, zip(*grid.rows, strict=True), totals, strict=True)
    return sum(_Printed(heading, list(cells), total).width for heading, cells, total in columns) / PAGE


def _heading_width(box: Box) -> float:
    """Words wrap."""
    if isinstance(box, Glyphs) and box.role in ("word", "prose"):
        return max(map(len, box.text.split()), default=0)
    return measuring.width_of(box)


def _without_idle_sections(trace: Trace, column: Column) -> Column:
    """A quantity that is the same in every section needs one column."""
    for axis in (axis for axis in column.value.axes if trace.rulebook.axes[axis].sections):
        first, *others = (column.value.at({axis: n}) for n in range(column.value.size_of(axis)))
        if all(
            np.array_equal(first.good, each.good) and np.all((first.data == each.data) | ~first.good) for each in others
        ):
            marked = tuple({name: n for name, n in at.items() if name != axis} for at in column.marked)
            column = replace(column, value=first, total=column.total and column.total.at({axis: 0}), marked=marked)
    return column


def _texts(column: Column) -> Any:
    value = column.value
    texts = np.full(value.data.shape, "–", dtype=object)
    texts[~value.exists] = ""
    entries = value.data[value.good]
    if entries.dtype.kind == "f" and entries.size:
        entries = np.where(np.abs(entries) < _CANCELLED * np.abs(entries).max(), 0.0, entries)
    texts[value.good] = [column.cell(Value.of(each)) for each in entries.tolist()]
    for at in (at for at in column.marked if all(axis in at for axis in value.axes)):
        index = tuple(at[axis] for axis in value.axes)
        texts[index] = Governing(texts[index])
    return texts


def _arranged(
    trace: Trace, columns: list[Column], texts: list[Any], frame: Value, across: tuple[str, ...]
) -> list[Grid]:
    declared = trace.rulebook.axes
    down = [axis for axis in trace.rulebook.in_axis_order(frame.axes) if axis not in across]
    down.sort(key=lambda axis: not declared[axis].sections)
    places = {tuple(at[axis] for axis in down) for at in frame.positions()}
    order = sorted(
        places, key=lambda at: [-n if declared[axis].last_first else n for axis, n in zip(down, at, strict=True)]
    )
    rows = [dict(zip(down, at, strict=True)) for at in order]
    labels = [
        _Printed(
            Heading(Glyphs(declared[axis].title), is_label=True), [label_text(trace, axis, at[axis]) for at in rows], ""
        )
        for axis in down
    ]
    blocks: dict[Box | None, list[_Printed]] = {None: []}
    for axis in (axis for axis in across if declared[axis].sections and len(across) == 1):
        blocks |= {_section_name(trace, {axis: n}): [] for n in range(frame.size_of(axis))}
    for column, text in zip(columns, texts, strict=True):
        for at, heading in _headings(trace, column, across):
            cells = [text[tuple({**row, **at}[axis] for axis in column.value.axes)] for row in rows]
            total = column.total.at(at) if column.total is not None else None
            if set(cells) - {"–", ""}:
                summed = column.cell(total) if total is not None and not total.axes and len(down) == 1 else ""
                blocks.setdefault(heading.group, []).append(_Printed(heading, cells, summed))
    in_order = len(down) == 1 and declared[down[0]].last_first
    room = PAGE - sum(label.width for label in labels)
    return [
        _grid([*labels, *printed], in_order) for printed in _packed([each for each in blocks.values() if each], room)
    ]


def _headings(trace: Trace, column: Column, across: tuple[str, ...]) -> Iterator[tuple[Position, Heading]]:
    own = [axis for axis in across if axis in column.value.axes]
    for index in itertools.product(*(range(column.value.size_of(axis)) for axis in own)):
        at = dict(zip(own, index, strict=True))
        section = {axis: n for axis, n in at.items() if trace.rulebook.axes[axis].sections}
        entry = {axis: n for axis, n in at.items() if axis not in section}
        where, unit = position_text(trace, section), str(column.unit)
        name = row(column.heading, Glyphs(f", {position_text(trace, at)}")) if at else column.heading
        if entry:
            ((axis, n),) = entry.items()
            label = label_text(trace, axis, n)
            words = position_text(trace, entry) if label.isdigit() else label
            group = row(column.heading, Glyphs(f" ({unit})" * bool(unit) + f", {where}" * bool(where), "prose"))
            yield (
                at,
                Heading(row(name, Glyphs(f" ({unit})" * bool(unit))), group=group, in_group=Glyphs(words, "prose")),
            )
        else:
            yield at, Heading(name, unit, group=_section_name(trace, section), in_group=column.heading)


def _section_name(trace: Trace, section: Position) -> Box | None:
    return Glyphs(upper_first(position_text(trace, section)), "prose") if section else None


def _packed(blocks: list[list[_Printed]], room: float) -> list[list[_Printed]]:
    """A block stays whole if a page can hold it."""
    tables: list[list[_Printed]] = [[]]
    for block in blocks:
        width = sum(each.width for each in block)
        for part in [block] if width <= room else [[each] for each in block]:
            if tables[-1] and sum(each.width for each in (*tables[-1], *part)) > room:
                tables.append([])
            tables[-1] += part
    return [table for table in tables if table]


def _grid(columns: list[_Printed], in_order: bool) -> Grid:
    rows = [list(cells) for cells in zip(*(column.cells for column in columns), strict=True)]
    totals = [column.total for column in columns]
    # A sum is redone row by row, so its table keeps them all.
    if in_order and not any(totals):
        runs = [list(run) for _, run in itertools.groupby(rows, key=lambda cells: cells[1:])]
        if len(runs) <= len(rows) - _LEAST_ROWS_SAVED:
            rows = [[" to ".join(dict.fromkeys((run[-1][0], run[0][0]))), *run[-1][1:]] for run in runs]
    return Grid([column.heading for column in columns], rows, ["Sum", *totals[1:]] if any(totals) else [])
