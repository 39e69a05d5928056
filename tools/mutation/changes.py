"""Each small change that can be made to one constant of the shipped rules."""

import copy
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from groundrules.core.catalogue import Catalogue
from groundrules.core.form import Form
from groundrules.core.pack import SECTIONS, RuleFile
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.rulefile import read_rules
from groundrules.core.yaml_tree import Fields, Items, Node, Scalar

STEP = 0.1
# The keys that hold what a rule computes. Limits on what may be typed, warnings and examples are not among them.
_VALUES = {"formula", "otherwise", "default", "rows", "row", "value"}
_CONDITIONS = {"when", "check", "applies_if"}
_HOLDERS = {"branches", "table", "valid", "inputs", "given"}
_NUMBER_OR_NOT = re.compile(r"""'[^']*'|[A-Za-z_][\w.^-]*|((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)""")
_BESIDE_A_COMPARISON = re.compile(r"(?:<|>|<=|>=)\s*-?\x00|\x00(?: [\w%/^]+)?\s*[<>]")


@dataclass(frozen=True)
class Change:
    file: RuleFile
    entry: str  # the id at the top of the file, which may stand for several rules
    scalar: Scalar
    text: str  # what the scalar becomes
    before: str
    after: str

    @property
    def name(self) -> str:
        """It stays the same while the line moves."""
        return f"{self.file.pack}/{self.entry}: {self.before} to {self.after}"

    def rules(self) -> list[Rule]:
        """Read from a copy, since a table keeps its keys as they were written and reads them later."""
        original = self.file.form.node.fields[self.entry]
        changed = copy.deepcopy(original, {id(self.scalar): Scalar(self.scalar.place, self.text)})
        place = self.file.form.node.place_of(self.entry)
        rules = read_rules(self.entry, Form(changed, self.entry), self.file.pack, place)
        return [replace(rule, node=original) for rule in rules]


def changes_in(file: RuleFile, rulebook: Rulebook) -> Iterator[Change]:
    for entry, node in file.form.node.fields.items():
        if entry in SECTIONS or not isinstance(node, Fields):
            continue
        for scalar in _computing(node):
            is_count = _compares_whole_numbers(scalar.text or "", node, rulebook)
            if "procedure" in node.fields and (scalar.text or "").isdecimal():  # such as a number of modes
                yield Change(file, entry, scalar, (more := str(int(scalar.text) + 1)), scalar.text, more)
                continue
            for text, before, after in _altered(scalar.text or "", is_count):
                yield Change(file, entry, scalar, text, before, after)


def _computing(node: Node, is_inside: bool = False, any_key: bool = False) -> Iterator[Scalar]:
    if isinstance(node, Scalar) and is_inside:
        yield node
    elif isinstance(node, Items):
        yield from (scalar for item in node.items for scalar in _computing(item, is_inside))
    elif isinstance(node, Fields):
        for key, child in node.fields.items():
            if any_key or key in _VALUES | _CONDITIONS | _HOLDERS:
                yield from _computing(child, any_key or key not in _HOLDERS, any_key=key in ("inputs", "given"))


def _compares_whole_numbers(text: str, rule: Fields, rulebook: Rulebook) -> bool:
    aliases = rule.fields.get("where")
    named = [
        getattr(getattr(aliases, "fields", {}).get(word), "text", word) for word in re.findall(r"[A-Za-z_]\w*", text)
    ]
    bodies = [rulebook.rules[name].body for name in named if name in rulebook.rules]
    is_count = any(name == "index" or name.endswith("count") for name in named)
    return is_count or any(getattr(body, "whole", False) for body in bodies)


def _altered(text: str, is_count: bool) -> Iterator[tuple[str, str, str]]:
    """A limit moves both ways, and any other number one way. Zero has no tenth, and is left alone."""
    for found in _NUMBER_OR_NOT.finditer(text):
        if found[1] and (number := float(found[1])):
            start, end = text[: found.start()], text[found.end() :]
            is_limit = _BESIDE_A_COMPARISON.search(f"{start}\x00{end}")
            step = 1 if is_limit and is_count and number.is_integer() and number < 10 else number * STEP
            for moved in (number + step, number - step) if is_limit else (number + step,):
                yield f"{start}{moved:.12g}{end}", found[1], f"{moved:.12g}"


def homes(catalogue: Catalogue) -> dict[RuleFile, Rulebook]:
    """Each file that holds rules, with a rulebook in which they can be tried."""
    from groundrules.core.pack_survey import every_rule

    found = {}
    for pack in catalogue.of_kind("code", "method", "library"):
        books = {rule: rulebook for rulebook, rule in every_rule(catalogue, pack)}
        for file in (*pack.files, *pack.bridges.values()):
            if file.contents.rules:
                found[file] = books[file.contents.rules[0]]
    return found
