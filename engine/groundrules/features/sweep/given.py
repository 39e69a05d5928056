"""The entries that a user gives for one input, as text or from Python."""

import math
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from groundrules.core.yaml_tree import Scalar, from_python
from groundrules.errors import Place, Unreadable, quoted
from groundrules.features.sweep.entries import NUMBER, Entries, Numbers, Span, Texts

_RANGE = re.compile(rf"({NUMBER})\s*([^:]*?)\s*\.\.\s*({NUMBER})\s*([^:]*?)\s*:\s*(\d{{1,15}})")
_WITH_UNIT = re.compile(rf"{NUMBER}\s*([A-Za-z%°].*)")


def entries_from_text(text: str) -> Entries:
    """A,B,C or FROM..TO:N. A unit at the end serves the numbers that have none."""
    if ".." not in text:
        items = [item.strip() for item in text.split(",")]
        if not all(items):
            raise Unreadable("has an empty value.", "Write its values as A,B,C or as FROM..TO:N.")
        ending = _WITH_UNIT.fullmatch(items[-1])
        return Texts([*items], ending[1] if ending else "")
    found = _RANGE.fullmatch(text.strip())
    if not found or not all(math.isfinite(float(end)) for end in found.group(1, 3)):
        raise Unreadable(f"{quoted(text)} is not a range.", "Write FROM..TO:N, such as 0.5..2s:4 for four values.")
    first, first_unit, last, last_unit, count = found.groups()
    if first_unit and last_unit and first_unit != last_unit:
        raise Unreadable(f"the ends of {quoted(text)} are in different units.", "Write both in one.")
    if int(count) < 2:
        raise Unreadable(f"{quoted(text)} needs at least 2 values, one for each end.")
    return Numbers(Span(float(first), float(last), int(count)), last_unit or first_unit)


def entries_from_python(values: Any, unit: str = "") -> Entries:
    """An array, a pint quantity, or a sequence of whatever a case built in Python may hold."""
    if hasattr(values, "magnitude") and hasattr(values, "units"):
        return entries_from_python(np.atleast_1d(values.magnitude), f"{values.units:~C}")
    if isinstance(values, str) or not isinstance(values, Iterable) or getattr(values, "ndim", 1) == 0:
        values = [values]
    if getattr(values, "ndim", 1) != 1:
        raise Unreadable("needs a flat list of values.")
    kind = values.dtype.kind if isinstance(getattr(values, "dtype", None), np.dtype) else ""
    if kind in ("f", "i", "u"):
        return Numbers(np.asarray(values, dtype=float), unit)
    if kind == "U":
        return Texts(np.asarray(values), unit)
    items = values.tolist() if hasattr(values, "tolist") else list(values)
    return Texts([item if type(item) is str else _as_text(item) for item in items], unit)


def _as_text(item: Any) -> str | None:
    node = from_python(item, Place("sweep"))
    if not isinstance(node, Scalar):
        raise Unreadable("needs a flat list of values.")
    return None if node.text in ("nan", "<NA>") else node.text
