"""Exported curves as a plot, a CSV, or the two bare columns that analysis programs import."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from groundrules.core.trace import Trace
from groundrules.core.units import Unit
from groundrules.errors import Place, listing, quoted, refusal
from groundrules.features.spectrum.curves import Export
from groundrules.results.reliance import relied_on
from groundrules.summary.findings import summarise
from groundrules.summary.reliance_wording import override_text, unverified_texts
from groundrules.typeset.file_formats import PICTURES
from groundrules.typeset.plotting.plots import Plot, plots_of
from groundrules.typeset.spreadsheet import csv_lines
from groundrules.typeset.terminal import bullets, harmless, one_line

_PICTURE_SIZE = (6.5, 3.6)  # inches
_FIGURES = 7


def plot_of(export: Export, unit: Unit | None = None, only: str | None = None) -> Plot:
    """Every code's curves on one plot, each named by its code. `only` names the one section that is wanted."""
    curves = []
    for trace, drawing in zip(export.result.traces, export.drawings, strict=True):
        for plot in plots_of(trace, drawing, _section(trace, only) if only else None):
            section = plot.title.removeprefix(drawing.rule.title).lstrip(", ")
            curves += [
                replace(curve, label=", ".join(filter(None, (trace.code, section, curve.label))))
                for curve in plot.curves
            ]
    first = export.drawings[0]
    scale = replace(first.figure.y, unit=unit or first.figure.y.unit, label=first.rule.title)
    return Plot(first.rule.title, first.figure.x, scale, curves)


def _section(trace: Trace, label: str) -> dict[str, int]:
    sections = {axis.name: trace.resolver.extent(axis.name) for axis in trace.rulebook.axes.values() if axis.sections}
    positions = {str(each): {axis: n} for axis, extent in sections.items() for n, each in enumerate(extent.labels)}
    for name, position in positions.items():
        if name.casefold() == label.casefold():
            return position
    raise refusal(None, "--direction", f"the case has no {quoted(label)}.", f"It has {listing(positions)}.")


def content_of(plot: Plot, path: Path) -> bytes:
    suffix = path.suffix.lower()
    if suffix in PICTURES:
        from groundrules.typeset.plotting.canvas import as_file

        return as_file(plot, PICTURES[suffix], _PICTURE_SIZE)
    if suffix == ".csv":
        return as_csv(plot).encode()
    if suffix != ".txt":
        raise refusal(Place(str(path)), "", f"must end in {listing(('.csv', '.txt', *PICTURES), 'or')}.")
    if len(plot.curves) > 1:
        cause = f"takes one curve, but the case gives {listing(curve.label for curve in plot.curves)}."
        raise refusal(Place(str(path)), "", cause, "Choose one with --code or --direction, or write a .csv file.")
    return "".join(f"{x}\t{y}\n" for x, y in _rows(plot)).encode()


def as_csv(plot: Plot) -> str:
    # Each heading starts with words of the figure, so a spreadsheet takes no user's name for a formula.
    names = [f"{plot.y.label}, {curve.label} ({plot.y.unit.ascii})" for curve in plot.curves]
    headings = [one_line(harmless(name)) for name in (f"{plot.x.label} ({plot.x.unit.ascii})", *names)]
    return csv_lines([headings, *_rows(plot)])


def remarks_on(export: Export) -> list[str]:
    """What a report would say on its first page, and a bare file cannot."""
    summary = summarise(export.result)
    runs = [(trace, list(trace.steps.values())) for trace in export.result.traces]
    unverified = unverified_texts(relied_on(runs, export.result.case.sign_offs))
    overrides = [override_text(trace, step, each) for trace, steps in runs for step in steps for each in step.overrides]
    return [
        *bullets("Warnings", summary.warnings),
        *bullets("Overrides", overrides),
        *bullets("Notices", summary.notices),
        *bullets("Unverified rules relied on", unverified),
    ]


def _rows(plot: Plot) -> list[list[str]]:
    x = np.fmax.reduce([curve.x for curve in plot.curves]) / plot.x.unit.factor
    columns = [x, *(curve.y / plot.y.unit.factor for curve in plot.curves)]
    return [[_number(cell) for cell in row] for row in zip(*columns, strict=True) if not np.isnan(row[0])]


def _number(value: float) -> str:
    """Never with an exponent, which some analysis programs cannot read."""
    if np.isnan(value):
        return ""
    return np.format_float_positional(value + 0.0, precision=_FIGURES, unique=False, fractional=False, trim="0")
