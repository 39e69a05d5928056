"""Ten times the storeys or boreholes, beside the smaller case. sweep.py does the same for cases."""

from collections.abc import Callable
from typing import Any

from measuring import ABOUT_TEN, Ratio, peak_memory, side_by_side

import groundrules
from groundrules.calculation.writer import report_html
from groundrules.results.result import assess


def case_of(storeys: int, boreholes: int) -> dict[str, Any]:
    layers = [{"thickness": "1.5 m", "spt": 8 + 2 * n} for n in range(20)]
    deflections = [f"{0.1 * (n + 1):.1f} mm" for n in range(storeys)]
    return {
        "format": 1,
        "assess": ["static", "drift"],
        "site": {"boreholes": [{"name": f"BH{n}", "reaches_rock": True, "layers": layers} for n in range(boreholes)]},
        "building": {
            "system": "walls",
            "regular_in_plan": True,
            "regular_in_elevation": True,
            "storeys": [{"height": "3 m", "mass": "500 t"}] * storeys,
            "directions": {"X": {"period": "1 s", "applied_base_shear": "5000 kN", "deflections": deflections}},
        },
        "codes": {"my-na-2015-draft": {"region": "Peninsular", "importance_class": "II", "behaviour_factor": 1.5}},
    }


def growth(what: str, large: dict[str, Any], small: dict[str, Any]) -> list[Ratio]:
    def check(case: dict[str, Any]) -> Callable[[], object]:
        return lambda: groundrules.check(case).to_dict()

    def report(case: dict[str, Any]) -> Callable[[], object]:
        return lambda: report_html(assess(groundrules.load(case)), "standard")

    return [
        Ratio(f"Check of {what}", *side_by_side(check(large), check(small), 3), at_most=ABOUT_TEN),
        Ratio("The same, peak memory", peak_memory(check(large)), peak_memory(check(small)), "MB", ABOUT_TEN),
        Ratio("The same, the report's HTML", *side_by_side(report(large), report(small), 2), at_most=ABOUT_TEN),
    ]


def measure() -> list[Ratio]:
    return [
        *growth("400 storeys, beside 40", case_of(400, 1), case_of(40, 1)),
        *growth("200 boreholes of 20 layers, beside 20", case_of(5, 200), case_of(5, 20)),
    ]
