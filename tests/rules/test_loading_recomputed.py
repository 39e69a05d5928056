"""Seeded buildings under Eurocode 8, its Malaysian annexes and AS 1170.4, recomputed here without the rules."""

from math import pi, sqrt

import numpy as np
import pytest

import groundrules
from groundrules.summary.json_object import result_object

G = 9.80665
EUROCODE_GROUND = {  # S, TB and TC of Type 1, then of Type 2
    "A": ((1, 0.15, 0.4), (1, 0.05, 0.25)),
    "B": ((1.2, 0.15, 0.5), (1.35, 0.05, 0.25)),
    "C": ((1.15, 0.2, 0.6), (1.5, 0.1, 0.25)),
    "D": ((1.35, 0.2, 0.8), (1.8, 0.1, 0.3)),
    "E": ((1.4, 0.15, 0.5), (1.6, 0.05, 0.25)),
}
REGIONS = {"Peninsular": (0.1, 0.024, 0.01, 0), "Sarawak": (0.1, 0.024, 0, 0), "Sabah": (0.18, 0.042, 0.06, 0.04)}
CORRELATIONS = {"imai-tonouchi": (97, 0.314), "ohta-goto": (85.35, 0.348), "ohsaki-iwasaki": (81.4, 0.39)}
QUASI_PERMANENT = {"residential": 0.3, "office": 0.3, "assembly": 0.6, "shopping": 0.6, "storage": 0.8, "parking": 0.6}
SYSTEMS = {  # Ct of Eurocode 8, and kt of AS 1170.4
    "concrete-moment-frame": (0.075, 0.075),
    "steel-moment-frame": (0.085, 0.11),
    "eccentrically-braced-steel-frame": (0.075, 0.06),
    "walls": (0.05, 0.05),
    "wall-frame": (0.05, 0.05),
}
AUSTRALIAN_SITES = {  # Ch(0), the plateau, and the constants over T and T squared
    "Ae": (0.8, 2.35, 0.704, 1.056),
    "Be": (1.0, 2.94, 0.88, 1.32),
    "Ce": (1.3, 3.68, 1.25, 1.874),
    "De": (1.1, 3.68, 1.98, 2.97),
    "Ee": (1.1, 3.68, 3.08, 4.62),
}


def pick(random, choices):
    return list(choices)[random.integers(len(choices))]


def from_above(values):
    return np.cumsum(values[::-1])[::-1]


def outcome(holds, otherwise="fail"):
    return np.where(holds, "pass", otherwise)


def compare(case, expected):
    """Each expected value against the result of that id, along X where it has a direction."""
    results = result_object(groundrules.check(case)._result)["results"]
    differences = []
    for rule_id, value in expected.items():
        found = [each["value"] for each in results if each["id"] == rule_id and each["at"].get("direction", "X") == "X"]
        wanted = np.atleast_1d(value).tolist()
        if found != (wanted if isinstance(wanted[0], str | bool) else pytest.approx(wanted, rel=1e-6)):
            differences.append(f"{rule_id}: {found}, not {value}")
    assert not differences, "\n".join(differences)


class Building:
    """Random storeys, with deflections that imply a period near the formula's."""

    def __init__(self, random, most_storeys):
        count = random.integers(1, most_storeys + 1)
        self.system = pick(random, SYSTEMS)
        self.storey = random.uniform(2.8, 3.9, count)
        self.level = np.cumsum(self.storey)
        self.height = self.level[-1]
        self.dead, self.imposed = random.uniform(5e3, 9e3, count), random.uniform(1e3, 5e3, count)
        self.uses = [pick(random, QUASI_PERMANENT) for _ in range(count)]
        self.area, self.plan = 400, random.uniform(20, 40, 2)
        self.shape = np.cumsum(random.uniform(0.6, 1.4, count))
        self.own_period = min(0.07 * self.height**0.75 * random.uniform(0.6, 3.2), 3.9)
        self.given_period = min(self.own_period * random.uniform(0.7, 1.3), 3.9) if random.random() < 0.4 else None
        self.boundary = random.uniform(0.01, 0.5)

    def weigh(self, imposed_factors):
        self.mass = self.area * (self.dead + np.array(imposed_factors) * self.imposed) / G
        self.applied = 1e6
        effective_mass = (self.mass @ self.shape) ** 2 / (self.mass @ self.shape**2)
        displacement = self.applied / effective_mass * (self.own_period / (2 * pi)) ** 2
        self.deflection = self.shape * displacement * (self.mass @ self.shape) / (self.mass @ self.shape**2)

    def described(self, **more):
        direction = {
            "applied_base_shear": f"{self.applied} N",
            "deflections": [f"{each} m" for each in self.deflection],
            "boundary_distance": f"{self.boundary} m",
        }
        if self.given_period:
            direction["period"] = f"{self.given_period} s"
        storeys = [
            {
                "height": f"{h} m",
                "area": f"{self.area} m^2",
                "dead_load": f"{g} Pa",
                "imposed_load": f"{q} Pa",
                "use": u,
            }
            for h, g, q, u in zip(self.storey, self.dead, self.imposed, self.uses, strict=True)
        ]
        plan = {"X": f"{self.plan[0]} m", "Y": f"{self.plan[1]} m"}
        return {"system": self.system, "plan": plan, "storeys": storeys, "directions": {"X": direction}, **more}


def eurocode_spectrum(ag, soil, tb, tc, td):
    """The design spectrum, the acceleration at the surface, and TC."""

    def design(period, q):
        if period <= tb:
            return ag * soil * (2 / 3 + period / tb * (2.5 / q - 2 / 3))
        plateau = 2.5 * ag * soil / q
        return plateau if period <= tc else max(plateau * tc / period * min(1, td / period), 0.2 * ag)

    return design, ag * soil, tc


def draft_spectrum(region, site_period, importance):
    ag, rock, rock_slope, flexible_slope = (each * importance / 1.5 for each in REGIONS[region])
    if site_period > 1:
        return eurocode_spectrum(ag * G, *EUROCODE_GROUND["D"][0], 2)

    def displacement(period, corner, slope, tc, td):
        return corner * period / td * min(1, period / tc) if period <= td else corner + slope * (period - td)

    if site_period < 0.5:
        factor = 1 if site_period < 0.15 else 1.5
        shape = (factor * rock, factor * rock_slope, 0.3, 1.25)
    else:
        corner = 3.6 * displacement(1.5 * site_period, rock, rock_slope, 0.3, 1.25)
        shape = (corner, flexible_slope, 1.2 * site_period, 1.5 * site_period)

    def elastic(period):
        return displacement(period, *shape) * (2 * pi / period) ** 2

    def design(period, q):
        return max(elastic(period) / q, 0.2 * ag * G if period > shape[2] else 0)

    return design, max(elastic(0.01) / 2.5, ag * G), shape[2]


def logged_site(random):
    name = pick(random, CORRELATIONS)
    factor, power = CORRELATIONS[name]
    deepest, boreholes, periods = pick(random, (2, 8, 16, 30)), [], []
    for number in range(random.integers(1, 4)):
        thickness, blows = random.uniform(0.5, deepest, 3), random.integers(3, 50, 2)
        penetration = random.integers(100, 300)
        counts = np.array([*blows, 50 * 300 / penetration])
        periods.append(4 * (thickness / (factor * counts**power)).sum())
        written = [*blows.tolist(), f"50/{penetration} mm"]
        layers = [{"thickness": f"{d} m", "spt": n} for d, n in zip(thickness, written, strict=True)]
        boreholes.append({"name": f"BH{number}", "reaches_rock": True, "layers": layers})
    return {"spt_correlation": name, "boreholes": boreholes}, np.mean(periods)


@pytest.mark.parametrize("seed", range(16))
def test_eurocode_and_its_annexes(seed):
    random = np.random.default_rng(seed)
    code = ("my-na-2015-draft", "en1998-1", "my-na-2015-draft", "my-na-2017")[seed % 4]
    is_draft, building = code == "my-na-2015-draft", Building(random, 10)
    importances = {"I": 0.8, "II": 1, "III": 1.2, "IV": 1.4 if code == "en1998-1" else 1.5}
    importance_class, reference_q = pick(random, importances), pick(random, (1.5, 2, 3.9))
    limits = {"brittle": 0.005, "ductile": 0.0075, "isolated": 0.01}
    elements, occupancy = pick(random, limits), pick(random, ("correlated", "independent"))
    is_regular, floors_align, critical = (random.random(3) < 0.6).tolist()
    joint, neighbour = random.uniform(0.01, 0.15, 2)
    settings = {
        "importance_class": importance_class,
        "behaviour_factor": reference_q,
        "non_structural_elements": elements,
        "occupancy": occupancy,
        "joint": {"X": {"width": f"{joint} m", "neighbour_deflection": f"{neighbour} m", "floors_align": floors_align}},
    }
    methods = ["static", "drift", "parts"] + ["quasi-static"] * int(random.integers(2))
    case, expected = {"format": 1, "assess": methods, "codes": {code: settings}}, {}
    importance, reference = importances[importance_class], random.uniform(0.03, 0.3)
    if is_draft:
        settings["region"] = pick(random, REGIONS)
        case["site"], expected["site_period"] = logged_site(random)
        expected["ground_type"] = ("R", "SS", "FS", "D")[np.searchsorted((0.15, 0.5, 1), expected["site_period"])]
        design, surface, tc = draft_spectrum(settings["region"], expected["site_period"], importance)
    else:
        kind, ground = pick(random, (1, 2)), pick(random, "ABCDE")
        soil, *corners = *EUROCODE_GROUND[ground][kind - 1], (2, 1.2)[kind - 1]
        entered = {key: f"{each} s" for key, each in zip(("TB", "TC", "TD"), corners, strict=True)}
        settings["reference_acceleration"] = f"{reference} g"
        if code == "en1998-1":
            settings.update(spectrum_type=kind, ground_type=ground)
        else:
            settings["spectrum"] = {"soil_factor": soil, **entered}
        design, surface, tc = eurocode_spectrum(reference * importance * G, soil, *corners)

    combination = np.array([QUASI_PERMANENT[use] for use in building.uses])
    shared = 0.8 if occupancy == "correlated" else 0.5
    occupied = [shared if use in ("residential", "office", "assembly") else 1 for use in building.uses]
    building.weigh(combination * [*occupied[:-1], 1])
    mass, q = building.mass, reference_q if is_regular else max(0.8 * reference_q, 1.5)

    def base_shear(period):
        reduced = len(mass) > 2 and (is_draft or period <= 2 * tc)
        return design(period, q) * mass.sum() * ((0.8 if is_draft else 0.85) if reduced else 1)

    period = building.given_period or SYSTEMS[building.system][0] * building.height**0.75
    share = mass * building.level / (mass @ building.level)
    shear = base_shear(period)
    may_be_static = period <= min(4 * tc, 2) and (is_regular or (is_draft and building.height <= 25))
    expected.update(
        storey_mass=mass,
        behaviour_factor=q,
        base_shear=shear,
        storey_force=shear * share,
        overturning_moment=from_above(from_above(shear * share) * building.storey),
        storey_torque=0.05 * building.plan[1] * shear * share,
        static_method_permitted=outcome(may_be_static),
    )
    revised = base_shear(building.own_period)
    if "quasi-static" in methods:
        expected.update(
            effective_period=building.own_period,
            revised_base_shear=revised,
            revised_storey_force=revised * share,
            revised_deflection=building.deflection * revised / building.applied,
        )
    if building.given_period or "quasi-static" in methods:
        shear = max(shear, revised)

    deflection = q * building.deflection * shear / building.applied
    drift = np.diff(deflection, prepend=0)
    gravity = from_above(building.area * (building.dead + combination * building.imposed))
    stability = gravity * drift / (from_above(shear * share) * building.storey)
    expected.update(storey_drift=drift, stability_coefficient=stability)
    expected["p_delta"] = outcome(stability <= 0.2, "not-shown")
    if stability.max() <= 0.2:
        amplified = drift / np.where(stability > 0.1, 1 - stability, 1)
        roof = deflection[-1] * (amplified / drift).max()  # the worst storey's factor, as a bound
        reduction = 0.4 if code == "en1998-1" and importance_class in ("III", "IV") else 0.5
        expected.update(
            amplified_drift_ratio=amplified / building.storey,
            drift_limit=outcome(reduction * amplified / building.storey <= limits[elements]),
            required_separation=roof,
            required_joint_width=np.hypot(roof, neighbour) * (0.7 if floors_align else 1),
        )

    kind, elevation, part_period = pick(random, ("parapet", "wall")), random.random(), random.uniform(0, 2)
    response = max(3 * (1 + elevation) / (1 + (1 - part_period / period) ** 2) - 0.5, 1)
    expected["part_force"] = surface / G * response * 1e4 * (1.5 if critical else 1) / (1 if kind == "parapet" else 2)
    part = {"name": "P", "kind": kind, "weight": "10 kN", "critical": critical, "period": f"{part_period} s"}
    part["elevation"] = f"{elevation * building.height} m"
    case["building"] = building.described(regular_in_plan=True, regular_in_elevation=is_regular, parts=[part])
    compare(case, expected)


@pytest.mark.parametrize("seed", range(12))
def test_as1170_4(seed):
    random = np.random.default_rng(seed)
    code, building = ("as1170.4-2007", "as1170.4-2018")[seed % 2], Building(random, 18)
    site, level, factor = pick(random, AUSTRALIAN_SITES), pick(random, (2, 3, 4)), random.uniform(0.04, 0.22)
    ductility, performance = pick(random, ((1, 0.77), (2, 0.77), (3, 0.67)))
    probability, least = {2: (1, 0.08), 3: (1.3, 0.1), 4: (1.5, 0.12)}[level]
    hazard = max(probability * max(factor, 0.08), least) if code.endswith("2018") else probability * factor
    at_zero, plateau, over_period, over_square = AUSTRALIAN_SITES[site]
    building.weigh([0.6 if use == "storage" else 0.3 for use in building.uses])
    weight, height = building.mass * G, building.height

    low, middle = {"Ae": (0.14, 0.21), "Be": (0.11, 0.17), "Ce": (0.08, 0.12)}.get(site, (0.05, 0.08))
    category = "III" if height >= (12 if level == 4 else 25 if hazard > middle + 1e-9 else 50) else "II"
    if level == 2 and hazard <= low and height <= 12:
        category = "I"

    def shear_at(period):
        shape = min(plateau, over_period / period) if period <= 1.5 else over_square / period**2
        return hazard * shape * performance / ductility * weight.sum()

    formula_period = 1.25 * SYSTEMS[building.system][1] * height**0.75
    period = building.given_period or formula_period
    shear = max(shear_at(period), 0.8 * shear_at(formula_period))
    share = weight * building.level ** np.clip(1 + (period - 0.5) / 2, 1, 2)
    share /= share.sum()
    expected = {"design_category": category, "base_shear": shear, "storey_force": shear * share}
    expected["storey_torque"] = 0.1 * building.plan[1] * shear * share

    methods = ["static", "drift", "parts"] + ["quasi-static"] * (seed % 3 == 0)
    if "quasi-static" in methods:
        revised = weight * building.level ** np.clip(1 + (building.own_period - 0.5) / 2, 1, 2)
        revised_shear = max(shear_at(building.own_period), 0.8 * shear_at(formula_period))
        expected["revised_storey_force"] = revised_shear * revised / revised.sum()
    if building.given_period or "quasi-static" in methods:
        shear = max(shear, shear_at(building.own_period))
    drift = np.diff(building.deflection, prepend=0) * shear / building.applied * ductility / performance
    stability = drift * from_above(weight) / (building.storey * ductility * from_above(shear * share))
    expected.update(storey_drift=drift, stability_coefficient=stability, p_delta=outcome(stability <= 0.2))
    if stability.max() <= 0.2:
        amplified = drift / building.storey * max(0.9 / (1 - stability.max()), 1)
        expected.update(amplified_drift_ratio=amplified, drift_limit=outcome(amplified <= 0.015))

    (critical, brittle, sprung), elevation = (random.random(3) < 0.5).tolist(), random.random() * height
    part = {"name": "P", "weight": "10 kN", "elevation": f"{elevation} m"}
    part.update(critical=critical, brittle=brittle, spring_mounted=sprung)
    coefficient = hazard * at_zero * (1 + elevation * (2 / height if height >= 12 else 0.17))
    coefficient *= (1.5 if critical or level == 4 else 1) * (2.5 if sprung else 1) / (1 if brittle else 2.5)
    expected["part_force"] = 1e4 * (0.1 if category == "I" else max(coefficient, 0.05))

    settings = {"site_class": site, "hazard_factor": factor, "importance_level": level}
    settings.update(ductility=ductility, performance_factor=performance)
    case = {"format": 1, "assess": methods, "codes": {code: settings}}
    compare({**case, "building": building.described(parts=[part])}, expected)


@pytest.mark.parametrize("seed", range(6))
def test_tall_drift(seed):
    random = np.random.default_rng(seed)
    site, hazard, count = pick(random, AUSTRALIAN_SITES), random.uniform(0.08, 0.2), int(random.integers(7, 45))
    *_, over_period, over_square = AUSTRALIAN_SITES[site]
    peak = hazard * G * max(over_square, 1.5 * over_period) / (2 * pi) ** 2
    periods = random.uniform(0.8, 5) * np.array([1, random.uniform(0.2, 0.45), random.uniform(0.05, 0.19)])
    first, second, third = np.minimum(periods / 1.5, 1)
    is_elastic = seed % 3 > 0
    amplified = 1.5 * sqrt((1.64 * first) ** 2 + (3.3 * second) ** 2 + (3.15 * third) ** 2) if is_elastic else 7.5
    drift = amplified * peak / (3.2 * count)
    building = {
        "system": "walls",
        "regular_in_plan": True,
        "regular_in_elevation": True,
        "soft_storey": False,
        "response": "elastic" if is_elastic else "inelastic",
        "storeys": [{"height": "3.2 m", "mass": "500 t"}] * count,
        "directions": {"X": {"modal_periods": [f"{each} s" for each in periods]}},
    }
    codes = {"as1170.4-2007": {"site_class": site, "hazard_factor": hazard, "importance_level": 2}}
    expected = {"peak_drift_ratio": drift, "tall_drift_limit": outcome(drift <= 0.015, "not-shown")}
    compare({"format": 1, "assess": ["tall-drift"], "building": building, "codes": codes}, expected)


@pytest.mark.parametrize("seed", range(12))
def test_regularity_from_geometry(seed):
    random = np.random.default_rng(seed)
    count, base, width = int(random.integers(3, 10)), random.uniform(20, 62), 15
    near = np.where(random.random(count) < 0.3, random.uniform(0, 0.11, count) * base, 0)
    near[0] = 0
    if count > 6 and random.random() < 0.5:
        near[1:] = 0
        near[1] = random.uniform(0.1, 0.3) * base
    is_symmetric = random.random() < 0.5
    far = near if is_symmetric else near * pick(random, (0, 0.5))
    length = base - np.cumsum(near + far)
    below = length + near + far
    if is_symmetric:
        is_low_and_single = np.count_nonzero(near) == 1 and near.argmax() <= 0.15 * count
        in_elevation = ((near + far) / below).max() <= (0.5 if is_low_and_single else 0.2)
    else:
        in_elevation = (near / below).max() <= 0.1 and near.sum() <= 0.3 * base
    radius, eccentricity, recess = random.uniform(14, 24), random.uniform(0, 6.5), random.uniform(0, 11)
    slenderness = np.maximum(length / width, width / length).max()
    in_plan = slenderness <= 4 and eccentricity <= 0.3 * radius and recess <= 0.05 * 200
    is_stiff_in_torsion = radius >= sqrt((base**2 + width**2) / 12)
    in_plan = in_plan and is_stiff_in_torsion
    basic_factor = 3 * (1.3 if in_plan else 1.15) if is_stiff_in_torsion else 2

    declared = ("symmetric", "rigid_diaphragms", "continuous_systems", "gradual_changes", "even_storey_strength")
    regularity = dict.fromkeys((*declared, "base_carries_tower_shear"), True)
    regularity["recess_area"] = f"{recess} m^2"
    regularity["eccentricity"] = {"X": "0 m", "Y": f"{eccentricity} m"}
    regularity["torsional_radius"] = {"X": "30 m", "Y": f"{radius} m"}
    storeys = [
        {"height": "3 m", "mass": "200 t", "area": "200 m^2", "setback": {"X": [f"{one} m", f"{other} m"]}}
        for one, other in zip(near, far, strict=True)
    ]
    building = {"system": "concrete-moment-frame", "plan": {"X": f"{base} m", "Y": f"{width} m"}}
    building.update(storeys=storeys, regularity=regularity)
    settings = {"reference_acceleration": "0.1 g", "spectrum_type": 1, "ground_type": "C", "importance_class": "II"}
    settings.update(ductility_class="DCM", ductile_system="multi-bay-frame")
    expected = {
        "is_regular_in_plan": bool(in_plan),
        "is_regular_in_elevation": bool(in_elevation),
        "behaviour_factor": basic_factor * (1 if in_elevation else 0.8),
    }
    case = {"format": 1, "assess": ["regularity", "static"], "building": building, "codes": {"en1998-1": settings}}
    compare(case, expected)
