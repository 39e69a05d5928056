"""What the free text above a record says of its quantity, unit, time step and length."""

import re
from dataclasses import dataclass

from groundrules.casefile.records.contents import GAL
from groundrules.casefile.records.lines import NUMBER

_GRAVITY = 9.80665
_LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "inch": 0.0254, "ft": 0.3048}
_ACCELERATIONS = {"g": _GRAVITY, "%g": _GRAVITY / 100, "gal": GAL, "gals": GAL} | {
    f"{length}{per_second}": size
    for length, size in _LENGTHS.items()
    for second in ("s", "sec")
    for per_second in (*(f"/{second}{again}" for again in (f"/{second}", "^2", "**2", "2", "²")), f"{second}-2")
}
_UNIT = r"[%a-z][a-z/^*²2-]*"
_UNIT_STATED = re.compile(
    rf"(?:units?\b(?: of| are| is| in)?|unit(?=:)|\b(?:accel\w*|veloc\w*|displ\w*|data|values?)(?: are| is)? in)"
    rf"[\s:=,;\"(\[]*({_UNIT})"
)
_STEP_STATED = re.compile(
    r"(?:\bdt|\bdelta[ _]?t|δt|\btime[ _]?(?:step|interval|increment)|\bsampl\w*[ _]?(?:interval|period|step))"
    rf"(?:[ _]?[(\[]?(s|sec|ms)\b[)\]]?)?(?: of| is)?[\s:=,;\"]*({NUMBER})\s*(ms\b)?"
)
_RATE_STATED = re.compile(rf"\bsampl\w*[ _]?(?:rate|freq\w*)(?:[ _]?[(\[]?(?:hz|sps)[)\]]?)?[\s:=,;\"]*({NUMBER})")
_COUNT_STATED = re.compile(
    r"\b(?:npts|ndata|(?:number|no\.?) of (?:data points|points|samples|data|values))[\s:=,;\"]*(\d{1,9})(?![\d.])"
)
_OTHER_MOTION = re.compile(
    r"(?:^\W*|(?<![a-z])(?:type|quantity|data|ground|corrected|of)\W+)(velocity|displacement)\b"
    r"|(?<!wave )\b(velocity|displacement) (?:time|record|history|series|data|trace)"
)


def acceleration_unit(text: str) -> float | None:
    """Its size in m/s²."""
    return _ACCELERATIONS.get(re.sub(r"\s", "", text.casefold()))


def quantity_of(unit: str) -> str:
    """The kind of motion that a unit measures, if it is not acceleration."""
    length, _, time = unit.strip().casefold().partition("/")
    if length not in _LENGTHS:
        return "velocity" if length == "kine" else ""
    return {"": "displacement", "s": "velocity", "sec": "velocity"}.get(time, "")


@dataclass(frozen=True)
class Statements:
    units: tuple[float, ...]
    time_steps: tuple[float, ...]
    counts: tuple[int, ...]
    other_motion: str  # velocity or displacement, where the text speaks of that and never of acceleration


def statements_in(header: list[str]) -> Statements:
    lines = [" ".join(line[:300].casefold().split()) for line in header]
    named = [match[1].rstrip("-") for line in lines for match in _UNIT_STATED.finditer(line)]
    units = [size for unit in named if (size := acceleration_unit(unit))]
    steps = [
        _number(match[2]) / (1000 if "ms" in (match[1], match[3]) else 1)
        for line in lines
        for match in _STEP_STATED.finditer(re.sub(r"(?<=\b0),(?=\d)", ".", line))
    ]
    steps += [1 / rate for line in lines for match in _RATE_STATED.finditer(line) if (rate := _number(match[1]))]
    others = [match[1] or match[2] for line in lines for match in _OTHER_MOTION.finditer(line)]
    others += filter(None, map(quantity_of, named))
    is_declared = any(re.search(r"(?:type|quantity)\W+(?:velocity|displacement)", line) for line in lines)
    speaks_of_acceleration = bool(units) or any(re.search(r"\baccelerations?\b", line) for line in lines)
    return Statements(
        tuple(dict.fromkeys(units)),
        tuple(dict.fromkeys(float(f"{step:.9g}") for step in steps if step > 0)),
        tuple(int(match[1]) for line in lines for match in _COUNT_STATED.finditer(line)),
        others[0] if others and (is_declared or not speaks_of_acceleration) else "",
    )


def _number(text: str) -> float:
    return float(text.replace("d", "e"))
