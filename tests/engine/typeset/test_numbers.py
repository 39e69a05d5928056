import random

import pytest

from groundrules.typeset.numbers import figures_to_tell_apart, format_number, format_utilisation


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (-0.0, "0"),
        (1e-05, "0.00001"),
        (1.5e-9, "1.5 × 10⁻⁹"),
        (-23.33333, "−23.33"),
        (0.84375, "0.8438"),
        (40.5001, "40.50"),
        (1.5, "1.5"),
        (9999.7, "10 000"),
        (1234567.8, "1 234 568"),
    ],
)
def test_number(value, text):
    assert format_number(value).replace("\u202f", " ") == text


def test_rounding_never_makes_a_failure_look_like_a_pass():
    chance = random.Random(1)
    for _ in range(500):
        capacity = 10 ** chance.uniform(-4, 7)
        demand = capacity * (1 + 10 ** chance.uniform(-10, -1))
        figures = figures_to_tell_apart(demand, capacity)
        printed = [float(format_number(value, figures).replace("\u202f", "")) for value in (demand, capacity)]
        assert printed[0] > printed[1]
        assert float(format_utilisation(demand / capacity)) > 1
