"""Typed access to a set of keys and values, with errors that name the line."""

from collections.abc import Collection, Iterable

from groundrules.core.yaml_tree import Fields, Items, Node, Scalar, is_blank, shape_of
from groundrules.errors import InputError, Problem, Unreadable, located, quoted, refusal, suggestion

_TRUTH = {"true": True, "yes": True, "y": True, "false": False, "no": False, "n": False}


def read_boolean(text: str) -> bool:
    try:
        return _TRUTH[text.strip().casefold()]
    except KeyError:
        raise Unreadable(f"{quoted(text)} is neither true nor false.") from None


def text_of(node: Node, path: str) -> str:
    if not isinstance(node, Scalar):
        raise refusal(node.place, path, f"is {shape_of(node)}, but a single value is expected.")
    if node.text is None:
        raise refusal(node.place, path, "has no value.")
    return node.text.strip()


def items_of(node: Node | None) -> list[Node]:
    """A list's items; anything else stands for a list of one."""
    if node is None or is_blank(node):
        return []
    return node.items if isinstance(node, Items) else [node]


def _hint_for_key(key: str, known: list[str]) -> str:
    if key.count(")") > key.count("("):
        return "Inside { }, put quotes around a value that holds a comma."
    return suggestion(key, known)


class Form:
    def __init__(self, node: Node, path: str, keys: Iterable[str] | None = None) -> None:
        if is_blank(node):
            node = Fields(node.place)
        if not isinstance(node, Fields):
            raise refusal(node.place, path, f"is {shape_of(node)}, but keys and values are expected.")
        self.node = node
        self.path = path
        self.place = node.place
        if keys is not None:
            self.allow(keys)

    def allow(self, keys: Iterable[str]) -> None:
        known = list(keys)
        unknown = [
            Problem(self.node.place_of(key), self.path, f"unknown key {quoted(key)}.", _hint_for_key(key, known))
            for key in self.node.fields
            if key not in known
        ]
        if unknown:
            raise InputError(*unknown)

    def __contains__(self, key: str) -> bool:
        return not is_blank(self.node.fields.get(key))

    def names(self) -> list[str]:
        return list(self.node.fields)

    def path_to(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path else key

    def error(self, key: str, cause: str, hint: str = "") -> InputError:
        return refusal(self.node.place_of(key), self.path_to(key), cause, hint)

    def child(self, key: str) -> Node:
        if key not in self:
            raise refusal(self.node.place_of(key), self.path, f'"{key}" is missing.')
        return self.node.fields[key]

    def text(self, key: str, default: str | None = None) -> str:
        if default is not None and key not in self:
            return default
        return text_of(self.child(key), self.path_to(key))

    def choice(self, key: str, choices: Collection[str], default: str | None = None) -> str:
        text = self.text(key, default)
        if text not in choices and text != default:
            raise self.error(key, f"{quoted(text)} is not allowed here.", suggestion(text, choices))
        return text

    def flag(self, key: str) -> bool:
        with located(self.node.place_of(key), self.path_to(key)):
            return read_boolean(self.text(key, "false"))

    def whole_number(self, key: str) -> int | None:
        if key not in self:
            return None
        text = self.text(key)
        if not (text.isascii() and text.isdigit() and len(text) < 7):
            raise self.error(key, f"{quoted(text)} is not a whole number below a million.")
        return int(text)

    def items(self, key: str) -> list[Node]:
        return items_of(self.node.fields.get(key))

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(text_of(item, self.path_to(key)) for item in self.items(key))

    def form(self, key: str, keys: Iterable[str] | None = None) -> "Form":
        return Form(self.node.fields.get(key) or Fields(self.place), self.path_to(key), keys)

    def forms(self, key: str, keys: Collection[str]) -> list["Form"]:
        return [Form(item, f"{self.path_to(key)}[{n}]", keys) for n, item in enumerate(self.items(key))]

    def text_map(self, key: str) -> dict[str, str]:
        inner = self.form(key)
        return {name: inner.text(name) for name in inner.names()}
