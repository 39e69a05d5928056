"""What a name in a sweep stands for: an input, some of its entries, or the length of a list."""

from dataclasses import dataclass
from typing import cast

from groundrules.core.axes import Axis, axes_of
from groundrules.core.facts import Facts
from groundrules.core.form import Form
from groundrules.core.kinds.inputs import Input
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.rulefile import read_rules
from groundrules.core.yaml_tree import from_python
from groundrules.errors import Unreadable, listing, quoted, suggestion

ENTRY_MARK = "@"
MOST_ENTRIES = 500


@dataclass(frozen=True)
class Target:
    rule: Rule
    body: Input
    labels: tuple[str, ...] = ()  # the entries meant; none stands for all
    resizes: str = ""  # the axis whose length it sets, in place of an input


def find_target(name: str, rulebook: Rulebook) -> Target | None:
    """By an input's id, or else by the end of its key in a case. None if these rules have no such input."""
    stem, *labels = (part.strip() for part in name.split(ENTRY_MARK))
    inputs = {rule.id: (rule, rule.body) for rule in rulebook.rules.values() if isinstance(rule.body, Input)}
    if stem not in inputs:
        if not labels and stem in (lists := _lists(rulebook)):
            return _length_of(lists[stem])
        # A rule often has the name of the key that feeds it.
        among = _inputs_behind(rulebook, stem) if stem in rulebook.rules else inputs
        ending = [key for key in among if _bare_key(inputs[key][1]).endswith(f".{stem}")]
        if len(ending) > 1:
            raise Unreadable(f"could mean {listing(ending, 'or')}.")
        stem = ending[0] if ending else stem
    if stem not in inputs:
        return None
    rule, body = inputs[stem]
    if rule.type == "file" or any(rule.id in (axis.labelled_by, axis.up_to) for axis in rulebook.axes.values()):
        raise Unreadable("names a file or the entries of a list, so it cannot be varied.")
    return Target(rule, body.for_each if labels else body, tuple(labels))


def unknown_target(name: str, rulebooks: list[Rulebook]) -> Unreadable:
    stem = name.partition(ENTRY_MARK)[0].strip()
    for rulebook in rulebooks:
        if stem in rulebook.rules:
            behind = ", ".join(_inputs_behind(rulebook, stem)[:8])
            hint = f"Vary an input that it rests on: {behind}." if behind else ""
            return Unreadable("is worked out by a rule, and only inputs can be varied.", hint)
    inputs = [rule for rulebook in rulebooks for rule in rulebook.rules.values() if rule.kind == "input"]
    meant = dict.fromkeys(quoted(rule.id) for rule in inputs if rule.symbol.casefold() == stem.casefold())
    if stem and meant:
        return Unreadable("is a symbol, but an input goes by its id.", f"Did you mean {listing(meant, 'or')}?")
    known = [rule.id for rule in inputs]
    return Unreadable("is not an input of this case.", suggestion(stem, known) or "`groundrules rules` lists them.")


def position_of(target: Target, facts: Facts, lengths: dict[str, int]) -> dict[str, int]:
    """The entries that the target's labels pick. `lengths` holds the axes that the sweep resizes, and so numbers."""
    known = {
        axis: [str(label).removesuffix(".0") for label in labels]
        for axis in axes_of(target.body.path)
        if (labels := range(1, lengths[axis] + 1) if axis in lengths else _labels(facts, axis))
    }
    position: dict[str, int] = {}
    for label in target.labels:
        axis = next((axis for axis, labels in known.items() if label in labels and axis not in position), None)
        if axis is None:
            hint = suggestion(label, (each for labels in known.values() for each in labels))
            raise Unreadable(f"has no entry {quoted(label)} in this case.", hint)
        position[axis] = known[axis].index(label)
    return position


def _labels(facts: Facts, axis: str) -> tuple[object, ...]:
    return facts.extents[axis].labels if axis in facts.extents else ()


def _bare_key(body: Input) -> str:
    return "".join(f".{step}" for step in body.path if isinstance(step, str))


def _lists(rulebook: Rulebook) -> dict[str, Axis]:
    """The lists whose length can be varied, by their key: those that neither lie in another nor hold one."""
    paths = {axis.name: axis.path for axis in rulebook.axes.values() if axis.path}
    holding = {outer for path in paths.values() for outer in axes_of(path)}
    return {
        str(path[-1]): rulebook.axes[name]
        for name, path in paths.items()
        if not (axes_of(path) or name in holding or rulebook.axes[name].labels or rulebook.axes[name].default)
    }


def _length_of(axis: Axis) -> Target:
    keys = {"title": f"Number of {axis.title.lower()}s", "input": "count", "min": 1, "max": MOST_ENTRIES, "whole": True}
    (rule,) = read_rules(f"{axis.name}_length", Form(from_python(keys, axis.place), ""), "", axis.place)
    return Target(rule, cast(Input, rule.body), resizes=axis.name)


def _inputs_behind(rulebook: Rulebook, rule_id: str) -> list[str]:
    """Nearest first."""
    found = [rule_id]
    for name in found:
        if rulebook.rules[name].kind != "input":
            found += [used for used in rulebook.uses(rulebook.rules[name]) if used not in found]
    return [name for name in found if rulebook.rules[name].kind == "input"]
