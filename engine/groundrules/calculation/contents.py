"""Everything that the report's templates are given."""

import base64
import datetime
from pathlib import PurePath
from typing import Any

from groundrules.calculation import DETAILS
from groundrules.calculation.inputs import gather_inputs
from groundrules.calculation.numbering import Numbering
from groundrules.calculation.outline import criteria_of, groups_of, left_to_full_report
from groundrules.calculation.provenance import Provenance
from groundrules.calculation.sections import SectionWriter
from groundrules.calculation.shortened_steps import cut_short, without_repeats
from groundrules.casefile.case import Project
from groundrules.core.rule import BOOKKEEPING, EVIDENCE
from groundrules.errors import Place, listing, quoted, refusal
from groundrules.results.fingerprint import fingerprint
from groundrules.results.result import Result
from groundrules.summary.findings import summarise
from groundrules.typeset.working import distinct_symbols

_INPUTS, _FIRST_WORKING = 2, 4  # after the basis, and after applicability


def issue_date(project: Project) -> datetime.date | None:
    """For the file's properties. A date in another form is only printed, since 01/02 can be read two ways."""
    try:
        return datetime.date.fromisoformat(project.date)
    except ValueError:
        return None


def report_context(result: Result, detail: str = "standard") -> dict[str, Any]:
    if detail not in DETAILS:
        raise refusal(None, "detail", f"{quoted(detail)} is not one of {listing(DETAILS, 'or')}.")
    case, traces, summary = result.case, result.traces, summarise(result)
    symbols = {trace: distinct_symbols(step.rule for step in trace.steps.values()) for trace in traces}
    withheld = {step for trace in traces for step in left_to_full_report(trace)} if detail == "standard" else set()
    short = {step: each for trace in traces if detail == "standard" for step, each in cut_short(trace).items()}
    withheld |= {step for step, each in short.items() if each == BOOKKEEPING}
    untabled = short.keys() - withheld
    numbering, provenance = Numbering(withheld), Provenance(traces)
    inputs = gather_inputs(_INPUTS, traces, symbols, numbering, Place(case.name))
    writer = SectionWriter(numbering, provenance, symbols, untabled, in_full=detail == "full")
    groups = without_repeats(groups_of(summary.parts, withheld), untabled)
    worked = {step for group in groups for step in group.steps}
    input_plots = []
    for trace in traces:
        stated = [step for step in trace.steps.values() if step.rule.kind == "input" and step not in worked]
        for step in stated:
            for reference in numbering.find(trace, step):
                provenance.record(trace, step, trace.sources_of(step), reference)
        input_plots += writer.plots_with(trace, stated, {})
    sections = writer.sections(groups, _FIRST_WORKING)
    for trace in traces:
        provenance.cite(trace, [step for step in trace.steps.values() if step in withheld and step.value.good.any()])
    logo = case.report.logo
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
        "has_working": detail != "summary",
        "summary": summary,
        "inputs": inputs,
        "applicability": criteria_of(summary.parts),
        "input_plots": input_plots,
        "sections": sections if detail != "summary" else [],
        "numbering": numbering if detail != "summary" else Numbering(),
        "provenance": provenance,
        "evidence_levels": EVIDENCE,
    }
