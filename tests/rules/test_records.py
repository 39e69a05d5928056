import numpy as np
import pytest

import groundrules
from shaking import GRAVITY, artificial, record_file, shaking
from support import edited, errors_of, said, si

VALUES = [0.01, -0.25, 0.125, 0.0, 0.05]
AT2 = "A DATABASE\nAN EVENT, A STATION, 090\nACCELERATION TIME SERIES IN UNITS OF G\n{}\n"
AT2_VALUES = "  .1000000E-01-.2500000E+00  .1250000E+00\n  .0000000E+00  .5000000E-01\n"
ROWS = [(f"{0.02 * n:.2f}", str(value)) for n, value in enumerate(VALUES)]
COLUMN = "\n".join(map(str, VALUES))


def smc(kind="2 CORRECTED ACCELEROGRAM"):
    integers, reals = [-32768] * 48, [1.7e38] * 50
    integers[15], integers[16], reals[1] = 1, len(VALUES), 50
    lines = [kind, *["*"] * 10]
    lines += ["".join(f"{each:10d}" for each in integers[n : n + 8]) for n in range(0, 48, 8)]
    lines += ["".join(f"{each:15.7E}" for each in reals[n : n + 5]) for n in range(0, 50, 5)]
    return "\n".join([*lines, "| a comment", "".join(f"{100 * GRAVITY * each:10.3E}" for each in VALUES)])


def two_columns(separator, heading="", ending="\n"):
    return heading + ending.join(map(separator.join, ROWS)) + ending


def case_of(folder, content, **keys):
    (folder / "motion.dat").write_bytes(content if isinstance(content, bytes) else content.encode())
    record = {"name": "R", "file": str(folder / "motion.dat"), **keys}
    return {"format": 1, "assess": ["records"], "site": {"records": [record], "record_periods": ["0 s"]}}


@pytest.mark.parametrize(
    ("content", "keys"),
    [
        (AT2.format("5    0.0200    NPTS, DT") + AT2_VALUES, {}),
        (AT2.format("NPTS=  5, DT= .02000 SEC") + AT2_VALUES, {"unit": "g"}),
        ((AT2.format("NPTS=   5, DT=   .0200 SEC,") + AT2_VALUES + " 0.0\n").replace("\n", "\r\n"), {}),
        (smc(), {}),
        (two_columns(",", "X,Y\n", " \n\n"), {"unit": "g"}),
        (two_columns("\t", "Time (s)\tAcceleration (g)\r\n", "\r\n").encode("utf-16"), {"unit": "g"}),
        (two_columns(";", "Zeit;Größe\n").encode("latin-1"), {"unit": "g", "time_step": "20 ms"}),
        (two_columns("   ").encode("utf-8-sig"), {"unit": "g"}),
        (f"# a comment\n{COLUMN}", {"unit": "g", "time_step": "0.02 s"}),
    ],
    ids=lambda each: "",
)
def test_files_are_read_as_people_save_them(tmp_path, content, keys):
    results = groundrules.check(case_of(tmp_path, content, **keys))
    assert si(results, "record_samples") / GRAVITY == pytest.approx(VALUES, rel=1e-3)
    assert si(results, "record_time_step") == pytest.approx(0.02)
    assert si(results, "record_acceleration") == pytest.approx(0.25 * GRAVITY, rel=1e-3)


@pytest.mark.parametrize(
    ("content", "keys", "words"),
    [
        (two_columns(",", "t (s),a (g)\n"), {}, "does not state its unit"),
        (two_columns(",", "t (s),a [cm/s²]\n"), {"unit": "g"}, "names another unit"),
        (two_columns(","), {"unit": "g", "time_step": "0.01 s"}, "states another time step"),
        (COLUMN, {"unit": "g"}, "does not state its time step"),
        (f"5\n{COLUMN}", {"unit": "g", "time_step": "0.02 s"}, "motion.dat:1: this is the number of values"),
        (two_columns(",").replace("0.04,0.125\n", ""), {"unit": "g"}, "motion.dat:3: the times do not rise"),
        (
            two_columns(",").replace("0.125", "#N/A"),
            {"unit": "g"},
            "motion.dat:3: the number of values on this line is 1",
        ),
        (two_columns(",").replace("0.125", "nan"), {"unit": "g"}, "not a usable number"),
        ("0,1\n20,2\n40,1\n", {"unit": "g"}, "Times must be in seconds"),
        ("0\n0\n0\n", {"unit": "g", "time_step": "0.02 s"}, "holds no motion"),
        (b"PK\x03\x04\xff\xfe\x00", {}, "holds no motion"),
        (AT2.format("NPTS= 9, DT= .02 SEC") + AT2_VALUES, {}, "promises 9 values, but it holds 5"),
        (AT2.format("NPTS= 5, DT= .02 SEC") + AT2_VALUES, {"unit": "m/s^2"}, "states another unit"),
        (AT2.format("NPTS= 5, DT= .02 SEC").replace("ACCELERATION", "VELOCITY") + AT2_VALUES, {}, "not the VT2"),
        (smc("1 UNCORRECTED ACCELEROGRAM"), {}, "a corrected accelerogram is needed"),
        (COLUMN, {"magnitude": 6, "distance": "20 km", "seed": 1}, "only one of them"),
    ],
    ids=lambda each: "",
)
def test_a_doubtful_file_is_refused(tmp_path, content, keys, words):
    assert words in errors_of(case_of(tmp_path, content, **keys))


AUSTRALIA = {"as1170.4-2018": {"hazard_factor": 0.1, "site_class": "Be", "importance_level": 2}}
EUROCODE = {
    "en1998-1": {"reference_acceleration": "0.1 g", "spectrum_type": 2, "ground_type": "A", "importance_class": "II"}
}
MATCHED = {
    "format": 1,
    "assess": ["records"],
    "site": {"records": artificial(4), "record_scaling": "to-spectrum"},
    "building": {"directions": {"X": {"period": "0.3 s"}, "Y": {"period": "0.5 s"}}},
    "codes": AUSTRALIA,
}


def test_scaling_lifts_the_mean_to_the_target_over_the_periods_of_both_directions():
    results = groundrules.check(MATCHED)
    assert results.verdict == "pass"
    assert si(results, "matched_period")[[0, -1]] == pytest.approx([0.06, 1])
    weaker = [
        {**record, "scale": 0.99 * float(scale)}
        for record, scale in zip(artificial(4), si(results, "record_scale"), strict=True)
    ]
    results = groundrules.check(edited(MATCHED, site={"records": weaker}))
    assert si(results, "lowest_spectrum_ratio") == pytest.approx(0.99 * 0.9)
    assert (results["spectrum_compatible"], results.verdict) == ("fail", "fail")


@pytest.mark.parametrize(
    ("codes", "count", "verdict"), [(AUSTRALIA, 3, "fail"), (EUROCODE, 3, "pass"), (EUROCODE, 2, "fail")]
)
def test_each_code_has_its_least_number_of_records(codes, count, verdict):
    assert groundrules.check(edited(MATCHED, codes=codes, site__records=artificial(count))).verdict == verdict


def test_one_motion_cannot_be_counted_twice(tmp_path):
    records = [*artificial(2), record_file(tmp_path), record_file(tmp_path, -2 * shaking(), "copy")]
    assert "site.records[3].file: an earlier record is the same" in errors_of(edited(MATCHED, site__records=records))


def test_pulses_are_no_earthquakes():
    pulses = [{"name": f"P{n}", "pulse": {"duration": f"{n / 5} s", "acceleration": "1 g"}} for n in range(1, 5)]
    assert groundrules.check(edited(MATCHED, site__records=pulses)).verdict == "incomplete"


def test_bedrock_motions_are_not_held_against_a_surface_spectrum():
    assert groundrules.check(edited(MATCHED, site__records_at="bedrock")).verdict == "incomplete"


def test_no_records_are_listed_as_missing():
    results = groundrules.check(edited(MATCHED, site=None))
    assert (results.verdict, "site.records: Records" in repr(results)) == ("incomplete", True)


def test_artificial_records_weaken_with_distance_and_last_longer():
    records = [*artificial(1, distance="20 km"), {"name": "Far", "magnitude": 6, "distance": "60 km", "seed": 1}]
    results = groundrules.check({"format": 1, "assess": ["records"], "site": {"records": records}})
    assert np.diff(si(results, "record_peak")) < 0 < np.diff(si(results, "significant_duration"))


@pytest.mark.parametrize(
    ("step", "words"), [("0.05 s", "time step over 0.025 s"), ("0.001 s", "lasts under 3 s"), ("0.01 s", "")]
)
def test_a_coarse_or_short_record_draws_a_warning(tmp_path, step, words):
    records = [record_file(tmp_path) | {"time_step": step}]
    warnings = said(groundrules.check({"format": 1, "assess": ["records"], "site": {"records": records}}))
    assert words in warnings if words else not warnings


def test_a_fragment_is_no_earthquake(tmp_path):
    records = [*artificial(4), record_file(tmp_path, shaking()[400:600])]
    results = groundrules.check(edited(MATCHED, site__records=records))
    assert (results.verdict, results["enough_records"]) == ("incomplete", "not-applicable")
