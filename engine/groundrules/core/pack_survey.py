"""Every rule of a pack, each in a rulebook where it can be read and tried."""

from collections.abc import Iterator

from groundrules.core.catalogue import Catalogue
from groundrules.core.pack import Pack
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook


def every_rule(catalogue: Catalogue, pack: Pack) -> Iterator[tuple[Rulebook, Rule]]:
    code, others = (pack.name, []) if pack.kind == "code" else (None, [pack.name])
    for file in pack.files:
        yield from ((catalogue.rulebook(code, others), rule) for rule in file.contents.rules)
    for name, file in pack.bridges.items():
        partner = catalogue.find(name, None, pack.place)
        rulebook = (
            catalogue.rulebook(name, others) if partner.kind == "code" else catalogue.rulebook(code, [*others, name])
        )
        yield from ((rulebook, rule) for rule in file.contents.rules)
