"""A user's own pack, named by its folder on the command line, where no case brings it."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from groundrules.core.catalogue import Catalogue, shipped_catalogue
from groundrules.core.pack import MANIFEST, Pack
from groundrules.files import Folder


@dataclass(frozen=True)
class NamedPacks:
    catalogue: Catalogue
    names: dict[str, str]  # the pack's own name, for each argument that is a folder
    folders: list[Path]  # with those of the user's other packs that they need

    def name_of(self, argument: str) -> str:
        return self.names.get(argument, argument)


def packs_named(arguments: Iterable[str]) -> NamedPacks:
    """The name of an installed pack is never taken for a folder. A pack's own parents are looked for beside it."""
    installed = shipped_catalogue()
    taken = {name.casefold() for name in installed.packs}
    packs: dict[Path, Pack] = {}

    def load(path: Path) -> Pack:
        whole = Path(os.path.abspath(path))  # noqa: PTH100
        if whole not in packs:
            shown = path if path.name == whole.name else whole  # "." has no name to give the pack
            pack = packs[whole] = Pack(Folder(Path.cwd()), shown.as_posix())
            for name in filter(None, (pack.extends, *pack.requires)):
                if name.casefold() not in taken and _is_pack(shown.parent / name):
                    load(shown.parent / name)
        return packs[whole]

    folders = (each for each in arguments if each.casefold() not in taken and _is_pack(Path(each)))
    names = {each: load(Path(each)).name for each in folders}
    return NamedPacks(installed.extended(list(packs.values())), names, list(packs))


def _is_pack(path: Path) -> bool:
    return os.path.isfile(path / MANIFEST)  # noqa: PTH113
