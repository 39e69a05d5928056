"""The enacted Malaysian annex, from a firm's workbook. Every value is invented: see workbook/layout.yaml."""

import random

import numpy as np
import pytest

import groundrules
from annex_support import CODE, shared_workbook, write_workbook
from groundrules.core.values import Value
from groundrules.results.result import assess
from support import case_data, edited, errors_of, said, si

G = 9.80665


def log(*layers, rock=True, **more):
    """Each layer is its thickness in m and its velocity in m/s."""
    return {
        "reaches_rock": rock,
        "layers": [{"thickness": f"{d} m", "velocity": f"{v} m/s", **more} for d, v in layers],
    }


def clinic(*logs, site=None, **keys):
    entry = {"workbook": shared_workbook(), "town": "Northtown", "importance_class": "III", "ductility_class": "DCL"}
    entry = {key: value for key, value in (entry | keys).items() if value is not None}
    site = (site or {}) | ({"boreholes": list(logs)} if logs else {})
    return edited(case_data("clinic-enacted-annex"), codes={CODE: entry}) | ({"site": site} if site else {})


def raised(data):
    return {each["id"]: each["kind"] for each in groundrules.check(data).to_dict()["qualifications"]}


def test_a_town_a_class_and_a_borehole_give_the_base_shear():
    # Ts = 4 × 40 / 250 = 0.64 s: deep C, with S = 1.48 and TC = 0.68 s. T = 0.075 × 10.8^0.75 = 0.447 s.
    results = groundrules.check(clinic(log((40, 250))))
    assert (results["deposit"], results["ground_type"], results["region"]) == ("deep", "C", "Peninsular")
    by_hand = 1.22 * 0.055 * G * 1.48 * 2.5 / 1.5 * 0.85 * 1200e3
    assert si(results, "base_shear", direction="X") == pytest.approx(by_hand)
    assert si(results, "damage_reduction_factor") == 0.44
    assert (results.verdict, results.to_dict()["qualifications"]) == ("pass", [])


def test_it_agrees_with_the_same_spectrum_typed():
    typed = {
        "reference_acceleration": "0.055 g",
        "spectrum": {"soil_factor": 1.12, "TB": "0.11 s", "TC": "0.42 s", "TD": "2.02 s"},
        "importance_factor": 1.22,
        "ductility_class": "DCL",
    }
    data = clinic(deposit="shallow", ground_type="B")
    ours, theirs = groundrules.check(data), groundrules.check(edited(data, codes={"my-na-2017": typed}))
    assert si(ours, "storey_force") == pytest.approx(si(theirs, "storey_force"))


@pytest.mark.parametrize(
    ("logs", "expected"),
    [
        ([log((4, 150))], "shallow A"),
        ([log((10, 150))], "shallow E"),
        ([log((10, 400))], "shallow B"),  # 30 / (10 / 400 + 20 / 800) = 600 m/s
        ([log((30, 333))], "shallow C"),
        ([log((33, 177))], "shallow D"),
        ([{"reaches_rock": True, "layers": [{"thickness": "25 m", "spt": 45}]}], "shallow B"),
        ([{"reaches_rock": True, "layers": [{"thickness": "25 m", "spt": 11}]}], "shallow D"),
        ([log((34, 1400))], "deep A"),
        ([log((34, 400))], "deep B"),
        ([log((44, 400))], "deep C"),  # exactly on 0.44 s
        ([log((40, 200))], "deep D"),
        ([log((40, 140))], "deep E"),
        ([log((40, 140), rock=False)], "deep E"),  # more soil could only lengthen the period
        ([log((40, 400), plasticity_index=56)], "deep E"),
        ([log((40, 400), plasticity_index=55)], "deep B"),
        ([log((4, 150)), log((30, 200))], "shallow C"),
        ([log((20, 200)), log((50, 200))], "deep C"),  # the mean of 0.4 s and 1.0 s
    ],
)
def test_boreholes_select_the_ground_type(logs, expected):
    data = clinic(*logs)
    results = groundrules.check(data)
    assert f"{results['deposit']} {results['ground_type']}" == expected
    assert ("logs_differ_in_ground_type" in raised(data)) == (len(logs) > 1)


def test_plastic_clay_is_not_ruled_out_in_silence():
    unlogged, logged = (groundrules.check(clinic(log((40, 250), **more))) for more in ({}, {"plasticity_index": 0}))
    assert ["highly plastic" in said(each, "not_checked") for each in (unlogged, logged)] == [True, False]
    assert raised(clinic(log((12, 150), plasticity_index=45))) == {"shallow_ground_may_need_special_study": "doubt"}


def test_the_limits_are_the_workbooks(tmp_path):
    workbook = write_workbook(tmp_path / "annex.xlsx", {"Ground types!B5": 45})
    assert groundrules.check(clinic(log((40, 250)), workbook=workbook))["deposit"] == "shallow"


def test_a_site_period_selects_the_type_of_a_deep_deposit():
    assert groundrules.check(clinic(site={"period": "0.8 s"}, deposit="deep"))["ground_type"] == "D"


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (clinic(), "deposit"),
        (clinic(ground_type="C"), "deposit"),
        (clinic(deposit="shallow"), "ground_type"),
        (clinic(log((20, 200), rock=False)), "stops in soil"),
        (clinic(log((40, 250), rock=False)), "lower bound"),
        (clinic(log((40, 250)), workbook=None), "groundrules annex"),
        (clinic(log((40, 250)), town=None), "town"),
        (clinic(log((40, 250)), town=None, reference_acceleration="0.1 g"), "region"),
    ],
)
def test_what_cannot_be_known_is_never_guessed(data, words):
    results = groundrules.check(data)
    assert results.verdict == "incomplete"
    assert words in " ".join(str(results).split())


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (clinic(log((40, 250)), ground_type="B"), "ground_type_below_site"),
        (clinic(log((40, 250)), ground_type="D", deposit="shallow"), "ground_type_below_site"),
        (clinic(log((10, 150)), ground_type="C"), "ground_type_below_site"),
        (clinic(site={"period": "0.8 s"}, deposit="deep", ground_type="C"), "ground_type_below_site"),
        (clinic(log((40, 250), rock=False), ground_type="B"), "ground_type_firmer_than_short_logs"),
        (clinic(log((40, 250), rock=False), ground_type="E", deposit="shallow"), "ground_type_firmer_than_short_logs"),
        (clinic(log((20, 200), rock=False), ground_type="A", deposit="shallow"), "ground_type_firmer_than_short_logs"),
        (clinic(log((40, 250)), reference_acceleration="0.05 g"), "acceleration_below_town"),
    ],
)
def test_a_value_on_the_unsafe_side_is_a_departure_until_it_is_accepted(data, name):
    assert (groundrules.check(data).verdict, raised(data)[name]) == ("incomplete", "departure")
    assert groundrules.check(data | {"accept": {name: "The geotechnical report says so."}}).verdict == "pass"


def test_an_importance_factor_below_the_workbooks_is_a_departure():
    data = clinic(log((40, 250)), importance_factor=1.2)
    assert (groundrules.check(data).verdict, list(raised(data).values())) == ("incomplete", ["departure"])


@pytest.mark.parametrize(
    "keys",
    [
        {"ground_type": "C"},
        {"ground_type": "D"},
        {"reference_acceleration": "0.06 g"},
        {"region": "Peninsular Malaysia"},
    ],
)
def test_a_value_on_the_safe_side_is_a_plain_pass(keys):
    assert raised(clinic(log((40, 250)), **keys)) == {}


@pytest.mark.parametrize(
    "data",
    [
        clinic(log((40, 250), rock=False), ground_type="C"),
        clinic(log((20, 200), rock=False), ground_type="C", deposit="shallow"),
        clinic(site={"period": "0.5 s"}, ground_type="B", deposit="shallow"),
    ],
)
def test_a_ground_type_that_the_site_cannot_confirm_is_a_doubt(data):
    assert raised(data) == {"ground_type_not_checked_by_site": "doubt"}


def test_no_spectrum_that_is_lower_anywhere_passes_plainly(tmp_path):
    """Deep C is the site's row, and the case gives deep D. The two spectra are sampled to decide."""
    uniform, outcomes = random.Random(20).uniform, set()
    periods = Value.of(np.linspace(0, 4, 4001), ("T",))
    for trial in range(12):
        row = (uniform(1.4, 2.4), uniform(0.05, 0.25), uniform(0.55, 1), uniform(1.3, 3))
        cells = {f"Spectrum!{column}13": round(value, 2) for column, value in zip("DEFG", row, strict=True)}
        workbook = write_workbook(tmp_path / f"{trial}.xlsx", cells)
        given, own = (assess(groundrules.load(clinic(log((40, 250)), workbook=workbook, ground_type=g))) for g in "DC")
        used, site = (each.traces[0].resolver.step("elastic_acceleration", periods).value.data for each in (given, own))
        is_lower = bool((used < site * (1 - 1e-9)).any())
        assert ("ground_type_below_site" in [each.id for each in given.judgement.qualifications]) == is_lower, row
        outcomes.add(is_lower)
    assert outcomes == {True, False}


def test_a_longer_plateau_cannot_lower_the_base_shear_unseen(tmp_path):
    # At 0.9 s the site's TC of 0.44 s gives λ = 1. One of 0.46 s gives a spectrum 4.5 % higher, but λ = 0.85.
    cells = {"Spectrum!F12": 0.44, "Spectrum!D13": 1.48, "Spectrum!F13": 0.46}
    data = clinic(log((40, 250)), workbook=write_workbook(tmp_path / "annex.xlsx", cells), ground_type="D")
    data = edited(data, assess=["static"], building__directions={"X": {"period": "0.9 s"}, "Y": {"period": "0.4 s"}})
    assert raised(data) == {"ground_type_lowers_base_shear": "departure"}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"town": "Nortown"}, 'Did you mean "Northtown"'),
        ({"town": "Nortown", "region": "Sabah", "reference_acceleration": "0.1 g"}, 'Did you mean "Northtown"'),
        ({"region": "Sabah"}, "another region"),
        ({"deposit": "shallow"}, "the other kind of deposit"),
    ],
)
def test_contradictions_are_refused(keys, words):
    assert words in errors_of(clinic(log((40, 250)), **keys))


def test_the_region_chooses_the_row(tmp_path):
    workbook = write_workbook(tmp_path / "annex.xlsx", {"Spectrum!D22": 1.99})
    towns = [si(groundrules.check(clinic(log((40, 250)), workbook=workbook, town=t)), "soil_factor") for t in TOWNS]
    assert towns == [1.48, 1.99, 1.48]


TOWNS = ("northtown", "EASTTOWN", "Southtown")


def test_the_other_choices_reach_the_mass_the_floor_and_the_seismicity():
    storey = {"height": "3.6 m", "area": "100 m^2", "dead_load": "5 kPa", "imposed_load": "2 kPa", "use": "office"}
    data = edited(clinic(log((4, 150)), town="Southtown"), assess=["static"], building__storeys=[storey] * 3)
    results = groundrules.check(edited(data, building__directions={"X": {"period": "3.5 s"}}))
    weights = [500e3 + phi * 0.3 * 200e3 for phi in (0.88, 0.88, 0.99)]
    assert si(results, "base_shear") == pytest.approx(0.22 * 1.22 * 0.033 * sum(weights))
    assert results["seismicity"] == "low"  # 0.0403 g is above the workbook's 0.033 g


def test_a_sweep_equals_single_runs():
    data = clinic(deposit="deep", ground_type="B")
    vary = {"town": ["Northtown", "Easttown"], "ground_type": ["A", "E"]}
    table = groundrules.sweep(edited(data, building__directions__Y=None), vary=vary, get="base_shear")
    single = [
        si(groundrules.check(clinic(deposit="deep", town=town, ground_type=kind)), "base_shear", direction="X")
        for town, kind in zip(table["town"], table["ground_type"], strict=True)
    ]
    assert table["value"] / table["value"][0] == pytest.approx(np.array(single) / single[0])
    assert len(set(single)) == 4


def test_page_one_says_where_the_values_come_from():
    assert "the firm's own workbook" in said(groundrules.check(clinic(log((40, 250)))), "notices")
