"""Capacity curves as programs write them."""

import pytest

HEAD = "Displacement (mm),Base shear (kN) // "
UNITS = "units: {displacement: mm, force: kN}"


def curve(options=""):
    return f"building: {{directions: {{X: {{capacity_curve: {{file: t.csv, displacement_at: roof, {options}}}}}}}}}"


def points(desk, options=""):
    found = desk.read(curve(options), "three-methods")
    assert "no value is taken" not in found.accounts[0]
    return [1000 * each for each in found["curve_displacement"]], [each / 1000 for each in found["curve_force"]]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (HEAD + "0,0 // 20,700 // 100,1000", ""),
        (HEAD + "20,700 // 100,1000", ""),
        (HEAD + "0,0 // 20,-700 // 100,-1000", ""),
        (HEAD + "-20,700 // -100,1000", ""),
        (HEAD + "0,0 // -20,-700 // -100,-1000", ""),
        (HEAD + "2,0 // 22,700 // 102,1000", ""),
        (HEAD + "-2,1e-9 // 18,700 // 98,1000", ""),
        (HEAD + "0,0 // 1,0 // -1,0 // -21,-700 // -101,-1000", ""),
        ("0 0 // 20 700 // 100 1000", UNITS),
        ("700 20 // 1000 100", UNITS),
        (HEAD + "0,0 // 20,700 // 100,1000 // 96,400 // 120,450", "cut_at: step-back"),
        (HEAD + "0,0 // 20,700 // 100,1000 // 110,900 // 96,400", "cut_at: peak"),
    ],
)
def test_a_curve_is_made_positive_and_starts_at_the_origin(desk, text, options):
    desk.save("t.csv", text)
    assert points(desk, options) == (pytest.approx([0, 20, 100]), [0, 700, 1000])


def test_the_small_first_steps_of_a_recorder_are_kept(desk):
    desk.save("t.csv", HEAD + "0.01,0.35 // 20,700 // 100,1000")
    assert points(desk) == (pytest.approx([0, 0.01, 20, 100]), [0, 0.35, 700, 1000])


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        (HEAD + "0,0 // 20,700 // 100,1000 // 96,400", [("cut_at",)]),
        ("0 0 // 20 700 // 100 1000", [("units", "displacement"), ("units", "force")]),
        ("0 0 // 20 200 // 100 1000", [("columns", "displacement"), ("columns", "force")]),
    ],
)
def test_what_a_curve_does_not_show_is_asked(desk, text, keys):
    desk.save("t.csv", text)
    question = desk.error(curve(), "three-methods").problems[0].question
    assert question.path == "building.directions.X.capacity_curve"
    assert [option.keys for option in question.options] == keys


def test_a_cycle_is_no_capacity_curve(desk):
    desk.save("t.csv", HEAD + "0,0 // 20,700 // 30,-600 // 100,1000")
    assert "must be at least 0 kN" in desk.refusal(curve(), "three-methods")
