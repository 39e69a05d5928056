"""ESM and ITACA (DYNA 1.2): lines of KEY: value, and then one value on each line."""

import re
from itertools import takewhile

from groundrules.casefile.records.contents import Component, Contents
from groundrules.casefile.records.lines import Lines
from groundrules.casefile.records.statements import acceleration_unit, quantity_of

_HEADER_WITHIN = 100
_ENTRY = re.compile(r"([A-Z][^\s:]{0,80}):(.*)")


def _header(lines: Lines) -> list[re.Match[str]]:
    return list(filter(None, takewhile(bool, map(_ENTRY.match, lines.text[:_HEADER_WITHIN]))))


def recognises(lines: Lines) -> bool:
    return {"SAMPLING_INTERVAL_S", "NDATA"} <= {entry[1] for entry in _header(lines)}


def read(lines: Lines) -> Contents:
    entries = _header(lines)
    header, stated = range(len(entries)), {entry[1]: entry[2].strip() for entry in entries}
    kind, unit = stated.get("DATA_TYPE", "").casefold(), stated.get("UNITS", "")
    if kind not in ("", "acceleration") or quantity_of(unit):
        is_named = kind not in ("", "acceleration")
        raise lines.not_acceleration(None, kind.replace("acceleration ", "a ") if is_named else quantity_of(unit))
    step = lines.required("the time step", "^SAMPLING_INTERVAL_S:", header)
    count = int(lines.required("the number of values", "^NDATA:", header))
    values, used = lines.block(range(len(entries), len(lines.text)), count)
    size, peak = acceleration_unit(unit), lines.stated(r"^PGA_CM/S\^2:", header)
    peak = peak if size == acceleration_unit("gal") else None
    component = Component(values, used, (size,) if size else (), (step,), stated.get("STREAM", ""), peak)
    return Contents("ESM", [component])
