"""The rules behind one result, as a graph and as a tree for the terminal."""

from dataclasses import dataclass, field

from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.typeset.terminal import one_line
from groundrules.typeset.wording import citation, value_text


@dataclass
class Node:
    rule: Rule
    source: str
    evidence: str
    value: str = ""
    uses: list[str] = field(default_factory=list)


Graph = dict[str, Node]  # by id, the result first


def rule_graph(rulebook: Rulebook, rule: Rule) -> Graph:
    """All that the rule could use, on any branch."""
    graph: Graph = {}
    waiting, rules = [rule.id], rulebook.rules | {rule.id: rule}
    while waiting:
        if (name := waiting.pop(0)) not in graph:
            graph[name] = _node(rulebook, rules[name])
            graph[name].uses = rulebook.uses(rules[name])
            waiting += graph[name].uses
    return graph


def case_graph(trace: Trace, step: Step) -> Graph:
    """What the case did use. The calls of a function share its node."""
    graph: Graph = {}
    for each in reversed(trace.behind([step.key])):
        node = graph.setdefault(each.rule.id, _node(trace.rulebook, each.rule))
        used = (trace.resolver.steps[key].rule.id for key in each.uses_at({}))
        node.uses = [name for name in dict.fromkeys([*node.uses, *used]) if name != each.rule.id]
        if each.value.data.size == 1 and not each.arguments and each.rule.kind != "procedure":
            value = each.value.data.item() if each.rule.type == "check" else each.value.item()
            node.value = "no value" if value is None else value_text(value, each.rule.unit)
            node.value += " (overridden)" * bool(each.overrides)
    # A call also uses whatever gave its arguments, which the caller's node shows.
    for name, node in graph.items():
        node.uses = [used for used in node.uses if used in trace.rulebook.uses(graph[name].rule)]
    return graph


def _node(rulebook: Rulebook, rule: Rule) -> Node:
    if rule.source is None or rule.kind == "input":
        return Node(rule, rule.kind, "")
    return Node(rule, citation(rulebook, rule.source), rule.source.evidence)


def graph_text(graph: Graph) -> str:
    lines, seen = [], set()

    def visit(name: str, lead: str, indent: str) -> None:
        node = graph[name]
        about = "see above" if name in seen else "; ".join(filter(None, (node.source, node.evidence)))
        lines.append(one_line(f"{lead}{name}{f' = {node.value}' * bool(node.value)}  ({about})"))
        uses = [] if name in seen else node.uses
        seen.add(name)
        for used in uses:
            last = used == uses[-1]
            visit(used, indent + ("`- " if last else "|- "), indent + ("   " if last else "|  "))

    visit(next(iter(graph)), "", "")
    return "\n".join(lines)
