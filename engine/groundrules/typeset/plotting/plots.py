"""What a plot shows, apart from how it is drawn."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from groundrules.core.figure import PLACEHOLDER, Scale, Series
from groundrules.core.trace import Drawing, Position, Trace
from groundrules.core.values import Array, Value
from groundrules.errors import listing
from groundrules.typeset.numbers import format_quantity
from groundrules.typeset.wording import label_text, position_text, value_text

_POINT_STYLES = ("points", "vertical", "horizontal")


@dataclass(frozen=True, eq=False)
class Curve:
    """`x` and `y` are in SI, and NaN where there is no value. Curves with one label share a look."""

    label: str
    x: Array
    y: Array
    style: str = "line"
    family: int | None = None  # curves of one family share a colour, from plot to plot
    text: tuple[str, ...] = ()  # written beside it


@dataclass(frozen=True)
class Plot:
    title: str
    x: Scale
    y: Scale
    curves: list[Curve]
    equal_scales: bool = False
    is_one_of_many: bool = False
    legend_beside: bool = False

    @property
    def is_plan(self) -> bool:
        return self.equal_scales and any(curve.text for curve in self.curves)


def plots_of(trace: Trace, drawing: Drawing, position: Position | None = None) -> list[Plot]:
    """One plot for each section, and each entry of the figure's `each` axes, that the position leaves open."""
    figure, axes = drawing.figure, trace.rulebook.axes
    sizes = {
        axis: x.size_of(axis)
        for _, x, _ in drawing.series
        for axis in x.at(position or {}).axes
        if axis in figure.each or (axis in axes and axes[axis].sections)
    }
    drawn: list[tuple[list[Curve], list[str]]] = []
    for index in itertools.product(*map(range, sizes.values())):
        own = dict(zip(sizes, index, strict=True))
        at = {**(position or {}), **own}
        curves = [
            curve
            for series, x, y in drawing.series
            for curve in _curves(trace, drawing, _stated(trace, series, at), x.at(at), y.at(at))
        ]
        if any(curve.style not in ("vertical", "horizontal") for curve in curves):
            twin = next((places for other, places in drawn if figure.each and _alike(curves, other)), None)
            if twin is None:
                drawn.append((curves, [position_text(trace, own)]))
            else:
                twin.append(position_text(trace, own))
    return [
        Plot(
            ", ".join(filter(None, (drawing.rule.title, listing(places)))),
            figure.x,
            figure.y,
            curves,
            figure.equal_scales,
            math.prod(sizes.values()) > 3,
        )
        for curves, places in drawn
    ]


def _alike(first: list[Curve], second: list[Curve]) -> bool:
    return len(first) == len(second) and all(
        one.label == other.label
        and np.array_equal(one.x, other.x, equal_nan=True)
        and np.array_equal(one.y, other.y, equal_nan=True)
        for one, other in zip(first, second, strict=True)
    )


def _stated(trace: Trace, series: Series, position: Position) -> Series:
    if not series.stating:
        return series
    step = trace.resolver.step(series.stating)
    value = step.value.at(position)
    if value.axes or not isinstance(value.item(), float):
        return series
    return replace(series, label=f"{series.label} ({format_quantity(value.item(), step.rule.unit)})")


def _curves(trace: Trace, drawing: Drawing, series: Series, x: Value, y: Value) -> Iterator[Curve]:
    others = [axis for axis in x.axes if axis != series.along]
    for index in np.ndindex(*map(x.size_of, others)):
        at = dict(zip(others, index, strict=True))
        good, exists = x.at(at).good & y.at(at).good, x.at(at).exists
        if not good.any():
            continue
        xs, ys = (np.where(good, side.at(at).data, np.nan)[exists].ravel() for side in (x, y))
        # Thin lines and outlines are a family, and are named once.
        named = series.style not in ("thin", "outline") and not series.text and x.data.size > xs.size
        label = ", ".join(filter(None, (series.label, position_text(trace, at) if named else "")))
        if label and series.style in _POINT_STYLES and xs.size == 1 and not series.stating:
            shown = [(xs, drawing.figure.x, series.x), (ys, drawing.figure.y, series.y)]
            values = [format_quantity(float(v[0]), scale.unit) for v, scale, part in shown if part is not None]
            label += f" ({', '.join(values)})"
        yield Curve(label, xs, ys, series.style, text=_text(trace, series, at))


def _text(trace: Trace, series: Series, position: Position) -> tuple[str, ...]:
    """The name of the curve, and then each line whose rules have a value there."""
    if not series.text:
        return ()
    steps = {name: trace.resolver.step(name) for name in series.written}
    values = {name: step.value.at(position) for name, step in steps.items()}
    texts = {
        name: value_text(value.item(), steps[name].rule.unit)
        for name, value in values.items()
        if not value.axes and value.item() is not None
    }
    lines = (line for line in series.text if set(PLACEHOLDER.findall(line)) <= texts.keys())
    name = ", ".join(label_text(trace, axis, index) for axis, index in position.items())
    return name, *(PLACEHOLDER.sub(lambda found: texts[found[1]], line) for line in lines)


def overlaid(trace: Trace, drawing: Drawing) -> Plot:
    """Every section in one plot. A curve that they share is drawn once, and each of the others names its section."""
    figure, axes = drawing.figure, trace.rulebook.axes
    curves: list[Curve] = []
    is_alone = len(drawing.series) == 1
    for series, x, y in drawing.series:
        across = [axis for axis in x.axes if axis in axes and axes[axis].sections]
        places = [dict(zip(across, index, strict=True)) for index in np.ndindex(*map(x.size_of, across))]
        drawn = [list(_curves(trace, drawing, _stated(trace, series, at), x.at(at), y.at(at))) for at in places]
        if all(_alike(drawn[0], each) for each in drawn[1:]):
            curves += drawn[0]
            continue
        for at, own in zip(places, drawn, strict=True):
            tag = ", ".join(label_text(trace, axis, index) for axis, index in at.items())
            style = {"bars": "marked", "outline": "line"}.get(series.style, series.style)
            for each in own:
                label = tag + each.label.removeprefix(series.label) if is_alone else f"{tag}: {each.label}"
                curves.append(replace(each, label=label, style=style))
    return Plot(drawing.rule.title, figure.x, figure.y, curves, figure.equal_scales)
