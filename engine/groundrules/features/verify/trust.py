"""Whether a report's own packs and templates are those of which the checker holds a copy.

A folder is matched whole: one with a file left out, or under another's name, can say something else.
"""

import posixpath
from collections.abc import Callable, Iterable
from pathlib import Path

from groundrules.casefile.case import Case
from groundrules.core.pack import BRIDGES, MANIFEST, Pack, partners
from groundrules.core.rulebook import Rulebook
from groundrules.files import read_bytes, with_unix_line_ends

_RULES, _TEMPLATES = (".yaml", ".yml"), (".html", ".css")


def is_trusted_pack(pack: Pack, rulebook: Rulebook, case: Case, folders: list[Path]) -> bool:
    def in_use(name: str) -> bool:
        return all(each in rulebook.packs for each in partners(name.rpartition(".")[0]))

    files = _carried(case, (file.name for file in (pack.manifest, *pack.files)))
    bridges = _carried(case, (file.name for name, file in pack.bridges.items() if in_use(f"{name}.yaml")))
    return any(
        ("name" in pack.manifest.form or copy.name == pack.name)
        and _held(copy, _RULES) == files
        and _held(copy / BRIDGES, _RULES, in_use) == bridges
        for copy in _holding(MANIFEST, folders)
    )


def are_trusted_templates(case: Case, folders: list[Path]) -> bool:
    files = _carried(case, case.report.templates.values())
    return not files or any(_held(copy, _TEMPLATES) == files for copy in _holding(min(files), folders))


def _holding(name: str, folders: list[Path]) -> list[Path]:
    return [path.parent for folder in folders for path in folder.resolve().rglob(name)]


def _carried(case: Case, names: Iterable[str]) -> dict[str, bytes]:
    return {posixpath.basename(name): with_unix_line_ends(case.folder.read(name)) for name in names}


def _held(folder: Path, endings: tuple[str, ...], wanted: Callable[[str], bool] = bool) -> dict[str, bytes]:
    paths = (path for path in folder.glob("[!.]*") if path.suffix in endings and path.is_file() and wanted(path.name))
    return {path.name: with_unix_line_ends(read_bytes(path, str(path))) for path in paths}
