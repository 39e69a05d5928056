"""Write a code's spectrum as a plot, a CSV, or two columns for an analysis program.

The case needs only its "format" and "codes".
"""

import argparse
import sys
from pathlib import Path

from groundrules.errors import Unreadable, located, quoted
from groundrules.typeset.terminal import show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="the case file")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        help="a .csv, .txt (two bare columns), .svg, .png or .pdf file (default: CSV on standard output)",
    )
    parser.add_argument(
        "--kind", default="elastic", help="elastic (the default), design, velocity, displacement, or a code's own"
    )
    parser.add_argument("--code", help="only this code of the case")
    parser.add_argument("--direction", help="only this direction, where the case gives a factor for each")
    parser.add_argument("--unit", help="the unit of the ordinates, such as m/s^2 (default: g, mm/s or mm)")
    parser.add_argument(
        "--step",
        metavar="PERIOD",
        help='an even spacing of the periods, such as "0.05 s" (default: closer at the bends)',
    )


def run(options: argparse.Namespace) -> int:
    from groundrules.casefile.case import read_case
    from groundrules.core.quantities import read_quantity
    from groundrules.core.units import describe_dimension, parse_unit
    from groundrules.features.spectrum.curves import tabulate
    from groundrules.features.spectrum.writer import as_csv, content_of, plot_of, remarks_on
    from groundrules.files import write_atomically

    step = unit = None
    if options.step is not None:
        with located(None, "--step"):
            step = read_quantity(options.step, parse_unit("s"), unit_implied=True)
            if step <= 0:
                raise Unreadable("must be above zero.")
    export = tabulate(read_case(options.case, needs_methods=False), options.kind, options.code, step)
    export.result.case.folder.protect(options.output)
    if options.unit is not None:
        dimension = export.drawings[0].figure.y.unit.dimension
        with located(None, "--unit"):
            unit = parse_unit(options.unit, dimension)
            if unit.dimension != dimension:
                raise Unreadable(f"{quoted(options.unit)} is not the unit of {describe_dimension(dimension)}.")
    plot = plot_of(export, unit, options.direction)
    if options.output:
        write_atomically(options.output, content_of(plot, options.output))
        show(f"Wrote {options.output}: {plot.title.lower()} in {plot.y.unit}, against period in {plot.x.unit}")
    else:
        show(as_csv(plot).removesuffix("\n"))
    if remarks := remarks_on(export):
        show("\n".join(remarks), sys.stderr)
    return 0
