"""Reading ten times the rows from a file, beside the smaller file."""

import csv
import tempfile
from functools import partial
from pathlib import Path

import openpyxl
from measuring import ABOUT_TEN, Ratio, peak_memory, side_by_side

from groundrules.casefile.case import read_case
from groundrules.casefile.importing.opening import sheets_in


def write_curve(path: Path, count: int) -> None:
    rows = [["Displacement (mm)", "Base shear (kN)"], *([n / 100, n] for n in range(count))]
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows(rows)
        return
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)


def read(path: Path) -> None:
    sheets_in.cache_clear()
    read_case(
        {"format": 1, "assess": "three-methods", "building": {"directions": {"X": {"capacity_curve": str(path)}}}}
    )


def measure() -> list[Ratio]:
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        for kind in ("csv", "xlsx"):
            readers = []
            for count in (10_000, 1000):
                write_curve(path := Path(folder) / f"{count}.{kind}", count)
                readers.append(partial(read, path))
            what = f"reading 10,000 rows of {kind}, against 1,000"
            ratios.append(Ratio(f"Time of {what}", *side_by_side(*readers), at_most=ABOUT_TEN))
            ratios.append(Ratio(f"Memory of {what}", *map(peak_memory, readers), "MB", at_most=ABOUT_TEN))
    return ratios
