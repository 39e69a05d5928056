"""A plain pass must be deserved. Each test starts from a sound case and changes one thing."""

import pytest
import yaml

import groundrules
from sound_cases import CODES, RECORDS, building, curved, log, sound, stick, walled
from support import edited


def judged(data):
    output = groundrules.check(data).to_dict()
    return output["verdict"], {each["id"]: each["kind"] for each in output["qualifications"]}


def raises(data, qualification, verdict):
    found, qualifications = judged(data)
    assert qualification in qualifications, (found, qualifications)
    assert found == verdict, qualifications


def in_code(data, **changes):
    (code,) = data["codes"]
    return edited(data, **{f"codes__{code}__{key}": value for key, value in changes.items()})


def in_both(data, **changes):
    return edited(data, **{f"building__directions__{d}__{key}": value for d in "XY" for key, value in changes.items()})


def usage(data, check):
    rows = groundrules.check(data).to_dict()["results"]
    return max(row["utilisation"] for row in rows if row["id"] == check)


# Sound cases draw nothing.


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("make", [sound, stick, curved])
def test_a_sound_case_is_a_plain_pass(code, make):
    assert judged(make(code)) == ("pass", {})


@pytest.mark.parametrize(
    ("system", "storeys"),
    [
        ("steel-moment-frame", [("Roof", 7.5, 12)]),  # 0.27 kPa
        ("steel-moment-frame", [("Mezzanine", 3, 20), ("Roof", 5.5, 20)]),
        ("walls", [("Roof", 8, 50)]),  # tilt-up panels under a steel roof
        ("timber", [("L1", 3, 70), ("Roof", 2.7, 25)]),
        ("concrete-moment-frame", [("L1", 6, 500), ("L2", 3.2, 400), ("L3", 3.2, 400), ("Plant", 5, 40)]),
        ("concrete-moment-frame", [("L1", 3, 400), ("L2", 3.6, 400), ("Roof", 4.2, 450)]),
    ],
)
def test_light_roofs_mezzanines_and_tall_storeys_are_not_slips(system, storeys):
    listed = [{"name": name, "height": f"{height} m", "mass": f"{mass} t"} for name, height, mass in storeys]
    assert judged(building("static", system=system, storeys=listed)) == ("pass", {})


# Models and forces that are not valid.


@pytest.mark.parametrize("code", ["as1170.4-2018", "en1998-1", "my-na-2015-draft", "my-na-2017"])
@pytest.mark.parametrize("declared", [False, None])
def test_a_planar_drift_needs_a_regular_plan(code, declared):
    change = {"building__regular_in_plan": declared}
    raises(edited(stick(code), **change), "planar_drift_in_twisting_building", "incomplete")
    at_the_centre = in_both(edited(sound(code), **change), deflections_at="centre-of-mass")
    raises(at_the_centre, "planar_drift_in_twisting_building", "incomplete")


def test_an_eccentricity_outweighs_the_declaration():
    eccentric = edited(stick(), building__regularity={"eccentricity": {"X": "7 m", "Y": "0 m"}})
    raises(eccentric, "planar_drift_in_twisting_building", "incomplete")
    raises({**eccentric, "assess": ["modal"]}, "eccentric_plan_declared_regular", "incomplete")


def test_deflections_of_an_irregular_plan_must_be_said_to_be_at_the_edge():
    irregular = edited(sound(), building__regular_in_plan=False)
    raises(irregular, "deflections_may_lack_twist", "pass")
    assert judged(in_both(irregular, deflections_at="edge")) == ("pass", {})


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        (0.60, ("pass", {})),
        (0.70, ("pass", {"edge_drift_not_checked": "partial"})),
        (0.80, ("incomplete", {"no_margin_for_accidental_torsion": "invalid"})),
    ],
)
def test_a_planar_drift_needs_a_margin_for_accidental_torsion(wanted, expected):
    data = in_code(stick(), location="Meckering", importance_level=3, site_class="De")
    data = in_both(data, frame_stiffness=f"{150 * usage(data, 'drift_limit') / wanted} MN/m")
    assert usage(data, "drift_limit") == pytest.approx(wanted)
    assert judged(data) == expected


def test_a_stiff_layout_needs_less_margin():
    data = in_code(stick(), location="Meckering", importance_level=3, site_class="De")
    data = in_both(data, frame_stiffness=f"{150 * usage(data, 'drift_limit') / 0.8} MN/m")
    layout = {"eccentricity": {"X": "0 m", "Y": "0 m"}, "torsional_radius": {"X": "14 m", "Y": "14 m"}}
    assert judged(edited(data, building__regularity=layout)) == ("pass", {})  # 1 + 2.4 × 12 / 196 = 1.15


@pytest.mark.parametrize("code", ["as1170.4-2018", "en1998-1"])
@pytest.mark.parametrize(
    ("methods", "stiffness", "qualification"),
    [
        (["modal", "drift"], "400 MN/m", "modal_stick_differs_from_deflections"),
        (["modal"], "60 MN/m", "modal_stick_differs_from_deflections"),
        (["static", "drift"], "90 MN/m", "deflections_stiffer_than_stick"),
    ],
)
def test_of_two_models_that_disagree_the_kinder_gives_no_pass(code, methods, stiffness, qualification):
    raises({**in_both(sound(code), frame_stiffness=stiffness), "assess": methods}, qualification, "incomplete")


def test_two_models_that_agree_draw_nothing():
    both = in_both(sound(), frame_stiffness="150 MN/m")
    assert judged(both) == judged({**both, "assess": ["static", "modal", "drift"]}) == ("pass", {})


def test_one_storey_that_fails_in_the_other_model_gives_no_pass():
    data = in_code(sound(), location="Meckering", site_class="De")
    data = in_both(data, frame_stiffness=["150 MN/m", "150 MN/m", "45 MN/m"])
    raises(data, "drift_fails_in_other_model", "incomplete")


def test_a_period_that_is_longer_than_the_models_is_queried():
    stiff = in_both(in_code(sound(), site_class="Be"), deflections=["2 mm", "3.6 mm", "4.4 mm"])
    raises(stiff, "formula_period_longer_than_model", "pass")
    raises(in_both(stiff, period="0.7 s"), "given_period_longer_than_model", "incomplete")
    assert judged({**stiff, "assess": ["static", "quasi-static", "drift"]}) == ("pass", {})


@pytest.mark.parametrize("code", ["en1998-1", "my-na-2017"])
def test_the_lateral_force_method_is_limited_by_the_models_period(code):
    flexible = {**in_both(sound(code), deflections=["70 mm", "125 mm", "155 mm"]), "assess": ["static"]}
    raises(flexible, "model_period_too_long_for_lateral_forces", "incomplete")


@pytest.mark.parametrize(
    ("mass", "qualification", "verdict"),
    [(150, "core_torsion_not_checked", "pass"), (400, "core_forces_lack_torsion", "incomplete")],
)
def test_wall_strength_without_torsion_is_never_a_plain_pass(mass, qualification, verdict):
    raises(walled(mass), qualification, verdict)


def core_shear(data):
    return groundrules.check(data).get("core_design_shear", direction="X", core="A").magnitude


def test_walls_take_the_revised_actions_where_those_are_greater():
    data = in_both(in_code(walled(150), site_class="Be"), applied_base_shear="1000 kN", period="0.5 s")
    data = {**in_both(data, deflections=["1 mm", "3 mm", "5 mm"]), "assess": ["static", "quasi-static", "cores"]}
    # Two equal walls share the plateau: 0.09 × 2.94 × (0.77 / 2) × 450 t × g.
    assert core_shear(data) == pytest.approx(0.09 * 2.94 * 0.385 * 450e3 * 9.80665 / 2)


def test_walls_take_the_modal_actions_where_static_ones_are_forbidden():
    data = in_both(in_code(walled(150), design_category="III"), wall_rigidity="30 GN*m^2")
    data["assess"] = ["static", "modal", "cores"]
    modal = groundrules.check(data).get("modal_base_shear", direction="X").magnitude
    assert core_shear(data) == pytest.approx(modal / 2)


def test_walls_that_sway_far_need_the_drift_method_for_p_delta():
    data = in_both(walled(150), applied_base_shear="100 kN", deflections=["12 mm", "30 mm", "50 mm"])
    raises(data, "core_forces_lack_second_order", "incomplete")


@pytest.mark.parametrize(
    ("code", "rules", "entry"),
    [
        (
            "as1170.4-2018",
            "plateau_shape_factor: {title: Plateau, formula: '1.5', SRC}",
            {"hazard_factor": 0.08, "importance_level": 2},
        ),
        (
            "en1998-1",
            "elastic_acceleration: {title: Flat, arguments: {T: s}, unit: g, formula: ground_acceleration, SRC}",
            {"spectrum_type": 1, "importance_class": "II", "reference_acceleration": "0.1 g"},
        ),
        (
            "my-na-2015-draft",
            "corner_displacement: {title: Corner, unit: mm, formula: 10 mm, SRC}",
            {"region": "Sabah", "importance_class": "II"},
        ),
    ],
)
def test_the_minimum_hazard_sees_a_spectrum_that_a_pack_replaces(tmp_path, code, rules, entry):
    assert judged({"format": 1, "assess": ["minimum-hazard"], "codes": {code: entry}})[0] == "pass"
    assert judged(annexed(tmp_path, code, rules, entry))[0] == "fail"


def test_an_annex_that_classes_the_ground_by_its_own_key_is_not_taken_for_rock(tmp_path):
    rules = "\n".join(
        f"{name}: {{title: Own, unit: '{unit}', formula: '{value} {unit}', SRC}}"
        for name, value, unit in [
            ("soil_factor", 1.8, ""),
            ("corner_period_b", 0.1, "s"),
            ("corner_period_c", 0.6, "s"),
            ("corner_period_d", 2, "s"),
        ]
    )
    entry = {"importance_class": "II", "reference_acceleration": "0.05 g"}
    assert judged(annexed(tmp_path, "en1998-1", rules, entry))[0] == "incomplete"


def test_a_pack_may_work_out_what_a_qualification_asks_whether_the_case_gave(tmp_path):
    path = annexed(tmp_path, "as1170.4-2018", "ductility: {title: Ductility, formula: '1', SRC}", {}, sound())
    assert judged(path) == ("pass", {})


def annexed(folder, code, rules, entry, data=None):
    (folder / "annex").mkdir()
    (folder / "annex/pack.yaml").write_text(f"format: 1\nkind: code\ntitle: Annex\nversion: '1'\nextends: {code}\n")
    (folder / "annex/rules.yaml").write_text(
        rules.replace("SRC", "source: {document: mechanics, evidence: unverified}")
    )
    case = data or {"format": 1, "assess": ["minimum-hazard"], "codes": {code: entry}}
    (folder / "case.yaml").write_text(
        yaml.safe_dump({**case, "packs": ["annex"], "codes": {"annex": case["codes"][code]}})
    )
    return folder / "case.yaml"


# Departures.

DEPARTURES = [
    ("as1170.4-2018", {"return_period": "250 yr"}, None, "short_return_period"),
    ("as1170.4-2018", {"hazard_factor": 0.08}, None, "low_hazard_factor"),
    ("as1170.4-2018", {"ductility": 3}, None, "ductility_above_detailing"),
    ("as1170.4-2018", {"performance_factor": 0.67}, None, "low_performance_factor"),
    ("as1170.4-2018", {}, log("15 m", 3), "site_class_firmer_than_ground"),
    ("as1170.4-2018", {"site_class": "Be"}, {"period": "0.4 s"}, "rock_class_with_soil_period"),
    ("en1998-1", {"importance_factor": 0.8}, None, "low_importance_factor"),
    ("en1998-1", {"behaviour_factor": 4.5, "ductility_class": "DCM"}, None, "behaviour_factor_above_class"),
    ("en1998-1", {"ground_type": "A"}, {"period": "0.5 s"}, "rock_type_with_soil_period"),
    ("en1998-1", {"ground_type": "B"}, log("25 m", 4, reaches_rock=False), "short_log_softer_than_ground_type"),
    ("my-na-2015-draft", {}, {**log("30 m", 6), "period": "0.3 s"}, "site_period_shorter_than_logs"),
    ("my-na-2017", {"spectrum__soil_factor": 1}, {"period": "0.4 s"}, "rock_spectrum_on_soil"),
]


@pytest.mark.parametrize(("code", "entry", "site", "departure"), DEPARTURES)
def test_a_departure_gives_no_pass_until_it_is_accepted(code, entry, site, departure):
    data = in_code(sound(code), **entry) | ({"site": site} if site else {})
    assert judged(data) == ("incomplete", {departure: "departure"})
    assert judged({**data, "accept": {departure: "Agreed with the certifier."}}) == ("pass", {departure: "departure"})


def test_one_soft_borehole_among_firm_ones_is_a_departure():
    logs = [*log("30 m", 30)["boreholes"], {**log("30 m", 5)["boreholes"][0], "name": "BH2"}]
    raises({**sound("en1998-1"), "site": {"boreholes": logs}}, "one_log_softer_than_ground_type", "incomplete")


@pytest.mark.parametrize(
    ("code", "entry", "departure"),
    [
        ("as1170.4-2018", {"detailing": None, "ductility": 3}, "ductility_above_system"),
        ("en1998-1", {"behaviour_factor": 3.9}, "behaviour_factor_above_system"),
        ("site-specific", {"reduction_factor": 4}, "reduction_factor_above_system"),
    ],
)
def test_masonry_cannot_have_the_ductility_of_a_frame(code, entry, departure):
    raises(in_code(edited(sound(code), building__system="masonry"), **entry), departure, "incomplete")


def test_a_soft_storey_in_the_deflections_outweighs_the_declaration():
    raises(in_both(curved(), deflections=["12 mm", "14 mm", "15 mm"]), "soft_storey_declared_regular", "incomplete")


def test_a_light_flexible_top_storey_cannot_lend_the_building_its_capacity():
    data = in_both(edited(curved(), building__storeys__2__mass="10 t"), deflections=["2 mm", "4 mm", "60 mm"])
    raises(data, "little_mass_in_deflected_shape", "incomplete")


def test_strain_limits_above_the_papers_are_a_departure():
    limits = {"strain_limits": {"collapse-prevention": [0.004, 0.015]}}
    data = edited(walled(150), assess=["cores"], building__core_assessment=limits)
    assert judged({**data, "building": walled(150)["building"]}) == ("pass", {})
    assert judged(data) == ("incomplete", {"strain_limits_above_paper": "departure"})


# Partial passes.

PART = {
    "name": "Sign",
    "weight": "2 kN",
    "elevation": "9 m",
    "critical": False,
    "brittle": True,
    "spring_mounted": False,
}


@pytest.mark.parametrize(
    ("data", "partial"),
    [
        (in_both(sound("en1998-1"), boundary_distance=None), "separation_not_checked"),
        (edited(sound(), building__parts=[{**PART, "capacity": "0.1 kN"}]), "part_capacity_not_checked"),
        (edited(sound(), building__parts=[PART], assess=["static", "drift", "parts"]), "part_has_no_capacity"),
        (edited(sound(), building__cores=walled(150)["building"]["cores"]), "cores_not_checked"),
        ({**in_both(curved(), boundary_distance="2 m"), "assess": ["static", "drift"]}, "capacity_curve_not_checked"),
        (edited(sound(), building__time_history={"drift_capacity": "0.1 %"}), "drift_capacity_not_checked"),
        (
            edited(curved(), building__soft_storey=False, building__soft_storey_drift_capacity="0.1 %"),
            "soft_storey_drift_not_checked",
        ),
        (
            in_code({**curved("en1998-1")}, joint={"X": {"width": "5 mm", "neighbour_deflection": "30 mm"}}),
            "joint_not_checked",
        ),
        (edited(walled(150), assess=["cores"], building__cores__0__horizontal_ratio=None), "core_shear_not_checked"),
        ({**walled(150), "codes": {"en1998-1": CODES["en1998-1"]}}, "core_strength_not_checked"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_was_not_checked_makes_the_pass_partial(data, partial):
    assert judged(data) == ("pass", {partial: "partial"})


# Slips.


def storeys(heights, masses, names=None, key="mass", unit="t"):
    listed = [{"height": f"{h} m", key: f"{m} {unit}"} for h, m in zip(heights, masses, strict=True)]
    return [{**each, "name": name} for each, name in zip(listed, names, strict=True)] if names else listed


@pytest.mark.parametrize(
    ("listed", "doubt"),
    [
        (storeys([4.2, 7.6, 11], [400, 400, 300]), "heights_look_like_levels"),
        (storeys([3.5, 7], [400, 300]), "heights_look_like_levels"),
        (storeys([3.5, 3.5], [400, 300], key="weight", unit="kN"), "storeys_too_light"),
        (storeys([3.5], [300], key="weight", unit="kN"), "storeys_too_light"),
        (storeys([3.5, 3.5], [4000, 3000]), "storeys_too_heavy"),
        (storeys([3.5, 3.5, 3.5], [400, 40, 300]), "one_storey_too_light"),
        (storeys([3.5, 3.5, 4.5], [300, 400, 400]), "storeys_look_upside_down"),
        (storeys([3.5, 3.5], [400, 400], ["Roof deck", "Offices"]), "storey_order"),
    ],
)
def test_a_slip_in_the_storeys_is_queried_until_it_is_confirmed(listed, doubt):
    data = building("static", storeys=listed)
    assert judged(data) == ("pass", {doubt: "doubt"})
    assert judged({**data, "accept": {doubt: "As on the drawings."}}) == ("pass", {})


def test_a_slip_in_a_spreadsheet_is_queried_too(tmp_path):
    (tmp_path / "storeys.csv").write_text("Storey,Height (m),Weight (kN)\nL1,3.5,400\nL2,3.5,400\nRoof,3.5,300\n")
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(building("static", storeys="storeys.csv")))
    raises(tmp_path / "case.yaml", "storeys_too_light", "pass")


@pytest.mark.parametrize(
    ("data", "doubt"),
    [
        (in_code(sound("my-na-2015-draft"), thick_plastic_clay=None), "plastic_clay_not_stated"),
        ({**sound("my-na-2017"), "site": log("40 m", 8)}, "plateau_short_for_soil"),
        ({**sound("site-specific"), "site": {"period": "1.2 s"}}, "spectrum_low_at_site_period"),
        (
            in_both(curved(), capacity_curve__points=[["0 mm", "0 kN"], ["25 mm", "1800 kN"], ["150 mm", "600 kN"]]),
            "capacity_curve_past_failure",
        ),
        (
            in_both(curved(), capacity_curve__points=[["0 mm", "0 kN"], ["25 mm", "18000 kN"], ["90 mm", "20000 kN"]]),
            "capacity_curve_differs_from_deflections",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubtful_site_or_curve_is_queried(data, doubt):
    assert judged(data) == ("pass", {doubt: "doubt"})


# Time histories.


def shaken(**history):
    data = {**in_both(stick(), boundary_distance=None), "assess": ["time-history"], "site": RECORDS}
    return edited(data, building__time_history={"drift_capacity": "1.5 %", **history})


def test_a_sound_time_history_is_a_plain_pass():
    assert judged(shaken()) == ("pass", {})


@pytest.mark.parametrize(
    ("data", "qualification", "verdict"),
    [
        (shaken(damping="10 %"), "high_damping", "incomplete"),
        (edited(shaken(), building__time_history=None), "history_drift_not_checked", "pass"),
        (in_both(shaken(), period="0.9 s"), "history_stick_stiffer_than_others", "incomplete"),
        (in_both(shaken(drift_capacity="5 %"), frame_stiffness="25 MN/m"), "history_lacks_second_order", "incomplete"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_time_history_that_flatters_the_building_is_no_plain_pass(data, qualification, verdict):
    raises(data, qualification, verdict)
