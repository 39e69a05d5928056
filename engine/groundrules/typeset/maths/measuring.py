"""About how wide a piece of mathematics is, for deciding what can share a line."""

from groundrules.typeset.maths.boxes import Box, Brackets, Fraction, Glyphs, Root, Row, Script

_NARROW = " \u00a0\u2009\u202f.,()[]|/ijlft"


def width_of(box: Box) -> float:
    """In digits of the type that mathematics is set in."""
    match box:
        case Glyphs(text, "prose"):
            return 0.76 * len(text)
        case Glyphs(text, "operator" | "relation"):
            return 1.25 * len(text) + 1
        case Glyphs(text):
            return sum(0.55 if char in _NARROW else 1.4 if char.isupper() or char == "m" else 1 for char in text)
        case Row(items):
            return sum(map(width_of, items))
        case Fraction(top, bottom):
            return max(width_of(top), width_of(bottom)) + 1
        case Script(base, below, above):
            return width_of(base) + 0.72 * (width_of(Glyphs(below)) + (width_of(above) if above else 0))
        case Root(inner) | Brackets(inner):
            return width_of(inner) + 1.6
