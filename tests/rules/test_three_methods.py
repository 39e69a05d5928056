import math
import random

import numpy as np
import pytest

import groundrules
from support import case_data, edited, errors_of, said, si

METHODS = ("force_method", "energy_method", "displacement_method")
LENGTHS = {"m": 1, "mm": 1e-3, "cm": 1e-2, "ft": 0.3048, "in": 0.0254}
FORCES = {"N": 1, "kN": 1e3, "MN": 1e6, "kip": 4448.2216152605}
MASSES = {"kg": 1, "t": 1e3, "tonnes": 1e3, "lb": 0.45359237}


def with_curve(*points, **changes):
    curve = [["0 mm", "0 kN"], *([f"{d} mm", f"{v} kN"] for d, v in points)]
    return groundrules.check(edited(case_data(), building__directions__X__capacity_curve__points=curve, **changes))


# The demands are 8.274 m/s², 0.2604 m²/s² and 121.8 mm, and the effective mass is 51.43 t.
@pytest.mark.parametrize(
    ("points", "passing"),
    [
        ([(5, 426)], "force_method"),
        ([(10, 134), (100, 134)], "energy_method"),
        ([(10, 20), (122, 20)], "displacement_method"),
        ([(5, 425)], None),
        ([(10, 133), (100, 133)], None),
        ([(10, 20), (121, 20)], None),
    ],
)
def test_any_one_method_is_enough_and_each_has_its_limit(points, passing):
    results = with_curve(*points)
    assert {name: results[name] for name in METHODS} == {n: "pass" if n == passing else "not-shown" for n in METHODS}
    assert results.verdict == ("pass" if passing else "fail")


def test_displacement_at_no_force_is_no_capacity():
    assert with_curve((10, 20), (50, 20), (200, 0))["displacement_method"] == "not-shown"


def test_roof_displacements_are_scaled_by_the_deflected_shape():
    results = with_curve((60, 490), (90, 520), building__directions__X__capacity_curve__displacement_at="roof")
    assert si(results, "displacement_capacity") == pytest.approx(0.090 * (70 / 3) / 30)


@pytest.mark.parametrize("key", ["regular_in_plan", "regular_in_elevation", "exceptionally_flexible"])
def test_no_criterion_defaults_to_the_favourable_answer(key):
    unstated = groundrules.check(edited(case_data(), **{f"building__{key}": None}))
    unmet = groundrules.check(edited(case_data(), **{f"building__{key}": not case_data()["building"][key]}))
    assert (unstated.verdict, unstated["three_methods"]) == ("incomplete", "not-assessed")
    assert (unmet.verdict, unmet["three_methods"]) == ("incomplete", "not-applicable")


@pytest.mark.parametrize(("top_storey", "outcome"), [("19 m", "pass"), ("19.001 m", "not-applicable")])
def test_the_height_limit(top_storey, outcome):
    assert groundrules.check(edited(case_data(), building__storeys__2__height=top_storey))["three_methods"] == outcome


@pytest.mark.parametrize("seed", range(8))
def test_the_same_building_in_other_units_gives_the_same_results(seed):
    def results(spell):
        chance = random.Random(seed)
        count = chance.randint(1, 6)
        storeys = [
            {"height": spell(chance.uniform(3, 4), LENGTHS), "mass": spell(chance.uniform(1e4, 9e4), MASSES)}
            for _ in range(count)
        ]
        strength = chance.uniform(5e4, 9e5)
        points = [(0, 0), (chance.uniform(0.01, 0.04), strength), (chance.uniform(0.05, 0.2), 1.1 * strength)]
        data = edited(
            case_data(),
            building__storeys=storeys,
            building__directions__X__applied_base_shear=spell(strength / 2, FORCES),
            building__directions__X__deflections=[spell(0.004 * (n + 1) ** 0.8, LENGTHS) for n in range(count)],
            building__directions__X__capacity_curve__points=[[spell(d, LENGTHS), spell(v, FORCES)] for d, v in points],
        )
        return [record["value"] for record in groundrules.check(data).to_dict()["results"]]

    def in_any_unit(value, units):
        name = choice.choice(list(units))
        return f"{value / units[name]!r} {name}"

    choice = random.Random(seed)
    in_si = results(lambda value, units: f"{value!r} {next(iter(units))}")
    assert results(in_any_unit) == [pytest.approx(v, rel=1e-9) if isinstance(v, float) else v for v in in_si]


def test_a_curve_that_has_lost_all_its_strength_cannot_regain_it():
    with pytest.raises(groundrules.InputError, match=r"points\[3\].force: the capacity curve rises again"):
        with_curve((10, 20), (20, 0), (200, 20))
    assert with_curve((5, 0), (10, 20), (200, 20)).verdict == "pass"


def test_a_collapsed_building_has_no_performance_point():
    with pytest.raises(groundrules.InputError, match="ends before it meets the demand"):
        with_curve((10, 20), (20, 0), (200, 0)).get("performance_displacement")


@pytest.mark.parametrize(
    ("points", "warning"),
    [
        ([(10, 20), (20, 17), (200, 15)], "below 80 %"),
        ([(10, 20), (20, 1), (200, 30)], "below 80 %"),
        ([(60, 490_000)], "over 5 g"),
        ([(1000, 490)], "a tenth of the building's height"),
        ([(1, 2), (10, 20), (200, 17), (210, 0)], ""),
    ],
)
def test_a_doubtful_curve_draws_a_warning(points, warning):
    warnings = said(with_curve(*points))
    assert warning in warnings if warning else not warnings


@pytest.mark.parametrize(
    ("deflections", "warning"),
    [((25, 28, 30), "may be a soft storey"), ((10, 10, 10), "may be a soft storey"), ((0, 10, 20), "does not deflect")],
)
def test_a_doubtful_shape_draws_a_warning_with_no_base_shear(deflections, warning):
    data = edited(case_data(), building__directions__X__applied_base_shear=None)
    data["building"]["directions"]["X"]["deflections"] = [f"{each} mm" for each in deflections]
    assert warning in said(groundrules.check(data))


def test_a_soft_storeys_drift_capacity_is_not_passed_over():
    assert "state whether there is one" in errors_of(edited(case_data(), building__soft_storey_drift_capacity="1 %"))


def test_the_summary_names_the_methods_that_passed_and_why_one_was_left_out():
    text = " ".join(repr(with_curve((60, 490), (200, 520))).split())
    assert "by the force method, the energy method and the displacement method." in text
    uncapped = with_curve((10, 20), codes={"minimum-lam2016": {"return_period": "2475 yr", "on_rock": True}})
    assert "Displacement method (X). Eqs 6 and 7 of Lam et al. 2016 set no limit" in said(uncapped, "not_checked")


@pytest.mark.parametrize("seed", range(25))
def test_random_buildings_against_a_finely_sampled_curve(seed):
    chance = np.random.default_rng(seed)
    count, site, z = chance.integers(1, 7), chance.integers(5), chance.uniform(0.03, 0.2)
    fa, fv = [0.8, 1, 1.25, 1.25, 1.25][site], [0.8, 1, 1.4, 2.25, 3.5][site]
    rsa, rsv = 2.5 * fa * z * 9.80665, 1.8 * 0.75 * z * fv
    rsd = rsv * 1.5 / (2 * math.pi)
    m, directions, expected = chance.uniform(2e4, 9e4, count), {}, {}
    for name in "XY":
        shape, points = np.cumsum(chance.uniform(1e-3, 9e-3, count)), chance.integers(1, 6)
        mass, at = (m @ shape) ** 2 / (m @ shape**2), str(chance.choice(["roof", "effective"]))
        d = np.append(0, np.sort(chance.uniform(0, 1.3 * rsd, points)))
        v = np.append(0, chance.uniform(0.02, 1, points) * mass * rsa * chance.uniform(0.1, 1.4))
        curve = {"displacement_at": at, "points": [[f"{x} m", f"{y} N"] for x, y in zip(d, v, strict=True)]}
        directions[name] = {"deflections": [f"{x} m" for x in shape], "capacity_curve": curve}
        d = d * (m @ shape / mass / shape[-1] if at == "roof" else 1)
        fine = np.union1d(d, np.linspace(0, d[-1], 50_000))
        a = np.interp(fine, d, v / mass)
        met = fine[(a >= rsa) | (a * fine >= rsv**2) | (fine >= rsd)]
        expected[name] = [rsa / a.max(), rsv**2 / (a * fine).max(), rsd / d[-1]], met[:1].tolist()
    data = edited(
        case_data(),
        building__storeys=[{"height": "3.5 m", "mass": f"{each} kg"} for each in m],
        building__directions=directions,
        accept={"soft_storey_declared_regular": "The shapes are random."},
        codes={"as1170.4-lam2007": {"site_class": "ABCDE"[site], "hazard_factor": z, "return_period": "500 yr"}},
    )
    found = groundrules.check(data).to_dict()
    for name, (ratios, met) in expected.items():
        own = {record["id"]: record for record in found["results"] if record["at"] == {"direction": name}}
        assert [own[method]["utilisation"] for method in METHODS] == pytest.approx(ratios, rel=1e-6)
        point = own.get("performance_displacement", {}).get("value")
        assert ([] if point is None else [point]) == pytest.approx(met, abs=1e-4 * rsd)
    assert found["verdict"] == ("pass" if all(min(ratios) <= 1 for ratios, _ in expected.values()) else "fail")
