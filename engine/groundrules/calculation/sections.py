"""The working of a report: numbered steps, with their sources, links, tables and figures."""

import textwrap
from dataclasses import dataclass, field, replace

from groundrules.calculation.captioned import Captioner, Figure, Table, small_plots
from groundrules.calculation.folding import Folding
from groundrules.calculation.lines import LineWriter, Written
from groundrules.calculation.numbering import Numbering, Reference, shown_by
from groundrules.calculation.outline import outline_of
from groundrules.calculation.provenance import Cited, Provenance
from groundrules.core.layout import Heading
from groundrules.core.rule import FULL, Document
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.summary.findings import Part
from groundrules.typeset.check_rows import CheckRow
from groundrules.typeset.joint_tables import free_axes
from groundrules.typeset.maths.boxes import Box
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.plotting.plots import Plot
from groundrules.typeset.rule_text import definition_lines
from groundrules.typeset.tables import Column
from groundrules.typeset.working import Line, Working

_MARGIN_CHARACTERS = 19
_SMALL_TABLE = 24  # values: such tables stand together, side by side


@dataclass(frozen=True)
class Use:
    name: Box
    references: list[Reference]


@dataclass(eq=False)
class Entry:
    reference: Reference
    steps: list[Step]
    folded: list[Step]  # the steps that are written into it, or printed under its name
    working: Working
    cited: list[Cited]
    notes: list[int]
    uses: list[Use]
    withheld: list[tuple[str, Box | None]]  # the title and symbol of what it uses that only a full report prints
    definition: list[Line]  # the whole rule, in a full report
    names: dict[Step, Step] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=list)  # those of its section that follow it
    plots: list[tuple[int, Plot]] = field(default_factory=list)

    @property
    def outermost(self) -> list[Step]:
        """Its steps, each under the name that it is printed with."""
        return [self.names.get(step, step) for step in self.steps]

    @property
    def rows(self) -> list[list[Line]]:
        """Its lines, with those that run on together."""
        rows: list[list[Line]] = []
        for line in self.working.lines:
            rows += [] if line.runs_on and rows else [[]]
            rows[-1].append(line)
        return rows

    @property
    def links(self) -> list[Reference]:
        found = {each for use in self.uses for each in use.references} - {self.reference}
        return sorted(found, key=lambda each: list(map(int, each.number.split("."))))

    @property
    def sources(self) -> list[tuple[Document, str, list[str]]]:
        """Each document, with its clauses and their evidence."""
        found = []
        for document in dict.fromkeys(each.document for each in self.cited):
            own = [each for each in self.cited if each.document == document]
            places = list(dict.fromkeys(each.at for each in own if each.at))
            places = [at for at in places if not any(at in other.split(", ") for other in places if other != at)]
            found.append((document, "; ".join(places), list(dict.fromkeys(each.evidence for each in own))))
        return found

    @property
    def margin_lines(self) -> int:
        """How many lines its sources take, for a firm's template that leaves room for them."""
        texts = [text for each in self.cited for text in (each.document.short, each.at)]
        texts += [each.evidence for each in self.cited if each.evidence != "primary"]
        texts.append("note_00 " * len(self.notes))
        return sum(len(textwrap.wrap(text, _MARGIN_CHARACTERS)) for text in texts)


@dataclass(frozen=True)
class Section:
    number: int
    title: str
    part: Part
    entries: list[Entry]
    figures: list[list[Figure]]
    # For a firm's copy of the template of release 0.1.0.
    checks: list[CheckRow] = field(default_factory=list)
    repeated: list[Reference] = field(default_factory=list)

    @property
    def runs(self) -> list[list[Entry]]:
        """Its entries, divided at each table."""
        runs: list[list[Entry]] = [[]]
        for entry in self.entries:
            runs[-1].append(entry)
            runs += [[]] if entry.tables else []
        return [run for run in runs if run]


def number_steps(folding: Folding, numbering: Numbering, first: int) -> list[tuple[int, Heading, list[list[Step]]]]:
    """A folded step takes the number of the first step that it is written into."""
    trace = folding.trace
    outline = [(number, heading, entries) for number, (heading, entries) in enumerate(outline_of(folding), first)]
    placed: set[Step] = set()

    def place(step: Step, reference: Reference) -> None:
        placed.add(step)
        for name in folding.names_of(step):
            numbering.add(trace, name, {}, reference)
        for used in [] if step in folding.stated else map(folding.printed_as, folding.needs[step]):
            if used in folding.inlined and used not in placed:
                place(used, reference)

    for number, _, entries in outline:
        for count, steps in enumerate(entries, 1):
            for step in steps:
                place(step, Reference(f"{number}.{count}"))
    for step in (step for step in folding.renamed if not numbering.find(trace, step)):
        for reference in numbering.find(trace, folding.printed_as(step)):
            numbering.add(trace, step, {}, reference)
    return outline


class SectionWriter:
    """Of one trace, whose steps have been numbered."""

    def __init__(
        self,
        folding: Folding,
        numbering: Numbering,
        provenance: Provenance,
        captioner: Captioner,
        headings: list[Heading],
    ) -> None:
        self._moved = {name: heading for heading in headings for name in heading.steps}  # for a figure that one lists
        self.folding = folding
        self.trace: Trace = folding.trace
        self.numbering = numbering
        self.provenance = provenance
        self.captioner = captioner
        self.lines = LineWriter(folding)

    def section(self, number: int, heading: Heading, part: Part, steps: list[list[Step]], suffix: str) -> Section:
        written = [self.lines.write(each) for each in steps]
        references = [Reference(f"{number}.{count}") for count in range(1, len(steps) + 1)]
        entries = list(map(self._entry, references, steps, written))
        self._tabulate(heading.title, entries, written)
        figures = self.captioner.figures(self.plots_with(set(references), heading))
        entries[-1].plots = [(each.number, each.plot) for row in figures for each in row]
        return Section(number, heading.title + suffix, part, entries, figures)

    def plots_with(self, references: set[Reference], heading: Heading | None = None) -> list[Plot]:
        trace, folding = self.trace, self.folding
        return [
            plot
            for drawing in trace.drawings
            if folding.in_full or folding.layout.mode_of(drawing.rule) != FULL
            if (
                heading == self._moved[drawing.rule.id]
                if drawing.rule.id in self._moved
                else references.intersection(self.numbering.find(trace, trace.steps[drawing.figure.after])[:1])
            )
            for plot in small_plots(trace, drawing)
        ]

    def _tabulate(self, subject: str, entries: list[Entry], written: list[Written]) -> None:
        """One table for each set of axes. It follows the last step that adds to it."""
        marks = [mark for each in written for mark in each.marks]
        sums = {step: total for each in written for step, total in each.sums}
        by_axes: dict[tuple[str, ...], dict[tuple[Box, str], Column]] = {}
        last: dict[tuple[str, ...], Entry] = {}
        for entry, each in zip(entries, written, strict=True):
            for step, column in sorted(each.columns, key=lambda found: found[0] is not None):
                if not self.trace.is_bulk(column.value):
                    marked = (*column.marked, *(at for marked_step, at in marks if marked_step is step))
                    total = sums.get(step) if step in sums else column.total
                    axes = free_axes(self.trace, column.value)
                    key = (column.heading, step.key if step else "")
                    by_axes.setdefault(axes, {}).setdefault(key, replace(column, marked=marked, total=total))
                    last[axes] = entry
        small = [
            axes
            for axes, columns in by_axes.items()
            if len(axes) == 1 and sum(each.value.data.size for each in columns.values()) <= _SMALL_TABLE
        ]
        last |= dict.fromkeys(small, max((last[axes] for axes in small), key=entries.index, default=entries[0]))
        for axes in sorted(by_axes, key=lambda axes: entries.index(last[axes])):
            if table := self.captioner.table(self.trace, list(by_axes[axes].values()), subject):
                last[axes].tables.append(table)
                last[axes].working.grids += table.grids

    def _entry(self, reference: Reference, steps: list[Step], written: Written) -> Entry:
        trace, folding, first = self.trace, self.folding, steps[0]
        outputs = [each for each in folding.steps if each is not first and shown_by(trace, each) is first]
        names = [name for step in (*steps, *outputs) for name in folding.names_of(step)[1:]]
        folded = list(dict.fromkeys([*names, *written.folded]))
        cited, notes = [], []
        for step in (*names, *steps, *written.folded):
            sources = trace.sources_of(step)
            with_notes = step not in written.folded or any(source.evidence == "unverified" for source in sources)
            own_cited, own_notes = self.provenance.record(trace, step, sources, reference, with_notes)
            # A definition that is folded in adds nothing to the clause of the step.
            cited += [each for each in own_cited if each.at or each.evidence != "derived" or step in steps]
            notes += own_notes
        formulas = Formulas(trace.rulebook, first.rule, folding.symbols)
        uses, withheld = [], []
        behind = (used for step in steps for used in folding.shown_behind(step))
        for used in [] if first in folding.stated else dict.fromkeys([*behind, *written.formulas_of]):
            if references := self.numbering.find(trace, used):
                uses.append(Use(formulas.name(used.rule), references))
            elif used in self.numbering.withheld and used.value.good.any():
                withheld.append((lower_first(used.rule.title), formulas.name(used.rule) if used.rule.symbol else None))
        has_more = first.rule.kind in ("branches", "table") or bool(first.rule.guards)
        definition = definition_lines(trace.rulebook, first.rule) if folding.in_full and has_more else []
        cited = [each for each in cited if each.at or each.evidence != "derived"] or cited
        cited, notes = list(dict.fromkeys(cited)), list(dict.fromkeys(notes))
        return Entry(
            reference,
            steps,
            folded,
            written.working,
            cited,
            notes,
            uses,
            list(dict.fromkeys(withheld)),
            definition,
            folding.named_as,
        )
