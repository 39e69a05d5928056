"""A floor over a part of the plan."""

import pytest

import groundrules
from support import edited, errors_of, si

OUTLINE = {"X": ["0 m", "10 m"], "Y": ["0 m", "20 m"]}
EUROCODE = {
    "reference_acceleration": "0.1 g",
    "spectrum_type": 1,
    "ground_type": "B",
    "importance_class": "II",
    "behaviour_factor": 1.5,
}
HALL = {
    "format": 1,
    "assess": ["static"],
    "building": {
        "system": "concrete-moment-frame",
        "regular_in_plan": True,
        "regular_in_elevation": True,
        "plan": {"X": "40 m", "Y": "20 m"},
        "storeys": [
            {"name": "Mezzanine", "height": "3 m", "mass": "100 t", "mezzanine": OUTLINE},
            {"name": "L1", "height": "3 m", "mass": "700 t"},
            {"name": "Roof", "height": "4 m", "mass": "550 t"},
        ],
    },
    "codes": {"en1998-1": EUROCODE},
}


def test_a_mezzanine_adds_its_mass_and_its_torque_but_no_storey():
    # The plateau is 0.1 g × 1.2 × 2.5 / 1.5, with λ = 1 for two storeys. The mezzanine has 300 of Σ z m = 10000.
    results, shear = groundrules.check(HALL), 0.2 * 9.80665 * 1350e3
    assert si(results, "base_shear") == pytest.approx([shear, shear])
    assert si(results, "mezzanine_torque", storey="Mezzanine") == pytest.approx([0, 0.03 * shear * 15])
    assert si(results, "mezzanine_torque", storey="L1") == pytest.approx([0, 0])
    as_storey = groundrules.check(edited(HALL, building__storeys__0__mezzanine=None))
    assert si(as_storey, "base_shear", direction="X") == pytest.approx(0.85 * shear)


def test_a_light_mezzanine_raises_no_query_on_the_floor_above():
    found = groundrules.check(HALL).to_dict()
    assert found["qualifications"] == []
    assert "150 %" not in " ".join(found["warnings"])


def test_a_mezzanine_does_not_raise_the_behaviour_factor_of_one_storey():
    code = edited(EUROCODE, behaviour_factor=None, ductility_class="DCM", ductile_system="multi-bay-frame")
    results = groundrules.check(edited(HALL, building__storeys__2=None, codes={"en1998-1": code}))
    assert si(results, "behaviour_factor") == pytest.approx(3.3)


def test_the_draft_annex_does_not_count_it_either():
    codes = {"my-na-2015-draft": {"region": "Peninsular", "importance_class": "III", "behaviour_factor": 1.5}}
    data = edited(HALL, codes=codes, site={"period": "0.3 s"})
    shears = [
        si(groundrules.check(each), "base_shear") for each in (data, edited(data, building__storeys__0__mezzanine=None))
    ]
    assert shears[1] == pytest.approx(0.8 * shears[0])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"building__storeys__0__mezzanine": {"X": ["0 m", "10 m"]}}, "needs both its edges"),
        ({"building__storeys__0__mezzanine__X": ["10 m", "5 m"]}, "beyond the near edge"),
        ({"building__storeys__0__mezzanine__Y": ["0 m", "21 m"]}, "outside building.plan"),
        ({"building__storeys__0__mezzanine": True}, "Its keys are: X, Y"),
        ({"building__storeys__2__mezzanine": OUTLINE}, "the highest floor is the roof"),
        ({"building__plan": None}, "give building.plan too"),
    ],
)
def test_a_faulty_outline_is_refused(changes, message):
    assert message in errors_of(edited(HALL, **changes))


@pytest.mark.parametrize(("mass", "is_valid"), [("100 t", True), ("500 t", False)])
def test_a_heavy_mezzanine_at_one_end_bars_a_planar_drift(mass, is_valid):
    # 15 m off the middle of 40 m, its share of Σ z m is 3 % or 13.4 %: an eccentricity of 1.1 % or 5.02 %.
    stick = {each: {"storey_stiffness": "900 MN/m", "boundary_distance": "3 m"} for each in "XY"}
    data = edited(HALL, assess=["drift"], building__directions=stick, building__storeys__0__mass=mass)
    raised = {each["id"] for each in groundrules.check(data).to_dict()["qualifications"]}
    assert ("planar_drift_in_twisting_building" not in raised) == is_valid
