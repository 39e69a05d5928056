import numpy as np

import groundrules
from plans import OPENSEES, array, case_of
from support import Comparison

FOOT = 0.3048
NAMES = {
    "eccentric_walls": "Six storeys with eccentric walls",
    "podium_frame_skew": "Podium with frames and a skewed wall",
}
EUROCODE = {
    "en1998-1": {
        "reference_acceleration": "0.1 g",
        "ground_type": "B",
        "spectrum_type": 1,
        "importance_class": "II",
        "behaviour_factor": 1.5,
    }
}


def comparisons():
    return [*(each for building in OPENSEES for each in _beside_opensees(building)), *_masonry_box(), *_sacristy()]


def _beside_opensees(building):
    results = groundrules.check(case_of(building["inputs"]))
    modes, storeys = len(building["period_s"]), len(building["inputs"]["heights"])
    # A positive eccentricity turns a force along X clockwise, and one along Y anticlockwise.
    at = [
        (int(load["direction"] == "Y"), int((load["torque_over_force_m"] > 0) != (load["direction"] == "Y")))
        for load in building["loads"]
    ]

    def row(what, theirs, ours, scale=1, absolute=0.0):
        values = [(scale * np.ravel(each)).tolist() for each in (theirs, ours)]
        return Comparison("OpenSees 3.7.1, rigid floors", f"{NAMES[building['name']]}: {what}", *values, 1e-5, absolute)

    def under_loads(rule_id, *axes):
        return [array(results, rule_id, "direction", "offset", *axes)[index] for index in at]

    ratios = array(results, "spatial_mass_ratio", "plan_axis", "spatial_mode")[:, :modes]
    sways = [[load["floor_ux_m"], load["floor_uy_m"]] for load in building["loads"]]
    shears = [
        [each + [0] * (storeys - len(each)) for each in load["storey_shear_N"].values()] for load in building["loads"]
    ]
    return [
        row("periods (s)", building["period_s"], array(results, "spatial_period", "spatial_mode")[:modes]),
        row("mass ratios (%)", [building["mass_ratio_x_percent"], building["mass_ratio_y_percent"]], 100 * ratios),
        row("floor sways (mm)", sways, under_loads("floor_sway", "plan_axis", "storey"), 1e3),
        row(
            "floor twists (mrad)",
            [load["floor_rotation_rad"] for load in building["loads"]],
            under_loads("floor_twist", "storey"),
            1e3,
        ),
        row("member shears (kN)", shears, under_loads("case_bracing_shear", "member", "storey"), 1e-3, 1e-9),
    ]


def _one_storey(plan, centre, walls, codes=EUROCODE):
    """In feet. The published stiffnesses are relative, so any unit serves."""
    members = [
        {"name": f"W{n}", "at": [x * FOOT, y * FOOT], "angle": angle, "storey_stiffness": stiffness * 1e6}
        for n, (x, y, angle, stiffness) in enumerate(walls, 1)
    ]
    inputs = {
        "plan": [x * FOOT for x in plan],
        "heights": [4],
        "masses": [1e5],
        "centres": [[x * FOOT for x in centre]],
    }
    case = case_of(inputs | {"members": members}, codes=codes)
    case["building"] |= {"regular_in_elevation": True, "regular_in_plan": False}
    results = groundrules.check(case)
    centre = [array(results, f"rigidity_centre_{axis}", "storey")[0] / FOOT for axis in "xy"]
    torsional = 1e-6 / array(results, "twist_flexibility", "storey")[0] / FOOT**2
    shares = (
        array(results, "bracing_shear", "direction", "storey", "member")[:, 0]
        / array(results, "base_shear", "direction")[:, None]
    )
    return centre, torsional, shares, results


def _masonry_box():
    walls = [(0, 30, 90, 4.5), (90, 30, 90, 5.5), (45, 0, 0, 4), (45, 60, 0, 4)]
    centre, torsional, shares, _ = _one_storey((90, 60), (45, 30), walls)
    source = "Design of Reinforced Masonry Structures, Example 7.12"
    return [
        Comparison(source, "Centre of rigidity (ft)", [49.5, 30], centre, absolute=0.05),
        Comparison(source, "Torsional stiffness (ft²)", [27248], [torsional], absolute=0.51),
        Comparison(
            source,
            "Design shears of walls A and B (kips)",
            [52.36, 55.00],
            (100 * shares[1, :2]).tolist(),
            absolute=0.005,
        ),
    ]


def _sacristy():
    walls = [(0, 9.8, 90, 5000), (10, 9.8, 90, 21872), (5, 0, 0, 1450), (5, 19.67, 0, 2448)]
    centre, torsional, shares, _ = _one_storey((10, 19.67), (6.25, 7.98), walls)
    source, inferred = "UFC 3-310-03A, the sacristy", "The coordinates are inferred from its lever arms."
    twisting = [5.3 * shares[0, 0], 5.3 * (shares[0, 2] - 1450 / (1450 + 2448))]
    return [
        Comparison(
            source, "Centre of rigidity of the sacristy (ft)", [8.14, 12.35], centre, absolute=0.005, remark=inferred
        ),
        Comparison(source, "Torsional stiffness of the sacristy", [759294], [torsional], relative=0.002),
        Comparison(source, "Torsional shears (kips)", [1.529, 0.673], twisting, relative=0.01),
    ]
