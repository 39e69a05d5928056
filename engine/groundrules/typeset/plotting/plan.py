"""Draws a plot whose curves carry text, such as a plan. It is to scale, and each text is clear of the rest."""

import math
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from groundrules.core.values import Array
from groundrules.typeset.plotting.plots import Curve, Plot
from groundrules.typeset.terminal import harmless, one_line

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Box = tuple[float, float, float, float]  # left, bottom, right, top, in inches

_LOOKS: dict[str, dict[str, Any]] = {
    "thick": {"color": "#1c3f6e", "linewidth": 3.0, "solid_capstyle": "butt", "solid_joinstyle": "miter"},
    "dashed": {"color": "#1d6b3c", "linewidth": 1.8, "linestyle": (0, (3, 1.2))},
}
_MARKS: tuple[dict[str, Any], ...] = (
    {"marker": "o", "color": "#111111", "markerfacecolor": "white"},
    {"marker": "x", "color": "#b5441b", "markeredgewidth": 1.3},
    {"marker": "+", "color": "#1c3f6e"},
)
_SMALL = 3  # inches: a narrower drawing has no room for text
_TALLEST, _MARGIN, _LEGEND = 4.6, 0.5, 0.4  # inches
_TYPE = 6.5  # points
_LETTER, _LINE, _GAP = 0.056, 0.108, 0.05  # inches
_LONGEST_LINE = 22  # characters


def plan_figure(plot: Plot, size: tuple[float, float]) -> "Figure":
    from matplotlib.figure import Figure

    is_small = size[0] < _SMALL
    points = np.concatenate([np.stack([curve.x, curve.y], axis=1) for curve in plot.curves])
    low, span = np.nanmin(points, axis=0), np.maximum(np.nanmax(points, axis=0) - np.nanmin(points, axis=0), 1e-9)
    margin, legend = (0.08, 0.0) if is_small else (_MARGIN, _LEGEND)
    scale = min((size[0] - 2 * margin) / span[0], ((size[1] if is_small else _TALLEST) - 2 * margin) / span[1])
    width, height = size[0], span[1] * scale + 2 * margin + legend
    corner = np.array([(width - span[0] * scale) / 2, margin + legend])
    figure = Figure((width, height))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    lines = [corner + (np.stack([curve.x, curve.y], axis=1) - low) * scale for curve in plot.curves]
    marked = list(dict.fromkeys(curve.label for curve in plot.curves if curve.style == "points"))
    handles = {}
    for curve, line in zip(plot.curves, lines, strict=True):
        if curve.style == "outline":
            axes.fill(*line.T, facecolor="#f1f3f7", edgecolor="#555555", linewidth=0.6)
        elif curve.style == "points":
            look = _MARKS[marked.index(curve.label) % len(_MARKS)]
            handles[curve.label] = axes.plot(*line.T, linestyle="", markersize=3 if is_small else 5, zorder=4, **look)[
                0
            ]
        else:
            look = _LOOKS.get(curve.style, {"color": "#555555", "linewidth": 0.8})
            thinned = {"linewidth": look["linewidth"] * (0.6 if is_small else 1)}
            handles[curve.label] = axes.plot(*line.T, **look | thinned)[0]
    if not is_small:
        _write(axes, plot.curves, lines, (0, legend, width, height))
        _mark_the_axes(axes, plot, corner - low * scale)
        handles.pop("", None)
        options: dict[str, Any] = {"frameon": False, "loc": "lower center", "ncols": 3, "borderaxespad": 0}
        figure.legend(list(handles.values()), [one_line(harmless(label)) for label in handles], **options)
    return figure


def _mark_the_axes(axes: "Axes", plot: Plot, origin: Array) -> None:
    start = np.maximum(origin - 0.3, 0.05)
    for label, step in ((plot.x.label, np.array([0.3, 0])), (plot.y.label, np.array([0, 0.3]))):
        arrow = {"arrowstyle": "<|-", "color": "#555555", "linewidth": 0.6, "shrinkB": 0, "mutation_scale": 6}
        axes.annotate(label, tuple(start), tuple(start + 1.3 * step), ha="center", va="center", arrowprops=arrow)


def _write(axes: "Axes", curves: list[Curve], lines: list[Array], within: Box) -> None:
    """Each text takes whichever place beside its curve covers least of what is drawn already."""
    drawn = [(curve, line[np.isfinite(line).all(axis=1)]) for curve, line in zip(curves, lines, strict=True)]
    taken = [_box(dot, 0.07, 0.07) for curve, line in drawn if curve.style != "outline" for dot in _dots(curve, line)]
    for curve, line in drawn:
        if curve.text:
            texts = [_shortened(one_line(harmless(text))) for text in curve.text]
            wide, high = _LETTER * max(map(len, texts)), _LINE * len(texts)
            places = [_box(middle, wide, high) for middle in _places_beside(line, wide, high)]
            best = min(places, key=lambda box: round(_clash(box, np.array(taken), within), 4))
            taken.append(best)
            middle = (best[0] + best[2]) / 2, (best[1] + best[3]) / 2
            for number, text in enumerate(texts):
                y = middle[1] + high / 2 - (number + 0.5) * _LINE
                weight = "normal" if number else "bold"
                axes.text(middle[0], y, text, ha="center", va="center", fontsize=_TYPE, fontweight=weight, zorder=5)


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_LINE else text[: _LONGEST_LINE - 1] + "…"


def _dots(curve: Curve, line: Array) -> Array:
    if curve.style == "points" or len(line) < 2:
        return line
    steps = [np.linspace(a, b, 2 + int(math.dist(a, b) / 0.07)) for a, b in pairwise(line)]
    return np.concatenate(steps)


def _places_beside(line: Array, wide: float, high: float) -> list[Array]:
    """To each side of a straight line, at its middle and then towards its ends; or round the outside of a shape."""
    if len(line) == 2:
        along = line[1] - line[0]
        normal = np.array([-along[1], along[0]]) / max(float(np.hypot(*along)), 1e-9)
        clear = normal * (_GAP + abs(normal[0]) * wide / 2 + abs(normal[1]) * high / 2)
        return [line[0] + share * along + side * clear for share in (0.5, 0.25, 0.75, 0, 1) for side in (1, -1)]
    low, top = line.min(axis=0), line.max(axis=0)
    reach = (top - low + np.array([wide, high])) / 2 + _GAP
    ways = [(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)]
    return [(low + top) / 2 + reach * np.array(way) for way in ways]


def _box(middle: Array, wide: float, high: float) -> Box:
    return middle[0] - wide / 2, middle[1] - high / 2, middle[0] + wide / 2, middle[1] + high / 2


def _clash(box: Box, others: Array, within: Box) -> float:
    """The area that it shares with the others, and ten times any that falls off the drawing."""

    def shared(boxes: Array) -> float:
        sides = np.minimum(boxes[:, 2:], box[2:]) - np.maximum(boxes[:, :2], box[:2])
        return float(np.maximum(sides, 0).prod(axis=1).sum())

    return shared(others) + 10 * (shared(np.array([box])) - shared(np.array([within])))
