"""Runs the commands and the engine's tests on Windows Python, under Wine. There is no Pango there, and no browser.

Usage: try_windows.py [ARGUMENTS OF PYTEST]      (default: tests/engine and tests/released)
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from environments import BUILD, ROOT, TEST_TOOLS, from_conda_forge, requirements, run, without_checkout

VERSION = "3.11"
ENVIRONMENT = without_checkout() | {
    "WINEPREFIX": str(BUILD / "wine"),
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": "ucrtbase=n,b;mscoree,mshtml=",  # numpy needs Microsoft's C library, which Python brings
    "PYTHONUTF8": "0",
}
NEEDS_A_BROWSER = "tests/engine/features/workbench/test_journeys.py"
STORED = "tests/released/0.1.0/reports/three-storey-frame.pdf"
# Each command, the exit codes that it may give, and words that it must print.
COMMANDS = [
    ("init -o starter.yaml", {0}, "starter.yaml"),
    ("check starter.yaml", {0}, "Base shear"),
    ("init --example three-storey-frame", {0}, "three-storey-frame.yaml"),
    ("init --example hospital-two-codes", {0}, "hospital-two-codes.yaml"),
    ("check three-storey-frame.yaml --json", {0}, '"verdict": "pass"'),
    ("check starter.yaml three-storey-frame.yaml --jobs 2", {0}, "three-storey-frame"),
    ("explain three-storey-frame.yaml effective_mass", {0}, "delta"),
    ("rules effective_mass", {0}, "Eq. 10b"),
    ("report three-storey-frame.yaml -o frame.html", {0}, "Wrote"),
    ("report three-storey-frame.yaml -o frame.pdf", {2}, "Edge, Chrome or Chromium"),
    ("compare hospital-two-codes.yaml -o codes.html", {0}, "Wrote"),
    ("sweep three-storey-frame.yaml --vary hazard_factor=0.1..0.2:5 --get energy_method -o sweep.csv", {0}, "Wrote"),
    ("audit three-storey-frame.yaml --checklist checked.csv", {0}, "checked.csv"),
    ("spectrum starter.yaml -o spectrum.csv", {0}, "spectrum.csv"),
    ("verify from-linux.pdf", {3}, "Its results and printed figures agree. Its drawing was not compared"),
    ("verify stored.pdf", {3}, "Results: agree."),
    ("diff from-linux.pdf three-storey-frame.yaml", {0}, "are the same"),
]


def installed() -> Path:
    """Windows Python, with the wheel and what `pip install` would bring beside it."""
    if not shutil.which("wine"):
        sys.exit("This needs Wine. On Debian or Ubuntu: sudo apt-get install wine wine64")
    folder = from_conda_forge("python-windows", "--platform", "win-64", f"python={VERSION}")
    if not (BUILD / "wine").is_dir():
        run("wine", "winecfg", "-v", "win10", env=ENVIRONMENT)
    packages = folder / "Lib/site-packages"
    pip = (sys.executable, "-m", "pip", "install", "--quiet", "--upgrade", "--target", packages, "--no-compile")
    pip += ("--platform", "win_amd64", "--python-version", VERSION, "--only-binary=:all:")
    if not (packages / "pytest").is_dir():
        # pip reads the conditions on requirements for the system that it runs on, so those of Windows are named.
        run(*pip, *requirements("sign"), *TEST_TOOLS, "colorama", "tzdata")
    with tempfile.TemporaryDirectory() as scratch:
        run(sys.executable, "-m", "build", "--wheel", "--outdir", scratch, stdout=subprocess.DEVNULL)
        run(*pip, "--no-deps", *Path(scratch).iterdir())
    return folder / "python.exe"


def under_wine(python: Path, *arguments: str, folder: Path, **more: str) -> subprocess.Popen[bytes]:
    """Its output goes through a pipe, and so is in cp1252."""
    environment = ENVIRONMENT | {"WINEPATH": f"Z:{python.parent};Z:{python.parent}/Library/bin"} | more
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.Popen(["wine", python, *arguments], cwd=folder, env=environment, **pipes)


def failed_commands(python: Path, folder: Path) -> int:
    shutil.copy(ROOT / STORED, folder / "stored.pdf")
    report = ("report", "cases/three-storey-frame.yaml", "-o", folder / "from-linux.pdf")
    run(sys.executable, "-m", "groundrules", *report, stdout=subprocess.DEVNULL)
    failures = 0
    for command, statuses, words in COMMANDS:
        process = under_wine(python, "-m", "groundrules", *command.split(), folder=folder)
        said = process.communicate()[0].decode("cp1252", "replace")
        is_right = process.returncode in statuses and words in " ".join(said.split()) and "\\u" not in said
        print("ok    " if is_right else "FAILED", "groundrules", command, flush=True)
        if not is_right:
            print(f"exit {process.returncode}\n{said}")
        failures += not is_right
    return failures


def main(arguments: list[str]) -> int:
    python = installed()
    with tempfile.TemporaryDirectory() as scratch:
        failures = failed_commands(python, Path(scratch))
    tests = ("-m", "pytest", "-q", "-p", "no:cacheprovider", f"--ignore={NEEDS_A_BROWSER}")
    probe = under_wine(python, "-c", "import cryptography.x509", folder=ROOT)
    probe.communicate()
    if probe.returncode:  # Wine 8 has no bcryptprimitives.dll
        print("This Wine cannot load cryptography, so signing is not tested.", flush=True)
    tests += tuple(arguments or ("tests/engine", "tests/released"))
    process = under_wine(python, *tests, folder=ROOT, PYTHONPATH=f"Z:{ROOT}/engine")
    while process.stdout and (chunk := os.read(process.stdout.fileno(), 4096)):
        print(chunk.decode("cp1252", "replace"), end="", flush=True)
    return process.wait() or int(failures > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
