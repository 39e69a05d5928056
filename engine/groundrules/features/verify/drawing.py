"""Draws a report again, and compares all that its pages draw: words, lines, images, fonts and annotations."""

import io
import json
from dataclasses import dataclass, field

from pypdf import PdfReader

from groundrules.calculation.archive.browser_pdf import printed_pdf
from groundrules.calculation.archive.pdf_a import archival_pdf
from groundrules.calculation.archive.record import MANIFEST
from groundrules.calculation.archive.seals import page_seals
from groundrules.calculation.archive.software import BROWSER, differing
from groundrules.calculation.contents import issue_date
from groundrules.errors import InputError
from groundrules.features.verify.documents import Document
from groundrules.features.verify.embedded import Report, reading_pdf
from groundrules.features.verify.integrity import unlike, uses_system_fonts
from groundrules.features.verify.viewer_parts import surroundings
from groundrules.typeset.pages.pdf import has_pango

_OWN_FONTS = "+Report-"


class CannotDraw(Exception):
    """Its text says why."""


@dataclass
class Redrawing:
    content: bytes
    count: int  # of its pages
    other_software: list[str]
    is_exact: bool  # nothing but an edit can explain a difference
    pages: list[int] = field(default_factory=list)  # those that differ, counted from 0
    others: list[str] = field(default_factory=list)  # pages added or removed
    beside: list[str] = field(default_factory=list)  # differences in what a viewer shows beside the pages


def redrawn(report: Report, document: Document, html: str) -> Redrawing:
    theirs = document.manifest.software
    if BROWSER not in theirs and not has_pango():
        raise CannotDraw("That needs the Pango library, which this machine lacks.")
    try:
        draw = printed_pdf if BROWSER in theirs else archival_pdf
        content = draw(html, document.record, issue_date(document.result.case.project))
    except InputError:
        raise CannotDraw("That needs Edge, Chrome or Chromium, and none would print it here.") from None
    ours = PdfReader(io.BytesIO(content))
    other = list(differing(theirs, json.loads(ours.attachments[MANIFEST][0])["software"]).values())
    # A browser measures text by the machine's own settings.
    is_exact = not (other or BROWSER in theirs or uses_system_fonts(ours, _OWN_FONTS))
    found = Redrawing(content, len(ours.pages), other, is_exact)
    if content != report.content:
        with reading_pdf(report.name, report.flaws):
            found.pages, found.others = unlike(*(page_seals(each, bool(other)) for each in (report.reader, ours)))
            if not (found.pages or found.others):
                shown = surroundings(report.reader)
                names = [name for name, wanted in surroundings(ours).items() if shown[name] != wanted]
                found.beside = [f"Its {name} are not those of the report drawn again." for name in names]
    return found
