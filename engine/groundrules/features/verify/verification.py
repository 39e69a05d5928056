"""Recomputes a PDF report from what it carries, and says whether its results, figures and drawing agree."""

from dataclasses import replace
from pathlib import Path

from groundrules.calculation.archive.page_text import page_texts
from groundrules.calculation.archive.record import FIGURES, MANIFEST
from groundrules.calculation.archive.rule_texts import installed_texts, rule_files
from groundrules.calculation.archive.software import DRAWING, differing, software
from groundrules.core.trace import worst
from groundrules.errors import InputError, Place, listing, refusal
from groundrules.features.verify import signatures
from groundrules.features.verify.attachments import strange_attachments
from groundrules.features.verify.difference import Difference, difference_between
from groundrules.features.verify.documents import Document, redone
from groundrules.features.verify.drawing import CannotDraw, Redrawing, redrawn
from groundrules.features.verify.embedded import Manifest, Report, open_report, reading_pdf
from groundrules.features.verify.expected_text import expected_text
from groundrules.features.verify.findings import AGREE, DISAGREE, UNCHECKED, Finding, Verification
from groundrules.features.verify.integrity import Damage, damage_to, signature_fields
from groundrules.features.verify.printed import Pages, Proof, condemned
from groundrules.features.verify.trust import are_trusted_templates, is_trusted_pack
from groundrules.results.fingerprint import fingerprint
from groundrules.results.reliance import steps_of
from groundrules.results.result import Result
from groundrules.summary.snapshot import Snapshot
from groundrules.typeset.wording import counted

_MOST_PAGES_NAMED = 5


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
        # The file's author chose these words, so they excuse nothing: they only turn a charge into a discrepancy.
        self.other_software = differing(manifest.software, software(manifest.software))
        self.same_release = not self.other_software.keys() & {"groundrules", "build"}
        self.same_arithmetic = self.other_software.keys() <= set(DRAWING)
        self.is_reread = False

    def run(self, recorded: Snapshot) -> None:
        found = self.found
        found.made_by, found.same_release = self.manifest.software.get("groundrules", ""), self.same_release
        now, refused = self._recomputed(with_carried_rules=False)
        carried = self.report.rule_files()
        installed = rule_files(now.result) if now else installed_texts(carried)
        files = [name for name in carried | installed if carried.get(name) != installed.get(name)]
        then, refused_then = self._recomputed(with_carried_rules=True) if files else (now, refused)
        found.document = now
        if then:
            self._check_results(recorded, then)
        elif (is_certain := bool(self.damage.attachments) or self.same_arithmetic) or refused_then != refused:
            cause = f"It cannot be recomputed with the rules that it carries: {refused_then}"
            (found.alterations if is_certain else found.doubts).append(cause)
        if self.damage.attachments:
            return
        if now is None:
            found.doubts.append(f"The installed rules refuse its case: {refused}")
        elif then is not now or not self.same_release:
            before = then.snapshot if then and found.mismatch else replace(recorded, inputs=now.snapshot.inputs)
            found.rule_changes = difference_between(before, now.snapshot) or None
        basis = now or then
        is_trusted = bool(basis and self._check_own_files(basis.result))
        candidates = dict.fromkeys(filter(None, (None if found.rule_changes and then else now, then)))
        if self.is_reread:
            candidates, then = {}, None
            found.figures = found.drawing = Finding(UNCHECKED, "Its calculation is no longer the same.")
        matched = self._check_pages(recorded, list(candidates), then, is_trusted)
        if not (found.rule_changes and found.rule_changes.rules):
            matters = found.rule_changes or now is None or matched not in (now, None)
            found.changed_files, found.idle_files = (files, []) if matters else ([], files)

    def _recomputed(self, with_carried_rules: bool) -> tuple[Document | None, str]:
        try:
            return redone(self.report, self.manifest, with_carried_rules), ""
        except InputError as error:
            return None, str(error.problems[0])
        except Exception as error:
            # Rules from another release may call numerics that have since changed.
            if not with_carried_rules:
                raise
            return None, str(error)

    def _check_results(self, recorded: Snapshot, then: Document) -> None:
        found, is_certain = self.found, bool(self.damage.attachments) or self.same_arithmetic
        prints = [fingerprint(then.result), fingerprint(then.result, as_saved=True)]
        found.fingerprint = self.manifest.fingerprint if self.manifest.fingerprint in prints else prints[0]
        mismatch = difference_between(recorded, then.snapshot)
        if mismatch if self.damage.attachments or self.same_release else _contradicts(mismatch, recorded, then.result):
            found.mismatch = mismatch
            found.results = Finding(DISAGREE, "They are not what its own case and rules give.")
            self.is_reread = (
                bool(self.manifest.files) and not (is_certain or self.same_release) and _is_reread(mismatch)
            )
            if self.is_reread:
                found.doubts.append("This release reads a file of its case differently, which moves its results.")
            else:
                found.object_to(["What it records is not what its own case and rules give."], is_certain)
        elif not self.damage.attachments:
            count = counted(sum(map(len, recorded.results.values())), "result")
            found.results = Finding(AGREE, f"Its {count} are what its own case and rules give.")
            texts = strange_attachments(self.report, then.record, self.same_release)
            texts += [f"The attachment {MANIFEST} is wrong in “fingerprint”."] * (
                self.manifest.fingerprint not in prints
            )
            (found.alterations if is_certain else found.doubts).extend(texts)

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

    def _check_pages(
        self, recorded: Snapshot, candidates: list[Document], then: Document | None, is_trusted: bool
    ) -> Document | None:
        """Under the installed rules, or else its own. Returns the document whose words the pages have."""
        with reading_pdf(self.report.name, self.report.flaws):
            quoted = [self.found.made_by, self.found.fingerprint]
            pages = Pages(page_texts(self.report.reader), self.other_software, quoted)
        proof, matched, redrawing = None, None, None
        for document in candidates:
            html = document.html(is_trusted and self.manifest.own_templates)
            edits = pages.beside(expected_text(html)).edits()
            if not edits:
                matched = document
                break
        why_not = "It was laid out by " + ("another release." if is_trusted else "its author's templates.")
        if candidates:
            if matched or (self.same_release and then and is_trusted):
                proof = pages.word_for_word(edits, self.same_arithmetic)
                try:
                    redrawing = redrawn(self.report, document, html) if is_trusted else None
                except CannotDraw as error:
                    why_not = str(error)
            elif then or not (self.found.rule_changes and self.found.rule_changes.moves):
                proof = pages.traced(document, html, recorded.verdict, has_own_layout=self.manifest.own_templates)
        if redrawing and not (redrawing.pages or redrawing.others):
            proof, matched = pages.word_for_word([], True), document
        # Where its results disagree, that is said already, and its list is compared with those that it records.
        basis = then.snapshot if then and not self.found.mismatch else recorded
        carried = self.report.attachments.get(FIGURES)
        if carried is not None and (faults := pages.against_list(carried, basis)):
            proof = condemned(faults, proof)
        self._note_figures(proof)
        self._note_drawing(redrawing, proof.pages if proof else set(), why_not if candidates else "")
        return matched

    def _note_figures(self, proof: Proof | None) -> None:
        if proof:
            self.found.figures = proof.finding
            self.found.alterations += proof.certain
            self.found.object_to(proof.likely, is_certain=bool(proof.certain or self.damage.pages))
            self.found.doubts += proof.doubts

    def _note_drawing(self, redrawing: Redrawing | None, named: set[int], why_not: str) -> None:
        """`named` holds the pages whose words are known to differ."""
        found = self.found
        is_damaged = bool(self.damage.pages or self.damage.others)
        self.damage.pages = [page for page in self.damage.pages if page not in named]
        if redrawing is None:
            found.drawing = Finding(UNCHECKED, why_not) if why_not else found.drawing
        elif not (redrawing.pages or redrawing.others):
            found.pages_compared = redrawing.count
            content = self.report.content
            found.same_bytes = (
                content.startswith(redrawing.content) if found.signatures else content == redrawing.content
            )
            found.drawing = Finding(AGREE, f"Its {counted(redrawing.count, 'page')} are the same when drawn again.")
            (found.doubts if redrawing.other_software else found.alterations).extend(redrawing.beside)
        elif redrawing.is_exact:
            is_damaged, pages = True, [page + 1 for page in redrawing.pages if page not in named]
            found.alterations += [
                f"Page {page} has the right words, but is drawn differently or has marks added."
                for page in pages[:_MOST_PAGES_NAMED]
            ]
            rest = ", ".join(map(str, pages[_MOST_PAGES_NAMED:]))
            found.alterations += [f"These pages differ too: {rest}."] * bool(rest)
            found.alterations += [text for text in redrawing.others if text not in found.alterations]
            found.alterations, found.discrepancies = found.alterations + found.discrepancies, []
            self.damage.pages = [page for page in self.damage.pages if page not in redrawing.pages]
        else:
            pages = [page + 1 for page in redrawing.pages]
            which = f"Page {listing(map(str, pages))}" if 0 < len(pages) <= _MOST_PAGES_NAMED else "Its pages"
            why = f"It was made with other software: {listing(redrawing.other_software)}."
            why = why if redrawing.other_software else "This machine may set its text otherwise."
            found.drawing = Finding(UNCHECKED, f"{which} could not be drawn again exactly. {why}")
        if is_damaged:
            found.drawing = Finding(DISAGREE, "It is not as it was issued.")


def _is_reread(mismatch: Difference) -> bool:
    """Whether inputs that are now read differently lie behind every result that moved."""
    return bool(mismatch.inputs) and all(move.causes for move in mismatch.moves if move.before and move.after)


def _contradicts(mismatch: Difference, recorded: Snapshot, result: Result) -> bool:
    """For a report of another release, which may give fewer results, and did not raise today's qualifications."""
    if any(move.before for move in mismatch.moves):
        return True
    bare = {
        (trace.code or "", each.pack.name): trace.verdict_of(each)
        for trace in result.traces
        for each in trace.assessments
    }
    honest = all(before == bare.get((code, method)) for code, method, before, _ in mismatch.assessments)
    return not honest or recorded.verdict not in (mismatch.verdicts[1], worst(recorded.assessments.values()))
