"""The number of each step in a report, and links to them."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from groundrules.core.kinds.procedure import Output
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace


@dataclass(frozen=True)
class Reference:
    number: str
    is_input: bool = False

    @property
    def anchor(self) -> str:
        return f"step-{self.number}"


def shown_by(trace: Trace, step: Step) -> Step:
    """A procedure's outputs are printed in its step."""
    body = step.rule.body
    return trace.resolver.steps[next(iter(step.uses))] if isinstance(body, Output) and step.uses else step


class Numbering:
    def __init__(self, withheld: Collection[Step] = ()) -> None:
        self.withheld = withheld  # steps that only a full report prints
        self._places: dict[tuple[Trace, str], list[tuple[Position, Reference]]] = defaultdict(list)

    def add(self, trace: Trace, step: Step, position: Position, reference: Reference) -> None:
        places = self._places[trace, step.key]
        places += [] if (position, reference) in places else [(position, reference)]

    def find(self, trace: Trace, step: Step, position: Position | None = None) -> list[Reference]:
        """Where a step is printed: once, or in each section that the position leaves open."""
        found = [
            reference
            for own, reference in self._places.get((trace, step.key))
            or self._places.get((trace, shown_by(trace, step).key), [])
            if all((position or {}).get(axis, index) == index for axis, index in own.items())
        ]
        # An input that is partly worked out links to that working, which shows the given values too.
        return [reference for reference in found if not reference.is_input] or found
