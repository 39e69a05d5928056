"""GeoNet V2A: for each component, 26 lines of header, and then its acceleration, velocity and displacement."""

import math

from groundrules.casefile.records.contents import Component, Contents
from groundrules.casefile.records.lines import NUMBER, Lines
from groundrules.casefile.records.statements import acceleration_unit

_TEXT_LINES, _HEADER_LINES = 16, 26
_WIDTH = 8


def recognises(lines: Lines) -> bool:
    return "orrected accelerogram" in lines[0] and bool(lines.search("^ *Number of points", range(_TEXT_LINES)))


def read(lines: Lines) -> Contents:
    if lines[0].lstrip().startswith("Uncorrected"):
        raise lines.refusal(0, "this GeoNet file is uncorrected (V1A).", "Name the corrected V2A file.")
    starts = [index for index, line in enumerate(lines.text) if line.lstrip().startswith("Corrected accelerogram")]
    left_out: dict[int, str] = {}
    components = []
    for start, end in zip(starts, [*starts[1:], len(lines.text)], strict=False):
        text, data = range(start, start + _TEXT_LINES), range(start + _HEADER_LINES, end)
        count = math.ceil(lines.required("the number of values", "Number of points", text))
        step = lines.required("the time step", "data at", text)
        values, used = lines.block(data, count, _WIDTH, is_last=False)
        name = lines.search(r"^ *Component +(\S+)", text)
        peak = lines.search(rf"^ *Acceleration: +peak *({NUMBER}) *(\S+)", text)
        size = acceleration_unit(peak[1][2]) if peak else None
        stated = lines.number(peak[0], peak[1][1]) if peak else None
        components.append(Component(values, used, (size,) if size else (), (step,), name[1][1] if name else "", stated))
        others = lines.filled(data[len(used) :], "velocity and displacement")
        if len(others) % len(used):
            cause = f"its header promises {count} values in each series, but lines are missing or spare."
            raise lines.refusal(start, cause, "Download it again.")
        left_out |= others
    return Contents("GeoNet V2A", components, left_out)
