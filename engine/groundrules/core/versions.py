"""A checked rulebook with other versions of some rules: carried into an edition, or filled from a workbook."""

import copy
from collections.abc import Iterable, Mapping
from functools import cached_property

from groundrules.core.rule import Document, Rule
from groundrules.core.rulebook import Rulebook
from groundrules.errors import quoted, refusal, suggestion


def with_versions(rulebook: Rulebook, rules: Iterable[Rule], documents: Mapping[str, Document]) -> Rulebook:
    """Each version has the signature of the rule that it stands for, so nothing is checked again."""
    twin = copy.copy(rulebook)
    for name in (name for name, member in vars(Rulebook).items() if isinstance(member, cached_property)):
        vars(twin).pop(name, None)
    twin.rules = rulebook.rules | {rule.id: rule for rule in rules}
    twin.documents = rulebook.documents | dict(documents)
    return twin


def filled_like(rulebook: Rulebook, other: Rulebook) -> Rulebook:
    """With the values that another rulebook of the same code took from a workbook."""
    filled = [rule for rule in other.rules.values() if rule.original and not rule.edition]
    return with_versions(rulebook, filled, other.documents) if filled else rulebook


def in_its_edition(rulebook: Rulebook) -> Rulebook:
    """Each edition among the code and its parents carries over all but its own rules and those of later packs."""
    lineage = rulebook.lineage(rulebook.code.name) if rulebook.code else []
    for number, name in reversed(list(enumerate(lineage))):
        if edition := rulebook.packs[name].edition:
            for document in (each for each in (edition.document, edition.follows) if each not in rulebook.documents):
                hint = suggestion(document, rulebook.documents)
                raise refusal(rulebook.packs[name].place, "edition", f"unknown document {quoted(document)}.", hint)
            inherited = (rule for rule in rulebook.rules.values() if rule.pack not in lineage[: number + 1])
            rulebook = with_versions(rulebook, map(edition.carry, inherited), {})
    return rulebook
