"""The grids, the damping and the other settings that rules hand to procedures, against values worked out separately."""

import json

import numpy as np
import pytest
from scipy import signal

from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.examples import try_example
from groundrules.core.rule import Example
from groundrules.core.yaml_tree import parse_yaml
from groundrules.errors import Problems

CODE = "as1170.4-2007"


def worked(methods, rule_id, code=CODE, **given):
    """One rule's value in SI units, with any other rules set."""
    rulebook = shipped_catalogue().rulebook(code, methods.split())
    node = parse_yaml(json.dumps({"given": given, "expect": "not-assessed"}), "test", Problems())
    example = Example(node.fields["given"].fields, node.fields["expect"], 0, "", node.place)
    return try_example(rulebook, rulebook.rules[rule_id], example).computed


def with_unit(values, unit):
    return [f"{value:.12g} {unit}" for value in values]


@pytest.mark.parametrize(
    ("method", "rule_id", "given", "expected"),
    [
        ("records", "simulated_frequency", {}, np.geomspace(0.02, 100, 300)),
        ("hazard", "vibration_frequency", {}, np.geomspace(0.02, 200, 256)),
        ("records", "matched_period", {"matching_from": "0.1 s", "matching_to": "2 s"}, np.geomspace(0.1, 2, 150)),
        ("site-response", "surface_period", {"bedrock_hazard": "the records"}, np.geomspace(0.005, 5, 200)),
        ("site-response", "curve_strain", {}, np.geomspace(1e-6, 0.1, 201)),
        ("hazard", "hazard_period", {"listed_hazard_period": ["0.5 s"]}, [0.3, 0.5, 1]),
        ("cores", "cores_trial_sway", {"forbidden_limit_displacement": "1681 mm"}, np.arange(1, 42) ** 2 / 1000),
    ],
)
def test_a_grid_spans_what_its_notes_say(method, rule_id, given, expected):
    assert worked(method, rule_id, **given) == pytest.approx(expected)


def test_the_code_is_compared_with_the_minimum_every_five_milliseconds():
    periods = worked("minimum-hazard", "compared_period", rock_plateau_start="0.1 s", last_compared_period="0.12 s")
    assert periods == pytest.approx([0.1, 0.105, 0.11, 0.115, 0.12])


def test_the_curve_of_the_cores_has_sixteen_steps_that_crowd_towards_the_origin():
    given = {"limiting_displacement": "256 mm", "in_plane_criterion": "pass", "direction": ["X"]}
    found = worked("cores three-methods", "modelled_curve_displacement", **given)
    assert found == pytest.approx(np.arange(17) ** 2 / 1000)


@pytest.mark.parametrize(
    ("method", "rule_id", "expected"),
    [
        ("hazard", "magnitude_bin_width", 0.1),
        ("hazard", "ring_width", 5000),
        ("site-response", "column_tolerance", 0.001),
        ("site-response", "most_iterations", 100),
    ],
)
def test_a_default_is_the_one_that_the_manual_states(method, rule_id, expected):
    assert worked(method, rule_id) == pytest.approx(expected)


def test_the_default_laws_have_41_points_for_concrete_and_3_for_steel():
    assert [len(worked("cores", f"{name}_point_number", core=["A"])) for name in ("concrete", "steel")] == [41, 3]


@pytest.mark.parametrize(
    ("method", "rule_id", "samples", "periods", "more"),
    [
        ("records", "matched_acceleration", "surface_motion", "matched_period", {}),
        ("site-response", "bedrock_motion_acceleration", "record_samples", "surface_period", {"records_at": "bedrock"}),
        (
            "site-response",
            "surface_motion_acceleration",
            "surface_samples",
            "surface_period",
            {"column_converged": "pass"},
        ),
    ],
)
def test_the_spectra_of_motions_are_for_five_per_cent_damping(method, rule_id, samples, periods, more):
    """At resonance, where a tenth more damping takes 8 % off. scipy integrates the same oscillator."""
    times = np.arange(501) * 0.01
    ground, circular = np.sin(2 * np.pi * times / 0.5), 2 * np.pi / 0.5
    _, response, _ = signal.lsim(([circular**2], [1, 2 * 0.05 * circular, circular**2]), ground, times)
    given = {samples: with_unit(ground, "m/s^2"), periods: "0.5 s", "record_time_step": "0.01 s", "record": ["A"]}
    assert np.ravel(worked(method, rule_id, **given, **more)) == pytest.approx(np.abs(response).max(), rel=0.005)


def test_a_record_is_a_repeat_from_a_correlation_of_95_per_cent():
    angles = np.arange(200) * 2 * np.pi / 20
    for correlation, is_repeat in ((0.94, False), (0.96, True)):
        other = correlation * np.sin(angles) + np.sqrt(1 - correlation**2) * np.sin(2 * angles)
        samples = [with_unit(each, "m/s^2") for each in (np.sin(angles), other)]
        assert worked("records", "record_repeats", record_samples=samples) == [False, is_repeat]


def test_a_trial_period_of_the_cores_is_that_of_their_secant_stiffness():
    # Straight to 40 mm at 10 MN·m, over a height of 10 m: 25 MN/m. With 1000 t, T = 2π √(1 / 25).
    line = {"section_displacement": [["0 mm"], ["40 mm"]], "section_moment": [["0 MN*m"], ["10 MN*m"]]}
    line |= {"core_bending": "major"}
    system = {"cores_effective_mass": "1000 t", "cores_effective_height": "10 m", "cores_trial_sway": "20 mm"}
    assert np.ravel(worked("cores", "cores_trial_period", core=["A"], **line, **system)) == pytest.approx(2 * np.pi / 5)


def storeys(count):
    return {"storey_height": ["3 m"] * count, "storey_mass": ["300 t"] * count, "direction": ["X"]}


def test_at_least_five_modes_of_a_stick_are_kept_and_enough_for_95_per_cent_of_the_mass():
    # The modes of a uniform shear beam hold 8 / (π (2n − 1))² of its mass: 95 % needs four of them.
    assert len(worked("modal", "modal_period", **storeys(12), stick_wall="0 GN*m^2", stick_frame="500 MN/m")) == 5
    # Those of a uniform cantilever hold 61.3, 18.8, 6.5, 3.3, 2.0, 1.3, 1.0, 0.7 and 0.6 %: it needs eight or nine.
    assert len(worked("modal", "modal_period", **storeys(200), stick_wall="1e6 GN*m^2", stick_frame="0 MN/m")) in (8, 9)


def test_at_least_nine_modes_of_the_spatial_model_are_kept():
    # Each of its three motions is a shear building of six storeys, whose first two modes hold 96 % of the mass.
    frames = {
        "bracing_x": ["0 m", "20 m", "10 m", "10 m"],
        "bracing_y": ["10 m", "10 m", "0 m", "20 m"],
        "bracing_angle": ["90 deg", "90 deg", "0 deg", "0 deg"],
        "bracing_given_storey_stiffness": [["100 MN/m", "100 MN/m", "110 MN/m", "110 MN/m"]] * 6,
    }
    assert len(worked("spatial", "spatial_period", **storeys(6), plan_x="20 m", plan_y="20 m", **frames)) == 9


@pytest.mark.parametrize(("period", "share", "is_below"), [(0.1, 0.89, True), (0.1, 0.91, False), (0.099, 0.5, False)])
def test_a_bedrock_spectrum_departs_below_nine_tenths_of_the_codes_from_a_tenth_of_a_second(period, share, is_below):
    site = {"region": "Peninsular", "importance_class": "IV"}
    plateau = worked("site-response", "code_bedrock_acceleration", "my-na-2015-draft", T=f"{period} s", **site)
    given = {"bedrock_hazard": "the bedrock spectrum", "surface_period": f"{period} s"}
    given["bedrock_acceleration"] = f"{share * plateau} m/s^2"
    assert worked("site-response", "bedrock_spectrum_below_code", "my-na-2015-draft", **given, **site) is is_below


@pytest.mark.parametrize(("share", "outcome"), [(1.01, "pass"), (0.99, "fail")])
def test_each_point_of_an_own_spectrum_is_compared_with_the_minimum(share, outcome):
    # The minimum for 2475 years is 0.25 g up to 0.3 s, and 0.075 g at 1 s.
    given = {
        "tabulated_period": ["0.3 s", "1 s"],
        "spectrum_point_acceleration": with_unit([0.25 * share, 0.075 * 2], "g"),
        "spectrum_point_period": ["0.3 s", "1 s"],
        "own_spectrum_return_period": "2475 yr",
        "spectrum_lines": "acceleration",
        "own_spectrum_is_for_rock": "true",
    }
    assert worked("minimum-hazard", "minimum_met_at_points", "site-specific", **given) == outcome


@pytest.mark.parametrize(("rise", "has_peak"), [(0.019, True), (0.021, False)])
def test_a_quantity_that_still_grows_by_two_per_cent_at_the_end_has_no_peak(rise, has_peak):
    periods, accelerations = [0.01, 0.5, 0.8, 1], [0.1, 0.2, 1, 1 + rise]
    given = {
        "spectrum_point_period": with_unit(periods, "s"),
        "spectrum_point_acceleration": with_unit(accelerations, "m/s^2"),
        "spectrum_lines": "acceleration",
    }
    found = worked("three-methods", "peak_acceleration_demand", "site-specific", **given)
    assert found == (pytest.approx(1 + rise) if has_peak else "not-applicable")
