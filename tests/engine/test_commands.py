"""check, report, explain and rules, and the same from Python."""

import json
import re
import subprocess
import sys

import pint
import pytest
import yaml

import groundrules
from groundrules.cli import main
from support import FRAME, ROOT, case_data, edited


def written(folder, **changes):
    path = folder / "case.yaml"
    path.write_text(yaml.safe_dump(edited(case_data(), **changes)), encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("changes", "status", "verdict"),
    [
        ({}, 0, "pass"),
        ({"building__directions__X__capacity_curve__points": [["0 mm", "0 kN"], ["20 mm", "50 kN"]]}, 1, "fail"),
        ({"building__regular_in_plan": None}, 3, "incomplete"),
    ],
)
def test_check_exits_by_verdict_and_prints_only_json(tmp_path, capsys, changes, status, verdict):
    assert main(["check", written(tmp_path, **changes), "--json"]) == status
    assert json.loads(capsys.readouterr().out)["verdict"] == verdict


def test_the_terminal_summary(capsys, monkeypatch, snapshot):
    monkeypatch.setenv("COLUMNS", "110")
    main(["check", str(FRAME)])
    assert capsys.readouterr().out == snapshot


def test_all_of_a_cases_errors_come_at_once(tmp_path, capsys, monkeypatch):
    text = FRAME.read_text(encoding="utf-8").replace("L3, height: 3 m, mass: 20 t", "L3, height: 3, mass: 8864 kN")
    (tmp_path / "frame.yaml").write_text(text.replace("site_class", "site_clas"), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    assert main(["check", "frame.yaml"]) == 2
    errors = capsys.readouterr().err
    assert 'frame.yaml:18: building.storeys[2].mass: "8864 kN" is a force, but a mass is expected.\n' in errors
    assert '  Write "weight: 8864 kN", or give the mass in t or kg.' in errors
    assert "frame.yaml:18: building.storeys[2].height:" in errors
    assert 'Did you mean "site_class"?' in errors


def test_report_exits_0_whatever_the_verdict(tmp_path):
    assert main(["report", written(tmp_path, building__regular_in_plan=False), "-o", str(tmp_path / "a/r.html")]) == 0
    assert "Incomplete." in (tmp_path / "a/r.html").read_text(encoding="utf-8")


def test_report_refuses_an_unknown_format_and_writes_nothing(tmp_path, capsys):
    assert main(["report", str(FRAME), "-o", str(tmp_path / "r.docx")]) == 2
    assert "must be .pdf or .html" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_without_pango_or_a_browser_html_is_offered_and_works(tmp_path, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr("groundrules.typeset.pages.writer.find_browser", lambda: None)
    assert main(["report", str(FRAME), "-o", str(tmp_path / "r.pdf")]) == 2
    assert "brew install pango" in capsys.readouterr().err
    assert main(["report", str(FRAME), "-o", str(tmp_path / "r.html")]) == 0


@pytest.mark.parametrize(
    ("arguments", "status", "text"),
    [
        (["explain", str(FRAME), "effective_mass", "--at", "direction=X"], 0, "(1200 t·mm)²"),
        (["explain", str(FRAME), "efective_mass"], 2, 'Did you mean "effective_mass"'),
        (["rules", "effective_mass"], 0, "Lam et al. 2007, Eq. 10b"),
        (["rules", "Eq. 10b"], 0, "effective_mass"),
        (["rules", "three-methods"], 0, "energy_method"),
        (["rules", "qqqq"], 2, 'no rule matches "qqqq"'),
    ],
)
def test_explain_and_rules(capsys, arguments, status, text):
    assert main(arguments) == status
    assert text in "".join(capsys.readouterr())


def test_results_mix_with_the_callers_quantities_and_show_their_working():
    results = groundrules.check(groundrules.load(case_data()))
    assert (results["effective_mass"] + pint.Quantity(1, "tonne")).m_as("kg") == pytest.approx(360_000 / 7 + 1000)
    assert "51.43" in results.explain("effective_mass")._repr_html_()
    assert "Energy method" in results._repr_html_()


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"numpy", "sympy", "pint"}),
        (["check", str(FRAME)], {"scipy.linalg", "matplotlib", "weasyprint", "jinja2"}),
    ],
)
def test_a_command_imports_only_what_it_needs(arguments, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "groundrules", *arguments]
    run = subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT / "engine")
    assert not unwanted & {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}


def test_completion_knows_the_commands_and_their_options(capsys):
    assert main(["completion", "bash"]) == 0
    assert {"explain", "--detail", "summary"} <= set(re.findall(r"[\w-]+", capsys.readouterr().out))


def test_python_says_what_to_ask_for_instead():
    results = groundrules.check(FRAME)
    with pytest.raises(groundrules.InputError, match='Ask for "performance_displacement" or'):
        results.get("performance_point")
    with pytest.raises(groundrules.InputError, match='symbol of "effective_mass"'):
        results.explain("M_e")
    with pytest.raises(TypeError, match="not iterable"):
        list(results)
    assert {"load", "check", "report"} <= set(dir(groundrules))
