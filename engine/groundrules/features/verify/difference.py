"""What differs between two runs, and which changes lie behind each result that moved."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from groundrules.summary.snapshot import Definition, Given, Outcome, Snapshot

# Two machines may round the last digits of an iteration differently.
TOLERANCE = 1e-8
# For a rule whose record does not say what it computes.
_WORDING = {
    "title",
    "symbol",
    "source",
    "notes",
    "assumptions",
    "examples",
    "warn",
    "help",
    "says",
    "detail",
    "tabulate",
}


@dataclass(frozen=True)
class InputChange:
    path: str
    before: Given | None
    after: Given | None


@dataclass(frozen=True)
class RuleChange:
    rule_id: str
    before: Definition
    after: Definition

    @property
    def keys(self) -> list[str]:
        old, new = self.before.keys, self.after.keys
        return [key for key in old | new if old.get(key) != new.get(key)]

    @property
    def is_rewording(self) -> bool:
        """Whether it is known to compute the same."""
        if self.before.pack != self.after.pack:
            return False
        if self.before.content and self.after.content:
            return self.before.content == self.after.content
        return self.before.kind != "assessment" and bool(self.keys) and _WORDING.issuperset(self.keys)


@dataclass(frozen=True)
class Move:
    code: str
    rule_id: str
    definition: Definition | None
    at: dict[str, Any]
    before: Outcome | None
    after: Outcome | None
    causes: tuple[str, ...]  # the ids of the changed inputs and rules that it rests on

    @property
    def is_check(self) -> bool:
        return self.definition is not None and self.definition.kind == "check"

    @property
    def is_flip(self) -> bool:
        return self.is_check and (self.before and self.before.value) != (self.after and self.after.value)


@dataclass
class Difference:
    verdicts: tuple[str, str]
    assessments: list[tuple[str, str, str | None, str | None]] = field(default_factory=list)
    inputs: list[InputChange] = field(default_factory=list)
    rules: list[RuleChange] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)
    several_codes: bool = False
    qualifications: list[tuple[str, str, str]] = field(default_factory=list)  # those added: id, kind and sentence
    lifted: list[tuple[str, str, str]] = field(default_factory=list)

    @property
    def has_effect(self) -> bool:
        return bool(self.moves or self.assessments or self.verdicts[0] != self.verdicts[1])

    def __bool__(self) -> bool:
        return bool(self.inputs or self.rules or self.has_effect or self.qualifications or self.lifted)


def difference_between(first: Snapshot, second: Snapshot) -> Difference:
    pairs = _paired_codes(first, second)
    found = Difference((first.verdict, second.verdict), several_codes=max(len(first.rules), len(second.rules)) > 1)
    renamed = {old: new for old, new in pairs if old != new}
    inputs = {_under(path, renamed): given for path, given in first.inputs.items()}
    for path in inputs | second.inputs:
        before, after = inputs.get(path), second.inputs.get(path)
        if before is None or after is None or not _same(before.value, after.value, tolerance=1e-12):
            found.inputs.append(InputChange(path, before, after))
    verdicts = {(renamed.get(code, code), method): verdict for (code, method), verdict in first.assessments.items()}
    for key in verdicts | second.assessments:
        if verdicts.get(key) != second.assessments.get(key):
            found.assessments.append((*key, verdicts.get(key), second.assessments.get(key)))
    found.qualifications, found.lifted = (
        [(name, *each) for name, each in one.qualifications.items() if name not in other.qualifications]
        for one, other in ((second, first), (first, second))
    )
    for old, new in pairs:
        _compare_under(found, first, second, old, new)
    return found


def _paired_codes(first: Snapshot, second: Snapshot) -> list[tuple[str, str]]:
    """Each code with itself. Where one code took another's place, those two."""
    gone, come = (
        [code for code in one.rules if code not in other.rules] for one, other in ((first, second), (second, first))
    )
    swapped = [(gone[0], come[0])] if len(gone) == len(come) == 1 else []
    return [(code, code) for code in first.rules if code in second.rules] + swapped


def _under(path: str, renamed: dict[str, str]) -> str:
    for old, new in renamed.items():
        if path.startswith(f"codes.{old}."):
            return f"codes.{new}" + path.removeprefix(f"codes.{old}")
    return path


def _compare_under(found: Difference, first: Snapshot, second: Snapshot, old: str, new: str) -> None:
    before, after = first.rules[old], second.rules[new]
    changes = [
        RuleChange(rule_id, before[rule_id], definition)
        for rule_id, definition in after.items()
        if rule_id in before and before[rule_id].digest != definition.digest
    ]
    # An output changes with its procedure, which is named.
    changes = [
        each
        for each in changes
        if not each.before.kind == each.after.kind == "output" or each.before.uses != each.after.uses
    ]
    found.rules += [change for change in changes if change not in found.rules]
    elsewhere = tuple(f"codes.{code}." for code in second.rules if code != new)
    given = (side for each in found.inputs if not each.path.startswith(elsewhere) for side in (each.before, each.after))
    changed = {side.rule_id for side in given if side} | {each.rule_id for each in changes if not each.is_rewording}
    olds, news = first.results[old], second.results[new]
    scales: dict[str, float] = defaultdict(float)
    for outcome in olds.values():
        if isinstance(outcome.value, float):
            scales[outcome.rule_id] = max(scales[outcome.rule_id], abs(outcome.value))
    causes: dict[str, tuple[str, ...]] = {}
    for key, outcome in (olds | news).items():
        rule_id, was, now = outcome.rule_id, olds.get(key), news.get(key)
        definition = after.get(rule_id) or before.get(rule_id)
        if was and now and _agree(was, now, scales[rule_id]):
            continue
        if rule_id not in causes:
            causes[rule_id] = tuple(sorted(_behind(rule_id, before, after) & changed))
        # An input that the case gives is listed as a change already.
        if not (
            definition
            and definition.kind == "input"
            and causes[rule_id] == (rule_id,)
            and rule_id not in {each.rule_id for each in changes if not each.is_rewording}
        ):
            found.moves.append(Move(new, rule_id, definition, outcome.at, was, now, causes[rule_id]))


def _agree(was: Outcome, now: Outcome, scale: float) -> bool:
    sides = all(_same(was.sides.get(side), now.sides.get(side)) for side in was.sides | now.sides)
    return sides and was.unit == now.unit and _same(was.value, now.value, scale)


def _same(first: Any, second: Any, scale: float = 0.0, tolerance: float = TOLERANCE) -> bool:
    """`scale` is the size of the values around it, beside which the rounding of a zero is nothing."""
    if isinstance(first, float) and isinstance(second, float):
        return abs(first - second) <= max(tolerance * max(abs(first), abs(second)), 1e-12 * scale)
    return first == second


def _behind(rule_id: str, *graphs: dict[str, Definition]) -> set[str]:
    found, waiting = set(), [rule_id]
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += [used for graph in graphs if name in graph for used in graph[name].uses]
    return found
