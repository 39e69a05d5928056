"""Each printed substitution, read back as a checker would read it, gives the printed result.

The reader here shares nothing with the product: it takes the HTML, and has its own units.
"""

import html
import math
import random
import re

import pytest

import groundrules
from groundrules.calculation.contents import report_context
from groundrules.results.result import assess
from groundrules.typeset.maths.writers import as_html
from groundrules.typeset.working import work_out
from support import EXAMPLES, example_result, own_pack

UNITS = {
    **dict.fromkeys(["m", "s", "kg", "N", "Pa", "J", "Hz", "rad"], 1),
    **dict.fromkeys(["GN", "GPa"], 1e9),
    **dict.fromkeys(["km", "t", "kN", "kPa", "kJ"], 1e3),
    **{"mm": 1e-3, "cm": 1e-2, "%": 1e-2, "MN": 1e6, "MPa": 1e6, "g": 9.80665, "yr": 31557600, "bar": 1e5},
}
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NUMBER = re.compile(r"(\d[\d\u202f]*(?<!\u202f)(?:\.(\d+))?)(?:\u202f×\u202f10([⁰¹²³⁴-⁹⁻]+))?(?:\u00a0([^\s(),|⌋⌉]+))?")
FUNCTIONS = {"sqrt": math.sqrt, "min": min, "max": max, "exp": math.exp, "ln": math.log, "log": math.log10, "abs": abs}


def unit_factor(text):
    factor = 1
    for sign, name, power in re.findall(r"([/·]?)([A-Za-z%°]+)([⁰¹²³⁴-⁹⁻]*)", text or ""):
        factor *= UNITS[name] ** (int(power.translate(RAISED) or 1) * (-1 if sign == "/" else 1))
    return factor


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
        scale = 10 ** int((match[3] or "0").translate(RAISED)) * unit_factor(match[4])
        digits = match[1].replace("\u202f", "")
        is_rounded = len(digits.replace(".", "").lstrip("0")) >= 4
        numbers.append((float(digits) * scale, 0.5 * 10 ** -len(match[2] or "") * scale * is_rounded))
        return f"n[{len(numbers) - 1}]"

    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", NUMBER.sub(noted, text))
    for old, new in {"−": "-", "×": "*", "\u2009": "*", "\u00a0": " ", "√": "sqrt", "π": "pi"}.items():
        text = text.replace(old, new)

    def value(moved=None):
        n = [number + (error if index == moved else 0) for index, (number, error) in enumerate(numbers)]
        return eval(text, {"__builtins__": {}, "n": n, "pi": math.pi, **FUNCTIONS})

    return value(), sum(abs(value(index) - value()) for index in range(len(numbers)))


def random_formula(chance, depth):
    if depth == 0:
        return chance.choice(["a", "b", "c", "d", "2", "0.75", "pi"])
    left, right = random_formula(chance, depth - 1), random_formula(chance, chance.randrange(depth))
    shapes = ["{} + {}", "{} - ({})", "({}) * ({})", "({}) / ({})", "{} / {}", "{} * -{}", "-({}) - {}", "({})**2 / {}"]
    return chance.choice(
        [*shapes, "sqrt(({})**2 + 1) * {}", "min({}, {})", "2**(1 / (1 + ({})**2) - a / b) * {}", "{} * ({})**-3"]
    ).format(left, right)


def test_random_formulas_with_negative_values_and_nested_fractions(tmp_path):
    chance = random.Random(2007)
    names = [f"r{number}" for number in range(300)]
    rules = "".join(f"{name}: {{title: {name}, symbol: {name}, input: {name}}}\n" for name in "abcd")
    rules += "".join(f"{n}: {{title: R, symbol: y, formula: '{random_formula(chance, 3)}', SRC}}\n" for n in names)
    case = own_pack(tmp_path, rules, "a: -1.7\nb: 3.25\nc: -0.04\nd: 618", ", ".join(names))
    (trace,) = assess(groundrules.load(case)).traces
    lines = [work_out(trace, trace.steps[name], {}).lines[0] for name in names if trace.steps[name].value.good.all()]
    assert len(lines) > 280
    assert sum(str(as_html(line.parts[-1])).count('"fraction"') > 1 for line in lines) > 50
    for line in lines:
        result, rounding = read_back(line.result)
        assert read_back(line.parts[-1])[0] == pytest.approx(result, rel=1e-9, abs=rounding * 1.001 + 1e-12), line


@pytest.mark.parametrize(
    ("rule", "printed"),
    [
        ("formula: x - 2.999", "2.99996 − 2.999 = 0.00096"),
        ("formula: floor(x)", "⌊2.99996⌋ = 2"),
        ("check: 1 < x < 3", "1 < x = 2.99996 < 3"),
    ],
)
def test_rounding_never_makes_a_line_untrue(tmp_path, rule, printed):
    rules = f"x: {{title: X, symbol: x, formula: 8.99988 / three, SRC}}\nresult: {{title: R, {rule}, SRC}}\n"
    case = own_pack(tmp_path, rules + "three: {title: T, formula: '3', SRC}")
    assert printed in repr(groundrules.check(case).explain("result"))


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda path: path.stem)
def test_the_example_reports(case):
    read = 0
    for section in report_context(example_result(case))["sections"]:
        for working in (entry.working for entry in section.entries if entry.working.step.rule.type == "number"):
            unit = working.step.rule.result_in
            for line in (line for line in working.lines if line.result is not None):
                # A sum or a look-up has only its table, and no arithmetic to redo.
                words = set(re.findall(r"[^\W\d]+", re.sub("<[^>]*>", "", NUMBER.sub("", as_html(line.parts[-1])))))
                if words <= {*FUNCTIONS, "π"}:
                    (found, spread), (result, rounding) = read_back(line.parts[-1]), read_back(line.result)
                    scale = unit.factor if unit else 1
                    expected = pytest.approx(result, rel=1e-9, abs=1.05 * (spread * scale + rounding))
                    assert found * scale == expected, working.title
                    read += 1
    assert read
