"""What a report says of its sources: packs, assumptions, notes, evidence and references."""

from collections import Counter
from dataclasses import dataclass, field

from groundrules.calculation.numbering import Reference
from groundrules.core.kinds.procedure import Procedure
from groundrules.core.pack import Pack
from groundrules.core.rule import EVIDENCE, Document, Source
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.typeset.wording import citation


@dataclass(frozen=True)
class Cited:
    document: Document
    at: str
    evidence: str


@dataclass
class Remark:
    """Something said of a rule, with the steps where it stands."""

    title: str
    text: str
    citation: str = ""
    evidence: str = ""
    references: list[Reference] = field(default_factory=list)


class Provenance:
    def __init__(self, traces: list[Trace]) -> None:
        self.packs = _packs_used(traces)
        self._only_borrowed_from = _only_borrowed_from(self.packs, traces)
        self.documents: dict[str, Document] = {}
        self._has_one_code = len(traces) == 1
        self._citations: Counter[str] = Counter()
        self._notes: dict[tuple[str, ...], Remark] = {}
        self._assumptions: dict[tuple[str, ...], Remark] = {}
        self._evidence: dict[tuple[str, ...], Remark] = {}

    @property
    def notes(self) -> list[Remark]:
        return list(self._notes.values())

    @property
    def assumptions(self) -> list[Remark]:
        packs = (pack for pack in self.packs if pack.name not in self._only_borrowed_from)
        of_packs = {text: Remark(pack.title, text) for pack in packs for text in pack.assumptions}
        return [*of_packs.values(), *self._assumptions.values()]

    @property
    def evidence(self) -> list[Remark]:
        """Weakest first."""
        return sorted(self._evidence.values(), key=lambda remark: -list(EVIDENCE).index(remark.evidence))

    @property
    def main_document(self) -> Document | None:
        """The one that most steps cite, if there is one code. The margin need not repeat its name."""
        for name, count in self._citations.most_common(1) if self._has_one_code else []:
            if 2 * count > self._citations.total():
                return self.documents[name]
        return None

    def cite(self, trace: Trace, steps: list[Step]) -> None:
        """List the documents behind steps that are not printed."""
        names = (source.document for step in steps for source in trace.sources_of(step))
        self.documents |= {name: trace.rulebook.documents[name] for name in names}

    def record(
        self, trace: Trace, step: Step, sources: list[Source], reference: Reference, with_notes: bool = True
    ) -> tuple[list[Cited], list[int]]:
        """Take note of a printed step. Returns what its margin cites, and the numbers of its notes."""
        rulebook, rule = trace.rulebook, step.rule
        outputs = rule.body.outputs if isinstance(rule.body, Procedure) else ()
        rules = [rule, *(rulebook.rules[name] for name in outputs if name in trace.steps)]
        for source in sources:
            self.documents[source.document] = rulebook.documents[source.document]
            self._citations[source.document] += source.evidence != "derived"
            remark = Remark(rule.title, source.basis, citation(rulebook, source), source.evidence)
            _file(self._evidence, remark, reference)
        for text in (text for each in rules for text in each.assumptions):
            _file(self._assumptions, Remark(rule.title, text), reference)
        notes = [
            _file(self._notes, Remark(each.title, text), reference)
            for each in rules
            for text in each.notes
            if with_notes
        ]
        cited = [Cited(rulebook.documents[source.document], source.at, source.evidence) for source in sources]
        return list(dict.fromkeys(cited)), list(dict.fromkeys(notes))


def _file(remarks: dict[tuple[str, ...], Remark], remark: Remark, reference: Reference) -> int:
    key = (remark.title, remark.text, remark.citation, remark.evidence)
    references = remarks.setdefault(key, remark).references
    references += [] if reference in references else [reference]
    return list(remarks).index(key) + 1


def _only_borrowed_from(packs: list[Pack], traces: list[Trace]) -> set[str]:
    """Our methods that only lend a formula, such as that of a section's area. Their assumptions do not apply."""
    applied = {name for t in traces for each in t.assessments for name in t.rulebook.lineage(each.pack.name)}
    steps = (step for trace in traces for step in trace.steps.values() if step.value.good.any())
    applied |= {step.rule.pack for step in steps if step.rule.kind in ("check", "output")}
    return {pack.name for pack in packs if pack.kind == "method" and pack.is_shipped} - applied


def _packs_used(traces: list[Trace]) -> list[Pack]:
    packs: dict[str, Pack] = {}
    for trace in traces:
        names = [trace.code, *(each.pack.name for each in trace.assessments)]
        names += [step.rule.pack for step in trace.steps.values() if step.value.good.any()]
        packs |= {name: trace.rulebook.packs[name] for name in names if name}
    return sorted(packs.values(), key=lambda pack: ("code", "method", "library").index(pack.kind))
