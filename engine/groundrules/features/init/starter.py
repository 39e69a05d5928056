"""A case to start from: the lists of rules/starter.yaml, then the example of each input that is still missing."""

import copy
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, cast

from groundrules.casefile.annex.layout import layout_for, workbook_inputs
from groundrules.casefile.case import FORMAT, parse_case
from groundrules.casefile.vocabulary import Slot, vocabulary_of
from groundrules.core.axes import Along, Path
from groundrules.core.catalogue import Catalogue, shipped_catalogue
from groundrules.core.kinds.inputs import CODE_SECTION, Input
from groundrules.core.pack import Pack
from groundrules.core.rule_data import read_rule_data
from groundrules.core.rulebook import Rulebook
from groundrules.core.trace import Trace
from groundrules.core.values import Fault
from groundrules.core.yaml_tree import plain
from groundrules.files import Folder
from groundrules.results.result import assess

Data = dict[str, Any]

_SAMPLES = "starter.yaml"


@dataclass
class Model:
    """What the user's own file gives."""

    file: str
    data: Data
    remarks: list[str] = field(default_factory=list)


@dataclass
class Starter:
    data: Data
    traces: list[Trace]  # of the case as it stands
    model: Model | None
    catalogue: Catalogue
    files: dict[str, bytes]  # invented workbooks, which must be written beside it

    @property
    def lacking(self) -> list[Fault]:
        """Inputs for which no example can stand, such as the deflections of the user's own storeys."""
        return list(dict.fromkeys(fault for trace in self.traces for fault in trace.missing()))

    @property
    def unsupported(self) -> list[tuple[str, str | None]]:
        """Each method that cannot be completed under a code, though it lacks no input."""
        return [
            (assessment.pack.name, trace.code)
            for trace in self.traces
            for assessment in trace.assessments
            if trace.verdict_of(assessment) == "incomplete" and not trace.missing()
        ]


@cache
def samples() -> Data:
    return plain(read_rule_data(_SAMPLES))


def chosen_packs(
    codes: list[str], methods: list[str], catalogue: Catalogue | None = None
) -> tuple[list[str], list[str]]:
    """The names as the packs spell them, with the usual ones where none is chosen."""
    catalogue, usual = catalogue or shipped_catalogue(), samples()["usual"]
    codes = list(dict.fromkeys(catalogue.find(name, "code", None, "--code").name for name in codes))
    methods = list(dict.fromkeys(catalogue.find(name, "method", None, "--assess").name for name in methods))
    methods = methods or [usual["method_of"].get(codes[0] if codes else "", usual["method"])]
    partners = (usual["code_of"].get(method, usual["code"]) for method in methods)
    return codes or [code for code in partners if code][:1], methods


def codes_or_none(codes: list[str]) -> list[str | None]:
    return [*codes] if codes else [None]


def catalogue_with(packs: Sequence[str], folder: Folder) -> Catalogue:
    return shipped_catalogue().extended([Pack(folder, path) for path in packs])


def starter(
    codes: list[str], methods: list[str], folder: Folder, model: Model | None = None, packs: Sequence[str] = ()
) -> Starter:
    """`packs` are the folders of the user's own packs, from that of the case."""
    catalogue = catalogue_with(packs, folder)
    files: dict[str, bytes] = {}
    data: Data = {"format": FORMAT, "assess": methods, "codes": {code: {} for code in codes}}
    data |= {"packs": list(packs)} if packs else {}
    for code in codes_or_none(codes):
        rulebook = catalogue.rulebook(code, methods)
        chosen = {name for each in (*methods, *filter(None, [code])) for name in rulebook.lineage(each)}
        keys = vocabulary_of(rulebook).descend((CODE_SECTION,))
        files |= _invented_workbooks(rulebook, data)
        for section in ("values",) if model else ("building", "values"):
            for names, given in samples()[section].items():
                if all(chosen.intersection(group.split(" or ")) for group in names.split(" with ")):
                    own = {"codes": {code: _still_read(given[CODE_SECTION], keys)}} if CODE_SECTION in given else {}
                    merge(data, {key: value for key, value in given.items() if key != CODE_SECTION} | own)
    merge(data, model.data if model else {})
    folder.contents |= files
    while True:
        traces = assess(parse_case(json.dumps(data, ensure_ascii=False).encode(), "the starter case", folder)).traces
        if not _add_examples(data, traces):
            return Starter(data, traces, model, catalogue, files)


def _still_read(given: Data, slot: Slot) -> Data:
    """A pack may put tables in place of the inputs of the code that it extends."""
    kept = {
        key: _still_read(value, slot.keys[key]) if isinstance(value, dict) and slot.keys[key].keys else value
        for key, value in given.items()
        if key in slot.keys
    }
    return {key: value for key, value in kept.items() if value != {}}


def _invented_workbooks(rulebook: Rulebook, data: Data) -> dict[str, bytes]:
    files = {}
    for rule in workbook_inputs(rulebook):
        from groundrules.casefile.annex.writing import workbook_bytes  # its libraries are slow to load

        name = f"invented-{rule.id.replace('_', '-')}.xlsx"
        files[name] = workbook_bytes(layout_for(rule, rulebook), invented=True)
        _put(data, _path_in_case(cast(Input, rule.body).path, rulebook.code.name if rulebook.code else None), name)
    return files


def _add_examples(data: Data, traces: list[Trace]) -> bool:
    """An input that can be worked out from others waits until they have had their turn."""
    before = copy.deepcopy(data)
    for has_fallback in (False, True):
        for trace in traces:
            for body in _missing_inputs(trace):
                if (body.otherwise is not None) == has_fallback:
                    _put(data, _path_in_case(body.path, trace.code), body.example)
        if data != before:
            return True
    return False


def merge(data: Data, more: Data) -> None:
    """A blank removes its key."""
    for key, value in more.items():
        if value is None:
            data.pop(key, None)
        elif isinstance(value, dict) and isinstance(data.get(key, {}), dict):
            merge(data.setdefault(key, {}), value)
        else:
            data[key] = copy.deepcopy(value)


def _path_in_case(path: Path, code: str | None) -> Path:
    return ("codes", code or "", *path[1:]) if path[0] == CODE_SECTION else path


def _missing_inputs(trace: Trace) -> Iterator[Input]:
    needed = trace.missing()
    for step in trace.steps.values():
        body = step.rule.body
        if isinstance(body, Input) and body.example:
            own = {fault.subject for fault in step.value.all_faults() if fault.text == step.rule.title}
            if any(fault.subject in own for fault in needed):
                yield body


def _put(data: Any, path: Path, value: str) -> None:
    """At every entry that the case has, and never over what it gives."""
    step, *rest = path
    if isinstance(step, Along):
        for entry in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
            _put(entry, tuple(rest), value)
    elif isinstance(data, dict) and all(isinstance(each, Along) for each in rest):
        data.setdefault(step, value)
    elif isinstance(data, dict) and (step in data or not any(isinstance(each, Along) for each in rest[:-1])):
        _put(data.setdefault(step, {}), tuple(rest), value)
