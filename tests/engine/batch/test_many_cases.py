"""`check` and `report` on several cases, or a folder."""

import json
import operator
import os
import shutil
from functools import partial
from pathlib import Path

import pytest

from groundrules.batch import running
from groundrules.batch.finding import report_paths
from groundrules.batch.workers import in_parallel
from groundrules.cli import main
from support import CASES, FRAME

FAILING = CASES / "wall-frame-tower.yaml"


@pytest.fixture
def jobs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for folder in ("jobs/north", "jobs/annex", "jobs/.git"):
        Path(folder).mkdir(parents=True)
    shutil.copy(FRAME, "jobs/a.yaml")
    shutil.copy(FAILING, "jobs/north/a.yaml")
    Path("jobs/broken.yaml").write_text("format: 1\nbuilding: [")
    Path("jobs/notes.yml").write_text("client: Someone")
    Path("jobs/annex/pack.yaml").write_text("format: 1")
    Path("jobs/.git/hidden.yaml").write_text("[")


def test_a_bad_case_loses_no_other(jobs, capsys):
    assert main(["check", "jobs", "missing.yaml"]) == 2
    printed = capsys.readouterr()
    rows = [line.split()[:2] for line in printed.out.splitlines() if line.startswith(("jobs", "missing"))]
    assert [verdict for _, verdict in rows] == ["PARTIAL", "ERROR", "FAIL", "ERROR"]
    assert "Partial pass: direction Y was not checked." in printed.out
    assert "4 cases: 1 partial pass, 1 fail, 2 error." in printed.out
    assert "notes.yml" in printed.out
    assert "broken.yaml:" in printed.err


def test_the_json_of_each_is_that_of_checking_it_alone(jobs, capsys):
    assert main(["check", "jobs/a.yaml", "--json"]) == 0
    alone = json.loads(capsys.readouterr().out)
    assert main(["check", "jobs/a.*", "jobs/north", "jobs/../jobs/a.yaml", "--json", "--jobs", "2"]) == 1
    together = json.loads(capsys.readouterr().out)
    assert [case["verdict"] for case in together["cases"]] == ["pass", "fail"]
    assert together["cases"][0] == {"case": str(Path("jobs/a.yaml")), **alone}
    assert together["verdict"] == "fail"


def test_a_folder_with_no_case_is_no_pass(jobs, capsys):
    assert main(["check", "jobs/annex"]) == 2
    assert "holds no case file" in capsys.readouterr().err


def test_each_case_has_its_own_report(jobs, capsys):
    assert main(["report", "jobs", "-o", "out", "--format", "html", "--detail", "summary"]) == 2
    assert sorted(path.as_posix() for path in Path("out").rglob("*.*")) == ["out/a.html", "out/north/a.html"]
    assert "Fifty-metre" in Path("out/north/a.html").read_text(encoding="utf-8")
    assert "not written" in capsys.readouterr().out
    assert main(["report", "jobs", "-o", "all.pdf"]) == 2
    assert "Name a folder" in capsys.readouterr().err


def test_names_that_would_clash_are_told_apart(tmp_path):
    cases = [str(tmp_path / name) for name in ("a.yaml", "A.yml", "a-2.yaml", "v1.2.yaml")]
    names = [path.name.casefold() for path in report_paths(cases, Path("out"), ".pdf")]
    assert len(set(names)) == 4
    assert (names[0], names[-1]) == ("a.pdf", "v1.2.pdf")


def test_a_process_that_dies_loses_its_own_job_alone():
    calls = [(abs, -1), (os._exit, 1), (abs, -3), (os._exit, 1), (abs, -5)]
    assert dict(in_parallel(operator.call, [partial(*call) for call in calls], 2)) == {
        0: 1,
        1: None,
        2: 3,
        3: None,
        4: 5,
    }


def test_a_fault_of_the_program_is_reported_as_that_cases_error(monkeypatch):
    monkeypatch.setattr(running, "assess", lambda *_: 1 / 0)
    outcome = running.run_one(running.Job(str(FRAME)))
    assert outcome.verdict == "error"
    assert "ZeroDivisionError" in outcome.text
