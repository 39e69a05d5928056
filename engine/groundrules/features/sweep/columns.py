"""A sweep's results as columns, with a row for each combination, code, result and entry."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from groundrules.core.kinds.check import NOT_APPLICABLE, outcome_of
from groundrules.core.units import coherent_unit
from groundrules.core.values import Array, Faults, Value, aligned, compact, refusals_in
from groundrules.features.sweep.evaluation import Evaluation, Found, without_axes
from groundrules.features.sweep.plan import NAME, ROWS, Block
from groundrules.features.sweep.running import Sweep
from groundrules.typeset.wording import reason_text

OK, INVALID = "ok", "invalid"
_OWN = ("code", "id", "value", "unit", "utilisation", "status", "reason", "warning")

Columns = dict[str, Array]


def column_blocks(sweep: Sweep) -> Iterator[Columns]:
    """Every block has the same columns. One that holds a single value throughout is a view of that value."""
    for block, evaluations in sweep.blocks():
        yield _Table(sweep, block, evaluations).columns()


def given_column(sweep: Sweep, name: str) -> str:
    """The column of a varied input: its name, unless the results have a column of that name."""
    return f"{name}_given" if name in (*_OWN, *sweep.keys.values()) else name


def joined(parts: Iterable[Columns]) -> Columns:
    blocks = list(parts)
    return {name: _end_to_end([block.pop(name) for block in blocks]) for name in list(blocks[0])}


def _end_to_end(parts: list[Array]) -> Array:
    if len(parts) == 1:
        return parts[0]
    if all(part.strides == (0,) and part[0] == parts[0][0] for part in parts):
        return np.broadcast_to(parts[0][:1], sum(map(len, parts)))
    return np.concatenate(parts)


def _repeated(cells: Array, shape: tuple[int, ...]) -> Array:
    """Broadcast, and laid out in memory. Short words are copied as integers, which is several times as quick."""
    if cells.dtype.kind == "U" and cells.itemsize in (4, 8):
        return _repeated(cells.view(f"u{cells.itemsize}"), shape).view(cells.dtype)
    return np.ascontiguousarray(np.broadcast_to(cells, shape))


def _text(text: Any) -> Array:
    return np.asarray(text, dtype=object)


def _status(faults: Faults) -> str:
    if refusals_in(faults):
        return INVALID
    return outcome_of(faults) if faults else OK


def _reason(faults: Faults) -> str:
    return reason_text(refusals_in(faults) or faults) if faults else ""


class _Table:
    def __init__(self, sweep: Sweep, block: Block, evaluations: list[Evaluation]) -> None:
        self.sweep = sweep
        self.block = block
        self.evaluations = evaluations
        self.shape = tuple(part.stop - part.start for part in block.values())
        self.keys = sweep.keys
        found = [found for each in evaluations for found in each.found]
        defined = {each.id for each in found if each.rule}
        self.types = {each.rule.type for each in found if each.rule} | {"text" for f in found if f.id not in defined}

    def columns(self) -> Columns:
        parts = []
        for evaluation in self.evaluations:
            warnings = evaluation.warnings()
            parts += [self._part(evaluation, found, warnings) for found in evaluation.found]
        widths = [math.prod(shape) for shape, _, _ in parts]
        live = None
        if any(exists is not None for _, _, exists in parts):
            live = self._side_by_side([(shape, np.asarray(True) if e is None else e) for shape, _, e in parts])
        plan, axes = self.sweep.plan, tuple(self.block)
        given, units = {}, {}
        if plan.names:
            given[NAME] = aligned(plan.names.as_given(self.block[ROWS]), (ROWS,), axes)
        for each in plan.varied:
            target = plan.target(each.name)
            shown = each.entries.shown(self.block[each.axis], target)
            given[given_column(self.sweep, each.name)] = aligned(shown, (each.axis,), axes)
            if target.rule.unit.parts:
                units[f"{each.name}_unit"] = _text(target.rule.unit.ascii)
        width = (sum(widths),)
        own = {name: self._side_by_side([(s, cells[name]) for s, cells, _ in parts]) for name in parts[0][1]}
        columns = {
            **{name: self._side_by_side([(width, cells[..., None])]) for name, cells in given.items()},
            **own,
            **{name: self._side_by_side([(width, unit)]) for name, unit in units.items()},
        }
        return columns if live is None else {name: column[live] for name, column in columns.items()}

    def _side_by_side(self, parts: list[tuple[tuple[int, ...], Array]]) -> Array:
        """One column from each result's cells, which broadcast over the sweep's axes and then its own shape."""
        total = math.prod(self.shape) * sum(math.prod(shape) for shape, _ in parts)
        if all(cells.size == 1 and cells.item() == parts[0][1].item() for _, cells in parts):
            return np.broadcast_to(parts[0][1].reshape(1), total)
        rows = [_repeated(cells, (*self.shape, *shape)).reshape(-1, math.prod(shape)) for shape, cells in parts]
        return (rows[0] if len(rows) == 1 else np.concatenate(rows, axis=1)).reshape(total)

    def _part(
        self, evaluation: Evaluation, found: Found, warnings: Array
    ) -> tuple[tuple[int, ...], Columns, Array | None]:
        """The shape of one result over the case's axes, its cells, and which of them exist."""
        value = without_axes(found.value, (*self.block, *self.keys))
        own = tuple(axis for axis in self.keys if axis in value.axes)
        axes = (*self.block, *own)

        def laid(array: Array, of: Value = value) -> Array:
            return aligned(compact(array), of.axes, axes)

        rule = found.rule
        is_check = rule is not None and rule.type == "check"
        cells = {"code": _text(evaluation.binding.code), "id": _text(found.id)}
        cells |= {key: _text("") for key in self.keys.values()}
        for axis in own:
            cells[self.keys[axis]] = aligned(_text(evaluation.resolver.extent(axis).labels), (axis,), axes)
        numeric = self.types == {"number"}
        data = laid(value.data) if numeric else laid(value.data).astype(object)
        status, reason, no_value = _text(OK), _text(""), np.asarray(False)
        if value.faults is not None:
            status, reason = laid(value.with_faults_mapped(_status)), laid(value.with_faults_mapped(_reason))
            no_value = status != OK
            data = np.where(status == INVALID if is_check else no_value, np.nan if numeric else _text(None), data)
        if is_check:
            barred = laid(value.data == NOT_APPLICABLE) & ~no_value
            status = np.where(barred, _text(NOT_APPLICABLE), status)
            reason = np.where(barred, _text("A condition for this check to apply is not met."), reason)
        cells["value"] = data
        cells["unit"] = _text(coherent_unit(rule.unit.dimension).ascii if rule and rule.type == "number" else "")
        if "check" in self.types:
            ratio = without_axes(found.utilisation or Value.of(np.nan), axes)
            cells["utilisation"] = np.where(status == OK, laid(ratio.data, ratio), np.nan)
        cells |= {"status": status, "reason": reason, "warning": warnings[(..., *(None,) * len(own))]}
        return tuple(map(value.size_of, own)), cells, None if value.live is None else laid(value.live)
