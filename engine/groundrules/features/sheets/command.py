"""Write the spectral shape sheets, as PDF or HTML."""

import argparse
from pathlib import Path

from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("numbers", metavar="SHEET", nargs="*", help="only these sheets, such as 1.3 (default: all)")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        default=Path("sheets.pdf"),
        help="a .pdf or .html file (default: sheets.pdf)",
    )


def run(options: argparse.Namespace) -> int:
    from groundrules.core.catalogue import shipped_catalogue
    from groundrules.features.sheets.pages import write_sheets
    from groundrules.features.sheets.reference_sheets import sheets_of
    from groundrules.typeset.wording import counted

    sheets = sheets_of(shipped_catalogue(), options.numbers)
    write_sheets(sheets, options.output)
    show(f"Wrote {options.output}: {counted(len(sheets), 'sheet')}")
    return 0
