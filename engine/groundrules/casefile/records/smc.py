"""USGS SMC: a header of text, integers, reals and comments, and then values in fields of 10 characters."""

import re

from groundrules.casefile.records.contents import GAL, Component, Contents
from groundrules.casefile.records.lines import Lines
from groundrules.errors import quoted

_KIND = re.compile(r"\s*\d (UNKNOWN|(UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT|RESPONSE SPECTRA|FOURIER)")
_INTEGERS, _REALS, _COMMENTS = 11, 17, 27  # the lines before each part


def recognises(lines: Lines) -> bool:
    return bool(_KIND.match(lines[0][:300].upper()))


def read(lines: Lines) -> Contents:
    if not lines[0].upper().strip().startswith("2 CORRECTED"):
        cause = f"this SMC file is headed {quoted(lines[0].strip())}, but a corrected accelerogram is needed."
        raise lines.refusal(0, cause)
    if len(lines.text) <= _COMMENTS:
        raise lines.refusal(None, "it ends inside its header.")

    def field(index: int, position: int, width: int) -> float:
        return lines.number(index, lines[index][position * width : (position + 1) * width])

    comments, count = int(field(_INTEGERS + 1, 7, 10)), int(field(_INTEGERS + 2, 0, 10))
    rate = field(_REALS, 1, 15)
    if comments < 0 or count <= 0 or rate <= 0:
        raise lines.refusal(None, "its header lacks the number of comments, the number of values or the sampling rate.")
    values, used = lines.block(range(_COMMENTS + comments, len(lines.text)), count, width=10)
    axis = lines.search(r"component\s*=\s*(\S+)", range(_INTEGERS))
    return Contents("USGS SMC", [Component(values, used, (GAL,), (1 / rate,), axis[1][1] if axis else "")])
