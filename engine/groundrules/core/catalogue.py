"""The packs on offer, and the rulebooks made from them."""

from collections.abc import Iterable
from functools import cache

from groundrules.core.axes import Path, parse_path
from groundrules.core.pack import MANIFEST, Pack
from groundrules.core.references import faulty_references
from groundrules.core.rulebook import Rulebook
from groundrules.core.versions import in_its_edition
from groundrules.errors import Place, Problems, located, quoted, refusal, suggestion
from groundrules.files import Folder, shipped

BASE = "shared"  # part of every rulebook


class Catalogue:
    def __init__(self, packs: Iterable[Pack]) -> None:
        self.packs: dict[str, Pack] = {}
        for pack in packs:
            if pack.name in self.packs:
                hint = f'Give it another name, and write "extends: {pack.name}" to build on that pack.'
                raise refusal(pack.place, "", f"there is already a pack named {quoted(pack.name)}.", hint)
            self.packs[pack.name] = pack
        self._rulebooks: dict[tuple[str | None, tuple[str, ...]], Rulebook] = {}

    def extended(self, packs: list[Pack]) -> "Catalogue":
        if not packs:
            return self
        catalogue, problems = Catalogue([*self.packs.values(), *packs]), Problems()
        for pack in packs:
            with problems.gathering():
                problems.found += faulty_references(pack, catalogue.packs)
        problems.raise_any()
        return catalogue

    def of_kind(self, *kinds: str) -> list[Pack]:
        return [pack for pack in self.packs.values() if pack.kind in kinds and not pack.unavailable]

    def find(self, name: str, kind: str | None = None, place: Place | None = None, path: str = "") -> Pack:
        pack = next((pack for pack in self.packs.values() if pack.name.casefold() == name.casefold()), None)
        # Why a pack is not offered should reach those who punctuate its name otherwise.
        pack = pack or next((p for p in self.packs.values() if p.unavailable and _bare(p.name) == _bare(name)), None)
        if pack is None or kind not in (None, pack.kind):
            known = [pack.name for pack in self.of_kind(*([kind] if kind else ["code", "method", "library"]))]
            raise refusal(place, path, f"there is no {kind or 'pack'} {quoted(name)}.", suggestion(name, known))
        if pack.unavailable:
            raise refusal(place, path, pack.unavailable)
        return pack

    def rulebook(self, code: str | None, others: Iterable[str] = ()) -> Rulebook:
        """The checked rules of one code, or of none, with these methods and libraries."""
        key = (code, tuple(others))
        if key not in self._rulebooks:
            ordered: dict[str, Pack] = {}
            for name in (BASE, *key[1], *([code] if code else [])):
                self._gather(self.find(name), ordered, ())
            self._rulebooks[key] = in_its_edition(Rulebook(list(ordered.values()), self.find(code) if code else None))
        return self._rulebooks[key]

    def _gather(self, pack: Pack, ordered: dict[str, Pack], trail: tuple[str, ...]) -> None:
        if pack.name in trail:
            raise refusal(pack.place, "", f"packs depend on each other: {' → '.join((*trail, pack.name))}.")
        if pack.name not in ordered:
            for name in filter(None, (pack.extends, *pack.requires)):
                self._gather(self.find(name, None, pack.place), ordered, (*trail, pack.name))
            ordered[pack.name] = pack

    def input_paths(self, pack: Pack) -> list[Path]:
        with located(pack.place, pack.name):
            return [parse_path(text) for file in pack.files for text in file.input_paths()]


@cache
def shipped_catalogue() -> Catalogue:
    root = shipped("rules")
    folder = Folder(root)
    manifests = sorted([*root.glob(f"*/{MANIFEST}"), *root.glob(f"*/*/{MANIFEST}")])
    return Catalogue(Pack(folder, path.parent.relative_to(root).as_posix(), "rules") for path in manifests)


def _bare(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))
