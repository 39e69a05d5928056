"""Records in each layout give back the motion that was written, and what they state is compared with the case."""

import random

import numpy as np
import pytest

import groundrules
import record_writers as write
from groundrules.casefile.records.reading import read_record
from groundrules.procedures import File, Refused
from support import si

VALUES = write.motion(1)


def file_of(lines, part="", ending="\n"):
    return File("r.txt", ending.join(lines).encode(), part)


def case(desk, lines, keys):
    desk.save("r.txt", "\n".join(lines))
    return f"site: {{records: [{ {'name': 'R', 'file': 'r.txt', **keys} }], record_periods: [0 s]}}"


@pytest.mark.parametrize("layout", write.LAYOUTS)
def test_each_layout_gives_its_motion(desk, layout):
    writer, keys = write.LAYOUTS[layout]
    found = desk.read(case(desk, writer(VALUES, 0.01), keys), "records")
    assert found.warnings == ""
    assert "used" in found.accounts[0]
    results = groundrules.check(desk.folder / "case.yaml")
    assert np.ravel(si(results, "record_samples")) == pytest.approx(VALUES / 100, abs=1e-4)
    assert si(results, "record_time_step") == pytest.approx(0.01)


@pytest.mark.parametrize("layout", write.LAYOUTS)
def test_what_a_file_states_is_compared_with_the_case(layout):
    writer, keys = write.LAYOUTS[layout]
    record = read_record(file_of(writer(VALUES, 0.005), keys.get("component", "")))
    with pytest.raises(Refused, match=r"another time step: 0\.005 s"):
        record.time_step(0.01)
    if "unit" not in keys:
        with pytest.raises(Refused, match="another unit"):
            record.accelerations(0.3048)


@pytest.mark.parametrize("layout", ["ESM", "GeoNet", "CSMIP", "COSMOS", "PEER", "eqsig", "Turkey", "K-NET"])
def test_lines_that_are_lost_are_missed(layout):
    writer, keys = write.LAYOUTS[layout]
    lines = writer(write.motion(2, 1200), 0.01)
    start = read_record(file_of(lines, keys.get("component", ""))).component.lines[5]
    try:
        record = read_record(file_of(lines[:start] + lines[start + 20 :], keys.get("component", "")))
    except Refused as error:
        assert "promises 1200 values" in str(error) or "gives a peak" in str(error)
    else:
        assert "record_contradicts_itself" in record.doubts()


def test_plain_text_in_any_mix_of_habits():
    chance = random.Random(3)
    for seed in range(150):
        values, step = write.motion(seed, chance.randint(60, 200)), chance.choice([0.005, 0.01, 0.02])
        mark, across = chance.choice([",", ";", "\t", "  "]), chance.choice([1, 1, 3, 4, 5, 8])
        has_times = across == 1 and chance.random() < 0.7
        columns = {"Time (s)": step * np.arange(len(values))} if has_times else {}
        columns["Acceleration (cm/s2)"] = values
        is_headed = across == 1 and chance.random() < 0.5
        if is_headed and has_times and chance.random() < 0.5:
            columns = dict(chance.sample([*columns.items(), ("Vel (cm/s)", values / 7)], 3))
        flat = [f"{value:.3f}" for value in np.column_stack(list(columns.values())).ravel()]
        flat = [each.replace(".", ",") for each in flat] if mark != "," and chance.random() < 0.4 else flat
        width = across * len(columns)
        lines = [mark.join(flat[n : n + width]) for n in range(0, len(flat), width)]
        title = chance.choice([[], ["1940 invented earthquake"], ["# a comment"], [f"dt = {step} s", ""]])
        lines = [*title, *[mark.join(columns)] * is_headed, *lines, *chance.choice([[], [""], ["END"]])]
        record = read_record(file_of(lines, ending=chance.choice(["\n", "\r\n"])))
        assert record.accelerations(0.01) == pytest.approx(values / 100), lines[:5]
        assert record.time_step(None if has_times else step) == pytest.approx(step), lines[:5]


def test_times_and_values_may_alternate_along_the_lines():
    pairs = np.column_stack([0.02 * np.arange(len(VALUES)), VALUES]).ravel()
    record = read_record(file_of(write.block(pairs, "10.3f", 6)))
    assert (record.accelerations(1).tolist(), record.time_step(None)) == (VALUES.tolist(), pytest.approx(0.02))


def test_components_side_by_side_are_not_read_as_one_motion():
    rows = np.column_stack([VALUES, write.motion(2), write.motion(3)])
    with pytest.raises(Refused, match="holds several components"):
        read_record(file_of(write.block(rows.ravel(), "10.2f", 3)))
    assert read_record(file_of(write.block(rows.ravel(), "10.2f", 3), "1")).accelerations(1).tolist() == VALUES.tolist()


COLUMN = write.block(VALUES, ".2f", 1)
TIMED = [f"{n / 100},{value}" for n, value in enumerate(VALUES)]


@pytest.mark.parametrize(
    "lines",
    [
        write.esm(VALUES, 0.01, "VELOCITY", "cm/s"),
        write.esm(VALUES, 0.01, "", "cm"),
        write.esm(VALUES, 0.01, "ACCELERATION RESPONSE SPECTRUM"),
        ["Time (s),Velocity (cm/s)", *TIMED],
        ["t,disp", *TIMED],
        ["t (s),u (mm)", *TIMED],
        ["Time,Value", "s,m/s", *TIMED],
        ["Velocity", *COLUMN],
        ["# Ground velocity of an invented earthquake", *COLUMN],
        ["DATA_TYPE: DISPLACEMENT", "PEAK ACCELERATION: 3", *COLUMN],
        ["Units: cm/s", *COLUMN],
    ],
    ids=lambda lines: lines[0],
)
def test_another_kind_of_motion_is_refused(lines):
    with pytest.raises(Refused, match="and not acceleration"):
        read_record(file_of(lines))


@pytest.mark.parametrize("title", ["Shear wave velocity: 400 m/s", "Peak velocity 30 cm/s", "Recorded in Kobe"])
def test_a_remark_is_no_statement(title):
    assert read_record(file_of([title, *COLUMN])).accelerations(1).tolist() == VALUES.tolist()


def test_a_header_is_compared_with_the_times():
    with pytest.raises(Refused, match=r"time step of 0\.02 s, but its times rise by 0\.01 s"):
        read_record(file_of(["Time step: 0.02 s", *TIMED]))


@pytest.mark.parametrize(
    ("lines", "key", "choices"),
    [
        (write.geonet(VALUES, 0.01), "component", ("N10E", "S80E")),
        (TIMED, "unit", ("g", "m/s^2", "cm/s^2", "mm/s^2", "in/s^2", "ft/s^2")),
        (["Units: g", *COLUMN], "time_step", ()),
    ],
    ids=lambda each: "",
)
def test_what_is_not_stated_is_asked(desk, lines, key, choices):
    question = desk.error(case(desk, lines, {}), "records").problems[0].question
    assert (question.path, question.options[0].keys, question.options[0].choices) == (
        "site.records[0]",
        (key,),
        choices,
    )


def test_a_vertical_record_is_doubted(desk):
    assert desk.read(case(desk, write.knet(VALUES, 0.01, "U-D"), {}), "records").doubts == ["record_is_vertical"]


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (b"000001D TEST HNEXX\x07\xd0\x00\x01", "miniSEED"),
        (b"\x00\x00" + b"-12345  " * 9, "SAC"),
        (b"UNCORRECTED ACCELEROGRAM DATA\n1 2\n3 4\n", "uncorrected CSMIP"),
    ],
)
def test_a_format_that_is_not_read_is_named(content, name):
    with pytest.raises(Refused, match=name):
        read_record(File("r", content))
