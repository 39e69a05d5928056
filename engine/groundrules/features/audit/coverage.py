"""What became of each numbered equation and table of the papers."""

from dataclasses import dataclass
from functools import cache

from groundrules.core.form import Form
from groundrules.core.rule import Rule
from groundrules.core.rule_data import read_rule_data
from groundrules.features.audit.clauses import Clause, cites, read_clauses
from groundrules.features.audit.entries import Entry

FILE = "coverage.yaml"


@dataclass(frozen=True)
class Item:
    document: str
    label: str
    about: str
    named: tuple[str, ...]  # rules that carry it out or reproduce it, but cite something else
    left_out: str
    remark: str

    @property
    def clause(self) -> Clause:
        return read_clauses(self.label)[0][0]

    def rules(self, entries: list[Entry]) -> list[str]:
        """Found from the rules' own citations, so that the list cannot fall behind them."""
        found = (each for each in entries if each.key in self.named or is_cited(each.rule, self.document, self.clause))
        return [each.key for each in found if each.rule.kind != "output" or each.key in self.named]


def is_cited(rule: Rule, document: str, clause: Clause) -> bool:
    return any(source.document == document and cites(source.at, clause) for source in rule.sources)


@cache
def coverage() -> list[Item]:
    form = Form(read_rule_data(FILE), "")
    items = []
    for document in form.names():
        for label in form.form(document).names():
            entry = form.form(document).form(label, ("about", "rules", "left_out", "remark"))
            texts = entry.text("left_out", ""), entry.text("remark", "")
            items.append(Item(document, label, entry.text("about"), entry.texts("rules"), *texts))
    return items
