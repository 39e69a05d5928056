"""Show the working behind one result, down to the inputs."""

import argparse
import re

from groundrules.calculation import DETAILS
from groundrules.errors import quoted, refusal
from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="the case file")
    parser.add_argument(
        "id", metavar="ID", help="the result, such as effective_mass, or a step of the report, such as 3.2"
    )
    parser.add_argument(
        "--detail",
        choices=DETAILS[1:],
        default="standard",
        help="which report the step's number is from (default: standard)",
    )
    parser.add_argument("--code", help="only under this code")
    parser.add_argument(
        "--at",
        metavar="AXIS=LABEL",
        action="append",
        default=[],
        help="show only this part of the result, such as direction=X",
    )


def run(options: argparse.Namespace) -> int:
    from groundrules.casefile.case import read_case
    from groundrules.results.lookup import find_position, find_steps
    from groundrules.results.result import assess
    from groundrules.typeset.explanation import explanation_text

    for text in options.at:
        if "=" not in text:
            raise refusal(None, "--at", f"{quoted(text)} is not of the form AXIS=LABEL.")
    labels = dict(text.split("=", 1) for text in options.at)
    result = assess(read_case(options.case))
    if re.fullmatch(r"\d+\.\d+", options.id):
        from groundrules.calculation.contents import steps_numbered

        found = steps_numbered(result, options.id, options.detail)
    else:
        found = find_steps(result, options.id, options.code)
    show("\n\n".join(explanation_text(trace, step, find_position(trace, step, labels)) for trace, step in found))
    return 0
