"""Whatever a sweep gives for a combination, `check` gives for the case edited to match."""

import itertools
import random

import numpy as np
import pytest

import groundrules
from groundrules.features.sweep import running
from support import edited

CODE = "as1170.4-2018"
BASE = {
    "format": 1,
    "assess": ["static", "drift", "three-methods"],
    "building": {
        "system": "walls",
        "regular_in_plan": True,
        "regular_in_elevation": True,
        "exceptionally_flexible": False,
        "plan": {"X": "20 m", "Y": "12 m"},
        "storeys": [{"name": f"L{n}", "height": "3.5 m", "mass": f"{420 - 40 * n} t"} for n in (1, 2, 3)],
        "directions": {
            "X": {
                "applied_base_shear": "1500 kN",
                "deflections": ["6 mm", "14 mm", "21 mm"],
                "capacity_curve": {
                    "displacement_at": "effective",
                    "points": [["0 mm", "0 kN"], ["20 mm", "1500 kN"], ["45 mm", "1600 kN"]],
                },
            },
            "Y": {"applied_base_shear": "900 kN", "deflections": ["9 mm", "17 mm", "22 mm"]},
        },
    },
    "codes": {
        CODE: {
            "hazard_factor": 0.09,
            "site_class": "Ce",
            "importance_level": 2,
            "return_period": "500 yr",
            "ductility": 2,
            "performance_factor": 0.77,
        }
    },
}
# Each input: the keys that it sets in the case, and values that are sound, out of range, impossible or blank.
INPUTS = {
    "hazard_factor": ([f"codes__{CODE}__hazard_factor"], ["0.03", "0.08", "0.12", "0.3", "-0.1", None]),
    "site_class": ([f"codes__{CODE}__site_class"], ["Ae", "b", "De", "Ee", "Fe", None]),
    "return_period": ([f"codes__{CODE}__return_period"], ["500 yr", "1000 yr", "2500 yr", "475 yr", None]),
    "importance_level": ([f"codes__{CODE}__importance_level"], ["1", "2", "3", "4", "2.5"]),
    "structural_system": (["building__system"], ["walls", "steel-moment-frame", "masonry", None]),
    "regular_in_plan": (["building__regular_in_plan"], ["true", "false", None]),
    "given_period@X": (["building__directions__X__period"], ["0.1 s", "0.5 s", "2.5 s", "7 s", "0 s", None]),
    "storey_height": ([f"building__storeys__{n}__height" for n in range(3)], ["3 m", "4 m", "9 m", "20 m", "3 kg"]),
    "storey_mass@L2": (["building__storeys__1__mass"], ["50 t", "900 t", "0 t", None]),
    "deflection@X@L3": (["building__directions__X__deflections__2"], ["3 mm", "10 mm", "80 mm"]),
}
WANTED = ["verdict", "base_shear", "storey_force", "design_category", "drift_limit", "energy_method", "period"]


def single_run(names, values):
    data = BASE
    for name, value in zip(names, values, strict=True):
        keys = INPUTS[name][0]
        data = edited(edited(data, **dict.fromkeys(keys, "set")), **dict.fromkeys(keys, value))
    try:
        return groundrules.check(data)
    except groundrules.InputError:
        return None


def assert_same(table, rows, results):
    if results is None:
        assert set(table["status"][rows]) == {"invalid"}
        assert all(value is None for value in table["value"][rows])
        assert all(table["reason"][rows])
        return
    for row in rows:
        rule_id, value = table["id"][row], table["value"][row]
        at = {axis: table[axis][row] for axis in ("direction", "storey") if table[axis][row]}
        assert table["status"][row] != "invalid", table["reason"][row]
        try:
            single = results.verdict if rule_id == "verdict" else results.get(rule_id, **at)
        except groundrules.InputError as error:
            assert value is None
            assert table["reason"][row].split(".")[0] in str(error)
        else:
            expected = pytest.approx(value, rel=1e-12) if isinstance(value, float) else value
            assert all(each == expected for each in np.ravel(getattr(single, "magnitude", single)).tolist())


def rows_by_name(table):
    return {name: np.flatnonzero(table["name"] == name) for name in dict.fromkeys(table["name"])}


@pytest.mark.parametrize("seed", range(4))
def test_each_row_of_a_table_equals_its_single_run(seed):
    chance = random.Random(seed)
    names = chance.sample(sorted(INPUTS), 4)
    rows = [[chance.choice(INPUTS[name][1] + INPUTS[name][1][:3] * 2) for name in names] for _ in range(10)]
    columns = {"name": range(len(rows)), **dict(zip(names, zip(*rows, strict=True), strict=True))}
    table = groundrules.sweep(BASE, table=columns, get=WANTED)
    found = rows_by_name(table)
    assert len(found) == len(rows)
    for number, values in enumerate(rows):
        assert_same(table, found[str(number)], single_run(names, values))


@pytest.mark.parametrize("seed", range(3))
def test_each_combination_of_a_grid_equals_its_single_run(seed):
    chance = random.Random(100 + seed)
    names = chance.sample(sorted(INPUTS), 2)
    vary = {name: INPUTS[name][1][:1] + chance.sample(INPUTS[name][1][1:], 2) for name in names}
    table = groundrules.sweep(BASE, vary, WANTED)
    starts = np.flatnonzero(table["id"] == "verdict")
    combinations = np.split(np.arange(len(table["id"])), starts[1:])
    for rows, values in zip(combinations, itertools.product(*vary.values()), strict=True):
        assert_same(table, rows, single_run(names, values))


def test_a_number_of_storeys_equals_a_case_with_so_many():
    base = edited(BASE, assess=["static"], building__directions=None)
    wanted = ["base_shear", "storey_force", "verdict"]
    table = groundrules.sweep(base, {"storey_mass": ["300 t"]}, wanted, table={"name": "abc", "storeys": [1, 9, 4]})
    for rows, count in zip(rows_by_name(table).values(), (1, 9, 4), strict=True):
        storeys = [{"height": "3.5 m", "mass": "300 t"}] * count
        assert (table["id"][rows] == "storey_force").sum() == 2 * count
        assert_same(table, rows, groundrules.check(edited(base, building__storeys=storeys)))


@pytest.mark.parametrize("elements", [1, 1000])
def test_blocks_of_any_size_give_the_same_rows(elements, monkeypatch):
    vary = {"site_class": ["Be", "Fe", "De"], "given_period": "0.2..6 s:5"}
    whole = groundrules.sweep(BASE, vary, ["base_shear", "storey_force"])
    monkeypatch.setattr(running, "BLOCK_ELEMENTS", elements)
    parts = groundrules.sweep(BASE, vary, ["base_shear", "storey_force"])
    assert list(parts) == list(whole)
    np.testing.assert_allclose(parts.pop("value"), whole.pop("value"), rtol=1e-14)
    for name in whole:
        np.testing.assert_array_equal(parts[name], whole[name])
