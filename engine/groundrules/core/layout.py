"""How a report sets out a pack's rules. The files of the pack's `report` folder declare it, and change no result."""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache

from groundrules.core.form import Form
from groundrules.core.pack import Pack
from groundrules.core.rule import BOOKKEEPING, FULL, Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import Fields
from groundrules.errors import Place, Problem, Problems, quoted, suggestion

FOLDER = "report"
SHOWN, FOLDED = "shown", "folded"
ANY_VALUE = "*"
PLACEHOLDER = re.compile(r"\{(\w+)\}")
LATE = 500  # the place of a section that states none

_KEYS = (
    "sections",
    SHOWN,
    FOLDED,
    FULL,
    "titles",
    "words",
    "at_least",
    "description",
    "drawing",
    "actions",
    "unchecked",
)
_DRAWING = ("width", "depth", "levels", "plans")
_OF_RULE_DETAIL = {BOOKKEEPING: FOLDED, FULL: FULL}


@dataclass(frozen=True)
class Heading:
    """A section of the working."""

    id: str
    title: str
    order: int = LATE
    steps: tuple[str, ...] = ()
    packs: tuple[str, ...] = ()  # whose other rules stand here too


@dataclass(frozen=True)
class Action:
    """A result for page 1. `take` picks one entry of a result that ranges over more than sections."""

    title: str = ""
    take: str = "largest"
    each: str = ""  # an axis: the terminal lists the largest for each of its entries


@dataclass
class Layout:
    sections: dict[str, Heading] = field(default_factory=dict)
    modes: dict[str, str] = field(default_factory=dict)  # shown, folded or full, for a rule or a figure
    titles: dict[str, str] = field(default_factory=dict)
    words: dict[str, dict[str, str]] = field(default_factory=dict)  # a sentence for each value or outcome
    at_least: set[str] = field(default_factory=set)  # checks whose limit is their smaller side
    description: dict[str, tuple[str, ...]] = field(default_factory=dict)
    drawing: dict[str, tuple[str, ...]] = field(default_factory=dict)
    actions: dict[str, Action] = field(default_factory=dict)
    unchecked: dict[str, str] = field(default_factory=dict)  # for the verdict, if a method checks no capacity
    mentions: list[tuple[str, Place]] = field(default_factory=list)

    def mode_of(self, rule: Rule) -> str:
        """Empty where nothing is declared."""
        return self.modes.get(rule.id) or _OF_RULE_DETAIL.get(rule.detail, "")

    def title_of(self, rule: Rule) -> str:
        return self.titles.get(rule.id, rule.title)

    def add(self, other: "Layout") -> None:
        for key, new in other.sections.items():
            old = self.sections.get(key, new)
            self.sections[key] = Heading(
                key,
                new.title or old.title,
                old.order if new.order == LATE else new.order,
                tuple(dict.fromkeys(old.steps + new.steps)),
                old.packs + new.packs,
            )
        for label, pieces in other.description.items():
            self.description[label] = tuple(dict.fromkeys(self.description.get(label, ()) + pieces))
        for key, names in other.drawing.items():
            self.drawing[key] = names + self.drawing.get(key, ())
        self.modes |= other.modes
        self.titles |= other.titles
        self.words |= other.words
        self.at_least |= other.at_least
        self.actions |= other.actions
        self.unchecked |= other.unchecked
        self.mentions += other.mentions


@lru_cache(maxsize=64)
def layout_of(rulebook: Rulebook) -> Layout:
    """A code has the last word over a method, and a case's own pack over both."""
    layout = Layout()
    for pack in sorted(rulebook.packs.values(), key=lambda pack: (not pack.is_shipped, pack.kind == "code")):
        if not pack.is_shipped:
            # What was said of a shipped rule need not be true of the rule that takes its place.
            for rule in (rule for rule in rulebook.rules.values() if rule.pack == pack.name):
                for declared in (layout.titles, layout.words, layout.modes):
                    declared.pop(rule.id, None)
                layout.at_least.discard(rule.id)
        layout.add(declared_by(pack))
    for key, heading in layout.sections.items():
        layout.sections[key] = replace(heading, title=heading.title or key.replace("_", " ").capitalize())
    return layout


@lru_cache(maxsize=256)
def declared_by(pack: Pack) -> Layout:
    layout, problems = Layout(), Problems()
    for form in pack.forms_in(FOLDER):
        with problems.gathering():
            layout.add(_read(form))
    problems.raise_any()
    return layout


def names_in_packs(packs: Iterable[Pack]) -> set[str]:
    """The rules, figures and axes that a layout may name."""
    files = [file.contents for pack in packs for file in (*pack.files, *pack.bridges.values())]
    rules = {rule.id for file in files for rule in (*file.rules, *file.figures)}
    return rules | {axis.name for file in files for axis in file.axes}


def unknown_names(pack: Pack, known: Container[str], near: Iterable[str] = ()) -> Iterator[Problem]:
    for name, place in declared_by(pack).mentions:
        if name not in known:
            yield Problem(place, "", f"there is no rule or figure {quoted(name)}.", suggestion(name, near))


def _read(form: Form) -> Layout:
    form.allow(_KEYS)
    layout = Layout()

    def ids(owner: Form, key: str) -> tuple[str, ...]:
        layout.mentions += zip(owner.texts(key), (item.place for item in owner.items(key)), strict=True)
        return owner.texts(key)

    def keyed(key: str) -> Iterator[tuple[str, Form]]:
        inner = form.form(key)
        layout.mentions += [(name, inner.node.place_of(name)) for name in inner.names()]
        return ((name, inner) for name in inner.names())

    def sentence(text: str, place: Place) -> str:
        layout.mentions += [(name, place) for name in PLACEHOLDER.findall(text)]
        return text

    for name in form.form("sections").names():
        entry = form.form("sections").form(name, ("title", "order", "steps", "packs"))
        order = entry.whole_number("order")
        layout.sections[name] = Heading(
            name, entry.text("title", ""), LATE if order is None else order, ids(entry, "steps"), entry.texts("packs")
        )
    for mode in (SHOWN, FOLDED, FULL):
        for name in ids(form, mode):
            if layout.modes.setdefault(name, mode) != mode:
                raise form.error(mode, f"{quoted(name)} is also listed under {quoted(layout.modes[name])}.")
    layout.titles = {name: inner.text(name) for name, inner in keyed("titles")}
    for name, inner in keyed("words"):
        texts = inner.text_map(name) if isinstance(inner.child(name), Fields) else {ANY_VALUE: inner.text(name)}
        layout.words[name] = {key: sentence(text, inner.node.place_of(name)) for key, text in texts.items()}
    layout.unchecked = form.text_map("unchecked")
    layout.at_least = set(ids(form, "at_least"))
    rows, drawing = form.form("description"), form.form("drawing", _DRAWING)
    for label in rows.names():
        layout.description[label] = tuple(sentence(text, rows.node.place_of(label)) for text in rows.texts(label))
    layout.drawing = {key: ids(drawing, key) for key in drawing.names()}
    for name, inner in keyed("actions"):
        entry = inner.form(name, ("title", "take", "each"))
        take = entry.choice("take", ("largest", "first", "last"), "largest")
        layout.actions[name] = Action(entry.text("title", ""), take, entry.text("each", ""))
        ids(entry, "each")
    return layout
