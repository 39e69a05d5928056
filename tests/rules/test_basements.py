"""Storeys below ground, and the seismic base."""

import json

import pytest

import groundrules
from support import case_data, edited, errors_of, si

OFFICE = case_data("melbourne-office")
BELOW = [{"name": "B1", "height": "3 m", "weight": "7000 kN"}, {"name": "G", "height": "4 m", "mass": "800 t"}]
RIGID = {"ground_floor": "G", "seismic_base": "G", "rigid": True}


def with_basement(data=OFFICE, **basement):
    return edited(data, building__storeys=[*BELOW, *data["building"]["storeys"]], building__basement=RIGID | basement)


def values(results):
    found = results.to_dict()["results"]
    return {(each["id"], json.dumps(each["at"], sort_keys=True)): each["value"] for each in found}


def raised(results):
    return {each["id"]: each["kind"] for each in results.to_dict()["qualifications"]}


@pytest.mark.parametrize(
    "name", ["melbourne-office", "hospital-modal", "school-with-setback", "cores-mid-rise", "three-storey-frame"]
)
def test_above_a_rigid_basement_the_building_is_the_same_as_one_with_none(name):
    plain, based = groundrules.check(case_data(name)), groundrules.check(with_basement(case_data(name)))
    assert values(plain).items() <= values(based).items()
    assert (based.verdict, raised(based)) == (plain.verdict, raised(plain))


def test_the_foundation_carries_the_basement_too():
    # Class De at 0 s: 0.08 × 1.1 g. Five equal floors with k = 1.0174 put the resultant at 12.863 m.
    results = groundrules.check(with_basement())
    shear, forces = 0.08 * 3.68 * 0.385 * 27040, [0.088 * 7000, 0.088 * 7845.32]
    heights = [3.5 * n for n in range(1, 6)]
    arm = sum(z**2.0174 for z in heights) / sum(z**1.0174 for z in heights)
    assert si(results, "basement_weight") == pytest.approx(14845.32e3)
    assert si(results, "foundation_shear", direction="X") == pytest.approx((shear + sum(forces)) * 1e3)
    moment = shear * (arm + 7) + forces[0] * 3 + forces[1] * 7
    assert si(results, "foundation_moment", direction="X") == pytest.approx(moment * 1e3, rel=1e-4)


def test_a_base_at_the_foundation_counts_every_storey():
    data = edited(with_basement(seismic_base="foundation"), assess=["static"], building__directions=None)
    results = groundrules.check(data)
    assert si(results, "building_height") == 24.5
    assert si(results, "seismic_weight") == pytest.approx((27040 + 14845.32) * 1e3)


def test_a_base_may_lie_below_the_ground_floor():
    data = edited(with_basement(seismic_base="B1"), assess=["static"], building__directions=None)
    assert si(groundrules.check(data), "building_height") == 21.5


def test_a_basement_floor_may_be_given_by_its_loads():
    floor = {
        "name": "B1",
        "height": "3 m",
        "area": "600 m^2",
        "dead_load": "9 kPa",
        "imposed_load": "2.5 kPa",
        "use": "parking",
    }
    results = groundrules.check(edited(with_basement(), building__storeys__0=floor))
    assert si(results, "basement_weight") == pytest.approx((6900 + 7845.32) * 1e3)


@pytest.mark.parametrize(("at_base", "is_raised"), [("1.5 mm", False), ("1.6 mm", True)])
def test_a_basement_that_sways_in_the_model_gives_no_pass(at_base, is_raised):
    upper = ["2 mm", *OFFICE["building"]["directions"]["X"]["deflections"][1:]]
    results = groundrules.check(
        edited(with_basement(), building__directions__X__deflections=["0.5 mm", at_base, *upper])
    )
    assert ("basement_sways" in raised(results)) == is_raised
    assert results.verdict == ("incomplete" if is_raised else "pass")
    assert si(results, "deflection", direction="X", storey="L1") == 0.002


@pytest.mark.parametrize("below", ["", "B1,0.1\nG,0.3\n"])
def test_a_file_of_deflections_may_start_at_either_base(below, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = "".join(f"L{n},{3 * n}\n" for n in range(1, 6))
    (tmp_path / "x.csv").write_text(f"Storey,Deflection (mm)\n{below}{rows}", encoding="utf-8")
    results = groundrules.check(edited(with_basement(), building__directions__X__deflections="x.csv"))
    assert si(results, "deflection", direction="X") == pytest.approx([0.003, 0.006, 0.009, 0.012, 0.015])


@pytest.mark.parametrize(
    ("basement", "message"),
    [
        (RIGID | {"seismic_base": "L1"}, "the seismic base is above this floor"),
        (RIGID | {"seismic_base": "L5", "ground_floor": "L5"}, "none would be left above it"),
        (RIGID | {"seismic_base": "Ground"}, 'the case has no storey named "Ground"'),
        (RIGID | {"seismic_base": "g"}, 'Write "G".'),
        (RIGID | {"ground_floor": "GF"}, "has no floor of this name"),
        (RIGID | {"rigid": False}, "only a rigid basement"),
        ({"ground_floor": "G", "seismic_base": "G"}, "only a rigid basement"),
        ({"seismic_base": "G", "rigid": True}, "give the ground_floor too"),
        ({"ground_floor": "G"}, "state the seismic_base too"),
        ({"rigid": True}, "state the ground_floor and the seismic_base"),
    ],
)
def test_a_base_that_could_hide_a_storey_is_refused(basement, message):
    data = edited(with_basement(), building__basement=basement, building__directions=None, assess=["static"])
    assert message in errors_of(data)


@pytest.mark.parametrize("floor", ["L1", "L2"])
def test_an_upper_floor_that_is_called_the_ground_is_queried(floor):
    data = edited(with_basement(ground_floor=floor, seismic_base=floor), building__directions=None, assess=["static"])
    assert raised(groundrules.check(data))["base_above_ground"] == "doubt"


def test_a_list_of_the_wrong_length_is_told_both_lengths():
    data = edited(with_basement(), building__directions__X__deflections=["1 mm"] * 6)
    assert "has 6 values, but 7 are expected" in errors_of(data)
    assert 'Or give 5, for those above "G".' in errors_of(data)


def test_a_sweep_cannot_move_the_base_but_can_change_what_is_above_it():
    with pytest.raises(groundrules.InputError, match="cannot be varied"):
        groundrules.sweep(with_basement(), {"seismic_base": ["G", "B1"]}, "base_shear")
    columns = groundrules.sweep(with_basement(), {"storey_height": ["3 m", "4 m"]}, "building_height")
    assert list(columns["value"]) == [15, 20]
