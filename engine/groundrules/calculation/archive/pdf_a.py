"""Writes a report as PDF/A-3b, with its record attached."""

import copy
import datetime
import io
from typing import Any

from groundrules.calculation.archive.record import Attachment, Record
from groundrules.calculation.archive.seals import page_seals
from groundrules.typeset.pages.pdf import as_pdf
from groundrules.typeset.pages.writer import for_pdf

_MEDIA_TYPES = {"json": "application/json", "csv": "text/csv", "png": "image/png", "svg": "image/svg+xml"}
_MEDIA_TYPES |= dict.fromkeys(("yaml", "yml", "txt", "tsv", "ags"), "text/plain")
_MEDIA_TYPES |= dict.fromkeys(("jpg", "jpeg"), "image/jpeg")
# XMP allows both forms, but some validators and indexers read only plain text in the second.
_CLAIM = (
    b' pdfaid:part="3" pdfaid:conformance="B" />',
    b"><pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance></rdf:Description>",
)


def archival_pdf(html: str, record: Record, date: datetime.date | None) -> bytes:
    def finish(pdf: Any) -> None:
        for each in pdf.objects:
            # PDF/A forbids asking a viewer to smooth an image.
            if "Interpolate" in getattr(each, "extra", ()):
                each.extra["Interpolate"] = "false"
            if getattr(each, "extra", {}).get("Type") == "/Metadata":
                each.stream, each.compress = [each.stream[0].replace(*_CLAIM)], False
        _attach(pdf, record.sealed(_seals(pdf)), date)

    return as_pdf(for_pdf(html), finish, pdf_variant="pdf/a-3b")


def _seals(pdf: Any) -> list[str]:
    """Taken from a draft of the file, by the same code that will check them."""
    from pypdf import PdfReader

    draft, stream = copy.copy(pdf), io.BytesIO()
    draft.objects = list(pdf.objects)
    draft.write(stream)
    return page_seals(PdfReader(stream))


def _attach(pdf: Any, attachments: list[Attachment], date: datetime.date | None) -> None:
    # WeasyPrint's own way stamps each file with the present time, and leaves the names unsorted.
    import pydyf

    names, files = pydyf.Array(), pydyf.Array()
    for each in sorted(attachments, key=lambda each: each.name):
        media_type = _MEDIA_TYPES.get(each.name.rpartition(".")[2].lower(), "application/octet-stream")
        extra: dict[str, Any] = {"Type": "/EmbeddedFile", "Subtype": "/" + media_type.replace("/", "#2F")}
        if date:
            modified = pydyf.String(f"D:{date.isoformat().replace('-', '')}")
            extra["Params"] = pydyf.Dictionary({"Size": len(each.content), "ModDate": modified})
        stream = pydyf.Stream([each.content], extra, compress=True)
        pdf.add_object(stream)
        name = pydyf.String(each.name)
        file = pydyf.Dictionary({"Type": "/Filespec", "F": name, "UF": name, "Desc": pydyf.String(each.description)})
        file["EF"] = pydyf.Dictionary({"F": stream.reference, "UF": stream.reference})
        file["AFRelationship"] = f"/{each.relationship}"
        pdf.add_object(file)
        names.extend([name, file.reference])
        files.append(file.reference)
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = pydyf.Dictionary({"Names": names})
    pdf.catalog["AF"] = files
