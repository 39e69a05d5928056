"""Evaluating a rule's expressions on arrays, and noting what they used."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
import sympy
from sympy import Basic

from groundrules.core.expression import along, tree
from groundrules.core.expression.arithmetic import COMPARISONS, FUNCTIONS, calculate, connect, subtract
from groundrules.core.expression.builtins import ALONG_AXIS
from groundrules.core.expression.context import Context
from groundrules.core.expression.dimensions import Checker
from groundrules.core.step import Step
from groundrules.core.values import Fault, FaultKind, Value, combine


@lru_cache(maxsize=4096, typed=True)
def _literal(node: Basic) -> Value:
    if isinstance(node, tree.Constant):
        return Value.of(node.si_value)
    return Value.of(node.name == "true" if isinstance(node, tree.Truth) else node.name)


class Frame:
    """The evaluation of one step."""

    def __init__(self, resolver: Context, step: Step) -> None:
        self.resolver = resolver
        self.step = step
        self.rule = step.rule
        self.permit = Value.of(True)  # has a fault wherever the rule's guards forbid it
        self._uses = step.uses

    def fault(self, kind: FaultKind, text: str, hint: str = "") -> Fault:
        return Fault(kind, self.rule.id, text, hint, self.rule.place)

    def no_value(self, *faults: Fault) -> Value:
        return Value.faulty(*faults, blank=self.rule.declared.blank)

    @contextmanager
    def noting_uses_in(self, uses: dict[str, None]) -> Iterator[None]:
        outer, self._uses = self._uses, uses
        try:
            yield
        finally:
            self._uses = outer

    @contextmanager
    def supposing(self, values: dict[str, Value]) -> Iterator[None]:
        actual, self.resolver = self.resolver, self.resolver.supposing(values)
        try:
            yield
        finally:
            self.resolver = actual

    def use(self, rule_id: str, *arguments: Value) -> Step:
        step = self.resolver.step(rule_id, *arguments)
        self._uses[step.key] = None
        return step

    def result(self, node: Basic) -> Value:
        """The value of the rule's own formula, in SI."""
        value, unit = self.value(node), self.rule.result_in
        return value if unit is None or unit.factor == 1 else value.with_data(value.data * unit.factor)

    def value(self, node: Basic) -> Value:
        value = self._value(node)
        if self.resolver.tracing:
            self.step.terms[node] = value
        return value

    def _value(self, node: Basic) -> Value:
        if isinstance(node, tree.Name):
            return self._named(node.name)
        if node.is_Symbol:
            return _literal(node)
        if node.is_Function:
            return self._call(str(tree.called(node)), node)
        if (inner := tree.negated(node)) is not None:
            return combine(np.negative, self.value(inner))
        if isinstance(node, sympy.Add):
            return self._chain(node, tree.negated, np.add, subtract)
        if isinstance(node, sympy.Mul):
            return self._chain(node, tree.divisor, np.multiply, np.divide)
        if isinstance(node, sympy.Pow):
            return self._calculate(lambda base, power: base ** power[()], *map(self.value, node.args))
        return combine(COMPARISONS[node.rel_op], *map(self.value, node.args))

    def _named(self, name: str) -> Value:
        if name in self.step.arguments:
            return self._bare(name, self.step.arguments[name])
        return self._bare(name, self.step.value if name == self.rule.id else self.use(name).value)

    def _bare(self, name: str, value: Value) -> Value:
        unit = self.rule.in_units.get(name)
        return value if unit is None or unit.factor == 1 else value.with_data(value.data / unit.factor)

    def _calculate(self, function: Callable[..., Any], *values: Value) -> Value:
        text = (
            f"{self.rule.title} is undefined for these values: a division by zero, or a root or logarithm that fails."
        )
        return calculate(function, lambda: self.fault("undefined", text), *values)

    def _chain(self, node: Basic, inverse: Callable[[Basic], Basic | None], do: Any, undo: Any) -> Value:
        total = self.value(node.args[0])
        for part in node.args[1:]:
            inner = inverse(part)
            total = self._calculate(do if inner is None else undo, total, self.value(part if inner is None else inner))
        return total

    def _call(self, name: str, node: Basic) -> Value:
        if name in FUNCTIONS:
            return self._calculate(FUNCTIONS[name], *map(self.value, node.args))
        if name in ("and", "or"):
            return connect(map(self.value, node.args), decisive=name == "or")
        if name == "not":
            return combine(np.logical_not, self.value(node.args[0]))
        if name == "in":
            sought = self.value(node.args[0])
            return connect((combine(COMPARISONS["=="], sought, self.value(item)) for item in node.args[1:]), True)
        if name in ALONG_AXIS:
            return self._along_axis(name, node)
        if name == "assessing":
            assessed = map(self.resolver.rulebook.lineage, self.resolver.facts.methods)
            return Value.of(any(str(node.args[0]) in lineage for lineage in assessed))
        if name in ("given", "available", "passes"):
            return self._question(name, str(node.args[0]))
        step = self.use(name, *map(self.value, node.args))
        self.step.calls[node] = step.key
        return self._bare(name, step.value)

    def _question(self, question: str, rule_id: str) -> Value:
        if question == "passes":
            outcome = self.step.value if rule_id == self.rule.id else self.use(rule_id).value
            return outcome.with_data(outcome.data == "pass")
        if question == "given":
            value = self.resolver.facts.values.get(rule_id)
        else:
            value = self.step.value if rule_id == self.rule.id else self.resolver.step(rule_id).value
        if value is None:
            return Value.of(False)
        # Only a lack of input makes a value unavailable. Any other fault stays one, so no fallback can hide it.
        lacking = np.asarray(False) if value.faults is None else value.bad
        if lacking.any():
            only_missing = value.with_faults_mapped(lambda faults: all(fault.kind == "missing" for fault in faults))
            lacking = lacking & only_missing.astype(bool)
        if not (value.exists & ~lacking).any():
            return Value.of(False)
        if question == "given" or rule_id in self.resolver.facts.values:
            self._uses[rule_id] = None
        return value.with_data(~lacking).cleared(lacking)

    def _along_axis(self, name: str, node: Basic) -> Value:
        axis = next(str(part.name) for part in node.args if isinstance(part, tree.AxisName))
        values = [self.value(part) for part in node.args if not isinstance(part, tree.AxisName)]
        extent = self.resolver.extent(axis)
        title = self.resolver.rulebook.axes[axis].title.lower()

        def spread(value: Value) -> Value:
            return along.spread(value, axis, extent)

        def labels() -> Value:
            return combine(lambda text, _: text, Value.of([str(x) for x in extent.labels], (axis,)), extent.numbers)

        if name == "any" and not values[0].bad.any():
            # What is known to be false holds for no entry, even of a list that the case leaves out.
            some = along.ONE_VALUE[name](spread(values[0]))
            return some.cleared(~some.data)
        if name in along.ONE_VALUE:
            return along.ONE_VALUE[name](spread(values[0] if values else extent.numbers))
        if name == "label":
            return labels()
        if name in ("previous", "next"):
            return along.shifted(spread(values[0]), 1 if name == "previous" else -1, values[1])
        if name == "at_largest":
            return along.at_largest(spread(values[0]), values[1])
        if name == "at":
            keys = extent.numbers if values[1].data.dtype.kind == "f" else labels()
            if label := Checker(self.resolver.rulebook, self.rule).label_sought(axis, node.args[-1]):
                keys = spread(self.resolver.step(label).value)
            absent = self.fault("outside", f"{self.rule.title} needs a {title} that the case does not have.")
            return along.at(spread(values[0]), keys, values[1], replace(absent, place=None))
        beyond = self.fault("outside", f"{self.rule.title} is needed beyond its table, which is never extrapolated.")
        disorder = self.fault("undefined", f"{self.rule.title} is interpolated between points that do not rise.")
        return along.interpolate(values[0], along.rising(spread(values[1]), disorder), spread(values[2]), beyond)
