"""Every rule of a pack, each in a rulebook where it can be read and tried."""

from collections.abc import Iterator

from groundrules.core.catalogue import Catalogue
from groundrules.core.pack import Pack, partners
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook


def every_rule(catalogue: Catalogue, pack: Pack) -> Iterator[tuple[Rulebook, Rule]]:
    code, others = (pack.name, []) if pack.kind == "code" else (None, [pack.name])
    for file in pack.files:
        yield from ((catalogue.rulebook(code, others), rule) for rule in file.contents.rules)
    for name, file in pack.bridges.items():
        codes = [each for each in partners(name) if catalogue.find(each, None, pack.place).kind == "code"]
        rest = [each for each in partners(name) if each not in codes]
        rulebook = catalogue.rulebook(codes[0] if codes else code, [*others, *rest])
        yield from ((rulebook, rule) for rule in file.contents.rules)
