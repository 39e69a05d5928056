"""The columns that a table may have, as the rules' inputs and axes imply them."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from groundrules.casefile.tables.headings import Column, folded
from groundrules.casefile.vocabulary import Keys, Slot
from groundrules.core.axes import Axis
from groundrules.core.kinds.inputs import Input
from groundrules.core.rulebook import Rulebook
from groundrules.core.units import PLAIN, Unit


@dataclass(frozen=True)
class Wanted:
    name: str  # as the options call it
    headings: tuple[str, ...]
    unit: Unit | None = None  # None for text
    keys: Keys | None = None  # its place in an entry; None for a column that only helps to read the others
    is_label: bool = False
    total_of: str = ""  # the name of the column whose running total this is
    body: Input | None = None
    varies_by: str = ""  # the name of a column that, if the table has it, gives this a value for each of its entries

    @cached_property
    def _folded(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(map(folded, self.headings)))

    def answers_to(self, heading: str) -> bool:
        return folded(heading) in self._folded

    def name_in(self, column: Column, qualifiers: tuple[str, ...] = ()) -> tuple[int, str] | None:
        """The reading of a heading that names this, and its rank. One that also names the direction ranks first."""
        for name in self._folded:
            for label in map(folded, qualifiers):
                for both in (name + label, label + name, f"{name}in{label}", f"{name}{label}direction"):
                    if both in column.readings:
                        return -1, both
        found = (n for n, name in enumerate(self._folded) if name in column.readings)
        rank = next(found, None)
        return None if rank is None else (rank if self.is_label else 0, self._folded[rank])


@dataclass(frozen=True)
class Shape:
    """One row's worth of a list in a case. Where entries hold a list of their own, a row is an entry of that."""

    axis: Axis | None
    own: list[Wanted]
    inner: dict[Keys, "Shape"] = field(default_factory=dict)

    @property
    def label(self) -> Wanted | None:
        return next((wanted for wanted in self.own if wanted.is_label), None)

    @property
    def wanted(self) -> list[Wanted]:
        """Those that hold values come first."""
        every = [*self.own, *(wanted for shape in self.inner.values() for wanted in shape.wanted)]
        return sorted(every, key=lambda wanted: wanted.is_label)

    @property
    def runs_upward(self) -> bool:
        return bool(self.axis and self.axis.last_first)

    def called(self, heading: str) -> Wanted | None:
        return next((wanted for wanted in self.wanted if wanted.answers_to(heading)), None)


def label_of(axis: Axis, rulebook: Rulebook) -> Wanted:
    """The column that names the entries of an axis."""
    own = (axis.title, axis.key, f"{axis.title} name", f"{axis.title} ID", f"{axis.title} no", f"{axis.title} number")
    rule = rulebook.rules.get(axis.labelled_by)
    if rule is None or not isinstance(rule.body, Input):
        return Wanted(axis.key, (*own, *axis.headings), is_label=True)
    key = rule.body.path[-1]
    name = key if isinstance(key, str) else axis.key
    return Wanted(name, (rule.title, name, *own, *rule.body.headings), is_label=True)


def shape_at(slot: Slot, key: str, rulebook: Rulebook, follows: bool) -> Shape:
    """A list that follows an axis set elsewhere is joined to it by name."""
    if slot.entry is None:
        return Shape(None, [*_columns(slot, (), key, None)])
    axis = rulebook.axes[slot.axis]
    shape = _shape(slot.entry, key, axis, rulebook)
    if follows:
        return Shape(axis, [*shape.own, label_of(axis, rulebook)])
    return shape


def shared_columns(parent: Slot, key: str, rulebook: Rulebook) -> list[Wanted]:
    """The columns of a list, and of the values that are read with it, if this key is any of them."""
    partners = {name: slot.read_with for name, slot in parent.keys.items() if slot.read_with}
    first = partners.get(key, key)
    names = [first, *(name for name, partner in partners.items() if partner == first)]
    shapes = [shape_at(parent.keys[name], name, rulebook, follows=True) for name in names]
    return [wanted for shape in shapes for wanted in shape.wanted]


def _shape(entry: Slot, key: str, axis: Axis, rulebook: Rulebook) -> Shape:
    own: list[Wanted] = []
    inner, helpers = {}, {}
    for keys, slot in _leaves(entry, ()):
        if slot.entry is None:
            for wanted in _columns(slot, keys, key, axis):
                named = wanted.unit is None and any(rule.id == axis.labelled_by for rule, _ in slot.inputs)
                own.append(replace(label_of(axis, rulebook), keys=keys, body=wanted.body) if named else wanted)
        elif keys and axis.labelled_by and (rulebook.axes[slot.axis].path or ())[-1:] == keys[-1:]:
            inner[keys] = _shape(slot.entry, keys[-1], rulebook.axes[slot.axis], rulebook)
        elif keys and any(body.same_for_all for _, body in slot.entry.inputs):
            by = rulebook.axes[slot.axis]
            headings = tuple(each for each in label_of(by, rulebook).headings if each != "name")
            helpers[by.key] = Wanted(by.key, headings)
            own += (replace(wanted, varies_by=by.key) for wanted in _columns(slot.entry, keys, key, axis))
    own += helpers.values()
    taken = {wanted.name for wanted in own}
    for keys, shape in inner.items():
        renamed = [replace(w, name=f"{'.'.join(keys)}.{w.name}") if w.name in taken else w for w in shape.own]
        taken |= {wanted.name for wanted in renamed}
        inner[keys] = Shape(shape.axis, renamed)
    return Shape(axis, own, inner)


def _leaves(slot: Slot, keys: Keys) -> Iterator[tuple[Keys, Slot]]:
    if not slot.keys:
        yield keys, slot
    for key, child in slot.keys.items():
        yield from _leaves(child, (*keys, key))


def _columns(slot: Slot, keys: Keys, list_key: str, axis: Axis | None) -> Iterator[Wanted]:
    if not slot.inputs:
        return
    rule, body = slot.inputs[0]
    name = ".".join(keys) or list_key
    plain = (name, *([] if keys else [name.removesuffix("s")]), *body.headings)
    headings = (*plain, rule.title, *(f"{axis.title} {each}" for each in plain if axis))
    unit = rule.unit if rule.type == "number" and body.part is None else None
    yield Wanted(name, headings, unit, keys, body=body)
    if body.running_total:
        yield Wanted(body.running_total[0].lower().replace(" ", "_"), body.running_total, unit or PLAIN, total_of=name)
