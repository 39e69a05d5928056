"""What became of each numbered equation and table of the papers, and of each known clause of the standards."""

from dataclasses import dataclass
from functools import cache

from groundrules.core.form import Form
from groundrules.core.rule import Rule
from groundrules.core.rule_data import read_rule_data
from groundrules.features.audit.clauses import Clause, cited_clauses, cites, lies_within
from groundrules.features.audit.entries import Entry

PAPERS, STANDARDS = "coverage.yaml", "coverage-standards.yaml"
COVERED, PARTLY, NOT_COVERED = "covered", "partly covered", "not covered"

_KEYS = ("about", "rules", "left_out", "remark", "partly", "includes", "unconfirmed")


@dataclass(frozen=True)
class Item:
    document: str
    label: str
    about: str
    named: tuple[str, ...]  # rules that carry it out or reproduce it, but cite something else
    left_out: str
    remark: str
    partly: str  # what its rules leave out
    clauses: tuple[Clause, ...]  # its own, then the equations and tables in it
    is_nested: bool  # as in a standard, where a citation belongs to the narrowest clause that holds it
    is_unconfirmed: bool  # no source showed its number

    @property
    def clause(self) -> Clause | None:
        return self.clauses[0] if self.clauses else None

    @property
    def status(self) -> str:
        return NOT_COVERED if self.left_out else PARTLY if self.partly else COVERED

    def rules(self, entries: list[Entry]) -> list[str]:
        """Found from the rules' own citations, so that the list cannot fall behind them."""
        found = (each for each in entries if each.key in self.named or self._is_cited(each.rule))
        return [each.key for each in found if each.rule.kind != "output" or each.key in self.named]

    def _is_cited(self, rule: Rule) -> bool:
        if self.is_nested:
            return any(self in clauses_at(s.document, s.at) for s in rule.sources if s.document == self.document)
        return is_cited(rule, self.document, self.clauses[0])


def is_cited(rule: Rule, document: str, clause: Clause) -> bool:
    return any(source.document == document and cites(source.at, clause) for source in rule.sources)


@cache
def clauses_at(document: str, at: str) -> list[Item]:
    """The clauses of a standard that a citation falls in."""
    items = [item for item in coverage() if item.document == document and item.is_nested]
    found = []
    for cited in cited_clauses(at):
        holding = [(len(own[1]), n) for n, item in enumerate(items) for own in item.clauses if lies_within(cited, own)]
        found += [items[max(holding)[1]]] if holding else []
    return list(dict.fromkeys(found))


@cache
def coverage() -> list[Item]:
    return [*_items(PAPERS), *_items(STANDARDS)]


def _items(file: str) -> list[Item]:
    form = Form(read_rule_data(file), "")
    items = []
    for document in form.names():
        for label in form.form(document).names():
            entry = form.form(document).form(label, _KEYS)
            clauses = (clause for text in (label, *entry.texts("includes")) for clause in cited_clauses(text))
            item = Item(
                document=document,
                label=label,
                about=entry.text("about"),
                named=entry.texts("rules"),
                left_out=entry.text("left_out", ""),
                remark=entry.text("remark", ""),
                partly=entry.text("partly", ""),
                clauses=tuple(clauses),
                is_nested=file == STANDARDS,
                is_unconfirmed=entry.flag("unconfirmed"),
            )
            items.append(item)
    return items
