"""Laying out text for a terminal, and writing it safely."""

import os
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Mapping
from typing import TextIO

_NOT_PLAIN = re.compile(r"[^\n -~]")
_COLOURS = {"pass": ";32", "qualified": ";33", "incomplete": ";33", "fail": ";31", "error": ";31", "neutral": ""}
_ASCII = {
    **{
        "✓": "+",
        "✗": "x",
        "–": "-",
        "—": "-",
        "−": "-",
        "○": "o",
        "×": "x",
        "·": "*",
        "⋅": "*",
        "±": "+/-",
        "°": " deg",
    },
    **{
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "≈": "~",
        "→": "->",
        "←": "<-",
        "√": "sqrt",
        "Σ": "sum",
        "∑": "sum",
        "∞": "inf",
    },
    **{"“": '"', "”": '"', "‘": "'", "’": "'", "′": "'", "″": '"', "•": "*", "∈": "in"},
    **{"⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "∓": "-/+", "⊥": "perp", "§": "section "},
}
_FOREIGN = re.compile(r"(?P<power>[⁻⁰¹²³⁴⁵⁶⁷⁸⁹][⁰¹²³⁴⁵⁶⁷⁸⁹˙]*)|[^\x00-\x7f]")
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\w+).*")


def harmless(text: str) -> str:
    """Control characters in a user's text are shown, never obeyed."""
    return _NOT_PLAIN.sub(lambda found: _harmless_character(found[0]), text)


def _harmless_character(char: str) -> str:
    return ascii(char)[1:-1] if unicodedata.category(char) in ("Cc", "Cf", "Cs", "Zl", "Zp") else char


def show(text: str, stream: TextIO | None = None, tones: Mapping[str, str] | None = None) -> None:
    """`tones` gives the tone of some words, which a terminal shows in colour."""
    stream = stream or sys.stdout
    text = harmless(text).replace("\u202f", " ").replace("\u00a0", " ")
    text = _within(stream.encoding or "utf-8", text)
    print(_coloured(text, tones) if tones and _takes_colour(stream) else text, file=stream)


def _within(encoding: str, text: str) -> str:
    """Output that is sent to a file or a pipe on Windows has no Greek letters, and few signs."""

    def fits(part: str) -> bool:
        return part.encode(encoding, "ignore").decode(encoding) == part

    def spelt(found: re.Match[str]) -> str:
        part = found[0]
        if fits(part):
            return part
        if found["power"]:
            return "^" + unicodedata.normalize("NFKC", part).replace("−", "-").replace(" ̇", ".")
        if greek := _GREEK.fullmatch(unicodedata.name(unicodedata.normalize("NFKC", part)[0], "")):
            name = greek[2].replace("LAMDA", "LAMBDA")
            return _ASCII.get(part) or (name.title() if greek[1] == "CAPITAL" else name.lower())
        bare = "".join(char for char in unicodedata.normalize("NFKD", part) if not unicodedata.combining(char))
        return _ASCII.get(part) or (bare if fits(bare) else ascii(part)[1:-1])

    return text if fits(text) else _FOREIGN.sub(spelt, text)


def _takes_colour(stream: TextIO) -> bool:
    if not stream.isatty() or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    if sys.platform == "win32":
        import colorama  # tqdm brings it

        colorama.just_fix_windows_console()
    return True


def _coloured(text: str, tones: Mapping[str, str]) -> str:
    words = "|".join(map(re.escape, sorted(tones, key=len, reverse=True)))
    return re.sub(
        rf"(?:^|(?<=  ))({words})\b", lambda it: f"\x1b[1{_COLOURS[tones[it[1]]]}m{it[1]}\x1b[0m", text, flags=re.M
    )


def one_line(text: str) -> str:
    """So that a user's text cannot pose as a line of ours."""
    return text.replace("\n", " ")


def wrapped(text: str, indent: str = "", first: str | None = None) -> str:
    width = min(shutil.get_terminal_size((110, 24)).columns, 120)
    return textwrap.fill(
        one_line(text),
        max(width, 60),
        initial_indent=indent if first is None else first,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )


def columns(rows: Iterable[list[str]], align: str, indent: str = "  ") -> list[str]:
    """`align` has < or > for each column."""
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        (
            indent + "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, align, widths, strict=True))
        ).rstrip()
        for row in cells
    ]


def bullets(heading: str, items: list[str]) -> list[str]:
    return ["", heading, *(wrapped(item, "    ", "  - ") for item in items)] if items else []


def labelled(facts: Iterable[tuple[str, str]]) -> list[str]:
    """Each text that is not empty, beside its label."""
    return [wrapped(text, " " * 13, f"  {label:<11}") for label, text in facts if text]
