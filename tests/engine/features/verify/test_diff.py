import json

import pytest
import yaml

from support import FRAME, case_data, edited


@pytest.fixture
def diff(run, tmp_path):
    def against(**changes):
        (tmp_path / "b.yaml").write_text(yaml.safe_dump(edited(case_data(), **changes)))
        status, said = run("diff", FRAME, tmp_path / "b.yaml", "--json")
        return status, json.loads(said)

    return against


def test_the_same_value_in_another_unit_is_no_change(diff):
    status, found = diff(building__storeys__0__mass="20000 kg")
    assert (status, found["inputs"], found["results"]) == (0, [], [])


def test_each_result_that_moves_is_traced_to_the_inputs_behind_it(diff):
    code = {"site_class": "Ce", "hazard_factor": 0.45, "return_period": "2500 yr"}
    status, found = diff(building__storeys__2__mass="40 t", codes={"as1170.4-lam2007": code})
    assert (status, found["verdict"]) == (1, {"from": "pass", "to": "fail"})
    assert {"path": "building.storeys[2].mass", "from": 20e3, "to": 40e3} in found["inputs"]
    moved = {each["id"]: each for each in found["results"]}
    # (20 × 10 + 20 × 20 + 40 × 30)² / (20 × 10² + 20 × 20² + 40 × 30²) t
    assert moved["effective_mass"]["to"] == pytest.approx(1e3 * 1800**2 / 46000)
    assert moved["effective_mass"]["rests_on"] == ["storey_mass"]
    assert moved["peak_velocity_demand"]["rests_on"] == ["hazard_factor"]
    assert "building_height" not in moved
    flips = {each["id"]: (each["from"], each["to"]) for each in found["flipped"]}
    assert flips["energy_method"] == ("pass", "not-shown")


def test_an_override_is_a_change_of_input(diff):
    _, found = diff(overrides=[{"id": "effective_mass", "value": "60 t", "reason": "Weighed"}])
    assert {"path": "override of effective_mass", "from": None, "to": 60e3} in found["inputs"]
    assert next(each for each in found["results"] if each["id"] == "effective_period")["rests_on"] == ["effective_mass"]


def test_a_report_stands_for_its_case_as_it_was_when_issued(run, report, case_file, amend_rules):
    assert run("diff", report, case_file)[0] == 0
    amend_rules("codes/as1170.4-lam2007/spectrum.yaml", "1.8 * (750", "18 * (750")
    status, said = run("diff", report, case_file)
    assert status == 1
    assert "Rules that changed - peak_velocity_demand" in said
    assert "Energy method, direction X pass (0.26) not-shown (25.75)" in said


def test_an_altered_report_is_not_compared(run, forgery):
    status, said = run("diff", forgery.replace("results.json", '"not-shown"', '"pass"').saved(), FRAME)
    assert (status, "was altered" in said) == (2, True)
