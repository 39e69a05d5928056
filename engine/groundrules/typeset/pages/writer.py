"""Writes any document that extends page.html, as PDF or as HTML that stands alone."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from groundrules.errors import refusal
from groundrules.files import write_atomically
from groundrules.typeset.file_formats import is_pdf
from groundrules.typeset.pages.browser import SETTING, find_browser, printed
from groundrules.typeset.pages.fonts import embedded_faces, linked_faces
from groundrules.typeset.pages.pdf import GETTING_PANGO, as_pdf, has_pango
from groundrules.typeset.pages.templating import render

_FONTS = "<style>/* fonts */</style>"


def for_pdf(html: str) -> str:
    return html.replace(_FONTS, f"<style>{linked_faces()}</style>", 1)


def standing_alone(html: str) -> str:
    return html.replace(_FONTS, f"<style>{embedded_faces(html)}</style>", 1)


def browser_pdf(html: str) -> bytes:
    """For machines that lack Pango."""
    if (browser := find_browser()) is None:
        hint = (
            f"If a browser is installed in an unusual place, set {SETTING} to it. To install Pango: {GETTING_PANGO} "
            "HTML needs neither: name a .html file."
        )
        raise refusal(
            None, "", "PDF output needs the Pango library, or Edge, Chrome or Chromium. None was found.", hint
        )
    return printed(standing_alone(html), browser)


def printer_note(path: Path) -> str:
    """What the user should know of a PDF that was just written. Usually nothing."""
    if not is_pdf(path) or has_pango():
        return ""
    return "Note: a browser printed it, because this machine lacks Pango. It carries its case, but is not PDF/A."


def write_page(template: str, context: Mapping[str, Any], path: Path) -> None:
    wants_pdf = is_pdf(path)
    html = render(template, **context)
    if wants_pdf:
        write_atomically(path, as_pdf(for_pdf(html)) if has_pango() else browser_pdf(html))
    else:
        write_atomically(path, standing_alone(html).encode())
