"""Writes a comparison as PDF or HTML: the findings, then the working that each figure links to."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from groundrules.calculation.contents import issue_date, report_context
from groundrules.features.compare.comparison import working_of
from groundrules.features.compare.findings import Findings
from groundrules.features.compare.overlays import overlays_of
from groundrules.features.compare.rows import across, gaps, merged, profiles
from groundrules.files import write_atomically
from groundrules.results.fingerprint import fingerprint
from groundrules.results.result import Result
from groundrules.typeset.file_formats import is_pdf
from groundrules.typeset.pages.templating import render
from groundrules.typeset.pages.writer import standing_alone

if TYPE_CHECKING:
    from groundrules.calculation.archive.record import Record

_CODES_ACROSS = 3  # besides the reference
_PLOT_SIZE = (3.45, 2.05)  # inches: two stand side by side


def write_comparison(found: Findings, path: Path, detail: str = "standard") -> None:
    if is_pdf(path):
        from groundrules.calculation.archive.issue import issued_pdf

        date = issue_date(found.comparison.result.case.project)
        write_atomically(path, issued_pdf(comparison_html(found, detail), comparison_record(found, detail), date))
    else:
        write_atomically(path, standing_alone(comparison_html(found, detail)).encode())


def comparison_html(found: Findings, detail: str = "standard") -> str:
    return render("comparison.html", **comparison_context(found, detail))


def comparison_record(found: Findings, detail: str) -> "Record":
    from groundrules.calculation.archive.record import Record

    comparison = found.comparison
    options = {"against": comparison.against.code if comparison.against else None, "level": comparison.level}
    return Record(comparison.result, detail, own_templates=False, comparison=options)


def comparison_context(found: Findings, detail: str = "standard") -> dict[str, Any]:
    result, traces = found.comparison.result, found.comparison.traces
    if detail != "full":
        factors = {cell.step.key for chart in found.charts[:1] for bar in chart.bars for cell in bar.cells if cell.step}
        traces = [working_of(trace, factors) for trace in traces]
    for trace in traces:
        # The overlays stand in for each code's own figures.
        trace.drawings = []
    outcomes = merged(found.outcomes)
    rows = merged([row for row in found.rows if not row.entry])
    others = merged([row for row in found.others if not row.entry])
    return report_context(Result(result.case, traces), detail) | {
        "settings": replace(result.case.report, templates={}),
        "fingerprint": fingerprint(result),
        "found": found,
        "as_printed": dict(zip(found.comparison.traces, traces, strict=True)),
        "starts_a_sheet": False,
        "codes": found.comparison.codes,
        "differing": [row for row in outcomes if row.differs],
        "agreeing": [row for row in outcomes if not row.differs],
        "rows": rows,
        "others": others,
        "levelled": merged(found.levelled),
        "profiles": profiles([*found.rows, *(row for row in found.others if row.is_shared and detail != "standard")]),
        "across": partial(across, found.comparison, most=_CODES_ACROSS),
        "gaps": gaps,
        "overlays": overlays_of(found.comparison),
        "plot_size": _PLOT_SIZE,
    }
