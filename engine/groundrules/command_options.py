"""The options, exit codes and JSON output that commands share."""

import argparse
import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from groundrules.errors import InputError

BAD_INPUT = 2
INTERNAL_ERROR = 4  # not 1, which Python gives for a crash, and which means that a building fails
EXIT_CODES = {"pass": 0, "fail": 1, "error": BAD_INPUT, "incomplete": 3}


def take_verdict_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--require-verified",
        action="store_true",
        help="give no pass unless every rule relied on was checked against its document or signed off",
    )
    parser.add_argument(
        "--strict",
        action="store_true",
        help="give no pass unless it is a plain one: treat a partial or qualified pass as incomplete",
    )


def take_many_cases(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("cases", metavar="CASE", nargs="+", help="a case file, or several, or a folder of them")
    parser.add_argument(
        "--jobs", metavar="N", type=_count, help="how many cases to run at once (default: one for each processor)"
    )


def print_json(data: dict[str, Any]) -> None:
    print(json.dumps(data, allow_nan=False))


@contextmanager
def errors_as_json(wanted: bool) -> Iterator[None]:
    """A program that asked for JSON gets it for bad input too."""
    from groundrules.summary.json_object import error_object

    try:
        yield
    except InputError as error:
        if wanted:
            print_json(error_object(error))
        raise


def _count(text: str) -> int:
    if not (text.isdecimal() and int(text) > 0):
        raise argparse.ArgumentTypeError("must be a whole number above zero")
    return int(text)
