"""The ways in which a step was worked out, and the parts of its conditions that settled them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy
from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.formula import Formula
from groundrules.core.kinds.inputs import FALLEN_BACK, Input
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.core.values import broadcast
from groundrules.typeset.maths.printer import is_range

QUESTIONS = ("given", "available", "assessing")


@dataclass(frozen=True, eq=False)
class Way:
    """A formula, the elements that took it, and why."""

    expression: Basic
    where: Any
    conditions: tuple[Basic, ...] = ()
    is_fallback: bool = False  # taken because none of the conditions holds
    label: str = ""


def worked_value(step: Step) -> Any:
    """What its rule gave, before any override."""
    return step.value if step.computed is None else step.computed


def ways_of(step: Step, position: Position) -> list[Way]:
    """None for a step that has no formula there."""
    body, value = step.rule.body, worked_value(step).at(position)
    if step.imposed:
        return []
    if isinstance(body, Formula):
        return [Way(body.expression, value.good)]
    taken = step.taken_at(position)

    def took(index: int) -> Any:
        return (broadcast(value, (step.taken or value).at(position))[1].data == index) & value.good

    if isinstance(body, Input) and body.otherwise is not None and FALLEN_BACK in taken:
        return [Way(body.otherwise, took(FALLEN_BACK))]
    if not isinstance(body, Branches):
        return []
    every = tuple(branch.condition for branch in body.branches if branch.condition is not None)
    return [
        Way(
            each.expression,
            took(n),
            every if each.condition is None else (each.condition,),
            each.condition is None,
            each.label,
        )
        for n, each in ((n, body.branches[n]) for n in taken)
        if each.expression is not None
    ]


def is_stated(step: Step) -> bool:
    """Whether it is an input that the case gives, or that takes a plain default, in every entry."""
    return step.rule.kind == "input" and not step.imposed and not ways_of(step, {})


def step_behind(trace: Trace, step: Step, node: Basic) -> Step | None:
    """The step that a name or a call in a step's rule stands for."""
    steps = trace.resolver.steps
    if node in step.calls:
        return steps[step.calls[node]]
    name = str(node.args[0]) if tree.called(node) == "passes" else str(node.name) if isinstance(node, tree.Name) else ""
    if not name or name in step.arguments or name == step.rule.id:
        return None
    keys = (key for uses in (step.uses, *step.uses_if_taken.values()) for key in uses)
    found = [steps[key] for key in keys if key.partition("@")[0] == name]
    return max(found, key=lambda each: len(each.supposed), default=None)


def truth_of(step: Step, node: Basic, position: Position) -> bool | None:
    """None unless every element agrees."""
    term = step.terms.get(node)
    if term is None:
        return None
    value = term.at(position)
    truths = set(np.unique(value.data[value.good]).tolist())
    return truths.pop() if len(truths) == 1 else None


def settling(trace: Trace, step: Step, node: Basic, position: Position, whole: bool = False) -> list[Basic]:
    """The simplest parts of a condition that settle it. Unless `whole`, one that goes without saying is left out."""
    name, truth = tree.called(node), truth_of(step, node, position)
    if name == "not" and truth is not None:
        return settling(trace, step, node.args[0], position, whole)
    if name in ("and", "or") and truth is not None and not (truth and is_range(node)):
        agreeing = [part for part in node.args if truth_of(step, part, position) is truth]
        parts = [settling(trace, step, part, position, whole) for part in agreeing]
        if truth == (name == "and") or (whole and parts):
            said = [atom for atoms in parts for atom in atoms]
            if whole and truth == (name == "and"):
                return [atom for atom in said if not goes_without_saying(trace, step, atom, position)] or said
            return said
        if parts:
            return min(parts, key=len)
    if not whole and truth is not None and goes_without_saying(trace, step, node, position):
        return []
    return [node]


def reasons_for(trace: Trace, step: Step, way: Way, position: Position) -> list[Basic]:
    return [atom for condition in way.conditions for atom in settling(trace, step, condition, position)]


def goes_without_saying(trace: Trace, step: Step, node: Basic, position: Position) -> bool:
    """Whether it only asks what the case gives, which section this is, or whether a default was taken."""
    name = tree.called(node)
    if name in QUESTIONS:
        return True
    if name in ("any", "all", "not", "and", "or"):
        parts = (part for part in node.args if part in step.terms)
        return all(goes_without_saying(trace, step, part, position) for part in parts)
    if isinstance(node, sympy.Rel) and isinstance(node.args[1], tree.Word):
        subject = node.args[0]
        if tree.called(subject) == "label":
            return trace.rulebook.axes[str(subject.args[0])].sections
        node = subject
    used = step_behind(trace, step, node) if isinstance(node, tree.Name) else None
    if used is None or used.overrides or used.warnings:
        return False
    if is_stated(used):
        return used.rule.type == "text" and used.taken_at(position) == [FALLEN_BACK]
    ways = ways_of(used, position)
    if used.rule.type != "boolean" or len(ways) != 1 or not isinstance(used.rule.body, Formula):
        return False
    is_ours = all(source.evidence == "derived" for source in trace.sources_of(used))
    is_plain = is_ours and not used.rule.assumptions and not isinstance(ways[0].expression, tree.Truth)
    return is_plain and not settling(trace, used, ways[0].expression, position)


def mentioned(trace: Trace, step: Step, node: Basic) -> Iterator[Step]:
    """The steps whose values a part of a step's rule prints, in reading order."""
    if tree.called(node) in QUESTIONS:
        return
    for part in node.args if tree.called(node) != "passes" else ():
        yield from mentioned(trace, step, part)
    if (used := step_behind(trace, step, node)) is not None:
        yield used
