"""A million base shears to AS 1170.4:2007, beside the same arithmetic written by hand in numpy."""

import tempfile
import time
from functools import cache
from pathlib import Path

import numpy as np
import pint
import yaml
from measuring import MEGABYTE, Ratio, side_by_side
from processes import ours, process

import groundrules

STOREYS, HEIGHT, MASS = 8, 3.2, 9e6
CASE = {
    "format": 1,
    "assess": ["static"],
    "building": {
        "system": "walls",
        "storeys": [{"height": f"{HEIGHT} m", "mass": f"{MASS} kg"}] * STOREYS,
        "directions": {"X": {"period": "1 s"}},
    },
    "codes": {
        "as1170.4-2007": {
            "hazard_factor": 0.08,
            "site_class": "Ce",
            "importance_level": 2,
            "ductility": 2,
            "performance_factor": 0.77,
        }
    },
}
CLASSES = np.array(["Ae", "Be", "Ce", "De", "Ee"])
SHAPES = np.array(
    [[2.35, 0.704, 1.056], [2.94, 0.88, 1.32], [3.68, 1.25, 1.874], [3.68, 1.98, 2.97], [3.68, 3.08, 4.62]]
)
GRID = {
    "site_class": CLASSES,
    "hazard_factor": np.linspace(0.05, 0.3, 100),
    "ductility": np.linspace(1, 2.9, 10),
    "given_period": np.linspace(0.1, 4, 200),
}


def by_hand(site_class, hazard, ductility, period):
    plateau, velocity, displacement = np.moveaxis(SHAPES[np.searchsorted(CLASSES, site_class)], -1, 0)

    def shape(period):
        return np.where(period <= 1.5, np.minimum(velocity / period, plateau), displacement / period**2)

    floor = 0.8 * shape(1.25 * 0.05 * (STOREYS * HEIGHT) ** 0.75)
    return hazard * (0.77 * STOREYS * MASS * 9.80665 / ductility) * np.maximum(shape(period), floor)


def grid_by_hand():
    """Broadcast, as a practised hand would write it, and then laid out as the columns that a sweep returns."""
    shears = by_hand(*np.meshgrid(*GRID.values(), indexing="ij", sparse=True))
    return [column.ravel() for column in (*np.meshgrid(*GRID.values(), indexing="ij"), shears)]


def with_units(columns):
    return columns | {"given_period": pint.Quantity(columns["given_period"], "s")}


def streamed(case, periods):
    """The seconds and the peak memory of a whole process that writes CSV."""
    ranges = ("hazard_factor=0.05..0.3:100", "ductility=1..2.9:10", f"given_period=0.1..4s:{periods}")
    vary = [f"--vary={text}" for text in ("site_class=A,B,C,D,E", *ranges)]
    start = time.perf_counter()
    memory = ours("sweep", case, *vary, "--get", "base_shear", "-o", "-")()
    return time.perf_counter() - start, memory / MEGABYTE


@cache
def loaded():
    """Read once, since the arithmetic by hand reads no case."""
    return groundrules.load(CASE)


def grid():
    return groundrules.sweep(loaded(), with_units(GRID), "base_shear")["value"]


def measure() -> list[Ratio]:
    # The processes come first, since a child's peak memory is never less than its parent's was.
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder, "case.yaml")
        case.write_text(yaml.safe_dump(CASE), encoding="utf-8")
        one, ten = streamed(str(case), 200), streamed(str(case), 2000)
    memory = process("-c", f"import sys; sys.path.append({str(Path(__file__).parent)!r}); import sweep; sweep.grid()")()
    *columns, expected = grid_by_hand()
    order = np.random.default_rng(1).permutation(len(expected))
    rows = {name: column[order] for name, column in zip(GRID, columns, strict=True)}

    def table():
        return groundrules.sweep(loaded(), table=with_units(rows), get="base_shear")["value"]

    np.testing.assert_allclose(grid(), expected, rtol=1e-12)
    np.testing.assert_allclose(table(), expected[order], rtol=1e-12)
    return [
        Ratio("A grid of a million base shears, beside numpy by hand", *side_by_side(grid, grid_by_hand, 9), at_most=8),
        Ratio(
            "The same million as the rows of a table, beside numpy by hand",
            *side_by_side(table, lambda: by_hand(*rows.values())),
            at_most=6,
        ),
        Ratio("Peak memory of that grid, beside its budget", memory / MEGABYTE, 1000, "MB", 1),
        Ratio("Ten million streamed as CSV, beside one million", ten[0], one[0], at_most=12),
        Ratio("Peak memory of ten million streamed, beside one million", ten[1], one[1], "MB", 1.5),
    ]
