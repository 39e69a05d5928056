"""Named axes: how a pack declares one, and what it holds for one case."""

import re
from dataclasses import dataclass

import numpy as np

from groundrules.core.form import Form
from groundrules.core.values import Value
from groundrules.core.yaml_tree import Fields, Items, Node
from groundrules.errors import Place, Unreadable, located, quoted

Label = str | float | int


@dataclass(frozen=True)
class Along:
    """A step of a path that goes into each entry of an axis."""

    axis: str


Path = tuple[str | Along, ...]


def parse_path(text: str) -> Path:
    """Read a path into a case, such as `frame.members[member].length`."""
    steps: list[str | Along] = []
    for part in text.split("."):
        match = re.fullmatch(r"(\w+)((?:\[\w+\])*)", part)
        if not match:
            raise Unreadable(f"{quoted(text)} is not a path.", "Write it like section.items[axis].key.")
        steps += [match[1], *(Along(axis) for axis in re.findall(r"\w+", match[2]))]
    return tuple(steps)


def axes_of(path: Path) -> tuple[str, ...]:
    return tuple(step.axis for step in path if isinstance(step, Along))


def spell_path(path: Path) -> str:
    return "".join(f"[{step.axis}]" if isinstance(step, Along) else f".{step}" for step in path).lstrip(".")


@dataclass(frozen=True)
class Axis:
    name: str
    title: str
    place: Place
    key: str  # its name in results
    path: Path | None = None  # the list or mapping in the case that sets its entries
    labels: tuple[str, ...] = ()  # fixed, or the keys that the mapping may have
    labelled_by: str = ""
    default: Node | None = None
    count: int | None = None
    made_by: str = ""
    sections: bool = False  # the report works through each entry in a section of its own
    last_first: bool = False  # tables list it from the last entry
    bulk: bool = False  # too long to list: drawn only
    side_by_side: bool = False  # the summary gives each entry a column
    replaces: str = ""  # the pack that declared it first
    headings: tuple[str, ...] = ()  # other names for the column that names its entries in a file
    cut_from: str = ""  # the axis whose first entries it takes away
    up_to: str = ""  # the input that names the last of those
    uncut: str = ""  # the word that this input has where nothing is cut off

    def fixed_extent(self) -> "Extent":
        """Of an axis whose entries no case or procedure sets."""
        return Extent.of(self.name, self.labels) if self.labels else Extent.numbered(self.name, self.count or 1)


_KEYS = (
    "title key headings from labels labelled_by default count made_by sections last_first bulk side_by_side replaces"
    " cut_from up_to uncut"
)


def _blank_entries(form: Form) -> Node | None:
    """A list that the case leaves out has `count` entries, whose inputs then fall back on other rules."""
    count = form.whole_number("count") if "from" in form else None
    return Items(form.place, [Fields(form.place) for _ in range(count)]) if count else None


def read_axis(name: str, form: Form) -> Axis:
    form.allow(_KEYS.split())
    if not any(key in form for key in ("from", "labels", "count", "made_by", "cut_from")):
        raise form.error("from", "an axis needs one of from, labels, count, made_by or cut_from.")
    if ("cut_from" in form) != ("up_to" in form):
        raise form.error("cut_from", '"cut_from" and "up_to" go together.')
    if form.whole_number("count") == 0:
        raise form.error("count", "an axis needs at least one entry.")
    with located(form.place, form.path):
        path = parse_path(form.text("from")) if "from" in form else None
    return Axis(
        name=name,
        title=form.text("title"),
        place=form.place,
        key=form.text("key", name),
        path=path,
        labels=form.texts("labels"),
        labelled_by=form.text("labelled_by", ""),
        default=form.child("default") if "default" in form else _blank_entries(form),
        count=form.whole_number("count"),
        made_by=form.text("made_by", ""),
        sections=form.flag("sections"),
        last_first=form.flag("last_first"),
        bulk=form.flag("bulk"),
        side_by_side=form.flag("side_by_side"),
        replaces=form.text("replaces", ""),
        headings=form.texts("headings"),
        cut_from=form.text("cut_from", ""),
        up_to=form.text("up_to", ""),
        uncut=form.text("uncut", ""),
    )


@dataclass(frozen=True)
class Extent:
    """An axis in one case. `numbers` counts its entries from 1, and has a fault where the case gives none."""

    labels: tuple[Label, ...]
    numbers: Value

    @staticmethod
    def of(axis: str, labels: tuple[Label, ...]) -> "Extent":
        return Extent(labels, Value(np.arange(1.0, len(labels) + 1), (axis,)))

    @staticmethod
    def numbered(axis: str, count: int) -> "Extent":
        return Extent.of(axis, tuple(range(1, count + 1)))
