"""Changing the values of a YAML text, and leaving every other character as it was.

A round trip through a YAML library lays the whole file out again, and drops the comments next to what it removes.
So the parser only says where each value stands, and the text is spliced there.
"""

import difflib
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from groundrules.core.yaml_tree import parse_yaml, plain
from groundrules.errors import InputError, Problems, refusal
from groundrules.files import unfenced

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN = re.compile(r"(?:[\w+(./]|-(?=\S))[\w+(./)%^*°·×'<>=& -]*(?<! )")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_MERGE = "<<"
_PASSES = 4


def read_data(text: str, name: str = "the case") -> Any:
    """As the engine reads it: lists, dictionaries and text."""
    problems = Problems()
    node = parse_yaml(unfenced(text), name, problems)
    problems.raise_any()
    return plain(node)


def rewritten(text: str, data: dict[str, Any]) -> str:
    """The text, changed as little as will make it say `data`."""
    text = re.sub("[\u00a0\u2007\u2009\u202f]", " ", unfenced(text)).replace("\u200b", "")
    data = read_data(_inline(data))
    # Changing an anchored value changes its aliases too. A later pass writes out those that should have stayed.
    for expands in (False, True):
        changed = text
        try:
            for _ in range(_PASSES):
                changed = _Splicer(changed, expands).document(data)
                if read_data(changed) == data:
                    return changed
        except (InputError, yaml.YAMLError):
            continue
    raise refusal(None, "", "The form cannot make this change to the file's layout.", "Make it under File.")


def written(data: dict[str, Any]) -> str:
    return _block(data, 0) + "\n"


@dataclass
class _Span:
    start: int
    end: int
    kind: type | None = None  # dict or list; None for a single value or an alias
    is_block: bool = False
    has_alias: bool = False
    entries: list["_Entry"] = field(default_factory=list)


@dataclass
class _Entry:
    start: int  # of its key, its dash, or its value
    opening: int  # the end of its colon or dash
    key: str | None
    value: _Span


class _Splicer:
    def __init__(self, text: str, expands: bool) -> None:
        self.text = text
        self.expands = expands  # whether aliases are written out
        self._lines = [0, *(match.end() for match in re.finditer("[\n\x85\u2028\u2029]", text)), len(text)]
        self._events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)

    def document(self, new: dict[str, Any]) -> str:
        old = read_data(self.text)
        if old is None:
            return f"{self.text.rstrip()}\n{written(new)}".lstrip("\n")
        root = self._span(next(event for event in self._events if isinstance(event, yaml.NodeEvent)))
        return self.text[: root.start] + self._collection(root, old, new) + self.text[root.end :]

    def _at(self, mark: Any) -> int:
        return min(self._lines[mark.line] + mark.column, len(self.text))

    def _line_end(self, position: int) -> int:
        return self.text.find("\n", position) % (len(self.text) + 1)

    def _column(self, position: int) -> int:
        return position - self.text.rfind("\n", 0, position) - 1

    def _span(self, event: Any) -> _Span:
        start, end = self._at(event.start_mark), self._at(event.end_mark)
        if not isinstance(event, yaml.CollectionStartEvent):
            return _Span(start, start + len(self.text[start:end].rstrip()), has_alias=type(event) is yaml.AliasEvent)
        span = _Span(start, end, dict if isinstance(event, yaml.MappingStartEvent) else list, not event.flow_style)
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            span.entries.append(self._entry(span, event))
        span.end = self._line_end(span.entries[-1].value.end) if span.is_block else self._at(event.end_mark)
        span.has_alias = any(entry.value.has_alias for entry in span.entries)
        return span

    def _entry(self, parent: _Span, event: Any) -> _Entry:
        first = self._span(event)
        if parent.kind is dict:
            colon = re.compile(r"\s*:").match(self.text, first.end)
            key = getattr(event, "value", None)
            entry = _Entry(first.start, colon.end() if colon else first.end, key, self._span(next(self._events)))
        elif parent.is_block:
            after = parent.entries[-1].value.end if parent.entries else parent.start
            dash = next(each for each in re.compile(r"#.*|-(?=\s|$)").finditer(self.text, after) if each[0] == "-")
            entry = _Entry(dash.start(), dash.end(), None, first)
        else:
            entry = _Entry(first.start, first.start, None, first)
        if entry.value.start == entry.value.end:
            entry.value.start = entry.value.end = entry.opening
        return entry

    def _collection(self, span: _Span, old: Any, new: Any) -> str:
        if not span.entries:
            return _inline(new)
        column = self._column(span.entries[0].start)
        usual_gap = "\n" + " " * column if span.is_block else ", "
        ends = [self._line_end(entry.value.end) if span.is_block else entry.value.end for entry in span.entries]
        pieces: list[str] = []
        comments = ""
        for index, key in _matched(span, old, new, self.expands):
            gap = self.text[ends[index - 1] : span.entries[index].start] if index else usual_gap
            if key is None:  # removed, but the comment lines above it stay
                comments += gap[: gap.rfind("\n")] if span.is_block and "#" in gap else ""
                continue
            if index is None:
                piece = _entry_text(key, new[key], column) if span.is_block else _flow_entry(key, new[key])
            elif key == _MERGE:
                piece = self.text[span.entries[index].start : ends[index]]
            else:
                was = old[key if span.kind is dict else index]
                piece = self._changed(span, span.entries[index], ends[index], was, new[key])
            pieces.append((comments + gap if pieces else (comments + gap).lstrip() * span.is_block) + piece)
            comments = ""
        return (
            self.text[span.start : span.entries[0].start] + "".join(pieces) + comments + self.text[ends[-1] : span.end]
        )

    def _changed(self, parent: _Span, entry: _Entry, end: int, old: Any, new: Any) -> str:
        text, value, is_row = self.text, entry.value, parent.kind is list
        if old == new and not (self.expands and value.has_alias):
            return text[entry.start : end]
        before, after = text[entry.start : value.start], text[value.end : end]
        wants_block = parent.is_block and _wants_block(new, is_row)
        outgrown = wants_block and not (value.is_block or _wants_block(old, is_row) or "#" in text[value.start : end])
        if value.kind is type(new) and new and value.entries and not outgrown:
            return before + self._collection(value, old, new) + after
        opening = text[entry.start : entry.opening]
        remarks = re.findall(r"[ \t]#.*", text[entry.opening : value.start].partition("\n")[0] + after)
        if wants_block:
            column = self._column(entry.start) + 2
            lead = " " if is_row and not remarks else "".join(remarks) + "\n" + " " * column
            return opening + lead + _block(new, column)
        if not opening:
            return _inline(new)
        colon = ":" * (not is_row and not opening.endswith(":"))
        return f"{opening}{colon} {_inline(new)}" + (after or "".join(remarks) * parent.is_block)


def _matched(span: _Span, old: Any, new: Any, expands: bool) -> Iterator[tuple[int | None, Any]]:
    """Each old entry by number, with its new key or number. None stands for an entry that is added or removed."""
    if span.kind is dict:
        before: list[Any] = [entry.key for entry in span.entries]
        keys: list[Any] = list(new)
        if _MERGE in before and old.keys() <= new.keys() and not expands:
            keys = [*before, *(key for key in new if key not in before and new[key] != old.get(key))]
        after = keys
    else:
        before, after, keys = list(map(repr, old)), list(map(repr, new)), list(range(len(new)))
        if len(old) == len(new):
            yield from enumerate(keys)
            return
    for _, first, last, start, end in difflib.SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        paired = min(last - first, end - start) if span.kind is list or before[first:last] == after[start:end] else 0
        yield from ((first + n, keys[start + n]) for n in range(paired))
        yield from ((index, None) for index in range(first + paired, last))
        yield from ((None, key) for key in keys[start + paired : end])


def _wants_block(value: Any, is_row: bool = False) -> bool:
    """The style of the examples: a row of a table on one line, and anything that holds a table on several."""
    if isinstance(value, list):
        return any(isinstance(item, dict) for item in value)
    children = value.values() if isinstance(value, dict) else ()
    return any(_wants_block(child, True) or (not is_row and isinstance(child, dict | list)) for child in children)


def _block(value: Any, column: int) -> str:
    entries = value.items() if isinstance(value, dict) else enumerate(value)
    return ("\n" + " " * column).join(_entry_text(key, child, column) for key, child in entries)


def _entry_text(key: str | int, value: Any, column: int) -> str:
    if isinstance(key, int):
        return f"- {_block(value, column + 2) if _wants_block(value, True) else _inline(value)}"
    if _wants_block(value):
        return f"{_inline(key)}:\n{' ' * (column + 2)}{_block(value, column + 2)}"
    return _flow_entry(key, value)


def _flow_entry(key: str | int, value: Any) -> str:
    return _inline(value) if isinstance(key, int) else f"{_inline(key)}: {_inline(value)}"


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(_flow_entry(str(key), child) for key, child in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if value is None:
        return "~"
    if _PLAIN.fullmatch(value) and value != "null":
        return value
    quoted = json.dumps(value.encode(errors="replace").decode(), ensure_ascii=False)
    return _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", quoted)
