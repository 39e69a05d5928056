"""What the tools that build an environment of their own share. Each is kept under build/."""

import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
TEST_TOOLS = ("pytest", "syrupy", "jsonschema", "xlwt", "python-calamine", "playwright", "axe-playwright-python")


def run(*command: str | Path, **options) -> None:
    if status := subprocess.run(command, cwd=ROOT, **options).returncode:
        sys.exit(f"{' '.join(map(str, command))} exited with {status}")


def from_conda_forge(name: str, *wanted: str) -> Path:
    """The folder of an environment, which is made once."""
    folder = BUILD / name
    if not (folder / "conda-meta").is_dir():
        if not shutil.which("micromamba"):
            command = f"conda create -p {folder} -c conda-forge {' '.join(wanted)}"
            sys.exit(f"This needs packages of conda-forge. Install micromamba, or else run: {command}")
        run("micromamba", "create", "--yes", "--quiet", "--prefix", folder, "--channel", "conda-forge", *wanted)
    return folder


def requirements(*extras: str) -> list[str]:
    return [*PROJECT["dependencies"], *(each for extra in extras for each in PROJECT["optional-dependencies"][extra])]


def without_checkout() -> dict[str, str]:
    return {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
