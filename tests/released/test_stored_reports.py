"""Stored reports open whole, and are never called altered."""

import json
from pathlib import Path

import pytest

from groundrules import cli

HERE = Path(__file__).parent
REPORTS = [*sorted(HERE.glob("*/reports/*.pdf")), HERE.parent / "engine/review/release-0.1.0.pdf"]


@pytest.mark.parametrize("path", REPORTS, ids=lambda path: path.stem)
def test_a_stored_report_is_recomputed_and_not_called_altered(capsys, path):
    cli.main(["verify", str(path), "--json"])
    found = json.loads(capsys.readouterr().out)
    assert (found["alterations"], found["mismatch"]) == ([], None)
    assert found["verdict"] in ("pass", "fail", "incomplete")
