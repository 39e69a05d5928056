"""The code that ties a sign-off to what a rule computes, and the codes that release 0.1.0 wrote instead."""

import hashlib
import itertools
import json
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from groundrules.core.rule import Rule
from groundrules.core.substance import substance_digest
from groundrules.core.yaml_tree import plain
from groundrules.files import shipped

FIRST_CODES = "sign-off-codes-0.1.0.txt"  # in rules/: on each line, a shipped rule's code then, and its code now

_DIGITS = 20
_ADDED_WORDING = ("symbol", "assumptions", "examples", "warn", "detail", "tabulate", "help", "says")


def content_code(rule: Rule) -> str:
    """The letter keeps a spreadsheet from reading it as a number."""
    return f"c{substance_digest(rule)[:_DIGITS]}"


def first_code(rule_id: str, definition: Any) -> str:
    """As release 0.1.0 made it, from every word of the rule."""
    return "r" + hashlib.sha256(json.dumps([rule_id, definition], sort_keys=True).encode()).hexdigest()[:_DIGITS]


def stands_for(code: str, rule: Rule, stated: Mapping[str, str]) -> bool:
    """Whether the code was made from a rule that computes what this one does. `stated` is its row in the checklist."""
    if not code.startswith("r"):
        return code == content_code(rule)
    if code in _first_codes():
        return _first_codes()[code] == content_code(rule)
    return any(code == first_code(rule.id, each) for each in _earlier_wordings(rule, stated))


def shipped_code_from(digest: str) -> str:
    """Today's code for the rule that release 0.1.0 shipped with this digest of its words. Empty for any other."""
    return _first_codes().get(f"r{digest[:_DIGITS]}", "")


@cache
def _first_codes() -> dict[str, str]:
    lines = (shipped("rules") / FIRST_CODES).read_text(encoding="utf-8").splitlines()
    return {line.split()[0]: line.split()[1] for line in lines if not line.startswith("#")}


def _earlier_wordings(rule: Rule, stated: Mapping[str, str]) -> Iterator[dict[str, Any]]:
    """A firm's own rule as it stands, then with the words that its row quotes and without those added since.

    Only words are exchanged, so one that gives the old code shows that the rest of the rule is as it was.
    """
    now = plain(rule.node)
    yield now
    is_column = rule.id in now.get("columns", {})
    notes = stated.get("notes", "")
    options: dict[tuple[str, ...], list[Any]] = {
        (*(("columns", rule.id) if is_column else ()), "title"): [stated.get("title")],
        ("notes",): [notes or None, notes.splitlines()],
        ("source", "evidence"): [stated.get("evidence")],
        ("source", "basis"): [stated.get("basis") or None],
        ("source", "at"): [stated.get("source", "").partition("\n")[0].partition(", ")[2] or None],
        **{(key,): [None] for key in _ADDED_WORDING if key in now},
    }
    choices = [[(), *((path, value) for value in values)] for path, values in options.items()]
    for changes in itertools.product(*choices):
        earlier = now
        for path, value in filter(None, changes):
            earlier = _with(earlier, path, value)
        yield earlier


def _with(data: dict[str, Any], path: tuple[str, ...], value: Any) -> dict[str, Any]:
    """A copy, where None removes the key."""
    key, rest = path[0], path[1:]
    if rest:
        return data | {key: _with(data[key], rest, value)} if key in data else data
    return {name: part for name, part in (data | {key: value}).items() if name != key or value is not None}
