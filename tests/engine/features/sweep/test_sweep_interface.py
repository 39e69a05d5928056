import csv
import io

import numpy as np
import pint
import pytest

import groundrules
from groundrules.cli import main
from groundrules.features.sweep import running
from support import FRAME, case_data, edited, own_pack

PEAK = "peak_velocity_demand"  # 1.8 × 750 mm/s × kp Z × Fv


def swept(capsys, *arguments):
    assert main(["sweep", str(FRAME), *arguments, "-o", "-"]) == 0
    return list(csv.DictReader(io.StringIO(capsys.readouterr().out)))


def test_csv_has_the_promised_columns_and_si_values(tmp_path):
    path = tmp_path / "out.csv"
    vary = ["--vary", "site_class=Be,Ee", "--vary", "hazard_factor=0.06..0.12:4"]
    assert main(["sweep", str(FRAME), *vary, "--get", PEAK, "--get", "effective_mass", "-o", str(path)]) == 0
    rows = list(csv.DictReader(path.open(encoding="utf-8")))
    assert list(rows[0])[:7] == ["site_class", "hazard_factor", "code", "id", "direction", "value", "unit"]
    peaks = [row for row in rows if row["id"] == PEAK]
    assert [row["hazard_factor"] for row in peaks] == ["0.06", "0.08", "0.1", "0.12"] * 2
    expected = [1.8 * 0.75 * 1.8 * z * f for f in (1, 3.5) for z in (0.06, 0.08, 0.1, 0.12)]
    assert [float(row["value"]) for row in peaks] == pytest.approx(expected)
    assert {(row["direction"], row["unit"]) for row in rows} == {("", "m/s"), ("X", "kg")}


def test_a_bad_row_is_marked_even_where_the_result_does_not_need_that_input(capsys):
    rows = swept(capsys, "--vary", "storey_mass=-5,20,1e999 t", "--get", PEAK)
    assert [(row["status"], bool(row["value"])) for row in rows] == [
        ("invalid", False),
        ("ok", True),
        ("invalid", False),
    ]
    assert "more than 0 t" in rows[0]["reason"]
    assert rows[1]["storey_mass_unit"] == "t"


def test_a_range_is_held_to_the_limits_and_doubts_of_its_input():
    table = groundrules.sweep(FRAME, {"hazard_factor": "-0.4..1.2:5"}, PEAK)
    assert table["status"].tolist() == ["invalid", "invalid", "ok", "ok", "invalid"]
    assert np.isnan(table["value"]).tolist() == [True, True, False, False, True]
    assert [bool(text) for text in table["warning"]] == [False, False, False, True, False]


def test_a_table_keeps_every_row_and_its_names_stay_text(tmp_path, capsys):
    sites = tmp_path / "sites.csv"
    sites.write_text(
        "Name;Site class;Hazard factor;return_period (yr);#address\n"
        "=1+1;C;0,10;500;1 High St\nMean Street;D;0,08;2500;\nNo class;;0,1;500;\nSlip;B;high;500;\n",
        encoding="utf-8",
    )
    rows = swept(capsys, "--table", str(sites), "--get", PEAK)
    assert [row["name"] for row in rows] == ["'=1+1", "Mean Street", "No class", "Slip"]
    assert [row["status"] for row in rows] == ["ok", "ok", "not-assessed", "invalid"]
    assert [float(row["value"]) for row in rows[:2]] == pytest.approx([0.189, 0.4374])
    assert "site_class" in rows[2]["reason"]


def test_python_takes_quantities_and_gives_columns_for_pandas():
    pandas = pytest.importorskip("pandas")
    masses = pint.get_application_registry().Quantity(np.array([10_000.0, 40_000.0]), "kg")
    sites = pandas.DataFrame({"site_class": ["Be", None], "hazard_factor": [0.1, 0.2]})
    frame = pandas.DataFrame(groundrules.sweep(FRAME, {"storey_mass": masses}, ["total_mass", PEAK], table=sites))
    assert frame.query("id == 'total_mass'")["value"].tolist() == [30_000, 120_000] * 2
    assert frame["storey_mass"].unique().tolist() == [10, 40]
    assert frame.query("id == @PEAK")["status"].tolist() == ["ok", "ok", "not-assessed", "not-assessed"]


def test_an_input_of_one_code_leaves_the_other_alone():
    data = case_data("hospital")
    data["codes"]["as1170.4-lam2007"] = {"site_class": "Ce", "hazard_factor": 0.1, "return_period": "500 yr"}
    table = groundrules.sweep(data, {"behaviour_factor": [1.5, 3]}, ["base_shear", "probability_factor"])
    own = table["value"][(table["code"] == "my-na-2015-draft") & (table["id"] == "base_shear")]
    assert own[0] == pytest.approx(2 * own[1])
    assert set(table["status"][table["code"] == "as1170.4-lam2007"]) == {"ok", "not-applicable"}


def test_a_list_that_differs_is_not_stretched_to_another_length():
    table = groundrules.sweep(FRAME, {"storeys": [2, 5, 0]}, ["total_mass", "effective_mass"])
    assert table["value"][[0, 2]].tolist() == [40_000, 100_000]
    assert table["status"].tolist() == ["ok", "not-applicable"] * 2 + ["invalid"] * 2


def test_a_refusal_counts_only_where_its_branch_is_taken_and_no_other_check_hides_it(tmp_path):
    rules = """
        x: {title: X, input: trial.x}
        touchy: {title: Touchy, formula: x, refuse: [{when: x > 2, say: too large.}], SRC}
        first_check: {title: First, check: touchy < 100, SRC}
        second_check: {title: Second, check: x < 100, SRC}
        either: {title: Either, any_of: [first_check, second_check], SRC}
        result:
          title: Result
          branches: [{when: x < 4, formula: touchy}, {when: otherwise, formula: 1 / (x - 6)}]
          SRC
    """
    case = own_pack(tmp_path, rules, "trial: {x: 1}")
    assert groundrules.sweep(case, {"x": [1, 3, 5, 6]}, "result")["status"].tolist() == [
        "ok",
        "invalid",
        "ok",
        "not-assessed",
    ]
    assert groundrules.sweep(case, {"x": [1, 3]}, "either")["value"].tolist() == ["pass", None]


def test_an_override_holds_in_every_sound_row_and_is_named():
    override = {"id": PEAK, "value": "100 mm/s", "reason": "A site study."}
    table = groundrules.sweep(edited(case_data(), overrides=[override]), {"return_period": "500,475 yr"}, PEAK)
    assert table["value"][0] == pytest.approx(0.1)
    assert table["status"].tolist() == ["ok", "invalid"]
    assert "overridden" in table["warning"][0]


def test_a_streamed_sweep_has_one_heading_and_every_row(capsys, monkeypatch):
    monkeypatch.setattr(running, "BLOCK_ELEMENTS", 100)
    rows = swept(capsys, "--vary", "site_class=A,B,C", "--vary", "hazard_factor=0.05..0.2:16", "--get", PEAK)
    assert len({(row["site_class"], row["hazard_factor"]) for row in rows}) == len(rows) == 48


def test_the_plot_has_a_line_for_each_other_value(tmp_path):
    path = tmp_path / "plot.svg"
    vary = ["--vary", "site_class=Be,Ee", "--vary", "hazard_factor=0.05..0.2:4"]
    assert main(["sweep", str(FRAME), *vary, "--get", "energy_method", "--plot", str(path)]) == 0
    assert all(text in path.read_text(encoding="utf-8") for text in ("site_class Ee", "Utilisation", "Hazard factor"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--vary", "hazard_facter=0.1"], 'Did you mean "hazard_factor"'),
        (["--vary", "total_mass=5 t"], "rests on: storey_mass"),
        (["--vary", "return_period=500,2500"], "has no unit"),
        (["--vary", "storey_mass=1..2:3"], "has no unit"),
        (["--vary", "storey_mass=1..2 kN:3"], "a mass is expected"),
        (["--vary", "storey_mass@L9=1 t"], 'no entry "L9"'),
        (["--vary", "site_class=1..2:3"], "not a range"),
        (["--vary", "hazard_factor=0.1..0.2"], "FROM..TO:N"),
        (["--vary", "hazard_factor"], "ID=A,B"),
        (["--vary", "height=3 m", "--vary", "storey_height=4 m"], "twice"),
        (["--vary", "hazard_factor=0.1", "--get", "elastic_acceleration"], "is a function"),
        (["--vary", "hazard_factor=0.1..0.2:5000"], "-o FILE.csv"),
        (["--vary", "hazard_factor=0.1", "-o", "out.xlsx"], "must end in .csv"),
        ([], "nothing is varied"),
    ],
)
def test_a_slip_in_the_command_is_refused(arguments, message, capsys):
    assert main(["sweep", str(FRAME), "--get", PEAK, *arguments]) == 2
    assert message in capsys.readouterr().err
