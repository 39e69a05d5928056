"""AS 1170.4. Expected values were worked separately from the tables and equations."""

import itertools
import math

import numpy as np
import pytest

import groundrules
from groundrules.features.spectrum.curves import tabulate
from support import CASES, case_data, edited, errors_of, si

G = 9.80665
CLASSES = ("Ae", "Be", "Ce", "De", "Ee")
OFFICE = case_data("melbourne-office")
SCHOOL = case_data("newcastle-school")


def building(heights=(4, 4, 4, 4), code="as1170.4-2007", system="walls", x=None, assess="static", **site):
    entry = {"hazard_factor": 0.08, "site_class": "Ce", "importance_level": 2, "ductility": 2} | site
    return {
        "format": 1,
        "assess": [assess],
        "building": {
            "system": system,
            "storeys": [{"height": f"{height} m", "weight": "1000 kN"} for height in heights],
            **({} if x is None else {"directions": {"X": x}}),
        },
        "codes": {code: {key: value for key, value in entry.items() if value is not None}},
    }


def check(*heights, **keys):
    return groundrules.check(building(*heights, **keys))


def said(results):
    return " ".join(repr(results).split())


def has_value(results, rule_id):
    return any(row["id"] == rule_id and row["value"] is not None for row in results.to_dict()["results"])


@pytest.mark.parametrize(
    ("code", "site", "expected"),
    [
        ("2007", {"location": "hObArT"}, 0.03),
        ("2018", {"location": "Hobart"}, 0.08),
        ("2018", {"location": "Hobart", "importance_level": 3}, 0.104),
        ("2007", {"location": "Wodonga", "importance_level": 4}, 0.135),
        ("2007", {"location": "Sydney", "return_period": "2500 yr"}, 0.144),
        ("2018", {"location": "Sydney", "return_period": "2500 yr"}, 0.15),
        ("2018", {"location": "Sydney", "return_period": "2000 yr"}, 0.14),
        ("2018", {"location": "Sydney", "return_period": "100 yr"}, 0.08),
        ("2018", {"location": "Meckering"}, 0.20),
        ("2018", {"location": "Nowhere listed", "hazard_factor": 0.13}, 0.13),
    ],
)
def test_hazard(code, site, expected):
    results = check(code=f"as1170.4-{code}", **{"hazard_factor": None} | site)
    assert si(results, "design_hazard") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"hazard_factor": None, "location": "Melborne"}, "Melbourne"),
        ({"code": "AS 1170.4:2024"}, 'Did you mean "as1170.4-2024"'),
        ({"return_period": "475 yr"}, "is not interpolated"),
        ({"importance_level": 5}, "importance_level"),
        ({"ductility": None, "system": "masonry", "detailing": "full"}, "as1170.4-2007.detailing"),
        ({"design_category": "I"}, "higher category"),
        ({"heights": (5, 5), "house": True, "importance_level": 1}, "importance level 2"),
        ({"system": "steel-moment-frame", "full_height_walls": True}, "names a frame"),
    ],
)
def test_bad_input(keys, words):
    assert words in errors_of(building(**keys))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"location": "Newcastle"}, "below the one listed"),
        ({"importance_level": 3, "return_period": "500 yr"}, "shorter than the importance level"),
        ({"hazard_factor": 0.05}, "use as1170.4-2018"),
        ({"return_period": "2500 yr"}, "use as1170.4-2018"),
        ({"ductility": None}, "with μ = 1"),
        ({"ductility": None, "system": "concrete-moment-frame"}, "detailing: non-ductile"),
        ({"heights": (3, 3), "site_class": "Be"}, "below the 10 % of the weight"),
        ({"ductility": 3, "detailing": "limited"}, "above that of the stated detailing"),
        ({"ductility": 4}, "New Zealand"),
        ({"performance_factor": 0.67}, "below the one that goes with"),
        ({"heights": (45,), "site_class": "Ae", "system": "steel-moment-frame"}, "robustness load gives a greater"),
    ],
)
def test_doubtful_input_is_flagged(keys, words):
    assert words in said(check(**keys))


def test_an_ordinary_case_has_no_warning():
    assert "Warnings" not in said(check())


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"importance_level": 1}, "no earthquake design"),
        ({"heights": (4, 4.5), "house": True}, "Appendix A"),
        ({"x": {"period": "5.01 s"}}, "above 5 s"),
    ],
)
@pytest.mark.parametrize("code", ["as1170.4-2007", "as1170.4-2018"])
def test_scope_limits_are_not_computed_through(keys, words, code):
    results = check(code=code, **keys)
    assert results.verdict == "incomplete"
    assert "pass" not in np.ravel(results["static_method_permitted"])
    assert not has_value(results, "base_shear")
    assert words in said(results)
    assert "(X)" not in said(results) or "x" in keys


@pytest.mark.parametrize("keys", [{"heights": (4, 4.6), "house": True}, {"x": {"period": "5 s"}}])
def test_just_within_scope(keys):
    assert check(**keys).verdict == "pass"


BANDS = {"Ae": (0.14, 0.21), "Be": (0.11, 0.17), "Ce": (0.08, 0.12), "De": (0.05, 0.08), "Ee": (0.05, 0.08)}
HEIGHTS = (11.999, 12, 12.001, 24.999, 25, 49.999, 50)
# By importance level and band, the category at each of HEIGHTS.
CATEGORIES = {
    2: ("I I II II II II III", "II II II II II II III", "II II II II III III III"),
    3: ("II II II II II II III", "II II II II II II III", "II II II II III III III"),
    4: ("II III III III III III III",) * 3,
}


@pytest.mark.parametrize(("site_class", "level"), list(itertools.product(CLASSES, CATEGORIES)))
def test_both_sides_of_every_limit_of_the_category_table(site_class, level):
    low, middle = BANDS[site_class]
    hazards = {low: 0, low + 1e-6: 1, middle: 1, middle + 1e-6: 2}
    for hazard, band in hazards.items():
        keys = {"site_class": site_class, "importance_level": level, "return_period": "500 yr", "hazard_factor": hazard}
        found = [check((height,), x={}, **keys)["design_category"] for height in HEIGHTS]
        assert found == CATEGORIES[level][band].split(), hazard


def test_floating_point_noise_does_not_cross_a_limit():
    site = {"site_class": "Ae", "hazard_factor": 0.14, "return_period": "1500 yr"}
    assert check((30,), **site)["design_category"] == "II"
    assert check((1.2,) * 10, site_class="Be")["design_category"] == "I"
    assert check((10 / 3,) * 15)["design_category"] == "III"


@pytest.mark.parametrize("assess", ["static", "drift"])
def test_category_three_fails_but_gives_the_actions(assess):
    x = {"applied_base_shear": "900 kN", "deflections": ["1 mm", "2 mm", "3 mm", "4 mm"]}
    results = check(importance_level=4, x=x, assess=assess)
    assert results.verdict == "fail"
    assert si(results, "base_shear") == pytest.approx(0.12 * 1.25 / 0.5 * 0.385 * 4e6)
    assert "requires a dynamic analysis" in said(results)


def test_category_one_and_a_higher_choice():
    results = check((3, 3), site_class="Be")
    assert si(results, "category_one_force") == pytest.approx([1e5, 1e5])
    assert has_value(results, "category_one_base_shear")
    chosen = check((3, 3), site_class="Be", design_category="II")
    assert chosen["design_category"] == "II"
    assert not has_value(chosen, "category_one_base_shear")


def curve(kind, site_class, step):
    case = groundrules.load(building(site_class=site_class, hazard_factor=0.1))
    _, x, y = tabulate(case, kind, step=step).drawings[0].series[0]
    return x.data, y.data


@pytest.mark.parametrize("site_class", CLASSES)
@pytest.mark.parametrize("kind", ["elastic", "design", "static"])
def test_each_spectrum_is_continuous(kind, site_class):
    periods, values = curve(kind, site_class, 1e-4)
    # The steepest part is the rising branch of De, at 25.8 / 1.1 of its own value each second.
    assert np.max(abs(np.diff(values)) / values[:-1]) < 24e-4
    assert np.max((abs(np.diff(values)) / values[:-1])[periods[:-1] >= 0.1]) < 7e-4


@pytest.mark.parametrize("site_class", CLASSES)
def test_peak_demands_are_the_maxima_of_the_spectrum(site_class):
    periods, values = curve("elastic", site_class, 1e-3)
    results = check(site_class=site_class, hazard_factor=0.1)
    for power, name in enumerate(("acceleration", "velocity", "displacement")):
        greatest = np.max(values * (periods / (2 * math.pi)) ** power)
        assert si(results, f"peak_{name}_demand") == pytest.approx(greatest)


def test_three_methods_run_under_the_standard():
    site = {"hazard_factor": 0.15, "site_class": "Ce", "return_period": "2500 yr"}
    results = groundrules.check(edited(case_data(), codes={"as1170.4-2018": site}))
    assert si(results, "peak_acceleration_demand") == pytest.approx(0.27 * 3.68 * G)
    assert (results["energy_method"], results["displacement_method"]) == ("pass", "not-shown")


@pytest.mark.parametrize(
    ("system", "detailing", "ratio"),
    [
        ("concrete-moment-frame", None, 2 / 0.77),
        ("concrete-moment-frame", "intermediate", 3 / 0.67),
        ("concrete-moment-frame", "non-ductile", 1 / 0.77),
        ("wall-frame", None, 1 / 0.77),
        ("masonry", "unreinforced", 1.25 / 0.77),
        ("eccentrically-braced-steel-frame", "full", 4 / 0.67),
    ],
)
def test_ductility_by_system(system, detailing, ratio):
    results = check(system=system, detailing=detailing, ductility=None)
    assert si(results, "displacement_factor") == pytest.approx(ratio)


@pytest.mark.parametrize(("period", "shape"), [(0.05, 3.68), (0.6, 1.25 / 0.6), (2, 0.8 * 2.5)])
def test_own_period_and_the_floor_on_base_shear(period, shape):
    results = check(x={"period": f"{period} s"})
    assert si(results, "base_shear") == pytest.approx(0.08 * shape * 0.385 * 4e6)
    assert "Floor on the base shear" in said(results)


def test_the_floor_holds_where_only_the_formula_period_is_past_the_spectrum():
    results = check((65, 65), system="steel-moment-frame", x={"period": "4 s"})
    assert si(results, "base_shear") == pytest.approx(0.08 * 1.874 / 16 * 0.385 * 2e6)


def test_weight_from_floor_loads():
    results = groundrules.check(SCHOOL)
    assert si(results, "storey_weight") / 1e3 == pytest.approx([6576, 4213.2, 826.2])
    assert si(results, "robustness_force") / 1e3 == pytest.approx(0.015 * np.array([6576, 4796.4, 842.4]))


def test_storeys_may_be_described_in_different_ways():
    mixed = edited(SCHOOL, building__storeys__1={"height": "3.6 m", "mass": "100 t"})
    results = groundrules.check(mixed)
    assert results.verdict == "pass"
    assert si(results, "robustness_force") / 1e3 == pytest.approx(0.015 * np.array([6576, 100 * G, 842.4]))


@pytest.mark.parametrize("key", ["dead_load", "imposed_load", "use", "area"])
def test_no_floor_load_is_assumed(key):
    assert "needs area, dead_load" in errors_of(edited(SCHOOL, **{f"building__storeys__0__{key}": None}))


def test_a_storey_is_described_once():
    assert "only one of these" in errors_of(edited(SCHOOL, building__storeys__0__mass="500 t"))


def test_torsion_and_combined_directions():
    results = groundrules.check(edited(OFFICE, building__plan={"X": "40 m", "Y": "20 m"}))
    x, y = si(results, "storey_force")
    assert si(results, "concurrent_force") == pytest.approx(np.array([0.3 * y, 0.3 * x]))
    assert si(results, "combined_torque", direction="X") == pytest.approx(2 * x + 0.3 * 4 * y)
    assert si(results, "combined_torque", direction="Y") == pytest.approx(4 * y + 0.3 * 2 * x)


@pytest.mark.parametrize("seed", range(8))
def test_static_actions_balance(seed):
    random = np.random.default_rng(seed)
    heights = random.uniform(2.5, 5, random.integers(1, 14)).round(2)
    weights = random.uniform(500, 9000, heights.size).round()
    data = building(heights, x={"period": f"{(period := round(random.uniform(0.1, 4), 2))} s"})
    for storey, weight in zip(data["building"]["storeys"], weights, strict=True):
        storey["weight"] = f"{weight} kN"
    results = groundrules.check(data)
    shares = weights * np.cumsum(heights) ** np.interp(period, [0.5, 2.5], [1, 2])
    forces = si(results, "base_shear") * shares / shares.sum()
    assert np.ravel(si(results, "storey_force")) == pytest.approx(forces)
    assert np.ravel(si(results, "overturning_moment"))[0] == pytest.approx(forces @ np.cumsum(heights))


def drifting(millimetres, hazard=0.08, heights=(4,), **keys):
    """One storey on the plateau, with μ = 1 and Sp = 1: the base shear is 3.68 Z W, and so is the load applied."""
    x = {"period": "0.2 s", "applied_base_shear": f"{3680 * hazard} kN", "deflections": [f"{millimetres} mm"]}
    x |= keys.pop("x", {})
    return check(heights, x=x, assess="drift", hazard_factor=hazard, ductility=1, performance_factor=1, **keys)


@pytest.mark.parametrize(("millimetres", "verdict"), [(60, "pass"), (60.01, "fail")])
def test_drift_limit(millimetres, verdict):
    assert drifting(millimetres).verdict == verdict


def test_p_delta_amplifies_the_drift_that_is_checked():
    results = drifting(59, hazard=0.03)
    factor = 0.9 / (1 - 59 / 4000 / 0.1104)
    assert si(results, "storey_drift_ratio") < 0.015
    assert si(results, "amplified_storey_shear") == pytest.approx(factor * 110400)
    assert (results["p_delta"], results["drift_limit"]) == ("pass", "fail")
    assert "amplified storey shears" in said(results)


def test_the_worst_storey_sets_the_p_delta_factor_for_all():
    # The shears are 220.8 and 147.2 kN, so θ is 0.136 below and 0.0995 above.
    x = {"period": "0.2 s", "applied_base_shear": "220.8 kN", "deflections": ["45 mm", "88.95 mm"]}
    results = check((3, 3), x=x, assess="drift", hazard_factor=0.03, ductility=1, performance_factor=1)
    theta = 0.015 * 2000 / 220.8
    assert np.ravel(si(results, "stability_coefficient")) == pytest.approx([theta, 0.01465 * 1000 / 147.2])
    assert np.ravel(si(results, "amplified_drift_ratio")) == pytest.approx(
        np.array([0.015, 0.01465]) * 0.9 / (1 - theta)
    )


@pytest.mark.parametrize(("millimetres", "drift"), [(40, "not-applicable"), (61, "fail")])
def test_an_unstable_storey_fails_and_never_passes_its_drift(millimetres, drift):
    results = drifting(millimetres, hazard=0.01)
    assert (results.verdict, results["p_delta"], results["drift_limit"]) == ("fail", "fail", drift)


def test_deflections_too_small_for_the_period_are_flagged():
    assert "imply a period" not in said(groundrules.check(OFFICE))
    slip = edited(OFFICE, building__directions__X__applied_base_shear="3000 MN")
    assert "imply a period" in said(groundrules.check(slip))


@pytest.mark.parametrize(
    ("height", "distance", "site", "outcome"),
    [
        (20, "201 mm", {}, "pass"),
        (20, "200 mm", {}, "not-shown"),
        (15, "0 mm", {}, "not-applicable"),
        (20, "0 mm", {"full_height_walls": True}, "not-applicable"),
        (50, "0 mm", {"full_height_walls": True}, "not-shown"),
    ],
)
def test_separation(height, distance, site, outcome):
    results = drifting(10, heights=(height,), x={"boundary_distance": distance}, **site)
    assert results["separation"] == outcome
    assert results.verdict == ("fail" if outcome == "not-shown" else "pass")


def test_parts():
    top, ceiling = 0.143 * 1.3 * 2.938, 0.143 * 1.3 * 2.326
    expected = [top * 1.5 * 4500, top * 18000, ceiling / 2.5 * 6000]
    assert si(groundrules.check(SCHOOL), "part_force") == pytest.approx(expected)
    assert groundrules.check(edited(SCHOOL, building__parts__0__capacity="3.6 kN")).verdict == "fail"
    assert groundrules.check(edited(SCHOOL, building__parts__0__brittle=None)).verdict == "incomplete"
    assert "above the roof" in errors_of(edited(SCHOOL, building__parts__0__elevation="12 m"))


def test_a_part_with_no_capacity_is_listed_as_not_checked():
    assert "building.parts[1].capacity" in said(groundrules.check(edited(SCHOOL, building__parts__1__capacity=None)))


@pytest.mark.parametrize(("level", "share"), [(2, 0.1), (4, 0.12 * 2.326 * 1.5 / 2.5)])
def test_parts_in_category_one_and_at_importance_level_four(level, share):
    site = {"location": "Sydney", "site_class": "Be", "importance_level": level}
    results = groundrules.check(edited(SCHOOL, assess=["parts"], codes={"as1170.4-2018": site}))
    assert si(results, "part_force", part="Ceiling") == pytest.approx(share * 6000)


@pytest.mark.parametrize(
    ("storeys", "changes", "verdict"),
    [
        (30, {"building__system": None}, "pass"),
        (31, {"building__system": None}, "incomplete"),
        (31, {}, "incomplete"),
        (31, {"building__system": "walls"}, "pass"),
        (3, {"building__directions": {"X": {}, "Y": {"period": "5.1 s"}}}, "incomplete"),
    ],
)
def test_parts_of_a_building_whose_period_may_be_out_of_scope(storeys, changes, verdict):
    floors = [{"height": "4 m", "mass": "500 t"}] * storeys
    site = {"as1170.4-2018": {"location": "Sydney", "site_class": "Be", "importance_level": 3}}
    data = edited(SCHOOL, assess=["parts"], building__storeys=floors, codes=site, **changes)
    assert groundrules.check(data).verdict == verdict


def test_category_one_says_where_the_simple_method_would_give_a_part_more():
    site = {"as1170.4-2018": {"location": "Sydney", "site_class": "Be", "importance_level": 2}}
    assert "would give more" in said(groundrules.check(edited(SCHOOL, assess=["parts"], codes=site)))


@pytest.mark.parametrize("name", ["melbourne-office", "newcastle-school", "perth-shops"])
def test_examples_pass(name):
    assert groundrules.check(CASES / f"{name}.yaml").verdict == "pass"
