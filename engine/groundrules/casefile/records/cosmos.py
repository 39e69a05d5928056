"""COSMOS V2c: for each channel, headers of text, integers and reals, and then a line that introduces the data."""

import re

from groundrules.casefile.records.contents import Component, Contents
from groundrules.casefile.records.lines import NUMBER, Lines
from groundrules.casefile.records.statements import acceleration_unit

_SERIES = re.compile(
    r"\s*(\d{1,9}) +(accel|veloc|displ)\w* +pts, *approx +(\d{1,9}) +secs?, *units *= *([\w/^]+)(.*)", re.IGNORECASE
)
_REALS = r"^\s*\d+ +Real-header values follow.*?(?:[FE](\d\d?)\.\d+\w?\))?\s*$"
_RAW_STEP, _STEP_IN_MS = 34, 62  # places in the header of reals
_HEADER_WITHIN = 300


def recognises(lines: Lines) -> bool:
    return any(map(_SERIES.match, lines.text[:_HEADER_WITHIN]))


def read(lines: Lines) -> Contents:
    if re.match(r"\s*(?:raw|uncor)", lines[0], re.IGNORECASE):
        raise lines.refusal(0, "this COSMOS file is not corrected (V0 or V1).", "Name the corrected V2 file.")
    left_out: dict[int, str] = {}
    components, doubts, after = [], [], 0
    for index, series in ((n, match) for n, line in enumerate(lines.text) if (match := _SERIES.match(line[:300]))):
        header, data = range(after, index), lines.numeric_from(index + 1)
        after = data.stop
        if series[2].casefold() != "accel":
            left_out |= lines.filled(data, "velocity and displacement")
            continue
        size = acceleration_unit(series[4])
        if size is None:
            raise lines.not_acceleration(index, series[4])
        width = re.search(r"Format *= *\(\d*[FEI](\d\d?)", series[5], re.IGNORECASE)
        values, used = lines.block(data, int(series[1]), int(width[1]) if width else 0)
        step, length = _time_step(lines, header), int(series[3])
        if step and abs(step * len(values) - length) > 1.5 + 0.02 * length:
            doubts.append(f"it is said to last about {length} s, but its values last {step * len(values):g} s.")
        channel = lines.search(r"Sta Chan +\d+ *: *(\w+(?: deg\b)?)", header)
        peak = lines.search(rf"^Processed:.*Max *= *({NUMBER}) *([\w/^]+)", header)
        stated = lines.number(peak[0], peak[1][1]) if peak and acceleration_unit(peak[1][2]) == size else None
        name = channel[1][1] if channel else ""
        components.append(Component(values, used, (size,), (step,) if step else (), name, stated))
    if not components:
        raise lines.not_acceleration(None, "velocity or displacement")
    return Contents("COSMOS V2c", components, left_out, doubts=tuple(doubts))


def _time_step(lines: Lines, header: range) -> float | None:
    """That of the series, or else that of the raw record. A value that is not known is negative."""
    found = lines.search(_REALS, header)
    if found is None:
        return None
    width = int(found[1][1] or 0)
    reals = [value for index in lines.numeric_from(found[0] + 1) for value in lines.numbers_on(index, width)]
    steps = [reals[place - 1] / per for place, per in ((_STEP_IN_MS, 1000), (_RAW_STEP, 1)) if place <= len(reals)]
    return next((step for step in steps if step > 0), None)
