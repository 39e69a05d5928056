"""Reading a case's `overrides`."""

from groundrules.core.facts import Facts
from groundrules.core.form import Form
from groundrules.core.kinds.reading import read_literal
from groundrules.core.overrides import Override
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.errors import Problems, quoted, refusal, suggestion

KEYS = ("id", "value", "reason", "at", "code")


def read_overrides(case: Form, bindings: list[tuple[Rulebook, Facts]], problems: Problems) -> None:
    """Add each override to the facts of every code that it holds under."""
    for number, item in enumerate(case.items("overrides")):
        with problems.gathering():
            form = Form(item, f"overrides[{number}]", KEYS)
            if not any(char.isalpha() for char in form.text("reason", "")):
                hint = 'Add "reason: ...". It is printed on the first page of the report.'
                raise refusal(form.place, form.path, "a computed value may be overridden only with a reason.", hint)
            for rulebook, facts in _bindings_for(form, bindings):
                override = _override(form, rulebook, facts)
                others = facts.overrides.setdefault(override.rule_id, [])
                if clash := next((other for other in others if other.overlaps(override)), None):
                    raise form.error("id", f"this value is already overridden by {clash.path}.")
                others.append(override)


def _bindings_for(form: Form, bindings: list[tuple[Rulebook, Facts]]) -> list[tuple[Rulebook, Facts]]:
    if "code" in form:
        by_code = {rulebook.code.name: (rulebook, facts) for rulebook, facts in bindings if rulebook.code}
        bindings = [by_code[form.choice("code", by_code)]]
    rule_id = form.text("id")
    found = [(rulebook, facts) for rulebook, facts in bindings if rule_id in rulebook.rules]
    if not found:
        known = (name for rulebook, _ in bindings for name in rulebook.rules)
        raise form.error("id", f"this case has no result {quoted(rule_id)}.", suggestion(rule_id, known))
    return found


def _override(form: Form, rulebook: Rulebook, facts: Facts) -> Override:
    rule = rulebook.rules[form.text("id")]
    if objection := _objection(rule):
        raise form.error("id", f"{quoted(rule.id)} cannot be overridden: it is {objection}")
    signature = rulebook.signature_of(rule.id)
    # An input that is given entry by entry brings an axis that the rules alone do not show.
    inputs = (facts.values.get(each.id) for each in rulebook.rules.values() if getattr(each.body, "or_each", None))
    possible = signature.axes.union(*(value.axes for value in inputs if value is not None))
    axes = {rulebook.axes[axis].key: axis for axis in rulebook.in_axis_order(possible)}
    form.form("at", axes)
    at = {axes[key]: label for key, label in form.text_map("at").items()}
    if signature.choices:
        form.choice("value", sorted(signature.choices))
    value = read_literal(form.child("value"), form.path_to("value"), rule.type, rule.unit)
    return Override(rule.id, value, at, " ".join(form.text("reason").split()), form.place, form.path)


def _objection(rule: Rule) -> str:
    if rule.type == "check":
        return "the outcome of a check. Override a value that the check uses."
    if rule.kind == "input":
        return "an input. Give it in the case."
    if rule.kind == "qualification":
        return 'a qualification. Mend its cause, or give your reason under "accept".'
    if rule.kind == "procedure":
        return "a procedure. Override one of its outputs."
    if rule.type == "file":
        return "a file."
    return "a function. Override a value that is worked out from it." if rule.arguments else ""
