"""Whole cases under Eurocode 8 and the two Malaysian annexes."""

import numpy as np
import pytest

import groundrules
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.facts import Facts
from groundrules.core.figure import SAMPLES
from groundrules.core.resolver import Resolver
from groundrules.core.values import Value
from support import case_data, edited, errors_of, said, si

G = 9.80665
DRAFT = "my-na-2015-draft"
HOSPITAL, CLINIC = case_data("hospital"), case_data("clinic-enacted-annex")
EUROCODE = {
    "reference_acceleration": "0.1 g",
    "spectrum_type": 1,
    "ground_type": "C",
    "importance_class": "II",
    "behaviour_factor": 1.5,
}
CODES = {"en1998-1": EUROCODE, **HOSPITAL["codes"], **CLINIC["codes"]}


def under(code, data=HOSPITAL, **settings):
    return edited(data, codes={code: {**CODES[code], **settings}})


def check(data, **changes):
    return groundrules.check(edited(data, **changes))


def spectra():
    """Every tabled spectrum, and seeded ones where the parameters are continuous."""
    random = np.random.default_rng(8)
    for kind in "12":
        for ground in "ABCDE":
            yield "en1998-1", {"ground_acceleration": 1.0, "spectrum_type": kind, "ground_type": ground}
    for region in ("Peninsular", "Sarawak", "Sabah"):
        for period in (0.1, 0.3, 0.5, 1.0, 1.2, *random.uniform(0.5, 1, 3)):
            yield DRAFT, {"region": region, "importance_class": "III", "site_period": period}
    for corners in random.uniform((0.05, 0.3, 1), (0.3, 1, 4), (4, 3)):
        entered = dict(zip(("corner_period_b", "corner_period_c", "corner_period_d"), corners, strict=True))
        yield "my-na-2017", {"ground_acceleration": 1.0, "soil_factor": 1.3, **entered}


def test_each_spectrum_is_continuous_and_its_peak_demands_are_its_maxima():
    periods = np.linspace(0.001, 4, 4000)
    rulebooks = {code: shipped_catalogue().rulebook(code) for code in CODES}
    for code, given in spectra():
        facts = Facts()
        facts.values.update({rule_id: Value.of(value) for rule_id, value in given.items()})
        resolver = Resolver(rulebooks[code], facts)
        acceleration = resolver.step("elastic_acceleration", Value(periods, (SAMPLES,))).value.data
        assert np.abs(np.diff(np.log(acceleration))).max() < 0.03, given
        for power, name in enumerate(("acceleration", "velocity", "displacement")):
            greatest = (acceleration * (periods / (2 * np.pi)) ** power).max()
            assert resolver.step(f"peak_{name}_demand").value.item() == pytest.approx(greatest, rel=2e-3), given


@pytest.mark.parametrize("code", CODES)
def test_the_methods_that_use_peak_demands_run(code):
    assert check(under(code, case_data()), site={"period": "0.3 s"}).verdict != "incomplete"
    assert (
        check(under(code, case_data("wall-frame-tower")), assess=["tall-drift"], site={"period": "0.3 s"}).verdict
        != "incomplete"
    )


@pytest.mark.parametrize(("importance", "factor"), [("I", 0.8), ("II", 1.0), ("III", 1.2)])
def test_the_draft_applies_importance_once(importance, factor):
    shear = si(check(under(DRAFT, importance_class=importance)), "base_shear")
    assert shear == pytest.approx(186.4329e6 * factor / 1.5)


def test_the_hospital_has_less_demand_on_the_more_flexible_site():
    plateau = 3.6 * 0.0265 * (2 * np.pi) ** 2 / (1.2 * 1.5)
    results = check(HOSPITAL, site={"period": "1 s"})
    assert si(results, "revised_base_shear") == pytest.approx(plateau / 1.5 * 0.8 * 76862e3)


@pytest.mark.parametrize("data", [edited(HOSPITAL, site={"period": "1.01 s"}), under(DRAFT, thick_plastic_clay=True)])
def test_the_fall_back_is_type_1_on_ground_d(data):
    results = check(data)
    assert si(results, "base_shear") == pytest.approx(2.5 * 0.1 * G * 1.35 / 1.5 * 0.8 * 76862e3)
    assert "site response analysis" in said(results)


@pytest.mark.parametrize(("code", "words"), [(DRAFT, "not the annex enacted"), ("my-na-2017", "were entered")])
def test_each_annex_says_what_it_is(code, words):
    assert words in said(check(under(code)), "notices")


@pytest.mark.parametrize(
    "key", ["reference_acceleration", *(f"spectrum__{k}" for k in ("soil_factor", "TB", "TC", "TD"))]
)
def test_the_enacted_annex_has_no_values_of_its_own(key):
    results = check(CLINIC, building__directions__X__period="0.3 s", **{f"codes__my-na-2017__{key}": None})
    (fault,) = results._result.traces[0].missing()
    assert results.verdict == "incomplete"
    assert "your copy of MS EN 1998-1" in fault.hint


def test_the_clinic_against_the_formulas():
    results = check(CLINIC)
    period = 0.075 * 10.8**0.75
    shear = 2.5 * 1.5 * 0.1 * G * 1.3 / 3.9 * (0.35 / period) * 0.85 * 1200e3
    drift = 3.9 * 0.0043 * shear / 1e6
    roof = shear * 340 * 3 / (430 + 430 * 2 + 340 * 3)
    assert si(results, "base_shear", direction="Y") == pytest.approx(shear)
    at_roof = {"direction": "Y", "storey": "Roof"}
    assert si(results, "storey_torque", **at_roof) == pytest.approx(0.05 * 30 * roof)
    assert si(results, "concurrent_force", **at_roof) == pytest.approx(0.3 * roof)
    assert si(results, "combined_torque", **at_roof) == pytest.approx(0.05 * (30 + 0.3 * 15) * roof)
    assert si(results, "storey_drift", direction="Y", storey="L1") == pytest.approx(drift)
    theta = si(results, "stability_coefficient", direction="Y", storey="L1")
    assert theta == pytest.approx(1200e3 * G * drift / (shear * 3.6))


@pytest.mark.parametrize(
    ("code", "lowest", "verdict"), [(DRAFT, "2.6 m", "pass"), (DRAFT, "2.61 m", "fail"), ("en1998-1", "2.6 m", "fail")]
)
def test_only_the_draft_lets_an_irregular_building_of_25_m_use_lateral_forces(code, lowest, verdict):
    results = check(under(code), building__regular_in_elevation=False, building__storeys__0__height=lowest)
    assert results.verdict == verdict
    assert ("not a rule of EN 1998-1" in said(results)) == (verdict == "pass")


def test_a_long_period_in_one_direction_bars_the_method_in_both():
    assert check(CLINIC, building__directions__X__period="1.41 s").get("static_method_permitted") == "fail"


def test_the_period_formula_stops_at_40_m():
    results = check(under("en1998-1"), building__storeys__0__height="17.7 m")
    assert results.verdict == "incomplete"
    assert "holds up to 40 m" in said(results, "not_checked")


def test_forces_follow_the_deflected_shape_when_asked():
    force = si(check(under(DRAFT, distribution="deflected-shape")), "storey_force", direction="Y", storey="L8")
    assert force == pytest.approx(186.4329e6 * 595830 / 2998094, rel=1e-4)


def test_the_revised_actions_do_not_depend_on_the_scale_of_the_applied_load():
    halved = [f"{float(each.split()[0]) / 2} mm" for each in HOSPITAL["building"]["directions"]["Y"]["deflections"]]
    results = check(HOSPITAL, building__directions={"Y": {"applied_base_shear": "93498 kN", "deflections": halved}})
    assert si(results, "revised_base_shear") == pytest.approx(132.526e6)
    roof = si(results, "revised_design_deflection", direction="Y", storey="L8")
    assert roof == pytest.approx(1.5 * 0.0685 * 132526 / 186996, rel=1e-5)


def test_a_long_effective_period_bars_the_quasi_static_method():
    assert check(HOSPITAL, building__directions__Y__applied_base_shear="29000 kN").verdict == "fail"


def test_the_australian_floor_holds_the_revised_base_shear():
    australian = edited(HOSPITAL, codes=case_data("melbourne-office")["codes"])
    results = check(australian, building__directions__Y__applied_base_shear="20000 kN")
    assert si(results, "revised_base_shear") == pytest.approx(0.8 * si(results, "base_shear"))


def test_a_long_given_period_does_not_shrink_the_drift_of_a_stiffer_model():
    results = check(HOSPITAL, assess=["drift"], building__directions__Y__period="1.9 s")
    assert si(results, "drift_base_shear") == pytest.approx(132.526e6)
    assert "over 20 % longer" in said(results)


def test_drift_takes_the_revised_actions_only_where_they_are_greater():
    both = edited(HOSPITAL, assess=["quasi-static", "drift"])
    assert si(check(both), "drift_base_shear") == pytest.approx(186.4329e6)
    results = check(both, building__system="concrete-moment-frame")
    assert si(results, "base_shear") < si(results, "drift_base_shear") == pytest.approx(132.526e6)


@pytest.mark.parametrize(("load", "verdict"), [("90100 kN", "pass"), ("89900 kN", "fail")])
def test_damage_limitation_of_the_hospital(load, verdict):
    """The third storey drifts 10.3 mm under the load, so it reaches 32 mm at 90 011 kN."""
    ratio = 1.5 * 0.0103 / 3.2 * 186432.9 / float(load.split()[0])
    results = check(HOSPITAL, assess=["drift"], building__directions__Y__applied_base_shear=load)
    assert si(results, "storey_drift_ratio", direction="Y", storey="L3") == pytest.approx(ratio)
    assert results.verdict == verdict


def test_a_part_against_the_formula():
    part = {"name": "Tank", "kind": "braced-tank", "weight": "90 kN", "elevation": "10.8 m", "critical": True}
    force = 0.15 * 1.3 * 5.5 * 90 * 1.5 / 2
    for capacity, verdict in [(force, "pass"), (force - 0.1, "fail")]:
        assert (
            check(CLINIC, assess=["parts"], building__parts=[{**part, "capacity": f"{capacity} kN"}]).verdict == verdict
        )


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (under("en1998-1", ductility_class="DCL", behaviour_factor=2.1), "DCL allows 1.5"),
        (under("en1998-1", joint={"Y": {"width": "5 mm"}}), "needs the neighbour_deflection"),
        (edited(CLINIC, **{"codes__my-na-2017__spectrum__TC": "0.09 s"}), "shorter than TB"),
        (edited(CLINIC, **{"codes__my-na-2017__spectrum__TD": "0.3 s"}), "shorter than TC"),
        (edited(CLINIC, building__system="walls"), "this is a frame"),
        (edited(CLINIC, building__system="masonry"), "are not supported"),
        (edited(CLINIC, building__system="steel-moment-frame"), "this is a concrete system"),
        (under("my-na-2017", CLINIC, ductile_system="steel-moment-frame"), "this is a steel system"),
    ],
)
def test_contradictions_are_refused(data, cause):
    assert cause in errors_of(edited(data, assess=["drift"]))


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"behaviour_factor": 1.6}, "relies on ductility"),
        ({"reference_acceleration": "0.081 g"}, "only for low seismicity"),
    ],
)
def test_doubtful_ductility_is_flagged(settings, words):
    low = {"reference_acceleration": "0.08 g"}
    assert words not in said(check(under("en1998-1", **low)))
    assert words in said(check(under("en1998-1", **{**low, **settings})))


@pytest.mark.parametrize(("load", "flagged"), [("30000 kN", False), ("29000 kN", True)])
def test_deflections_too_flexible_for_the_static_method_are_flagged(load, flagged):
    results = check(HOSPITAL, assess=["static"], building__directions__Y__applied_base_shear=load)
    assert ("higher modes may matter" in said(results)) == flagged


@pytest.mark.parametrize("regular", [True, False])
def test_planar_models_of_an_irregular_plan_are_flagged(regular):
    results = check(under(DRAFT, planar_models=True), building__regular_in_plan=regular)
    assert ("needs a spatial one" in said(results)) != regular


def test_the_revised_forces_combine_their_directions():
    along_y = HOSPITAL["building"]["directions"]["Y"]
    results = check(HOSPITAL, building__directions__X={**along_y, "applied_base_shear": "150000 kN"})
    x, y = (si(results, "revised_storey_force", direction=each) for each in "XY")
    assert x.sum() < 0.9 * y.sum()
    assert si(results, "revised_concurrent_force", direction="X") == pytest.approx(0.3 * y)
    assert si(results, "revised_concurrent_force", direction="Y") == pytest.approx(0.3 * x)
    torque = 0.05 * (31.2 * x + 0.3 * 93.8 * y)
    assert si(results, "revised_combined_torque", direction="X") == pytest.approx(torque)


@pytest.mark.parametrize(("reference", "reduced", "confirmed"), [(2, 1.6, True), (1.8, 1.5, False)])
def test_stopping_the_reduction_of_q_at_its_floor_is_unverified(reference, reduced, confirmed):
    results = check(under("en1998-1", behaviour_factor=reference), building__regular_in_elevation=False)
    (trace,) = results._result.traces
    (source,) = trace.sources_of(trace.steps["behaviour_factor"])
    assert si(results, "behaviour_factor") == pytest.approx(reduced)
    assert (source.evidence != "unverified") == confirmed


def test_a_revised_base_shear_that_falls_by_over_half_is_questioned():
    assert "under half" not in said(check(HOSPITAL))
    assert "under half" in said(check(HOSPITAL, building__directions__Y__applied_base_shear="100000 kN"))


def test_only_steel_takes_a_behaviour_factor_of_two_in_dcl():
    low = under("en1998-1", ductility_class="DCL", behaviour_factor=2)
    assert "DCL allows 1.5" in errors_of(edited(low, building__system="concrete-moment-frame"))
    assert si(check(low, building__system="steel-moment-frame"), "behaviour_factor") == 2


def test_a_set_back_with_no_plan_to_judge_it_by_is_refused():
    stepped = edited(HOSPITAL, building__storeys__4__setback={"X": ["0 m", "30 m"]}, building__plan=None)
    assert "give building.plan" in errors_of(stepped)
