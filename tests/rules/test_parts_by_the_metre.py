"""Parts by the metre, and the moment at the foot of a part."""

import pytest

import groundrules
from support import case_data, edited, errors_of, si

PARAPET = {"name": "parapet", "weight_per_metre": "4 kN/m", "height": "1.2 m", "elevation": "17.5 m"}
PARAPET |= {"critical": False, "brittle": True, "spring_mounted": False}
PLANT = edited(PARAPET, name="plant", weight_per_metre=None, height=None, weight="20 kN", capacity="10 kN")
OFFICE = edited(case_data("melbourne-office"), assess=["parts"], building__directions=None, building__parts=[PARAPET])
FORCE = 0.08 * 1.1 * 3 * 4000  # kp Z Ch(0) ax w, on class De and at the roof


def with_parapet(**keys):
    return edited(OFFICE, building__parts=[PARAPET | keys, PLANT])


def test_a_parapet_has_its_force_per_metre_and_its_moment():
    results = groundrules.check(OFFICE)
    assert si(results, "part_force_per_metre") == pytest.approx(FORCE)
    assert si(results, "part_foot_moment") == pytest.approx(FORCE * 0.6)


def test_the_eurocode_gives_a_parapet_its_moment_too():
    code = {"reference_acceleration": "0.1 g", "spectrum_type": 1, "ground_type": "B", "importance_class": "II"}
    results = groundrules.check(edited(OFFICE, codes={"en1998-1": code}))
    assert si(results, "part_foot_moment") == pytest.approx(0.1 * 1.2 * 5.5 * 4000 * 0.6)


@pytest.mark.parametrize(
    ("shear", "moment", "verdict"),
    [("1.1 kN/m", "0.64 kNm/m", "pass"), ("1.05 kN/m", "0.64 kN*m/m", "fail"), ("1.1 kN/m", "0.63 kN.m/m", "fail")],
)
def test_both_capacities_are_checked_beside_a_whole_part(shear, moment, verdict):
    found = groundrules.check(with_parapet(capacity_per_metre=shear, moment_capacity_per_metre=moment)).to_dict()
    assert (found["verdict"], found["qualifications"]) == (verdict, [])


@pytest.mark.parametrize("given", [{"capacity_per_metre": "5 kN/m"}, {"moment_capacity_per_metre": "5 kNm/m"}])
def test_a_parapet_with_one_capacity_is_a_partial_pass(given):
    found = groundrules.check(with_parapet(**given)).to_dict()
    assert {each["kind"] for each in found["qualifications"]} == {"partial"}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"weight": "4 kN"}, "not both"),
        ({"weight": "4 kN/m", "weight_per_metre": None}, 'Write "weight_per_metre: 4 kN/m"'),
        ({"capacity": "50 kN"}, "as capacity_per_metre"),
        ({"moment_capacity": "50 kNm"}, "as moment_capacity_per_metre"),
        ({"moment_capacity_per_metre": "5 kNm/m", "height": None}, "needs the height"),
        ({"centre_of_mass_height": "1.3 m"}, "above the top of the part"),
        ({"weight": "4 kN", "weight_per_metre": None, "capacity_per_metre": "5 kN/m"}, "goes with a weight_per_metre"),
    ],
)
def test_a_whole_part_and_a_metre_of_it_are_never_mixed(keys, message):
    assert message in errors_of(with_parapet(**keys))
