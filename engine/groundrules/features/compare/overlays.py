"""Each code's drawing of a figure, laid over the others."""

from dataclasses import replace

import numpy as np

from groundrules.core.figure import SAMPLES, Figure
from groundrules.core.trace import Drawing, Position, Trace
from groundrules.features.compare.comparison import Comparison
from groundrules.features.compare.rows import sections_text
from groundrules.typeset.check_rows import sections_of
from groundrules.typeset.plotting.plots import Curve, Plot, plots_of


def overlays_of(comparison: Comparison) -> list[Plot]:
    """One plot of each figure for each section, but sections that are drawn alike share one."""
    plots = []
    for item in comparison.layout.figures:
        drawings = [(trace, drawing) for trace in comparison.traces if (drawing := _drawn(trace, item.id))]
        everywhere = (
            sections_of(trace, x.at({SAMPLES: 0})) for trace, drawing in drawings for _, x, _ in drawing.series
        )
        groups: list[tuple[list[Curve], list[dict[str, int]]]] = []
        for section in max(everywhere, key=lambda sections: len(sections[0]), default=[]):
            curves = _curves(comparison, drawings, section)
            alike = [at for others, at in groups if len(others) == len(curves) and all(map(_coincide, curves, others))]
            if alike:
                alike[0].append(section)
            elif curves:
                groups.append((curves, [section]))
        for curves, sections in groups:
            trace, drawing = drawings[0]
            title = ", ".join(filter(None, (drawing.rule.title, sections_text(trace, sections))))
            plots.append(Plot(title, drawing.figure.x, drawing.figure.y, curves))
    return plots


def _drawn(trace: Trace, figure_id: str) -> Drawing | None:
    """A series with no label of its own is the code's, and is named for it."""
    rule = trace.rulebook.figures.get(figure_id)
    if rule is None or not isinstance(rule.body, Figure):
        return None
    series = tuple(replace(each, label=each.label or str(trace.code)) for each in rule.body.series)
    return trace.draw(rule, replace(rule.body, series=series))


def _curves(comparison: Comparison, drawings: list[tuple[Trace, Drawing]], section: Position) -> list[Curve]:
    """The codes' curves, then the building's own, which stand once."""
    of_codes: list[Curve] = []
    shared: list[Curve] = []
    for trace, drawing in drawings:
        for curve in (curve for plot in plots_of(trace, drawing, section) for curve in plot.curves):
            if curve.label.startswith(str(trace.code)):
                of_codes.append(replace(curve, family=comparison.traces.index(trace)))
            elif not any(_coincide(curve, other) for other in shared):
                label = f"{curve.label}, under {trace.code}" if shared else curve.label
                shared.append(replace(curve, label=label, family=len(comparison.traces) + len(shared)))
    return [*of_codes, *shared] if of_codes else []


def _coincide(first: Curve, second: Curve) -> bool:
    return np.array_equal(first.x, second.x, equal_nan=True) and np.array_equal(first.y, second.y, equal_nan=True)
