"""Writes docs/inputs.md from the inputs that the rules declare."""

from pathlib import Path

from groundrules.core.axes import Along, spell_path
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.expression import tree
from groundrules.core.kinds.inputs import Input
from groundrules.core.pack import Pack
from groundrules.core.pack_survey import every_rule
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import plain
from groundrules.errors import listing
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.maths.writers import as_text

PAGE = Path(__file__).resolve().parent.parent / "docs" / "inputs.md"
HEAD = """# Inputs

This page lists every key that a case may give, by the pack that reads it. `python tools/inputs_page.py` writes it from
the rules. [Case files](case-files.md) says how to write values, and [Files](files.md) how to take them from files.

- `[storey]` marks a list with an entry for each storey. `[direction]` and the like are keys, such as `X` and `Y`.
- `code.KEY` goes under the code's own entry in `codes`.
- You may use any unit of the same kind as the one shown.
- A value beyond its limits is refused. A value outside its usual range is a [doubt](verdicts.md).
- Give only what your methods use. `groundrules check` lists what is missing.
"""
_TYPES = {"boolean": "true or false", "text": "text", "file": "a file"}
_LIMITS = {"above": "above", "min": "at least", "max": "at most"}


def page() -> str:
    catalogue = shipped_catalogue()
    packs = sorted(catalogue.of_kind("library"), key=lambda pack: pack.name != "shared")
    sections = [_section(pack) for pack in (*packs, *catalogue.of_kind("method"), *catalogue.of_kind("code"))]
    return "\n".join([HEAD, *filter(None, sections)])


def _section(pack: Pack) -> str:
    rules = every_rule(shipped_catalogue(), pack)
    rows = dict.fromkeys(_row(rule, rule.body, rulebook) for rulebook, rule in rules if isinstance(rule.body, Input))
    borrowed = [f"`{name}`" for name in (pack.extends, *pack.requires) if name]
    if not rows and not (borrowed and pack.kind != "library"):
        return ""
    also = f" It takes the inputs of {listing(borrowed)}." if borrowed else ""
    table = ["", "| Key | Meaning | Value | If left out |", "|---|---|---|---|", *rows] if rows else []
    return "\n".join([f"## {pack.name}", "", f"{pack.kind.capitalize()}: {pack.title}.{also}", *table, ""])


def _row(rule: Rule, body: Input, rulebook: Rulebook) -> str:
    meaning = [f"{rule.title}.", body.help]
    if body.part:
        meaning.append("Written after a `/`.")
    if body.same_for_all and isinstance(body.path[-1], Along):
        meaning.append("One value may be given for all.")
    if body.headings:
        meaning.append(f"In a file, also headed {listing(body.headings, 'or')}.")
    if body.running_total:
        meaning.append(f"Its running total is headed {listing(body.running_total, 'or')}.")
    fallback = plain(rule.node).get("default") or _worked_out(rule, body, rulebook)
    cells = [f"`{spell_path(body.path)}`", " ".join(filter(None, meaning)), _value(rule, body), fallback]
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _worked_out(rule: Rule, body: Input, rulebook: Rulebook) -> str:
    if body.otherwise is None:
        return ""
    used = [rulebook.rules[name] for name in tree.names_in(body.otherwise) if name in rulebook.rules]
    titles = listing(sorted({f"the {lower_first(each.title).removeprefix('the ')}" for each in used}))
    if isinstance(body.otherwise, tree.Name):
        return f"It takes {titles}"
    return f"It is worked out from {titles}" if used else as_text(Formulas(rulebook, rule, {}).box(body.otherwise))


def _value(rule: Rule, body: Input) -> str:
    if body.choices:
        return ", ".join(f"`{choice}`" for choice in body.choices)
    if rule.type != "number":
        return _TYPES[rule.type]
    parts = [str(rule.unit) or ("a whole number" if body.whole else "a number")]
    parts += [f"{_LIMITS[kind]} {written}" for kind, (_, written) in body.bounds.items()]
    parts += [f"usually {body.plausible[0][1]} to {body.plausible[1][1]}"] if body.plausible else []
    return "; ".join(parts)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
