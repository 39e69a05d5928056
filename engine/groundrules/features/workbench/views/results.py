"""The tables and plots of a result, with the address of the working behind each number."""

import json
from dataclasses import dataclass, field
from functools import cached_property

from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.results.result import Result
from groundrules.summary.findings import Part
from groundrules.typeset.check_rows import CheckRow, sections_of
from groundrules.typeset.numbers import format_number
from groundrules.typeset.plotting.plots import Plot, plots_of
from groundrules.typeset.wording import label_text, position_text, value_text

_MOST_ROWS = 60
_BAR_ENDS_AT = 1.25  # utilisation


def subject(trace: Trace, step: Step, position: Position, compared: bool = False) -> str:
    """What the page sends back to open a working."""
    return json.dumps({"code": trace.code, "step": step.key, "at": dict(position), "compared": compared})


@dataclass(frozen=True)
class Number:
    text: str
    subject: str


@dataclass
class ValueTable:
    """Results that range over one axis, such as the storeys."""

    title: str
    heading: str
    labels: list[str]
    columns: list[tuple[Step, list[Number]]] = field(default_factory=list)


@dataclass(frozen=True)
class Figure:
    plot: Plot
    subject: str
    is_sampled: bool


class Shown:
    subject = staticmethod(subject)

    def __init__(self, result: Result) -> None:
        self.result = result

    @staticmethod
    def bar(row: CheckRow) -> float | None:
        """Its length in per cent of the track."""
        ratio = row.step.utilisation.at(row.element).item() if row.utilisation and row.step.utilisation else None
        return round(100 * min(abs(ratio), _BAR_ENDS_AT) / _BAR_ENDS_AT, 1) if isinstance(ratio, float) else None

    @staticmethod
    def side_by_side(part: Part) -> tuple[list[str], list[tuple[Step, list[Number | None]]]]:
        """The main results, with a column for each section."""
        sections = list({str(each.section): each.section for each in part.figures if each.section}.values()) or [{}]
        rows: dict[Step, list[Number | None]] = {}
        for each in sorted(part.figures, key=lambda each: part.assessment.goals.index(each.step.key)):
            number = Number(each.text, subject(part.trace, each.step, each.section))
            cells = rows.setdefault(each.step, [None] * len(sections) if each.section else [number])
            if each.section:
                cells[sections.index(each.section)] = number
        return [position_text(part.trace, section) for section in sections], list(rows.items())

    @staticmethod
    def tables(part: Part) -> list[ValueTable]:
        trace = part.trace
        tables: dict[tuple[str, int], ValueTable] = {}
        for step in (trace.steps[goal] for goal in part.assessment.goals):
            for section in sections_of(trace, step.value) if step.rule.type == "number" else ():
                value = step.value.at(section)
                if len(value.axes) != 1 or trace.is_bulk(value) or not value.good.any() or value.data.size > _MOST_ROWS:
                    continue
                axis = trace.rulebook.axes[value.axes[0]]
                entries = [n for n in range(value.data.size) if value.exists[n]][:: -1 if axis.last_first else 1]
                title = ", ".join(filter(None, (f"By {axis.title.lower()}", position_text(trace, section))))
                labels = [label_text(trace, axis.name, n) for n in entries]
                table = tables.setdefault((title, len(labels)), ValueTable(title, axis.title, labels))
                cells = [_number(trace, step, {**section, axis.name: n}) for n in entries]
                table.columns.append((step, cells))
        return list(tables.values())

    @cached_property
    def figures(self) -> list[tuple[Trace, list[Figure]]]:
        """Curves such as a spectrum come first."""
        return [(trace, sorted(_figures(trace), key=lambda each: not each.is_sampled)) for trace in self.result.traces]

    @property
    def leading_figures(self) -> list[Figure]:
        """The first curve, and the last of the others, which is the nearest to the checks."""
        figures = self.figures[0][1]
        return list({id(each): each for each in (*figures[:1], *figures[-1:])}.values())


def _number(trace: Trace, step: Step, position: Position) -> Number:
    value = step.value.at(position).item()
    text = (
        format_number(value / step.rule.unit.factor) if isinstance(value, float) else value_text(value, step.rule.unit)
    )
    return Number(text, subject(trace, step, position))


def _figures(trace: Trace) -> list[Figure]:
    return [
        Figure(plot, subject(trace, trace.steps[drawing.figure.after], {}), bool(drawing.figure.span))
        for drawing in trace.drawings
        for plot in plots_of(trace, drawing)
    ]
