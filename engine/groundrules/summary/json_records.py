"""Results as plain data, for JSON."""

import math
from collections.abc import Iterator
from typing import Any

from groundrules.core.kinds.check import outcome_of
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.core.units import coherent_unit
from groundrules.core.values import in_order


def labels_by_key(trace: Trace, position: Position) -> dict[str, Any]:
    return {trace.rulebook.axes[axis].key: label for axis, label in trace.labels(position).items()}


def result_records(trace: Trace) -> list[dict[str, Any]]:
    """A record for each element of each step. An element with no value is listed only for a check or a goal."""
    steps = (
        step for step in trace.steps.values() if not (step.arguments or step.supposed) and step.rule.kind != "procedure"
    )
    return [record for step in steps if not trace.is_bulk(step.value) for record in step_records(trace, step)]


def step_records(trace: Trace, step: Step) -> Iterator[dict[str, Any]]:
    rule = step.rule
    for position in step.value.positions():
        element = step.value.at(position)
        faults = element.all_faults()
        if faults and rule.type != "check" and step.key not in trace.goals:
            continue
        at = labels_by_key(trace, position)
        value = element.data.item() if rule.type == "check" else element.item()
        record = {"code": trace.code, "id": rule.id, "at": at, "value": getattr(value, "name", value)}
        if rule.type == "number":
            record["unit"] = coherent_unit(rule.unit.dimension).ascii
        if faults:
            record["status"] = outcome_of(faults)
            record["missing"] = list(dict.fromkeys(f.subject for f in in_order(faults) if f.kind == "missing"))
            record["reasons"] = [fault.text for fault in in_order(faults) if fault.kind != "missing"]
        elif step.utilisation:
            sides = {"demand": step.demand, "capacity": step.capacity, "utilisation": step.utilisation}
            for name, side in sides.items():
                number = side.at(position).item() if side else None
                record[name] = number if number is not None and math.isfinite(number) else None
        yield record


def missing_records(trace: Trace) -> list[dict[str, Any]]:
    return [
        {
            "code": trace.code,
            "input": fault.subject,
            "title": fault.text,
            "help": fault.hint,
            "needed_by": [goal.key for goal in goals],
        }
        for fault, goals in trace.missing().items()
    ]
