"""The drawing on page 1: a plan and an elevation, from the rules that a layout names."""

import math
from dataclasses import replace

from markupsafe import Markup

from groundrules.core.figure import Figure
from groundrules.core.layout import layout_of
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.typeset.pages.fonts import SANS
from groundrules.typeset.plotting.canvas import as_svg
from groundrules.typeset.plotting.plots import plots_of
from groundrules.typeset.wording import label_text, value_text

# In points.
_WIDTH, _HEIGHT, _TYPE = 128, 96, 6.5
_LONGEST_LABEL = 10
_PLAN_SIZE = (1.9, 1.33)  # inches
_FILL = 'fill="#e9edf3" stroke="#333" stroke-width="0.6"'


def building_drawing(trace: Trace) -> Markup:
    """Empty if the case gives neither a plan nor any levels."""
    width, depth, levels = (_step(trace, key) for key in ("width", "depth", "levels"))
    plan = _own_plan(trace) or (_plan(width, depth) if width and depth else Markup())
    return plan + (_elevation(trace, levels, width) if levels else Markup())


def _step(trace: Trace, key: str) -> Step | None:
    for name in layout_of(trace.rulebook).drawing.get(key, ()):
        rule = trace.rulebook.rules.get(name)
        if rule and rule.type == "number" and not rule.arguments:
            step = trace.resolver.step(name)
            if step.value.good.all() and len(step.value.axes) == (key == "levels") and (step.value.data > 0).any():
                return step
    return None


def _own_plan(trace: Trace) -> Markup:
    for name in layout_of(trace.rulebook).drawing.get("plans", ()):
        rule = trace.rulebook.figures.get(name)
        if rule and isinstance(rule.body, Figure) and rule.body.after in trace.steps:
            for plot in plots_of(trace, trace.draw(rule, rule.body))[:1]:
                return as_svg(replace(plot, is_one_of_many=False), _PLAN_SIZE)
    return Markup()


def _text(x: float, y: float, words: str, anchor: str = "middle", turned: bool = False) -> Markup:
    turn = Markup(' transform="rotate(-90 {:.1f} {:.1f})"').format(x, y) if turned else ""
    return Markup('<text x="{:.1f}" y="{:.1f}" text-anchor="{}"{}>{}</text>').format(x, y, anchor, turn, words)


def _box(x: float, y: float, width: float, height: float) -> Markup:
    return Markup(f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" {_FILL}/>')


def _line(left: float, right: float, y: float, thickness: float) -> Markup:
    return Markup(f'<path d="M{left:.1f} {y:.1f}H{right:.1f}" stroke="#333" stroke-width="{thickness}"/>')


def _picture(title: str, parts: list[Markup]) -> Markup:
    size = f'width="{_WIDTH}pt" height="{_HEIGHT}pt" viewBox="0 0 {_WIDTH} {_HEIGHT}"'
    start = Markup(f'<svg role="img" aria-label="{title}" {size} font-family="{SANS}" font-size="{_TYPE}">')
    return start + Markup().join(parts) + Markup("</svg>")


def _plan(width: Step, depth: Step) -> Markup:
    across, up = float(width.value.data), float(depth.value.data)
    scale = min((_WIDTH - 24) / across, (_HEIGHT - 20) / up)
    wide, high = across * scale, up * scale
    left, foot = 14 + (_WIDTH - 24 - wide) / 2, _HEIGHT - 14
    return _picture(
        "Plan",
        [
            _box(left, foot - high, wide, high),
            _text(left + wide / 2, foot + 10, f"Plan: {value_text(across, width.rule.unit)} (X)"),
            _text(left - 4, foot - max(high / 2, 12), f"{value_text(up, depth.rule.unit)} (Y)", turned=True),
        ],
    )


def _elevation(trace: Trace, levels: Step, width: Step | None) -> Markup:
    heights, (axis,) = levels.value.data.tolist(), levels.value.axes
    low, high = min(0.0, *heights), max(heights)
    scale = (_HEIGHT - 22) / (high - low)
    # The height is to scale. The width only shows whether the building is squat or slender.
    wide = min(max(float(width.value.data) * scale, 14), 58) if width else 46
    left, foot = 66 - wide, _HEIGHT - 14

    def y(height: float) -> float:
        return foot - (height - low) * scale

    parts = [_box(left, y(high), wide, foot - y(high)), _line(left - 5, left + wide + 3, y(0), 1.3)]
    last_label = -math.inf
    for number, height in reversed(list(enumerate(heights))):
        parts += [_line(left, left + wide, y(height), 0.4)] if len(heights) <= 80 else []
        if y(height) - last_label >= _TYPE + 1:
            last_label, name = y(height), label_text(trace, axis, number)
            name = name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"
            parts.append(
                _text(left + wide + 4, y(height) + 2, f"{name}: {value_text(height, levels.rule.unit)}", "start")
            )
    return _picture("Elevation", [*parts, _text(left + wide / 2, foot + 10, "Elevation")])
