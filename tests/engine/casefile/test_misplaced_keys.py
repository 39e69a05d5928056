import pytest

import groundrules
from groundrules.errors import InputError
from support import case_data, edited


@pytest.mark.parametrize(
    ("change", "home"),
    [
        ({"site__thick_plastic_clay": "false"}, "codes.my-na-2015-draft"),
        ({"building__applied_base_shear": "100 kN"}, "building.directions[direction]"),
    ],
)
def test_a_key_in_the_wrong_place_is_told_once_where_it_goes(change, home):
    with pytest.raises(InputError) as refusal:
        groundrules.load(edited(case_data("hospital-two-codes"), **change))
    assert [problem.hint for problem in refusal.value.problems] == [f"It goes under {home}."]
