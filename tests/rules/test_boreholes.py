"""From borehole logs to a site period, a ground type and a suggested site class."""

import numpy as np
import pytest

import groundrules
from support import case_data, edited, errors_of, said, si

DRAFT = {"my-na-2015-draft": {"region": "Sabah", "importance_class": "III"}}
AUSTRALIA = {"as1170.4-lam2007": {"hazard_factor": 0.1, "return_period": "500 yr"}}


def log(*layers, rock=True, name="BH1"):
    return {"name": name, "reaches_rock": rock, "layers": list(layers)}


def measured(thickness, velocity=200, **more):
    return {"thickness": f"{thickness} m", "velocity": f"{velocity} m/s", **more}


def case(*logs, codes=DRAFT, **site):
    return edited(case_data(), site={"boreholes": list(logs), **site}, codes=codes)


def test_logs_of_unequal_length_give_the_mean_of_their_periods():
    first = log(*({"thickness": f"{d} m", "spt": n} for d, n in [(6, 4), (9, 11), (6, 26), (3, "50/270 mm")]))
    second = log(*({"thickness": f"{d} m", "spt": n} for d, n in [(7.5, 5), (10.5, 14), (9, 33)]), name="BH2")
    results = groundrules.check(case(first, second))
    assert si(results, "borehole_period", borehole="BH1") == pytest.approx(0.4588857)
    assert si(results, "site_period") == pytest.approx(0.4791627)
    assert results.get("ground_type") == "SS"
    assert "within 10 % of the 0.5 s limit" in said(results)


def test_period_is_four_times_the_travel_time():
    random = np.random.default_rng(4)
    for _ in range(5):
        profiles = [random.uniform((1, 120), (8, 600), (random.integers(1, 7), 2)) for _ in range(3)]
        logs = [log(*(measured(d, v) for d, v in rows), name=f"BH{n}") for n, rows in enumerate(profiles)]
        expected = np.mean([4 * (rows[:, 0] / rows[:, 1]).sum() for rows in profiles])
        assert si(groundrules.check(case(*logs)), "site_period") == pytest.approx(expected)


def test_a_measured_velocity_outranks_the_count():
    assert si(groundrules.check(case(log(measured(10, spt=3)))), "site_period") == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("depth", "ground_type"), [(7.4, "R"), (7.5, "SS"), (24.9, "SS"), (25, "FS"), (50, "FS"), (50.1, "D")]
)
def test_both_sides_of_each_ground_type_are_flagged(depth, ground_type):
    results = groundrules.check(case(log(measured(depth))))
    assert results.get("ground_type") == ground_type
    assert "within 10 %" in said(results)


def test_a_period_far_from_any_limit_is_not_flagged():
    assert "within 10 %" not in said(groundrules.check(case(log(measured(15)))))


@pytest.mark.parametrize("codes", [DRAFT, AUSTRALIA])
def test_a_log_short_of_rock_gives_only_a_lower_bound(codes):
    results = groundrules.check(case(log(measured(10)), log(measured(20), rock=False, name="BH2"), codes=codes))
    assert results.verdict == "incomplete"
    assert si(results, "site_period_lower_bound") == pytest.approx(0.3)
    assert "only a lower bound, and the site is not classified from it. (borehole BH2)" in said(results)


def test_a_given_period_settles_a_short_log():
    results = groundrules.check(case(log(measured(10), rock=False), period="0.7 s"))
    assert results.get("ground_type") == "FS"
    assert "not the mean of the boreholes" in said(results)


@pytest.mark.parametrize(
    "borehole",
    [{"name": "BH1", "layers": [measured(10)]}, log(measured(10), {"thickness": "5 m"})],
    ids=["silent on rock", "an untested layer"],
)
def test_a_log_with_a_gap_gives_no_verdict(borehole):
    assert groundrules.check(case(borehole)).verdict == "incomplete"


def test_rods_that_sank_count_as_one_blow():
    results = groundrules.check(case(log({"thickness": "9.7 m", "spt": 0})))
    assert si(results, "site_period") == pytest.approx(0.4)
    assert "count of zero is taken as 1" in said(results)


@pytest.mark.parametrize(
    ("layer", "cause"),
    [
        ({"spt": "50/450 mm"}, "at most 300 mm"),
        ({"spt": "50/0 mm"}, "more than 0 mm"),
        ({"spt": -1}, "at least 0"),
        ({"spt": 9, "plasticity_index": "55 %"}, "plain number"),
    ],
)
def test_impossible_layers_are_refused(layer, cause):
    assert cause in errors_of(case(log({"thickness": "5 m", **layer})))


@pytest.mark.parametrize(("clay", "ground_type"), [(9.9, "SS"), (10, "D")])
def test_thick_plastic_clay_in_any_one_log_calls_for_the_fall_back(clay, ground_type):
    plastic = log(measured(2), measured(clay, plasticity_index=60), name="BH2")
    results = groundrules.check(case(log(measured(12)), plastic))
    assert results.get("ground_type") == ground_type
    assert ("can be lower than" in said(results)) == (ground_type == "D")


@pytest.mark.parametrize(
    ("layers", "left_open"),
    [
        ([measured(12)], True),
        ([measured(2, plasticity_index=20), measured(10)], True),
        ([measured(4, plasticity_index=60), measured(6)], True),
        ([measured(2, plasticity_index=20), measured(9.9)], False),
        ([measured(12, plasticity_index=50)], False),
        ([measured(12, plasticity_index=51)], False),
    ],
)
def test_plastic_clay_is_reported_until_the_logs_settle_it(layers, left_open):
    assert ("plasticity index above 50" in said(groundrules.check(case(log(*layers))))) == left_open


def test_a_log_of_plastic_clay_outranks_the_declaration():
    codes = {"my-na-2015-draft": {**DRAFT["my-na-2015-draft"], "thick_plastic_clay": False}}
    results = groundrules.check(case(log(measured(12, plasticity_index=60)), codes=codes))
    assert results.get("ground_type") == "D"
    assert "The log governs" in said(results)


@pytest.mark.parametrize(("deeper", "flagged"), [(24, False), (26, True)])
def test_logs_of_different_ground_types_are_flagged(deeper, flagged):
    results = groundrules.check(case(log(measured(10)), log(measured(deeper), name="BH2")))
    assert ("do not all give the same ground type" in said(results)) == flagged


@pytest.mark.parametrize(("period", "flagged"), [("0.55 s", False), ("0.53 s", True)])
def test_a_given_period_shorter_than_the_logs_is_flagged(period, flagged):
    assert ("10 % shorter" in said(groundrules.check(case(log(measured(30)), period=period)))) == flagged


def test_the_period_is_worked_out_for_reading_the_enacted_annex():
    results = groundrules.check(edited(case_data("clinic-enacted-annex"), site={"boreholes": [log(measured(40))]}))
    assert si(results, "site_period") == pytest.approx(0.8)


@pytest.mark.parametrize(
    ("layer", "site_class"),
    [
        (measured(3), "Be"),
        (measured(3.1), "Ce"),
        (measured(30), "Ce"),
        (measured(30.1), "De"),
        (measured(10, 150), "Ce"),
        (measured(10.1, 150), "Ee"),
        ({"thickness": "10.1 m", "spt": 5}, "Ee"),
        ({"thickness": "10.1 m", "spt": 6}, "Ce"),
    ],
)
def test_the_softest_log_suggests_the_australian_site_class(layer, site_class):
    results = groundrules.check(case(log(measured(1)), log(layer, name="BH2"), codes=AUSTRALIA))
    assert results.get("site_class") == site_class
    assert "suggested by the boreholes" in said(results, "unverified")


def test_a_given_site_class_outranks_the_boreholes():
    codes = {"as1170.4-lam2007": {**AUSTRALIA["as1170.4-lam2007"], "site_class": "De"}}
    assert groundrules.check(case(log(measured(2)), codes=codes)).get("site_class") == "De"


def eurocode(ground_type):
    settings = {"reference_acceleration": "0.05 g", "spectrum_type": 1, "importance_class": "II"}
    return {"en1998-1": {**settings, "ground_type": ground_type}}


def counted(thickness, blows):
    return {"thickness": f"{thickness} m", "spt": blows}


def test_both_sides_of_each_eurocode_ground_type():
    profiles = [
        ("A", [measured(5, 100)]),
        ("E", [measured(5.1, 100)]),
        ("E", [measured(20, 360)]),
        ("B", [measured(20, 361)]),
        ("C", [measured(20.1, 200)]),  # 30 / (20.1 / 200 + 9.9 / 800) is 266 m/s
        ("A", [measured(30, 801)]),
        ("B", [measured(30, 800)]),
        ("B", [measured(30, 361), measured(20, 100)]),
        ("C", [measured(30, 360)]),
        ("C", [measured(30, 180, spt=3)]),
        ("D", [measured(30, 179)]),
        ("B", [counted(30, 51)]),
        ("C", [counted(30, 50)]),
        ("C", [counted(15, 10), counted(15, 30)]),
        ("D", [counted(30, 14)]),
        ("E", [counted(12, 50)]),
    ]
    logs = [log(*layers, name=f"BH{n}") for n, (_, layers) in enumerate(profiles)]
    results = groundrules.check(case(*logs, codes=eurocode("C")))
    found = [results.get("logged_ground_type", borehole=each["name"]) for each in logs]
    assert found == [ground_type for ground_type, _ in profiles]


@pytest.mark.parametrize(
    ("entered", "verdict", "warns"),
    [("A", "fail", True), ("B", "fail", True), ("C", "pass", False), ("D", "pass", True)],
)
def test_a_ground_type_stiffer_than_every_log_is_not_shown(entered, verdict, warns):
    results = groundrules.check(case(log(measured(40, 250)), codes=eurocode(entered)))
    assert results.verdict == verdict
    assert ("suggests another ground type" in said(results)) == warns


def test_one_softer_log_is_a_departure_and_so_is_a_short_one_in_soil():
    soft, short = log(measured(40, 120, plasticity_index=45), name="BH2"), log(measured(12), rock=False, name="BH3")
    results = groundrules.check(case(log(measured(40, 250)), soft, codes=eurocode("C")))
    assert results.verdict == "incomplete"
    assert "suggests another ground type" in said(results)
    assert "the ground type is S1" in said(results)
    assert groundrules.check(case(soft, short, codes=eurocode("C"))).verdict == "fail"
    assert groundrules.check(case(short, codes=eurocode("A"))).verdict == "incomplete"
    results = groundrules.check(case(short, codes=eurocode("C")))
    assert results.verdict == "pass"
    assert "does not check the ground type" in said(results)


def test_the_annexes_do_not_hold_the_eurocode_ground_types_against_the_logs():
    for codes in (DRAFT, case_data("clinic-enacted-annex")["codes"]):
        results = groundrules.check(case(log(measured(40, 250)), codes=codes))
        assert "against the boreholes" not in said(results, "not_checked")
        assert "another ground type" not in said(results)
