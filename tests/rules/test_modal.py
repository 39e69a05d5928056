import numpy as np
import pytest

import groundrules
from shaking import GRAVITY, HOSPITAL, stick_case
from support import CASES, case_data, edited, errors_of, si

EUROCODE = {
    "en1998-1": {
        "reference_acceleration": "0.1 g",
        "spectrum_type": 1,
        "ground_type": "C",
        "importance_class": "III",
        "behaviour_factor": 1.5,
    }
}


def hospital(**changes):
    return groundrules.check(edited(HOSPITAL, **changes))


def said(results):
    return " ".join(repr(results).split())


def test_the_hospital_in_category_three_completes_by_modal_analysis():
    results = groundrules.check(CASES / "hospital-modal.yaml")
    assert (results["design_category"], results.verdict) == ("III", "pass")
    assert hospital(assess=["static", "drift"]).verdict == "fail"


def test_a_modal_analysis_meets_the_demand_that_bars_static_analysis():
    results = hospital(assess=["static", "modal"])
    assert (results["static_method_permitted"], results.verdict) == ("fail", "pass")
    assert "Design for the modal actions" in said(results)
    assert hospital(assess=["static", "modal"], building__regular_in_plan=False).verdict == "fail"


def test_two_storeys_agree_with_the_closed_form():
    case = stick_case([3, 3], [1e5, 1e5], frame=[2e7, 2e7])
    results = groundrules.check(edited(case, building__modal={"combination": "SRSS"}))
    squared = (3 + np.array([-1, 1]) * 5**0.5) / 2 * 2e7 / 1e5
    acceleration = 0.15 * np.minimum(1.25 * squared**0.5 / (2 * np.pi), 3.68) * GRAVITY * 0.77 / 2
    lower = (-1 + np.array([1, -1]) * 5**0.5) / 2
    roof = (1 + lower) / (1 + lower**2) * acceleration / squared
    drifts = [np.hypot(*(roof * lower)), np.hypot(*(roof * (1 - lower)))]
    assert si(results, "modal_storey_drift") == pytest.approx(drifts)
    assert si(results, "modal_storey_shear") == pytest.approx(2e7 * np.array(drifts))
    assert si(results, "modal_deflection")[1] == pytest.approx(np.hypot(*roof))


@pytest.mark.parametrize("seed", range(3))
def test_cqc_is_the_double_sum_for_a_wall_a_frame_or_both(seed):
    chance = np.random.default_rng(seed)
    heights, masses, wall, frame = (chance.uniform(low, 1.4 * low, 7).tolist() for low in (3, 4e5, 2e11, 4e8))
    results = groundrules.check(stick_case(heights, masses, wall if seed else None, frame if seed != 1 else None))
    periods = si(results, "modal_period")
    r = periods / periods[:, None]
    correlation = 0.02 * r**1.5 / ((1 + r) * ((1 - r) ** 2 + 0.01 * r))
    shears = np.array([si(results, "mode_shear", mode=mode + 1) for mode in range(len(periods))])
    assert si(results, "modal_storey_shear") == pytest.approx(
        np.einsum("ji,jk,ki->i", shears, correlation, shears) ** 0.5
    )
    assert si(results, "benchmark_base_shear", analysis="modal", stiffness="as modelled") == pytest.approx(
        si(results, "modal_storey_shear")[0]
    )


def test_drift_takes_the_combined_drifts_and_undoes_the_reduction():
    results = hospital()
    assert si(results, "storey_drift") == pytest.approx(si(results, "modal_storey_drift") * 2 / 0.77)
    assert si(results, "modal_storey_drift")[-1] > np.diff(si(results, "modal_deflection"))[-1]


def test_a_flexible_building_fails_its_drift():
    soft = {"frame_stiffness": ["150 MN/m", *["9000 MN/m"] * 7]}
    results = hospital(building__directions__X=soft, building__soft_storey=True)
    assert (results.get("drift_limit", storey="L1"), results.verdict) == ("fail", "fail")
    assert "has a soft storey" in said(results)


@pytest.mark.parametrize(
    ("changes", "verdict", "words"),
    [
        ({"building__modal": {"modes": 2}}, "fail", "too little of the mass"),
        ({"building__modal": {"modes": 3}}, "pass", "serves as a dynamic analysis, direction X ✓ satisfied"),
        ({"building__modal": {"modes": 99}}, "pass", "100 %"),
        ({"building__modal": {"modes": 2}, "codes": EUROCODE}, "fail", "over 5 %"),
        ({"codes": EUROCODE}, "pass", "Damage limitation"),
        ({"building__regular_in_plan": False}, "incomplete", "needs a spatial model"),
        ({"building__regular_in_plan": None}, "incomplete", "building.regular_in_plan"),
        ({"building__directions__Y": {}}, "incomplete", "building.directions.Y.storey_stiffness"),
        ({"building__directions__X": {"wall_rigidity": "20 GN*m^2"}}, "incomplete", "a period above 5 s"),
        ({"building__directions__X": {"wall_rigidity": "900000 GN*m^2"}}, "pass", "far stiffer than buildings"),
        ({"building__directions__X": {"storey_stiffness": "9000 MN/m"}}, "pass", "misplaces the higher modes"),
        ({"building__directions__X__period": "1.5 s"}, "incomplete", "from the one that the case states"),
    ],
)
def test_conditions(changes, verdict, words):
    results = hospital(**changes)
    assert results.verdict == verdict
    assert words in said(results)


def test_srss_is_barred_where_a_light_roof_is_tuned_to_the_building():
    case = stick_case([3, 3], [1e6, 1e3], frame=[1e8, 1e5])
    assert groundrules.check(case).verdict == "pass"
    assert groundrules.check(edited(case, building__modal={"combination": "SRSS"})).verdict == "fail"


def test_the_side_by_side_table_is_what_each_method_gives_for_each_stiffness():
    results = hospital()
    softer = {"wall_rigidity": "600 GN*m^2", "frame_stiffness": "4500 MN/m"}
    alone = hospital(assess=["static", "quasi-static", "modal"], building__directions__X=softer)
    for method, rule in {
        "static": "base_shear",
        "quasi-static": "revised_base_shear",
        "modal": "modal_base_shear",
    }.items():
        assert si(results, "benchmark_base_shear", analysis=method, stiffness="softer") == pytest.approx(
            si(alone, rule)
        )
    roof = si(results, "benchmark_roof_deflection", analysis="modal", stiffness="softer")
    assert roof == pytest.approx(si(alone, "modal_deflection")[-1] * 2 / 0.77)
    assert "Each method side by side, direction X static quasi-static simplified modal" in said(results)


def test_the_ten_level_model_is_calibrated_and_feeds_tall_drift():
    model = {"X": {"ten_level_model": {"period": "1.8 s"}}}
    case = edited(case_data("wall-frame-tower"), assess=["modal", "tall-drift"], building__directions=model)
    results = groundrules.check(case)
    periods = si(results, "modal_period")[:3]
    assert periods == pytest.approx([1.8, 1.8 * 0.199, 1.8 * 0.074], rel=0.005)
    typed = {"X": {"modal_periods": [f"{each} s" for each in periods]}}
    expected = si(
        groundrules.check(edited(case, assess=["tall-drift"], building__directions=typed)), "peak_drift_ratio"
    )
    assert si(results, "peak_drift_ratio") == pytest.approx(expected)
    assert groundrules.check(edited(case, assess=["modal"], building__soft_storey=True)).verdict == "incomplete"
    assert "one or the other" in errors_of(edited(case, building__directions__X__wall_rigidity="1 GN*m^2"))


def test_the_stick_supplies_deflections_only_where_the_case_gives_none():
    frame = edited(case_data(), building__directions__X__frame_stiffness=["18.6 MN/m", "15.5 MN/m", "9.3 MN/m"])
    modelled = edited(
        frame, building__directions__X__deflections=None, building__directions__X__applied_base_shear=None
    )
    assert si(groundrules.check(modelled), "effective_stiffness") == pytest.approx(186e3 / (0.07 / 3))
    stiff = edited(frame, building__directions__X__frame_stiffness="900 MN/m")
    assert si(groundrules.check(stiff), "deflection") == pytest.approx([0.01, 0.02, 0.03])
    assert "deflections imply" in said(groundrules.check(edited(stiff, assess=["modal"])))


@pytest.mark.parametrize(
    ("wall", "frame", "words"),
    [
        ([0, 1e11], [1e8, 1e8], "wall_rigidity[1]: this wall stands on"),
        ([1e11, 0], [1e8, 0], "frame_stiffness[1]: this storey has neither"),
        (None, [0, 1e8], "frame_stiffness[0]: this storey has neither"),
        ([1e11, 0], None, "wall_rigidity[1]: this storey has neither"),
    ],
)
def test_a_stick_that_cannot_stand_is_refused_once_at_its_storey(wall, frame, words):
    (message,) = errors_of(stick_case([3, 3], [1e5, 1e5], wall, frame)).splitlines()
    assert words in message


def test_a_modal_analysis_stands_in_where_the_effective_period_is_too_long():
    case = edited(HOSPITAL, codes=EUROCODE, building__directions__X={"frame_stiffness": "1200 MN/m"})
    assert groundrules.check(edited(case, assess=["quasi-static"])).verdict == "fail"
    results = groundrules.check(edited(case, assess=["quasi-static", "modal"]))
    assert (results.verdict, "Design for the modal actions" in said(results)) == ("pass", True)
