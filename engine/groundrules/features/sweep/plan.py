"""A sweep that has been checked against its case: what varies, what is wanted, and how it splits into blocks."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from groundrules.casefile.case import Case
from groundrules.core.facts import Facts
from groundrules.core.rulebook import Rulebook
from groundrules.core.values import Fault, SweptAxis
from groundrules.errors import Place, Problems, Unreadable, suggestion
from groundrules.features.sweep.entries import Entries, Texts
from groundrules.features.sweep.targets import Target, find_target, position_of, unknown_target
from groundrules.results.lookup import under_code

VERDICT = "verdict"  # can be asked for like a result
NAME = "name"  # a table's column that is only carried through to the results
ROWS = SweptAxis.ranked(0)

Block = dict[str, slice]  # a part of each of the sweep's axes


@dataclass(frozen=True)
class Varied:
    """One column of a table, or one dimension of a grid."""

    name: str
    axis: str
    entries: Entries
    place: Place | None = None


@dataclass
class Binding:
    """The sweep under one code."""

    rulebook: Rulebook
    facts: Facts
    targets: dict[str, Target] = field(default_factory=dict)  # by name, for those that this code reads
    positions: dict[str, dict[str, int]] = field(default_factory=dict)  # the entries that each target sets
    lengths: dict[str, int] = field(default_factory=dict)  # the most entries of each axis that is resized

    @property
    def code(self) -> str:
        return self.rulebook.code.name if self.rulebook.code else ""


@dataclass(frozen=True)
class Plan:
    varied: list[Varied]
    wanted: list[str]
    bindings: list[Binding]
    names: Texts | None  # of a table's rows

    @property
    def sizes(self) -> dict[str, int]:
        return {each.axis: len(each.entries) for each in self.varied}

    @property
    def combinations(self) -> int:
        return math.prod(self.sizes.values())

    def target(self, name: str) -> Target:
        return next(binding.targets[name] for binding in self.bindings if name in binding.targets)

    def block_starts(self, most: int) -> list[range]:
        starts, room = [], most
        for size in reversed(self.sizes.values()):
            starts.append(range(0, size, math.ceil(size / math.ceil(size / max(room, 1)))))
            room //= size
        return starts[::-1]

    def blocks(self, most: int) -> Iterator[Block]:
        """Parts of at most so many combinations, in the order of the results: the last axis runs fastest."""
        starts = self.block_starts(most)
        for number in range(math.prod(map(len, starts))):
            corner: list[int] = []
            for each in reversed(starts):
                number, index = divmod(number, len(each))
                corner.insert(0, each[index])
            yield {
                axis: slice(start, min(start + each.step, each.stop))
                for axis, start, each in zip(self.sizes, corner, starts, strict=True)
            }


def plan_sweep(
    case: Case, grid: Mapping[str, Entries], table: Sequence[Varied], wanted: Sequence[str], code: str | None = None
) -> Plan:
    """Every row of the table with every combination of the grid. Raises InputError with all that is wrong."""
    bindings = under_code([Binding(rulebook, facts) for rulebook, facts in case.bindings], code)
    names = next((each.entries for each in table if each.name == NAME), None)
    varied = [each for each in table if each.name != NAME]
    problems = Problems()
    if len({len(each.entries) for each in table}) > 1:
        problems.add(table[0].place, "", "the columns of the table differ in length.")
    if not varied and (table or not grid):
        cause = "the table has no column that is an input." if table else "nothing is varied."
        problems.add(table[0].place if table else None, "", cause, "Name an input and its values.")
    # The axes rank as the results run: the rows of a table, then each input in turn.
    varied += [Varied(name, SweptAxis.ranked(n), entries) for n, (name, entries) in enumerate(grid.items(), 1)]
    for each in varied:
        with problems.gathering(each.place, each.name):
            _bind(each, bindings)
    for binding, each in itertools.product(bindings, varied):
        if each.name in binding.targets:
            with problems.gathering(each.place, each.name):
                _place(each, binding)
    if not wanted:
        problems.add(None, "", "no result is asked for.", "Name one to get, by its id.")
    for rule_id in wanted:
        with problems.gathering(None, rule_id):
            _require_result(rule_id, [binding.rulebook for binding in bindings])
    problems.raise_any()
    return Plan(varied, list(dict.fromkeys(wanted)), bindings, names if isinstance(names, Texts) else None)


def _bind(varied: Varied, bindings: list[Binding]) -> None:
    if not len(varied.entries):
        raise Unreadable("has no values.")
    errors = []
    for binding in bindings:
        if target := find_target(varied.name, binding.rulebook):
            if any((target.rule.id, target.labels) == (t.rule.id, t.labels) for t in binding.targets.values()):
                raise Unreadable("is varied twice.")
            binding.targets[varied.name] = target
            try:
                varied.entries.require_readable(target)
            except Unreadable as error:
                errors.append(error)
            else:
                if target.resizes:
                    counts = varied.entries.read(slice(None), target, ROWS, Fault("missing", "", "")).value
                    binding.lengths[target.resizes] = int(np.max(counts.data[counts.good], initial=1))
    targets = [binding.targets[varied.name] for binding in bindings if varied.name in binding.targets]
    if not targets:
        unknown = unknown_target(varied.name, [binding.rulebook for binding in bindings])
        aside = ' To leave a column out, start its heading with "#".' * (varied.axis == ROWS)
        raise Unreadable(unknown.cause, (unknown.hint + aside).strip())
    if any(not target.rule.declared.fits(targets[0].rule.declared) for target in targets):
        raise Unreadable("means different things under the case's codes.", "Sweep one code at a time.")
    if len(errors) == len(targets):
        raise errors[0]


def _place(varied: Varied, binding: Binding) -> None:
    binding.positions[varied.name] = position_of(binding.targets[varied.name], binding.facts, binding.lengths)


def _require_result(rule_id: str, rulebooks: list[Rulebook]) -> None:
    rules = [rulebook.rules[rule_id] for rulebook in rulebooks if rule_id in rulebook.rules]
    if not rules and rule_id != VERDICT:
        known = [VERDICT, *(name for rulebook in rulebooks for name in rulebook.rules)]
        hint = suggestion(rule_id, known) or "The method that gives it must be listed under assess."
        raise Unreadable("is not a result of this case.", hint)
    if any(rule.arguments or rule.kind == "procedure" or rule.type == "file" for rule in rules):
        raise Unreadable("is a function, a procedure or a file.", "Ask for a rule that uses it.")
