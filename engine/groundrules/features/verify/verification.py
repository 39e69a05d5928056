"""Recomputes a PDF report from what it carries, and says whether it agrees."""

import io
from dataclasses import dataclass, field
from pathlib import Path

from pypdf import PdfReader

from groundrules.calculation.archive.pdf_a import archival_pdf
from groundrules.calculation.archive.record import Record
from groundrules.calculation.archive.rule_texts import installed_texts, rule_files
from groundrules.calculation.archive.seals import page_seals
from groundrules.calculation.archive.software import software
from groundrules.calculation.contents import issue_date
from groundrules.calculation.writer import report_html
from groundrules.errors import InputError, Place, listing, refusal
from groundrules.features.verify import signatures
from groundrules.features.verify.attachments import strange_attachments
from groundrules.features.verify.difference import Difference, difference_between
from groundrules.features.verify.embedded import Manifest, Report, open_report, reading_pdf
from groundrules.features.verify.integrity import (
    Damage,
    damage_to,
    page_edits,
    signature_fields,
    unlike,
    uses_system_fonts,
)
from groundrules.features.verify.trust import are_trusted_templates, is_trusted_pack
from groundrules.features.verify.viewer_parts import surroundings
from groundrules.results.fingerprint import fingerprint
from groundrules.results.reliance import steps_of
from groundrules.results.result import Result
from groundrules.summary.snapshot import Snapshot, snapshot_of

AGREES, ALTERED, RULES_CHANGED, UNCONFIRMED = "agrees", "altered", "rules-changed", "unconfirmed"

_MOST_PAGES_QUOTED = 5
_OWN_FONTS = "+Report-"


@dataclass
class Verification:
    name: str
    made_by: str = ""
    fingerprint: str = ""
    result: Result | None = None  # under the installed rules
    detail: str = "standard"
    alterations: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)  # what could not be confirmed
    mismatch: Difference | None = None  # from what the report says, to what its own case and rules give
    rule_changes: Difference | None = None  # from its rules, to those installed
    changed_files: list[str] = field(default_factory=list)  # of rules, where they matter and no one rule can be named
    idle_files: list[str] = field(default_factory=list)  # of rules, that differ in nothing that the case uses
    own_rules: list[str] = field(default_factory=list)
    signatures: list["signatures.Signature"] = field(default_factory=list)
    pages_compared: int = 0
    same_bytes: bool = False  # as the report drawn again, signatures aside

    @property
    def status(self) -> str:
        if self.alterations:
            return ALTERED
        if self.rule_changes or self.changed_files:
            return RULES_CHANGED
        return UNCONFIRMED if self.doubts or not self.pages_compared else AGREES


def verify(path: Path, trust: list[Path] | None = None) -> Verification:
    """`trust` holds certificates, and folders with the checker's own copies of a firm's packs and templates."""
    for each in trust or []:
        if not each.exists():
            raise refusal(Place(str(each)), "", "there is no such file or folder.")
    report = open_report(path)
    found, damage = Verification(report.name), damage_to(report)
    found.alterations += damage.attachments + damage.others
    _check_signatures(found, report, [each for each in trust or [] if not each.is_dir()])
    recorded = report.recorded()
    if report.manifest and recorded:
        _Verifier(found, report, report.manifest, damage, [each for each in trust or [] if each.is_dir()]).run(recorded)
    found.alterations += Damage(pages=damage.pages).texts()
    if report.flaws:
        found.doubts.append(f"The PDF is malformed, so viewers may differ in what they show: {report.flaws[0]}")
    return found


def _check_signatures(found: Verification, report: Report, roots: list[Path]) -> None:
    with reading_pdf(report.name, report.flaws):
        fields = signature_fields(report.reader)
        has_form = bool(fields) or "/AcroForm" in report.reader.root_object
    for page, visible in fields:
        if visible:
            found.doubts.append(f"A visible signature on page {page + 1} may cover part of that page.")
    if has_form and not signatures.can_sign():
        found.doubts.append(f"Its signature was not checked, since that needs pyHanko. {signatures.INSTALL}")
        return
    found.signatures = signatures.signatures_of(report.content, roots) if has_form else []
    for each in found.signatures:
        if not (each.intact and each.covers_all):
            found.alterations.append(f"The file has been changed since it was signed by {each.signer}.")
    if roots and not any(each.trusted for each in found.signatures):
        found.doubts.append("It is not signed with a certificate that you trust.")


class _Verifier:
    def __init__(
        self, found: Verification, report: Report, manifest: Manifest, damage: Damage, folders: list[Path]
    ) -> None:
        self.found = found
        self.report = report
        self.manifest = manifest
        self.damage = damage
        self.folders = folders
        ours, theirs = software(manifest.software), manifest.software
        # The file's author chose these words, so they excuse nothing: they only turn a charge into a doubt.
        self.other_software = [
            f"{name} {theirs.get(name, 'none')} (here {ours.get(name, 'none')})"
            for name in ours | theirs
            if ours.get(name) != theirs.get(name)
        ]

    def run(self, recorded: Snapshot) -> None:
        found = self.found
        found.made_by, found.detail = self.manifest.software.get("groundrules", ""), self.manifest.detail
        now, refused = self._recomputed(with_carried_rules=False)
        carried = self.report.rule_files()
        installed = rule_files(now) if now else installed_texts(carried)
        differing = [name for name in carried | installed if carried.get(name) != installed.get(name)]
        then, refused_then = self._recomputed(with_carried_rules=True) if differing else (now, refused)
        found.result = now
        if then:
            found.fingerprint = fingerprint(then)
            self._check_record(recorded, then)
        else:
            self._object(f"It cannot be recomputed with the rules that it carries: {refused_then}")
        if self.damage.attachments:
            return
        if now is None:
            found.doubts.append(f"The installed rules refuse its case: {refused}")
        elif then is not now:
            found.rule_changes = difference_between(snapshot_of(then) if then else recorded, snapshot_of(now)) or None
        if basis := now or then:
            templates_trusted = self._check_own_files(basis)
            drawn_from = self._check_pages(None if found.rule_changes and then else now, then, templates_trusted)
            named = found.rule_changes and found.rule_changes.rules
            if not named and (found.rule_changes or now is None or drawn_from not in (now, None)):
                found.changed_files = differing
            elif not named:
                found.idle_files = differing

    def _recomputed(self, with_carried_rules: bool) -> tuple[Result | None, str]:
        try:
            return self.report.recomputed(self.manifest, with_carried_rules), ""
        except InputError as error:
            return None, str(error.problems[0])
        except Exception as error:
            # Rules from another release may call numerics that have since changed.
            if not with_carried_rules:
                raise
            return None, str(error)

    def _object(self, text: str) -> None:
        certain = self.damage.attachments or not self.other_software
        (self.found.alterations if certain else self.found.doubts).append(text)

    def _check_record(self, recorded: Snapshot, then: Result) -> None:
        mismatch = difference_between(recorded, snapshot_of(then))
        # A later release may name an input differently. It is the results that must agree.
        if mismatch.has_effect or mismatch.rules or (mismatch and (self.damage.attachments or not self.other_software)):
            self.found.mismatch = mismatch
            self._object("What it records is not what its own case and rules give.")
        elif not self.damage.attachments:
            for text in strange_attachments(self.report, self._record(then), not self.other_software):
                self._object(text)

    def _record(self, result: Result) -> Record:
        return Record(result, self.manifest.detail, self.manifest.own_templates)

    def _check_own_files(self, result: Result) -> bool:
        """Names the rules that came with the case. Returns whether its templates may be run."""
        case = result.case
        packs: dict[str, bool] = {}
        for trace in result.traces:
            rulebook = trace.rulebook
            for pack in (pack for pack in rulebook.packs.values() if not pack.is_shipped):
                packs[pack.name] = packs.get(pack.name, True) and is_trusted_pack(pack, rulebook, case, self.folders)
            for rule in (step.rule for step in steps_of(trace) if step.rule.pack in packs):
                earlier = "".join(
                    f", in place of that of {each.pack}" for each in rulebook.replaced.get(rule.id, [])[-1:]
                )
                text = f"{rule.id} ({rule.title}), of {rule.pack}{earlier}"
                self.found.own_rules += [text] * (text not in self.found.own_rules)
        remedy = "To accept them, keep your own copy in a folder and add --trust FOLDER."
        if strangers := [name for name, trusted in packs.items() if not trusted]:
            self.found.doubts.append(
                f"It rests on rules of its author's that are not installed: {listing(strangers)}. {remedy}"
            )
        trusted = not self.manifest.own_templates or are_trusted_templates(case, self.folders)
        if not trusted:
            templates = case.report.templates.values()
            self.found.doubts.append(
                f"It was laid out by its author's templates, which were not run: {listing(templates)}. {remedy}"
            )
        return trusted

    def _check_pages(self, now: Result | None, then: Result | None, templates_trusted: bool) -> Result | None:
        """Draws the report again, under the installed rules or else its own. Returns the run whose pages match."""
        drawn: dict[str, bytes] = {}
        for result in dict.fromkeys(filter(None, (now, then))):
            html = report_html(result, self.manifest.detail, templates_trusted and self.manifest.own_templates)
            if html not in drawn:
                drawn[html] = archival_pdf(html, self._record(result), issue_date(result.case.project))
            redrawn = PdfReader(io.BytesIO(drawn[html]))
            if drawn[html] == self.report.content:
                self.found.same_bytes, self.found.pages_compared = True, len(redrawn.pages)
                return result
            with reading_pdf(self.report.name, self.report.flaws):
                seals = [page_seals(each, bool(self.other_software)) for each in (self.report.reader, redrawn)]
            pages, others = unlike(*seals)
            if not (pages or others):
                self.found.pages_compared = len(seals[0])
                self.found.same_bytes = bool(self.found.signatures) and self.report.content.startswith(drawn[html])
                self._check_surroundings(redrawn)
                return result
        with reading_pdf(self.report.name):
            self._report_pages(redrawn, pages, others, exact=templates_trusted and then is not None)
        return None

    def _check_surroundings(self, redrawn: PdfReader) -> None:
        with reading_pdf(self.report.name, self.report.flaws):
            found = surroundings(self.report.reader)
        for name, wanted in surroundings(redrawn).items():
            if found[name] != wanted:
                self._object(f"Its {name} are not those of the report drawn again.")

    def _report_pages(self, redrawn: PdfReader, pages: list[int], others: list[str], exact: bool) -> None:
        found, sealed = self.found, self.damage.pages
        exact = exact and not self.other_software
        # Where the digests show which pages were edited, the rest differ for no reason that matters beside that.
        quoted = (sealed if sealed and not exact else pages)[:_MOST_PAGES_QUOTED]
        edits = {page: page_edits(self.report.reader, redrawn, page) for page in quoted}
        texts = [
            f"Page {page + 1} {'; '.join(words) or 'has the right words, but is drawn differently or has marks added'}."
            for page, words in edits.items()
        ]
        if rest := [str(page + 1) for page in pages if page not in quoted and (exact or not sealed)]:
            texts.append(f"These pages differ too: {', '.join(rest)}.")
        if sealed or (exact and not uses_system_fonts(redrawn, _OWN_FONTS)):
            found.alterations += texts + [text for text in others if exact and text not in found.alterations]
            self.damage.pages = [page for page in sealed if not exact or page not in pages]
        elif not self.damage.others:
            why = f" It was made with other software: {listing(self.other_software)}." * bool(self.other_software)
            found.doubts += [f"Its pages could not be drawn again exactly.{why}", *others, *texts]
