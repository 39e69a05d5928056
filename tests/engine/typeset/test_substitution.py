"""Each printed substitution, read back as a checker would read it, gives the printed result.

The reader here shares nothing with the product: it takes the HTML, and has its own units.
"""

import random

import pytest

import groundrules
from checker import read_back
from groundrules.results.result import assess
from groundrules.typeset.maths.writers import as_html
from groundrules.typeset.working import work_out
from support import own_pack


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
