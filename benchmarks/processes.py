"""Whole processes on the hospital case, beside the imports and the layout that no implementation could avoid."""

import compileall
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measuring import HOSPITAL, MEGABYTE, OFFICE, ROOT, Ratio, side_by_side

CASE = str(HOSPITAL)
IMPORTS = "import sympy, pint, numpy; pint.UnitRegistry()"
ALL_IMPORTS = "import sympy, pint, numpy, matplotlib.figure, weasyprint; pint.UnitRegistry()"
LAYOUT = f"{IMPORTS}; import sys, weasyprint; weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])"


def process(*arguments: str) -> Callable[[], float]:
    def run() -> float:
        """Returns the peak memory, in bytes."""
        child = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            raise RuntimeError(f"{arguments} exited with {child.returncode}")
        return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)

    return run


def ours(*arguments: str) -> Callable[[], float]:
    return process("-m", "groundrules", *arguments)


def measure() -> list[Ratio]:
    # As pip does on installing, and has done for the libraries.
    compileall.compile_dir(ROOT / "engine", quiet=1)
    imports = process("-c", IMPORTS)
    with tempfile.TemporaryDirectory() as folder:
        html, pdf, plain = (str(Path(folder, name)) for name in ("report.html", "report.pdf", "plain.pdf"))
        ours("report", CASE, "-o", html)()
        report = ours("report", CASE, "-o", pdf)
        return [
            Ratio("`--help`, beside importing sympy, pint and numpy", *side_by_side(ours("--help"), imports)),
            Ratio("`check`, beside those imports", *side_by_side(ours("check", CASE), imports, 9), at_most=1.5),
            Ratio(
                "`report`, beside those imports and WeasyPrint on the finished HTML",
                *side_by_side(report, process("-c", LAYOUT, html, plain), 3),
                at_most=1.5,
            ),
            Ratio("Peak memory of `report`, beside its budget", report() / MEGABYTE, 500, "MB", 1),
            Ratio("Size of the PDF, beside its budget", Path(pdf).stat().st_size / MEGABYTE, 1, "MB", 1),
            Ratio(
                "The PDF of `melbourne-office`, beside importing those three, matplotlib and WeasyPrint",
                *side_by_side(ours("report", str(OFFICE), "-o", pdf), process("-c", ALL_IMPORTS)),
                at_most=3,
            ),
        ]
