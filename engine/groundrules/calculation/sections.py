"""The working of a report: numbered steps, with their sources, links and figures."""

import textwrap
from dataclasses import dataclass, field

from sympy import preorder_traversal

from groundrules.calculation.numbering import Numbering, Reference, shown_by
from groundrules.calculation.outline import Group
from groundrules.calculation.provenance import Cited, Provenance
from groundrules.core.expression import tree
from groundrules.core.rule import BOOKKEEPING, Rule
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.summary.findings import Part
from groundrules.typeset.check_rows import CheckRow
from groundrules.typeset.maths.boxes import Box
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.plotting.plots import Plot, plots_of
from groundrules.typeset.rule_text import definition_lines
from groundrules.typeset.working import Line, Working, work_out

_MARGIN_CHARACTERS = 19


@dataclass(frozen=True)
class Use:
    name: Box
    references: list[Reference]


@dataclass
class Entry:
    reference: Reference
    working: Working
    cited: list[Cited]
    notes: list[int]
    uses: list[Use]
    withheld: list[tuple[str, Box | None]]  # the title and symbol of what it uses that only a full report prints
    definition: list[Line]  # the whole rule, in a full report
    plots: list[tuple[int, Plot]] = field(default_factory=list)

    @property
    def margin_lines(self) -> int:
        """How many lines its sources take, so that the step can leave room for them."""
        texts = [text for each in self.cited for text in (each.document.short, each.at)]
        texts += [each.evidence for each in self.cited if each.evidence != "primary"]
        texts.append("note_00 " * len(self.notes))
        return sum(len(textwrap.wrap(text, _MARGIN_CHARACTERS)) for text in texts)


@dataclass(frozen=True)
class Section:
    number: int
    title: str
    part: Part
    checks: list[CheckRow]
    entries: list[Entry]
    repeated: list[Reference]  # the steps of an earlier section whose formulas hold here too


class SectionWriter:
    def __init__(
        self,
        numbering: Numbering,
        provenance: Provenance,
        symbols: dict[Trace, dict[str, str]],
        untabled: set[Step],
        in_full: bool,
    ) -> None:
        self.numbering = numbering
        self.provenance = provenance
        self.symbols = symbols
        self.untabled = untabled
        self.in_full = in_full
        self._plots = 0

    def sections(self, groups: list[Group], first: int) -> list[Section]:
        # Numbered beforehand, since a step may use one that a later section prints.
        for number, group in enumerate(groups, first):
            for count, step in enumerate(group.steps, 1):
                self.numbering.add(group.part.trace, step, group.position, Reference(f"{number}.{count}"))
            for step, earlier in group.repeated.items():
                for reference in self.numbering.find(group.part.trace, step, earlier):
                    self.numbering.add(group.part.trace, step, group.position, reference)
        return [self._section(number, group) for number, group in enumerate(groups, first)]

    def plots_with(self, trace: Trace, steps: list[Step], position: Position) -> list[tuple[int, Plot]]:
        drawings = [each for each in trace.drawings if shown_by(trace, trace.steps[each.figure.after]) in steps]
        plots = [plot for drawing in drawings for plot in plots_of(trace, drawing, position)]
        self._plots += len(plots)
        return list(enumerate(plots, self._plots - len(plots) + 1))

    def _section(self, number: int, group: Group) -> Section:
        part = group.part
        checks = [row for row in part.checks if row.step in group.steps and row.section == group.position]
        entries = [
            self._entry(part.trace, step, group.position, Reference(f"{number}.{count}"))
            for count, step in enumerate(group.steps, 1)
        ]
        title = part.title if len(self.symbols) > 1 else part.assessment.pack.title
        repeated = [each for step, at in group.repeated.items() for each in self.numbering.find(part.trace, step, at)]
        return Section(number, ": ".join(filter(None, (title, group.qualifier))), part, checks, entries, repeated)

    def _entry(self, trace: Trace, step: Step, position: Position, reference: Reference) -> Entry:
        working = work_out(trace, step, position, self.symbols[trace])
        formulas = Formulas(trace.rulebook, step.rule, self.symbols[trace])
        uses: dict[str, Use] = {}
        if step in self.untabled:
            working.grids.clear()
        withheld = [used for used in working.uses if used in self.numbering.withheld]
        behind = [
            trace.steps[key] for used in withheld if used.rule.detail == BOOKKEEPING for key in used.uses_at(position)
        ]
        across = _read_across(step.rule)
        for used in (*working.uses, *behind):
            found = uses.setdefault(used.rule.id, Use(formulas.name(used.rule), [])).references
            within = {axis: index for axis, index in position.items() if (used.rule.id, axis) not in across}
            found += [each for each in self.numbering.find(trace, used, within) if each not in found]
        cited, notes = self.provenance.record(trace, step, working.sources, reference)
        has_more = step.rule.kind in ("branches", "table") or bool(step.rule.guards)
        return Entry(
            reference,
            working,
            cited,
            notes,
            [use for use in uses.values() if use.references],
            [
                (lower_first(rule.title), formulas.name(rule) if rule.symbol else None)
                for rule in dict.fromkeys(used.rule for used in withheld)
            ],
            definition_lines(trace.rulebook, step.rule) if self.in_full and has_more else [],
            self.plots_with(trace, [step], position),
        )


def _read_across(rule: Rule) -> set[tuple[str, str]]:
    """The results that a rule takes at a named place on an axis, which may be printed in another section."""
    nodes = (node for expression in rule.body.expressions() for node in preorder_traversal(expression))
    picks = (node for node in nodes if tree.called(node) == "at")
    return {(name, str(pick.args[1])) for pick in picks for name in tree.names_in(pick.args[0])}
