"""Set the case's codes side by side, and say which governs and why.

It exits 0 once the codes are compared, whatever their verdicts.
"""

import argparse
import sys
from pathlib import Path

from groundrules.calculation import DETAIL_HELP, DETAILS
from groundrules.command_options import errors_as_json, print_json
from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="a case file with two or more codes")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help="a .pdf or .html file, with the working")
    parser.add_argument("--detail", choices=DETAILS, default="standard", help=DETAIL_HELP)
    parser.add_argument("--json", action="store_true", help="print the comparison as one JSON object")
    parser.add_argument("--against", metavar="CODE", help="take ratios to this code (default: the least demanding)")
    parser.add_argument(
        "--return-period",
        metavar="YEARS",
        help='compare the elastic demands at this return period, such as "500 yr" (default: the longest of the codes)',
    )


def run(options: argparse.Namespace) -> int:
    from groundrules.casefile.case import read_case
    from groundrules.features.compare.comparison import compare
    from groundrules.features.compare.findings import findings_of
    from groundrules.features.compare.json_object import comparison_object
    from groundrules.features.compare.terminal_text import comparison_text

    with errors_as_json(options.json):
        found = findings_of(compare(read_case(options.case), options.against, options.return_period))
        if options.output:
            from groundrules.features.compare.writer import write_comparison
            from groundrules.typeset.pages.writer import printer_note

            write_comparison(found, options.output, options.detail)
            if note := printer_note(options.output):
                show(note, sys.stderr)
    if options.json:
        print_json(comparison_object(found))
    else:
        show(f"{found.headline}\nWrote {options.output}" if options.output else comparison_text(found))
    return 0
