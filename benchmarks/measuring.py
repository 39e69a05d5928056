"""What every benchmark shares. Each other module here has `measure()`, which returns a list of Ratio."""

import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOSPITAL = ROOT / "cases" / "hospital.yaml"
OFFICE = ROOT / "cases" / "melbourne-office.yaml"
ABOUT_TEN = 12
MEGABYTE = 1e6


@dataclass(frozen=True)
class Ratio:
    what: str
    ours: float
    theirs: float
    unit: str = "s"
    at_most: float | None = None  # the target for ours / theirs


def side_by_side(ours: Callable[[], object], theirs: Callable[[], object], repeats: int = 5) -> tuple[float, float]:
    """The best time of each, taken in turn so that both meet the same load."""
    best = [float("inf"), float("inf")]
    for _ in range(repeats):
        for side, action in enumerate((ours, theirs)):
            start = time.perf_counter()
            action()
            best[side] = min(best[side], time.perf_counter() - start)
    return best[0], best[1]


def peak_memory(action: Callable[[], object]) -> float:
    tracemalloc.start()
    action()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / MEGABYTE
