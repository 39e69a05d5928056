"""What a rule computes, apart from how it is worded, evidenced and laid out.

Users keep codes that are made from this, so the form that it gives an unchanged rule must never change.
A field that is added to a kind of rule counts once it is set, unless it is listed as wording.
"""

import hashlib
import json
from dataclasses import fields, is_dataclass
from functools import lru_cache
from typing import Any

from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.form import Form
from groundrules.core.kinds.inputs import Input
from groundrules.core.rule import Rule
from groundrules.core.units import Unit
from groundrules.core.yaml_tree import Fields, Items, Scalar, plain

# Fields of a kind of rule, or of one of its parts, that only tell the reader something or help to find an input.
_WORDING = {
    *("place", "source", "label", "outside", "hint", "say", "says", "text", "method", "if_none"),
    *(
        "help",
        "example",
        "plausible",
        "headings",
        "running_total",
        "read_with",
        "from_export",
        "same_for_all",
        "or_each",
    ),
}
_UNORDERED = {"branches", "rows", "gates", "members", "choices", "over", "outputs"}


@lru_cache(maxsize=8192)
def substance_digest(rule: Rule) -> str:
    return hashlib.sha256(json.dumps(_substance(rule), sort_keys=True).encode()).hexdigest()


def _substance(rule: Rule) -> dict[str, Any]:
    form = _Canonical({name: f"#{number}" for number, name in enumerate(rule.arguments)})
    body = form.of(rule.body)
    if isinstance(rule.body, Input):
        body["choices"] = sorted(rule.body.choices)  # without their other spellings
        body["bounds"] = {key: form.of(bound) for key, (bound, _) in rule.body.bounds.items()}
    if rule.kind == "procedure":
        outputs = Form(rule.node, "").form("outputs")
        body["outputs"] = {name: _output(name, outputs.form(name)) for name in outputs.names()}
    guards = [[guard.kind, form.of(guard.condition)] for guard in rule.guards if guard.kind != "warn"]
    return {
        "id": rule.id,
        "kind": rule.kind,
        "type": rule.type,
        "dimension": form.of(rule.unit.dimension),  # the unit itself is only that of the print
        "arguments": [form.of(rule.argument(name)) for name in rule.arguments],
        "in_units": {form.renamed.get(name, name): form.of(unit) for name, unit in rule.in_units.items()},
        "result_in": form.of(rule.result_in),
        "over": sorted(rule.over),
        "guards": sorted(guards, key=json.dumps),
        "body": body,
    }


def _output(rule_id: str, form: Form) -> list[Any]:
    return [form.text("name", rule_id), form.text("type", "number"), form.texts("over")]


class _Canonical:
    def __init__(self, renamed: dict[str, str]) -> None:
        self.renamed = renamed  # arguments, by their place

    def of(self, part: Any) -> Any:
        if isinstance(part, Basic):
            return self._expression(part)
        if isinstance(part, Unit):
            return [self.of(part.factor), self.of(part.dimension)]
        if isinstance(part, Scalar | Items | Fields):
            return plain(part)
        if is_dataclass(part):
            return self._fields(part)
        if hasattr(part, "items"):
            return {key: self.of(child) for key, child in part.items()}
        if isinstance(part, tuple | list):
            return [self.of(child) for child in part]
        if isinstance(part, frozenset | set):
            return sorted(part)
        return f"{part:.12g}" if isinstance(part, int | float) and not isinstance(part, bool) else part

    def _fields(self, part: Any) -> dict[str, Any]:
        found = {}
        for name in (field.name for field in fields(part) if field.name not in _WORDING):
            value = self.of(getattr(part, name))
            # A default of false is a default, where an unset flag is nothing.
            if value or (name == "default" and value is not None):
                found[name] = sorted(value, key=_sort_key) if name in _UNORDERED and isinstance(value, list) else value
        return found

    def _expression(self, node: Basic) -> Any:
        if isinstance(node, tree.Constant):
            return [self.of(node.si_value), self.of(node.unit.dimension)]
        if isinstance(node, tree.Name):
            return self.renamed.get(str(node.name), str(node.name))
        if not node.args:
            return [type(node).__name__, str(node)]
        return [tree.called(node) or type(node).__name__, *map(self._expression, node.args)]


def _sort_key(part: Any) -> str:
    return json.dumps(part, sort_keys=True)
