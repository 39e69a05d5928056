"""The numbered tables and figures of a report."""

from dataclasses import dataclass, replace

from groundrules.calculation.long_data import file_name, is_for_the_full_report, is_long, summary_of
from groundrules.core.trace import Drawing, Trace
from groundrules.errors import listing
from groundrules.typeset.joint_tables import Governing, free_axes, joint_tables, width_of
from groundrules.typeset.pages.fitting import folded
from groundrules.typeset.plotting.plots import Plot, overlaid, plots_of
from groundrules.typeset.tables import Column, Grid

_THIRD, _HALF, _ALONE = (2.3, 1.45), (3.48, 1.7), (6.6, 1.8)  # inches
_MOST_OVERLAID = 6  # curves


@dataclass(frozen=True)
class Table:
    number: int
    caption: str
    grids: list[Grid]

    @property
    def bands(self) -> list[list[Grid]]:
        """A long, narrow table is folded into runs that stand side by side."""
        return [band for grid in self.grids for band in (folded(grid) if width_of(grid) < 0.4 else [[grid]])]

    @property
    def is_narrow(self) -> bool:
        return len(self.grids) == 1 and len(self.grids[0].rows) <= 20 and width_of(self.grids[0]) < 0.46


@dataclass(frozen=True)
class Figure:
    number: int
    plot: Plot
    size: tuple[float, float]


class Captioner:
    def __init__(self, in_full: bool) -> None:
        self.in_full = in_full
        self._tables = 0
        self._figures = 0

    def table(self, trace: Trace, columns: list[Column], subject: str) -> Table | None:
        """Of columns with the same free axes."""
        axes = free_axes(trace, columns[0].value)
        caption = f"{subject}, by {listing(trace.rulebook.axes[axis].title.lower() for axis in axes)}."
        if any(is_long(trace, column.value) for column in columns):
            grids = [summary_of(trace, columns)]
            caption += f" All the values are in the attached file {file_name(trace, axes)}."
        elif not self.in_full and any(is_for_the_full_report(trace, column.value) for column in columns):
            grids = [summary_of(trace, columns)]
            caption += " All the values are in the full report."
        else:
            grids = joint_tables(trace, columns)
        if not any(grid.rows for grid in grids):
            return None
        if any(isinstance(cell, Governing) for grid in grids for cells in grid.rows for cell in cells):
            caption += " The governing values are bold."
        self._tables += 1
        return Table(self._tables, caption, grids)

    def figures(self, plots: list[Plot]) -> list[list[Figure]]:
        """In rows of three simple plots, or of two others."""
        rows: list[list[Plot]] = []
        for plot in plots:
            if (
                rows
                and not (plot.is_plan or rows[-1][0].is_plan)
                and (
                    len(rows[-1]) == 1
                    or (len(rows[-1]) == 2 and all(_is_simple(each, 46) for each in (*rows[-1], plot)))
                )
            ):
                rows[-1].append(plot)
            else:
                rows.append([plot])
        figures = []
        for plots_in_row in rows:
            size = _THIRD if len(plots_in_row) == 3 or all(_is_simple(each, 24) for each in plots_in_row) else _HALF
            if len(plots_in_row) == 1 and (size == _HALF or plots_in_row[0].is_plan):
                size, plots_in_row = _ALONE, [replace(plots_in_row[0], legend_beside=True)]
            first, self._figures = self._figures + 1, self._figures + len(plots_in_row)
            figures.append([Figure(number, plot, size) for number, plot in enumerate(plots_in_row, first)])
        return figures


def small_plots(trace: Trace, drawing: Drawing) -> list[Plot]:
    """With the sections in one plot, where that stays legible."""
    plots = plots_of(trace, drawing)
    if len(plots) > 1 and not drawing.figure.each and not drawing.figure.equal_scales:
        together = overlaid(trace, drawing)
        plots = [together] if len({curve.label for curve in together.curves}) <= _MOST_OVERLAID else plots
    return [replace(plot, is_one_of_many=False) for plot in plots]


def _is_simple(plot: Plot, longest: int) -> bool:
    labels = {curve.label for curve in plot.curves}
    return len(labels) <= 4 and max(map(len, labels), default=0) <= longest
