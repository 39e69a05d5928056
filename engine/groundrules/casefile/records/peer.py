"""PEER AT2: three lines of text, the number of points and the time step, and then the values."""

import re

from groundrules.casefile.records.contents import Component, Contents
from groundrules.casefile.records.lines import NUMBER, Lines
from groundrules.casefile.records.statements import statements_in

_COUNTS = (
    re.compile(rf"\s*NPTS\s*=\s*(\d{{1,9}})[\s,]*DT\s*=\s*({NUMBER})", re.IGNORECASE),
    re.compile(rf"\s*(\d{{1,9}})[\s,]+({NUMBER})\s+NPTS\s*,\s*DT", re.IGNORECASE),
)


def recognises(lines: Lines) -> bool:
    return "NPTS" in lines[3].upper() and "DT" in lines[3].upper() and not lines[3].lstrip().startswith("#")


def read(lines: Lines) -> Contents:
    stated = statements_in(lines.text[:3])
    if stated.other_motion or re.match(r"\s*(?:VELOCITY|DISPLACEMENT)", lines[2].upper()):
        raise lines.refusal(2, "this PEER file does not hold acceleration.", "Name the AT2 file, not the VT2 or DT2.")
    counts = next(filter(None, (style.match(lines[3][:300]) for style in _COUNTS)), None)
    if counts is None:
        hint = 'It should read like "NPTS= 4000, DT= .0100 SEC" or "4000 0.0100 NPTS, DT".'
        raise lines.refusal(3, "the number of points and the time step cannot be read.", hint)
    values, used = lines.block(range(4, len(lines.text)), int(counts[1]))
    axis = re.search(r",\s*(UP|DWN|DOWN|UD|Z)\b[^,]*$", lines[1][:300].upper())
    step = lines.number(3, counts[2])
    return Contents("PEER AT2", [Component(values, used, stated.units, (step,), axis[1] if axis else "")])
