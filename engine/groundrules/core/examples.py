"""Running the examples that stand beside a rule."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from groundrules.core.axes import Extent, axes_of
from groundrules.core.facts import Facts
from groundrules.core.kinds.check import outcome_of
from groundrules.core.kinds.reading import read_literal
from groundrules.core.resolver import Resolver
from groundrules.core.rule import Example, Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.values import Value
from groundrules.core.yaml_tree import Items, Node, Scalar
from groundrules.errors import quoted, refusal, suggestion

_NO_VALUE = ("not-applicable", "not-assessed")


@dataclass(frozen=True)
class Trial:
    """An example, run. `expected` and `computed` are SI values or nested lists of them."""

    example: Example
    trace: Trace
    step: Step
    expected: Any
    computed: Any
    holds: bool


def try_example(rulebook: Rulebook, rule: Rule, example: Example) -> Trial:
    facts = Facts(methods=tuple(name for name, pack in rulebook.packs.items() if pack.kind == "method"))
    arguments = {}
    for name, node in example.given.items():
        if name in rule.arguments:
            arguments[name] = Value.of(read_literal(node, name, rule.argument(name).type, rule.arguments[name]))
        elif name in rulebook.rules:
            facts.values[name] = _given(rulebook, rulebook.rules[name], node, facts)
        elif name in rulebook.axes and isinstance(node, Items):
            facts.extents[name] = Extent.of(name, tuple(str(getattr(item, "text", "")) for item in node.items))
        else:
            raise refusal(node.place, rule.id, f"unknown name {quoted(name)}.", suggestion(name, rulebook.rules))
    if arguments.keys() != rule.arguments.keys():
        raise refusal(example.place, rule.id, f"the example must give {', '.join(rule.arguments)}.")
    resolver = Resolver(rulebook, facts)
    step = resolver.step(rule.id, *(arguments[name] for name in rule.arguments))
    trace = Trace(resolver, [])
    trace.steps = {each.key: each for each in trace.behind([step.key])}
    value = step.value
    if rule.type != "check" and value.bad.any():
        computed: Any = outcome_of(value.all_faults())
    else:
        computed = np.squeeze(value.data).tolist()
    if isinstance(example.expect, Scalar) and example.expect.text in _NO_VALUE:
        return Trial(
            example,
            trace,
            step,
            example.expect.text,
            computed,
            bool(np.all(np.asarray(computed) == example.expect.text)),
        )
    expected = _literals(example.expect, rule)
    return Trial(example, trace, step, expected, computed, _agree(expected, computed, example.within))


def _literals(node: Node, rule: Rule) -> Any:
    if isinstance(node, Items):
        return [_literals(item, rule) for item in node.items]
    return read_literal(node, rule.id, rule.type, rule.unit)


def _given(rulebook: Rulebook, rule: Rule, node: Node, facts: Facts) -> Value:
    """Nested lists run along the last axes that the rule has."""
    axes = rulebook.in_axis_order(rulebook.signature_of(rule.id).axes)
    further = axes_of(getattr(rule.body, "or_each", None) or ())[-1:]
    try:
        data = np.array(_literals(node, rule))
    except ValueError:
        raise refusal(node.place, rule.id, "the example's lists differ in length.") from None
    axes += further if data.ndim > len(axes) else ()
    if data.ndim > len(axes):
        raise refusal(node.place, rule.id, f"ranges over {len(axes)} axes, but is given {data.ndim} levels of list.")
    value = Value(data, axes[len(axes) - data.ndim :])
    for axis in value.axes:
        size, labels = value.size_of(axis), rulebook.axes[axis].labels
        extent = Extent.of(axis, labels[:size]) if len(labels) >= size else Extent.numbered(axis, size)
        if len(facts.extents.setdefault(axis, extent).labels) != size:
            raise refusal(node.place, rule.id, f"the example's lists along {axis} differ in length.")
    return value


def _agree(expected: Any, computed: Any, within: float) -> bool:
    """One expected value stands for every element of an axis that the example did not spell out."""
    wanted, found = np.squeeze(expected), np.asarray(computed)
    if wanted.dtype.kind != found.dtype.kind or wanted.shape != found.shape[found.ndim - wanted.ndim :]:
        return False
    if wanted.dtype.kind == "f":
        return bool(np.all(np.abs(found - wanted) <= within * np.abs(wanted)))
    return bool(np.all(found == wanted))
