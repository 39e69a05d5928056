"""A starter case as YAML, with comments taken from the rules."""

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any

from groundrules.casefile.case import FORMAT, INVENTED
from groundrules.casefile.declared_inputs import Inputs, described
from groundrules.casefile.vocabulary import Slot
from groundrules.core.kinds.inputs import CODE_SECTION, Input
from groundrules.core.rule import Rule
from groundrules.core.trace import Trace
from groundrules.core.yaml_tree import plain
from groundrules.errors import listing
from groundrules.features.init.starter import Data, Starter
from groundrules.typeset.terminal import one_line

WIDTH = 120
MARK = "EXAMPLE"

_PLAIN = re.compile(r"[\w+(-][\w ./^*%+()-]*(?<! )")


def starter_text(starter: Starter) -> str:
    data, model = starter.data, starter.model
    if model:
        warning = f"The tables come from {model.file}. Each value marked {MARK} is invented, and must be replaced."
    else:
        warning = "Every value is invented, and must be replaced."
    advice = 'Run it with "groundrules check FILE". A key behind a # is not needed to run: remove the # to give it.'
    lines = [
        *(line for text in (warning, *(model.remarks if model else ()), advice) for line in _comment(text, "")),
        f"format: {FORMAT}",
        f"{INVENTED}: true # Every result carries a warning until you remove this line.",
        "project: # the title block; also client, address, description, date, prepared_by, checked_by and approved_by",
        "  title: Starter case",
        "  number: J-0001",
        "  revision: A",
        "assess:",
        *(f"  - {name} # {one_line(starter.catalogue.find(name).title)}" for name in data["assess"]),
    ]
    writer = _Writer(starter.traces, marks_examples=model is not None)
    sections = {key: value for key, value in data.items() if key not in ("format", "assess", "codes")}
    lines += writer.mapping(sections, writer.root, "", model.data if model else {})
    lines += ["codes:"] if data["codes"] else []
    for trace in (trace for trace in starter.traces if trace.code):
        own, name = _Writer([trace], marks_examples=model is not None), str(trace.code)
        lines.append(f"  {name}: # {one_line(starter.catalogue.find(name).title)}")
        lines += own.mapping(data["codes"][name], own.code, "    ", {})
    return "\n".join(lines) + "\n"


class _Writer:
    def __init__(self, traces: list[Trace], marks_examples: bool) -> None:
        self.marks_examples = marks_examples
        self.reached = {step.rule.id for trace in traces for step in trace.steps.values()}
        inputs = Inputs.of([trace.rulebook for trace in traces])
        self.root, self.axes = inputs.root, inputs.axes
        self.code = self.root.keys.pop(CODE_SECTION, Slot())

    def mapping(self, data: Data, slot: Slot, indent: str, modelled: Data, explains: bool = True) -> Iterator[str]:
        """`modelled` is the part of the data that the user's own file gave."""
        children = dict.fromkeys(data, slot.entry) if slot.entry else slot.keys
        for number, (key, value) in enumerate(data.items()):
            child, is_repeat = children.get(key) or Slot(), bool(slot.entry and number)
            yield from self._given(key, value, child, indent, modelled.get(key), explains and not is_repeat)
        for key, child in children.items() if explains else ():
            if key not in data:
                yield from self._offered(key, child, indent, "")

    def _given(self, key: str, value: Any, slot: Slot, indent: str, modelled: Any, explains: bool) -> Iterator[str]:
        note = self._note(slot) if explains else ""
        is_section = isinstance(value, dict) and "file" not in value
        if self.marks_examples and modelled is None and not is_section:
            note = f"{MARK}. {note}" if note else MARK
        if is_section and value:
            yield f"{indent}{key}:"
            yield from self.mapping(value, slot, indent + "  ", modelled or {}, explains)
        elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
            yield from _noted(f"{key}:", note, indent)
            for item in value:
                if len(line := f"{indent}  - {_flow(item)}") <= WIDTH:
                    yield line
                else:
                    yield f"{indent}  -"
                    yield from self.mapping(item, slot.entry or Slot(), indent + "    ", item, explains)
                    explains = False
        else:
            yield from _noted(f"{key}: {_flow(value)}", note, indent)

    def _offered(self, key: str, slot: Slot, indent: str, inner: str) -> Iterator[str]:
        """An input that the assessments could use, as a line to uncomment."""
        labels = self.axes[slot.axis].labels if slot.entry and slot.entry.keys else ()
        if children := slot.keys or dict.fromkeys(labels[:1], slot.entry or slot):
            below = [line for each in children.items() for line in self._offered(*each, indent, inner + "  ")]
            yield from [f"{indent}# {inner}{key}:", *below] if below else []
        for rule, body in _inputs_of(slot)[:1]:
            if rule.id in self.reached:
                default = plain(rule.node).get("default")
                note = self._note(slot) + (" This is the default." if default else "")
                yield from _noted(f"# {inner}{key}: {_flow(default or body.example)}".removesuffix(' ""'), note, indent)

    def _note(self, slot: Slot) -> str:
        axis = self.axes.get(slot.axis)
        for rule, body in _inputs_of(slot)[:1]:
            return described(rule, body)
        if axis and slot.entry and not axis.labels:
            order = ", from the lowest up" if axis.last_first else ""
            keys = listing(slot.entry.positional() or slot.entry.keys)
            by_file = "" if "file" in slot.entry.keys else " Or name a file."
            return f"One entry for each {axis.title.lower()}{order}. Keys: {keys}.{by_file}"
        return ""


def _inputs_of(slot: Slot) -> list[tuple[Rule, Input]]:
    return slot.entry.inputs if slot.entry else slot.inputs


def _noted(line: str, note: str, indent: str) -> list[str]:
    if len(both := f"{indent}{line} # {note}") <= WIDTH:
        return [both if note else indent + line]
    is_marked = note.startswith(MARK)
    return [*_comment(note.removeprefix(f"{MARK}. "), indent), indent + line + (f" # {MARK}" if is_marked else "")]


def _comment(text: str, indent: str) -> list[str]:
    start = f"{indent}# "
    printable = "".join(char if char.isprintable() else " " for char in text)
    return textwrap.wrap(printable, WIDTH, initial_indent=start, subsequent_indent=start, break_on_hyphens=False)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(child)}" for key, child in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    is_plain = _PLAIN.fullmatch(value) and value not in ("null", "-") and not value.startswith("- ")
    return value if is_plain else json.dumps(value, ensure_ascii=not value.isprintable())
