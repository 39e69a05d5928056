"""Draws a plot with matplotlib. Lines differ by dash and marker as well as colour, so that they read in grey."""

import io
import re
import textwrap
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import numpy as np
from markupsafe import Markup

from groundrules.core.figure import Scale
from groundrules.core.values import Array
from groundrules.typeset.file_formats import PictureFormat
from groundrules.typeset.numbers import format_number
from groundrules.typeset.pages.fonts import SANS
from groundrules.typeset.plotting.plan import plan_figure
from groundrules.typeset.plotting.plots import Curve, Plot
from groundrules.typeset.terminal import harmless, one_line

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

SIZE = (5.3, 2.3)  # inches, without the legend

_COLOURS = ("#1c3f6e", "#b5441b", "#1d6b3c", "#6b3f8f", "#8a6400", "#222222")
_DASHES: tuple[Any, ...] = ("-", (0, (5, 2)), (0, (6, 2, 1, 2)), (0, (1, 1.5)), (0, (9, 2)), (0, (3, 1, 1, 1, 1, 1)))
_MARKERS = "osD^vPX"
_LEGEND_BESIDE = 3.0  # inches
_LEGEND_LINE = 0.155  # inches
_LEGEND_CHARACTERS = 17  # to the inch
_NARROW, _SMALL = 4, 3  # inches
_MOST_POINTS = 1200
_SETTINGS = {
    "font.family": "DejaVu Sans",
    "font.size": 7.5,
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "groundrules",
    "pdf.fonttype": 42,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#e2e2e2",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.3,
    "lines.markersize": 4,
}


def as_svg(plot: Plot, size: tuple[float, float] = SIZE) -> Markup:
    """For a page of ours: its text stays text, in the page's own font."""
    svg = as_file(plot, "svg", size).decode()
    svg = re.sub(r"<metadata>.*?</metadata>|<style .*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)
    svg = re.sub(r"<text [^>]*>", lambda tag: tag[0].replace("DejaVu Sans", SANS), svg)
    label = Markup('<svg role="img" aria-label="{}" stroke-linejoin="round"').format(plot.title)
    return label + Markup(re.sub(r"(?<=>)\s+(?=<)", "", svg.removeprefix("<svg")))


def as_file(plot: Plot, kind: PictureFormat, size: tuple[float, float] = SIZE) -> bytes:
    stream = io.BytesIO()
    with _settings():
        undated: dict[str, Any] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
        (plan_figure if plot.is_plan else _figure)(plot, size).savefig(
            stream, format=kind, dpi=200, metadata=undated.get(kind)
        )
    return stream.getvalue()


@contextmanager
def _settings() -> Iterator[None]:
    import matplotlib

    # A user's own matplotlibrc must not change a report.
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | _SETTINGS), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "Glyph .* missing|Data has no positive values")
        yield


def _figure(plot: Plot, size: tuple[float, float]) -> "Figure":
    from matplotlib.figure import Figure

    width, height = size[0], size[1] * (0.62 if plot.is_one_of_many and not plot.equal_scales else 1)
    looks = list(dict.fromkeys((curve.label, curve.style) for curve in plot.curves))
    beside = _LEGEND_BESIDE * plot.legend_beside
    longest = int(((beside or width) - 0.65) * _LEGEND_CHARACTERS)
    names = {label: textwrap.fill(_plain(label), longest, max_lines=2, placeholder="…") for label, _ in looks if label}
    if len(looks) == 1 and looks[0][1] in ("bars", "steps"):
        names.clear()  # the title and the scales say it all
    across = max(1, int((width - 0.6) * _LEGEND_CHARACTERS // (max(map(len, names.values()), default=0) + 8)))
    legend = _LEGEND_LINE * -(-sum(label in names for label, _ in looks) // across)
    legend += 0.11 * sum("\n" in name for name in names.values())
    if beside:
        across, legend = 1, 0
        height = max(height, _LEGEND_LINE * (len(looks) + 1))
    figure = Figure((width, height + legend))
    left = _left_margin(plot) + 0.1 * _label(plot.y, height - 0.5).count("\n")
    bottom = 0.42 + legend + 0.12 * _label(plot.x, width - left - 0.2 - beside).count("\n")
    whole = height + legend
    axes = figure.add_axes(
        (left / width, bottom / whole, 1 - (left + 0.2 + beside) / width, 1 - (bottom + 0.08) / whole)
    )
    handles = {}
    for curve in plot.curves:
        look = (curve.label, curve.style)
        pen = _look(looks, looks.index(look)) if curve.family is None else _family_look(curve.family, curve.style)
        handles[look] = _draw(axes, plot, curve, pen)
    _scale(axes, "x", plot.x, plot)
    _scale(axes, "y", plot.y, plot)
    if plot.equal_scales:
        axes.set_aspect("equal", "datalim")
    axes.grid(not plot.equal_scales)
    if names:
        shown = [look for look in looks if look[0]]
        options: dict[str, Any] = {"frameon": False, "borderpad": 0, "labelspacing": 0.35, "handlelength": 2.6}
        entries = [handles[look] for look in shown], [names[label] for label, _ in shown]
        options |= (
            {"loc": "center left", "bbox_to_anchor": (1 - beside / width, 0.55)} if beside else {"loc": "lower center"}
        )
        figure.legend(*entries, ncols=across, borderaxespad=0.2, **options)
    return figure


def _left_margin(plot: Plot) -> float:
    """In inches. It grows for ticks of more than five digits."""
    heights = (
        np.abs(curve.y[np.isfinite(curve.y)]).max(initial=0) for curve in plot.curves if curve.style != "vertical"
    )
    digits = len(str(int(max(heights, default=0) / plot.y.unit.factor)))
    return 0.66 + 0.085 * min(max(digits - 5, 0), 6)


def _label(scale: Scale, room: float) -> str:
    """On two lines, if it is longer than its axis of so many inches."""
    text = _plain(scale.label) + (f" ({scale.unit})" if scale.unit.parts else "")
    return textwrap.fill(text, max(int((room + 0.15) * _LEGEND_CHARACTERS), len(text) // 2 + 6))


def _plain(text: str) -> str:
    return one_line(harmless(text))


def _look(looks: list[tuple[str, str]], index: int) -> dict[str, Any]:
    style = looks[index][1]

    def earlier(*styles: str) -> int:
        return sum(other in styles for _, other in looks[:index])

    if style == "thin":
        return {"color": ("#909090", "#7fa3cc", "#d9a08a")[earlier("thin") % 3], "linewidth": 0.6, "zorder": 1.5}
    if style == "thick":
        return {"color": _COLOURS[earlier("thick") % len(_COLOURS)], "linewidth": 3.0}
    if style == "outline":
        return {"facecolor": ("#dcdfe4", "#b9c4d4")[earlier("outline") % 2], "edgecolor": "#222222", "linewidth": 0.7}
    colour = _COLOURS[(index - earlier("thin", "outline")) % len(_COLOURS)]
    marker = _MARKERS[earlier("points", "marked") % len(_MARKERS)]
    if style == "points":
        return {"color": colour if earlier("points") else "#111111", "marker": marker, "linestyle": "", "zorder": 4}
    if style in ("vertical", "horizontal"):
        dashes = _DASHES[1 + (2 + earlier("vertical", "horizontal")) % (len(_DASHES) - 1)]
        return {"color": colour, "linestyle": dashes, "linewidth": 0.9}
    solid = earlier("line", "marked", "steps")
    turn = 1 + earlier("dashed") if style == "dashed" else solid and solid + sum(s == "dashed" for _, s in looks)
    marks = {"marker": marker, "markersize": 3} if style == "marked" else {}
    return {"color": colour, "linestyle": _DASHES[turn % len(_DASHES)], **marks}


def _family_look(family: int, style: str) -> dict[str, Any]:
    look = {
        "color": _COLOURS[family % len(_COLOURS)],
        "linestyle": _DASHES[sum(divmod(family, len(_COLOURS))) % len(_DASHES)],
    }
    marker = {"marker": _MARKERS[family % len(_MARKERS)]}
    if style == "points":
        return look | marker | {"linestyle": "", "markersize": 5, "zorder": 4}
    return look | marker | {"markersize": 2} if style == "marked" else look


def _draw(axes: "Axes", plot: Plot, curve: Curve, look: dict[str, Any]) -> Any:
    x, y = curve.x / plot.x.unit.factor, curve.y / plot.y.unit.factor
    if curve.style == "vertical":
        return [axes.axvline(each, **look) for each in x[np.isfinite(x)]][-1]
    if curve.style == "horizontal":
        return [axes.axhline(each, **look) for each in y[np.isfinite(y)]][-1]
    if curve.style == "outline":
        return axes.fill(x, y, **look)[0]
    if curve.style == "steps":
        x, y = np.repeat(x, 2), np.repeat(np.concatenate([[0], y]), 2)[1:-1]
    elif curve.style == "bars":
        gaps = np.full(x.shape, np.nan)
        x, y = np.stack([np.zeros(x.shape), x, gaps], 1).ravel(), np.stack([y, y, gaps], 1).ravel()
        look = {"color": look["color"], "linewidth": min(4, 70 / curve.x.size), "solid_capstyle": "butt"}
    elif curve.style == "points" and x.size > 12:
        look = look | {"markersize": 2}
    elif x.size > _MOST_POINTS:
        x, y = _thinned(x, y)
    return axes.plot(x, y, **look)[0]


def _thinned(x: Array, y: Array) -> tuple[Array, Array]:
    """Fewer points, keeping the highest and the lowest of each run so that no peak is lost."""
    runs = np.array_split(np.arange(x.size), _MOST_POINTS // 2)
    level = np.nan_to_num(y)
    kept = np.unique([0, x.size - 1, *(run[pick(level[run])] for run in runs for pick in (np.argmin, np.argmax))])
    return x[kept], y[kept]


def _scale(axes: "Axes", side: str, scale: Scale, plot: Plot) -> None:
    from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

    axis, limits = getattr(axes, f"{side}axis"), getattr(axes, f"set_{side}lim")
    axis.set_label_text(
        _label(
            scale, axes.get_position().size[int(side == "y")] * axis.get_figure().get_size_inches()[int(side == "y")]
        )
    )
    lowest, highest = axis.get_data_interval()
    if scale.log:
        getattr(axes, f"set_{side}scale")("log")
        is_cramped = side == "x" and axis.get_figure().get_figwidth() < _NARROW
        few_decades = highest < (25 if is_cramped else 300) * axis.get_minpos()
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if few_decades else (1,), numticks=5 if is_cramped else 9))
        axis.set_minor_locator(NullLocator())
    else:
        is_narrow = axis.get_figure().get_figwidth() < _NARROW
        most = 7 if side == "x" and not is_narrow else 5
        if side == "x" and axis.get_figure().get_figwidth() < _SMALL:
            most = 3 if max(abs(lowest), abs(highest)) >= 1e4 else 4
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 2.5, 5, 10]))
        if scale.from_zero and lowest >= 0 and highest > 0 and not plot.equal_scales:
            limits(0, highest * 1.06)
    axis.set_major_formatter(FuncFormatter(lambda tick, _: format_number(float(f"{tick:.8g}"), 6)))
    axis.set_inverted(scale.reversed)
