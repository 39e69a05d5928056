import math

import numpy as np
import pytest

import groundrules
from annex_support import CODE, shared_workbook
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.values import Value
from groundrules.results.result import assess
from support import case_data, edited, errors_of, si

G = 9.80665
MINIMUM = {"return_period": "2475 yr", "on_rock": True}
ANNEX = {"soil_factor": 1.1, "TB": "0.1 s", "TC": "0.3 s", "TD": "2 s"}


def compared(code, entry, **site):
    return {"format": 1, "assess": ["minimum-hazard"], "codes": {code: entry}} | ({"site": site} if site else {})


def australian(hazard_factor, years=500, site_class="Be"):
    return {"site_class": site_class, "hazard_factor": hazard_factor, "return_period": f"{years} yr"}


def under_minimum(methods, **entry):
    return case_data() | {"assess": methods, "codes": {"minimum-lam2016": MINIMUM | entry}}


ON_ROCK = [
    ("as1170.4-lam2007", australian(0.08), {}),
    ("as1170.4-2007", australian(0.11, 1000), {}),
    ("as1170.4-2018", australian(0.05), {}),
    ("as1170.4-2024", australian(0.05), {}),
    (
        CODE,
        {"workbook": shared_workbook(), "town": "Easttown", "importance_class": "IV"},
        {"boreholes": [{"reaches_rock": True, "layers": [{"thickness": "2 m", "spt": 20}]}]},
    ),
    *(
        (
            "en1998-1",
            {"spectrum_type": n, "ground_type": "A", "reference_acceleration": "0.1 g", "importance_class": "III"},
            {},
        )
        for n in (1, 2)
    ),
    *(
        ("my-na-2015-draft", {"region": region, "importance_class": "II"}, {"period": "0.1 s"})
        for region in ("Peninsular", "Sarawak", "Sabah")
    ),
    (
        "my-na-2017",
        {"reference_acceleration": "0.08 g", "importance_class": "IV", "spectrum": ANNEX, "rock_spectrum": ANNEX},
        {},
    ),
    ("minimum-lam2016", MINIMUM, {}),
    ("site-specific", MINIMUM | {"source": "Invented", "spectrum": [["0 s", "0.3 g"], ["4 s", "0.1 g"]]}, {}),
]


@pytest.mark.parametrize(("code", "entry", "site"), ON_ROCK)
def test_the_rock_spectrum_is_the_code_s_own_on_a_rock_site(code, entry, site):
    (trace,) = assess(groundrules.load(compared(code, entry, **site))).traces
    periods = Value.of(np.linspace(trace.steps["rock_plateau_start"].value.item(), 4, 200), ("T",))
    rock, own = (trace.resolver.step(name, periods).value for name in ("rock_acceleration", "elastic_acceleration"))
    assert rock.good.all()
    assert rock.data == pytest.approx(own.data, rel=1e-9)
    assert trace.verdict_of(*trace.assessments) in ("pass", "fail")


def test_every_code_is_tried():
    assert {code for code, _, _ in ON_ROCK} == {pack.name for pack in shipped_catalogue().of_kind("code")}


@pytest.mark.parametrize(("entry", "verdict"), [
    (australian(0.0597), "pass"),  # 0.88 Z reaches 0.0525 at Z = 0.05966
    (australian(0.0596), "fail"),
    (australian(0.05, site_class="Ee"), "fail"),
    (australian(0.0474, 2500), "pass"),  # 0.88 × 1.8 Z reaches 0.075 at Z = 0.04735
    (australian(0.0473, 2500), "fail"),
    (australian(0.06, 1000), "fail"),
])  # fmt: skip
def test_both_sides_of_the_minimum(entry, verdict):
    assert groundrules.check(compared("as1170.4-2007", entry)).verdict == verdict


def test_the_periods_of_a_shortfall():
    # The plateau of 0.2 g passes 0.175 g, and 0.05 g s / T meets 0.175 g at 2 / 7 s.
    entry = {"spectrum_type": 2, "ground_type": "D", "reference_acceleration": "0.08 g", "importance_class": "II"}
    results = groundrules.check(compared("en1998-1", entry))
    assert si(results, "shortfall_start") == pytest.approx(2 / 7)
    assert results.get("periods_below_minimum") == "0.286 s to 1.2 s"


def test_a_second_corner_extends_the_comparison():
    # 0.1056 g s² / T² falls below 0.0525 g s / T at 2.011 s.
    case = compared("as1170.4-2018", australian(0.08))
    passed = groundrules.check(case)
    assert (passed.verdict, passed.get("periods_below_minimum")) == ("pass", "none")
    assert "only up to its second corner" in passed.to_dict()["warnings"][-1]
    assert groundrules.check(case | {"site": {"minimum_second_corner_period": "1.5 s"}}).verdict == "pass"
    failed = groundrules.check(case | {"site": {"minimum_second_corner_period": "2.5 s"}})
    assert failed.get("periods_below_minimum") == "2.01 s to 5 s"


@pytest.mark.parametrize(("importance", "verdict"), [("IV", "pass"), ("II", "fail")])
def test_the_draft_annex_misses_only_the_rounded_minimum(importance, verdict):
    entry = {"region": "Peninsular", "importance_class": importance}
    assert groundrules.check(compared("my-na-2015-draft", entry)).verdict == verdict


def test_a_narrow_dip_in_a_table_is_found():
    rows = [["0.1 s", "0.4 g"], ["1.001 s", "0.3 g"], ["1.002 s", "0.01 g"], ["1.003 s", "0.3 g"], ["2 s", "0.3 g"]]
    entry = MINIMUM | {"source": "Invented", "spectrum": rows}
    assert groundrules.check(compared("site-specific", entry)).verdict == "fail"
    assert groundrules.check(compared("site-specific", edited(entry, spectrum__2__1="0.1 g"))).verdict == "pass"


@pytest.mark.parametrize("case", [
    {"format": 1, "assess": ["minimum-hazard"]},
    compared("my-na-2017", {"reference_acceleration": "0.2 g", "importance_class": "II", "spectrum": ANNEX}),
    compared("site-specific", ON_ROCK[-1][1] | {"on_rock": False}),
    compared("site-specific", ON_ROCK[-1][1] | {"spectrum": [["3 s", "0.1 g"], ["4 s", "0.1 g"]]}),
    compared("site-specific", ON_ROCK[-1][1] | {"spectrum": [["0 s", "0.3 g"], ["0.2 s", "0.3 g"]]}),
    compared("site-specific", ON_ROCK[-1][1] | {"return_period": "10000 yr"}),
])  # fmt: skip
def test_no_rock_spectrum_is_no_pass(case):
    assert groundrules.check(case).verdict == "incomplete"


def test_the_displacement_method_needs_a_second_corner():
    assert (
        groundrules.check(under_minimum(["three-methods"])).get("displacement_method", direction="X")
        == "not-applicable"
    )
    results = groundrules.check(under_minimum(["three-methods"], second_corner_period="1.5 s"))
    assert results.get("displacement_method", direction="X") == "pass"
    assert si(results, "peak_displacement_demand") == pytest.approx(0.075 * G * 1.5 / (2 * math.pi) ** 2)


def test_the_minimum_is_for_rock_and_two_return_periods():
    assert groundrules.check(under_minimum(["three-methods"], on_rock=False)).verdict == "incomplete"
    assert "475 yr only" in errors_of(under_minimum(["three-methods"], return_period="1000 yr"))
    on_soil = under_minimum(["three-methods"]) | {"site": {"period": "0.6 s"}}
    results = groundrules.check(on_soil)
    assert results.verdict == "incomplete"
    assert "show soil" in repr(results)
    assert si(results, "peak_acceleration_demand") == pytest.approx(0.25 * G)
    assert groundrules.check(edited(on_soil, site__period="0.1 s")).verdict == "pass"


def test_a_part_takes_the_case_s_own_factor():
    part = {"name": "tank", "weight": "10 kN", "elevation": "9 m", "capacity": "3.5 kN"}
    for entry, verdict in [({"part_factor": 3}, "pass"), ({"part_factor": [4]}, "fail"), ({}, "incomplete")]:
        case = edited(under_minimum(["parts"], **entry), building__parts=[part])
        assert groundrules.check(case).verdict == verdict


def test_modal_forces_follow_the_minimum():
    storeys = [{"name": "L1", "height": "3 m", "mass": "100 t"}]
    building = case_data()["building"] | {"storeys": storeys}
    building["directions"] = {"X": {"storey_stiffness": ["10000 kN/m"]}}
    results = groundrules.check(under_minimum(["modal"]) | {"building": building})
    # The period is 2π √(100 t / 10 000 kN/m), on the falling branch.
    assert si(results, "modal_base_shear") == pytest.approx(100e3 * 0.075 * G / (0.2 * math.pi))


def test_static_actions_and_drift():
    case = under_minimum(["static", "drift"], reduction_factor=2, drift_limit="1.5 %")
    results = groundrules.check(case)
    assert results.verdict == "pass"
    assert si(results, "base_shear", direction="X") == pytest.approx(0.25 * G * 60e3 / 2)
    assert si(results, "storey_drift", direction="X") == pytest.approx([0.01 * 0.25 * G * 60 / 186] * 3)
    longer = groundrules.check(edited(case, building__directions__X__period="0.6 s"))
    assert si(longer, "base_shear", direction="X") == pytest.approx(0.125 * G * 60e3 / 2)
    for change, verdict in [
        ({"codes__minimum-lam2016__drift_limit": "0.25 %"}, "fail"),
        ({"codes__minimum-lam2016__drift_limit": None}, "incomplete"),
        ({"building__regular_in_elevation": False}, "fail"),
        ({"building__storeys__0__height": "20 m"}, "fail"),
        ({"building__directions__X__applied_base_shear": "20 kN"}, "fail"),
    ]:
        assert groundrules.check(edited(case, **change)).verdict == verdict, change
