"""A case's `accept`: the departures that it takes on, and the doubts that it answers, each with a reason."""

from collections.abc import Iterator

from groundrules.core.facts import Acceptance, Facts
from groundrules.core.form import Form
from groundrules.core.kinds.qualification import ACCEPTABLE, DOUBT, INVALID
from groundrules.core.rulebook import Rulebook
from groundrules.errors import Problems, quoted, suggestion

ACCEPT = "accept"
_NO_REASON = ("", "true", "false", "yes", "no", "ok", "na", "none", "tba", "tbc", "tbd", "todo", "reason")


def unusual_value(rule_id: str) -> str:
    """The id of the doubt about an input that lies outside its usual range."""
    return f"unusual_{rule_id}"


def is_a_reason(text: str) -> bool:
    return "".join(filter(str.isalpha, text.casefold())) not in _NO_REASON


def read_acceptances(case: Form, bindings: list[tuple[Rulebook, Facts]], problems: Problems) -> None:
    with problems.gathering():
        form, accepted = case.form(ACCEPT), {}
        kinds = dict(each for binding in bindings for each in _kinds(*binding)) if form.names() else {}
        for name in form.names():
            place, path = form.node.place_of(name), form.path_to(name)
            reason = " ".join(form.text(name, "").split())
            if name not in kinds:
                hint = suggestion(name, (known for known, kind in kinds.items() if kind in ACCEPTABLE))
                cause = f"this case has no departure or doubt named {quoted(name)}."
                problems.add(place, ACCEPT, cause, hint or "Remove this line.")
            elif kinds[name] not in ACCEPTABLE:
                what = "a model or forces that are not valid" if kinds[name] == INVALID else "a check that was not made"
                problems.add(place, path, f"{what} cannot be accepted.", "Remove this line, and mend the cause.")
            elif not is_a_reason(reason):
                problems.add(place, path, "needs a reason.", "Say why in a sentence. The report prints it on page 1.")
            accepted[name] = Acceptance(reason, place)
        for _, facts in bindings:
            facts.accepted = accepted


def _kinds(rulebook: Rulebook, facts: Facts) -> Iterator[tuple[str, str]]:
    yield from ((unusual_value(rule.id), DOUBT) for rule in rulebook.rules.values() if rule.kind == "input")
    yield from ((problem.doubt, DOUBT) for problem in facts.warnings if problem.doubt)
    yield from ((rule.id, body.raises) for rule, body in rulebook.qualifiers)
