"""Running a sweep a block at a time, so that its memory does not grow with its size."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from groundrules.features.sweep.evaluation import Evaluation
from groundrules.features.sweep.plan import Block, Plan

# The values that one block may hold, over all its steps.
BLOCK_ELEMENTS = 20_000_000
_RESULT_COLUMNS = 4


@dataclass(frozen=True)
class Sweep:
    plan: Plan
    keys: dict[str, str]  # the case's own axes that some result ranges over, each with its name in results
    block_size: int

    @staticmethod
    def of(plan: Plan, is_streamed: bool = True) -> "Sweep":
        """The first combination is tried alone, to learn how much one takes."""
        keys: dict[str, str] = {}
        held: Counter[frozenset[str]] = Counter()  # the values of one combination, by the axes that multiply them
        for binding in plan.bindings:
            trial = Evaluation(plan, binding, next(plan.blocks(1)))
            rulebook, swept = binding.rulebook, frozenset(trial.axes)
            for found in trial.found:
                possible = rulebook.signature_of(found.id).axes if found.rule else frozenset()
                own = rulebook.in_axis_order((possible | set(found.value.axes)) - swept)
                keys |= {axis: rulebook.axes[axis].key for axis in own}
                held[swept] += (len(plan.varied) + _RESULT_COLUMNS) * found.value.data.size
            for step in trial.resolver.steps.values():
                held[swept.intersection(step.value.axes)] += step.value.data.size
        del held[frozenset()]
        # Results that are kept whole are better made in few parts, since joining those copies them.
        room = BLOCK_ELEMENTS if is_streamed else 2 * BLOCK_ELEMENTS
        most = min(plan.combinations, room)
        while most > 1 and _elements(held, next(plan.blocks(most))) > room:
            most = most * 3 // 4
        return Sweep(plan, keys, most)

    @property
    def block_count(self) -> int:
        return math.prod(map(len, self.plan.block_starts(self.block_size)))

    def blocks(self) -> Iterator[tuple[Block, list[Evaluation]]]:
        for block in self.plan.blocks(self.block_size):
            yield block, [Evaluation(self.plan, binding, block) for binding in self.plan.bindings]


def _elements(held: Counter[frozenset[str]], block: Block) -> int:
    return sum(count * math.prod(block[axis].stop for axis in axes) for axes, count in held.items())
