"""What the evaluation of an expression needs from the layers above it: the rules, and the values of other rules."""

from collections.abc import Mapping
from typing import Protocol

from groundrules.core.axes import Extent
from groundrules.core.expression.dimensions import Library
from groundrules.core.facts import Facts
from groundrules.core.step import Step
from groundrules.core.values import Value


class NamedPack(Protocol):
    name: str
    is_shipped: bool


class PackedLibrary(Library, Protocol):
    @property
    def packs(self) -> Mapping[str, NamedPack]: ...

    @property
    def code(self) -> NamedPack | None: ...

    def lineage(self, pack: str) -> list[str]: ...


class Context(Protocol):
    facts: Facts
    tracing: bool
    extents: dict[str, Extent]

    @property
    def rulebook(self) -> PackedLibrary: ...

    def step(self, rule_id: str, *arguments: Value) -> Step: ...

    def extent(self, name: str) -> Extent: ...

    def supposing(self, values: dict[str, Value]) -> "Context": ...
