"""The method cores, from a case to its verdict."""

import math

import numpy as np
import pytest

import groundrules
from core_sections import LIMIT_STATES, REACHED, STAIR, demand_over_limit, paper_building, paper_results
from support import ROOT, edited, errors_of, si

PAPER = edited(paper_building("mid", "De"), building__core_assessment={})
# With enough horizontal steel for flexure to come first.
MID = edited(PAPER, building__cores__0__horizontal_ratio="1.5 %", building__cores__1__horizontal_ratio="1.5 %")
THREE_METHODS = {"assess": ["three-methods"], "building__exceptionally_flexible": False}
AUSTRALIA = MID["codes"]["as1170.4-2007"]
WALL = {
    "name": "wall",
    "web": "8 m",
    "thickness": "300 mm",
    "opens_towards": "+X",
    "axial_load": "6000 kN",
    "concrete": {"strength": "36 MPa"},
    "steel": {"yield_strength": "500 MPa", "ultimate_strain": 0.05},
    "bar_diameter": "20 mm",
    "vertical_ratio": "2 %",
    "horizontal_ratio": "1 %",
}
WALLS = edited(MID, building__cores=[WALL, WALL | {"name": "other", "opens_towards": "+Y"}])
WAYS = ("major", "major-reversed", "web-in-compression", "tips-in-compression")


def lift(case=MID, **changes):
    return edited(case, **{f"building__cores__0__{key}": value for key, value in changes.items()})


def with_static(case, code="as1170.4-2007", **entry):
    return edited(case, assess=["cores", "static"], codes={code: AUSTRALIA | entry})


def points(yield_point, *limits, ways=WAYS):
    def written(curvature, moment):
        return [f"{curvature} 1/km", f"{moment} kN*m"]

    return {
        "source": "Invented",
        "first_yield": {way: written(*yield_point) for way in ways},
        "limits": {way: {state: written(*at) for state, at in zip(LIMIT_STATES, limits, strict=True)} for way in ways},
    }


def outcomes(results, check):
    return {each["value"] for each in results.to_dict()["results"] if each["id"] == check}


def says(results, text):
    return text in " ".join(str(results).split())


def test_given_points_lead_through_all_seven_equations():
    stiff = STAIR | {"name": "stiff", "moment_curvature": points((1, 40000), (2, 40000), (3, 40000), (4, 40000))}
    soft = STAIR | {"name": "soft", "moment_curvature": points((4, 20000), (5, 20000), (6, 20000), (7, 20000))}
    fixed = {"effective_height": "11.824 m", "effective_mass": "2000 t"}
    results = groundrules.check(edited(MID, building__cores=[stiff, soft], building__core_assessment=fixed))
    # L_sp = 176 mm, so the cores yield at 48 and 192 mm. The soft one is still elastic at the stiff one's limit.
    limit = 0.048 + 0.003 * (0.016 * 11.824 + 0.63 + 0.176) * 11.824
    forces = np.array([40000e3, 20000e3 * limit / 0.192]) / 11.824
    period = 2 * math.pi * math.sqrt(2000e3 * limit / forces.sum())
    at = {"direction": "Y", "sense": "positive", "limit_state": "collapse-prevention"}
    assert si(results, "limiting_displacement", **at) == pytest.approx(limit)
    assert si(results, "core_limit_force", **at) == pytest.approx(forces)
    assert si(results, "secant_period", **at) == pytest.approx(period)
    demand = 0.08 * 1.98 / period * 9.80665 * (period / (2 * math.pi)) ** 2
    assert si(results, "limit_displacement_demand", **at) == pytest.approx(demand)
    assert results.get("limiting_core", **at) == "stiff"


def test_points_for_only_some_ways_of_bending_draw_a_warning():
    given = points((1, 40000), (2, 40000), (3, 40000), (4, 40000), ways=["major"])
    results = groundrules.check(lift(moment_curvature=given))
    assert says(results, "for some ways of bending only")
    assert set(results.get("governing_material", core="lift", bending="major")) == {"as given"}


def test_steel_governs_except_with_the_tips_in_compression():
    results = groundrules.check(edited(MID, building__cores=[STAIR]))
    for way in WAYS:
        assert set(results.get("governing_material", bending=way)) == {"concrete" if "tips" in way else "steel"}


def test_turning_a_lopsided_core_turns_its_results():
    lopsided = STAIR | {"bars": [bar for bar in STAIR["bars"] if bar[1] not in ("45.00 mm", "155.00 mm")]}
    anticlockwise = [("X", "positive"), ("Y", "positive"), ("X", "negative"), ("Y", "negative")]
    found = []
    for turn, facing in enumerate(("+X", "+Y", "-X", "-Y")):
        results = groundrules.check(edited(MID, building__cores=[lopsided | {"opens_towards": facing}]))
        sways = anticlockwise[turn:] + anticlockwise[:turn]
        found.append([si(results, "limit_base_shear", direction=d, sense=s)[-1] for d, s in sways])
    assert found[1:] == [pytest.approx(found[0])] * 3
    tips, far_end, web, near_end = found[0]
    assert tips > web
    assert far_end < 0.8 * near_end  # the missing bars are then in tension


def test_own_curves_that_copy_the_default_laws_change_nothing():
    usual = groundrules.check(MID)
    law = zip(*(si(usual, f"concrete_law_{name}", core="lift") for name in ("strain", "stress")), strict=True)
    own = lift(
        concrete__curve=[[float(strain), f"{stress} Pa"] for strain, stress in law],
        steel={"yield_strength": "500 MPa", "curve": [[0, "0 MPa"], [0.0025, "500 MPa"], [0.05, "540 MPa"]]},
    )
    results = groundrules.check(own)
    assert si(results, "secant_period") == pytest.approx(si(usual, "secant_period"))
    assert not says(results, "taken to break")


def test_a_core_that_may_fail_in_shear_first_does_not_pass():
    results = groundrules.check(PAPER)
    assert results.verdict == "incomplete"
    assert outcomes(results, "limit_state_avoided") == {"not-applicable"}
    assert says(results, "may fail in shear first")
    # Along the flanges the force lies between the design and the nominal strength.
    assert 1 < si(results, "greatest_shear_usage", direction="X") < 1 / 0.7


def test_a_limit_state_that_is_reached_fails_whatever_the_shear():
    results = groundrules.check(edited(PAPER, building__core_assessment__must_not_reach="serviceability"))
    assert results.verdict == "fail"
    assert list(results.get("worst_limit_state")) == ["serviceability", "none"]
    assert says(results, "Not satisfied: displacement capacity of the cores, direction X.")


def test_a_core_without_a_horizontal_ratio_is_assessed_in_flexure_and_hides_no_other():
    results = groundrules.check(lift(horizontal_ratio=None))
    assert results.verdict == "pass"
    assert says(results, "building.cores[0].horizontal_ratio")
    assert groundrules.check(lift(PAPER, horizontal_ratio=None)).verdict == "incomplete"


def test_the_shear_is_the_greatest_on_the_way_to_the_sway():
    softening = points((0.05, 40000), (0.3, 38000), (1, 34000), (9, 30000))
    core = STAIR | {"moment_curvature": softening, "horizontal_ratio": "1 %"}
    results = groundrules.check(edited(MID, building__cores=[core]))
    height = si(results, "cores_effective_height")
    assert si(results, "core_sway_shear", direction="Y", sense="positive") == pytest.approx(40000e3 / height)


def test_the_sway_demanded_is_that_of_a_building_as_soft_as_it_gets():
    core = STAIR | {"moment_curvature": points((1, 400000), (2, 400000), (4, 400000), (9, 400000))}
    results = groundrules.check(edited(MID, building__cores=[core]))
    height, mass = si(results, "cores_effective_height"), si(results, "cores_effective_mass")
    stiffness = 400000e3 / height / (1e-3 * (height + 0.176) ** 2 / 3)
    # It stays elastic, with a period on the plateau.
    at = {"direction": "Y", "sense": "positive"}
    assert si(results, "cores_sway", **at) == pytest.approx(0.08 * 3.68 * 9.80665 * mass / stiffness)
    assert si(results, "forbidden_limit_demand", **at) > 2 * si(results, "cores_sway", **at)


def test_a_sway_passed_under_a_hump_in_the_spectrum_still_counts():
    rows = [{"period": f"{period} s", "displacement": f"{mm} mm"} for period, mm in ((0.01, 0.1), (0.55, 90), (0.6, 1))]
    hump = {"site-specific": {"source": "Invented", "spectrum": [*rows, {"period": "5 s", "displacement": "1 mm"}]}}
    results = groundrules.check(edited(PAPER, codes=hump))
    assert si(results, "forbidden_limit_demand", direction="Y") == pytest.approx([1e-3] * 2)
    assert results.get("limit_state_avoided", direction="Y", sense="positive") == "not-applicable"


def test_the_three_methods_do_not_pass_a_curve_that_shear_may_cut_short():
    results = groundrules.check(edited(PAPER, **THREE_METHODS))
    assert results.verdict == "incomplete"
    assert results.get("three_methods", direction="Y") == "not-applicable"
    assert says(results, "may fail in shear before the performance point")
    unknown = lift(edited(PAPER, **THREE_METHODS, building__cores__1__horizontal_ratio=None), horizontal_ratio=None)
    assert groundrules.check(unknown).verdict == "pass"


@pytest.mark.parametrize(
    "codes", [{"as1170.4-2007": AUSTRALIA}, {"minimum-lam2016": {"return_period": "2475 yr", "on_rock": True}}]
)
def test_the_three_methods_still_fail_a_curve_that_falls_short(codes):
    heavy = [{"height": "3.5 m", "weight": "15000 kN"}] * 2
    case = edited(paper_building("low", "De"), **THREE_METHODS, codes=codes, building__storeys=heavy)
    assert groundrules.check(case).get("three_methods", direction="X") == "not-shown"


def test_a_curve_that_the_case_gives_is_not_held_to_the_cores_shear():
    curve = {"displacement_at": "effective", "points": [["0 mm", "0 kN"], ["300 mm", "9000 kN"]]}
    own = {"capacity_curve": curve, "deflections": [f"{10 * n} mm" for n in range(1, 6)]}
    results = groundrules.check(edited(PAPER, **THREE_METHODS, building__directions={"X": {}, "Y": own}))
    assert results.get("three_methods", direction="Y") == "pass"


def test_the_case_chooses_the_limit_state_and_its_strains():
    assert groundrules.check(MID).verdict == "pass"
    assert groundrules.check(edited(MID, building__core_assessment__must_not_reach="serviceability")).verdict == "fail"
    lower = {state: {"concrete": 0.001} for state in LIMIT_STATES}
    assert groundrules.check(edited(MID, building__core_assessment__strain_limits=lower)).verdict == "fail"


def test_a_later_limit_state_that_is_reached_fails_the_case():
    rows = [{"period": f"{period} s", "displacement": f"{mm} mm"} for period, mm in ((0.1, 1), (1.56, 2), (1.6, 200))]
    steep = {"site-specific": {"source": "Invented", "spectrum": [*rows, {"period": "5 s", "displacement": "200 mm"}]}}
    results = groundrules.check(edited(MID, codes=steep, building__core_assessment__must_not_reach="serviceability"))
    assert outcomes(results, "limit_state_avoided") == {"pass"}
    assert results.verdict == "fail"


@pytest.mark.parametrize(
    ("case", "verdict", "reason"),
    [
        (lift(axial_load="110 MN"), "fail", "cannot carry its axial load"),
        (lift(axial_load="-14 MN"), "fail", "cannot carry its axial load"),
        (lift(axial_load="90 MN"), "incomplete", "The axial load alone"),
        (lift(steel__ultimate_strain=0.012), "incomplete", "strains are never reached"),
        (lift(opens_towards=None), "incomplete", "building.cores[0].opens_towards"),
        (lift(axial_load=None), "incomplete", "building.cores[0].axial_load"),
        (lift(vertical_ratio=None), "incomplete", "building.cores[0].vertical_ratio"),
        (edited(MID, building__cores=[WALL]), "incomplete", "a wall lies along the load"),
        (edited(MID, building__regular_in_plan=False), "incomplete", "regular in plan"),
        (with_static(lift(WALLS, horizontal_ratio=None)), "incomplete", "building.cores[0].horizontal_ratio"),
        (
            edited(
                MID, codes={"site-specific": {"source": "Invented", "spectrum": [["0 s", "0.1 g"], ["1 s", "0.1 g"]]}}
            ),
            "incomplete",
            "never extrapolated",
        ),
    ],
)
def test_what_cannot_be_assessed_does_not_pass_and_says_why(case, verdict, reason):
    results = groundrules.check(case)
    assert results.verdict == verdict
    assert says(results, reason)


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        (lift(lip="3200 mm"), "the lips meet"),
        (lift(flange="100 mm"), "cannot be shorter than the thickness"),
        (lift(bars=[["50 mm", "50 mm"]]), "not both"),
        (lift(vertical_ratio=None, bars=[["1 m", "3 m"]]), "outside the concrete"),
        (lift(vertical_ratio=None, bars=[["50 mm", "50 mm"]] * 2), "overlaps"),
        (lift(concrete__curve=[[0.001, "20 MPa"], [0.002, "40 MPa"]]), "starts at"),
        (lift(concrete__curve=[{"stress": "0 MPa"}, {"stress": "40 MPa"}]), "needs a strain and a stress"),
        (lift(steel__ultimate_strength="400 MPa"), "below the yield strength"),
        (lift(moment_curvature=edited(points((1, 1), (2, 1), (3, 1), (4, 1)), source=None)), '"source"'),
        (edited(MID, building__core_assessment__effective_height="18 m"), "above the roof"),
        (edited(MID, building__core_assessment__strain_limits={"serviceability": {"steel": 0.02}}), "earlier limit"),
    ],
)
def test_a_core_that_cannot_be_is_refused(case, cause):
    assert cause in errors_of(case)


@pytest.mark.parametrize(
    ("code", "entry"),
    [
        ("as1170.4-lam2007", {"site_class": "Ce", "hazard_factor": 0.08, "return_period": "500 yr"}),
        ("as1170.4-2018", AUSTRALIA),
        ("my-na-2015-draft", {"region": "Peninsular", "importance_class": "II"}),
        (
            "my-na-2017",
            {
                "importance_class": "II",
                "reference_acceleration": "0.07 g",
                "spectrum": {"soil_factor": 1.4, "TB": "0.1 s", "TC": "0.3 s", "TD": "2 s"},
            },
        ),
        (
            "en1998-1",
            {"importance_class": "II", "reference_acceleration": "0.07 g", "spectrum_type": 2, "ground_type": "B"},
        ),
        ("minimum-lam2016", {"return_period": "2475 yr", "on_rock": True}),
        ("site-specific", {"source": "Invented", "spectrum": [["0.1 s", "0.2 g"], ["3 s", "0.01 g"]]}),
    ],
)
def test_any_code_gives_a_verdict_on_the_same_capacity(code, entry):
    site = {"site": {"period": "0.5 s"}} if code == "my-na-2015-draft" else {}
    results = groundrules.check(edited(MID, codes={code: entry}, **site))
    assert outcomes(results, "limit_state_avoided") <= {"pass", "fail"}
    assert results.verdict != "incomplete"
    assert si(results, "secant_period") == pytest.approx(si(groundrules.check(MID), "secant_period"))


def test_the_australian_demand_stays_level_past_five_seconds():
    results = paper_results("high", "Be", 500)
    assert si(results, "secant_period").max() > 5
    level = 0.08 * 1.32 * 9.80665 / (2 * math.pi) ** 2
    assert si(results, "limit_displacement_demand", direction="X") == pytest.approx(np.full((3, 2), level))


def test_the_three_methods_take_the_weaker_sense_of_the_cores_curve():
    case = edited(MID, **THREE_METHODS)
    results, cores = groundrules.check(case), groundrules.check(MID)
    at = {"direction": "X", "limit_state": "collapse-prevention"}
    end = si(results, "curve_displacement", direction="X")[-1]
    assert end == pytest.approx(si(cores, "limiting_displacement", **at).min())
    assert si(results, "curve_force", direction="X")[-1] <= si(cores, "limit_base_shear", **at).min() * (1 + 1e-9)
    assert results.verdict == "pass"
    assert groundrules.check(lift(case, axial_load="110 MN")).verdict == "fail"


def test_shear_is_amplified_for_a_ductile_wall_under_the_2018_edition_only():
    at = {"direction": "Y", "core": "wall"}
    before, after = (groundrules.check(with_static(WALLS, code)) for code in ("as1170.4-2007", "as1170.4-2018"))
    # A_v = 1.92 m², and the wall is slender enough for the floor of 0.17.
    assert si(before, "core_shear_capacity", **at) == pytest.approx(0.7 * (0.17 * 6 + 0.01 * 500) * 1.92e6)
    shear = si(before, "base_shear", direction="Y")
    assert si(before, "core_shear_demand", **at) == pytest.approx(shear)
    assert si(after, "core_shear_demand", **at) == pytest.approx([2 / 0.77 * shear] * 2)
    lighter = lift(WALLS, horizontal_ratio="0.5 %")
    assert outcomes(groundrules.check(with_static(lighter)), "core_shear") == {"pass"}
    assert "fail" in outcomes(groundrules.check(with_static(lighter, "as1170.4-2018")), "core_shear")


@pytest.mark.parametrize(
    ("check", "change"),
    [
        ("core_flexure", {"vertical_ratio": "0.3 %"}),
        ("core_vertical_minimum", {"vertical_ratio": "0.2 %"}),
        ("core_horizontal_minimum", {"horizontal_ratio": "0.2 %"}),
        ("core_end_zone_minimum", {"vertical_ratio": "0.8 %"}),
        ("core_hinge_minimum", {"vertical_ratio": "0.4 %"}),
        ("core_vertical_maximum", {"vertical_ratio": "3.3 %"}),
        ("core_axial_stress_limit", {"axial_load": "17.3 MN"}),
    ],
)
def test_each_design_check_can_fail_a_sound_building(check, change):
    sound = with_static(WALLS, "as1170.4-2018")
    assert groundrules.check(sound)._result.judgement.of_checks == "pass"  # with too little margin for torsion
    results = groundrules.check(lift(sound, **change))
    assert "fail" in outcomes(results, check)
    assert results.verdict == "fail"


@pytest.mark.parametrize(
    ("change", "reason"), [({"web": "9 m"}, "strut and tie"), ({"steel__ultimate_strain": 0.03}, "class L")]
)
def test_a_wall_that_cannot_be_ductile_does_not_pass_as_one(change, reason):
    results = groundrules.check(with_static(lift(WALLS, **change), "as1170.4-2018"))
    assert results.verdict == "incomplete"
    assert says(results, reason)


def test_placed_bars_are_counted_zone_by_zone():
    # Pairs 200 mm apart, but for the far end zone of 1.2 m, which has two pairs.
    bars = [[f"{x} mm", f"{y} mm"] for x in (50, 250) for y in (*range(100, 6800, 200), 7300, 7900)]
    results = groundrules.check(with_static(lift(WALLS, vertical_ratio=None, bars=bars), "as1170.4-2018"))
    assert si(results, "critical_zone_ratio", core="wall") == pytest.approx(4 * math.pi * 10**2 / (1200 * 300))
    assert results.get("core_vertical_minimum", core="wall") == "pass"
    assert results.get("core_end_zone_minimum", core="wall") == "fail"


def test_a_heavily_loaded_wall_takes_its_strength_under_the_factored_load():
    results = groundrules.check(with_static(lift(WALLS, axial_load="55 MN")))
    at = {"core": "wall", "bending": "major"}
    assert si(results, "factored_axial_load", **at) == pytest.approx(55e6 / 0.6)
    assert si(results, "core_moment_strength", **at) < 0.7 * si(results, "limit_moment", **at).max()


def test_the_manual_states_the_comparison_with_the_paper():
    page = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    agreeing = 0
    for (rise, site_class), counts in REACHED.items():
        for years, count in zip((500, 2500), counts, strict=True):
            cells = []
            for state, ratio in enumerate(demand_over_limit(paper_results(rise, site_class, years))):
                agrees = (ratio >= 1) == (state < count)
                cell = f"{'Y' if state < count else 'N'} {ratio:.2f}"
                cells.append(cell if agrees else f"**{cell}**")
                agreeing += agrees
            assert f"| {rise.title()} | {site_class} | {years} | {' | '.join(cells)} |" in page
    assert f"{agreeing} of the 36" in page
