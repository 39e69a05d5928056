"""Open the workbench: a form with live results, in a browser on this machine.

It reads and writes only inside the folder, or inside the folder of the case. Stop it with Ctrl+C.
"""

import argparse
from pathlib import Path

# The address is printed at once, and the engine loads while the browser starts.
NEEDS_ENGINE = False


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path", metavar="CASE|FOLDER", type=Path, nargs="?", default=Path(), help="what to open (default: this folder)"
    )
    parser.add_argument("--port", metavar="N", type=_port, help="the port to listen on; 0 takes any that is free")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def run(options: argparse.Namespace) -> int:
    from groundrules.features.workbench.web.server import serve

    serve(options.path, options.port, opens_browser=not options.no_browser)
    return 0


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) < 65536):
        raise argparse.ArgumentTypeError("must be a whole number from 0 to 65535")
    return int(text)
