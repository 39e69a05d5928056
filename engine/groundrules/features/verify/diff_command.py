"""Show what changed between two cases or reports, and what it moved.

Given one report alone, it compares that with its own case under the installed rules.
Exit 0 if nothing differs, and 1 if anything does.
"""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from groundrules.command_options import print_json
from groundrules.errors import Place, refusal
from groundrules.typeset.terminal import one_line, show

if TYPE_CHECKING:
    from groundrules.summary.snapshot import Snapshot


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("first", metavar="A", help="a case file, or a PDF report")
    parser.add_argument("second", metavar="B", nargs="?", help="the later one (default: the case that A carries)")
    parser.add_argument("--json", action="store_true", help="print every difference as one JSON object")


def run(options: argparse.Namespace) -> int:
    from groundrules.features.verify.difference import difference_between
    from groundrules.features.verify.difference_output import difference_lines, difference_object, verdict_text
    from groundrules.features.verify.embedded import is_pdf_file
    from groundrules.summary.json_object import FORMAT

    later = options.second or options.first
    difference = difference_between(_snapshot(options.first), _snapshot(later, is_redone=not options.second))
    if options.json:
        print_json({"format": FORMAT, **difference_object(difference)})
    else:
        closing = verdict_text(difference) if difference else "The inputs, rules and results are the same."
        if any(is_pdf_file(Path(name)) for name in (options.first, later)):
            closing += " A report is taken at its word here: groundrules verify recomputes it."
        show(
            "\n".join(
                [
                    one_line(f"{options.first} → {options.second or 'its case, recomputed'}"),
                    *difference_lines(difference),
                    "",
                    closing,
                ]
            )
        )
    return int(bool(difference))


def _snapshot(name: str, is_redone: bool = False) -> "Snapshot":
    from groundrules.casefile.case import read_case
    from groundrules.features.verify.documents import redone
    from groundrules.features.verify.embedded import is_pdf_file, open_report
    from groundrules.features.verify.integrity import damage_to
    from groundrules.results.result import assess
    from groundrules.summary.snapshot import snapshot_of

    if not is_pdf_file(Path(name)):
        if is_redone:
            raise refusal(Place(name), "", "is not a PDF report.", "Name a second case or report to compare it with.")
        return snapshot_of(assess(read_case(name)))
    report = open_report(Path(name))
    damage, recorded = damage_to(report).texts(), report.recorded()
    if damage or recorded is None:
        raise refusal(Place(name), "", f"was altered. {' '.join(damage[:1])}", "Run groundrules verify on it.")
    return snapshot_of(redone(report, report.manifest).result) if is_redone and report.manifest else recorded
