"""The files that the workbench hands over. Each is written by the code of its command, in a process of its own."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from groundrules.casefile.case import Case, parse_case
from groundrules.errors import InputError, Problem
from groundrules.features.workbench.workspace import ConfinedFolder, Workspace
from groundrules.results.result import Result, assess


@dataclass(frozen=True)
class Download:
    title: str
    ending: str  # of the file's name
    write: Callable[[Case, Path], str | None]  # may return a warning
    is_offered: Callable[[Result], bool] = lambda _: True


def _report(detail: str, case: Case, path: Path) -> str:
    from groundrules.calculation.writer import font_warning, write_report

    result = assess(case)
    write_report(result, path, detail)
    return font_warning(result) if path.suffix == ".pdf" else ""


def _comparison(case: Case, path: Path) -> None:
    from groundrules.features.compare.comparison import compare
    from groundrules.features.compare.findings import findings_of
    from groundrules.features.compare.writer import write_comparison

    write_comparison(findings_of(compare(case)), path)


def _spectrum(kind: str, case: Case, path: Path) -> str:
    from groundrules.features.spectrum.curves import tabulate
    from groundrules.features.spectrum.writer import content_of, plot_of, remarks_on

    export = tabulate(case, kind)
    path.write_bytes(content_of(plot_of(export), path))
    return " ".join(remarks_on(export))


def _checklist(case: Case, path: Path) -> None:
    from groundrules.features.audit.checklist_output import write_checklist

    write_checklist(assess(case), path)


def _forces(case: Case, path: Path) -> None:
    from groundrules.features.forces.tables import tabulate
    from groundrules.features.forces.writer import content_of

    path.write_bytes(content_of(tabulate(assess(case)), path))


def _has_a_code(result: Result) -> bool:
    return result.traces[0].code is not None


DOWNLOADS = {
    "report": Download("Report (PDF)", ".pdf", partial(_report, "standard")),
    "summary": Download("Summary only (PDF)", "-summary.pdf", partial(_report, "summary")),
    "full": Download("Report with every step (PDF)", "-full.pdf", partial(_report, "full")),
    "page": Download("Report as a web page (HTML)", ".html", partial(_report, "standard")),
    "codes": Download("Comparison of codes (PDF)", "-comparison.pdf", _comparison, lambda run: len(run.traces) > 1),
    "forces": Download("Storey and member forces (Excel)", "-forces.xlsx", _forces, _has_a_code),
    "design": Download("Design spectrum (CSV)", "-design-spectrum.csv", partial(_spectrum, "design"), _has_a_code),
    "elastic": Download("Elastic spectrum (CSV)", "-elastic-spectrum.csv", partial(_spectrum, "elastic"), _has_a_code),
    "checklist": Download("Rules to check (CSV)", "-rules-to-check.csv", _checklist),
}


def write_download(kind: str, root: Path, case_path: Path, content: bytes, output: Path) -> str:
    """Of the case as the form has it, saved or not."""
    case = parse_case(content, case_path.name, ConfinedFolder(Workspace(root), case_path.parent))
    return DOWNLOADS[kind].write(case, output) or ""


def _by_name(problem: Problem, path: Path) -> Problem:
    place = problem.place
    return replace(problem, place=replace(place, file=place.file.replace(str(path), path.name))) if place else problem


def verification_of(report: Path) -> dict[str, Any]:
    from groundrules.features.verify.verification import verify
    from groundrules.features.verify.verification_output import verification_text

    try:
        found = verify(report)
    except InputError as error:
        # The user knows the file by its name, and not by the folder that it was uploaded to.
        raise InputError(*(_by_name(problem, report) for problem in error.problems)) from None
    *details, conclusion = verification_text(found).split("\n\n")
    return {"status": found.status, "conclusion": " ".join(conclusion.split()), "details": details}
