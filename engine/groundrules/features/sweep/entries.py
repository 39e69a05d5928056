"""The values that one input takes in a sweep, read a part at a time."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from groundrules.casefile.scalars import breaches, doubt_about, read_number, read_scalar
from groundrules.core.rule import Rule
from groundrules.core.values import NO_FAULTS, Array, Fault, Faults, Value
from groundrules.errors import Unreadable
from groundrules.features.sweep.targets import Target

NUMBER = r"[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?"
_FEW = 12

Cell = str | Unreadable | None


@dataclass(frozen=True)
class Reading:
    """Some entries, as an input takes them. One that cannot be has a refusal; a blank one is missing."""

    value: Value
    doubts: Array | None  # why an entry deserves a second look, or ""


class Entries:
    def __len__(self) -> int:
        raise NotImplementedError

    def read(self, part: slice, target: Target, axis: str, absent: Fault) -> Reading:
        raise NotImplementedError

    def shown(self, part: slice, target: Target) -> Array:
        """For the results: numbers in the input's own unit, and text as it was given."""
        raise NotImplementedError

    def require_readable(self, target: Target) -> None:
        """Raises Unreadable if not one entry is of the input's kind, which is a slip and not a bad row."""
        raise NotImplementedError


class Texts(Entries):
    """Values as they would stand in a case; None where there is none. Each distinct one is read once."""

    def __init__(self, cells: Sequence[Cell] | Array, unit: str = "") -> None:
        self.unit = unit  # of any bare number
        self.texts, self.index = _distinct(cells)
        self._readings: dict[tuple[Rule, Fault], Reading] = {}
        self._shown: Array | None = None

    def __len__(self) -> int:
        return len(self.index)

    def _in_full(self, text: Cell, target: Target) -> Cell:
        bare = isinstance(text, str) and self.unit and target.rule.type == "number" and re.fullmatch(NUMBER, text)
        return f"{text} {self.unit}" if bare else text

    def read(self, part: slice, target: Target, axis: str, absent: Fault) -> Reading:
        if (target.rule, absent) not in self._readings:
            self._readings[target.rule, absent] = self._read_each(target, absent)
        each, index = self._readings[target.rule, absent], self.index[part]
        faults = None if each.value.faults is None else each.value.faults[index]
        value = Value(each.value.data[index], (axis,), faults if faults is not None and faults.any() else None)
        return Reading(value, None if each.doubts is None else each.doubts[index])

    def _read_each(self, target: Target, absent: Fault) -> Reading:
        values = [target.rule.declared.blank] * len(self.texts)
        faults = np.full(len(values), NO_FAULTS, dtype=object)
        doubts = np.full(len(values), "", dtype=object)
        for number, cell in enumerate(self.texts):
            text = self._in_full(cell, target)
            try:
                if isinstance(text, Unreadable):
                    raise text
                if text is None:
                    faults[number] = frozenset([absent])
                else:
                    values[number] = read_scalar(text, target.rule, target.body)
                    doubts[number] = _about(target, doubt_about(text, values[number], target.body))
            except Unreadable as error:
                faults[number] = _refusal(target, error.cause, error.hint)
        value = Value(np.array(values), (), faults if faults.any() else None)
        return Reading(value, doubts if doubts.any() else None)

    def as_given(self, part: slice) -> Array:
        if self._shown is None:
            texts = [text if isinstance(text, str) else "" for text in self.texts]
            # Short words are quicker to repeat than references to them.
            self._shown = np.array(texts, dtype=str if max(map(len, texts)) <= 4 else object)
        return self._shown[self.index[part]]

    def shown(self, part: slice, target: Target) -> Array:
        if target.rule.type != "number":
            return self.as_given(part)
        if self._shown is None:
            self._shown, unit = np.full(len(self.texts), np.nan), target.rule.unit
            for number, cell in enumerate(self.texts):
                with suppress(Unreadable):
                    if isinstance(text := self._in_full(cell, target), str):
                        self._shown[number] = float(f"{read_number(text, target.rule, target.body) / unit.factor:.15g}")
        return self._shown[self.index[part]]

    def require_readable(self, target: Target) -> None:
        first = None
        for text in filter(None, self.texts):
            try:
                if isinstance(text, Unreadable):
                    raise text
                if target.rule.type == "number":
                    read_number(str(self._in_full(text, target)), target.rule, target.body)
                else:
                    read_scalar(text, target.rule, target.body)
                return
            except Unreadable as error:
                first = first or error
        if first:
            raise first


def _distinct(cells: Sequence[Cell] | Array) -> tuple[list[Cell], Array]:
    """Each distinct cell, and which of them each cell is."""
    texts: list[Cell]
    if isinstance(cells, np.ndarray):
        # Categories are few, so a sample nearly always shows them all, and spares a sort of the whole.
        keys = cells.view(f"u{cells.itemsize}") if cells.itemsize in (4, 8) else cells
        for sample in (keys[:: len(keys) // 1000 + 1], keys):
            words = np.unique(sample)
            index = _places(words, keys)
            if (words[index] == keys).all():
                break
        texts = words.view(cells.dtype).tolist()
    else:
        numbers = {cell: number for number, cell in enumerate(dict.fromkeys(cells))}
        texts, index = list(numbers), np.fromiter(map(numbers.__getitem__, cells), dtype=np.intp, count=len(cells))
    return [(text.strip() or None) if isinstance(text, str) else text for text in texts], index


def _places(words: Array, keys: Array) -> Array:
    """Among a few integers, counting those below is quicker than a binary search."""
    if len(words) > _FEW or words.dtype.kind != "u":
        return np.searchsorted(words[:-1], keys)
    below = sum(((keys > word).view(np.int8) for word in words[:-1]), np.zeros(len(keys), dtype=np.int8))
    return below.astype(np.intp)


@dataclass(frozen=True)
class Span:
    """Evenly spaced numbers, made only when they are asked for."""

    first: float
    last: float
    count: int

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, part: slice) -> Array:
        share = np.arange(*part.indices(self.count)) / (self.count - 1)
        numbers = self.first * (1 - share) + self.last * share
        # So that 0.06..0.12 passes through 0.1 itself, and not its neighbour.
        decimals = 14 - math.ceil(math.log10(max(abs(self.first), abs(self.last)) or 1))
        resolved = 0 <= decimals <= 22 and all(round(end, decimals) == end for end in (self.first, self.last))
        return numbers.round(decimals) if resolved else numbers


@dataclass(frozen=True)
class Numbers(Entries):
    """Numbers in one unit; NaN where there is none."""

    numbers: Array | Span
    unit: str = ""

    def __len__(self) -> int:
        return len(self.numbers)

    def _factor(self, target: Target) -> float:
        if target.rule.type != "number":
            raise Unreadable("is not a number, so it takes a list of values and not a range.")
        return read_number(f"1 {self.unit}".strip(), target.rule, target.body)

    def require_readable(self, target: Target) -> None:
        try:
            self._factor(target)
        except Unreadable as error:
            if self.unit or target.rule.type != "number":
                raise
            raise Unreadable("has no unit.", f"Give its values with one, such as {target.rule.unit.ascii}.") from error

    def read(self, part: slice, target: Target, axis: str, absent: Fault) -> Reading:
        factor, body = self._factor(target), target.body
        with np.errstate(over="ignore"):
            data = self.numbers[part] if factor == 1 else self.numbers[part] * factor
        value, ends = Value(data, (axis,)), np.array([data.min(), data.max()])
        if body.whole or not np.isfinite(ends).all() or any(where.any() for where, _ in breaches(ends, body)):
            for where, cause in [*breaches(data, body), (np.isinf(data), "is not a finite number.")]:
                value = value.with_fault(where, *_refusal(target, f"this value {cause}", ""))
            value = value.with_fault(np.isnan(data), absent)
            value = value.with_data(np.where(value.bad, np.nan, data))
        if not body.plausible or not any(doubt_about("", end, body) for end in ends):
            return Reading(value, None)
        (low, lowest), (high, highest) = body.plausible
        doubt = np.array(["", _about(target, f"outside the usual range of {lowest} to {highest}.")], dtype=object)
        return Reading(value, doubt[((value.data < low) | (value.data > high)).astype(np.intp)])

    def shown(self, part: slice, target: Target) -> Array:
        return self.numbers[part] * (self._factor(target) / target.rule.unit.factor)


def _about(target: Target, text: str) -> str:
    return f"{target.rule.title}: {text}" if text else ""


def _refusal(target: Target, cause: str, hint: str) -> Faults:
    return frozenset([Fault("refused", target.rule.id, _about(target, cause), hint)])
