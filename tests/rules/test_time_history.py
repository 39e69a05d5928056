import numpy as np
import pytest

import groundrules
from shaking import artificial
from support import CASES, case_data, edited, si

FRAME = edited(case_data("frame-time-history"), assess=["time-history"], site__records=artificial(4))
X = "building__directions__X"
WEAK = [["0 mm", "0 kN"], ["10 mm", "80 kN"], ["15 mm", "80 kN"]]


def frame(**changes):
    return groundrules.check(edited(FRAME, **changes))


def test_one_storey_responds_to_the_pulse_as_its_spectrum_says():
    results = groundrules.check(CASES / "single-pulse.yaml")
    spectrum = [si(results, "record_acceleration", period=period) for period in (2.0, 0.5)]
    assert si(results, "history_base_shear") / 1e5 == pytest.approx(spectrum, rel=2e-3)
    assert spectrum[0] < 0.5 < 2.5 < spectrum[1]


@pytest.mark.parametrize(("count", "taken"), [(6, np.max), (7, np.mean)])
def test_the_mean_needs_seven_records(count, taken):
    results = frame(site__records=artificial(count))
    assert si(results, "history_base_shear") == pytest.approx(taken(si(results, "record_base_shear")))
    assert si(results, "yielding_displacement") == pytest.approx(taken(si(results, "record_peak_displacement")))
    assert results.verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "verdict", "words"),
    [
        ({f"{X}__capacity_curve__points": WEAK}, "fail", "Not satisfied: displacement of the yielding system"),
        ({"building__time_history__drift_capacity": "0.2 %"}, "fail", "Not satisfied: storey drift"),
        ({"site__records": artificial(3)}, "fail", "At least four records"),
        ({"site__record_scaling": None}, "fail", "too weak for the code's spectrum"),
        ({"building__regular_in_plan": False}, "incomplete", "needs a spatial model"),
        (
            {"building__soft_storey": True, f"{X}__capacity_curve": None},
            "incomplete",
            "nonlinear model of every storey",
        ),
        ({"codes": None, "site__record_scaling": None}, "incomplete", "codes: A design code"),
        ({"building__time_history": None, f"{X}__capacity_curve": None}, "pass", "Give building.time_history.drift_"),
        ({f"{X}__frame_stiffness": "60 MN/m"}, "incomplete", "the stiffer understates drift"),
    ],
)
def test_conditions(changes, verdict, words):
    results = frame(**changes)
    assert results.verdict == verdict
    assert words in " ".join(repr(results).split())


def test_a_capacity_curve_needs_no_stick():
    shape = {f"{X}__frame_stiffness": None, f"{X}__deflections": ["10 mm", "20 mm", "30 mm"]}
    results = frame(building__time_history=None, **shape)
    assert results.verdict == "pass"
    assert si(results, "matching_period") == pytest.approx(2 * np.pi * (60e3 * 6 / 7 / 8e6) ** 0.5)
