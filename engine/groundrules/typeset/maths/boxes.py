"""The layout of a formula, before it is written out."""

import re
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Glyphs:
    text: str
    role: Literal["variable", "number", "word", "prose", "operator", "relation", "sign"] = "word"


@dataclass(frozen=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True)
class Script:
    base: "Box"
    below: str = ""
    above: "Box | None" = None


@dataclass(frozen=True)
class Fraction:
    top: "Box"
    bottom: "Box"


@dataclass(frozen=True)
class Root:
    inner: "Box"


@dataclass(frozen=True)
class Brackets:
    inner: "Box"
    pair: str = "()"


Box = Glyphs | Row | Script | Fraction | Root | Brackets

THIN = Glyphs("\u2009", "sign")

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}


def row(*items: Box) -> Box:
    return items[0] if len(items) == 1 else Row(items)


def separated(items: list[Box], separator: Box) -> Box:
    return row(*[part for item in items for part in (separator, item)][1:])


def symbol_box(symbol: str) -> Box:
    """Set a symbol such as `RSV_max`, `delta_i`, `V^*` or `k_p Z`."""
    parts: list[Box] = []
    for word in symbol.split():
        match = re.fullmatch(r"([^_^]+)(?:_([^^]+))?(?:\^(.+))?", word)
        name, below, above = match.groups() if match else (word, None, None)
        base = Glyphs(_GREEK.get(name, name), "variable")
        parts.append(Script(base, below or "", Glyphs(above, "sign") if above else None) if below or above else base)
    return separated(parts, THIN)


def on_one_line(box: Box, alone: bool = True) -> Box:
    """With a slash for each fraction bar, as an exponent needs."""

    def term(part: Box) -> Box:
        one_word = isinstance(part, Glyphs) and re.fullmatch(r"[^\s−]+", part.text)
        return on_one_line(part) if one_word or isinstance(part, Script | Brackets) else Brackets(on_one_line(part))

    match box:
        case Fraction(top, bottom):
            slashed = row(term(top), Glyphs("/", "sign"), term(bottom))
            return slashed if alone else Brackets(slashed)
        case Row(items):
            return Row(tuple(on_one_line(item, alone=False) for item in items))
        case Brackets(inner, pair):
            return Brackets(on_one_line(inner), pair)
        case Root(inner):
            return Root(on_one_line(inner))
        case Script(base, below, above):
            return Script(on_one_line(base, alone=False), below, above)
    return box


def height(box: Box) -> int:
    """In lines, for sizing the brackets and roots around it."""
    match box:
        case Fraction(top, bottom):
            return height(top) + height(bottom)
        case Row(items):
            return max(map(height, items), default=1)
        case Script(inner) | Root(inner) | Brackets(inner):
            return height(inner)
    return 1
