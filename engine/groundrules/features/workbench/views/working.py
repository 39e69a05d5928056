"""One step's working, with a way into each value that it uses, down to the inputs and the sources."""

from dataclasses import dataclass
from typing import Any

from groundrules.core.kinds.inputs import Input
from groundrules.core.rule import Source
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.features.workbench.evaluation import Evaluation
from groundrules.features.workbench.views.results import subject
from groundrules.typeset.check_rows import check_rows, governing, sections_of
from groundrules.typeset.origins import origin_text
from groundrules.typeset.wording import citation, position_text, value_text
from groundrules.typeset.working import Working, work_out


@dataclass(frozen=True)
class Used:
    step: Step
    text: str
    subject: str
    is_input: bool


@dataclass(frozen=True)
class Block:
    place: str
    working: Working
    uses: list[Used]
    sources: list[tuple[str, str, Source]]  # the citation, and the document in full
    origin: str
    path: str  # of the field that gives it


def working_of(evaluation: Evaluation, asked: dict[str, Any]) -> list[Block]:
    """One block for each section. There are none if an edit has taken the step away."""
    is_compared = bool(asked.get("compared")) and getattr(evaluation.comparison, "found", None) is not None
    assert evaluation.result
    traces = evaluation.comparison.found.comparison.traces if is_compared else evaluation.result.traces
    trace, key = next((each for each in traces if each.code == asked["code"]), None), str(asked["step"])
    if trace is None or key not in trace.resolver.steps:
        return []
    step, axes = trace.resolver.steps[key], trace.rulebook.axes
    position = {axis: int(index) for axis, index in asked["at"].items() if axis in axes}
    if any(not 0 <= index < len(trace.resolver.extent(axis).labels) for axis, index in position.items()):
        return []
    sections = sections_of(trace, step.value.at(position))
    return [_block(trace, step, position | section, is_compared) for section in sections]


def _block(trace: Trace, step: Step, position: dict[str, int], is_compared: bool) -> Block:
    own = {axis: index for axis, index in position.items() if axis in step.value.axes}
    sections = {axis: index for axis, index in position.items() if trace.rulebook.axes[axis].sections}
    # A step that sums along an axis needs all of it, so only a formula of single entries is narrowed to one.
    working = work_out(trace, step, sections)
    documents = trace.rulebook.documents
    return Block(
        place=position_text(trace, {axis: index for axis, index in own.items() if axis in sections}),
        working=working,
        uses=[
            Used(
                used, _value(trace, used, sections), subject(trace, used, sections, is_compared), _is_given(trace, used)
            )
            for used in working.uses
        ],
        sources=[
            (citation(trace.rulebook, each), documents[each.document].reference, each) for each in working.sources
        ],
        origin=origin_text(trace, step, sections),
        path=_path(trace, step, sections),
    )


def _is_given(trace: Trace, step: Step) -> bool:
    return step.key in trace.facts.origins


def _value(trace: Trace, step: Step, position: Position) -> str:
    if step.rule.type == "check":
        return governing(check_rows(trace, step, position)).words
    value = step.value.at(position)
    if step.rule.type == "file" or step.outputs:
        return ""
    if not value.axes:
        return value_text(value.item(), step.rule.unit)
    if step.rule.type != "number" or not value.good.any():
        return ""
    ends = (float(value.data[value.good].min()), float(value.data[value.good].max()))
    return " to ".join(dict.fromkeys(value_text(end, step.rule.unit) for end in ends))


def _path(trace: Trace, step: Step, position: Position) -> str:
    if not isinstance(step.rule.body, Input):
        return ""
    given = trace.facts.origins.get(step.key)
    origin = next((each for each in given.at(position).data.flat if each), None) if given else None
    if origin:
        return origin.path
    path = step.rule.body.key_in(trace.code)
    for axis in trace.rulebook.axes.values():
        label = trace.resolver.extent(axis.name).labels[position.get(axis.name, 0)] if axis.labels else None
        path = path.replace(f"[{axis.name}]", "[]" if label is None else f".{label}")
    return path
