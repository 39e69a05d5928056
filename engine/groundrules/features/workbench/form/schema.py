"""The inputs that one case may give, as a tree with the shape of its file."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from groundrules.casefile.case import HEADINGS
from groundrules.casefile.cut_lists import is_cut_off
from groundrules.casefile.own_packs import read_own_packs, standing_libraries
from groundrules.casefile.vocabulary import packs_that_read
from groundrules.core.axes import Along, Axis, Path, axes_of
from groundrules.core.catalogue import Catalogue, shipped_catalogue
from groundrules.core.form import Form, items_of
from groundrules.core.kinds.inputs import CODE_SECTION, Input
from groundrules.core.kinds.table import Table
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import Fields, from_python, plain
from groundrules.errors import InputError, Place
from groundrules.files import Folder

CODES = "codes"
Address = tuple[str | int, ...]  # the keys and row numbers that lead to a value in the file


@dataclass(eq=False)
class Shape:
    """One place in a case. It holds keys, or the entries of an axis, or a value."""

    keys: dict[str, "Shape"] = field(default_factory=dict)
    entry: "Shape | None" = None
    axis: Axis | None = None
    sets_axis: bool = False  # as against following entries that are listed elsewhere
    rules: list[Rule] = field(default_factory=list)
    each: "Shape | None" = None  # the same place, where it holds a value for each label of an axis instead
    is_used: bool = False  # by some branch of what the case assesses

    @property
    def labels(self) -> tuple[str, ...]:
        return self.axis.labels if self.axis else ()

    @property
    def is_list(self) -> bool:
        return self.entry is not None and not self.labels

    @property
    def inputs(self) -> list[Input]:
        return [rule.body for rule in self.rules if isinstance(rule.body, Input)]

    @property
    def positional(self) -> list[str]:
        """The keys that a row written as a list gives, in order."""
        placed = {body.position: key for key, child in self.keys.items() for body in child.inputs}
        return [placed[position] for position in sorted(each for each in placed if each is not None)]

    def child(self, step: str | int) -> "Shape | None":
        if self.each:
            return self.each.child(step)
        if self.entry:
            return self.entry if step in self.labels or (isinstance(step, int) and self.is_list) else None
        return self.keys.get(str(step))

    def below(self) -> Iterator["Shape"]:
        yield self
        for child in (*self.keys.values(), *filter(None, [self.entry])):
            yield from child.below()


@dataclass
class Schema:
    catalogue: Catalogue
    root: Shape = field(default_factory=Shape)
    rulebooks: dict[str | None, Rulebook] = field(default_factory=dict)  # by each code's name as the case spells it
    suggestions: dict[str, list[str]] = field(default_factory=dict)  # for free text that a table looks up
    lists: dict[str, Address] = field(default_factory=dict)  # where an axis's entries are listed, if in one place
    cuts: dict[str, Address] = field(default_factory=dict)  # the name of the last entry that a list may leave out

    def at(self, address: Address) -> Shape | None:
        shape: Shape | None = self.root
        for step in address:
            shape = shape and shape.child(step)
        return shape


class Schemas:
    """Keeps the last one, since most edits change no pack."""

    def __init__(self) -> None:
        self._catalogue: tuple[Any, Folder, Catalogue] | None = None
        self._last: tuple[Any, Schema] | None = None

    def of(self, data: dict[str, Any], folder: Folder) -> Schema:
        catalogue = self._catalogue_of(data.get("packs"), folder)
        methods = tuple(found for name in names_in(data.get("assess")) if (found := _find(catalogue, name, "method")))
        body = from_python({key: value for key, value in data.items() if key not in HEADINGS}, Place("case"))
        assert isinstance(body, Fields)
        entries = data[CODES] if isinstance(data.get(CODES), dict) else {}
        codes: dict[str | None, str | None] = {
            name: found for name in entries if (found := _find(catalogue, name, "code"))
        }
        rulebooks = {}
        for name, code in (codes or {None: None}).items():
            own = {CODE_SECTION: from_python(entries[name], body.place)} if name else {}
            with suppress(InputError):  # the evaluation reports it
                rulebooks[name] = _rulebook(catalogue, code, methods, Fields(body.place, body.fields | own))
        key = (catalogue, methods, rulebooks)
        if self._last is None or self._last[0] != key:
            self._last = key, _schema(catalogue, rulebooks, methods)
        return self._last[1]

    def _catalogue_of(self, packs: Any, folder: Folder) -> Catalogue:
        kept = self._catalogue
        if kept and kept[0] == packs and not getattr(kept[1], "has_changed", False):
            return kept[2]
        catalogue = shipped_catalogue()
        with suppress(InputError):
            catalogue = catalogue.extended(
                read_own_packs(Form(from_python({"packs": packs}, Place("case")), ""), folder)
            )
        self._catalogue = packs, folder, catalogue
        return catalogue


def names_in(value: Any) -> list[str]:
    return [name for name in (value if isinstance(value, list) else [value]) if isinstance(name, str)]


def _find(catalogue: Catalogue, name: str, kind: str) -> str | None:
    try:
        return catalogue.find(name, kind).name
    except InputError:
        return None


def _rulebook(catalogue: Catalogue, code: str | None, methods: tuple[str, ...], document: Fields) -> Rulebook:
    """With the libraries that would join once the case gave one of their inputs."""
    packs = methods + standing_libraries(catalogue)
    libraries = tuple(
        pack.name
        for pack in catalogue.of_kind("library")
        if pack.is_shipped and any(path[0] != CODE_SECTION for path in catalogue.input_paths(pack))
    )
    try:
        wide = catalogue.rulebook(code, packs + libraries)
        packs += libraries
    except InputError:
        wide = catalogue.rulebook(code, packs)
    return catalogue.rulebook(code, (*packs, *packs_that_read(document, catalogue, wide)))


def _schema(catalogue: Catalogue, rulebooks: dict[str | None, Rulebook], methods: tuple[str, ...]) -> Schema:
    schema = Schema(catalogue, rulebooks=rulebooks)
    for code, rulebook in rulebooks.items():
        used = _used(rulebook, methods)
        if code:
            _descend(schema, rulebook, code, (CODE_SECTION,), is_used=True)
        for rule in rulebook.rules.values():
            if isinstance(rule.body, Input):
                if (code or rule.body.path[0] != CODE_SECTION) and not is_cut_off(rule.body, rulebook.axes):
                    _add_input(schema, rulebook, code, rule, rule.body, rule.id in used)
            elif isinstance(rule.body, Table):
                _suggest(schema, rule.body)
    return schema


def _add_input(schema: Schema, rulebook: Rulebook, code: str | None, rule: Rule, body: Input, is_used: bool) -> None:
    shape = _descend(schema, rulebook, code, body.path, is_used)
    for axis in rulebook.axes.values():
        if axis.up_to == rule.id:
            schema.cuts[axis.cut_from] = tuple(step for step in body.path if isinstance(step, str))
    shape.rules += [rule] * all(rule.id != other.id for other in shape.rules)
    if body.or_each and body.or_each[:-1] != body.path:
        _add_input(schema, rulebook, code, rule, body.for_each, is_used)
    elif body.or_each and (axis := rulebook.axes[axes_of(body.or_each)[-1]]).labels:
        shape.each = Shape(entry=Shape(rules=[rule], is_used=True), axis=axis)


def _descend(schema: Schema, rulebook: Rulebook, code: str | None, path: Path, is_used: bool) -> Shape:
    shape, address = schema.root, ()  # type: Shape, Address
    for depth, step in enumerate(path):
        if isinstance(step, Along):
            shape.axis = rulebook.axes[step.axis]
            shape.sets_axis = shape.axis.path == path[:depth]
            if shape.sets_axis and not any(isinstance(each, Along) for each in path[:depth]):
                schema.lists[step.axis] = address
            shape.entry = shape.entry or Shape()
            shape = shape.entry
        else:
            for key in (CODES, str(code)) if (depth, step) == (0, CODE_SECTION) else (step,):
                shape, address = shape.keys.setdefault(key, Shape()), (*address, key)
        shape.is_used |= is_used
    return shape


def _used(rulebook: Rulebook, methods: tuple[str, ...]) -> set[str]:
    """The rules that the assessments and their qualifications name, on any branch."""
    assessments = [rulebook.assessment(method) for method in methods]
    used: set[str] = set()

    def visit(names: Iterator[str]) -> None:
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in used and name in rulebook.rules:
                used.add(name)
                rule = rulebook.rules[name]
                waiting += rulebook.uses(rule)
                axes = (step.axis for step in getattr(rule.body, "path", ()) if isinstance(step, Along))
                waiting += (rulebook.axes[axis].labelled_by for axis in axes)

    visit(name for each in assessments for name in (*each.goals, *each.conditions))
    visit(rule.id for rule, body in rulebook.qualifiers if not body.concerns or used.intersection(body.concerns))
    return used


def _suggest(schema: Schema, table: Table) -> None:
    for column, key in enumerate(table.by):
        if name := getattr(key, "name", ""):
            keys = (plain(node) for row in table.rows for node in items_of(row.keys[column]))
            schema.suggestions[name] = sorted({*schema.suggestions.get(name, ()), *map(str, keys)})
