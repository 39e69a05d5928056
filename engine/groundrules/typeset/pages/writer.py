"""Writes any document that extends page.html, as PDF or as HTML that stands alone."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from groundrules.files import write_atomically
from groundrules.typeset.file_formats import is_pdf
from groundrules.typeset.pages.fonts import embedded_faces, linked_faces
from groundrules.typeset.pages.pdf import as_pdf
from groundrules.typeset.pages.templating import render

_FONTS = "<style>/* fonts */</style>"


def for_pdf(html: str) -> str:
    return html.replace(_FONTS, f"<style>{linked_faces()}</style>", 1)


def standing_alone(html: str) -> str:
    return html.replace(_FONTS, f"<style>{embedded_faces(html)}</style>", 1)


def write_page(template: str, context: Mapping[str, Any], path: Path) -> None:
    wants_pdf = is_pdf(path)
    html = render(template, **context)
    write_atomically(path, as_pdf(for_pdf(html)) if wants_pdf else standing_alone(html).encode())
