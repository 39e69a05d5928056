"""Writes a report through a browser, with its record attached. It claims no PDF/A."""

import datetime
import io
import zlib
from typing import Any, cast

from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject, TextStringObject

from groundrules.calculation.archive.record import Record
from groundrules.calculation.archive.seals import annotations_of, entry
from groundrules.calculation.archive.software import BROWSER
from groundrules.typeset.pages.writer import browser_pdf
from groundrules.version import __version__

_KEPT = ("/Type", "/Pages", "/Dests", "/Outlines", "/Lang")


def printed_pdf(html: str, record: Record, date: datetime.date | None) -> bytes:
    reader = PdfReader(io.BytesIO(browser_pdf(html)))
    about: Any = reader.metadata or {}
    _without_tags(reader)
    writer = PdfWriter(clone_from=reader)
    writer.pdf_header = "%PDF-1.7"
    writer.metadata = {
        **{key: about[key] for key in ("/Title", "/Producer") if key in about},
        "/Creator": f"groundrules {__version__}",
        **({"/CreationDate": f"D:{date:%Y%m%d}"} if date else {}),
    }
    for each in record.sealed(PdfReader(_written(writer)), {BROWSER: str(about.get("/Producer", "unnamed"))}):
        file = writer.add_attachment(each.name, each.content)
        file.description, file.subtype = TextStringObject(each.description), NameObject(f"/{each.media_type}")
        _compress(entry(entry(file.pdf_object, "/EF"), "/F"))
    return _written(writer).getvalue()


def _without_tags(reader: PdfReader) -> None:
    """A browser makes bookmarks only with tags for screen readers: a second text, which verify cannot check."""
    root: Any = reader.root_object
    for key in [key for key in root if key not in _KEPT]:
        del root[key]
    for page in reader.pages:
        for owner in (page, reader.get_object(page.indirect_reference or 0), *annotations_of(page)):
            for key in ("/StructParents", "/StructParent", "/Tabs"):
                cast(Any, owner).pop(key, None)
    bookmarks = [entry(root, "/Outlines")]
    while bookmarks:
        if (bookmark := bookmarks.pop()) is not None:
            bookmark.pop("/SE", None)
            bookmarks += [entry(bookmark, "/First"), entry(bookmark, "/Next")]


def _compress(stream: Any) -> None:
    stream.set_data(zlib.compress(stream.get_data()))
    stream[NameObject("/Filter")] = NameObject("/FlateDecode")


def _written(writer: PdfWriter) -> io.BytesIO:
    stream = io.BytesIO()
    writer.write(stream)
    return stream
