"""Stored reports open whole. An honest one is never called altered and can still be signed, and a forged one cannot."""

import json
from pathlib import Path

import pytest

from forging import Forgery, retyped
from groundrules import cli
from groundrules.calculation.archive.page_text import page_texts

HERE = Path(__file__).parent
REPORTS = [*sorted(HERE.glob("*/reports/*.pdf")), HERE.parent / "engine/review/release-0.1.0.pdf"]
FRAME, WEAK_FRAME = (HERE / f"0.1.0/reports/{name}.pdf" for name in ("three-storey-frame", "weak-frame"))


@pytest.fixture
def run(capsys):
    def command(*arguments):
        status = cli.main(list(map(str, arguments)))
        return status, "".join(capsys.readouterr())

    return command


@pytest.fixture
def sign(run, tmp_path, monkeypatch):
    pytest.importorskip("pyhanko.sign", exc_type=ImportError)
    from certificates import PASSPHRASE, write_certificates

    write_certificates(tmp_path)
    monkeypatch.setenv("GROUNDRULES_PASSPHRASE", PASSPHRASE)
    return lambda path: run("sign", path, "--certificate", tmp_path / "author.p12", "-o", tmp_path / "signed.pdf")[0]


@pytest.mark.parametrize("path", REPORTS, ids=lambda path: path.stem)
def test_a_stored_report_agrees_with_its_own_rules_and_is_recomputed_under_todays(run, path):
    status, said = run("verify", path, "--json")
    found = json.loads(said)
    assert (status, found["alterations"], found["discrepancies"], found["mismatch"]) == (3, [], [], None)
    assert [each["state"] for each in found["findings"].values()] == ["agree", "consistent", "unchecked"]
    assert [text for text in found["not_confirmed"] if "its author's" not in text and "pyHanko" not in text] == []
    assert found["verdict"] in ("pass", "fail", "incomplete")
    assert all(each["intact"] for each in found["signatures"])


def test_what_has_changed_since_is_said_in_a_few_lines(run):
    _, said = run("verify", FRAME)
    assert len(said.splitlines()) < 40
    assert "Direction Y was not checked" in said
    assert "no edit was found" not in said.lower()
    status, said = run("diff", FRAME, "--json")
    assert (status, json.loads(said)["verdict"]["from"]) == (1, "pass")


def test_an_honest_stored_report_can_still_be_signed(sign):
    assert sign(FRAME) == 0


@pytest.mark.parametrize(
    ("path", "page", "old", "new", "named"),
    [
        (FRAME, 5, "121.8", "091.8", "Page 6 shows “091.8”"),
        (FRAME, 5, "121.8", "91.37", "Page 6 shows “91.37”"),
        (WEAK_FRAME, 0, "Fail", "Pass", "Page 1 does not give its verdict"),
    ],
)
def test_a_forged_stored_report_is_told_from_an_honest_one(run, sign, tmp_path, path, page, old, new, named):
    forgery = Forgery(path, tmp_path / "forged.pdf")
    retyped(forgery.writer.pages[page], old, new)
    assert old not in page_texts(forgery.writer)[page]
    status, said = run("verify", forgery.reseal().saved())
    assert (status != 0, "Printed figures: DO NOT AGREE" in said, named in said) == (True, True, True)
    assert sign(forgery.path) == 2


def test_a_report_whose_file_is_now_read_differently_is_not_called_altered_and_says_what_moved(run, sign):
    path = HERE / "0.1.0/misread/plant-storey.pdf"
    status, said = run("verify", path, "--json")
    found = json.loads(said)
    assert (status, found["alterations"], found["findings"]["results"]["state"]) == (3, [], "disagree")
    assert {"path": "building.storeys[2].mass", "from": None, "to": 300e3} in found["mismatch"]["inputs"]
    assert sign(path) == 0
