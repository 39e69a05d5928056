"""What must hold between codes and methods, whichever of them a case puts together."""

import copy
import random
import re
from functools import cache

import pytest

import groundrules
from annex_support import shared_workbook
from groundrules.core.catalogue import shipped_catalogue
from groundrules.features.init.starter import merge, starter
from groundrules.files import Folder
from support import CASES, case_data, edited, said, si

CODES = [pack.name for pack in shipped_catalogue().of_kind("code")]
STATIC = ("static", "quasi-static", "drift", "parts")
QUANTITY = re.compile(r"([\d.]+) (\S+)")
SOFT_LOG = {"boreholes": [{"name": "BH1", "reaches_rock": True, "layers": [{"thickness": "30 m", "spt": 3}]}]}
FIRM_LOG = {"boreholes": [{"name": "BH1", "reaches_rock": True, "layers": [{"thickness": "9 m", "spt": 30}]}]}


@cache
def _starter(code, methods):
    data = starter([code], list(methods), Folder(CASES)).data
    if "workbook" in data["codes"][code]:
        data["codes"][code]["workbook"] = shared_workbook()
    return data


def case(code, *methods, **more):
    data = copy.deepcopy(_starter(code, methods))
    merge(data, more)
    return data


def mapped(data, change, key=None):
    """A copy with `change(key, number, unit)` in place of each quantity."""
    if isinstance(data, dict):
        return {name: mapped(value, change, name) for name, value in data.items()}
    if isinstance(data, list):
        return [mapped(value, change, key) for value in data]
    found = QUANTITY.fullmatch(str(data))
    return change(key, float(found[1]), found[2]) if found else data


def scaled(data, keys, factor):
    return mapped(data, lambda key, number, unit: f"{number * (factor if key in keys else 1)} {unit}")


def keys_of(data, above=()):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        if isinstance(key, str) and above:
            yield "__".join((*above, key))
        yield from keys_of(value, (*above, str(key)))


def values(data, code=None):
    rows = groundrules.check(data).to_dict()["results"]
    return {(row["id"], str(sorted(row["at"].items()))): row["value"] for row in rows if code in (None, row["code"])}


def verdicts(data):
    return {row["method"]: row["verdict"] for row in groundrules.check(data).to_dict()["assessments"]}


@pytest.mark.parametrize("code", CODES)
def test_each_method_gives_a_result_or_says_what_its_code_lacks(code):
    data = case(code, *STATIC, "three-methods")
    lacks, advice = {
        "as1170.4-lam2007": (set(STATIC), "name as1170.4-2018"),
        "as1170.4-2024": ({"parts"}, "parts are not offered under AS 1170.4:2024"),
        "site-specific": ({"parts"}, "no rule for parts"),
    }.get(code, (set(), ""))
    assert {method for method, verdict in verdicts(data).items() if verdict != "pass"} == lacks
    assert advice in said(groundrules.check(data), "not_checked")


def test_a_site_specific_spectrum_gives_static_actions_and_drift():
    stiff = {"period": "0.7 s", "deflections": ["1.4 mm", "2.6 mm", "3.3 mm"]}
    data = case("site-specific", "static", "drift", building={"directions": {"X": stiff}})
    results = groundrules.check(edited(data, **{"codes__site-specific__reduction_factor": 2}))
    # Halfway from 0.25 g to 0.1 g, halved, on 1100 t.
    assert si(results, "base_shear", direction="X") == pytest.approx(0.175 / 2 * 9.80665 * 1100e3)
    # The deflections are those of a building on the plateau, so its drift is taken there, and is not reduced.
    assert si(results, "storey_drift", direction="X", storey="L1") == pytest.approx(1.4e-3 * 0.25 * 9.80665 * 1.1)
    assert "the forces are lower for it" in said(results)
    assert verdicts(edited(data, building__directions__X__period=None))["static"] == "incomplete"
    assert verdicts(edited(data, building__regular_in_elevation=False))["static"] == "fail"


def test_a_demand_that_is_withheld_is_not_blamed_on_the_building():
    def unwrapped(data):
        return " ".join(repr(groundrules.check(data)).split())

    on_soil = unwrapped(case("minimum-lam2016", "three-methods", codes={"minimum-lam2016": {"on_rock": False}}))
    assert "spectra are for rock" in on_soil
    assert "The three methods do not apply" not in on_soil
    irregular = edited(case_data(), building__regular_in_plan=False)
    assert "The three methods do not apply" in unwrapped(irregular)


@pytest.mark.parametrize(
    ("code", "key"),
    [
        ("minimum-lam2016", {"drift_limit": "1 %"}),
        ("site-specific", {"on_rock": True}),
        ("as1170.4-2018", {"concrete_standard": "AS 3600-2018"}),
    ],
)
def test_a_code_keeps_the_key_of_a_method_that_is_switched_off(code, key):
    assert values(case(code, "three-methods", codes={code: key})).items() >= values(case(code, "three-methods")).items()


@pytest.mark.parametrize(
    ("code", "site", "is_softer"),
    [
        ("as1170.4-2018", SOFT_LOG, True),
        ("as1170.4-2018", FIRM_LOG, False),
        ("as1170.4-lam2007", {"period": "0.61 s"}, True),
        ("as1170.4-lam2007", {"period": "0.6 s"}, False),
    ],
)
def test_a_class_of_ground_is_held_against_the_site(code, site, is_softer):
    assert ("softer ground" in said(groundrules.check(case(code, "three-methods", site=site)))) == is_softer


@pytest.mark.parametrize("code", ["as1170.4-2018", "my-na-2017", "site-specific"])
def test_no_input_can_be_removed_to_make_a_failure_pass(code):
    flexible = scaled(case(code, "drift"), {"deflections"}, 80)
    assert groundrules.check(flexible).verdict == "fail"
    for path in random.Random(code).sample(sorted(keys_of(flexible)), 15):
        try:
            verdict = groundrules.check(edited(flexible, **{path: None})).verdict
        except groundrules.InputError:
            continue
        assert verdict != "pass", path


@pytest.mark.parametrize("code", ["as1170.4-2018", "en1998-1", "minimum-lam2016", "site-specific"])
@pytest.mark.parametrize(("method", "key", "sense"), [("drift", "deflections", 1), ("three-methods", "points", -1)])
def test_a_worse_building_never_passes_where_a_better_one_does_not(code, method, key, sense):
    chance = random.Random(code + key)
    factors = [1, *sorted(10 ** chance.uniform(0, 2) for _ in range(3)), 100]
    passes = [verdicts(scaled(case(code, method), {key}, factor**sense))[method] == "pass" for factor in factors]
    assert passes == sorted(passes, reverse=True)
    assert passes[0]
    assert not passes[-1]


def test_other_methods_and_codes_change_no_result():
    together = case("as1170.4-2018", "static", "drift", "parts", "three-methods")
    found = values(together | {"codes": case("en1998-1", "static")["codes"] | together["codes"]}, "as1170.4-2018")
    for method in together["assess"]:
        assert values(together | {"assess": [method]}).items() <= found.items()


@pytest.mark.parametrize("name", ["school-with-setback", "hospital-two-codes"])
def test_units_and_order_change_no_result(name):
    others = {"mm": (1 / 25.4, "in"), "m": (1 / 0.3048, "ft"), "t": (1000, "kg"), "kN": (1 / 4.4482216152605, "kip")}

    def converted(_, number, unit):
        factor, other = others.get(unit, (1, unit))
        return f"{number * factor} {other}"

    def reversed_(data, key=None):
        if isinstance(data, dict):
            return {name: reversed_(data[name], name) for name in reversed(data)}
        return data[::-1] if key in ("assess", "boreholes", "parts") else data

    data = case_data(name)
    for code in data["codes"]:
        assert values(reversed_(mapped(data, converted)), code) == pytest.approx(values(data, code))


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    ("name", "changes", "cause"),
    [
        ("hospital-modal", {"building__storeys__0__height": "1e-300 m"}, "numbers of this size"),
        ("single-pulse", {"building__directions__X__frame_stiffness": "1e-9 kN/m"}, "too long to follow"),
    ],
)
def test_numbers_of_absurd_size_get_a_reason(name, changes, cause):
    results = groundrules.check(edited(case_data(name), **changes))
    assert results.verdict != "pass"
    assert cause in said(results, "not_checked")


@pytest.mark.parametrize(
    ("name", "key", "factor", "doubt"),
    [
        ("hospital", "deflections", 1e-3, "far stiffer"),
        ("newcastle-school", "capacity", 1e3, "hundred times its weight"),
        ("minimum-loading-frame", "period", 10, "far longer than is usual"),
    ],
)
def test_a_slip_that_flatters_the_building_is_questioned(name, key, factor, doubt):
    assert doubt not in said(groundrules.check(case_data(name)))
    assert doubt in said(groundrules.check(scaled(case_data(name), {key}, factor)))
