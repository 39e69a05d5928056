"""Everything that the report's templates are given."""

import base64
import datetime
from collections.abc import Collection
from functools import partial
from pathlib import PurePath
from typing import Any

from groundrules.calculation import DETAILS
from groundrules.calculation.captioned import Captioner
from groundrules.calculation.first_page import first_page
from groundrules.calculation.folding import Folding
from groundrules.calculation.inputs import gather_inputs
from groundrules.calculation.long_data import long_data
from groundrules.calculation.numbering import Numbering, Reference
from groundrules.calculation.openings import opening_of
from groundrules.calculation.outline import criteria_of
from groundrules.calculation.overleaf import sides_of
from groundrules.calculation.provenance import Provenance
from groundrules.calculation.sections import SectionWriter, number_steps
from groundrules.calculation.ways import is_stated
from groundrules.casefile.case import Project
from groundrules.core.layout import Heading
from groundrules.core.rule import EVIDENCE
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.errors import Place, listing, quoted, refusal
from groundrules.results.fingerprint import fingerprint
from groundrules.results.result import Result
from groundrules.summary.findings import summarise

# In release 0.1.0 these had the basis, the inputs and the applicability as sections 1 to 3. A firm's copy still does.
_NUMBERED_TEMPLATES = frozenset(
    f"{name}.html" for name in ("report", "contents", "basis", "inputs", "applicability", "sources")
)
_FIRST_PAGE_TEMPLATES = _NUMBERED_TEMPLATES | {"cover.html", "summary.html"}


def issue_date(project: Project) -> datetime.date | None:
    """For the file's properties. A date in another form is only printed, since 01/02 can be read two ways."""
    try:
        return datetime.date.fromisoformat(project.date)
    except ValueError:
        return None


def report_context(
    result: Result, detail: str = "standard", own_templates: Collection[str] = (), on_screen: bool = False
) -> dict[str, Any]:
    """`own_templates` names those that a firm replaces. `on_screen` adds what only a browser can open."""
    if detail not in DETAILS:
        raise refusal(None, "detail", f"{quoted(detail)} is not one of {listing(DETAILS, 'or')}.")
    case, traces, summary = result.case, result.traces, summarise(result)
    foldings = [Folding(trace, in_full=detail == "full") for trace in traces]
    numbering = Numbering({step for each in foldings for step in each.steps if each.is_withheld(step)})
    provenance, captioner = Provenance(traces), Captioner(in_full=detail == "full")
    basis_first = not _NUMBERED_TEMPLATES.isdisjoint(own_templates)
    inputs_number, first = (2, 4) if basis_first else (1, 2)
    inputs = gather_inputs(inputs_number, foldings, numbering, captioner, Place(case.name))
    writers: list[SectionWriter] = []
    outlines: list[list[tuple[int, Heading, list[list[Step]]]]] = []
    for folding in foldings:
        outlines.append(number_steps(folding, numbering, first + sum(map(len, outlines))))
        writers.append(SectionWriter(folding, numbering, provenance, captioner, [each[1] for each in outlines[-1]]))
        folding_inputs = (step for step in folding.steps if step.rule.kind == "input" and step not in folding.shown)
        for step in folding_inputs:
            for reference in (each for each in numbering.find(folding.trace, step) if each.is_input):
                for name in folding.names_of(step):
                    provenance.record(folding.trace, name, folding.trace.sources_of(name), reference)
    stated = {row.reference for row in inputs.rows}
    has_working = detail != "summary"
    input_figures = captioner.figures(inputs.plots + [plot for each in writers for plot in each.plots_with(stated)])
    sections = []
    for writer, outline in zip(writers, outlines, strict=True):
        part = next(part for part in summary.parts if part.trace is writer.trace)
        suffix = f", under {writer.trace.code}" * (len(traces) > 1)
        sections += [writer.section(number, heading, part, steps, suffix) for number, heading, steps in outline]
        provenance.cite(writer.trace, [step for step in writer.folding.steps if step.value.good.any()])
    logo, page = case.report.logo, first_page(result, summary)
    # A firm's own page 1 may have no place for what would go overleaf.
    front, overleaf = sides_of(case, page, summary, may_continue=_FIRST_PAGE_TEMPLATES.isdisjoint(own_templates))
    return {
        "settings": case.report,
        "logo": logo and f"data:{logo.media_type};base64,{base64.b64encode(logo.content).decode()}",
        "issue_date": issue_date(case.project),
        "require_verified": result.require_verified,
        "title": case.project.title or PurePath(case.name).stem,
        "project": case.project,
        "case_file": PurePath(case.name).name,
        "fingerprint": fingerprint(result),
        "detail": detail,
        "has_working": has_working,
        "basis_first": basis_first,
        "inputs_number": inputs_number,
        "last": first - 1 + len(sections) * has_working,
        "first_page": page,
        "front": front,
        "overleaf": overleaf,
        "starts_a_sheet": not overleaf,  # the inputs
        "opening_of": partial(opening_of, numbering=numbering, inputs=inputs) if on_screen else None,
        "downloads": [(name, base64.b64encode(data).decode()) for name, data, _ in long_data(result)]
        if on_screen
        else [],
        "input_figures": input_figures,
        "summary": summary,
        "inputs": inputs,
        "applicability": criteria_of(summary.parts),
        "input_plots": [(each.number, each.plot) for row in input_figures for each in row],
        "sections": sections if has_working else [],
        "numbering": numbering if has_working else Numbering(),
        "provenance": provenance,
        "evidence_levels": EVIDENCE,
    }


def steps_numbered(result: Result, number: str, detail: str = "standard") -> list[tuple[Trace, Step]]:
    """The steps that a report of this case prints under a number."""
    context = report_context(result, detail, result.case.report.templates)
    entries = {
        entry.reference.number: (each.part.trace, entry) for each in context["sections"] for entry in each.entries
    }
    if number in entries:
        trace, entry = entries[number]
        return [(trace, step) for step in entry.outermost]
    inputs = ((trace, step) for trace in result.traces for step in trace.steps.values() if step.rule.kind == "input")
    found = [
        each for each in inputs if is_stated(each[1]) and Reference(number, True) in context["numbering"].find(*each)
    ]
    if not found:
        hint = f"Its last step is {list(entries)[-1]}." if entries else ""
        raise refusal(None, "", f"the {detail} report of this case has no step {number}.", hint)
    return found
