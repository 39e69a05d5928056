"""Work out results for many values of the inputs: a grid, or a table of buildings or sites.

A row that is invalid or out of range is marked with its reason, and the rest go on.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from groundrules.errors import Place, Problems, Unreadable, refusal
from groundrules.files import atomic_output, write_atomically
from groundrules.typeset.file_formats import PICTURES
from groundrules.typeset.terminal import show

if TYPE_CHECKING:
    from groundrules.features.sweep.columns import Columns
    from groundrules.features.sweep.running import Sweep

_PLOT_SIZE = (7.0, 4.0)
_TO_SCREEN = Path("-")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="the case file, which gives every input that is not varied")
    parser.add_argument(
        "--vary",
        metavar="ID=VALUES",
        action="append",
        default=[],
        help="an input and its values: A,B,C, or FROM..TO:N for N values. Put the unit at the end",
    )
    parser.add_argument("--table", metavar="FILE", help="a CSV or xlsx file, with a column for each input")
    parser.add_argument("--sheet", default="", help="the table's sheet, if its workbook has several")
    parser.add_argument(
        "--get", metavar="ID", action="append", default=[], help="a result to give, by its id, or the word verdict"
    )
    parser.add_argument("--code", help="only under this code")
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, help="a .csv file, or - to print CSV (default: print a table)"
    )
    parser.add_argument("--plot", metavar="FILE", type=Path, help="also draw a .png, .svg or .pdf file")


def run(options: argparse.Namespace) -> int:
    from groundrules.features.sweep.columns import column_blocks, joined
    from groundrules.features.sweep.view import MOST_PLOTTED, MOST_PRINTED, Tally, sweep_plot, sweep_text
    from groundrules.progress import tracked

    sweep, tally = _planned(options), Tally(Counter(), Counter())
    blocks = tally.counting(tracked(column_blocks(sweep), "Sweeping", sweep.block_count))
    if options.plot:
        from groundrules.typeset.plotting.canvas import as_file

        table = joined(_at_most(MOST_PLOTTED, blocks, "plot", "Leave out --plot, or take fewer values."))
        kind = PICTURES[options.plot.suffix.lower()]
        write_atomically(options.plot, as_file(sweep_plot(sweep, table), kind, _PLOT_SIZE))
        blocks = iter([table])
    if options.output:
        _write_csv(blocks, options.output)
    elif not options.plot or tally.statuses.total() <= MOST_PRINTED:
        show(sweep_text(sweep, joined(_at_most(MOST_PRINTED, blocks, "print", "Write them with -o FILE.csv."))))
    written = [f"Wrote {path}" for path in (options.output, options.plot) if path not in (None, _TO_SCREEN)]
    show("\n".join([*written, *tally.lines()]), sys.stderr if options.output == _TO_SCREEN else sys.stdout)
    for doubt in dict.fromkeys(doubt for binding in sweep.plan.bindings for doubt in binding.facts.warnings):
        show(f"Warning: {doubt}", sys.stderr)
    return 0


def _planned(options: argparse.Namespace) -> "Sweep":
    from groundrules.casefile.case import read_case
    from groundrules.features.sweep.given import entries_from_text
    from groundrules.features.sweep.plan import plan_sweep
    from groundrules.features.sweep.running import Sweep
    from groundrules.features.sweep.tables import table_from_file

    problems, grid = Problems(), {}
    for path, kinds in ((options.output, (".csv",)), (options.plot, tuple(PICTURES))):
        if path and path.suffix.lower() not in kinds and not (path is options.output and path == _TO_SCREEN):
            problems.add(Place(str(path)), "", f"must end in {' or '.join(kinds)}.")
    if options.output and options.table and options.output.resolve() == Path(options.table).resolve():
        problems.add(Place(options.table), "", "is the table, and the results would replace it.")
    for text in options.vary:
        name, equals, values = (part.strip() for part in text.partition("="))
        with problems.gathering(None, f"--vary {name}"):
            if not equals or name in grid:
                raise Unreadable("is given twice." if equals else "is not of the form ID=A,B or ID=FROM..TO:N.")
            grid[name] = entries_from_text(values)
    problems.raise_any()
    case = read_case(options.case)
    case.folder.protect(options.output, options.plot)
    table = table_from_file(case, options.table, options.sheet) if options.table else []
    wanted = [name.strip() for text in options.get for name in text.split(",")]
    return Sweep.of(plan_sweep(case, grid, table, wanted, options.code))


def _at_most(most: int, blocks: Iterable["Columns"], action: str, hint: str) -> Iterator["Columns"]:
    rows = 0
    for block in blocks:
        if (rows := rows + len(block["value"])) > most:
            raise refusal(None, "", f"the sweep has more than {most:,} rows, too many to {action}.", hint)
        yield block


def _write_csv(blocks: Iterable["Columns"], path: Path) -> None:
    from groundrules.features.sweep.csv_text import csv_chunks

    if path == _TO_SCREEN:
        for chunk in csv_chunks(blocks):
            sys.stdout.buffer.write(chunk.encode())
        sys.stdout.buffer.flush()
        return
    with atomic_output(path) as stream:
        for chunk in csv_chunks(blocks):
            stream.write(chunk.encode())
