"""A rule that looks a value up in a table, laid out as published."""

from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import Any, cast

import numpy as np
from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.arithmetic import COMPARISONS, equal
from groundrules.core.expression.dimensions import Checker, Library, joint
from groundrules.core.expression.evaluate import Frame
from groundrules.core.form import Form, items_of
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm, read_literal, read_source
from groundrules.core.rule import Rule, Signature, Source
from groundrules.core.step import UNDECIDED
from groundrules.core.units import Unit, coherent_unit
from groundrules.core.values import Array, Fault, Value, combine
from groundrules.core.yaml_tree import Fields, Node
from groundrules.errors import Place, Unreadable, listing, quoted, refusal, suggestion

_KEYS = ("by", "rows", "between", "unlisted", "hint")
_INTERPOLATED = ("linear", "logarithmic")


@dataclass(frozen=True)
class Row:
    keys: tuple[Node, ...]  # each is one key, or a list of keys that share the row
    value: Any
    source: Source | None
    place: Place


@dataclass(frozen=True)
class Table(Kind):
    kind = "table"
    by: tuple[Basic, ...]
    rows: tuple[Row, ...]
    between: str  # "", "linear", "logarithmic" or "next": what a number between two rows takes
    unlisted: str  # "outside" or "refuse"
    hint: str

    @staticmethod
    def read(rule: RuleForm, type_: str, unit: Unit, column: int = 0, columns: int = 1) -> "Table":
        form = rule.form.form("table", _KEYS)
        by = tuple(rule.expression(node, form.path_to("by")) for node in form.items("by"))
        rows = []
        for number, node in enumerate(form.items("rows")):
            path = f"{form.path}.rows[{number}]"
            sourced = Form(node, path, ("row", "source")) if isinstance(node, Fields) else None
            cells = sourced.items("row") if sourced else items_of(node)
            if len(cells) != len(by) + columns:
                raise refusal(node.place, path, f"has {len(cells)} cells, but {len(by) + columns} are expected.")
            value = read_literal(cells[len(by) + column], path, type_, unit, unit_implied=True)
            source = read_source(sourced, rule.source) if sourced else None
            rows.append(Row(tuple(cells[: len(by)]), value, source, node.place))
        if not by or not rows:
            raise form.error("rows", 'a table needs "by" and "rows".')
        between = form.choice("between", (*_INTERPOLATED, "next"), "")
        unlisted = form.choice("unlisted", ("outside", "refuse"), "outside")
        return Table(by, tuple(rows), between, unlisted, form.text("hint", ""))

    def expressions(self) -> list[Basic]:
        return list(self.by)

    def sources(self) -> list[Source]:
        return [row.source for row in self.rows if row.source]

    def _keys(self, rule_id: str, signatures: list[Signature]) -> list[list[list[Any]]]:
        """For each row and key column, the keys that match."""
        return [
            [
                [read_literal(key, rule_id, kind.type, coherent_unit(kind.dimension)) for key in items_of(cell)]
                for cell, kind in zip(row.keys, signatures, strict=True)
            ]
            for row in self.rows
        ]

    def signature(self, checker: Checker) -> Signature:
        rule = checker.rule
        signatures = [checker.of(key) for key in self.by]
        keys = self._keys(rule.id, signatures)
        for number, (row, cells) in enumerate(zip(self.rows, keys, strict=True)):
            for kind, cell in zip(signatures, cells, strict=True):
                for key in cell:
                    if kind.choices and key not in kind.choices:
                        hint = suggestion(key, sorted(kind.choices))
                        raise refusal(row.place, rule.id, f"{quoted(key)} is not a value that its key can have.", hint)
            for earlier, others in zip(self.rows[:number], keys, strict=False):
                if all(set(cell) & set(other) for cell, other in zip(cells, others, strict=True)):
                    raise refusal(row.place, rule.id, f"this row overlaps the one on line {earlier.place.line}.")
        if self.between:
            joins_text = self.between in _INTERPOLATED and rule.type != "number"
            if [kind.type for kind in signatures] != ["number"] or joins_text:
                raise Unreadable('"between" needs a single key that is a number, and "linear" needs numbers to join.')
            if any(len(cells[0]) != 1 for cells in keys) or keys != sorted(keys):
                raise Unreadable('with "between", the rows must have one key each, in rising order.')
            if self.between == "logarithmic" and min(keys[0][0][0], *(row.value for row in self.rows)) <= 0:
                raise Unreadable('"logarithmic" needs keys and values above zero.')
        choices = frozenset(row.value for row in self.rows) if rule.type == "text" else None
        return replace(rule.declared, choices=choices, axes=joint(signatures))

    def evaluate(self, frame: Frame) -> Value:
        keys, canonical = _keys_in(frame.resolver.rulebook, frame.rule)
        sought = [frame.value(key) for key in self.by]
        taken = combine(lambda *arrays: self._row_numbers(keys, canonical, arrays), *sought)
        unlisted = np.asarray((taken.data == UNDECIDED) & taken.good)
        while unlisted.any():
            position = dict(zip(taken.axes, map(int, np.unravel_index(unlisted.argmax(), unlisted.shape)), strict=True))
            first, alike = sought[0].at(position), unlisted
            # Each unknown word has a suggestion of its own.
            if len(sought) == 1 and isinstance(first.item(), str):
                alike = unlisted & (sought[0].data == first.item())
            taken = taken.with_fault(alike, self._unlisted(frame, keys, first, position))
            unlisted = np.asarray(unlisted & ~alike)
        frame.step.taken = taken
        values = np.array([row.value for row in self.rows] or [frame.rule.declared.blank])
        if self.between == "linear":
            return taken.with_data(np.interp(sought[0].data, [cells[0][0] for cells in keys], values))
        if self.between == "logarithmic":
            knots = np.array([cells[0][0] for cells in keys])
            logs = np.interp(np.log(np.maximum(sought[0].data, knots[0])), np.log(knots), np.log(values))
            return taken.with_data(np.exp(logs))
        return taken.with_data(values[taken.data])

    def _row_numbers(self, keys: list[list[list[Any]]], canonical: bool, arrays: tuple[Array, ...]) -> Array:
        found = np.full(np.broadcast_shapes(*(array.shape for array in arrays)), UNDECIDED, dtype=np.int16)
        folded = [np.strings.lower(array) if array.dtype.kind == "U" and not canonical else array for array in arrays]
        for number, cells in reversed(list(enumerate(keys))):
            if self.between:
                matches = COMPARISONS["<="](arrays[0], cells[0][0])
            else:
                columns = []
                for array, cell in zip(folded, cells, strict=True):
                    wanted = [key.lower() if isinstance(key, str) and not canonical else key for key in cell]
                    columns.append(reduce(np.logical_or, (equal(np.asarray(array), np.asarray(k)) for k in wanted)))
                matches = reduce(np.logical_and, columns)
            found += matches * (number - found)  # much quicker than np.where on an irregular mask
        if self.between in _INTERPOLATED:
            found = np.where(COMPARISONS["<"](arrays[0], keys[0][0][0]), UNDECIDED, found)
        return found

    def _unlisted(self, frame: Frame, keys: list[list[list[Any]]], first: Value, position: dict[str, int]) -> Fault:
        rules = frame.resolver.rulebook.rules
        names = [name for key in self.by for name in tree.names_in(key)]
        what = listing(rules[name].title.lower() if name in rules else name for name in names)
        hint = self.hint
        if len(self.by) == 1 and isinstance(first.item(), str):
            hint = f"{suggestion(first.item(), [key for cells in keys for key in cells[0]])} {hint}".strip()
        text = f"The table of {frame.rule.title.lower()} has no row for this {what}."
        if self.unlisted == "outside":
            return frame.fault("outside", text, hint)
        origins = frame.resolver.facts.origins
        given = (origin for name in names if name in origins for origin in origins[name].at(position).data.flat)
        origin = next(filter(None, given), None)
        return Fault("refused", origin.path if origin else frame.rule.id, text, hint, origin.place if origin else None)


@lru_cache(maxsize=1024)
def _keys_in(rulebook: Library, rule: Rule) -> tuple[list[list[list[Any]]], bool]:
    """A table's keys, and whether all the text sought in it is one of some choices, and so has one spelling."""
    table = cast(Table, rule.body)
    signatures = [Checker(rulebook, rule).of(key) for key in table.by]
    return table._keys(rule.id, signatures), all(kind.choices for kind in signatures if kind.type == "text")
