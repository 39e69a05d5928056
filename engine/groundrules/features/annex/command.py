"""Write or check the workbook for a national annex's values, or list what an annex may set.

It never writes over a file. Checking a workbook exits 2 if a value is impossible, and 3 if one is doubtful.
"""

import argparse
import json
import os
from pathlib import Path

from groundrules.errors import Place, refusal
from groundrules.typeset.file_formats import wrong_extension
from groundrules.typeset.terminal import show

_DOUBTFUL = 3


def configure(parser: argparse.ArgumentParser) -> None:
    job = parser.add_mutually_exclusive_group()
    job.add_argument("workbook", metavar="FILE.xlsx", nargs="?", type=Path, help="check this filled workbook")
    job.add_argument("-o", "--output", metavar="FILE.xlsx", type=Path, help="write a blank one (default: annex.xlsx)")
    job.add_argument("--parameters", action="store_true", help="list the code's nationally determined parameters")
    parser.add_argument("--invented", action="store_true", help="fill it with invented values, as an example")
    parser.add_argument("--code", metavar="CODE", help="another code, or the folder of your own pack")
    parser.add_argument("--json", action="store_true", help="print the parameters as one JSON object")


def run(options: argparse.Namespace) -> int:
    from groundrules.casefile.annex.writing import workbook_bytes
    from groundrules.casefile.pack_folders import packs_named
    from groundrules.features.annex.parameters import parameter_object, parameters_of, parameters_text
    from groundrules.features.annex.workbooks import checked_text, layout_of, usual_code
    from groundrules.files import write_atomically
    from groundrules.summary.json_object import FORMAT

    if (options.json and not options.parameters) or (options.invented and (options.parameters or options.workbook)):
        raise refusal(None, "", "--json goes only with --parameters, and --invented only with writing a workbook.")
    named = packs_named([options.code] if options.code else [])
    name = (
        named.name_of(options.code) if options.code else usual_code("parameters" if options.parameters else "workbook")
    )
    if options.parameters:
        code = named.catalogue.find(name, "code", None, "--code")
        parameters = parameters_of(code, named.catalogue)
        if options.json:
            print(
                json.dumps({"format": FORMAT, "code": code.name, "parameters": list(map(parameter_object, parameters))})
            )
        else:
            show(parameters_text(code, parameters))
        return 0
    layout = layout_of(name, named.catalogue)
    if options.workbook:
        text, is_sound = checked_text(options.workbook, layout)
        show(text)
        return 0 if is_sound else _DOUBTFUL
    path = options.output or Path("annex.xlsx")
    if path.suffix.lower() != ".xlsx":
        raise wrong_extension(path, (".xlsx",))
    if os.path.lexists(path):
        raise refusal(Place(str(path)), "", "already exists.", "Name another file with -o.")
    write_atomically(path, workbook_bytes(layout, options.invented))
    todo = "Its values are invented." if options.invented else "Fill in its shaded cells from your copy of the annex."
    show(f"Wrote {path}. {todo}\nName it in a case under the code {name}.")
    return 0
