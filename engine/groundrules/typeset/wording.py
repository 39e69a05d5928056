"""The words for outcomes, values, places and sources, which every output shares."""

from collections.abc import Mapping
from typing import Any

from groundrules.core.kinds.check import FAIL, NOT_APPLICABLE, NOT_ASSESSED, NOT_SHOWN, PASS, Check
from groundrules.core.rule import Rule, Source
from groundrules.core.rulebook import Rulebook
from groundrules.core.trace import Trace
from groundrules.core.units import Unit
from groundrules.core.values import Fault, Faults, in_order
from groundrules.errors import listing
from groundrules.typeset.maths.printer import spoken
from groundrules.typeset.numbers import FIGURES, format_number, format_quantity, with_unit

NOT_SATISFIED = "not satisfied"
MARKS = {PASS: "✓", FAIL: "✗", NOT_SHOWN: "–", NOT_APPLICABLE: "○", NOT_ASSESSED: "?"}


def outcome_words(rule: Rule, outcome: str, unmet: bool = False) -> str:
    """`unmet`: the check's own condition was found false, as against not being tried."""
    if isinstance(rule.body, Check) and rule.body.criterion and (outcome in (PASS, FAIL, NOT_SHOWN) or unmet):
        return "satisfied" if outcome == PASS else NOT_SATISFIED
    return {PASS: "satisfied", FAIL: "fails"}.get(outcome, outcome.replace("-", " "))


def citation(rulebook: Rulebook, source: Source) -> str:
    return ", ".join(filter(None, (rulebook.documents[source.document].short, source.at)))


def value_text(value: Any, unit: Unit, figures: int = FIGURES) -> str:
    if value is None:
        return "–"
    return format_quantity(value, unit, figures) if isinstance(value, float) else spoken(value)


def label_text(trace: Trace, axis: str, index: int) -> str:
    label = trace.resolver.extent(axis).labels[index]
    if isinstance(label, float):
        rulebook = trace.rulebook
        return with_unit(format_number(label, 6), rulebook.rules[rulebook.axes[axis].labelled_by].unit)
    return str(label)


def position_text(trace: Trace, position: Mapping[str, int]) -> str:
    """Such as "direction X, storey L3"."""
    axes = trace.rulebook.axes
    return ", ".join(f"{axes[axis].title.lower()} {label_text(trace, axis, n)}" for axis, n in position.items())


def fault_text(fault: Fault) -> str:
    if fault.kind != "missing":
        return f"{fault.text} {fault.hint}".strip()
    return f"Needs {fault.subject or fault.text.lower()}."


def reason_text(faults: Faults) -> str:
    """Why there is no value. A rule that does not hold outranks inputs that would then not be needed."""
    others = [fault for fault in in_order(faults) if fault.kind != "missing"]
    if others:
        return " ".join(dict.fromkeys(map(fault_text, others)))
    return f"Needs {listing(dict.fromkeys(fault.subject or fault.text.lower() for fault in in_order(faults)))}."


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def entry_text(trace: Trace, position: Mapping[str, int]) -> str:
    """Such as "L5, mode 2": an entry that has only a number is named by its axis too."""
    labels = ((trace.rulebook.axes[axis], label_text(trace, axis, n)) for axis, n in position.items())
    return ", ".join(f"{axis.title.lower()} {text}" if text[:1].isdigit() else text for axis, text in labels)
