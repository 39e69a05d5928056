"""The keys that a case may have: a tree made from the paths of the rules' inputs."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from groundrules.casefile.cut_lists import is_cut_off
from groundrules.casefile.tables.headings import folded
from groundrules.casefile.tables.reference import names_a_file
from groundrules.core.axes import Along, Path, parse_path
from groundrules.core.catalogue import Catalogue
from groundrules.core.kinds.inputs import CODE_SECTION, Input
from groundrules.core.pack import SECTIONS, Pack
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import Fields, Items, Node
from groundrules.errors import refusal

Keys = tuple[str, ...]


@dataclass
class Slot:
    """One place in a case. It holds keys, or the entries of an axis, or the value of inputs."""

    keys: dict[str, "Slot"] = field(default_factory=dict)
    axis: str = ""
    entry: "Slot | None" = None
    inputs: list[tuple[Rule, Input]] = field(default_factory=list)
    or_each: "Slot | None" = None  # the same place, where it holds a value for each entry of an axis instead

    def add(self, rule: Rule, body: Input) -> "Slot":
        """Give the input its place below this one, and return that place."""
        slot = self.descend(body.path)
        slot.inputs.append((rule, body))
        if body.or_each and body.or_each[:-1] == body.path:
            slot.or_each = slot.or_each or Slot()
            slot.or_each.descend(body.or_each[-1:]).inputs.append((rule, body.for_each))
        elif body.or_each:
            self.add(rule, body.for_each)
        return slot

    def descend(self, path: Path) -> "Slot":
        slot = self
        for step in path:
            if isinstance(step, Along):
                slot.axis, slot.entry = step.axis, slot.entry or Slot()
                slot = slot.entry
            else:
                slot = slot.keys.setdefault(step, Slot())
        return slot

    @property
    def read_with(self) -> str:
        """The key beside it, whose file may give this value or this list too."""
        return next((body.read_with for _, body in (self.entry or self).inputs if body.read_with), "")

    def holders_of(self, key: str, path: Path = ()) -> list[Path]:
        """The places below this one that have such a key."""
        below: list[tuple[str | Along, Slot]] = [*self.keys.items()]
        below += [(Along(self.axis), self.entry)] if self.entry else []
        return [path] * (key in self.keys) + [p for step, slot in below for p in slot.holders_of(key, (*path, step))]

    def positional(self) -> list[str]:
        """The keys that a row written as a list gives, in order."""
        placed = {body.position: key for key, slot in self.keys.items() for _, body in slot.inputs}
        return [placed[position] for position in sorted(p for p in placed if p is not None)]


def vocabulary_of(rulebook: Rulebook) -> Slot:
    root = Slot()
    if rulebook.code:
        root.descend((CODE_SECTION,))  # a code may have no inputs of its own
    for rule in rulebook.rules.values():
        if isinstance(rule.body, Input) and not is_cut_off(rule.body, rulebook.axes):
            slot = root.add(rule, rule.body)
            if slot.keys or slot.entry:
                raise refusal(rule.place, rule.id, "other inputs lie below this path, so it cannot hold a value.")
    for axis in rulebook.axes.values():
        if axis.path:
            root.descend((*axis.path, Along(axis.name)))
    return root


def packs_that_read(document: Fields, catalogue: Catalogue, rulebook: Rulebook) -> list[str]:
    """Packs outside the rulebook whose inputs the case gives.

    They join it, so that a case keeps its data while methods are switched on and off, and so that a pack which
    can supply a value from other facts is there when those facts are.
    """
    unknown = set(_unknown_keys(document, vocabulary_of(rulebook), ()))
    joining = []
    for pack in _outside(catalogue, rulebook) if unknown else []:
        paths = [path for path in catalogue.input_paths(pack) if path[0] != CODE_SECTION or pack.kind == "method"]
        paths += _code_keys_for(pack, rulebook)
        known = [tuple(step for step in path if isinstance(step, str)) for path in paths]
        if any(keys[: len(wanted)] == wanted for keys in known for wanted in unknown):
            joining.append(pack.name)
    return joining


def _code_keys_for(pack: Pack, rulebook: Rulebook) -> list[Path]:
    """The keys under the code that are declared only while this pack is in use."""
    files = [each.bridges[pack.name] for each in rulebook.packs.values() if pack.name in each.bridges]
    paths = (parse_path(text) for file in files for text in file.input_paths())
    return [path for path in paths if path[0] == CODE_SECTION]


def packs_that_read_columns(headings: set[tuple[Keys, str]], catalogue: Catalogue, rulebook: Rulebook) -> list[str]:
    """The same, for the columns of a file: each is a folded heading, with the keys that lead to its list."""

    def reads(pack: Pack) -> bool:
        for file in pack.files:
            for name in (name for name in file.form.names() if name not in SECTIONS):
                rule = file.form.form(name)
                keys = tuple(step for step in parse_path(rule.text("input", "none")) if isinstance(step, str))
                names = {*map(folded, (keys[-1], rule.text("title", ""), *rule.texts("headings")))}
                is_number = "choices" not in rule and rule.text("type", "number") == "number"
                partner = (*keys[:-1], rule.text("read_with", ""))
                lists = {above for above, heading in headings if heading in names}
                if is_number and any(above in (keys[:-1][: len(above)], partner) for above in lists):
                    return True
        return False

    return [pack.name for pack in _outside(catalogue, rulebook) if reads(pack)] if headings else []


def _outside(catalogue: Catalogue, rulebook: Rulebook) -> list[Pack]:
    return [
        pack for pack in catalogue.of_kind("library", "method") if pack.name not in rulebook.packs and not pack.extends
    ]


def _unknown_keys(node: Node, slot: Slot, above: Keys) -> Iterator[Keys]:
    if names_a_file(node) and "file" not in slot.keys and (slot.entry or slot.inputs):
        return
    if slot.or_each:
        return
    if slot.entry:
        children = node.items if isinstance(node, Items) else node.fields.values() if isinstance(node, Fields) else []
        for child in children:
            yield from _unknown_keys(child, slot.entry, above)
    elif isinstance(node, Fields):
        for key, child in node.fields.items():
            if key in slot.keys:
                yield from _unknown_keys(child, slot.keys[key], (*above, key))
            else:
                yield (*above, key)
