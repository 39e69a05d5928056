"""Cutting the first entries off a list, such as the storeys below a base, and giving them an axis of their own."""

from dataclasses import dataclass, replace

import numpy as np

from groundrules.casefile.levels import above_ground
from groundrules.casefile.tables.headings import entry_key
from groundrules.core.axes import Along, Axis, Extent, Label, axes_of
from groundrules.core.facts import Facts, Origin
from groundrules.core.kinds.inputs import Input
from groundrules.core.rulebook import Rulebook
from groundrules.core.values import Array, Value
from groundrules.core.yaml_tree import Fields, Node, Scalar
from groundrules.errors import Problem, listing, quoted, refusal, suggestion


@dataclass(frozen=True)
class Cut:
    axis: Axis  # the one that takes the entries
    names: tuple[str, ...]  # of those entries
    origin: Origin


def is_cut_off(body: Input, axes: dict[str, Axis]) -> bool:
    """Such an input has no key of its own: it is a part of the input that has the same key."""
    return any(axes[name].cut_from for name in axes_of(body.path) if name in axes)


def last_cut_off(document: Fields, rulebook: Rulebook) -> str:
    """As the case writes it. Some files are read before the list itself is."""
    for axis in (axis for axis in rulebook.axes.values() if axis.cut_from):
        node: Node | None = document
        for step in getattr(rulebook.rules[axis.up_to].body, "path", ()):
            node = node.fields.get(step) if isinstance(node, Fields) else None
        if isinstance(node, Scalar) and node.text and node.text != axis.uncut:
            return node.text
    return ""


def find_cut(axis: Axis, last: str, origin: Origin, labels: tuple[Label, ...], rulebook: Rulebook) -> Cut | None:
    """`last` names the last entry to cut off, or is the word that cuts nothing."""
    words = [axis.uncut] if axis.uncut else []
    if last in words:
        return None
    names, noun = [str(label) for label in labels], rulebook.axes[axis.cut_from].title.lower()
    if last not in names:
        alike = [name for name in (*names, *words) if entry_key(name) == entry_key(last)]
        hint = f"Write {quoted(alike[0])}." if alike else suggestion(last, [*names, *words])
        raise refusal(origin.place, origin.path, f"the case has no {noun} named {quoted(last)}.", hint)
    if last == names[-1]:
        raise refusal(origin.place, origin.path, f"this is the last {noun}, so none would be left above it.")
    return Cut(axis, tuple(names[: names.index(last) + 1]), origin)


def apply_cut(cut: Cut, facts: Facts, rulebook: Rulebook) -> None:
    whole, name, count = cut.axis.cut_from, cut.axis.name, len(cut.names)
    inputs = {rule.id: rule.body for rule in rulebook.rules.values() if isinstance(rule.body, Input)}
    by_path = {body.path: rule_id for rule_id, body in reversed(inputs.items())}
    kept = slice(count, None)
    if raised := above_ground(list(cut.names), [str(label) for label in facts.extents[whole].labels]):
        cause = f"this leaves out {listing(map(quoted, raised[:5]))}, which by name would be above the ground."
        hint = "Check it, since their height and weight then do not count."
        facts.warnings.append(Problem(cut.origin.place, cut.origin.path, cause, hint, doubt="base_above_ground"))
    for store in (facts.values, facts.origins):
        parts = {}
        for rule_id, body in inputs.items():
            source = by_path.get(tuple(Along(whole) if step == Along(name) else step for step in body.path))
            if name in axes_of(body.path) and source in store:
                parts[rule_id] = _part(store[source], whole, slice(count), name)
        store.update({rule_id: _part(value, whole, kept, whole) for rule_id, value in store.items()} | parts)
    for rule_id in [rule_id for rule_id, origins in facts.origins.items() if not any(origins.data.flat)]:
        del facts.origins[rule_id]
    for axis, extent in facts.extents.items():
        facts.extents[axis] = replace(extent, numbers=_part(extent.numbers, whole, kept, whole))
    facts.extents[whole] = Extent.of(whole, facts.extents[whole].labels[kept])
    facts.extents[name] = Extent.of(name, cut.names)


def _part(value: Value, axis: str, entries: slice, renamed: str) -> Value:
    if axis not in value.axes:
        return value
    index = tuple(entries if each == axis else slice(None) for each in value.axes)

    def part(array: Array | None) -> Array | None:
        return None if array is None else array[index]

    faults = part(value.faults)
    axes = tuple(renamed if each == axis else each for each in value.axes)
    has_faults = faults is not None and np.any(faults.astype(bool))
    return Value(value.data[index], axes, faults if has_faults else None, part(value.live))
