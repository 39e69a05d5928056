"""The command line. Each command is a module of its feature, with `configure(parser)` and `run(options)`.

A command imports the engine inside `run`, so that --help answers at once.
"""

import argparse
import errno
import gc
import importlib
import os
import sys
import traceback
from collections.abc import Callable
from pathlib import Path

from groundrules import progress
from groundrules.command_options import BAD_INPUT, INTERNAL_ERROR
from groundrules.errors import InputError
from groundrules.typeset.terminal import one_line, show
from groundrules.version import __version__

_COMMANDS = {
    "annex": "annex.command",
    "audit": "audit.command",
    "check": "check.command",
    "compare": "compare.command",
    "completion": "completion.command",
    "diff": "verify.diff_command",
    "explain": "explain.command",
    "forces": "forces.command",
    "init": "init.command",
    "report": "report.command",
    "rules": "rules.command",
    "serve": "workbench.command",
    "sheets": "sheets.command",
    "sign": "verify.sign_command",
    "spectrum": "spectrum.command",
    "sweep": "sweep.command",
    "verify": "verify.command",
}
_INTERRUPTED = 130
_BROKEN_PIPE = 141
_DEBUG = "GROUNDRULES_DEBUG"


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="groundrules",
        description="Seismic calculations that an engineer can check line by line.",
        epilog="Exit codes of check: 0 pass, 1 fail, 2 bad input, 3 incomplete, 4 an error in groundrules itself.",
    )
    parser.add_argument("--version", action="version", version=f"groundrules {__version__}")
    choices = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, path in _COMMANDS.items():
        module = importlib.import_module(f"groundrules.features.{path}")
        summary = (module.__doc__ or "").strip()
        command = choices.add_parser(name, help=summary.splitlines()[0], description=summary)
        module.configure(command)
        command.set_defaults(run=module.run, parser=parser, needs_engine=getattr(module, "NEEDS_ENGINE", True))
    return parser


def launch() -> int:
    """The program as a process of its own."""
    if sys.stdout is None:  # it was closed, so only the exit code is wanted
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w", encoding="utf-8")
    return _guarded(_launched)


def _launched() -> int:
    options = build_parser().parse_args()
    # Imports make long-lived objects and no garbage. Searching them for it, then and at exit, is a fifth of a check.
    gc.disable()
    if options.needs_engine:
        importlib.import_module("groundrules.results.result")
    gc.freeze()
    # Laying out pages makes millions more that live to the end.
    gc.set_threshold(50_000)
    gc.enable()
    try:
        return _run(options)
    finally:
        gc.freeze()


def main(arguments: list[str] | None = None) -> int:
    return _guarded(lambda: _run(build_parser().parse_args(arguments)))


def _guarded(command: Callable[[], int]) -> int:
    try:
        return command()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except MemoryError:
        show("groundrules ran out of memory. This is no verdict on the building.", sys.stderr)
    except Exception as error:
        if os.environ.get(_DEBUG):
            traceback.print_exc()
        last = traceback.extract_tb(error.__traceback__)[-1]
        fault = f"{type(error).__name__}: {one_line(str(error))[:200]} ({Path(last.filename).name}:{last.lineno})"
        advice = f"Please report it, with the case. For the details, set {_DEBUG}=1 and run it again."
        show(
            f"groundrules {__version__} itself failed. This is no verdict on the building.\n  {fault}\n  {advice}",
            sys.stderr,
        )
    return INTERNAL_ERROR


def _run(options: argparse.Namespace) -> int:
    try:
        with progress.shown():
            status = options.run(options)
        sys.stdout.flush()
        return status
    except InputError as error:
        show(str(error), sys.stderr)
        return BAD_INPUT
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.ENOSPC):
            raise
        # Python flushes standard output once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno == errno.EPIPE:
            return _BROKEN_PIPE
        show("The output cannot be written: the disk is full.", sys.stderr)
        return BAD_INPUT
