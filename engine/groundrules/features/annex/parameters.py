"""The parameters that a code leaves to each country, as the rules that an annex replaces."""

import posixpath
from dataclasses import dataclass
from typing import Any

from groundrules.core.catalogue import Catalogue
from groundrules.core.pack import BRIDGES, Pack
from groundrules.core.rule import Rule
from groundrules.errors import quoted, refusal, suggestion
from groundrules.typeset.glance import glance_lines
from groundrules.typeset.terminal import labelled, one_line, wrapped

FOLDER = "national"


@dataclass(frozen=True)
class Parameter:
    rule: Rule  # as it stands under the code that was asked for
    clause: str
    about: str
    file: str  # where an annex restates it
    ours: list[str]


def parameters_of(code: Pack, catalogue: Catalogue) -> list[Parameter]:
    """Those that the code lists in its folder, and those of the codes that it extends."""
    found: dict[str, Parameter] = {}
    for pack in (catalogue.packs[name] for name in reversed(catalogue.rulebook(code.name).lineage(code.name))):
        bridged = {rule.id: name for name, file in pack.bridges.items() for rule in file.contents.rules}
        for form in pack.forms_in(FOLDER):
            for rule_id in form.names():
                entry, partner = form.form(rule_id, ("at", "about")), bridged.get(rule_id)
                rulebook = catalogue.rulebook(code.name, [partner] if partner else [])
                if rule_id not in rulebook.rules:
                    raise form.error(
                        rule_id, f"there is no rule {quoted(rule_id)}.", suggestion(rule_id, rulebook.rules)
                    )
                rule, file = rulebook.rules[rule_id], posixpath.join(BRIDGES, f"{partner}.yaml") if partner else ""
                found[rule_id] = Parameter(
                    rule, entry.text("at"), entry.text("about"), file, glance_lines(rulebook, rule)
                )
    if not found:
        raise refusal(None, "--code", f"{code.name} lists no nationally determined parameters.")
    return list(found.values())


def parameters_text(code: Pack, parameters: list[Parameter]) -> str:
    blocks = [
        wrapped(f"Nationally determined parameters under {code.name}. An annex restates a rule under the same id."),
    ]
    for each in parameters:
        lines = [
            one_line(f"{each.rule.id}: {each.rule.title}"),
            *(wrapped(line, " " * 8, " " * 6) for line in each.ours),
        ]
        facts = [("Clause", each.clause), ("Choice", each.about), ("Set by", each.rule.pack), ("Restate in", each.file)]
        blocks.append("\n".join([*lines, *labelled(facts)]))
    return "\n\n".join(blocks)


def parameter_object(each: Parameter) -> dict[str, Any]:
    named = {"id": each.rule.id, "title": each.rule.title, "at": each.clause, "about": each.about}
    return named | {"pack": each.rule.pack, "restate_in": each.file or None, "value": each.ours}
