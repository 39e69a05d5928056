"""No change for the worse may turn a failure into a plain pass. The buildings are random, from fixed seeds."""

import random
import re

import pytest

import groundrules
from sound_cases import CODES, RECORDS, building, curved, sound, stick, walled
from support import edited

QUANTITY = re.compile(r"([\d.]+) (\S+)")
METHODS = ["static", "quasi-static", "drift", "modal", "three-methods", "regularity", "parts", "cores", "tall-drift"]
METHODS += ["spatial"]
PART = {
    "name": "Sign",
    "weight": "9 kN",
    "elevation": "9 m",
    "critical": True,
    "brittle": True,
    "spring_mounted": False,
}
STRENGTHS = {"frame_stiffness", "capacity", "drift_capacity", "boundary_distance", "vertical_ratio", "horizontal_ratio"}
STRENGTHS |= {"modulus"}


def scaled(data, keys, factor, units=None, inside=False):
    """A copy with every quantity under one of these keys multiplied."""
    if isinstance(data, dict):
        return {key: scaled(value, keys, factor, units, inside or key in keys) for key, value in data.items()}
    if isinstance(data, list):
        return [scaled(value, keys, factor, units, inside) for value in data]
    found = QUANTITY.fullmatch(str(data))
    if inside and found and (units is None or found[2] in units):
        return f"{float(found[1]) * factor:.6f} {found[2]}"
    return data


def with_hazard(data, factor):
    data = scaled(data, {"reference_acceleration", "spectrum"}, factor, {"g"})
    for entry in data["codes"].values():
        if "hazard_factor" in entry:
            entry["hazard_factor"] *= factor
    return data


def weakened(data, factor):
    data = scaled(scaled(data, STRENGTHS, 1 / factor), {"points"}, 1 / factor)
    return scaled(data, {"deflections"}, factor)


def outcome(data):
    """A plain pass, a failure, or anything else."""
    try:
        output = groundrules.check(data).to_dict()
    except groundrules.InputError:
        return "other"
    if output["verdict"] == "pass" and not output["qualifications"]:
        return "plain"
    return "fail" if output["verdict"] == "fail" else "other"


def on_plan(draw, methods):
    """Four walls, of which one is off the edge, so that the floors twist."""
    wall = {"length": "4 m", "thickness": "200 mm", "modulus": "30 GPa", "stiffness_factor": 0.4}
    places = [(0, 9, "Y"), (draw.randint(14, 22), 9, "Y"), (12, 0, "X"), (12, 18, "X")]
    bracing = [{"name": f"W{n}", "at": [f"{x} m", f"{y} m"], "along": a, **wall} for n, (x, y, a) in enumerate(places)]
    code = draw.choice(["as1170.4-2018", "en1998-1", "my-na-2015-draft"])
    data = building(*methods, code=code, direction={"boundary_distance": "30 m"}, system="walls", bracing=bracing)
    return edited(data, building__regular_in_plan=None)


def failing(seed):
    """A sound case of a random kind, made weaker step by step until it fails."""
    draw = random.Random(seed)
    code = draw.choice(list(CODES))
    kind = ["deflections", "stick", "modal", "curve", "parts", "walls", "history"][seed] if seed < 7 else "plan"
    if kind == "plan":
        data = on_plan(draw, ["static", "spatial", "drift"] if seed % 2 else ["drift"])
    elif kind == "walls":
        data = walled(draw.randint(250, 400))
    elif kind == "history":
        data = {**stick(), "assess": ["time-history"], "site": RECORDS}
        data = edited(data, building__time_history={"drift_capacity": "0.6 %"})
    elif kind == "parts":
        data = edited(sound(), assess=["static", "drift", "parts"], building__parts=[{**PART, "capacity": "6 kN"}])
    else:
        data = {"deflections": sound, "stick": stick, "modal": stick, "curve": curved}[kind](code)
        data["assess"] = ["modal", "drift"] if kind == "modal" else data["assess"]
    if "as1170.4-2018" in data["codes"]:
        data = edited(data, **{"codes__as1170.4-2018__location": None})
        data["codes"]["as1170.4-2018"]["hazard_factor"] = draw.uniform(0.09, 0.14)
    step = draw.uniform(1.2, 1.5)
    for _ in range(20):
        if outcome(data) == "fail":
            return data
        data = weakened(data, step)
    raise AssertionError(f"the {kind} case under {code} never fails")


def keys_of(data, above=()):
    """The path of every key, taking only the first entry of a list."""
    for key, value in (
        data.items() if isinstance(data, dict) else list(enumerate(data))[:1] if isinstance(data, list) else ()
    ):
        if isinstance(key, str) and above:
            yield "__".join((*above, key))
        yield from keys_of(value, (*above, str(key)))


@pytest.fixture(scope="module", params=range(11))
def failure(request):
    return failing(request.param)


def test_deleting_an_input_never_turns_a_failure_into_a_plain_pass(failure):
    paths = list(keys_of(failure))
    if "records" in failure.get("site", {}) or "cores" in failure["building"]:  # each run of these is slow
        paths = random.Random(0).sample(paths, 10)
    assert [path for path in paths if outcome(edited(failure, **{path: None})) == "plain"] == []


def test_adding_a_method_never_turns_a_failure_into_a_plain_pass(failure):
    added = [method for method in METHODS if method not in failure["assess"]]
    assert [name for name in added if outcome({**failure, "assess": [*failure["assess"], name]}) == "plain"] == []


@pytest.mark.parametrize("factor", [1.1, 4])
def test_a_weaker_building_or_a_greater_hazard_never_turns_a_failure_into_a_plain_pass(failure, factor):
    assert outcome(weakened(failure, factor)) != "plain"
    assert outcome(with_hazard(failure, factor)) != "plain"
    assert outcome(scaled(failure, {"mass"}, factor)) != "plain"


@pytest.mark.parametrize("seed", [7, 8])
def test_calling_walls_a_frame_never_turns_a_failure_into_a_plain_pass(seed):
    data = edited(failing(seed), building__system="concrete-moment-frame")
    assert outcome(data) != "plain"
    token = {"at": ["12 m", "9 m"], "storey_stiffness": "0.2 MN/m"}
    data["building"]["bracing"] += [{"name": f"F{axis}", "along": axis, **token} for axis in "XY"]
    assert outcome(data) != "plain"
