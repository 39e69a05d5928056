"""A crash, a case too large, an ended process and a narrow encoding each do no harm."""

import io
import os
import re
import subprocess
import sys
import time

import pytest

from groundrules import cli
from groundrules.batch.running import Job, run_one
from groundrules.typeset.terminal import show
from support import FRAME, ROOT, errors_of, own_pack


def crash(*_):
    raise ZeroDivisionError("a fault of ours")


def test_a_crash_has_its_own_exit_code_and_a_short_message(capsys, monkeypatch):
    monkeypatch.setattr("groundrules.results.result.assess", crash)
    monkeypatch.delenv("GROUNDRULES_DEBUG", raising=False)
    assert cli.main(["check", str(FRAME)]) == 4
    said = capsys.readouterr().err
    assert ("no verdict on the building" in said, "a fault of ours" in said, said.count("\n")) == (True, True, 3)
    monkeypatch.setenv("GROUNDRULES_DEBUG", "1")
    assert (cli.main(["check", str(FRAME)]), "Traceback" in capsys.readouterr().err) == (4, True)


def test_a_crash_in_one_of_many_cases_has_that_code_too(run, monkeypatch):
    monkeypatch.setattr("groundrules.batch.running.assess", crash)
    outcome = run_one(Job(str(FRAME), False))
    monkeypatch.setattr("groundrules.batch.running.run_all", lambda *_: [outcome])
    assert run("check", FRAME, ROOT / "cases/hospital.yaml")[0] == 4


@pytest.mark.parametrize(
    "rule", ["formula: sum(sum(sum(index(a) * index(b) * index(c), a), b), c)", "formula: '1', over: [a, b, c]"]
)
def test_a_value_with_too_many_entries_is_refused_by_a_stated_limit(tmp_path, rule):
    axes = ", ".join(f"{name}: {{title: {name}, count: 1000}}" for name in "abc")
    rule = re.sub(r"(sum\(.*\))", r"'\1'", rule)
    said = errors_of(own_pack(tmp_path, f"axes: {{{axes}}}\nresult: {{title: Result, {rule}, SRC}}"))
    assert "rules.yaml:2: result: ranges over 1,000 (" in said
    assert "the limit is 100,000,000" in said


@pytest.mark.parametrize("ending", ["terminate", "kill"])
def test_an_ended_process_leaves_no_file_behind(tmp_path, ending):
    script = (
        "import pathlib, sys, time; from groundrules.files import atomic_output\n"
        "with atomic_output(pathlib.Path(sys.argv[1])) as stream:\n"
        "    stream.write(b'half'); print(flush=True); time.sleep(60)"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    command = [sys.executable, "-c", script, str(tmp_path / "sweep.csv")]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
        assert process.stdout.readline()
        getattr(process, ending)()
    deadline = time.monotonic() + 5  # Windows removes it a moment after
    while list(tmp_path.iterdir()) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert list(tmp_path.iterdir()) == []


def shown_in(encoding, text):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, newline="")
    show(text, stream)
    stream.seek(0)
    return stream.read().rstrip("\n")


def test_letters_that_an_encoding_lacks_are_spelt_out():
    assert shown_in("cp1252", "Σ m δ² ≤ Δ_λ × 10⁻² for f′c") == "sum m delta² <= Delta_lambda × 10^-2 for f'c"
    assert shown_in("ascii", "2 m/s² × μ, Café…") == "2 m/s^2 x mu, Cafe..."


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_no_letter_of_the_rules_or_the_messages_is_printed_as_a_code(encoding):
    paths = [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "engine/groundrules/typeset/maths").glob("*.py")]
    letters = {char for path in paths for char in path.read_text(encoding="utf-8") if not char.isascii()}
    assert [char for char in sorted(letters) if "\\" in shown_in(encoding, char)] == []
