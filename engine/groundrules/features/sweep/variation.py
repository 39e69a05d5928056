"""The facts of one block of a sweep: the case's own, with the varied inputs laid over them."""

from dataclasses import replace

import numpy as np

from groundrules.core.axes import Extent, axes_of
from groundrules.core.expression import along
from groundrules.core.facts import Facts
from groundrules.core.values import Fault, Value, carrying, choose, combine
from groundrules.features.sweep.entries import Reading
from groundrules.features.sweep.plan import Binding, Block, Plan


def varied_facts(plan: Plan, binding: Binding, block: Block) -> tuple[Facts, list[Reading]]:
    base = binding.facts
    facts = replace(base, values=dict(base.values), extents=dict(base.extents), origins=dict(base.origins))
    own = [(binding.targets[each.name], each) for each in plan.varied if each.name in binding.targets]
    readings = []
    # Lengths first, then whole inputs, then single entries of them.
    for target, varied in sorted(own, key=lambda pair: (not pair[0].resizes, len(pair[0].labels))):
        rule, body = target.rule, target.body
        absent = body.missing(rule.title, varied.name if target.resizes else body.key_in(binding.code or None))
        readings.append(varied.entries.read(block[varied.axis], target, varied.axis, absent))
        value = readings[-1].value
        if target.resizes:
            _resize(binding, facts, target.resizes, value)
            continue
        value = carrying(value, *(facts.extents[axis].numbers for axis in axes_of(body.path) if axis in facts.extents))
        if position := binding.positions[varied.name]:
            picks = (Value(np.arange(len(facts.extents[axis].labels)) == n, (axis,)) for axis, n in position.items())
            picked = combine(lambda *masks: np.all(np.broadcast_arrays(*masks), axis=0), *picks)
            value = choose(picked, value, facts.values.get(rule.id, Value.faulty(absent, blank=rule.declared.blank)))
        facts.values[rule.id] = value
        facts.origins[rule.id] = Value.of(None)
    return facts, readings


def _resize(binding: Binding, facts: Facts, axis: str, counts: Value) -> None:
    """Give the axis a length in each combination. Only what is the same all along it in the case carries over."""
    whole = Extent.numbered(axis, binding.lengths[axis])
    within = combine(lambda count, n: ~(n > count) & ((n == 1) | ~np.isnan(count)), counts, whole.numbers)
    numbers = replace(carrying(within.with_data(0.0), whole.numbers), live=within.data)
    numbers = numbers.with_data(whole.numbers.data)
    facts.extents[axis] = Extent(whole.labels, numbers)
    declared = binding.rulebook.axes[axis]
    for rule_id, value in list(facts.values.items()):
        if axis not in value.axes:
            continue
        rule = binding.rulebook.rules[rule_id]
        entries = along.spread(value, axis, Extent((), Value.of(0.0)))
        first = along.ONE_VALUE["first"](entries)
        differs = ((entries.data != entries.data[..., :1]) & entries.good) | (entries.bad != entries.bad[..., :1])
        text = f"{rule.title} differs between the {declared.title.lower()}s of the case, so it fits no other number."
        first = first.with_fault(differs.any(axis=-1), Fault("outside", rule_id, text, "Vary it too."))
        if rule_id == declared.labelled_by and rule.type == "text":
            first = Value.of([str(label) for label in whole.labels], (axis,))
        facts.values[rule_id] = carrying(first, numbers)
        if rule_id in facts.origins:
            facts.origins[rule_id] = Value.of(None)
