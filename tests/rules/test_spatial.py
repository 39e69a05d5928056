"""The method spatial: against a second solution, under every code, and where it must give no pass."""

import copy
import json
import textwrap

import numpy as np
import pytest

import groundrules
from plans import AUSTRALIA, MELBOURNE, OPENSEES, SecondSolution, array, case_of
from support import case_data, edited, errors_of, said

WALLS, PODIUM = (each["inputs"] for each in OPENSEES)
EUROCODE = {"reference_acceleration": "0.1 g", "ground_type": "B", "spectrum_type": 1, "importance_class": "II"}
MODAL = ("static", "spatial", "modal", "drift")


def wall(name, x, y, angle, length=6):
    section = {"length": length, "thickness": 0.2, "modulus": 30e9, "stiffness_factor": 0.4}
    return {"name": name, "at": [x, y], "angle": angle} | section


def building(members, storeys=4, plan=(24, 18), mass=4e5):
    floors = {"heights": [3.2] * storeys, "masses": [mass] * storeys, "centres": [[plan[0] / 2, plan[1] / 2]] * storeys}
    return {"plan": list(plan), "members": members} | floors


BOX = building([wall("W", 0, 9, 90), wall("E", 24, 9, 90), wall("S", 12, 0, 0), wall("N", 12, 18, 0)])
HUDDLE = building([wall("W", 9, 9, 90), wall("E", 15, 9, 90), wall("S", 12, 6, 0), wall("N", 12, 12, 0)])


def random_building(seed):
    rng = np.random.default_rng(seed)
    storeys = int(rng.integers(2, 7))
    members = [
        wall(f"W{n}", *rng.uniform([4, 4], [26, 16]).round(2).tolist(), angle, round(rng.uniform(5, 8), 2))
        for n, angle in enumerate([0, 0, 90, 90, round(rng.uniform(-80, 170), 1)])
    ]
    members[-1]["storeys"] = int(rng.integers(1, storeys + 1))
    members.append({"name": "F", "at": [30, 10], "angle": 90, "storey_stiffness": round(rng.uniform(5e7, 3e8))})
    return {
        "plan": [30, 20],
        "heights": rng.uniform(3, 4.5, storeys).round(2).tolist(),
        "masses": rng.uniform(3e5, 5e5, storeys).round().tolist(),
        "centres": rng.uniform([12, 8], [18, 12], (storeys, 2)).round(2).tolist(),
        "members": members,
    }


def raised(results):
    return {each.id for each in results._result.judgement.qualifications}


def members(results, rule_id, *axes):
    return array(results, rule_id, *axes, "member", "storey")


def envelope(effects):
    return np.maximum(effects[0] + 0.3 * effects[1], effects[1] + 0.3 * effects[0])


def static_cases(inputs, results):
    """The movements in each direction, for each sense of the eccentricity."""
    second, forces = SecondSolution(inputs), array(results, "storey_force", "direction", "storey")
    torques = 0.1 * np.array(inputs["plan"])[::-1, None] * forces
    return second, [[second.under(d, forces[d], sign * torques[d]) for sign in (1, -1)] for d in (0, 1)]


@pytest.mark.parametrize("seed", range(6))
def test_static_forces_and_edge_drifts_agree_with_a_second_solution(seed):
    inputs = random_building(seed)
    results = groundrules.check(case_of(inputs, ("static", "spatial", "drift")))
    second, cases = static_cases(inputs, results)
    factor = array(results, "spatial_second_order_factor", "storey")
    for rule_id, effect in (("design_bracing_shear", second.shears), ("design_bracing_moment", second.moments)):
        worse = [np.abs([effect(each) for each in senses]).max(axis=0) for senses in cases]
        assert members(results, rule_id) == pytest.approx(factor * envelope(worse), rel=1e-8, abs=1e-3)
    for axis in (0, 1):
        drifts = np.abs([second.edge_drifts(each, axis) for senses in cases for each in senses]).max(axis=(0, 1))
        assert array(results, "storey_drift", "direction", "storey")[axis] == pytest.approx(drifts * 2 / 0.77, rel=1e-8)


@pytest.mark.parametrize("seed", range(6, 10))
def test_modal_forces_and_edge_drifts_agree_with_a_second_solution(seed):
    inputs = random_building(seed)
    results = groundrules.check(case_of(inputs, MODAL))
    second, forces = SecondSolution(inputs), array(results, "storey_force", "direction", "storey")
    accelerations = array(results, "mode_acceleration", "mode")
    assert array(results, "modal_period", "mode") == pytest.approx(second.modes()[0][: len(accelerations)], rel=1e-8)
    twists = [second.under(d, 0 * forces[d], 0.1 * inputs["plan"][1 - d] * forces[d]) for d in (0, 1)]
    along = np.radians([[member["angle"] for member in inputs["members"]]]) - [[0], [np.pi / 2]]
    base = [second.combined(lambda u, d=d: np.cos(along[d]) @ second.shears(u)[:, 0], d, accelerations) for d in (0, 1)]
    assert array(results, "modal_base_shear", "direction") == pytest.approx(base, rel=1e-8)
    scale = np.maximum(0.8 * forces.sum(axis=1) / base, 1)
    factor = array(results, "spatial_second_order_factor", "storey")
    for rule_id, effect in (("design_bracing_shear", second.shears), ("design_bracing_moment", second.moments)):
        each = [scale[d] * second.combined(effect, d, accelerations) + np.abs(effect(twists[d])) for d in (0, 1)]
        assert members(results, rule_id) == pytest.approx(factor * envelope(each), rel=1e-7, abs=1e-2)
    for axis in (0, 1):
        drifts = [
            second.combined(lambda u, axis=axis: second.edge_drifts(u, axis), d, accelerations)
            + np.abs(second.edge_drifts(twists[d], axis))
            for d in (0, 1)
        ]
        found = array(results, "storey_drift", "direction", "storey")[axis]
        assert found == pytest.approx(np.max(drifts, axis=(0, 1)) * 2 / 0.77, rel=1e-7)


def test_the_case_may_leave_the_modal_forces_unscaled():
    scaled = groundrules.check(case_of(WALLS, MODAL))
    plain = groundrules.check(
        case_of(WALLS, MODAL, {"as1170.4-2018": AUSTRALIA["as1170.4-2018"] | {"scale_modal_forces": False}})
    )
    assert (array(scaled, "modal_force_scale", "direction") > 1.5).all()
    assert (
        members(plain, "design_bracing_shear")[:, 0].max() < 0.7 * members(scaled, "design_bracing_shear")[:, 0].max()
    )
    assert "chooses not to scale" in said(plain)


def test_equal_periods_in_a_symmetric_building_are_told_apart_and_combine_without_coupling():
    square = building(
        [wall("W", 0, 9, 90), wall("E", 18, 9, 90), wall("S", 9, 0, 0), wall("N", 9, 18, 0)], plan=(18, 18)
    )
    results = groundrules.check(case_of(square, MODAL))
    ratios = array(results, "spatial_mass_ratio", "plan_axis", "spatial_mode")
    assert ratios[0, 0] == pytest.approx(ratios[1, 1])
    assert ratios[[0, 1], [1, 0]] == pytest.approx([0, 0], abs=1e-12)
    shears = members(results, "modal_bracing_shear", "direction")[0, :, 0]
    assert shears == pytest.approx(
        np.array([0, 0, 0.5, 0.5]) * array(results, "modal_base_shear", "direction")[0], abs=1
    )
    srss = edited(case_of(square, MODAL), building__modal={"combination": "SRSS"})
    assert groundrules.check(srss).verdict == "fail"


def test_too_few_modes_give_no_pass():
    assert (
        groundrules.check(edited(case_of(WALLS, ["spatial", "modal"]), building__modal={"modes": 3})).verdict == "fail"
    )


def test_a_member_outside_a_mezzanine_passes_it_untied():
    inputs = building([*BOX["members"], wall("M", 8, 9, 90, 3)])
    inputs["members"] = [
        *(each | {"misses": [0]} if each["name"] in "ESN" else each for each in inputs["members"]),
        wall("S2", 4, 0, 0),
        wall("N2", 4, 18, 0),
    ]
    inputs["members"][2:4] = [each | {"at": [14, each["at"][1]]} for each in inputs["members"][2:4]]
    inputs |= {"centres": [[4, 9], *inputs["centres"][1:]], "masses": [8e4, *inputs["masses"][1:]]}
    inputs["radii"] = [np.hypot(8, 18) / 12**0.5] + [np.hypot(24, 18) / 12**0.5] * 3
    case = edited(
        case_of(inputs),
        building__storeys__0__centre_of_mass=None,
        building__storeys__0__mezzanine={"X": ["0 m", "8 m"], "Y": ["0 m", "18 m"]},
    )
    results = groundrules.check(case)
    second, cases = static_cases(inputs, results)
    expected = [np.abs([second.shears(each) for each in senses]).max(axis=0) for senses in cases]
    assert members(results, "bracing_shear", "direction") == pytest.approx(np.array(expected), rel=1e-8, abs=1e-3)
    assert array(results, "spatial_period", "spatial_mode")[:9] == pytest.approx(second.modes()[0][:9])


def test_a_section_by_its_rigidities_and_a_wall_that_thins_are_the_walls_that_they_describe():
    thin = edited(case_of(BOX), building__bracing__0__thickness=["300 mm", "300 mm", "200 mm", "0 mm"])
    section = {
        "name": "W",
        "at": {"X": "0 m", "Y": "9 m"},
        "along": "y",
        "top": "L3",
        "flexural_rigidity": {"L1": "64.8 GN*m^2", "L2": "64.8 GN*m^2", "L3": "43.2 GN*m^2"},
        "shear_rigidity": {"L1": "7500 MN", "L2": "7500 MN", "L3": "5000 MN"},
    }
    found = [
        members(groundrules.check(case), "bracing_shear", "direction")
        for case in (thin, edited(thin, building__bracing__0=section))
    ]
    assert found[0] == pytest.approx(found[1])
    assert found[0][1, 0, 3] == 0


def test_the_governing_case_is_the_one_that_gives_the_design_shear():
    results = groundrules.check(case_of(PODIUM))
    cases = np.abs(members(results, "case_bracing_shear", "direction", "offset"))
    for index, name in np.ndenumerate(members(results, "governing_shear_case")):
        full, part = (cases["XY".index(each[0]), "+-".index(each[1])][index] for each in str(name).split(" with "))
        assert full + 0.3 * part == pytest.approx(members(results, "design_bracing_shear")[index])


def test_the_period_is_the_formula_unless_the_case_asks_for_the_model():
    case = edited(case_of(WALLS), building__directions={"X": {"period": "model"}, "Y": {}})
    results = groundrules.check(case)
    assert array(results, "period", "direction") == pytest.approx([1.259428, 1.25 * 0.05 * 20**0.75])
    shears = array(results, "base_shear", "direction")
    assert shears[0] == pytest.approx(0.8 * shears[1]), "the code's floor holds for the model's period too"
    assert groundrules.check(edited(case, assess=["static"], building__bracing=None)).verdict == "incomplete"


SITES = {
    "as1170.4-2007": AUSTRALIA["as1170.4-2018"],
    "as1170.4-2024": AUSTRALIA["as1170.4-2018"],
    "en1998-1": EUROCODE | {"behaviour_factor": 1.5},
    "my-na-2015-draft": case_data("hospital")["codes"]["my-na-2015-draft"],
    "my-na-2017": edited(
        case_data("clinic-enacted-annex")["codes"]["my-na-2017"], ductility_class="DCL", ductile_system=None
    ),
    "minimum-lam2016": case_data("minimum-loading-frame")["codes"]["minimum-lam2016"],
}


@pytest.mark.parametrize("code", SITES)
@pytest.mark.parametrize("assess", [("spatial",), ("spatial", "modal")])
def test_every_code_gives_design_forces(code, assess):
    case = case_of(BOX, assess, {code: SITES[code]})
    case["building"] |= {"regular_in_plan": True, "regular_in_elevation": True, "exceptionally_flexible": False}
    for example in ("hospital", "minimum-loading-frame"):
        if code in case_data(example)["codes"] and "site" in case_data(example):
            case["site"] = case_data(example)["site"]
    results = groundrules.check(case)
    assert results.verdict == "pass"
    if "modal" not in assess:
        # By hand: half the shear, and the torque over a torsional stiffness of 2 × 12² + 2 × 9².
        ratio = 0.05 if code.startswith(("en", "my")) else 0.1
        share = 0.5 + (ratio * 24 + 0.3 * ratio * 18) * 12 / 450
        assert members(results, "design_bracing_shear")[0, 0] == pytest.approx(
            share * array(results, "base_shear", "direction")[0]
        )


def test_the_elastic_spectrum_of_the_papers_gives_modal_forces_only():
    codes = {"as1170.4-lam2007": MELBOURNE}
    assert groundrules.check(case_of(BOX, ["spatial"], codes)).verdict == "incomplete"
    results = groundrules.check(case_of(BOX, ["spatial", "modal"], codes))
    assert results.verdict == "pass"
    assert members(results, "design_bracing_shear")[0, 0] > array(results, "modal_base_shear", "direction")[1] / 2


def test_category_three_and_an_irregular_plan_get_a_verdict_only_with_modal():
    tall = building(
        [wall("W", 0, 9, 90, 18), wall("E", 20, 9, 90, 12), wall("S", 12, 0, 0, 15), wall("N", 12, 18, 0, 15)], 18
    )
    case = edited(case_of(tall, MODAL), building__directions={way: {"boundary_distance": "3 m"} for way in "XY"})
    results = groundrules.check(case)
    assert (results.verdict, results.get("design_category"), raised(results)) == ("pass", "III", set())
    assert results.get("plan_regularity") == "not-applicable"
    assert groundrules.check(edited(case, assess=["spatial"])).verdict == "fail"


def test_the_model_overrules_a_declaration_and_kinder_figures_for_regularity():
    case = case_of(
        HUDDLE,
        codes={
            "en1998-1": EUROCODE
            | {"ductility_class": "DCM", "ductile_system": "uncoupled-walls", "wall_aspect_ratio": 2.1}
        },
    )
    case["building"] |= {"regular_in_plan": True, "regular_in_elevation": True}
    case["building"]["regularity"] = {
        "torsional_radius": {"X": "12 m", "Y": "12 m"},
        "eccentricity": {"X": "0 m", "Y": "0 m"},
    }
    results = groundrules.check(case)
    assert results.verdict == "fail"
    assert array(results, "torsional_radius", "storey", "plan_axis") == pytest.approx(np.full((4, 2), 18**0.5))
    assert results.get("behaviour_factor") == 2, "a torsionally flexible system, where these walls would have 3"


def test_static_forces_on_a_layout_that_is_flexible_in_torsion_are_queried():
    assert "static_forces_on_flexible_layout" in raised(groundrules.check(case_of(HUDDLE)))
    assert "static_forces_on_flexible_layout" not in raised(groundrules.check(case_of(HUDDLE, MODAL)))
    assert not raised(groundrules.check(case_of(BOX)))


def soft_frames(stiffness):
    frames = [each | {"storey_stiffness": stiffness} for each in BOX["members"]]
    return building([{key: each[key] for key in ("name", "at", "angle", "storey_stiffness")} for each in frames])


def test_p_delta_raises_the_design_forces_and_instability_fails_without_drift_being_assessed():
    results = groundrules.check(case_of(soft_frames(25e6)))
    # By hand, for the lowest storey at the far edge along Y: θ = P Δ / (h V Sp).
    theta = 16e5 * 9.80665 * (0.5 + 2.4 * 12 / 450) / 25e6 / (3.2 * 0.77)
    plain = envelope(members(results, "bracing_shear", "direction"))
    assert members(results, "design_bracing_shear") == pytest.approx(plain * 0.9 / (1 - theta))
    assert 0.1 < theta < 0.2
    assert groundrules.check(case_of(soft_frames(15e6))).verdict == "fail"


def test_the_quasi_static_method_raises_the_forces_and_never_lowers_them():
    case = edited(
        case_of(BOX, ["spatial", "quasi-static"]), building__directions={way: {"period": "1 s"} for way in "XY"}
    )
    results = groundrules.check(case)
    rise = (array(results, "revised_base_shear", "direction") / array(results, "base_shear", "direction")).max()
    assert rise > 1.1
    assert members(results, "design_bracing_shear") == pytest.approx(
        rise * envelope(members(results, "bracing_shear", "direction"))
    )
    assert groundrules.check(edited(case, assess=["spatial"])).verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "verdict", "words"),
    [
        ({"building__directions": {"X": {}}}, "incomplete", None),
        ({"building__bracing__0__modulus": None}, "incomplete", None),
        ({"building__bracing__0__thickness": {"L1": "200 mm", "L2": "200 mm"}}, "incomplete", None),
        ({"building__bracing": None}, "incomplete", None),
        ({"building__plan": None}, "incomplete", None),
        ({"building__regularity": {"rigid_diaphragms": False}}, "incomplete", "flexible_floors"),
        ({"building__bracing__0__stiffness_factor": None}, "pass", "assumed_wall_stiffness"),
        ({"building__bracing__2__at": ["0 m", "0 m"]}, "pass", "wall_passes_edge"),
    ],
)
def test_what_falls_short_of_a_plain_result(changes, verdict, words):
    results = groundrules.check(edited(case_of(BOX), **changes))
    assert results.verdict == verdict
    assert words is None or words in raised(results)


def test_a_member_that_stops_short_contradicts_regularity_in_elevation():
    case = case_of(PODIUM, codes={"en1998-1": EUROCODE | {"behaviour_factor": 1.5}})
    case["building"] |= {"regular_in_elevation": True, "regular_in_plan": False}
    results = groundrules.check(case)
    assert (results.verdict, "member_stops_short" in raised(results)) == ("incomplete", True)


@pytest.mark.parametrize(
    ("layout", "words"),
    [
        (BOX["members"][:2], "floor L1 has no stiffness along X"),
        ([wall("A", 6, 6, 30), wall("B", 12, 6, 30)], "floor L1 has no stiffness at 120 deg from X"),
        ([wall("A", 12, 4, 90), wall("B", 12, 14, 90), wall("C", 5, 9, 0)], "floor L1 has no stiffness in torsion"),
        ([*BOX["members"][:2], *(each | {"storeys": 2} for each in BOX["members"][2:])], "L3 has no stiffness along X"),
        ([each | {"storeys": 3} for each in BOX["members"]], "no member reaches floor L4"),
    ],
)
def test_an_unstable_layout_is_refused(layout, words):
    said = errors_of(case_of(building(layout)))
    assert words in said
    assert (said.count("the layout is unstable"), "building.bracing: " in said) == (1, True)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"at": ["24.5 m", "9 m"]}, "bracing[0].at.X: this member is outside the plan"),
        ({"at": ["0 m", "-1 m"]}, "bracing[0].at.Y: this member is outside the plan"),
        ({"bottom": "L2"}, "does not reach the base"),
        ({"thickness": ["0 mm", "200 mm", "200 mm", "200 mm"]}, "does not reach the base"),
        ({"length": ["6 m", "0 m", "6 m", "6 m"]}, "does not reach the base"),
        ({"length": {"L2": "6 m", "L3": "6 m", "L4": "6 m"}}, "does not reach the base"),
        ({"top": "L9"}, "no storey above the base has this name"),
        ({"along": 30}, 'Or write "X" or "Y"'),
        ({"storey_stiffness": "10 MN/m"}, "Give only one of these"),
        ({"length": "200 mm", "thickness": "1 m"}, "thicker than it is long"),
        ({"length": "600 m"}, "longer than the plan can hold"),
        ({"stiffness_factor": 4}, "must be at most 1"),
    ],
)
def test_a_member_that_cannot_be_is_refused_once(changes, words):
    case = case_of(BOX)
    case["building"]["bracing"][0] |= changes
    assert errors_of(case).count(words) == 1


def test_a_centre_of_mass_outside_the_plan_is_refused():
    assert "outside the plan" in errors_of(edited(case_of(BOX), building__storeys__1__centre_of_mass=["25 m", "9 m"]))


def test_a_set_back_floor_has_its_own_middle_and_edges():
    case = edited(
        case_of(BOX), building__storeys__3__centre_of_mass=None, building__storeys__3__setback={"X": ["0 m", "8 m"]}
    )
    results = groundrules.check(case)
    assert array(results, "mass_centre_x", "storey") == pytest.approx([12, 12, 12, 8])
    assert members(results, "design_bracing_shear")[1, 3] == 0, "the east wall is outside the top floor"


def two_cores(**changes):
    case = case_data("cores-low-rise")
    case["building"] |= {"plan": {"X": "26 m", "Y": "26 m"}}
    lift = case["building"]["cores"][1] | {"stiffness_factor": 0.4}
    case["building"]["cores"] = [
        copy.deepcopy(lift) | {"name": "west", "at": ["1 m", "13 m"], "opens_towards": "+X"},
        copy.deepcopy(lift) | {"name": "east", "at": ["25 m", "13 m"], "opens_towards": "-X"},
    ]
    return edited(case, **{"assess": ["static", "spatial", "cores"]} | changes)


def test_cores_act_at_their_shear_centres_and_their_strength_checks_take_the_forces():
    results = groundrules.check(two_cores())
    # By hand: a channel with flanges of 2.55 m and a web of 6.1 m between centre lines.
    behind = 3 * 2.55**2 / (6.1 + 6 * 2.55)
    assert array(results, "member_name", "member").tolist() == ["west X", "west Y", "east X", "east Y"]
    assert array(results, "member_x", "member") == pytest.approx([1 - behind] * 2 + [25 + behind] * 2)
    shear = array(results, "base_shear", "direction")[0]
    along_y = (0.5 + 1.3 * 2.6 / (24 + 2 * behind)) * shear
    assert array(results, "core_design_shear", "direction", "core") == pytest.approx(
        np.array([[shear / 2] * 2, [along_y] * 2])
    )
    assert array(results, "core_sway_ratio", "direction", "core")[1] == pytest.approx(
        [1 + 2 * 2.6 / (24 + 2 * behind)] * 2
    )
    assert {"core_biaxial_flexure", "twisted_limit_state_avoided"} <= set(results._result.traces[0].goals)


def test_cores_in_a_plan_that_twists_get_no_pass_for_displacement():
    case = two_cores(building__regular_in_plan=None, building__cores__1__at=["9 m", "13 m"])
    results = groundrules.check(case)
    assert results.verdict != "pass"
    assert set(np.ravel(results._result.traces[0].steps["twisted_limit_state_avoided"].value.data)) == {
        "not-applicable"
    }


def test_a_core_is_never_left_out_of_the_model():
    walls = [
        {"name": f"F{n}", "at": [f"{x} m", f"{x} m"], "along": way, "storey_stiffness": "900 MN/m"}
        for n, (x, way) in enumerate([(0, "X"), (0, "Y"), (26, "Y")])
    ]
    for lacking in ("at", "opens_towards", "concrete"):
        case = two_cores(assess=["spatial"], building__bracing=walls, **{f"building__cores__0__{lacking}": None})
        assert groundrules.check(case).verdict == "incomplete", lacking
    assert "no stiffness in torsion" in errors_of(edited(two_cores(), building__cores__1=None))


@pytest.mark.parametrize("assess", [("static", "spatial", "drift"), MODAL])
def test_a_sweep_equals_single_runs(assess):
    case = case_of(PODIUM, assess)
    vary = {"plan_x": ["36 m", "40 m"], "bracing_angle@W4": ["30 deg", "Y"]}
    swept = groundrules.sweep(case, vary=vary, get=["design_bracing_shear"])
    singles = [
        array(
            groundrules.check(edited(case, building__plan__X=x, building__bracing__3__along=way)),
            "design_bracing_shear",
            "storey",
            "member",
        )
        for x in vary["plan_x"]
        for way in vary["bracing_angle@W4"]
    ]
    assert swept["value"] == pytest.approx(np.ravel(singles))
    assert swept["bracing"][:6].tolist() == ["W1", "W2", "W3", "W4", "F1", "F2"]


def test_a_sweep_marks_an_unstable_layout_and_keeps_the_others():
    case = case_of(building([*BOX["members"][:3]]))
    swept = groundrules.sweep(case, vary={"bracing_angle@S": ["X", "Y"]}, get=["verdict"])
    assert swept["status"].tolist() == ["ok", "invalid"]
    assert "no stiffness along X" in swept["reason"][1]


def test_adding_modal_leaves_the_stability_coefficient_as_it_is():
    static, modal = (groundrules.check(case_of(WALLS, assess)) for assess in (("spatial", "drift"), MODAL))
    theta = [array(each, "stability_coefficient", "direction", "storey") for each in (static, modal)]
    assert theta[1] == pytest.approx(theta[0])


def from_table(tmp_path, text, **options):
    (tmp_path / "walls.csv").write_text(textwrap.dedent(text).lstrip(), encoding="utf-8")
    path = tmp_path / "case.yaml"
    path.write_text(
        json.dumps(edited(case_of(PODIUM), building__bracing={"file": "walls.csv"} | options)), encoding="utf-8"
    )
    return path


def test_the_members_may_come_from_a_spreadsheet(tmp_path):
    table = """
        Mark,X (m),Y (m),Direction (deg),Top,Length (mm),Thickness (mm),E (GPa),Stiffness factor,Storey stiffness (kN/m)
        W1,0,10,Y,,6000,200,30,0.4,
        W2,36,10,y,L2,5000,200,30,0.4,
        W3,10,20,0,,7000,250,30,0.4,
        W4,20,2,30,,5000,200,30,0.4,
        F1,26,10,90,,,,,,120000
        F2,15,0,X,,,,,,80000
    """
    found = [
        members(groundrules.check(case), "design_bracing_shear")
        for case in (from_table(tmp_path, table), case_of(PODIUM))
    ]
    assert found[0] == pytest.approx(found[1])
    assert "walls.csv:3" in errors_of(from_table(tmp_path, table.replace("W2,36", "W2,37")))


def test_a_spreadsheet_may_have_a_row_for_each_storey_of_a_member(tmp_path):
    table = """
        Name,Storey,X (m),Y (m),Along,Top,Length (m),Thickness (mm)
        W1,,0,10,Y,,6,200
        W2,L2,36,10,Y,L2,5,200
        W2,L1,36,10,Y,L2,5,300
        W3,,10,20,X,,7,250
        W4,,20,0,X,,7,250
    """
    common = {"modulus": "30 GPa", "stiffness_factor": 0.4}
    results = groundrules.check(from_table(tmp_path, table, **common))
    assert members(results, "member_flexural_rigidity")[1] == pytest.approx([37.5e9, 25e9, 0, 0, 0])
    assert "needs its own storey" in errors_of(from_table(tmp_path, table.replace("W2,L1", "W2,L2"), **common))
    assert "differs from that on row" in errors_of(from_table(tmp_path, table.replace("L1,36", "L1,35"), **common))
    assert "does not reach the base" in errors_of(from_table(tmp_path, table.replace("W2,L1", "W2,L3"), **common))
