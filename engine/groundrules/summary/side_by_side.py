"""Main results that range over an axis marked `side_by_side`, as tables with a column for each of its entries."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.typeset.check_rows import sections_of
from groundrules.typeset.wording import label_text, position_text, value_text


@dataclass(frozen=True)
class Row:
    step: Step
    title: str
    cells: list[str]


@dataclass
class SideBySide:
    section: dict[str, int]
    title: str
    headings: list[str]
    rows: list[Row] = field(default_factory=list)


def side_by_side(trace: Trace, steps: Iterable[Step]) -> list[SideBySide]:
    """One table for each such axis and section. A row with no value in it is left out."""
    tables: dict[str, SideBySide] = {}
    for step in steps:
        across = next((axis for axis in step.value.axes if trace.rulebook.axes[axis].side_by_side), None)
        if across is None or step.rule.type == "check":
            continue
        entries = range(step.value.size_of(across))
        headings = [label_text(trace, across, entry) for entry in entries]
        for section in sections_of(trace, step.value):
            name = f"Each {trace.rulebook.axes[across].title.lower()} side by side"
            title = ", ".join(filter(None, [name, position_text(trace, section)]))
            table = tables.setdefault(title, SideBySide(section, title, headings))
            for at in step.value.at({**section, across: 0}).positions():
                values = [step.value.at({**section, **at, across: entry}).item() for entry in entries]
                if any(value is not None for value in values):
                    words = ", ".join(filter(None, [step.rule.title, position_text(trace, at)]))
                    table.rows.append(Row(step, words, [value_text(value, step.rule.unit) for value in values]))
    return [table for table in tables.values() if table.rows]
