import csv
import io
import json

import openpyxl
import pytest

from groundrules.cli import main
from groundrules.features.forces.declared import declared_tables
from plans import OPENSEES, case_of
from support import CASES, case_data, edited, shipped_rules

WALLS, PODIUM = OPENSEES


def saved(tmp_path, case):
    path = tmp_path / "case.yaml"
    path.write_text(json.dumps(case), encoding="utf-8")
    return str(path)


def table(capsys, case, name, *options):
    assert main(["forces", str(case), "--table", name, *options]) == 0
    output = capsys.readouterr()
    return list(csv.DictReader(io.StringIO(output.out))), output.err


def test_the_declarations_name_rules_that_exist():
    known = {rule.id for _, rule in shipped_rules()} | {""}
    for each in declared_tables():
        assert {*each.when, each.only_where, *(name for c in each.columns for name in (c.rule_id, c.when))} <= known


def test_member_forces_are_listed_from_the_top_down_where_the_member_stands(tmp_path, capsys):
    rows, _ = table(capsys, saved(tmp_path, case_of(PODIUM["inputs"])), "members")
    assert [row["Storey"] for row in rows if row["Member"] == "W2"] == ["L2", "L1"]
    base = next(row for row in rows if (row["Member"], row["Storey"]) == ("W1", "L1"))
    assert float(base["Design shear (kN)"]) == pytest.approx(1295.4171 + 0.3 * 407.31929)
    assert base["Case for shear"] == "Y-e with X-e"


def test_the_loads_of_a_plain_static_case_are_those_that_opensees_was_given(tmp_path, capsys):
    case = edited(case_of(WALLS["inputs"], ["static"]), building__bracing=None)
    rows, _ = table(capsys, saved(tmp_path, case), "loads")
    forces = [force / 1e3 for force in reversed(WALLS["floor_force_N"])]
    for pattern, along, across, arm in [
        ("EX+e", "X", "Y", -1.8),
        ("EX-e", "X", "Y", 1.8),
        ("EY+e", "Y", "X", 3),
        ("EY-e", "Y", "X", -3),
    ]:
        own = [row for row in rows if row["Load pattern"] == pattern]
        assert [float(row[f"F{along} (kN)"]) for row in own] == pytest.approx(forces)
        assert [float(row["MZ (kN-m)"]) for row in own] == pytest.approx([arm * force for force in forces])
        assert {row[f"F{across} (kN)"] for row in own} == {"0"}


def test_a_code_with_no_eccentricity_gives_the_forces_once(tmp_path, capsys):
    case = edited(case_of(WALLS["inputs"], ["static"]), building__bracing=None)
    case |= {key: part for key, part in case_data("minimum-loading-frame").items() if key in ("codes", "site")}
    rows, _ = table(capsys, saved(tmp_path, case), "loads", "--code", "minimum-lam2016")
    assert (len(rows), "MZ (kN-m)" in rows[0]) == (12, False)


def test_forces_that_the_code_forbids_say_so_and_each_code_is_named(capsys):
    rows, remarks = table(capsys, CASES / "hospital-two-codes.yaml", "storeys")
    assert {row["Code"] for row in rows} == {"my-na-2015-draft", "as1170.4-2018"}
    assert "Category III requires a dynamic analysis" in remarks


def test_a_name_is_never_a_formula_and_a_negative_force_stays_a_number(tmp_path, capsys):
    case = saved(tmp_path, edited(case_of(PODIUM["inputs"]), building__bracing__0__name="=1+1"))
    for name in ("forces.xlsx", "forces.csv"):
        assert main(["forces", case, "-o", str(tmp_path / name)]) == 0
    book = openpyxl.load_workbook(tmp_path / "forces.xlsx")
    assert book.sheetnames == ["About", "Members", "Directions", "Cases", "Storeys", "Loads"]
    assert (book["Members"]["A2"].value, book["Members"]["A2"].data_type) == ("=1+1", "s")
    assert book["Loads"]["G2"].value == pytest.approx(-2 * PODIUM["floor_force_N"][-1] / 1e3)
    assert [cell.value for cell in book["About"]["A"]][:2] == [case, "Code: as1170.4-2018."]
    text = (tmp_path / "forces.csv").read_text(encoding="utf-8-sig")
    assert "\n'=1+1,L5," in text and "\nStorey forces\n" in text and "'-" not in text


def test_one_direction_gives_no_design_forces_and_says_why(tmp_path, capsys):
    rows, remarks = table(
        capsys, saved(tmp_path, edited(case_of(WALLS["inputs"]), building__directions={"X": {}})), "members"
    )
    assert "Design shear (kN)" not in rows[0]
    assert "List both X and Y" in remarks


@pytest.mark.parametrize(
    ("case", "options", "words"),
    [
        ("three-storey-frame", [], "gives no forces"),
        ("melbourne-office", ["--table", "members"], "gives no member forces"),
        ("melbourne-office", ["--table", "load"], '"loads"'),
        ("melbourne-office", ["--code", "en1998-1"], "has no code"),
        ("melbourne-office", ["-o", "forces.doc"], "Name an .xlsx or a .csv file"),
    ],
)
def test_what_cannot_be_written_is_refused(case, options, words, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["forces", str(CASES / f"{case}.yaml"), *options]) == 2
    assert words in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
