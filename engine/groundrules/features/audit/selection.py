"""Which rules, clauses and graphs an audit holds."""

from dataclasses import dataclass, field

from groundrules.core.rule import Document
from groundrules.errors import quoted, refusal, suggestion
from groundrules.features.audit.clauses import overlap, read_clauses
from groundrules.features.audit.coverage import Item, coverage, is_cited
from groundrules.features.audit.entries import Entry
from groundrules.features.audit.graph import Graph, case_graph, rule_graph
from groundrules.results.lookup import find_steps
from groundrules.results.result import Result


@dataclass
class Audit:
    title: str
    entries: list[Entry]
    documents: dict[str, Document]
    covered: list[tuple[Item, list[str]]] = field(default_factory=list)
    graphs: dict[str, Graph] = field(default_factory=dict)  # by title
    fingerprint: str = ""

    @property
    def holds(self) -> bool:
        return all(example.holds for entry in self.entries for example in entry.examples)

    def item_name(self, item: Item) -> str:
        unconfirmed = " (number not confirmed)" * item.is_unconfirmed
        return f"{self.documents[item.document].short}, {item.label}{unconfirmed}"


def audit_of(title: str, entries: list[Entry]) -> Audit:
    return Audit(title, entries, {key: each for entry in entries for key, each in entry.rulebook.documents.items()})


def add_coverage(audit: Audit) -> None:
    audit.covered = [(item, item.rules(audit.entries)) for item in coverage()]


def narrow_to_clause(audit: Audit, query: str) -> None:
    """Keep the rules behind a clause, such as "Eq. 10b" or "Looi Table 1"."""
    clauses, words = read_clauses(query)
    if not clauses:
        hint = 'Write it like "Eq. 10b", "Looi Table 1" or "AS 1170.4 Cl. 6.2".'
        raise refusal(None, "--clause", f"{quoted(query)} names no equation, table or clause.", hint)
    named = {
        key
        for key, each in audit.documents.items()
        if set(words) - {"which", "rule", "is", "of", "in"} <= set(read_clauses(f"{key} {each.short}")[1])
    }
    own = (item for item in coverage() if item.document in named)
    items = [item for item in own if any(overlap(each, clause) for each in item.clauses for clause in clauses)]
    listed = {key for item in items for key in item.named}
    audit.entries = [
        entry
        for entry in audit.entries
        if entry.key in listed or any(is_cited(entry.rule, key, clause) for key in named for clause in clauses)
    ]
    audit.covered = [(item, rules) for item in items if (rules := item.rules(audit.entries)) or item.left_out]
    if not (audit.entries or audit.covered):
        raise refusal(None, "--clause", f"no rule here cites {quoted(query)}.")


def add_graphs(audit: Audit, result: Result | None, rule_id: str, pack: str | None) -> None:
    """Draw what lies behind a result, and keep only those rules."""
    if result:
        for trace, step in find_steps(result, rule_id):
            title = f"Behind {rule_id}" + f", under {trace.code}" * bool(trace.code)
            audit.graphs.setdefault(title, case_graph(trace, step))
    else:
        entries = [entry for entry in audit.entries if pack in (None, entry.rule.pack)]
        found = [entry for entry in entries if entry.rule.id == rule_id]
        if not found:
            hint = suggestion(rule_id, (entry.rule.id for entry in entries))
            raise refusal(None, "--graph", f"there is no rule {quoted(rule_id)}.", hint)
        for entry in [entry for entry in found if entry.rule.kind != "supplied"] or found:
            audit.graphs[f"Behind {entry.key}"] = rule_graph(entry.rulebook, entry.rule)
    drawn = {node.rule for graph in audit.graphs.values() for node in graph.values()}
    audit.entries = [entry for entry in audit.entries if entry.rule in drawn]
