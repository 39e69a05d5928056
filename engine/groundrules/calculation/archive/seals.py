"""Digests of what each page of a PDF draws. They survive a re-save or a signature, but no edit.

Reports in the field carry these digests, so the way in which they are made must never change.
"""

import hashlib
import io
import re
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import (
    ArrayObject,
    BooleanObject,
    ByteStringObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    StreamObject,
    TextStringObject,
)

_GEOMETRY = ("/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group", "/AA")
_NAMED_RESOURCES = ("/Font", "/XObject", "/ExtGState", "/Pattern", "/Shading")
_STORAGE = ("/Length", "/Filter", "/DecodeParms", "/P", "/Parent")
_NAME = re.compile(rb"/[^\s/\[\]<>()]+")


def page_seals(reader: PdfReader, by_outline: bool = False) -> list[str]:
    """`by_outline` takes a font for the shapes of its glyphs, which are the same whichever library packed them."""
    sealer = _Sealer(by_outline)
    return [sealer.page(page) for page in reader.pages]


def annotations_of(page: PageObject) -> list[Any]:
    return [each.get_object() for each in entry(page, "/Annots") or []]


def is_signature(annotation: Any) -> bool:
    field = entry(annotation, "/Parent") or {}
    return annotation.get("/Subtype") == "/Widget" and "/Sig" in (annotation.get("/FT"), field.get("/FT"))


def entry(owner: Any, key: str) -> Any:
    return owner[key] if key in owner else None  # noqa: SIM401  (pypdf's get does not follow a reference)


def _hashed(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class _Sealer:
    def __init__(self, by_outline: bool) -> None:
        self.by_outline = by_outline
        self.known: dict[int, str] = {}

    def page(self, page: PageObject) -> str:
        streams: Any = entry(page, "/Contents") or []
        content = b"\n".join(
            each.get_object().get_data() for each in (streams if isinstance(streams, ArrayObject) else [streams])
        )
        # Pages share one set of resources, so each takes only those that it names.
        names = sorted({name.decode("latin-1") for name in _NAME.findall(content)})
        resources = entry(page, "/Resources") or {}
        kinds: list[Any] = [entry(resources, kind) or {} for kind in _NAMED_RESOURCES]
        used = [f"{name} {self.spelt(kind.raw_get(name))}" for kind in kinds for name in names if name in kind]
        parts = [_hashed(content.strip()), *used, self.spelt(entry(resources, "/ColorSpace"))]
        parts += [self.spelt(entry(page, key)) for key in _GEOMETRY]
        parts += [self.spelt(each) for each in annotations_of(page) if not is_signature(each)]
        return _hashed("\n".join(parts).encode())[:32]

    def spelt(self, item: Any) -> str:
        if isinstance(item, IndirectObject):
            if item.idnum not in self.known:
                self.known[item.idnum] = "cycle"
                self.known[item.idnum] = self.spelt(item.get_object())
            return self.known[item.idnum]
        if isinstance(item, DictionaryObject):
            if self.by_outline and "/FontFile2" in item:
                return _outlines(entry(item, "/FontFile2").get_data())
            entries = [f"{key} {self.spelt(item.raw_get(key))}" for key in sorted(item) if key not in _STORAGE]
            data = item.get_data() if isinstance(item, StreamObject) else b""
            return _hashed(" ".join(entries).encode() + b"\0" + data)
        if isinstance(item, ArrayObject):
            return f"[{' '.join(map(self.spelt, item))}]"
        if isinstance(item, NameObject):
            return str(item)
        if isinstance(item, TextStringObject | ByteStringObject):
            return f"<{item.original_bytes.hex()}>"
        if isinstance(item, BooleanObject):
            return str(bool(item.value))
        return f"{float(item):.5f}" if isinstance(item, int | float) else "null"


def _outlines(font_file: bytes) -> str:
    from fontTools.pens.recordingPen import DecomposingRecordingPen
    from fontTools.ttLib import TTFont

    font = TTFont(io.BytesIO(font_file))
    glyphs, shapes = font.getGlyphSet(), []
    for number, name in enumerate(font.getGlyphOrder()):
        pen = DecomposingRecordingPen(glyphs)
        glyphs[name].draw(pen)
        if pen.value and number:
            shapes.append((number, pen.value))
    return _hashed(repr((font["head"].unitsPerEm, shapes)).encode())
