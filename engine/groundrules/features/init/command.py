"""Write a commented case that runs as it stands, or copy a worked example.

It never writes over a file.
"""

import argparse
import json
import os
from contextlib import suppress
from pathlib import Path

from groundrules.errors import Place, refusal
from groundrules.files import Folder, read_bytes, write_atomically
from groundrules.typeset.terminal import bullets, columns, show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, help="where to write (default: case.yaml, or the example's name)"
    )
    parser.add_argument(
        "--code",
        metavar="CODE",
        action="extend",
        nargs="+",
        default=[],
        help="one or more codes, or folders of your own",
    )
    parser.add_argument(
        "--assess",
        metavar="METHOD",
        action="extend",
        nargs="+",
        default=[],
        help="one or more methods, or folders of your own",
    )
    job = parser.add_mutually_exclusive_group()
    job.add_argument(
        "--from",
        dest="model",
        metavar="FILE",
        action="extend",
        nargs="+",
        type=Path,
        help="take the building from an ETABS export or a table of storeys",
    )
    job.add_argument("--example", metavar="NAME", help="copy a worked example, with its files")
    job.add_argument("--schema", action="store_true", help="write a JSON Schema of case files, for editors")
    job.add_argument("--list", action="store_true", help="list the codes, methods and examples")


def run(options: argparse.Namespace) -> int:
    if (options.example is not None or options.schema or options.list) and (options.code or options.assess):
        raise refusal(None, "", "--code and --assess do not go with --example, --schema or --list.")
    if options.list:
        _list()
    elif options.schema:
        _write_schema(options.output or Path("groundrules.schema.json"))
    elif options.example is not None:
        _copy_example(options.example.removesuffix(".yaml"), options.output)
    else:
        _write_starter(options, options.output or Path("case.yaml"))
    return 0


def _list() -> None:
    from groundrules.core.catalogue import shipped_catalogue
    from groundrules.features.init.examples import example_titles

    codes, methods = ({p.name: p.title for p in shipped_catalogue().of_kind(kind)} for kind in ("code", "method"))
    groups = {"Codes (--code)": codes, "Methods (--assess)": methods, "Examples (--example)": example_titles()}
    show("\n\n".join("\n".join([name, *columns(map(list, rows.items()), "<<")]) for name, rows in groups.items()))


def _write_schema(path: Path) -> None:
    from groundrules.features.init.schema import case_schema

    _write_new({path: (json.dumps(case_schema(), indent=1, ensure_ascii=False) + "\n").encode()})
    show(f"Wrote {path}. To use it, start a case with:\n# yaml-language-server: $schema={path.as_posix()}")


def _copy_example(name: str, output: Path | None) -> None:
    from groundrules.features.init.examples import example_files

    case, others = example_files(name)
    path = output or Path(f"{name}.yaml")
    files = {path: case} | {path.parent / file: content for file, content in others.items()}
    _write_new(files)
    show("\n".join(f"Wrote {each}" for each in files))


def _write_starter(options: argparse.Namespace, path: Path) -> None:
    from groundrules.casefile.case import INVENTED
    from groundrules.casefile.pack_folders import packs_named
    from groundrules.features.init.from_model import model_in
    from groundrules.features.init.starter import chosen_packs, starter
    from groundrules.features.init.starter_text import MARK, starter_text

    named = packs_named(_names([*options.code, *options.assess]))
    chosen = (list(map(named.name_of, _names(each))) for each in (options.code, options.assess))
    codes, methods = chosen_packs(next(chosen), next(chosen), named.catalogue)
    folder = Folder(path.absolute().parent)
    packs = [_relative(each, folder.root) for each in named.folders]
    if packs:
        with suppress(OSError):  # a path cannot lead out of a folder that does not exist
            folder.root.mkdir(parents=True, exist_ok=True)
    # The case's own folder may not exist yet, so these are read from where they were named.
    folder.contents = {_relative(file, folder.root): read_bytes(file, str(file)) for file in options.model or ()}
    model = model_in(list(folder.contents), methods, codes, folder, packs) if options.model else None
    made = starter(codes, methods, folder, model, packs)
    _write_new({path: starter_text(made).encode()} | {path.parent / name: each for name, each in made.files.items()})
    invented = f"each value marked {MARK}" if model else "its invented values"
    lines = [
        f"Wrote {path}: {', '.join(methods)}" + (f" under {', '.join(codes)}." if codes else "."),
        *(
            f'Wrote {path.parent / name}, with invented values. "groundrules annex" writes a blank one.'
            for name in made.files
        ),
        f'Replace {invented}, remove the line "{INVENTED}", and run "groundrules check {path}".',
        *bullets("Not taken from the file", model.remarks if model else []),
        *bullets("Still to give", [f"{fault.subject}: {fault.text}" for fault in made.lacking]),
        *bullets(
            "Will be incomplete", [f"{method} does not apply here under {code}." for method, code in made.unsupported]
        ),
    ]
    show("\n".join(lines))


def _names(arguments: list[str]) -> list[str]:
    return [name.strip() for argument in arguments for name in argument.split(",") if name.strip()]


def _relative(file: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(file.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return file.resolve().as_posix()


def _write_new(files: dict[Path, bytes]) -> None:
    """All are checked before any is written."""
    for path, content in files.items():
        if os.path.lexists(path) and read_bytes(path, str(path)) != content:
            raise refusal(Place(str(path)), "", "already exists.", "Remove it, or name another file with -o.")
    for path, content in files.items():
        write_atomically(path, content)
