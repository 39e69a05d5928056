"""Evaluate a case and summarise its checks.

The exit code is 0 for a pass, 1 for a fail, 2 for bad input and 3 for incomplete. Several cases, or a folder, give a
table. The exit code is then 2 if any case is refused, and otherwise that of the worst verdict.
"""

import argparse

from groundrules.command_options import (
    EXIT_CODES,
    INTERNAL_ERROR,
    errors_as_json,
    print_json,
    take_many_cases,
    take_verdict_options,
)
from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    take_many_cases(parser)
    parser.add_argument("--json", action="store_true", help="print every result as one JSON object")
    take_verdict_options(parser)


def run(options: argparse.Namespace) -> int:
    from groundrules.batch.finding import is_many

    return _check_many(options) if is_many(options.cases) else _check_one(options)


def _check_many(options: argparse.Namespace) -> int:
    from groundrules.batch.finding import find_cases
    from groundrules.batch.running import Job, overall, run_all
    from groundrules.batch.summary import batch_object, batch_text, show_errors, tones_of

    found = find_cases(options.cases)
    jobs = [Job(case, options.require_verified, options.strict, wants_object=options.json) for case in found.cases]
    outcomes = run_all(jobs, options.jobs, "Checking")
    show_errors(outcomes)
    if options.json:
        print_json(batch_object(outcomes, found.skipped))
    else:
        show(batch_text(outcomes, found.skipped), tones=tones_of(outcomes))
    return INTERNAL_ERROR if any(each.is_our_fault for each in outcomes) else EXIT_CODES[overall(outcomes)]


def _check_one(options: argparse.Namespace) -> int:
    from groundrules.casefile.case import read_case
    from groundrules.results.result import assess
    from groundrules.summary.json_object import result_object
    from groundrules.summary.terminal_text import summary_text

    with errors_as_json(options.json):
        result = assess(read_case(options.cases[0]), options.require_verified, options.strict)
    if options.json:
        print_json(result_object(result))
    else:
        show(summary_text(result), tones={result.judgement.label.upper(): result.judgement.tone})
    return EXIT_CODES[result.verdict]
