"""Laying out text for a terminal, and writing it safely."""

import os
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Mapping
from typing import TextIO

_COLOURS = {"pass": ";32", "qualified": ";33", "incomplete": ";33", "fail": ";31", "error": ";31", "neutral": ""}
_ASCII = str.maketrans(
    {"✓": "+", "✗": "x", "–": "-", "−": "-", "○": "o", "×": "x", "·": "*", "²": "^2", "³": "^3", "≤": "<=", "≥": ">="}
    | {"“": '"', "”": '"', "→": "->", "√": "sqrt", "Σ": "sum", "π": "pi"}
)


def harmless(text: str) -> str:
    """Control characters in a user's text are shown, never obeyed."""
    return "".join(
        char if char == "\n" or unicodedata.category(char) not in ("Cc", "Cf", "Cs", "Zl", "Zp") else ascii(char)[1:-1]
        for char in text
    )


def show(text: str, stream: TextIO | None = None, tones: Mapping[str, str] | None = None) -> None:
    """`tones` gives the tone of some words, which a terminal shows in colour."""
    stream = stream or sys.stdout
    text = harmless(text).replace("\u202f", " ").replace("\u00a0", " ")
    encoding = stream.encoding or "utf-8"
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        text = text.translate(_ASCII).encode(encoding, "backslashreplace").decode(encoding)
    print(_coloured(text, tones) if tones and _takes_colour(stream) else text, file=stream)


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
