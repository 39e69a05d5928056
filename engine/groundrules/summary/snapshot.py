"""A run as plain data: its inputs, rules and results. Two can be compared, whichever release made them."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from groundrules.casefile.content_codes import content_code, shipped_code_from
from groundrules.core.rule import Rule
from groundrules.core.trace import Trace
from groundrules.core.yaml_tree import plain
from groundrules.results.fingerprint import digest, digest_of
from groundrules.results.reliance import steps_of
from groundrules.results.result import Result
from groundrules.summary.json_object import result_object
from groundrules.typeset.numbers import GIVEN_FIGURES
from groundrules.typeset.wording import value_text

NO_CODE = ""
Scalar = float | bool | str | None

# Headings that no rule reads. The rest of a case is compared by what it means, so 20 t equals 20000 kg.
_HEADINGS = ("project", "assess", "packs", "report", "sign_offs", "invented_values")
_MOST_LISTED = 500


@dataclass(frozen=True)
class Given:
    rule_id: str  # empty for a heading or a file
    value: Scalar
    text: str


@dataclass(frozen=True)
class Definition:
    pack: str
    kind: str
    title: str
    digest: str
    unit: str
    factor: float
    uses: tuple[str, ...]
    keys: dict[str, str]
    content: str  # the code of what it computes, where that is known


@dataclass(frozen=True)
class Outcome:
    rule_id: str
    at: dict[str, Any]
    value: Scalar
    unit: str | None
    sides: dict[str, Scalar]  # of a check: demand, capacity and utilisation


@dataclass(frozen=True)
class Snapshot:
    verdict: str
    assessments: dict[tuple[str, str], str]
    inputs: dict[str, Given]
    rules: dict[str, dict[str, Definition]]  # by code, then by id
    results: dict[str, dict[str, Outcome]]  # by code, then by id and position
    qualifications: dict[str, tuple[str, str]] = field(default_factory=dict)  # the kind and the sentence, by id


def result_key(rule_id: str, at: dict[str, Any]) -> str:
    return json.dumps([rule_id, sorted(at.items())])


def snapshot_of(result: Result) -> Snapshot:
    return read_snapshot(index_of(result), result_object(result))


def index_of(result: Result) -> dict[str, Any]:
    """What a snapshot needs beside the results."""
    case = result.case
    document = plain(case.document)
    inputs: dict[str, Any] = {
        path: ["", text, text] for key in _HEADINGS for path, text in _flattened(document.get(key), key)
    }
    codes = ", ".join(trace.code for trace in result.traces if trace.code)
    inputs["codes"] = ["", codes, codes]
    for name, content in sorted(case.folder.contents.items()):
        inputs[f"file {name}"] = ["", digest(content), f"content {digest(content)[:8]}"]
    for trace in result.traces:
        inputs |= dict(_given(trace)) | dict(_overridden(trace, name_code=len(result.traces) > 1))
    return {"inputs": inputs, "rules": {trace.code or NO_CODE: _definitions(trace) for trace in result.traces}}


def _flattened(data: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(data, dict):
        for key, child in data.items():
            yield from _flattened(child, f"{path}.{key}")
    elif isinstance(data, list) and not all(isinstance(item, str) for item in data):
        for number, child in enumerate(data):
            yield from _flattened(child, f"{path}[{number}]")
    elif data:
        yield path, data if isinstance(data, str) else ", ".join(data)


def _given(trace: Trace) -> Iterator[tuple[str, list[Any]]]:
    seen: set[str] = set()
    for rule_id, origins in trace.facts.origins.items():
        unit = trace.rulebook.rules[rule_id].unit
        word = getattr(trace.rulebook.rules[rule_id].body, "worked_word", "")
        values = trace.facts.values[rule_id].data.ravel().tolist()
        pairs = zip(origins.data.flat, (word if word and math.isnan(x) else x for x in values), strict=True)
        given = [(origin.path, getattr(value, "name", value)) for origin, value in pairs if origin]
        if len(given) > _MOST_LISTED:
            whole = digest_of([value for _, value in given])
            given = [(f"{given[0][0]} onward", f"{len(given)} values, content {whole[:16]}")]
        for number, (path, value) in enumerate(given):
            key = f"{path} ({rule_id} {number + 1})" if path in seen else path
            seen.add(key)
            yield key, [rule_id, value, value_text(value, unit, GIVEN_FIGURES)]


def _overridden(trace: Trace, name_code: bool) -> Iterator[tuple[str, list[Any]]]:
    for rule_id, overrides in trace.facts.overrides.items():
        for each in overrides:
            where = [rule_id, *(f"{axis} {label}" for axis, label in each.at.items())]
            key = "override of " + ", ".join([*where, *[f"under {trace.code}"] * name_code])
            yield key, [rule_id, each.value, value_text(each.value, trace.rulebook.rules[rule_id].unit, GIVEN_FIGURES)]
            yield f"{key}: reason", ["", each.reason, each.reason]


def _definitions(trace: Trace) -> dict[str, Any]:
    uses: dict[Rule, dict[str, None]] = {}
    for step in steps_of(trace):
        used = (trace.resolver.steps[key].rule.id for key in step.uses_at({}))
        uses.setdefault(step.rule, {}).update(dict.fromkeys(used))
    found = {
        rule.id: {
            "pack": rule.pack,
            "kind": "check" if rule.type == "check" else rule.kind,
            "title": rule.title,
            "digest": rule.digest,
            "content": content_code(rule),
            "unit": str(rule.unit),
            "factor": rule.unit.factor,
            "uses": list(used),
            "keys": {} if rule.kind == "output" else _keys(plain(rule.node)),
        }
        for rule, used in uses.items()
    }
    for each in trace.assessments:
        goals = {"required": ", ".join(each.required), "optional": ", ".join(each.optional)}
        found[f"assessments.{each.pack.name}"] = {
            "pack": each.pack.name,
            "kind": "assessment",
            "title": f"What “{each.pack.title}” must deliver",
            "digest": digest_of(goals),
            "unit": "",
            "factor": 1.0,
            "uses": list(each.conditions),
            "keys": goals,
        }
    return found


def _keys(definition: dict[str, Any]) -> dict[str, str]:
    """Short parts in full, so that a change can be quoted. Long ones by a digest, so that it can be named."""
    texts = {
        key: part if isinstance(part, str) else json.dumps(part, sort_keys=True) for key, part in definition.items()
    }
    quotable = {key for key, text in texts.items() if isinstance(definition[key], str) and len(text) <= 160}
    return {key: text if key in quotable else f"#{digest_of(text)[:8]}" for key, text in texts.items()}


def read_snapshot(index: Any, results: Any) -> Snapshot:
    """Raises ValueError if the data, which may come from anyone, is not laid out as we write it."""
    try:
        rules = {
            str(code): {str(rule_id): _definition(entry) for rule_id, entry in entries.items()}
            for code, entries in index["rules"].items()
        }
        outcomes: dict[str, dict[str, Outcome]] = {code: {} for code in rules}
        for record in results["results"]:
            at = {str(axis): _scalar(label) for axis, label in record["at"].items()}
            sides = {side: _scalar(record[side]) for side in ("demand", "capacity", "utilisation") if side in record}
            unit = str(record["unit"]) if "unit" in record else None
            outcome = Outcome(str(record["id"]), at, _scalar(record["value"]), unit, sides)
            outcomes[record["code"] or NO_CODE][result_key(outcome.rule_id, at)] = outcome
        return Snapshot(
            verdict=str(results["verdict"]),
            assessments={
                (str(each["code"] or NO_CODE), str(each["method"])): str(each["verdict"])
                for each in results["assessments"]
            },
            inputs={
                str(path): Given(str(rule_id), _scalar(value), str(text))
                for path, (rule_id, value, text) in index["inputs"].items()
            },
            rules=rules,
            results=outcomes,
            qualifications={
                str(each["id"]): (str(each["kind"]), str(each["sentence"]))
                for each in results.get("qualifications", ())
            },
        )
    except (KeyError, TypeError, AttributeError, OverflowError) as error:
        raise ValueError(str(error)) from None


def _scalar(value: Any) -> Any:
    if isinstance(value, dict | list) or (isinstance(value, int | float) and not math.isfinite(value)):
        raise TypeError("a single value is expected")
    return value


def _definition(entry: Any) -> Definition:
    pack, kind, title, words, unit = (str(entry[key]) for key in ("pack", "kind", "title", "digest", "unit"))
    if not (factor := float(entry["factor"])) > 0:
        raise TypeError("a unit's factor is positive")
    keys = {str(key): str(text) for key, text in entry["keys"].items()}
    content = str(entry.get("content") or shipped_code_from(words))
    return Definition(pack, kind, title, words, unit, factor, tuple(map(str, entry["uses"])), keys, content)
