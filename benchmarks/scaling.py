"""Ten times the storeys, boreholes or points, beside the smaller case. sweep.py does the same for cases."""

import math
from collections.abc import Callable
from typing import Any

import yaml
from measuring import ABOUT_TEN, ROOT, Ratio, peak_memory, side_by_side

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


def curve_of(points: int) -> dict[str, Any]:
    case = yaml.safe_load((ROOT / "cases" / "three-storey-frame.yaml").read_text(encoding="utf-8"))
    shares = (n / (points - 1) for n in range(points))
    rows = [[f"{300 * share:.4f} mm", f"{500 * math.tanh(6 * share):.4f} kN"] for share in shares]
    case["building"]["directions"]["X"]["capacity_curve"]["points"] = rows
    return case


def report(case: dict[str, Any]) -> Callable[[], object]:
    return lambda: report_html(assess(groundrules.load(case)), "standard")


def growth(what: str, large: dict[str, Any], small: dict[str, Any]) -> list[Ratio]:
    def check(case: dict[str, Any]) -> Callable[[], object]:
        return lambda: groundrules.check(case).to_dict()

    return [
        Ratio(f"Check of {what}", *side_by_side(check(large), check(small), 3), at_most=ABOUT_TEN),
        Ratio("The same, peak memory", peak_memory(check(large)), peak_memory(check(small)), "MB", ABOUT_TEN),
        Ratio("The same, the report's HTML", *side_by_side(report(large), report(small), 2), at_most=ABOUT_TEN),
    ]


def measure() -> list[Ratio]:
    return [
        *growth("400 storeys, beside 40", case_of(400, 1), case_of(40, 1)),
        *growth("200 boreholes of 20 layers, beside 20", case_of(5, 200), case_of(5, 20)),
        Ratio(
            "The report's HTML for a capacity curve of 10,000 points, beside 1,000",
            *side_by_side(report(curve_of(10_000)), report(curve_of(1_000)), 2),
            at_most=ABOUT_TEN,
        ),
    ]
