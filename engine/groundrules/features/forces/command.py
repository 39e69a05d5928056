"""Write the member and storey forces of a case as CSV or as an Excel workbook.

One table holds the storey forces with their eccentricities, to paste into an analysis program.
"""

import argparse
import sys
from pathlib import Path

from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="the case file")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        help="an .xlsx file, with a sheet for each table, or a .csv file (default: CSV on standard output)",
    )
    parser.add_argument("--table", help="only this table, such as members, storeys or loads, with no title above it")
    parser.add_argument("--code", help="only this code of the case")


def run(options: argparse.Namespace) -> int:
    from groundrules.casefile.case import read_case
    from groundrules.errors import listing
    from groundrules.features.forces.tables import tabulate
    from groundrules.features.forces.writer import as_csv, content_of
    from groundrules.files import write_atomically
    from groundrules.results.result import assess

    case = read_case(options.case)
    case.folder.protect(options.output)
    book = tabulate(assess(case), options.table, options.code)
    if options.output:
        write_atomically(options.output, content_of(book, options.output))
        show(f"Wrote {options.output}: {listing(table.title.lower() for table in book.tables)}")
    else:
        show(as_csv(book, "\n").removesuffix("\n"))
    show("\n".join(book.remarks), sys.stderr)
    return 0
