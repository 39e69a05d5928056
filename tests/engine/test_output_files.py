"""An output never replaces an input, and one that cannot be written never poses as a verdict."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from groundrules.cli import main
from support import CASES

FRAME = str(CASES / "three-storey-frame.yaml")


@pytest.mark.parametrize(
    "command", [["sweep", "--vary", "importance_class=II,IV", "--get", "verdict"], ["audit"], ["spectrum"]]
)
def test_a_file_that_the_case_reads_is_not_replaced(tmp_path, capsys, command):
    shutil.copytree(CASES / "office", tmp_path / "office")
    case, table = shutil.copy(CASES / "office-from-files.yaml", tmp_path), tmp_path / "office" / "storeys.csv"
    assert main([*command, str(case), "-o", str(table)]) == 2
    assert "is a file that the case reads" in capsys.readouterr().err
    assert table.read_bytes() == (CASES / "office" / "storeys.csv").read_bytes()


@pytest.mark.skipif(os.name == "nt" or not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_or_a_closed_output_is_not_a_fail():
    command = [sys.executable, "-m", "groundrules", "check", FRAME]
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert (done.returncode, done.stderr) == (2, "The output cannot be written: the disk is full.\n")
    assert subprocess.run(command, preexec_fn=lambda: os.close(1), check=False).returncode == 0


def test_a_sweep_names_the_input_behind_a_symbol(capsys):
    assert main(["sweep", FRAME, "--vary", "Z=0.1,0.2", "--get", "verdict"]) == 2
    assert 'Did you mean "hazard_factor"?' in capsys.readouterr().err


def test_an_audit_takes_a_code_in_any_letter_case():
    assert main(["audit", FRAME, "--code", "AS1170.4-Lam2007"]) == 0
