"""Arrays whose axes have names, and whose elements may lack a value for a stated reason."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from groundrules.errors import Place

Array = NDArray[Any]
Axes = tuple[str, ...]

# missing: the case does not give an input. outside: a rule does not hold here. undefined: the arithmetic failed.
# refused: the input cannot be, or the rules contradict themselves.
FaultKind = Literal["missing", "outside", "undefined", "refused"]


MAX_ENTRIES = 100_000_000  # of one value: 800 MB


class TooManyEntries(Exception):
    """It holds the size of each axis."""


class SweptAxis(str):
    """The name of an axis that a sweep adds, with its place among the others that it adds."""

    rank: int

    @staticmethod
    def ranked(rank: int) -> "SweptAxis":
        axis = SweptAxis(f"swept {rank}")
        axis.rank = rank
        return axis


@dataclass(frozen=True)
class Fault:
    """Why an element has no value. `subject` is the key of a missing input, or else the id of the rule."""

    kind: FaultKind
    subject: str
    text: str
    hint: str = ""
    place: Place | None = None


Faults = frozenset[Fault]
NO_FAULTS: Faults = frozenset()


def boxed(faults: Faults) -> Array:
    box = np.empty((), dtype=object)
    box[()] = faults
    return box


def compact(array: Array) -> Array:
    """A view that broadcasts to the array, without the repeats that broadcasting made."""
    if 0 not in array.strides:
        return array
    return array[tuple(slice(None) if stride else slice(1) for stride in array.strides)]


def refusals_in(faults: Faults) -> Faults:
    return frozenset(fault for fault in faults if fault.kind == "refused")


def in_order(faults: Faults) -> list[Fault]:
    return sorted(faults, key=lambda fault: (fault.kind, fault.subject, fault.text))


@dataclass(frozen=True, slots=True, eq=False)
class Value:
    """SI floats, booleans or text.

    `faults` holds a set of faults for each element, and is None when there are none. `live` is False for the
    padding that squares off lists of unequal length, and is None when there is none. Both have the data's shape.
    """

    data: Array
    axes: Axes = ()
    faults: Array | None = None
    live: Array | None = None

    @staticmethod
    def of(data: Any, axes: Axes = ()) -> "Value":
        return Value(np.asarray(data), axes)

    @staticmethod
    def faulty(*faults: Fault, blank: Any = np.nan) -> "Value":
        return Value(np.asarray(blank), (), boxed(frozenset(faults)))

    @property
    def exists(self) -> Array:
        return np.ones(self.data.shape, dtype=bool) if self.live is None else self.live

    @property
    def bad(self) -> Array:
        """Elements that exist and have no value."""
        if self.faults is None:
            return np.zeros(self.data.shape, dtype=bool)
        return compact(self.faults).astype(bool) & self.exists

    @property
    def good(self) -> Array:
        return self.exists if self.faults is None else self.exists & ~compact(self.faults).astype(bool)

    def all_faults(self) -> Faults:
        if self.faults is None:
            return NO_FAULTS
        return NO_FAULTS.union(*set((compact(self.faults) if self.live is None else self.faults[self.live]).flat))

    def size_of(self, axis: str) -> int:
        return self.data.shape[self.axes.index(axis)]

    def _reshaped(self, axes: Axes, change: Callable[[Array], Any]) -> "Value":
        def changed(array: Array | None) -> Array | None:
            return None if array is None else change(array)

        return Value(change(self.data), axes, changed(self.faults), changed(self.live))

    def ordered(self, axes: Axes) -> "Value":
        order = [self.axes.index(axis) for axis in axes]
        return self if axes == self.axes else self._reshaped(axes, lambda array: array.transpose(order))

    def at(self, position: Mapping[str, int]) -> "Value":
        """The part at these indexes. Axes that the value lacks are ignored."""
        index: Any = (*(position.get(axis, slice(None)) for axis in self.axes), ...)
        return self._reshaped(tuple(axis for axis in self.axes if axis not in position), lambda array: array[index])

    def positions(self) -> Iterator[dict[str, int]]:
        for index in np.argwhere(self.exists).tolist():
            yield dict(zip(self.axes, index, strict=True))

    def item(self) -> Any:
        """The one element, as a Python value; None if it has no value."""
        return self.data.item() if (self.faults is None and self.live is None) or self.good.all() else None

    def with_data(self, data: Any) -> "Value":
        return Value(_spread(np.asarray(data), self.data.shape), self.axes, self.faults, self.live)

    def with_fault(self, where: Array, fault: Fault) -> "Value":
        """Mark elements with this fault, in place of any that they had."""
        if not where.any():
            return self
        if compact(np.asarray(where)).all():
            return replace(self, faults=_filled(boxed(frozenset([fault])), self.data))
        others = boxed(NO_FAULTS) if self.faults is None else compact(self.faults)
        faults = np.where(compact(np.asarray(where)), boxed(frozenset([fault])), others)
        return replace(self, faults=_filled(faults, self.data))

    def cleared(self, where: Array) -> "Value":
        """Forget the faults of elements whose value turned out not to depend on them."""
        if self.faults is None:
            return self
        mask, faults = compact(np.asarray(where)), compact(self.faults)
        # A fault that every element shares stays one object, which is far quicker to carry than a million.
        faults = boxed(NO_FAULTS) if mask.all() else np.where(mask, boxed(NO_FAULTS), faults) if mask.any() else faults
        return replace(self, faults=_filled(faults, self.data) if faults.astype(bool).any() else None)

    def only_refusals(self) -> "Value":
        return self if self.faults is None else replace(self, faults=self.with_faults_mapped(refusals_in))

    def with_faults_mapped(self, change: Callable[[Faults], Any]) -> Array:
        """`change` applied to each element's faults, once for each distinct set."""
        if self.faults is None:
            raise ValueError("the value has no faults")
        own = compact(self.faults)
        changed = {faults: change(faults) for faults in set(own.flat)}
        result = np.fromiter(map(changed.__getitem__, own.flat), dtype=object, count=own.size)
        return _spread(result.reshape(own.shape), self.data.shape)


def joint_axes(values: Sequence[Value]) -> Axes:
    axes: Axes = ()
    for value in values:
        if value.axes and value.axes != axes:
            axes = _with_axes(axes, value.axes)
    return axes


@lru_cache(maxsize=4096)
def _with_axes(axes: Axes, others: Axes) -> Axes:
    """A sweep's axes join in the order of their ranks: its results then need no transposing."""
    joint = (*axes, *(axis for axis in others if axis not in axes))
    if not axes or joint == axes:
        return joint
    swept = iter(sorted((axis for axis in joint if isinstance(axis, SweptAxis)), key=lambda axis: axis.rank))
    return tuple(next(swept) if isinstance(axis, SweptAxis) else axis for axis in joint)


def aligned(array: Array, own: Axes, axes: Axes) -> Array:
    """A view of the array that numpy broadcasts over `axes`."""
    if own == axes or not own:
        return array
    moved = array.transpose([own.index(axis) for axis in axes if axis in own])
    return moved[tuple(slice(None) if axis in own else np.newaxis for axis in axes)]


def combine(function: Callable[..., Any], *values: Value) -> Value:
    """Apply an element-wise function, broadcasting by name. An element has the faults of all its operands."""
    axes = joint_axes(values)
    if axes:
        arrays = [aligned(value.data, value.axes, axes) for value in values]
        shapes = {array.shape for array in arrays if array.ndim}
        shape = shapes.pop() if len(shapes) == 1 else tuple(map(max, *shapes))
        if math.prod(shape) > MAX_ENTRIES:
            raise TooManyEntries(dict(zip(axes, shape, strict=True)))
        data = _spread(np.asarray(function(*map(compact, arrays))), shape)
    else:
        data = np.asarray(function(*[value.data for value in values]))
    faults = live = None
    for value in values:
        if value.faults is not None:
            own = aligned(value.faults, value.axes, axes)
            faults = own if faults is None else _union(faults, own)
        if value.live is not None:
            own = aligned(value.live, value.axes, axes)
            live = own if live is None else live & own
    return Value(data, axes, _filled(faults, data), _filled(live, data))


def _union(first: Array, second: Array) -> Array:
    """Only elements with faults on both sides need a new set, and those with the same two share it."""
    first, second = compact(first), compact(second)
    has_second = second.astype(bool)
    either = np.where(has_second, second, first)
    return np.frompyfunc(cache(frozenset.union), 2, 1)(first, second, out=either, where=has_second & first.astype(bool))


def _spread(array: Array, shape: tuple[int, ...]) -> Array:
    return array if array.shape == shape else np.broadcast_to(array, shape)


def _filled(array: Array | None, like: Array) -> Array | None:
    return None if array is None else _spread(array, like.shape)


def carrying(value: Value, *others: Value) -> Value:
    """The value, spread over the others' axes and bearing their faults too."""
    return combine(lambda data, *_: data, value, *others)


def broadcast(*values: Value) -> list[Value]:
    """The values over the same axes, each with its own faults."""
    frame = combine(lambda *_: False, *(replace(value, faults=None) for value in values))
    return [carrying(value, frame).ordered(frame.axes) for value in values]


def choose(condition: Value, if_true: Value, if_false: Value) -> Value:
    """Element by element, one of two values, with the faults of the one chosen and of the condition."""
    if if_true.faults is None and if_false.faults is None:
        return combine(np.where, condition, if_true, if_false)
    chosen = combine(np.where, condition, replace(if_true, faults=None), replace(if_false, faults=None))
    axes = chosen.axes
    mask = aligned(condition.data, condition.axes, axes)
    first, second = (
        boxed(NO_FAULTS) if side.faults is None else compact(aligned(side.faults, side.axes, axes))
        for side in (if_true, if_false)
    )
    faults = np.where(compact(mask), first, second)
    if not faults.astype(bool).any():
        return chosen
    faults = faults if chosen.faults is None else _union(faults, chosen.faults)
    return replace(chosen, faults=_filled(faults, chosen.data))


def known(value: Value, truth: bool) -> Value:
    """Where a condition is known to have this truth."""
    matches = value.data if truth else _spread(np.asarray(~compact(value.data)), value.data.shape)
    plain = value.faults is None and value.live is None
    return Value(np.asarray(matches if plain else matches & value.good), value.axes, None, value.live)
