"""Numbers for print: significant figures, and never -0 or 1e-05."""

import math
from decimal import ROUND_HALF_UP, Decimal

from groundrules.core.expression.arithmetic import NOISE
from groundrules.core.units import Unit

FIGURES = 4
GIVEN_FIGURES = 7
MINUS = "−"
THIN_SPACE = "\u202f"
NO_BREAK_SPACE = "\u00a0"

_MOST_FIGURES = 14
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def format_number(value: float, figures: int = FIGURES) -> str:
    """Whole digits are all kept. Trailing zeros are dropped only from a value that is exact without them."""
    if not math.isfinite(value):
        return "–"
    if value == 0:
        return "0"
    # Twelve figures first, so that 0.84375 rounds as written and not as its binary neighbour.
    size = Decimal(f"{abs(value):.{max(figures, 12)}g}")
    exponent = size.adjusted() if not -5 <= size.adjusted() < 10 else 0
    size = size.scaleb(-exponent)
    rounded = size.quantize(Decimal(1).scaleb(min(size.adjusted() + 1 - figures, 0)), ROUND_HALF_UP)
    whole, _, decimals = f"{rounded:f}".partition(".")
    if rounded == size:
        decimals = decimals.rstrip("0")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    power = f"{THIN_SPACE}×{THIN_SPACE}10{str(exponent).translate(_RAISED)}" if exponent else ""
    return (MINUS if value < 0 else "") + whole + (f".{decimals}" if decimals else "") + power


def with_unit(number: str, unit: Unit) -> str:
    return f"{number}{NO_BREAK_SPACE}{unit}" if unit.parts else number


def format_quantity(si_value: float, unit: Unit, figures: int = FIGURES) -> str:
    return with_unit(format_number(si_value / unit.factor, figures), unit)


def figures_to_tell_apart(first: float, second: float) -> int:
    """Enough figures that two different values do not print alike, so that rounding hides no failure."""
    if not (math.isfinite(first) and math.isfinite(second)) or abs(first - second) <= NOISE * abs(second):
        return FIGURES
    differing = (n for n in range(FIGURES, _MOST_FIGURES) if _rounded(first, n) != _rounded(second, n))
    return next(differing, _MOST_FIGURES)


def _rounded(value: float, figures: int) -> str:
    number, times, power = format_number(value, figures).partition("×")
    number = number.strip()
    return (number.rstrip("0").rstrip(".") if "." in number else number) + times + power


def format_utilisation(ratio: float) -> str:
    if not math.isfinite(ratio):
        return "–"
    if 0 < ratio < 0.01 or ratio >= 1000:
        return format_number(ratio, 2)
    decimals = 2
    while abs(ratio - 1) > NOISE and float(f"{ratio:.{decimals}f}") == 1:
        decimals += 1
    return f"{abs(ratio):.{decimals}f}"
