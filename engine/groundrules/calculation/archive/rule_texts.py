"""The text of the rule packs that a report carries, as one attachment."""

import posixpath
import re
from collections.abc import Container
from pathlib import PurePosixPath

from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.pack import Pack, RuleFile
from groundrules.files import decode
from groundrules.results.result import Result

_DIVIDER = "# ======== {} ========\n"


def rule_files(result: Result) -> dict[str, str]:
    """The files of the installed packs that made up the rulebooks. A case's own packs are among its files."""
    texts = {}
    for trace in result.traces:
        packs = trace.rulebook.packs
        for file in (*(file for pack in packs.values() for file in _beside_rules(pack)), *trace.rulebook.files()):
            if packs[file.pack].is_shipped:
                texts[file.name] = _text(file)
    return {name: texts[name] for name in sorted(texts, key=PurePosixPath)}


def installed_texts(names: Container[str]) -> dict[str, str]:
    packs = shipped_catalogue().packs.values()
    files = (file for pack in packs for file in (*_beside_rules(pack), *pack.files, *pack.bridges.values()))
    return {file.name: _text(file) for file in files if file.name in names}


def _beside_rules(pack: Pack) -> list[RuleFile]:
    """Its manifest, and the files that say how a report sets its rules out."""
    manifest = pack.manifest
    folder = posixpath.join(posixpath.dirname(manifest.name), "report")
    names = (posixpath.join(folder, name) for name in manifest.folder.names_in(folder) if name.endswith(".yaml"))
    return [manifest, *(RuleFile(manifest.folder, name, name, pack.name) for name in names)]


def _text(file: RuleFile) -> str:
    return decode(file.folder.read(file.name), file.name).rstrip("\n") + "\n"


def joined_texts(texts: dict[str, str]) -> bytes:
    return "".join(_DIVIDER.format(name) + text for name, text in texts.items()).encode()


def split_texts(content: bytes) -> dict[str, str]:
    parts = re.split("(?m)^" + _DIVIDER.format("(.+)"), content.decode(errors="replace"))
    return dict(zip(parts[1::2], parts[2::2], strict=True))
