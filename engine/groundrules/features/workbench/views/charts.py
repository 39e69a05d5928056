"""A report's plot as the points of an SVG. matplotlib takes longer to draw one than a whole edit may."""

import math
from dataclasses import dataclass, field

import numpy as np

from groundrules.core.figure import Scale
from groundrules.core.values import Array
from groundrules.typeset.numbers import format_number
from groundrules.typeset.plotting.plots import Curve, Plot

WIDTH, HEIGHT = 360, 220
LEFT, RIGHT, TOP, BOTTOM = 54, 346, 10, 180

_COLOURS = 6
_MOST_POINTS = 500


@dataclass(frozen=True)
class Mark:
    style: str
    colour: int
    path: str
    dots: list[tuple[str, str]]
    label: str


@dataclass
class Chart:
    title: str
    x_label: str
    y_label: str
    x_ticks: list[tuple[str, str]]
    y_ticks: list[tuple[str, str]]
    marks: list[Mark] = field(default_factory=list)
    frame = (LEFT, RIGHT, TOP, BOTTOM, WIDTH, HEIGHT)

    @property
    def legend(self) -> list[Mark]:
        named = list({(mark.label, mark.style): mark for mark in self.marks if mark.label}.values())
        return named if len(self.marks) > 1 else []


def round_steps(low: float, high: float, most: int = 5) -> list[float]:
    """Round numbers between the two."""
    rough = (high - low) / most
    power = 10 ** math.floor(math.log10(rough))
    step = next(each * power for each in (1, 2, 2.5, 5, 10) if each * power >= rough * 0.999)
    return [n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


class _Ruler:
    def __init__(self, scale: Scale, parts: list[Array], start: float, end: float, from_zero: bool) -> None:
        self.scale = scale
        self.start, self.end = (end, start) if scale.reversed else (start, end)
        values = self._measured(np.concatenate([*parts, []]))
        values = values[np.isfinite(values)]
        low, high = (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)
        is_grounded = from_zero and not scale.log and low >= 0
        low = 0.0 if is_grounded else low
        margin = (high - low) * 0.05 if high - low > 1e-9 * abs(high) else abs(high) * 0.1 or 1.0
        self.low, self.high = low - margin * (not is_grounded), high + margin

    def _measured(self, values: Array) -> Array:
        with np.errstate(all="ignore"):
            return np.log10(values / self.scale.unit.factor) if self.scale.log else values / self.scale.unit.factor

    @property
    def density(self) -> float:
        return (self.high - self.low) / abs(self.end - self.start)

    def widen_to(self, density: float) -> None:
        more = (density * abs(self.end - self.start) - (self.high - self.low)) / 2
        self.low, self.high = self.low - more, self.high + more

    def place(self, values: Array) -> Array:
        return self.start + (self._measured(values) - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self) -> list[tuple[str, str]]:
        if self.scale.log:
            decades = range(math.floor(self.low), math.ceil(self.high) + 1)
            leading = (1, 2, 5) if len(decades) < 5 else (1,)
            values = [n * 10.0**power for power in decades[:: len(decades) // 8 + 1] for n in leading]
            values = [value for value in values if self.low <= math.log10(value) <= self.high]
        else:
            values = round_steps(self.low, self.high)
        places = self.place(np.array(values) * self.scale.unit.factor)
        return [
            (f"{at:.1f}", format_number(float(f"{value:.8g}"), 6)) for at, value in zip(places, values, strict=True)
        ]

    @property
    def label(self) -> str:
        return self.scale.label + (f" ({self.scale.unit})" if self.scale.unit.parts else "")


def chart_of(plot: Plot) -> Chart:
    points = [_points(curve) for curve in plot.curves]
    styles = [curve.style for curve in plot.curves]
    xs = [x for (x, _), style in zip(points, styles, strict=True) if style != "horizontal"]
    ys = [y for (_, y), style in zip(points, styles, strict=True) if style != "vertical"]
    across = _Ruler(plot.x, xs, LEFT, RIGHT, plot.x.from_zero and not plot.equal_scales)
    up = _Ruler(plot.y, ys, BOTTOM, TOP, plot.y.from_zero and not plot.equal_scales)
    if plot.equal_scales:
        density = max(across.density, up.density)
        across.widen_to(density)
        up.widen_to(density)
    chart = Chart(plot.title, across.label, up.label, across.ticks(), up.ticks())
    looks = list(dict.fromkeys((curve.label, curve.style) for curve in plot.curves if curve.style != "thin"))
    for curve, (x, y) in zip(plot.curves, points, strict=True):
        look = looks.index((curve.label, curve.style)) if curve.style != "thin" else 0
        colour = (look if curve.family is None else curve.family) % _COLOURS
        chart.marks.append(_mark(curve, colour, across.place(x), up.place(y)))
    return chart


def _points(curve: Curve) -> tuple[Array, Array]:
    x, y = curve.x, curve.y
    if curve.style == "steps":
        return np.repeat(x, 2), np.repeat(np.concatenate([[0], y]), 2)[1:-1]
    if curve.style == "bars":
        gaps = np.full(x.shape, np.nan)
        return np.stack([np.zeros(x.shape), x, gaps], 1).ravel(), np.stack([y, y, gaps], 1).ravel()
    if x.size > 2 * _MOST_POINTS and curve.style != "points":  # keeping every peak
        runs, level = np.array_split(np.arange(x.size), _MOST_POINTS), np.nan_to_num(y)
        kept = np.unique([run[pick(level[run])] for run in runs for pick in (np.argmin, np.argmax)])
        return x[kept], y[kept]
    return x, y


def _mark(curve: Curve, colour: int, x: Array, y: Array) -> Mark:
    if curve.style == "vertical":
        path = "".join(f"M{at:.1f} {TOP}V{BOTTOM}" for at in np.unique(x[np.isfinite(x)]))
    elif curve.style == "horizontal":
        path = "".join(f"M{LEFT} {at:.1f}H{RIGHT}" for at in np.unique(y[np.isfinite(y)]))
    else:
        drawn = np.isfinite(x) & np.isfinite(y)
        pens = np.where(np.concatenate([[False], drawn[:-1]]), "L", "M")[drawn].tolist()
        places = [(f"{a:.1f}", f"{b:.1f}") for a, b in zip(x[drawn].tolist(), y[drawn].tolist(), strict=True)]
        path = "".join(f"{pen}{a} {b}" for pen, (a, b) in zip(pens, places, strict=True))
        dots = places if curve.style in ("points", "marked") else []
        return Mark(curve.style, colour, "" if curve.style == "points" else path, dots, curve.label)
    return Mark(curve.style, colour, path, [], curve.label)
