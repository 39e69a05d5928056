"""A system and its factors for each direction."""

import copy
import json

import jsonschema
import pytest

import groundrules
from groundrules.cli import main
from groundrules.features.init.schema import case_schema
from support import CASES, case_data, edited, errors_of, si

CODE = "as1170.4-2007"
OFFICE = case_data("melbourne-office")
MIXED = edited(
    OFFICE,
    building__directions__Y__period=None,
    building__directions__Y__system="concrete-moment-frame",
    codes={CODE: {"location": "Melbourne", "site_class": "De", "importance_level": 2, "ductility": {"X": 2, "Y": 3}}},
)
SYSTEMS = {"X": "walls", "Y": "concrete-moment-frame"}
FACTORS = {
    "as1170.4": {"detailing": {"X": "limited", "Y": "moderate"}, "performance_factor": {"X": 0.8, "Y": 0.7}},
    "en1998": {"behaviour_factor": {"X": 1.5, "Y": 1.2}},
    "my-na": {"behaviour_factor": {"X": 1.5, "Y": 1.2}},
    "minimum": {"reduction_factor": {"X": 1.5, "Y": 1.2}},
}


def with_factors(name, direction=None):
    """An example with its own system and factors each way, or with those of one direction both ways."""
    data = case_data(name)
    building = data["building"]
    some = building.get("directions") or {"X": {}}
    building["directions"] = {each: copy.deepcopy(some.get(each) or next(iter(some.values()))) for each in SYSTEMS}
    if direction:
        building["system"] = SYSTEMS[direction]
    else:
        building.pop("system", None)
        for each, system in SYSTEMS.items():
            building["directions"][each]["system"] = system
    for code, entry in data["codes"].items():
        for key in ("ductility", "ductility_class", "ductile_system", "full_height_walls"):
            entry.pop(key, None)
        factors = next(each for start, each in FACTORS.items() if code.startswith(start))
        entry |= {key: pair[direction] if direction else pair for key, pair in factors.items()}
    return data


def records(data, direction):
    found = groundrules.check(data).to_dict()["results"]
    own = [each for each in found if each["at"].get("direction") == direction]
    return {(each["code"], each["id"], json.dumps(each["at"], sort_keys=True)): each["value"] for each in own}


@pytest.mark.parametrize(
    "name",
    [
        "melbourne-office",
        "hospital-two-codes",
        "hospital-modal",
        "hospital",
        "school-with-setback",
        "clinic-enacted-annex",
        "cores-mid-rise",
        "minimum-loading-frame",
    ],
)
def test_each_direction_gets_what_a_building_of_its_own_system_gets(name, monkeypatch):
    monkeypatch.chdir(CASES)
    for direction in SYSTEMS:
        mixed, alone = records(with_factors(name), direction), records(with_factors(name, direction), direction)
        # These join the two directions, and so rightly differ.
        shared = [key for key in alone if key in mixed and not key[1].endswith(("concurrent_force", "combined_torque"))]
        assert any(key[1].endswith("base_shear") for key in shared)
        assert {key: mixed[key] for key in shared} == pytest.approx({key: alone[key] for key in shared})


def test_base_shears_match_a_hand_calculation():
    # T = 1.25 kt 17.5^0.75 is 0.5348 s and 0.8021 s. Class De has Ch = 3.68 to 0.538 s, and then 1.98 / T.
    results = groundrules.check(MIXED)
    assert si(results, "period") == pytest.approx([0.5348, 0.8021], rel=1e-3)
    expected = [0.08 * 3.68 * 0.77 / 2 * 27040e3, 0.08 * 1.98 / 0.8021 * 0.67 / 3 * 27040e3]
    assert si(results, "base_shear") == pytest.approx(expected, rel=1e-3)


def test_one_value_keeps_its_results_free_of_the_direction():
    found = groundrules.check(OFFICE).to_dict()["results"]
    assert {json.dumps(each["at"]) for each in found if each["id"] in ("formula_period", "displacement_factor")} == {
        "{}"
    }
    assert "direction" not in groundrules.sweep(OFFICE, {"ductility": [1, 2]}, "displacement_factor")


def test_a_direction_left_without_a_factor_never_borrows_the_other():
    results = groundrules.check(edited(MIXED, **{f"codes__{CODE}__ductility": {"Y": 3}}))
    assert si(results, "ductility") == pytest.approx([1, 3])
    lacking = groundrules.check(edited(MIXED, building__system=None))
    assert lacking.verdict == "incomplete"
    assert "building.directions.X.system" in repr(lacking)


def test_a_factor_may_be_kept_for_a_direction_that_is_not_listed():
    assert si(groundrules.check(edited(MIXED, building__directions__X=None)), "ductility") == 3


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ([2, 3], "Write {X: ..., Y: ...}."),
        ({"X": 2, "Z": 3}, 'unknown key "Z"'),
        ({"X": 2, "Y": 9}, "ductility.Y:"),
        ({"X": 2, "x": 3}, "is given twice"),
    ],
)
def test_a_faulty_pair_is_refused_by_its_place(value, message):
    assert message in errors_of(edited(MIXED, **{f"codes__{CODE}__ductility": value}))


@pytest.mark.parametrize(
    ("case", "other"), [(MIXED, 3 / 0.67), (edited(MIXED, **{f"codes__{CODE}__ductility": 2}), 2 / 0.77)]
)
def test_a_sweep_varies_one_direction_and_leaves_the_other(case, other):
    columns = groundrules.sweep(case, {"ductility@X": [1, 4]}, "displacement_factor")
    assert list(columns["direction"]) == ["X", "Y", "X", "Y"]
    assert columns["value"] == pytest.approx([1 / 0.77, other, 4 / 0.67, other])


def test_an_override_may_name_the_direction_that_the_factors_bring():
    override = {"id": "formula_period", "at": {"direction": "Y"}, "value": "0.6 s", "reason": "Infill walls"}
    assert si(groundrules.check(edited(MIXED, overrides=[override])), "period") == pytest.approx(
        [0.5348, 0.6], rel=1e-3
    )


def test_the_schema_takes_both_forms():
    for data in (OFFICE, MIXED, with_factors("hospital-two-codes")):
        jsonschema.validate(data, case_schema())
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(edited(MIXED, **{f"codes__{CODE}__ductility": {"Z": 2}}), case_schema())


def test_the_design_spectrum_has_a_curve_for_each_direction(tmp_path, capsys):
    case = tmp_path / "case.yaml"
    case.write_text(json.dumps(MIXED), encoding="utf-8")
    assert main(["spectrum", str(case), "--kind", "design", "--step", "1 s"]) == 0
    heading, _, one_second = capsys.readouterr().out.splitlines()[:3]
    assert "direction X" in heading
    assert "direction Y" in heading
    assert [float(cell) for cell in one_second.split(",")] == pytest.approx([1, 0.1584 * 0.77 / 2, 0.1584 * 0.67 / 3])
    single = tmp_path / "y.txt"
    assert main(["spectrum", str(case), "--kind", "design", "-o", str(single)]) == 2
    assert "--direction" in capsys.readouterr().err
    assert (
        main(["spectrum", str(case), "--kind", "design", "--step", "1 s", "--direction", "Y", "-o", str(single)]) == 0
    )
    assert float(single.read_text().splitlines()[1].split()[1]) == pytest.approx(0.1584 * 0.67 / 3)


def test_codes_are_compared_and_reported_in_each_direction(tmp_path, capsys):
    case = tmp_path / "case.yaml"
    case.write_text(json.dumps(with_factors("hospital-two-codes")), encoding="utf-8")
    assert main(["compare", str(case), "-o", str(tmp_path / "both.html")]) == 0
    assert main(["compare", str(case)]) == 0
    assert "Reduction for ductility" in capsys.readouterr().out
    page = groundrules.report(case, tmp_path / "report.html").read_text(encoding="utf-8")
    assert f"X {SYSTEMS['X']}, Y {SYSTEMS['Y']}" in page
