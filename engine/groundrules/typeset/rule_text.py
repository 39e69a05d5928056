"""A rule as it is written, typeset, with no case behind it."""

from groundrules.core.expression import tree
from groundrules.core.form import items_of, text_of
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.check import Check
from groundrules.core.kinds.formula import Formula
from groundrules.core.kinds.inputs import Input
from groundrules.core.kinds.procedure import Output, Procedure
from groundrules.core.kinds.qualification import DEPARTURE, DOUBT, INVALID, PARTIAL, Qualifier
from groundrules.core.kinds.table import Table
from groundrules.core.kinds.workbook import FromWorkbook
from groundrules.core.rule import EVIDENCE, Rule
from groundrules.core.rulebook import Rulebook
from groundrules.errors import listing
from groundrules.typeset.explanation import line_text
from groundrules.typeset.maths.boxes import Box, Brackets, Glyphs, row, separated, symbol_box
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.numbers import GIVEN_FIGURES
from groundrules.typeset.terminal import labelled, wrapped
from groundrules.typeset.wording import citation, upper_first, value_text
from groundrules.typeset.working import Line

_GUARDS = {
    "valid": ("It applies only where", "Reason:"),
    "refuse": ("The case is refused where", "Reason:"),
    "warn": ("There is a warning where", "It says:"),
}
_QUALIFIES = {INVALID: "not valid", DEPARTURE: "a departure", PARTIAL: "a partial pass", DOUBT: "a doubt"}


def definition_lines(rulebook: Rulebook, rule: Rule) -> list[Line]:
    """Every formula, branch, row and guard of a rule."""
    formulas, body = Formulas(rulebook, rule), rule.body
    name = formulas.name(rule)
    if rule.arguments:
        name = row(name, Brackets(separated([symbol_box(argument) for argument in rule.arguments], Glyphs(", "))))

    def said(lead: str, box: Box | str) -> Line:
        return Line([Glyphs(box) if isinstance(box, str) else box], lead=lead, minor=True)

    lines = []
    if isinstance(body, Formula):
        lines.append(Line([name, formulas.box(body.expression)]))
        lines += [Line([formulas.box(tree.Name(each)), formulas.box(to)], lead="With") for each, to in body.given]
        if isinstance(body, Qualifier):
            lines.append(said(f"If so, it is {_QUALIFIES[body.raises]}:", body.say))
    elif isinstance(body, Branches):
        for branch in body.branches:
            lines.append(
                said("Otherwise", "") if branch.condition is None else said("Where", formulas.box(branch.condition))
            )
            lines.append(
                said("", branch.outside) if branch.expression is None else Line([name, formulas.box(branch.expression)])
            )
    elif isinstance(body, Table):
        lines.append(said("Looked up by", separated([formulas.box(key) for key in body.by], Glyphs(", "))))
        for entry in body.rows:
            keys = "; ".join(", ".join(text_of(key, rule.id) for key in items_of(cell)) for cell in entry.keys)
            lines.append(said(f"{keys}:", value_text(entry.value, rule.unit, GIVEN_FIGURES)))
    elif isinstance(body, Check):
        lines += [said("Applies if", formulas.box(gate)) for gate in body.gates]
        members = [f"“{lower_first(rulebook.rules[member].title)}”" for member in body.members]
        if body.condition is not None:
            lines.append(Line([formulas.box(body.condition)]))
        else:
            lines.append(said("Needs", listing(members, "and" if body.needs_all else "or")))
        lines.append(said("Otherwise:", body.otherwise.replace("-", " ")))
    elif isinstance(body, Input):
        lines.append(said("Given as", body.key_in(None)))
        lines += [said("One of", listing(body.choices, "or"))] if body.choices else []
        lines += (
            [said("Default:", value_text(body.default, rule.unit, GIVEN_FIGURES))] if body.default is not None else []
        )
        lines += (
            [Line([name, formulas.box(body.otherwise)], lead="If not given:")] if body.otherwise is not None else []
        )
        lines += [said("", body.help)] if body.help else []
    elif isinstance(body, FromWorkbook):
        lines.append(said("From the workbook:", f"sheet “{body.sheet}”, “{body.value}”"))
        lines += [said("Looked up by", separated([formulas.box(key) for key in body.by], Glyphs(", ")))] * bool(body.by)
    elif isinstance(body, Procedure):
        lines.append(said("", body.method))
    elif isinstance(body, Output):
        lines.append(said("An output of", f"“{lower_first(rulebook.rules[body.procedure].title)}”"))
    else:
        lines.append(said("", "Another pack works it out."))
    for guard in rule.guards:
        lead, consequence = _GUARDS[guard.kind]
        lines += [said(lead, formulas.box(guard.condition)), said(consequence, upper_first(guard.text))]
    return lines


def rule_text(rulebook: Rulebook, rule: Rule) -> str:
    lines = [f"{rule.id}: {rule.title}", f"  {rule.kind} of pack {rule.pack}, at {rule.place}", ""]
    lines += [wrapped(line_text(line), "      ", "    ") for line in definition_lines(rulebook, rule)]
    facts = [("Unit", str(rule.unit) if rule.type == "number" else "")]
    facts += [("Empirical", f"takes {name} in {unit}") for name, unit in rule.in_units.items()]
    for source in rule.sources:
        evidence = f"{source.evidence}: {EVIDENCE[source.evidence]}. {source.basis}"
        facts.append(("Source", f"{citation(rulebook, source)}; {evidence}"))
    facts += [
        ("Replaces", f"the rule of {earlier.pack}, at {earlier.place}")
        for earlier in rulebook.replaced.get(rule.id, [])
    ]
    facts += [("Note", note) for note in rule.notes] + [("Assumes", text) for text in rule.assumptions]
    facts += [("Uses", ", ".join(rulebook.uses(rule))), ("Used by", ", ".join(rulebook.used_by(rule.id)))]
    facts += [("Example", origin) for origin in dict.fromkeys(example.origin for example in rule.examples)]
    return "\n".join([*lines, "", *labelled(facts)])
