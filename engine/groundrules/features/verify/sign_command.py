"""Add a standard digital signature to a PDF report, with your own certificate.

The passphrase is asked for, or taken from the environment variable GROUNDRULES_PASSPHRASE.
"""

import argparse
import getpass
import os
import sys
from pathlib import Path

from groundrules.errors import Place, refusal
from groundrules.typeset.terminal import show, wrapped


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("report", metavar="REPORT.pdf", help="the report to sign", type=Path)
    parser.add_argument(
        "--certificate", metavar="FILE", type=Path, required=True, help="a .p12 or .pfx file, or a PEM certificate"
    )
    parser.add_argument("--key", metavar="FILE", type=Path, help="the private key, if it is in a file of its own")
    parser.add_argument("--reason", default="", help='why you sign, such as "Checked"')
    parser.add_argument(
        "--timestamp", metavar="URL", help="the address of a time-stamp authority (default: nothing is contacted)"
    )
    parser.add_argument(
        "--trust",
        metavar="FOLDER",
        type=Path,
        action="append",
        default=[],
        help="a folder with your own packs and templates, so that a report that uses them is checked in full",
    )
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, help="where to write the signed copy (default: REPORT-signed.pdf)"
    )


def run(options: argparse.Namespace) -> int:
    from groundrules.features.verify.embedded import open_report
    from groundrules.features.verify.findings import AGREES, ALTERED
    from groundrules.features.verify.signatures import signed, signer_of, stamper_at
    from groundrules.features.verify.verification import verify
    from groundrules.features.verify.verification_output import reach
    from groundrules.files import write_atomically

    name = str(options.report)
    path = options.output or options.report.with_name(f"{options.report.stem}-signed.pdf")
    if path.suffix.lower() != ".pdf":
        raise refusal(Place(str(path)), "", "must end in .pdf.")
    report = open_report(options.report)
    stamper = stamper_at(options.timestamp) if options.timestamp is not None else None
    signer = signer_of(options.certificate, options.key, _passphrase)
    found = verify(options.report, options.trust)
    if found.status == ALTERED:
        cause = f"is not signed, since it was altered. {found.alterations[0]}"
        raise refusal(Place(name), "", cause, "Run groundrules verify on it.")
    if found.discrepancies:
        cause = f"is not signed, since it does not agree with its own calculation. {found.discrepancies[0]}"
        raise refusal(Place(name), "", cause, "Run groundrules verify on it with -o FRESH.pdf, and check that report.")
    content = signed(report.content, signer, options.reason, stamper)
    write_atomically(path, content)
    show(f"Wrote {path}")
    if found.status != AGREES:
        advice = "Run that before you issue it, with --trust for any packs or templates of your own."
        show(wrapped(f"groundrules verify finds it {found.status}. {reach(found)} {advice}"))
    return 0


def _passphrase() -> bytes | None:
    text = os.environ.get("GROUNDRULES_PASSPHRASE")
    if text is None and sys.stdin.isatty():
        text = getpass.getpass("Passphrase: ")
    return text.encode() if text else None
