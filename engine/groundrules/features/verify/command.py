"""Recompute a PDF report from itself, and compare its results, printed figures and drawing.

Exit 0 if it agrees, 1 if it was altered, and 3 if the rules have changed or something could not be confirmed.
"""

import argparse
from pathlib import Path

from groundrules.command_options import print_json
from groundrules.errors import Place, refusal
from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "report", metavar="REPORT.pdf", help="a report or a comparison that groundrules wrote", type=Path
    )
    parser.add_argument(
        "--trust",
        metavar="PATH",
        type=Path,
        action="append",
        default=[],
        help="a signer's or an authority's certificate, or a folder with your own copy of a firm's packs and templates",
    )
    parser.add_argument("--json", action="store_true", help="print the findings as one JSON object")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FRESH.pdf",
        type=Path,
        help="also write a new report of the same case, under the rules installed here",
    )


def run(options: argparse.Namespace) -> int:
    from groundrules.features.verify.findings import AGREES, ALTERED
    from groundrules.features.verify.verification import verify
    from groundrules.features.verify.verification_output import verification_object, verification_text
    from groundrules.typeset.file_formats import is_pdf

    if options.output and is_pdf(options.output) and options.output.resolve() == options.report.resolve():
        raise refusal(Place(str(options.output)), "", "is the report itself.", "Give the fresh one another name.")
    found = verify(options.report, options.trust)
    if options.json:
        print_json(verification_object(found))
    else:
        show(verification_text(found))
    if options.output:
        if found.document is None:
            raise refusal(Place(str(options.output)), "", "was not written, since the case cannot be recomputed.")
        found.document.write(options.output)
    return {AGREES: 0, ALTERED: 1}.get(found.status, 3)
