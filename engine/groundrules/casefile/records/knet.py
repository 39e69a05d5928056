"""K-NET and KiK-net: 17 lines of header, and then the recorder's counts, which have an offset."""

from groundrules.casefile.records.contents import GAL, Component, Contents
from groundrules.casefile.records.lines import NUMBER, Lines

_HEADER = range(17)
_KIK_CHANNELS = {"1": "N-S", "2": "E-W", "3": "U-D", "4": "N-S", "5": "E-W", "6": "U-D"}


def recognises(lines: Lines) -> bool:
    return bool(lines.search("^Sampling Freq", _HEADER) and lines.search("^Scale Factor", _HEADER))


def read(lines: Lines) -> Contents:
    if other := lines.search(r"^Max\. (Vel|Dis)\.", _HEADER):
        raise lines.not_acceleration(other[0], "velocity" if other[1][1].casefold() == "vel" else "displacement")
    scale = lines.search(rf"^Scale Factor +({NUMBER}) *\(gal\) */ *({NUMBER})", _HEADER)
    if scale is None or not lines.number(scale[0], scale[1][2]) >= 1:
        raise lines.refusal(None, "its scale factor cannot be read.", 'It should read like "3920(gal)/6182761".')
    factor = lines.number(scale[0], scale[1][1]) / lines.number(scale[0], scale[1][2])
    rate = lines.required("the sampling frequency", r"^Sampling Freq\(Hz\)", _HEADER)
    memo = lines.search(r"^Memo", _HEADER)
    data = range(memo[0] + 1 if memo else len(_HEADER), len(lines.text))
    counts, used = lines.block(data, sum(len(lines[index].split()) for index in data))
    duration, doubts = lines.stated(r"^Duration Time\(s\)", _HEADER), []
    if duration and abs(len(counts) / rate - duration) > 1:
        doubts.append(f"it is said to last {duration:g} s, but its values last {len(counts) / rate:g} s.")
    direction = lines.search(r"^Dir\. +(\S+)", _HEADER)
    name = _KIK_CHANNELS.get(direction[1][1], direction[1][1]) if direction else ""
    values = (counts - counts.sum() / max(len(counts), 1)) * factor
    peak = lines.stated(r"^Max\. Acc\. \(gal\)", _HEADER)
    notes = ("The mean of the counts is taken as the recorder's offset, and is removed.",)
    return Contents("K-NET", [Component(values, used, (GAL,), (1 / rate,), name, peak)], {}, notes, tuple(doubts))
