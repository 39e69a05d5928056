"""Finding rules by words or by clause."""

import re

from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.typeset.wording import citation

_CLAUSE_WORDS = {"eqs": "eq", "equation": "eq", "clause": "cl", "section": "§", "tables": "table"}


def source_line(rulebook: Rulebook, rule: Rule) -> str:
    return f"{citation(rulebook, rule.source)} ({rule.source.evidence})" if rule.source else rule.kind


def _words(text: str) -> list[str]:
    found = re.findall(r"§|[a-z]?\d+(?:\.\d+)*[a-z]?|[^\W\d_]+", text.casefold())
    return [_CLAUSE_WORDS.get(word, word) for word in found]


def matches(query: str, rulebook: Rulebook, rule: Rule) -> bool:
    """Words match by their start. Numbers match whole, so Eq. 1 is not Eq. 10, though Eq. 10 finds Eq. 10b."""
    sources = (citation(rulebook, source) for source in rule.sources)
    have = _words(" ".join((rule.id, rule.title, rule.symbol, *sources)))

    def found(word: str) -> bool:
        pattern = re.escape(word) + (r"[a-z]?" if word[-1].isdigit() else r"" if word[0].isdigit() else r".*")
        return any(re.fullmatch(pattern, each) for each in have)

    return all(map(found, _words(query)))
