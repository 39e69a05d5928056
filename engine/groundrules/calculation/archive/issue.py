"""A page of ours as a PDF that carries its record, by whichever means this machine has."""

import datetime

from groundrules.calculation.archive.browser_pdf import printed_pdf
from groundrules.calculation.archive.pdf_a import archival_pdf
from groundrules.calculation.archive.record import Record
from groundrules.typeset.pages.pdf import has_pango


def issued_pdf(html: str, record: Record, date: datetime.date | None) -> bytes:
    return (archival_pdf if has_pango() else printed_pdf)(html, record, date)
