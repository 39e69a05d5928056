"""One rule, evaluated: the node of a trace."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from sympy import Basic

from groundrules.core.overrides import Override
from groundrules.core.rule import Guard, Rule
from groundrules.core.values import Value, compact

UNDECIDED = -1


@dataclass(eq=False)
class Step:
    key: str  # the rule's id; it gets a number for each set of arguments, and of supposed values
    rule: Rule
    arguments: dict[str, Value] = field(default_factory=dict)
    value: Value = field(default_factory=lambda: Value.of(np.nan))
    imposed: bool = False  # a computed rule whose value was supplied instead
    supposed: dict[str, Value] = field(default_factory=dict)  # the other inputs under which it is worked out again
    overrides: list[Override] = field(default_factory=list)
    computed: Value | None = None  # what the rule gave, where it is overridden
    terms: dict[Basic, Value] = field(default_factory=dict)  # the value of each part of its expressions
    calls: dict[Basic, str] = field(default_factory=dict)  # the step behind each function call
    uses: dict[str, None] = field(default_factory=dict)  # an ordered set of step keys
    taken: Value | None = None  # the index of the branch or row, or UNDECIDED
    uses_if_taken: dict[int, dict[str, None]] = field(default_factory=dict)
    warnings: list[tuple[Guard, Value]] = field(default_factory=list)
    outputs: dict[str, Value] = field(default_factory=dict)  # of a procedure
    demand: Value | None = None
    capacity: Value | None = None
    utilisation: Value | None = None

    def taken_at(self, position: Mapping[str, int]) -> list[int]:
        """The branches or rows that some element at this position took."""
        if self.taken is None:
            return []
        part = self.taken.at(position)
        plain = part.faults is None and part.live is None
        indexes = compact(part.data).ravel() if plain else part.data[part.good]
        return [index for index in range(int(indexes.max(initial=UNDECIDED)) + 1) if (indexes == index).any()]

    def uses_at(self, position: Mapping[str, int]) -> list[str]:
        by_branch = (key for index in self.taken_at(position) for key in self.uses_if_taken.get(index, ()))
        return list(dict.fromkeys([*self.uses, *by_branch]))
