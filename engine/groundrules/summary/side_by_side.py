"""Main results that range over an axis, as small tables for a summary."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

import numpy as np

from groundrules.core.layout import layout_of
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
    """One table for each axis marked `side_by_side`, and each section. A row with no value in it is left out."""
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


def largest_of_each(trace: Trace, goals: Collection[str]) -> list[list[list[str]]]:
    """For each axis that a layout's actions name under `each`: a row of headings, and a row for each entry."""
    by_axis: dict[str, list[tuple[str, Step]]] = {}
    for name, action in layout_of(trace.rulebook).actions.items():
        step = trace.steps.get(name)
        is_listed = step and name in goals and action.each in step.value.axes and step.rule.type == "number"
        # The largest of only some of the entries could understate it.
        if step and is_listed and not step.value.bad.any():
            by_axis.setdefault(action.each, []).append((action.title or step.rule.title, step))
    return [_listed(trace, axis, columns) for axis, columns in by_axis.items()]


def _listed(trace: Trace, axis: str, columns: list[tuple[str, Step]]) -> list[list[str]]:
    rows = [[trace.rulebook.axes[axis].title, *(title for title, _ in columns)]]
    for entry in range(columns[0][1].value.size_of(axis)):
        values = ((step.value.at({axis: entry}), step.rule.unit) for _, step in columns)
        cells = [value_text(float(np.abs(value.data[value.good]).max()), unit) for value, unit in values]
        rows.append([label_text(trace, axis, entry), *cells])
    return rows
