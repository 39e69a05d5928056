"""Whether a report still matches the digests that it was written with.

This catches an edit. It cannot catch a forger who also rewrites the digests: recomputing the report does that.
"""

from dataclasses import dataclass, field
from typing import Any

from pypdf import PdfReader

from groundrules.calculation.archive.record import MANIFEST
from groundrules.calculation.archive.seals import annotations_of, is_signature, page_seals
from groundrules.features.verify.embedded import Report, reading_pdf
from groundrules.features.verify.viewer_parts import additions, files_offered
from groundrules.results.fingerprint import digest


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
