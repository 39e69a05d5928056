"""What every rule has, whatever its kind."""

import hashlib
import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, Literal

from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.units import DIMENSIONLESS, PLAIN, Dimension, Unit, describe_dimension
from groundrules.core.yaml_tree import Node, plain
from groundrules.errors import Place

# Strongest first.
EVIDENCE = {
    "primary": "checked against the cited document",
    "secondary": "checked against two independent public sources",
    "single": "checked against one public source",
    "derived": "our own reasoning, which the rule explains",
    "unverified": "not checked against any source",
}
STANDARD, FORMULA, BOOKKEEPING, FULL = RULE_DETAILS = ("standard", "formula", "bookkeeping", "full")
TYPES = ("number", "boolean", "text", "check", "file")


@dataclass(frozen=True)
class Document:
    id: str
    short: str
    reference: str
    place: Place = field(compare=False)


@dataclass(frozen=True)
class Source:
    document: str
    at: str
    evidence: str
    basis: str  # what it was checked against, or the reason for a derived rule
    place: Place = field(compare=False)


@dataclass(frozen=True)
class Signature:
    """What is known of a value before any case is read."""

    type: str = "number"
    dimension: Dimension = DIMENSIONLESS
    choices: frozenset[str] | None = None
    axes: frozenset[str] = frozenset()

    def __str__(self) -> str:
        names = {"boolean": "true or false", "text": "text", "check": "a check", "file": "a file"}
        return describe_dimension(self.dimension) if self.type == "number" else names[self.type]

    def fits(self, other: "Signature") -> bool:
        return self.type == other.type and self.dimension == other.dimension

    @property
    def blank(self) -> Any:
        """What stands in an array where an element has no value."""
        return {"number": float("nan"), "boolean": False, "file": None}.get(self.type, "")


@dataclass(frozen=True)
class Guard:
    """`valid` states where a rule holds; `refuse` and `warn` state what is impossible or doubtful."""

    kind: Literal["valid", "refuse", "warn"]
    condition: Basic
    text: str
    place: Place


@dataclass(frozen=True)
class Example:
    given: dict[str, Node]
    expect: Node
    within: float
    origin: str
    place: Place


class Body:
    """The part of a rule that depends on its kind."""

    kind: ClassVar[str]

    def expressions(self) -> list[Basic]:
        return []

    def sources(self) -> list[Source]:
        """Sources of single branches or rows, beyond the rule's own."""
        return []


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    title: str
    body: Body
    pack: str
    place: Place
    node: Node
    symbol: str = ""
    unit: Unit = PLAIN
    type: str = "number"
    source: Source | None = None
    arguments: dict[str, Unit] = field(default_factory=dict)
    text_arguments: tuple[str, ...] = ()  # those of its arguments that are not numbers
    in_units: dict[str, Unit] = field(default_factory=dict)  # names that an empirical formula takes as bare numbers
    result_in: Unit | None = None
    over: tuple[str, ...] = ()
    tabulate: tuple[str, ...] | None = None  # the rules printed beside it, in place of the terms of its formula
    detail: str = STANDARD  # how much of it a standard report prints
    guards: tuple[Guard, ...] = ()
    notes: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    examples: tuple[Example, ...] = ()
    replaces: str = ""
    edition: str = ""  # the pack of a later edition, which carries it over
    original: "Rule | None" = None  # as its own pack has it, where an edition or a workbook has changed it since

    @property
    def signed_under(self) -> str:
        """The pack that a sign-off names. One for an edition is not one for the next."""
        return self.edition or self.pack

    @property
    def kind(self) -> str:
        return self.body.kind

    @property
    def declared(self) -> Signature:
        return Signature(self.type, self.unit.dimension)

    @property
    def sources(self) -> list[Source]:
        """Its own, and those of all its branches or rows, whether or not a run takes them."""
        return list(dict.fromkeys(filter(None, (self.source, *self.body.sources()))))

    def argument(self, name: str) -> Signature:
        return Signature("text" if name in self.text_arguments else "number", self.arguments[name].dimension)

    def expressions(self) -> list[Basic]:
        return [*self.body.expressions(), *(guard.condition for guard in self.guards)]

    @cached_property
    def names(self) -> tuple[str, ...]:
        """What it mentions or calls, on any branch, other than its own arguments."""
        names = (name for expression in self.expressions() for name in tree.names_in(expression))
        return tuple(dict.fromkeys(name for name in names if name not in self.arguments))

    @cached_property
    def digest(self) -> str:
        """Changes with the rule's content, and not with its layout or place."""
        content = [self.id, plain(self.node)]
        if self.edition:
            content += [self.edition, [[each.at, each.evidence, each.basis] for each in self.sources]]
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
