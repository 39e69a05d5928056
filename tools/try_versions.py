"""Runs the tests on the lowest versions that pyproject.toml allows, or on the newest Python and libraries.

Usage: try_versions.py lowest|newest [ARGUMENTS OF PYTEST]

NEWEST_PYTHON names a Python to use in place of conda-forge's newest.
"""

import os
import sys

from environments import BUILD, PROJECT, TEST_TOOLS, from_conda_forge, requirements, run, without_checkout


def main(which: str, arguments: list[str]) -> None:
    wanted, folder = requirements("sign", "hazard"), BUILD / which
    if which == "lowest":
        wanted, oldest = [each.replace(">=", "==") for each in wanted], PROJECT["requires-python"].removeprefix(">=")
        is_oldest = sys.version.startswith(f"{oldest}.")
        base = sys.executable if is_oldest else from_conda_forge("python-lowest", f"python={oldest}") / "bin/python"
    else:
        base = os.environ.get("NEWEST_PYTHON") or from_conda_forge("python-newest", "python") / "bin/python"
    python, environment = folder / "bin/python", without_checkout()
    run(base, "-m", "venv", folder)
    run(python, "-m", "pip", "install", "--quiet", "--upgrade", *wanted, *TEST_TOOLS, env=environment)
    run(python, "--version")
    run(python, "-m", "pytest", "-q", *arguments, env=environment | {"PYTHONPATH": str(BUILD.parent / "engine")})


if __name__ == "__main__":
    if sys.argv[1:2] not in (["lowest"], ["newest"]):
        sys.exit(__doc__)
    main(sys.argv[1], sys.argv[2:])
