"""CSMIP V2: for each channel, a header, and then a line that introduces each of its three series."""

import re

from groundrules.casefile.records.contents import Component, Contents
from groundrules.casefile.records.lines import NUMBER, Lines
from groundrules.casefile.records.statements import acceleration_unit

_SERIES = re.compile(
    rf"\s*(\d{{1,9}}) +POINTS OF (ACCEL|VELOC|DISPL)\w* DATA EQUALLY SPACED AT +({NUMBER}) *SEC(.*)", re.IGNORECASE
)
_HEADER_WITHIN = 100


def recognises(lines: Lines) -> bool:
    return any(map(_SERIES.match, lines.text[:_HEADER_WITHIN]))


def read(lines: Lines) -> Contents:
    left_out: dict[int, str] = {}
    components, after = [], 0
    for index, series in ((n, match) for n, line in enumerate(lines.text) if (match := _SERIES.match(line[:300]))):
        header, data = range(after, index), lines.numeric_from(index + 1)
        after = data.stop
        if series[2].upper() != "ACCEL":
            left_out |= lines.filled(data, "velocity and displacement")
            continue
        width = re.search(r"\(\d+[FE](\d\d?)\.\d+\)", series[4], re.IGNORECASE)
        values, used = lines.block(data, int(series[1]), int(width[1]) if width else 10)
        unit = re.search(r"(?:UNITS:|\bin) +([\w/^]+)", series[4], re.IGNORECASE)
        size = acceleration_unit(unit[1]) if unit else None
        channel = lines.search(r"\bCHAN +\d+ *: *(\w+(?: DEG\b)?)", header)
        peak = lines.search(rf"PEAK ACCELERATION *= *({NUMBER}) *([\w/^]+)", header)
        stated = lines.number(peak[0], peak[1][1]) if peak and acceleration_unit(peak[1][2]) == size else None
        steps = (lines.number(index, series[3]),)
        components.append(
            Component(values, used, (size,) if size else (), steps, channel[1][1] if channel else "", stated)
        )
    if not components:
        raise lines.not_acceleration(None, "velocity or displacement")
    return Contents("CSMIP V2", components, left_out)
