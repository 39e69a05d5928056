"""Reading one given value as its input declares it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from groundrules.core.expression.arithmetic import NOISE
from groundrules.core.form import read_boolean
from groundrules.core.kinds.inputs import Input
from groundrules.core.numerals import narrow
from groundrules.core.quantities import read_quantity
from groundrules.core.rule import Rule
from groundrules.errors import Unreadable, listing, quoted, suggestion

_ROMAN = {"I": "1", "II": "2", "III": "3", "IV": "4", "V": "5"}
_NUMERALS = _ROMAN | {arabic: roman for roman, arabic in _ROMAN.items()}


def read_scalar(text: str, rule: Rule, body: Input) -> Any:
    if rule.type == "boolean":
        return read_boolean(text)
    if rule.type != "number":
        return _choice(text, body) if body.choices else text
    value = read_number(_ROMAN.get(text.upper(), text) if body.whole else text, rule, body)
    if (
        rule.unit.ascii == "%"
        and re.fullmatch(r"[\d.,]+", text)
        and is_usual(value / 100, body) > is_usual(value, body)
    ):
        raise Unreadable(f"{quoted(text)} would mean {value * 100:g} %.", f'If per cent is meant, write "{text} %".')
    for is_broken, cause in breaches(value, body):
        if is_broken:
            raise Unreadable(f"{quoted(text)} {cause}", body.help)
    return value


def read_number(text: str, rule: Rule, body: Input) -> float:
    for word, meaning in body.words.items():
        if _folded(text) == _folded(word):
            return np.nan if word == body.worked_word else float(meaning.si_value)
    if body.multiple_of:
        with suppress(Unreadable):
            return float(f"{read_quantity(text, body.multiple_of) / body.multiple_of.factor:.15g}")
    try:
        return read_quantity(text, rule.unit)
    except Unreadable as error:
        error.hint += f" Or write {listing(map(quoted, body.words), 'or')}." if body.words else ""
        raise


def breaches(value: Any, body: Input) -> Iterator[tuple[Any, str]]:
    """Each limit of the input: whether a number breaks it, or where an array does, and what to say then."""
    for kind, (limit, written) in body.bounds.items():
        slack = NOISE * abs(limit)
        is_broken = {"above": value <= limit, "min": value < limit - slack, "max": value > limit + slack}[kind]
        wording = {"above": "more than", "min": "at least", "max": "at most"}[kind]
        yield is_broken, f"cannot be: it must be {wording} {written}."
    if body.whole:
        yield np.floor(value) != value, "is not a whole number."


def doubt_about(text: str, value: Any, body: Input) -> str:
    """Why a value that can be deserves a second look; empty if it does not."""
    if not is_usual(value, body):
        return f"{quoted(text)} is outside the usual range of {body.plausible[0][1]} to {body.plausible[1][1]}."
    if isinstance(value, float) and re.search(r"(?<![a-z])tons?\b", text, re.IGNORECASE):
        return f'{quoted(text)} is read in tonnes of 1000 kg. Write "t" to confirm it.'
    return ""


def is_usual(value: Any, body: Input) -> bool:
    return not body.plausible or not (value < body.plausible[0][0] or value > body.plausible[1][0])


def _folded(text: str) -> str:
    return re.sub(r"[\s_-]+", "-", narrow(text).strip().removesuffix(".").casefold())


def _choice(text: str, body: Input) -> str:
    for choice, spellings in body.choices.items():
        if _folded(text) in map(_folded, (choice, *spellings)):
            return choice
    other = _NUMERALS.get(text.strip().upper().removesuffix(".0"))
    if other in body.choices:
        return other or text
    raise Unreadable(f"{quoted(text)} is not one of its choices.", suggestion(text, body.choices))
