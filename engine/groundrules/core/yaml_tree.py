"""YAML as a tree that remembers its lines.

Every scalar stays text until a rule says what it is, so `NO`, `01` and `1.10` mean what was typed.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from groundrules.errors import Place, Problems, quoted, refusal

MAX_DEPTH = 40
MAX_NODES = 1_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(slots=True)
class Scalar:
    place: Place
    text: str | None


@dataclass(slots=True)
class Items:
    place: Place
    items: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class Fields:
    place: Place
    fields: dict[str, "Node"] = field(default_factory=dict)
    key_places: dict[str, Place] = field(default_factory=dict)

    def place_of(self, key: str) -> Place:
        return self.key_places.get(key, self.place)


Node = Scalar | Items | Fields


def is_blank(node: Node | None) -> bool:
    return node is None or (isinstance(node, Scalar) and node.text is None)


def shape_of(node: Node) -> str:
    return {Scalar: "a single value", Items: "a list", Fields: "a set of keys and values"}[type(node)]


def plain(node: Node) -> Any:
    """The node as lists, dictionaries and text."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        return [plain(item) for item in node.items]
    return {key: plain(child) for key, child in node.fields.items()}


def from_python(data: Any, place: Place, depth: int = 0) -> Node:
    if depth > MAX_DEPTH:
        raise refusal(place, "", f"is nested more than {MAX_DEPTH} levels deep.")
    if isinstance(data, Mapping):
        return Fields(place, {str(key): from_python(child, place, depth + 1) for key, child in data.items()})
    if isinstance(data, list | tuple) or getattr(data, "ndim", 0) > 0:
        return Items(place, [from_python(item, place, depth + 1) for item in data])
    if hasattr(data, "magnitude") and hasattr(data, "units"):
        return Scalar(place, f"{float(data.magnitude)!r} {data.units:~C}".strip())
    return Scalar(place, None if data is None else str(data))


def parse_yaml(text: str, file: str, problems: Problems) -> Node:
    """Read one document. Duplicate keys go to `problems`; what stops the reading is raised."""
    try:
        return _Builder(yaml.parse(_as_meant(text), Loader=_LOADER), file, problems).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        hint = "Check the indentation (spaces, not tabs) and the brackets, and quote text that holds : # { or [."
        if error.context and error.context_mark:
            hint = f"This was {error.context} from line {error.context_mark.line + 1}. {hint}"
        place = Place(file, mark.line + 1 if mark else None)
        raise refusal(place, "", f"is not valid YAML: {error.problem}.", hint) from None
    except (yaml.YAMLError, UnicodeError):
        raise refusal(Place(file), "", "holds control characters, so it is not a YAML text file.") from None


def _as_meant(text: str) -> str:
    """Text pasted from a document or a web page has spaces that only look like spaces."""
    return re.sub("[\u00a0\u2007\u2009\u202f]", " ", text).replace("\u200b", "")


class _Builder:
    """Works from events, so that depth and the growth of aliases are refused before they cost anything."""

    def __init__(self, events: Iterator[Any], file: str, problems: Problems) -> None:
        self.events = events
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.size = 0

    def document(self) -> Node:
        root: Node | None = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if root is None:
                    root = node
                elif not is_blank(node):
                    raise refusal(node.place, "", "starts a second YAML document.", "Keep one in each file.")
        return root or Scalar(Place(self.file), None)

    def _node(self, event: Any, depth: int) -> Node:
        place = Place(self.file, event.start_mark.line + 1)
        if depth > MAX_DEPTH:
            raise refusal(place, "", f"is nested more than {MAX_DEPTH} levels deep.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(place, "", f"*{event.anchor} refers to no earlier anchor.")
            node, size = self.anchors[str(event.anchor)]
            self._grow(size, place)
            return node
        before = self.size
        self._grow(1, place)
        if isinstance(event, yaml.ScalarEvent):
            blank = not event.style and event.value in ("", "~", "null")
            node = Scalar(place, None if blank else event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(place, list(self._children(depth)))
        else:
            node = self._fields(place, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.size - before)
        return node

    def _grow(self, count: int, place: Place) -> None:
        self.size += count
        if self.size > MAX_NODES:
            raise refusal(place, "", f"holds more than {MAX_NODES:,} values, counting those that aliases repeat.")

    def _children(self, depth: int) -> Iterator[Node]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self._node(event, depth + 1)

    def _fields(self, place: Place, depth: int) -> Fields:
        result = Fields(place)
        merged: list[Node] = []
        children = self._children(depth)
        for key in children:
            child = next(children)
            if not isinstance(key, Scalar) or key.text is None:
                self.problems.add(key.place, "", "a key must be plain text.")
            elif is_blank(child) and re.match(r"\d[^)]*$", key.text) and _ends_in_digit(result, key.place):
                cause = f"a comma splits the number before {quoted(key.text)}."
                self.problems.add(key.place, "", cause, "Use a decimal point, and no thousands separator.")
            elif key.text == "<<":
                merged += child.items if isinstance(child, Items) else [child]
            elif key.text in result.fields:
                first = result.key_places[key.text].line
                self.problems.add(key.place, "", f"{quoted(key.text)} is given twice, first on line {first}.")
            else:
                result.fields[key.text] = child
                result.key_places[key.text] = key.place
        for source in merged:
            if not isinstance(source, Fields):
                raise refusal(source.place, "", "only a set of keys and values can be merged with <<.")
            result.fields = result.fields | {k: v for k, v in source.fields.items() if k not in result.fields}
        return result


def _ends_in_digit(fields: Fields, place: Place) -> bool:
    last = next(reversed(fields.fields.values()), None)
    return isinstance(last, Scalar) and last.place == place and (last.text or "")[-1:].isdigit()
