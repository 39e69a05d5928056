"""Values too many to print. A report summarises and plots them, and carries them whole as CSV files."""

import re
from collections.abc import Iterator

import numpy as np

from groundrules.core.figure import Scale
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.units import PLAIN
from groundrules.core.values import Value, broadcast
from groundrules.results.result import Result
from groundrules.typeset.check_rows import sections_of
from groundrules.typeset.joint_tables import free_axes
from groundrules.typeset.maths.boxes import Glyphs, row
from groundrules.typeset.maths.printer import spoken
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.plotting.plots import Curve, Plot
from groundrules.typeset.spreadsheet import csv_lines, guarded
from groundrules.typeset.tables import Column, Grid, Heading
from groundrules.typeset.wording import label_text, position_text

_LONGEST_AXIS = 150
_MOST_IN_FULL = 1500  # values of one quantity in one section
_MOST_IN_STANDARD = 130


def _count(trace: Trace, value: Value) -> int:
    return max(int(value.at(at).exists.sum()) for at in sections_of(trace, value))


def is_long(trace: Trace, value: Value) -> bool:
    """Too long for any report."""
    longest = max((value.size_of(axis) for axis in value.axes), default=0)
    return not trace.is_bulk(value) and (longest > _LONGEST_AXIS or _count(trace, value) > _MOST_IN_FULL)


def is_for_the_full_report(trace: Trace, value: Value) -> bool:
    return len(free_axes(trace, value)) > 1 and _count(trace, value) > _MOST_IN_STANDARD


def is_printed(trace: Trace, value: Value, in_full: bool) -> bool:
    return not (trace.is_bulk(value) or is_long(trace, value) or (not in_full and is_for_the_full_report(trace, value)))


def file_name(trace: Trace, axes: tuple[str, ...]) -> str:
    return re.sub(r"[^a-z0-9.]+", "-", "-".join(("values-by", *axes, trace.code or "")).lower()).strip("-") + ".csv"


def long_data(result: Result) -> list[tuple[str, bytes, str]]:
    """The name, content and description of each file."""
    files = []
    for trace in result.traces:
        by_axes: dict[tuple[str, ...], list[Step]] = {}
        for step in trace.steps.values():
            if (
                step.rule.kind != "procedure"
                and step.value.axes
                and step.value.good.any()
                and is_long(trace, step.value)
            ):
                by_axes.setdefault(free_axes(trace, step.value), []).append(step)
        for axes, steps in by_axes.items():
            content = csv_lines(_rows(trace, steps), "\r\n").encode("utf-8-sig")
            files.append((file_name(trace, axes), content, "Values that are too many to print"))
    return files


def _rows(trace: Trace, steps: list[Step]) -> Iterator[list[str]]:
    values = broadcast(*(step.value for step in steps))
    axes, exists = values[0].axes, values[0].exists
    titles = [f"{step.rule.title} ({step.rule.unit})".removesuffix(" ()") for step in steps]
    yield [guarded(text) for text in (*(trace.rulebook.axes[axis].title for axis in axes), *titles)]
    labels = [[guarded(label_text(trace, axis, n)) for n in range(values[0].size_of(axis))] for axis in axes]
    columns = [
        [
            ""
            if not good
            else f"{each / step.rule.unit.factor:.12g}"
            if isinstance(each, float)
            else guarded(spoken(each))
            for each, good in zip(value.data[exists].tolist(), value.good[exists].tolist(), strict=True)
        ]
        for step, value in zip(steps, values, strict=True)
    ]
    for index, *cells in zip(np.argwhere(exists).tolist(), *columns, strict=True):
        yield [*(names[n] for names, n in zip(labels, index, strict=True)), *cells]


def summary_of(trace: Trace, columns: list[Column]) -> Grid:
    """A row for each quantity in each section."""
    rows = []
    for column in columns:
        for at in sections_of(trace, column.value):
            part = column.value.at(at)
            if (values := part.data[part.good]).size:
                ends = (values.min(), values.max()) if values.dtype.kind == "f" else ()
                cells = [column.cell(Value.of(each)) for each in (values[0], *ends, values[-1])]
                name = f"{as_text(column.heading)} ({column.unit})".removesuffix(" ()")
                where = position_text(trace, at)
                rows.append(
                    [
                        Named(name + f", {where}" * bool(where), column, where),
                        str(values.size),
                        cells[0],
                        *(cells[1:3] if ends else "––"),
                        cells[-1],
                    ]
                )
    titles = ("Values", "First", "Least", "Greatest", "Last")
    return Grid(
        [Heading(Glyphs("Quantity"), is_label=True), *(Heading(Glyphs(each, "prose")) for each in titles)], rows, []
    )


class Named(str):
    """A label that a page can also set as mathematics."""

    def __new__(cls, text: str, column: Column, where: str) -> "Named":
        return super().__new__(cls, text)

    def __init__(self, text: str, column: Column, where: str) -> None:
        words = f" ({column.unit})" * bool(column.unit.parts) + f", {where}" * bool(where)
        self.box = row(column.heading, Glyphs(words, "prose"))


def plots_of_long(trace: Trace, steps: list[Step]) -> list[Plot]:
    """Of inputs along one axis: each against the first that never falls, or else against the number of the entry."""
    steps = [step for step in steps if step.rule.type == "number" and len(free_axes(trace, step.value)) == 1]
    if not steps:
        return []
    (axis,) = free_axes(trace, steps[0].value)

    def never_falls(step: Step) -> bool:
        parts = (step.value.at(at) for at in sections_of(trace, step.value))
        return all(np.all(np.diff(part.data[part.good]) >= 0) for part in parts)

    rising = sorted(filter(never_falls, steps), key=lambda step: getattr(step.rule.body, "position", None) or 0)
    base = rising[0] if rising and len(steps) > 1 else None
    x = (
        Scale(base.rule.title, base.rule.unit, False, False)
        if base
        else Scale(trace.rulebook.axes[axis].title, PLAIN, False, False)
    )
    plots = []
    for step in (step for step in steps if step is not base):
        xs, ys = broadcast(base.value if base else trace.resolver.extent(axis).numbers, step.value)
        curves = [
            Curve(position_text(trace, at), xs.at(at).data[good], ys.at(at).data[good])
            for at in sections_of(trace, ys)
            if (good := xs.at(at).good & ys.at(at).good).any()
        ]
        plots.append(
            Plot(
                f"{step.rule.title}, as given",
                x,
                Scale(step.rule.symbol.replace("_", " ") or "Value", step.rule.unit, False, False),
                curves,
            )
        )
    return plots
