"""A JSON Schema of case files. It guides an editor, and so allows what only `check` can judge, such as units."""

import re
from collections.abc import Iterable
from dataclasses import fields
from typing import Any

from groundrules.casefile.acceptances import ACCEPT
from groundrules.casefile.case import FORMAT, INVENTED, Project
from groundrules.casefile.declared_inputs import Inputs, described, every_input
from groundrules.casefile.overrides import KEYS as OVERRIDE_KEYS
from groundrules.casefile.report_settings import KEYS as REPORT_KEYS
from groundrules.casefile.tables.reference import CHOICES, CURVE_OPTIONS, FILE, LEVEL_OPTIONS, LOG_OPTIONS, OPTIONS
from groundrules.casefile.vocabulary import Slot
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.kinds.inputs import CODE_SECTION, Input
from groundrules.core.rule import Rule
from groundrules.core.units import DIMENSIONLESS
from groundrules.core.yaml_tree import plain

Schema = dict[str, Any]

_FILE = {"$ref": "#/definitions/file"}
_TEXT = {"type": ["string", "number", "boolean", "null"]}


def case_schema() -> Schema:
    catalogue, general = shipped_catalogue(), every_input(None)
    methods = {"enum": [pack.name for pack in catalogue.of_kind("method")]}
    codes = {}
    for pack in catalogue.of_kind("code"):
        inputs = every_input(pack.name)
        codes[pack.name] = _schema(inputs.root.keys.get(CODE_SECTION, Slot()), inputs) | {"description": pack.title}
        general.add(inputs)
    sections = {key: _schema(slot, general) for key, slot in general.root.keys.items() if key != CODE_SECTION}
    own = {
        "format": {"enum": [int(FORMAT), FORMAT]},
        "project": _keys({each.name: _TEXT for each in fields(Project)}),
        "assess": _one_or_many(methods) | {"description": "The methods to run"},
        "codes": _keys(codes),
        "packs": _one_or_many({"type": "string"}) | {"description": "Folders of your own rules"},
        "report": _keys({key: {} for key in REPORT_KEYS}),
        "overrides": _one_or_many(_keys({key: {} for key in OVERRIDE_KEYS})),
        "sign_offs": _one_or_many({"type": "string"}),
        ACCEPT: {
            "type": "object",
            "additionalProperties": {"type": "string"},
            "description": "The reason for each departure or doubt, by its id",
        },
        INVENTED: {"type": "boolean", "description": "Remove it once every invented value is replaced"},
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "groundrules case",
        "type": "object",
        "required": ["format"],
        # A firm's own packs bring keys that this schema cannot know.
        "if": {"required": ["packs"]},
        "else": _keys(own | sections),
        "definitions": {"file": _file()},
    }


def _keys(properties: Schema) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _spellings(labels: Iterable[str]) -> list[str]:
    return [spelling for label in labels for spelling in (label, label.lower())]


def _one_or_many(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}


def _file() -> Schema:
    options = {
        key: {"description": text} | ({"enum": list(CHOICES[key])} if key in CHOICES else {})
        for key, text in (OPTIONS | LEVEL_OPTIONS | LOG_OPTIONS | CURVE_OPTIONS).items()
    }
    name = {"type": "string", "pattern": r"\.[A-Za-z]{3,4}$"}
    return {"anyOf": [*_one_or_many(name)["anyOf"], {"type": "object", "required": [FILE], "properties": options}]}


def _schema(slot: Slot, inputs: Inputs) -> Schema:
    if slot.entry:
        axis, entry = inputs.axes[slot.axis], _schema(slot.entry, inputs)
        forms = [{"type": "array", "items": entry}, _FILE, {"type": "null"}]
        if axis.labels:
            forms.append(_keys(dict.fromkeys(_spellings(axis.labels), entry)))
        elif slot.entry.inputs:
            forms += [entry, {"type": "object", "additionalProperties": entry}]
        return {"description": entry.get("description", f"One for each {axis.title.lower()}"), "anyOf": forms}
    if slot.inputs:
        one = _value(*slot.inputs[0], choices=(c for _, body in slot.inputs for c in body.choices))
        if slot.or_each:
            each = _keys(dict.fromkeys(_spellings(inputs.axes[slot.or_each.axis].labels), one))
            forms = one.get("anyOf") or [{"type": one["type"]}]
            return {key: part for key, part in one.items() if key != "type"} | {"anyOf": [*forms, each]}
        return one
    keys = _keys({key: _schema(child, inputs) for key, child in slot.keys.items()})
    rows = [{"type": "array", "maxItems": len(slot.positional())}] if slot.positional() else []
    is_filed = FILE not in slot.keys and (rows or sum(bool(child.entry) for child in slot.keys.values()) == 1)
    return {"anyOf": [keys, *rows, *([_FILE] if is_filed else [])]} if rows or is_filed else keys


def _value(rule: Rule, body: Input, choices: Iterable[str]) -> Schema:
    schema: Schema = {"description": described(rule, body)}
    if "default" in (written := plain(rule.node)):
        schema["default"] = written["default"]
    if body.example:
        schema["examples"] = [body.example]
    if named := list(dict.fromkeys(choices)):
        spellings = [re.sub(r"\W", ".", each) for choice, others in body.choices.items() for each in (choice, *others)]
        any_case = "|".join(re.sub("[A-Za-z]", lambda c: f"[{c[0].upper()}{c[0].lower()}]", each) for each in spellings)
        return schema | {
            "anyOf": [{"enum": named}, {"type": ["string", "number", "null"], "pattern": f"^({any_case}|\\d)$"}]
        }
    if rule.type == "boolean":
        return schema | {"type": ["boolean", "string", "null"]}
    if rule.type != "number":
        return schema | _TEXT
    is_plain = rule.unit.dimension == DIMENSIONLESS and rule.unit.ascii in ("", "%")
    return schema | {"anyOf": [{"type": ["string", "null", *(["number"] if is_plain else [])]}, _FILE]}
