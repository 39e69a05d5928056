"""The text that each page of a PDF draws, in the order drawn.

pypdf's own extraction guesses at spaces, and its guesses change from one version to the next. A report's list of
figures must be found again in its pages for decades, so the way in which they are read here must not change.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from pypdf import PdfReader

from groundrules.calculation.archive.seals import entry

Matrix = tuple[float, float, float, float, float, float]

_IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)
_TOKEN = re.compile(
    rb"<[0-9A-Fa-f\s]*>|\((?:\\.|[^\\()]|\((?:\\.|[^\\()])*\))*\)|/[^\s/\[\]<>()]*|[-+.\d]+|[A-Za-z'\"][A-Za-z*]*|%[^\r\n]*",
    re.DOTALL,
)
_ESCAPE = re.compile(rb"\\([0-7]{1,3}|.)", re.DOTALL)
_ESCAPED = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f", b"\n": b""}
_GAP, _JUMP = 0.15, 0.4  # in ems: more than the first is a space, and more than the second is another place
_UNSEEN = (3, 7)  # the modes in which text is drawn with no ink
_MOST_FORMS, _MOST_CODES = 5000, 200_000
_UNKNOWN = "\ufffd"


def page_texts(reader: PdfReader) -> list[str]:
    """A new line stands wherever the text jumps, or changes its font or size."""
    fonts: dict[int, _Font] = {}
    return [_Page(fonts).read(page) for page in reader.pages]


class _Font:
    def __init__(self, font: Any) -> None:
        self.is_wide = font.get("/Subtype") == "/Type0"
        self.letters = _letters(entry(font, "/ToUnicode").get_data()) if "/ToUnicode" in font else {}
        self.widths: dict[int, float] = {}
        if self.is_wide:
            inner = font["/DescendantFonts"][0].get_object()
            self.usual_width, self.widths = float(entry(inner, "/DW") or 1000), _widths(entry(inner, "/W") or [])
        else:
            scale = 1000 * float((entry(font, "/FontMatrix") or [0.001])[0])
            widths = enumerate(entry(font, "/Widths") or [], int(entry(font, "/FirstChar") or 0))
            self.usual_width, self.widths = 500, {code: scale * float(width) for code, width in widths}

    def read(self, string: bytes) -> tuple[str, float]:
        """Its text, and its width in ems."""
        codes = [int.from_bytes(string[n : n + 2]) for n in range(0, len(string), 2)] if self.is_wide else list(string)
        text = "".join(self.letters.get(code) or (_UNKNOWN if self.is_wide else chr(code)) for code in codes)
        return text, sum(self.widths.get(code, self.usual_width) for code in codes) / 1000


def _letters(table: bytes) -> dict[int, str]:
    def text(digits: bytes) -> str:
        return bytes.fromhex(digits.decode()).decode("utf-16-be", "replace")

    found: dict[int, str] = {}
    for block in re.findall(rb"beginbfchar(.*?)endbfchar", table, re.DOTALL):
        found |= {int(code, 16): text(letter) for code, letter in re.findall(rb"<(\w+)>\s*<(\w*)>", block)}
    for block in re.findall(rb"beginbfrange(.*?)endbfrange", table, re.DOTALL):
        for first, last, start, listed in re.findall(rb"<(\w+)>\s*<(\w+)>\s*(?:<(\w+)>|\[(.*?)\])", block, re.DOTALL):
            codes = range(int(first, 16), int(last, 16) + 1)[: max(_MOST_CODES - len(found), 0)]
            rising = (b"%0*x" % (len(start), int(start, 16) + n) for n in range(len(codes)))
            found |= zip(codes, map(text, rising if start else re.findall(rb"<(\w*)>", listed)), strict=False)
    return found


def _widths(array: Any) -> dict[int, float]:
    found: dict[int, float] = {}
    items = (item.get_object() for item in array)
    for first in items:
        following = next(items)
        if isinstance(following, list):
            found |= enumerate(map(float, following), int(first))
        else:
            codes = range(int(first), int(following) + 1)[: max(_MOST_CODES - len(found), 0)]
            found |= dict.fromkeys(codes, float(next(items)))
    return found


@dataclass
class _State:
    matrix: Matrix = _IDENTITY
    font: _Font | None = None
    size: float = 1
    spacing: float = 0
    leading: float = 0
    mode: float = 0


class _Page:
    def __init__(self, fonts: dict[int, _Font]) -> None:
        self.fonts = fonts
        self.parts: list[str] = []
        self.forms = 0
        self.line = self.cursor = _IDENTITY
        self.last: tuple[Any, float, float] = (None, 0, 0)  # the style of the last text, and where it ended

    def read(self, page: Any) -> str:
        streams = entry(page, "/Contents") or []
        streams = streams if isinstance(streams, list) else [streams]
        self._run(b"\n".join(each.get_object().get_data() for each in streams), entry(page, "/Resources"), _State())
        return "".join(self.parts)

    def _run(self, content: bytes, resources: Any, state: _State) -> None:
        saved = []
        for operator, operands in _operations(content):
            match operator:
                case b"q":
                    saved.append(replace(state))
                case b"Q" if saved:
                    state = saved.pop()
                case b"cm":
                    state.matrix = _times(_matrix(operands), state.matrix)
                case b"BT" | b"Tm":
                    self.line = self.cursor = _matrix(operands) if operator == b"Tm" else _IDENTITY
                case b"Td" | b"TD":
                    state.leading = -float(operands[1]) if operator == b"TD" else state.leading
                    self.line = self.cursor = _moved(self.line, *map(float, operands))
                case b"Tf":
                    font = _named(resources, "/Font", operands[0])
                    if font is not None and id(font) not in self.fonts:
                        self.fonts[id(font)] = _Font(font)
                    state.font, state.size = self.fonts.get(id(font)), float(operands[1])
                case b"Tc" | b"TL" | b"Tr":
                    setattr(state, {b"Tc": "spacing", b"TL": "leading", b"Tr": "mode"}[operator], float(operands[0]))
                case b"T*" | b"'" | b'"':
                    self.line = self.cursor = _moved(self.line, 0, -state.leading)
                    self._show(operands[-1:], state)
                case b"Tj" | b"TJ":
                    self._show(operands, state)
                case b"Do":
                    self._draw_form(_named(resources, "/XObject", operands[0]), resources, state)

    def _draw_form(self, form: Any, resources: Any, state: _State) -> None:
        if form is not None and form.get("/Subtype") == "/Form":
            if (forms := self.forms + 1) > _MOST_FORMS:
                raise ValueError("a page draws too many parts")
            self.forms = forms
            matrix = _times(_matrix(entry(form, "/Matrix") or _IDENTITY), state.matrix)
            self._run(form.get_data(), entry(form, "/Resources") or resources, replace(state, matrix=matrix))

    def _show(self, operands: list[bytes], state: _State) -> None:
        for operand in operands if state.font else ():
            if operand[:1] not in b"<(":
                self.cursor = _moved(self.cursor, -float(operand) / 1000 * state.size, 0)
            elif state.font and (string := _string(operand)):
                text, width = state.font.read(string)
                self._write(text, width * state.size + state.spacing * len(text), state)

    def _write(self, text: str, width: float, state: _State) -> None:
        a, b, _, _, x, y = _times(self.cursor, state.matrix)
        self.cursor = _moved(self.cursor, width, 0)
        scale = math.hypot(a, b)
        if state.mode in _UNSEEN or not (em := scale * state.size):
            return
        style, last_x, last_y = self.last
        along, across = ((x - last_x) * a + (y - last_y) * b) / scale, ((y - last_y) * a - (x - last_x) * b) / scale
        now = (state.font, round(em, 1))
        runs_on = style == now and abs(along / em) < _JUMP and abs(across / em) < _GAP
        self.parts.append((" " * (along > _GAP * abs(em)) if runs_on else "\n") + text)
        self.last = (now, x + width * a, y + width * b)


def _operations(content: bytes) -> Iterator[tuple[bytes, list[bytes]]]:
    operands: list[bytes] = []
    for token in _TOKEN.findall(content):
        if token[:1] in b"<(/+-.0123456789":
            operands.append(token)
        elif token[:1] != b"%":
            yield token, operands
            operands = []


def _named(resources: Any, kind: str, name: bytes) -> Any:
    return entry(entry(resources or {}, kind) or {}, name.decode("latin-1"))


def _string(token: bytes) -> bytes:
    if token[:1] == b"<":
        digits = b"".join(token[1:-1].split()).decode()
        return bytes.fromhex(digits + "0" * (len(digits) % 2))
    return _ESCAPE.sub(
        lambda it: bytes([int(it[1], 8) % 256]) if it[1][:1] in b"01234567" else _ESCAPED.get(it[1], it[1]), token[1:-1]
    )


def _matrix(numbers: Any) -> Matrix:
    a, b, c, d, e, f = map(float, numbers)
    return a, b, c, d, e, f


def _moved(matrix: Matrix, x: float, y: float) -> Matrix:
    a, b, c, d, e, f = matrix
    return a, b, c, d, e + x * a + y * c, f + x * b + y * d


def _times(first: Matrix, second: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    g, h, i, j, k, m = second
    return a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + m
