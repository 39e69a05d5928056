"""What a step of the HTML report opens to show: its rule, what was folded into it, and the inputs behind it."""

from dataclasses import dataclass

from groundrules.calculation.inputs import InputRow, Inputs
from groundrules.calculation.numbering import Numbering
from groundrules.calculation.sections import Entry
from groundrules.core.trace import Trace
from groundrules.typeset.check_rows import sections_of
from groundrules.typeset.wording import position_text
from groundrules.typeset.working import Line, work_out


@dataclass(frozen=True)
class Opened:
    rule_id: str
    title: str
    lines: list[Line]


@dataclass(frozen=True)
class Opening:
    rule_ids: list[str]
    folded: list[Opened]
    inputs: list[InputRow]


def opening_of(trace: Trace, entry: Entry, numbering: Numbering, inputs: Inputs) -> Opening:
    folded = []
    for step in (each for each in dict.fromkeys([*entry.folded, *entry.steps]) if each not in entry.outermost):
        for at in sections_of(trace, step.value):
            title = ", ".join(filter(None, (step.rule.title, position_text(trace, at))))
            folded.append(Opened(step.rule.id, title, work_out(trace, step, at, tabled=False).lines))
    behind = trace.behind(step.key for step in (*entry.steps, *entry.folded))
    references = {each for step in behind if step.rule.kind == "input" for each in numbering.find(trace, step)}
    rule_ids = list(dict.fromkeys(step.rule.id for step in entry.outermost))
    return Opening(rule_ids, folded, [row for row in inputs.rows if row.reference in references])
