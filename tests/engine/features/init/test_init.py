import json
import re
import runpy
import shutil

import pytest
import yaml

import groundrules
from groundrules.cli import main
from groundrules.core.catalogue import shipped_catalogue
from groundrules.features.init.schema import case_schema
from groundrules.features.init.starter import starter
from groundrules.features.init.starter_text import starter_text
from groundrules.files import Folder
from support import CASES, EXAMPLES, ROOT, case_data, edited, si

CODES, METHODS = ([pack.name for pack in shipped_catalogue().of_kind(kind)] for kind in ("code", "method"))
SLOW = ("hazard", "site-response", "time-history", "cores")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("method", METHODS)
def test_each_method_passes_as_it_stands(method):
    assert main(["init", "--assess", method]) == 0
    assert main(["check", "case.yaml"]) == 0


@pytest.mark.parametrize("code", CODES)
def test_no_code_lacks_an_input(code, folder):
    made = starter([code], [method for method in METHODS if method not in SLOW], Folder(folder))
    assert made.lacking == []
    written = yaml.load(starter_text(made), yaml.BaseLoader)
    assert {key: value for key, value in written.items() if key not in ("project", "invented_values")} == made.data


def test_a_starter_is_flagged_until_its_marker_is_removed(folder, capsys):
    main(["init", "--assess", "drift"])
    main(["check", "case.yaml"])
    assert "PASS ON INVENTED VALUES." in capsys.readouterr().out
    page = groundrules.report("case.yaml", "case.html", detail="summary").read_text(encoding="utf-8")
    assert "Pass on invented values" in page
    assert "remove the line" in page
    case = yaml.safe_load((folder / "case.yaml").read_text(encoding="utf-8"))
    del case["invented_values"]
    assert "invented" not in json.dumps(groundrules.check(case).to_dict())


def test_it_says_which_method_a_code_cannot_serve(capsys):
    main(["init", "--code", "AS1170.4-lam2007,en1998-1", "--assess", "static", "three-methods"])
    assert re.findall(r"- (.*)", capsys.readouterr().out) == ["static does not apply here under as1170.4-lam2007."]


def test_an_offered_key_works_once_uncommented(folder):
    main(["init"])
    text = re.sub(r"(?m)^  # (?=plan:|  [XY]: \d)", "  ", (folder / "case.yaml").read_text(encoding="utf-8"))
    assert si(groundrules.check(yaml.safe_load(text)), "plan_x") == 24


def test_no_file_is_written_over(folder, capsys):
    (folder / "office").mkdir()
    for name in ("case.yaml", "office/model.csv"):
        (folder / name).write_text("mine")
    assert main(["init"]) == main(["init", "--example", "office-from-files"]) == 2
    assert capsys.readouterr().err.count("already exists") == 2
    assert {path.read_text() for path in folder.rglob("*.*")} == {"mine"}


@pytest.mark.parametrize("option", ["--code", "--assess", "--example", "--from"])
def test_an_unknown_name_writes_nothing(option, folder, capsys):
    assert main(["init", option, "statik"]) == 2
    assert "statik" in capsys.readouterr().err
    assert list(folder.iterdir()) == []


def test_an_example_brings_its_files(capsys):
    main(["init", "--list"])
    listed = capsys.readouterr().out.split()
    assert {*CODES, *METHODS, *(path.stem for path in EXAMPLES)} <= set(listed)
    assert main(["init", "--example", "office-from-files", "-o", "job/office.yaml"]) == 0
    assert main(["check", "job/office.yaml"]) == 0


def test_from_a_model(folder):
    shutil.copy(CASES / "office/model.csv", "my model, v2.csv")
    assert main(["init", "--from", "my model, v2.csv", "--assess", "drift", "-o", "job/case.yaml"]) == 0
    results = groundrules.check("job/case.yaml")
    assert si(results, "total_mass") == 1596000
    assert si(results, "deflection", direction="Y", storey="Roof") == pytest.approx(0.02437)
    lines = (folder / "job/case.yaml").read_text(encoding="utf-8").partition("\nbuilding:")[2].splitlines()
    values = [line for line in lines if re.match(r" +\w+: [^#]", line)]
    assert [line for line in values if ("EXAMPLE" in line) == ("file:" in line)] == []


def test_from_a_model_chooses_no_load_case_and_no_direction(folder, capsys):
    text = (CASES / "office/model.csv").read_text(encoding="utf-8")
    text = re.sub(r"(?m)^.*,EQX,.*\n", lambda row: row[0] + row[0].replace("EQX", "Wind"), text)
    text += "TABLE:  Base Shear vs Monitored Displacement\nStep,Monitored Displ,Base Force\n,mm,kN\n0,0,0\n1,50,900\n"
    (folder / "model.csv").write_text(text, encoding="utf-8")
    assert main(["init", "--from", "model.csv", "--assess", "three-methods"]) == 0
    printed = " ".join(capsys.readouterr().out.split())
    assert 'X.deflections could come from load case "EQX" or "Wind"' in printed
    assert "the table shows no direction" in printed
    assert main(["check", "case.yaml"]) == 3


def test_the_schema_takes_every_example_and_finds_slips(folder):
    jsonschema = pytest.importorskip("jsonschema", exc_type=ImportError)
    main(["init", "--schema"])
    schema = json.loads((folder / "groundrules.schema.json").read_text(encoding="utf-8"))
    validator = jsonschema.Draft7Validator(schema)
    for path in EXAMPLES:
        validator.validate(case_data(path.stem))
    slips = {
        "building__sistem": "walls",
        "building__system": "brick",
        "building__storeys__0__height": 3,
        "assess": ["x"],
    }
    assert [key for key, value in slips.items() if validator.is_valid(edited(case_data(), **{key: value}))] == []


def test_the_schema_keeps_each_code_to_its_own_keys():
    codes = case_schema()["else"]["properties"]["codes"]["properties"]
    assert list(codes) == CODES
    assert "site_class" in codes["as1170.4-2018"]["properties"]
    assert "site_class" not in codes["en1998-1"]["properties"]


def test_the_reference_of_inputs_is_current():
    tool = runpy.run_path(str(ROOT / "tools/inputs_page.py"))
    assert tool["PAGE"].read_text(encoding="utf-8") == tool["page"](), "Run: python tools/inputs_page.py"


def test_from_a_model_passes_over_a_vertical_load_case(folder):
    text = (CASES / "office/model.csv").read_text(encoding="utf-8").partition("TABLE:  Story Stiffness")[0]
    text = re.sub(r"(?m)^(\w+),D1,EQX.*\n", r"\g<0>\1,D1,Dead,LinStatic,0.02,0.02,0\n", text)
    (folder / "model.csv").write_text(text + "Story1,Dead,LinStatic,Bottom,0,0\n", encoding="utf-8")
    main(["init", "--from", "model.csv", "--assess", "drift"])
    assert re.findall(r"load_case: (\w+)", (folder / "case.yaml").read_text(encoding="utf-8")) == ["EQX", "EQY"]
