import groundrules
from support import own_pack


def test_an_entry_with_no_capacity_governs_a_check_that_fails(tmp_path):
    rules = """
    strength: {title: Strength, unit: kN, input: "building.storeys[storey].strength"}
    result: {title: Trial, check: 10 kN <= strength, SRC}
    """
    storeys = "building: {storeys: [{name: weak, strength: 5 kN}, {name: void, strength: 0 kN}]}"
    assert "Trial (storey void)" in str(groundrules.check(own_pack(tmp_path, rules, storeys)))
