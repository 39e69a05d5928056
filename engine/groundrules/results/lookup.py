"""Finding the steps that a user means by an id, a code and labels."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol, TypeVar

from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.errors import quoted, refusal, suggestion
from groundrules.results.result import Result


class _UnderACode(Protocol):
    @property
    def code(self) -> str | None: ...


Run = TypeVar("Run", bound=_UnderACode)


def under_code(runs: Sequence[Run], code: str | None, option: str = "") -> list[Run]:
    """All of them if no code is named. `option` is the one to blame for a code that the case lacks."""
    if code is None:
        return list(runs)
    if found := [run for run in runs if (run.code or "").casefold() == code.casefold()]:
        return found
    hint = suggestion(code, (run.code for run in runs if run.code))
    raise refusal(None, option, f"the case has no code {quoted(code)}.", hint)


def find_steps(result: Result, rule_id: str, code: str | None = None) -> list[tuple[Trace, Step]]:
    """A rule that the assessments did not need is evaluated now. A function gives each call that they made."""
    traces = under_code(result.traces, code)
    found = []
    for trace in traces:
        rule = trace.rulebook.rules.get(rule_id)
        if rule and rule.arguments:
            found += [(trace, step) for step in trace.steps.values() if step.rule is rule]
        elif rule:
            found.append((trace, trace.resolver.step(rule_id)))
    if not found:
        known = [name for trace in traces for name in trace.rulebook.rules]
        if rule_id in known:
            raise refusal(None, "", f"{quoted(rule_id)} is a function that this case never calls.")
        symbols = {rule.symbol: rule.id for trace in traces for rule in trace.rulebook.rules.values() if rule.symbol}
        hint = f"It is the symbol of {quoted(symbols[rule_id])}." if rule_id in symbols else suggestion(rule_id, known)
        raise refusal(None, "", f"this case has no result {quoted(rule_id)}.", hint)
    return found


def find_position(trace: Trace, step: Step, labels: Mapping[str, Any]) -> dict[str, int]:
    """Labels are keyed as in results. One for an axis along which the value does not vary is checked, then ignored."""
    axes = trace.rulebook.axes
    by_key = {axes[axis].key: axis for axis in (*axes, *step.value.axes)}
    position = {}
    for key, label in labels.items():
        if key not in by_key:
            raise refusal(None, "", f"there is no axis {quoted(key)}.", suggestion(key, by_key))
        entries = trace.resolver.extent(by_key[key]).labels
        matching = [
            n for n, entry in enumerate(entries) if entry == label or str(entry).removesuffix(".0") == str(label)
        ]
        if not matching:
            raise refusal(
                None, "", f"there is no {key} {quoted(str(label))}.", suggestion(str(label), map(str, entries))
            )
        position[by_key[key]] = matching[0]
    return position
