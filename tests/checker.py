"""Reads a printed line back as a checker would. It takes the HTML, and has its own units."""

import html
import math
import re

from groundrules.typeset.maths.writers import as_html

UNITS = {
    **dict.fromkeys(["m", "s", "kg", "N", "Pa", "J", "Hz", "rad"], 1),
    **dict.fromkeys(["GN", "GPa"], 1e9),
    **dict.fromkeys(["km", "t", "kN", "kPa", "kJ"], 1e3),
    **{"mm": 1e-3, "cm": 1e-2, "%": 1e-2, "MN": 1e6, "MPa": 1e6, "g": 9.80665, "yr": 31557600, "bar": 1e5},
    **dict.fromkeys(["deg", "°"], math.pi / 180),
}
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NUMBER = re.compile(r"(\d[\d\u202f]*(?<!\u202f)(?:\.(\d+))?)(?:\u202f×\u202f10([⁰¹²³⁴-⁹⁻]+))?(?:\u00a0([^\s(),|⌋⌉]+))?")
FUNCTIONS = {"sqrt": math.sqrt, "min": min, "max": max, "exp": math.exp, "ln": math.log, "log": math.log10, "abs": abs}
FUNCTIONS |= {name: getattr(math, name) for name in ("sin", "cos", "tan", "erfc", "floor", "ceil")}


def unit_factor(text):
    factor = 1
    for sign, name, power in re.findall(r"([/·]?)([A-Za-z%°]+)([⁰¹²³⁴-⁹⁻]*)", text or ""):
        factor *= UNITS.get(name, 1) ** (int(power.translate(RAISED) or 1) * (-1 if sign == "/" else 1))
    return factor


def _number(match):
    """In SI, with half of its last figure if it may have been rounded."""
    scale = 10 ** int((match[3] or "0").translate(RAISED)) * unit_factor(match[4])
    digits = match[1].replace("\u202f", "")
    is_rounded = len(digits.replace(".", "").lstrip("0")) >= 4
    return float(digits) * scale, 0.5 * 10 ** -len(match[2] or "") * scale * is_rounded


def plain_text(box):
    return html.unescape(re.sub("<[^>]*>", " ", re.sub("<sub>[^<]*</sub>", "", as_html(box))))


def numbers_in(text):
    """Each with its rounding, and whether it has a unit."""
    return [(*_number(match), bool(match[4])) for match in NUMBER.finditer(text)]


def is_arithmetic(box):
    return set(re.findall(r"[^\W\d]+", NUMBER.sub("", plain_text(box)))) <= {*FUNCTIONS, "π"}


def read_back(box):
    """The value in SI, and how far the rounding of its numbers could move it."""
    text = str(as_html(box))
    text = re.sub(r'<span class="(?:stretch-\d|quantity)">([^<]*)</span>', r"\1", text).replace(
        "log<sub>10</sub>", "log"
    )
    text = re.sub(r"<sup[^>]*>", "**(", text.replace('<span class="bottom">', "/("))
    text = html.unescape(re.sub(r"</(span|sup)>", ")", re.sub(r"<span[^>]*>", "(", text)))
    numbers = []

    def noted(match):
        numbers.append(_number(match))
        return f"n[{len(numbers) - 1}]"

    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", NUMBER.sub(noted, text))
    text = re.sub("[⌉⌋]", ")", text.replace("⌈", "ceil(").replace("⌊", "floor("))
    for old, new in {"−": "-", "×": "*", "\u2009": "*", "\u00a0": " ", "√": "sqrt", "π": "pi"}.items():
        text = text.replace(old, new)

    def value(moved=None):
        n = [number + (error if index == moved else 0) for index, (number, error) in enumerate(numbers)]
        return eval(text, {"__builtins__": {}, "n": n, "pi": math.pi, **FUNCTIONS})

    return value(), sum(abs(value(index) - value()) for index in range(len(numbers)))
