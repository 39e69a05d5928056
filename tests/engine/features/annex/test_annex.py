"""The annex command, the reading of a workbook, and a user's own pack on the command line."""

import io
import json
import re
import shutil

import openpyxl
import pytest
import yaml

import groundrules
from annex_support import CODE, write_workbook
from groundrules.features.annex.workbooks import blank_workbook
from support import ROOT, case_data, edited, errors_of, si

SITE = {"boreholes": [{"reaches_rock": True, "layers": [{"thickness": "40 m", "velocity": "250 m/s"}]}]}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def clinic(cells=None, edit=None, **keys):
    """It reads row 12 of the sheet Spectrum: Peninsular, deep, C."""
    write_workbook("annex.xlsx", cells, edit)
    entry = {"workbook": "annex.xlsx", "town": "Northtown", "importance_class": "III", "ductility_class": "DCL"}
    return edited(case_data("clinic-enacted-annex"), codes={CODE: entry | keys}, site=SITE)


def doubts(data):
    return {each["id"]: each["sentence"] for each in groundrules.check(data).to_dict()["qualifications"]}


def test_the_blank_workbook_holds_no_number():
    book = openpyxl.load_workbook(io.BytesIO(blank_workbook()))
    assert book.sheetnames == ["About", "Spectrum", "Ground types", "Importance", "Other choices", "Towns"]
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    to_fill = [cell for cell in cells if cell.fill.fgColor.rgb.endswith("FFF8DC")]
    assert len(to_fill) > 150
    assert {cell.value for cell in to_fill} == {None}
    assert not [cell.value for cell in cells if isinstance(cell.value, int | float)]


def test_it_is_written_once_and_says_what_it_lacks(run, folder):
    assert run("annex")[0] == 0
    assert (folder / "annex.xlsx").read_bytes() == blank_workbook()
    assert "already exists" in run("annex", "-o", "annex.xlsx")[1]
    status, said = run("annex", "annex.xlsx")
    assert (status, 'annex.xlsx[About]:7: cell B7: "Entered by" is blank.' in said) == (2, True)
    write_workbook("annex.xlsx", {"Spectrum!D5": None, "Spectrum!F6": None})
    status, said = run("annex", "annex.xlsx")
    assert (status, "118 of 120 values" in said, "Spectrum: D5, F6" in said) == (0, True, True)


def test_invented_values_never_give_a_plain_pass(run):
    data = clinic(workbook="example.xlsx")
    run("annex", "--invented", "-o", "example.xlsx")
    assert list(doubts(data)) == ["invented_workbook"]
    assert run("annex", "example.xlsx")[0] == 3


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("Spectrum!F12", "annex.xlsx[Spectrum]:12: cell F12: is blank. It is TC for Peninsular, deep, C."),
        ("Ground types!B5", 'cell B5: is blank. It is "Greatest depth of a shallow deposit".'),
        ("Importance!B7", "cell B7: is blank. It is Importance factor for III."),
        ("Other choices!B10", "cell B10: is blank."),
        ("Towns!C5", "cell C5: is blank. It is Reference acceleration for Northtown."),
    ],
)
def test_a_blank_that_the_case_needs_is_named(cell, words):
    assert words in errors_of(clinic({cell: None}))


def test_a_blank_that_the_case_does_not_need_is_no_error():
    cells = {f"Spectrum!{column}{row}": None for column in "DEFG" for row in range(5, 35) if row != 12}
    assert groundrules.check(clinic(cells)).verdict == "pass"


def test_a_blank_in_the_sites_own_row_cannot_hide_a_departure():
    assert "cell D12: is blank" in errors_of(clinic({"Spectrum!D12": None}, ground_type="A"))
    assert "cell B7: is blank" in errors_of(
        clinic({"Importance!B7": None}, importance_factor=1) | {"assess": ["static"]}
    )


def test_a_sheet_with_no_values_at_all():
    assert "cell D12: is blank" in errors_of(clinic({f"Spectrum!D{row}": None for row in range(5, 35)}))
    no_towns = {f"Towns!{column}{row}": None for column in "ABC" for row in (5, 6, 7)}
    assert 'the sheet "Towns" of annex.xlsx' in errors_of(clinic(no_towns))


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"Spectrum!D30": "n/a"}, 'cell D30: "n/a" is not a number.'),
        ({"Spectrum!D30": -1}, "must be more than 0"),
        ({"Spectrum!E30": "0.1 m"}, "is a length"),
        ({"Spectrum!F30": 0.05}, 'cell F30: "0.05 s" cannot be less than the 0.12 s in cell E30.'),
        ({"Spectrum!D30": "=1+0.2"}, "cell D30"),
        ({"Spectrum!A30": "Sarawk"}, 'Did you mean "Sarawak"'),
        ({"Spectrum!C6": "A"}, "is given twice, first in row 5"),
        ({"Spectrum!E4": "TB (ms)"}, 'needs one column headed "TB (s)"'),
        ({"Ground types!B8": 0.4}, "cell B8"),
        ({"Ground types!A5": "Greatest depth of a shallow deposit (ft)"}, "unknown item"),
        ({"Other choices!B10": "neither"}, "not one of its choices"),
        ({"Towns!C6": 8}, "A contour of 8 % is 0.08."),
        ({"Towns!A6": " northtown"}, "is given twice"),
        ({"Towns!A6": None}, "Give its town."),
        ({"About!B7": "-"}, '"Entered by" is blank'),
    ],
)
def test_what_cannot_be_is_refused_wherever_it_stands(cells, words):
    assert words in errors_of(clinic(cells))


def test_other_files_are_refused(folder):
    assert 'has no sheet named "Importance"' in errors_of(clinic(edit=lambda book: book.remove(book["Importance"])))
    assert 'has no row for "Peninsular, deep, C"' in errors_of(clinic(edit=lambda b: b["Spectrum"].delete_rows(12)))
    (folder / "annex.csv").write_text("S,TB\n")
    assert "is not an .xlsx workbook" in errors_of(clinic(workbook="annex.csv"))
    assert "cannot be read" in errors_of(clinic(workbook="absent.xlsx"))


def test_an_unusual_value_is_a_doubt_until_the_workbook_explains_it():
    assert '"0.148" is outside the usual range' in doubts(clinic({"Spectrum!D12": 0.148}))["unusual_workbook_value"]
    assert doubts(clinic({"Spectrum!D12": 0.95, "Spectrum!I12": "As printed."})) == {}


def test_a_workbook_as_a_firm_leaves_it():
    def rearranged(book):
        book["Spectrum"].insert_cols(4)
        book["Spectrum"].insert_rows(1, 3)
        book["Towns"]["C5"].number_format = "0.0%"
        book.create_sheet("Notes", 0)

    results = groundrules.check(clinic({"Spectrum!F12": "0,68", "Spectrum!B12": "Deep "}, rearranged))
    assert [si(results, name) for name in ("soil_factor", "corner_period_c")] == [1.48, 0.68]
    assert si(results, "reference_acceleration") == pytest.approx(0.055 * 9.80665)


def test_the_report_cites_each_value_by_its_cell_and_who_entered_it():
    data = clinic({"Spectrum!H12": "<b>CD</b>", "About!B9": "EF"})
    page = groundrules.report(data, "report.html").read_text(encoding="utf-8")
    assert "<b>CD" not in page
    text = " ".join(re.sub("<[^>]+>", " ", page).split())
    cited = [f"Spectrum, cell {column}12, entered by &lt;b&gt;CD" for column in "DEF"]
    cited += [f"{where}, entered by AB" for where in ("Towns, cell C5", "Importance, cell B7", "Importance, cell C7")]
    cited += ["Ground types, cell B5, entered by AB", "from: An invented annex. Checked by EF."]
    assert [each for each in cited if each not in text] == []
    # No result of this building depends on TD.
    assert "cell G12" in groundrules.report(data, "full.html", detail="full").read_text(encoding="utf-8")


@pytest.mark.pango
def test_a_report_carries_the_workbook_and_verifies(run, folder):
    (folder / "case.yaml").write_text(yaml.safe_dump(clinic()))
    assert run("report", "case.yaml", "-o", "report.pdf", "--detail", "summary")[0] == 0
    clinic({"Spectrum!D12": 1.5})
    status, said = run("diff", "report.pdf", "case.yaml")
    assert (status, "annex.xlsx" in said, "Base shear" in said) == (1, True, True)
    (folder / "annex.xlsx").unlink()
    assert run("verify", "report.pdf")[0] == 0


def test_the_nationally_determined_parameters_are_listed_as_they_stand_under_each_code(run):
    def listed(*options):
        return {
            each["id"]: each for each in json.loads(run("annex", "--parameters", "--json", *options)[1])["parameters"]
        }

    own = listed()
    assert own["lower_bound_factor"]["value"] == ["β = 0.2"]
    assert own["damage_reduction_factor"]["restate_in"] == "with/drift.yaml"
    assert "IV: 1.4" in own["class_importance_factor"]["value"]
    assert {each["pack"] for each in own.values()} == {"en1998-1"}
    assert listed("--code", CODE)["lower_bound_factor"]["pack"] == CODE
    assert run("annex", "--parameters", "--code", "as1170.4-2018")[0] == 2


def test_commands_see_a_users_own_pack_and_its_parent(run, folder):
    shutil.copytree(ROOT / "tests/released/0.1.0/firm/office-annex", folder / "packs/office-annex")
    (folder / "packs/branch").mkdir()
    (folder / "packs/branch/pack.yaml").write_text(
        "format: 1\nkind: code\ntitle: B\nversion: '1'\nextends: office-annex\n"
    )
    status, said = run("init", "--code", "packs/branch", "-o", "jobs/1/case.yaml")
    assert (status, "codes.branch.town" in said) == (0, True)
    case = yaml.safe_load((folder / "jobs/1/case.yaml").read_text(encoding="utf-8"))
    assert sorted(case["packs"]) == ["../../packs/branch", "../../packs/office-annex"]
    case["codes"]["branch"] |= {"town": "Northtown", "ground_type": "B"}
    (folder / "jobs/1/case.yaml").write_text(yaml.safe_dump(case))
    assert run("check", "jobs/1/case.yaml")[0] == 0
    rules = json.loads(run("audit", "--pack", "packs/office-annex", "--json")[1])["rules"]
    assert ({rule["pack"] for rule in rules}, "soil_factor" in [rule["id"] for rule in rules]) == (
        {"office-annex"},
        True,
    )
    assert "soil_factor" in run("rules", "--pack", "packs/office-annex/")[1]
    assert "Set by office-annex" in run("annex", "--parameters", "--code", "packs/branch")[1]
