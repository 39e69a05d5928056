"""Writes a report as PDF/A-3b, with its record attached."""

import copy
import datetime
import io
from typing import Any
from xml.dom import minidom

from pypdf import PdfReader

from groundrules.calculation.archive.record import Attachment, Record
from groundrules.typeset.pages.pdf import as_pdf, layout_versions
from groundrules.typeset.pages.writer import for_pdf

_CLAIM = "http://www.aiim.org/pdfa/ns/id/"


def archival_pdf(html: str, record: Record, date: datetime.date | None) -> bytes:
    def finish(pdf: Any) -> None:
        for each in pdf.objects:
            # PDF/A forbids asking a viewer to smooth an image.
            if "Interpolate" in getattr(each, "extra", ()):
                each.extra["Interpolate"] = "false"
            if getattr(each, "extra", {}).get("Type") == "/Metadata":
                each.stream, each.compress = [_with_claim_in_words(b"".join(each.stream))], False
        _attach(pdf, record.sealed(_draft(pdf), layout_versions()), date)

    return as_pdf(for_pdf(html), finish, pdf_variant="pdf/a-3b")


def _with_claim_in_words(xmp: bytes) -> bytes:
    """XMP allows the claim of PDF/A as attributes too, but some validators and indexers read only elements."""
    document = minidom.parseString(xmp)
    for description in document.getElementsByTagNameNS("*", "Description"):
        for each in [each for each in description.attributes.values() if each.namespaceURI == _CLAIM]:
            element = description.appendChild(document.createElementNS(_CLAIM, each.name))
            element.appendChild(document.createTextNode(each.value))
            description.removeAttributeNode(each)
    return "\n".join(node.toxml() for node in document.childNodes).encode()


def _draft(pdf: Any) -> PdfReader:
    """The pages are read from a file, by the same code that will check them."""
    draft, stream = copy.copy(pdf), io.BytesIO()
    draft.objects = list(pdf.objects)
    draft.write(stream)
    return PdfReader(stream)


def _attach(pdf: Any, attachments: list[Attachment], date: datetime.date | None) -> None:
    # WeasyPrint's own way stamps each file with the present time, and leaves the names unsorted.
    import pydyf

    names, files = pydyf.Array(), pydyf.Array()
    for each in attachments:
        extra: dict[str, Any] = {"Type": "/EmbeddedFile", "Subtype": "/" + each.media_type.replace("/", "#2F")}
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
