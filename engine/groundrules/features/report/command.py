"""Write the calculation report, as PDF or HTML.

Several cases, or a folder, give a report each. The exit code is 0 once all are written, whatever their verdicts.
"""

import argparse
import os
import sys
from pathlib import Path

from groundrules.calculation import DETAIL_HELP, DETAILS
from groundrules.command_options import BAD_INPUT, INTERNAL_ERROR, take_many_cases, take_verdict_options
from groundrules.errors import Place, refusal
from groundrules.files import is_folder
from groundrules.typeset.file_formats import PAGES
from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    take_many_cases(parser)
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, help="a .pdf or .html file, or a folder (default: this folder)"
    )
    parser.add_argument(
        "--format", choices=("pdf", "html"), help="the kind of file to write into a folder (default: pdf)"
    )
    parser.add_argument("--detail", choices=DETAILS, default="standard", help=DETAIL_HELP)
    take_verdict_options(parser)


def run(options: argparse.Namespace) -> int:
    from groundrules.batch.finding import is_many

    output, suffix = options.output or Path(), f".{options.format or 'pdf'}"
    return (_report_many if is_many(options.cases) else _report_one)(options, output, suffix)


def _report_many(options: argparse.Namespace, folder: Path, suffix: str) -> int:
    from groundrules.batch.finding import find_cases, report_paths
    from groundrules.batch.running import ERROR, Job, overall, run_all
    from groundrules.batch.summary import batch_text, show_errors, tones_of

    if not is_folder(folder) and (folder.suffix.lower() in PAGES or os.path.lexists(folder)):
        hint = "Name a folder, and choose PDF or HTML with --format."
        raise refusal(Place(str(folder)), "", "is one file, but each case has a report of its own.", hint)
    found = find_cases(options.cases)
    jobs = [
        Job(case, options.require_verified, options.strict, report=path, detail=options.detail)
        for case, path in zip(found.cases, report_paths(found.cases, folder, suffix), strict=True)
    ]
    outcomes = run_all(jobs, options.jobs, "Writing")
    show_errors(outcomes)
    show(batch_text(outcomes, found.skipped), tones=tones_of(outcomes))
    if any(each.is_our_fault for each in outcomes):
        return INTERNAL_ERROR
    return BAD_INPUT if overall(outcomes) == ERROR else 0


def _report_one(options: argparse.Namespace, path: Path, suffix: str) -> int:
    from groundrules.calculation.writer import font_warning, write_report
    from groundrules.casefile.case import read_case
    from groundrules.results.result import assess
    from groundrules.summary.terminal_text import headline_text
    from groundrules.typeset.pages.writer import printer_note

    if is_folder(path) and path.suffix.lower() not in PAGES:
        path /= Path(options.cases[0]).stem + suffix
    elif options.format and options.format != PAGES.get(path.suffix.lower()):
        raise refusal(Place(str(path)), "", f"does not end in {suffix}, as --format asks.")
    result = assess(read_case(options.cases[0]), options.require_verified, options.strict)
    write_report(result, path, options.detail)
    judgement = result.judgement
    show(f"Wrote {path}\n{headline_text(judgement)}.", tones={judgement.label.upper(): judgement.tone})
    if note := printer_note(path):
        show(note, sys.stderr)
    if path.suffix.lower() == ".pdf" and (warning := font_warning(result)):
        show(f"Warning: {warning}", sys.stderr)
    return 0
