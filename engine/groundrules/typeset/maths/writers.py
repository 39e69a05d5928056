"""A layout as one line of text, or as HTML that stays searchable."""

from markupsafe import Markup

from groundrules.typeset.maths.boxes import THIN, Box, Brackets, Fraction, Glyphs, Root, Row, Script, height
from groundrules.typeset.numbers import NO_BREAK_SPACE

_LONGEST_WORD = 30


def as_text(box: Box) -> str:
    match box:
        case Glyphs(text, "operator" | "relation"):
            return f" {text} "
        case Glyphs(text):
            return " " if box == THIN else text
        case Row(items):
            return "".join(f"({as_text(item)})" if _needs_fence(item, items) else as_text(item) for item in items)
        case Script(base, below, above):
            raised = "" if above is None else _grouped(above)
            power = {"": "", "2": "²", "3": "³", "*": "*"}.get(raised, f"^{raised}")
            return as_text(base) + (f"_{below}" if below else "") + power
        case Fraction(top, bottom):
            return f"{_grouped(top)} / {_grouped(bottom)}"
        case Root(inner):
            return f"√({as_text(inner)})"
        case Brackets(inner, pair):
            return f"{pair[0]}{as_text(inner)}{pair[1]}"


def _needs_fence(item: Box, items: tuple[Box, ...]) -> bool:
    return isinstance(item, Fraction) and any(other in (THIN, Glyphs("×", "operator")) for other in items)


def _grouped(box: Box) -> str:
    text = as_text(box)
    return (
        f"({text})" if isinstance(box, Row | Fraction) or (isinstance(box, Glyphs) and NO_BREAK_SPACE in text) else text
    )


def as_html(box: Box) -> Markup:
    match box:
        case Glyphs(text, "variable"):
            return Markup("<i>{}</i>").format(text)
        case Glyphs(text, "operator" | "relation"):
            # An ordinary space before the sign, and a fixed one after it: a long line breaks before an operator.
            return Markup(" {}{}").format(text, NO_BREAK_SPACE)
        case Glyphs(text, "prose"):
            is_unbroken = any(len(word) > _LONGEST_WORD for word in text.split())
            return Markup('<span class="lead{}">{}</span>').format(" wordy" * is_unbroken, text) if text else Markup()
        case Glyphs(text, "number") if "/" in text:
            return Markup('<span class="quantity">{}</span>').format(text)
        case Glyphs(text):
            return Markup("{}").format(text)
        case Row(items):
            return Markup("").join(map(as_html, items))
        case Script(base, below, above):
            lowered = Markup("<sub>{}</sub>").format(below) if below else Markup("")
            style = Markup(' class="high"') if height(base) > 1 else ""
            raised = "" if above is None else Markup("<sup{}>{}</sup>").format(style, as_html(above))
            return as_html(base) + lowered + raised
        case Fraction(top, bottom):
            parts = Markup('<span class="top">{}</span><span class="bottom">{}</span>')
            return Markup('<span class="fraction">{}</span>').format(parts.format(as_html(top), as_html(bottom)))
        case Root(inner):
            style = "radicand tall" if height(inner) > 1 else "radicand"
            root = Markup('{}<span class="{}">{}</span>').format(_stretched("√", inner), style, as_html(inner))
            # A line must not break between a tall sign and what stands under it.
            return Markup('<span class="root">{}</span>').format(root) if height(inner) > 1 else root
        case Brackets(inner, pair):
            return _stretched(pair[0], inner) + as_html(inner) + _stretched(pair[1], inner)


def _stretched(sign: str, inner: Box) -> Markup:
    lines = min(height(inner), 3)
    return Markup('<span class="stretch-{}">{}</span>').format(lines, sign) if lines > 1 else Markup(sign)
