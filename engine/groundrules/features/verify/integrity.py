"""Whether a report still matches the digests that it was written with.

This catches an edit. It cannot catch a forger who also rewrites the digests: recomputing the report does that.
"""

import difflib
from dataclasses import dataclass, field
from typing import Any

from pypdf import PdfReader

from groundrules.calculation.archive.record import MANIFEST
from groundrules.calculation.archive.seals import annotations_of, is_signature, page_seals
from groundrules.features.verify.embedded import Report, reading_pdf
from groundrules.features.verify.viewer_parts import additions, files_offered
from groundrules.results.fingerprint import digest

_MOST_EDITS = 4
_MOST_WORDS = 12


@dataclass
class Damage:
    attachments: list[str] = field(default_factory=list)
    pages: list[int] = field(default_factory=list)  # counted from 0
    others: list[str] = field(default_factory=list)

    def texts(self) -> list[str]:
        pages = [f"Page {number + 1} has been changed." for number in self.pages]
        return [*self.attachments, *pages, *self.others]


def damage_to(report: Report) -> Damage:
    manifest, damage = report.manifest, Damage()
    if manifest is None or report.recorded() is None:
        damage.attachments.append("Its record of its own results cannot be read.")
    if manifest is None:
        return damage
    for name in manifest.attachments | report.attachments:
        if name not in report.attachments:
            damage.attachments.append(f"The attachment {name} has been removed.")
        elif name in report.repeated or (name not in manifest.attachments and name != MANIFEST):
            damage.attachments.append(f"An attachment {name} has been added.")
        elif name != MANIFEST and digest(report.attachments[name]) != manifest.attachments[name]:
            damage.attachments.append(f"The attachment {name} has been changed.")
    with reading_pdf(report.name, report.flaws):
        damage.pages, damage.others = unlike(page_seals(report.reader), manifest.pages)
        damage.others += [f"The file has been given {what}." for what in additions(report.reader)]
        twofold = {name for name, content in files_offered(report.reader) if report.attachments.get(name) != content}
    damage.attachments += [f"Some viewers will offer another attachment, as {name}." for name in sorted(twofold)]
    return damage


def unlike(found: list[str], wanted: list[str]) -> tuple[list[int], list[str]]:
    """The pages that differ, and what is to be said of any that were added or removed."""
    if len(found) == len(wanted):
        return [number for number, seal in enumerate(found) if seal != wanted[number]], []
    missing = [str(number) for number, seal in enumerate(wanted, 1) if seal not in found]
    lost = f" Missing or changed: sheet {', '.join(missing)}." if 0 < len(missing) < len(wanted) else ""
    strangers = [number for number, seal in enumerate(found) if seal not in wanted]
    return strangers, [f"It has {len(found)} pages, where there should be {len(wanted)}.{lost}"]


def page_edits(found: PdfReader, wanted: PdfReader, number: int) -> list[str]:
    """How the words of a page differ from those that it should have."""

    def words(reader: PdfReader) -> list[str]:
        return reader.pages[number].extract_text().split()[:5000] if number < len(reader.pages) else []

    def quote(some: list[str]) -> str:
        return f"“{' '.join(some[:_MOST_WORDS])}{' …' * (len(some) > _MOST_WORDS)}”"

    shown, right, edits = words(found), words(wanted), []
    for kind, start, end, first, last in difflib.SequenceMatcher(None, right, shown, autojunk=False).get_opcodes():
        after = f", after {quote(right[max(start - 3, 0) : start])}" if start else ""
        if kind == "replace":
            edits.append(f"shows {quote(shown[first:last])} for {quote(right[start:end])}{after}")
        elif kind != "equal":
            edits.append(f"adds {quote(shown[first:last])}" if kind == "insert" else f"lacks {quote(right[start:end])}")
    return edits[:_MOST_EDITS] + [f"has {len(edits) - _MOST_EDITS} more differences"] * (len(edits) > _MOST_EDITS)


def signature_fields(reader: PdfReader) -> list[tuple[int, bool]]:
    """The page of each, and whether it takes up any of that page."""
    found = []
    for number, page in enumerate(reader.pages):
        for each in filter(is_signature, annotations_of(page)):
            left, bottom, right, top = map(float, each["/Rect"])
            found.append((number, left != right or bottom != top))
    return found


def uses_system_fonts(reader: PdfReader, own: str) -> bool:
    """A letter that our fonts lack is taken from the machine's, so two machines may draw it differently."""
    resources: Any = reader.pages[0]["/Resources"]
    return any(own not in font.get_object()["/BaseFont"] for font in resources["/Font"].values())
