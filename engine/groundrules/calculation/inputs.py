"""The inputs that a report rests on, each with where it was given."""

import re
from dataclasses import dataclass, field, replace
from pathlib import PurePath

import numpy as np

from groundrules.calculation.captioned import Captioner, Table
from groundrules.calculation.folding import Folding
from groundrules.calculation.long_data import is_long, plots_of_long
from groundrules.calculation.numbering import Numbering, Reference
from groundrules.core.kinds.inputs import CODE_SECTION, FALLEN_BACK, Input
from groundrules.core.row_account import merged
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.units import PLAIN, Unit
from groundrules.core.values import Fault, Value, broadcast
from groundrules.errors import Place
from groundrules.typeset.joint_tables import free_axes
from groundrules.typeset.maths.boxes import Box, Glyphs, row
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.numbers import GIVEN_FIGURES
from groundrules.typeset.origins import origin_text, without_folder
from groundrules.typeset.plotting.plots import Plot
from groundrules.typeset.tables import Column, Grid, labels_repeated
from groundrules.typeset.wording import label_text, value_text


@dataclass(frozen=True)
class InputRow:
    reference: Reference
    title: str
    symbol: Box | None
    value: str
    origin: str
    table: int = 0  # the number of the table that holds its values, if any


@dataclass
class Inputs:
    rows: list[InputRow] = field(default_factory=list)
    captioned: list[Table] = field(default_factory=list)  # the values of rows that range over more than sections
    plots: list[Plot] = field(default_factory=list)  # of those that are too many to print
    unused: list[str] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)  # what was assumed in reading the files

    @property
    def tables(self) -> list[Grid]:
        return [grid for table in self.captioned for grid in table.grids]


@dataclass
class _Tabled:
    trace: Trace
    steps: list[Step] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    file_rows: list[Column] = field(default_factory=list)


def gather_inputs(
    section: int, foldings: list[Folding], numbering: Numbering, captioner: Captioner, case_file: Place
) -> Inputs:
    inputs, traces = Inputs(), [folding.trace for folding in foldings]
    references: dict[tuple[str, str, str], Reference] = {}
    tabled: dict[tuple[str, ...], _Tabled] = {}
    stated = [(folding, step) for folding in foldings for step in _stated(folding.trace)]
    stated.sort(key=lambda each: not _listed(each[0].trace, _as_stated(each[1]), each[1].rule.unit))
    for folding, step in stated:
        trace, rule, value = folding.trace, step.rule, _as_stated(step)
        name = Formulas(trace.rulebook, rule, folding.symbols).name(rule)
        has_symbol = bool(folding.symbols.get(rule.id, rule.symbol))
        per_code = isinstance(rule.body, Input) and rule.body.path[0] == CODE_SECTION and len(traces) > 1
        title = folding.layout.title_of(rule) + (f", under {trace.code}" if per_code else "")
        key = (rule.id, title, shown := _listed(trace, value, rule.unit))
        if key not in references:
            references[key] = Reference(f"{section}.{len(references) + 1}", is_input=True)
            if not shown:
                heading = name if has_symbol else Glyphs(folding.layout.title_of(rule))
                group = tabled.setdefault((*free_axes(trace, value), str(trace.code) * per_code), _Tabled(trace))
                group.steps.append(step)
                group.rows.append(len(inputs.rows))
                group.columns.append(Column(heading, rule.unit, value, figures=GIVEN_FIGURES))
                if not is_long(trace, value):
                    _add_rows(group.file_rows, trace, step, heading, case_file)
            origin = _origin(trace, step, case_file)
            inputs.rows.append(InputRow(references[key], title, name if has_symbol else None, shown, origin))
        numbering.add(trace, step, {}, references[key])
    for group in tabled.values():
        found = group.file_rows
        file_rows = [replace(found[0], heading=Glyphs("Row"))] if len(found) == 1 else found
        if table := captioner.table(group.trace, group.columns + file_rows, "Inputs"):
            inputs.captioned.append(table)
            for number in group.rows:
                inputs.rows[number] = replace(inputs.rows[number], value=f"Table {table.number}", table=table.number)
        inputs.plots += plots_of_long(group.trace, [step for step in group.steps if is_long(group.trace, step.value)])
    readings = (each for trace in traces for each in trace.facts.readings)
    accounts = merged(each for trace in traces for each in trace.facts.accounts)
    inputs.readings = [str(replace(each, place=without_folder(each.place, case_file.file))) for each in accounts]
    inputs.readings += list(
        dict.fromkeys(f"{each.place and without_folder(each.place, case_file.file)}: {each.cause}" for each in readings)
    )
    inputs.unused = _unused(traces)
    return inputs


def _listed(trace: Trace, value: Value, unit: Unit) -> str:
    """Empty for a value that needs a table."""
    if trace.is_bulk(value):
        return f"{int(value.good.sum())} values"
    if free_axes(trace, value):
        if not is_long(trace, value) and (labels := labels_repeated(trace, value, unit)):
            return ", ".join(labels)
        return ""
    texts = {
        ", ".join(label_text(trace, axis, n) for axis, n in at.items()): value_text(
            value.at(at).item(), unit, GIVEN_FIGURES
        )
        for at in value.positions()
        if value.at(at).good.all()
    }
    is_one = len(texts) == 1 and value.data.size == 1
    return ", ".join(text if is_one else f"{label} {text}" for label, text in texts.items()) or "–"


def _origin(trace: Trace, step: Step, case_file: Place) -> str:
    """The case file is named once, above the list."""
    origin = origin_text(trace, step, {}, case_file).removeprefix("given at ")
    own = re.escape(PurePath(case_file.file).name)
    return re.sub(rf"^{own}:(\d+( to )?)", lambda found: f"line{'s' * bool(found[2])} {found[1]}", origin)


def _add_rows(columns: list[Column], trace: Trace, step: Step, heading: Box, case_file: Place) -> None:
    """A column with the row of each value that a file gave, unless an earlier column says the same."""
    origins = trace.facts.origins.get(step.key)
    if origins is None:
        return
    places = [origin.place if origin and not origin.is_default else case_file for origin in origins.data.flat]
    if all(place.file == case_file.file for place in places):
        return
    several = len({(place.file, place.sheet) for place in places if place.file != case_file.file}) > 1
    texts = ["–" if place.file == case_file.file else str(place if several else place.line) for place in places]
    rows = origins.with_data(np.array(texts).reshape(origins.data.shape))
    for number, column in enumerate(columns):
        own, other = (each.data for each in broadcast(rows, column.value))
        if ((own == other) | (own == "–") | (other == "–")).all():
            columns[number] = replace(
                column, value=broadcast(rows, column.value)[1].with_data(np.where(own == "–", other, own))
            )
            return
    columns.append(Column(row(Glyphs("Row of "), heading), PLAIN, rows))


def _stated(trace: Trace) -> list[Step]:
    """Inputs that the case gives or that take a default, in the order of the file."""

    def order(step: Step) -> tuple[int, str, int]:
        given = trace.facts.origins.get(step.key)
        first = next(filter(None, given.data.flat), None) if given else None
        return (0, first.place.file, first.place.line or 0) if first else (1, "", 0)

    steps = [
        step
        for step in trace.steps.values()
        if step.rule.kind == "input" and not step.supposed and _as_stated(step).good.any()
    ]
    return sorted(steps, key=order)


def _as_stated(step: Step) -> Value:
    """Without the elements that were worked out from other inputs."""
    if step.taken is None or not isinstance(step.rule.body, Input) or step.rule.body.otherwise is None:
        return step.value
    value, taken = broadcast(step.value, step.taken)
    return value.with_fault(np.asarray(taken.data == FALLEN_BACK), Fault("missing", step.key, step.rule.title))


def _unused(traces: list[Trace]) -> list[str]:
    used = {key for trace in traces for key in trace.steps}
    used |= {axis.labelled_by for trace in traces for axis in trace.rulebook.axes.values()}
    given = [
        (trace.rulebook.rules[key], {origin.path for origin in origins.data.flat if origin and not origin.is_default})
        for trace in traces
        for key, origins in trace.facts.origins.items()
    ]
    # Two rules may read one key.
    read = {path for rule, paths in given if rule.id in used for path in paths}
    return list(dict.fromkeys(lower_first(rule.title) for rule, paths in given if paths - read))
