"""A value as its field shows it, and as the file writes it. A field shows its unit, so a bare number gains it."""

import math
import re
from decimal import Decimal
from typing import Any

from groundrules.casefile.scalars import read_scalar
from groundrules.core.kinds.inputs import Input
from groundrules.errors import Unreadable
from groundrules.features.workbench.form.schema import Shape

_BARE = re.compile(r"[-+−]?(?=[.,]?\d)[\d.,' ]+(?:[eE][-+]?\d+)?")
_DECIMAL = re.compile(r"-?\d{0,20}\.?\d{1,20}")
_SEPARATOR = "; "
_MOST_LISTED = 6  # whole numbers


def leaf_of(shape: Shape) -> Shape:
    return leaf_of(shape.entry) if shape.entry else shape


def unit_of(shape: Shape) -> str:
    rules = leaf_of(shape).rules
    return str(rules[0].unit) if rules and rules[0].type == "number" and rules[0].unit.parts else ""


def is_bare(text: str) -> bool:
    return bool(_BARE.fullmatch(text.strip()))


def shown(shape: Shape, node: Any) -> str:
    if isinstance(node, list):
        return _SEPARATOR.join(shown(shape, item) for item in node)
    if isinstance(node, dict):
        return _SEPARATOR.join(f"{key}: {shown(shape, child)}" for key, child in node.items())
    leaf = leaf_of(shape)
    if node is None or not leaf.rules:
        return node or ""
    rule, body = leaf.rules[0], leaf.rules[0].body
    if choices_of(leaf) and isinstance(body, Input):
        try:
            value = read_scalar(node, rule, body)
            return f"{value:g}" if rule.type == "number" else str(value).lower() if rule.type == "boolean" else value
        except Unreadable:
            return node
    if not unit_of(leaf):
        return node
    if rule.unit.ascii == "%" and _DECIMAL.fullmatch(node):  # a plain ratio
        return f"{(Decimal(node) * 100).normalize():f}"
    numbers = (node.removesuffix(unit) for unit in (rule.unit.ascii, str(rule.unit)))
    return next((number.strip() for number in numbers if is_bare(number)), node)


def stored(shape: Shape | None, text: str) -> Any:
    text = text.strip()
    if shape is None or not text:
        return text or None
    if shape.entry and ":" in text:
        pairs = (part.partition(":") for part in text.split(";") if part.strip())
        return {name.strip(): stored(shape.entry, value) for name, _, value in pairs if name.strip()}
    if shape.entry and ";" in text:
        return [stored(shape.entry, part) for part in text.strip(";").split(";")]
    return f"{text} {leaf_of(shape).rules[0].unit.ascii}" if unit_of(shape) and is_bare(text) else text


def choices_of(shape: Shape) -> dict[str, str]:
    """Each with the words that the list shows for it."""
    if shape.rules and shape.rules[0].type == "boolean":
        return {"true": "Yes", "false": "No"}
    if shape.inputs and shape.inputs[0].whole and {"min", "max"} <= (bounds := shape.inputs[0].bounds).keys():
        numbers = range(math.ceil(bounds["min"][0]), math.floor(bounds["max"][0]) + 1)
        return {str(number): str(number) for number in numbers} if len(numbers) <= _MOST_LISTED else {}
    choices = shape.inputs[0].choices if shape.inputs else {}
    return {choice: words_for(choice) if re.fullmatch("[a-z][a-z -]+", choice) else choice for choice in choices}


def words_for(key: str) -> str:
    text = re.sub("[_-]", " ", key)
    return text[:1].upper() + text[1:]
