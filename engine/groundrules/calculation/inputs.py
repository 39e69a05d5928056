"""The inputs that a report rests on, each with where it was given."""

from dataclasses import dataclass, field, replace

import numpy as np

from groundrules.calculation.numbering import Numbering, Reference
from groundrules.core.kinds.inputs import CODE_SECTION, FALLEN_BACK, Input
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.units import PLAIN
from groundrules.core.values import Fault, Value, broadcast
from groundrules.errors import Place
from groundrules.typeset.maths.boxes import Box, Glyphs, row
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.numbers import GIVEN_FIGURES
from groundrules.typeset.origins import origin_text, without_folder
from groundrules.typeset.tables import Column, Grid, grids_of, labels_repeated
from groundrules.typeset.wording import position_text, value_text


@dataclass(frozen=True)
class InputRow:
    reference: Reference
    title: str
    symbol: Box | None
    value: str
    origin: str


@dataclass
class Inputs:
    rows: list[InputRow] = field(default_factory=list)
    tables: list[Grid] = field(default_factory=list)  # the values of rows that range over more than sections
    unused: list[str] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)  # what was assumed in reading the files


def gather_inputs(
    section: int, traces: list[Trace], symbols: dict[Trace, dict[str, str]], numbering: Numbering, case_file: Place
) -> Inputs:
    inputs = Inputs()
    references: dict[tuple[str, str, str], Reference] = {}
    tabled: dict[tuple[str, ...], tuple[Trace, list[Column]]] = {}
    row_columns: dict[tuple[str, ...], list[Column]] = {}
    for trace in traces:
        for step in _stated(trace):
            rule, value = step.rule, _as_stated(step)
            name = Formulas(trace.rulebook, rule, symbols[trace]).name(rule)
            per_code = isinstance(rule.body, Input) and rule.body.path[0] == CODE_SECTION and len(traces) > 1
            title = rule.title + (f", under {trace.code}" if per_code else "")
            listed = all(trace.rulebook.axes[axis].sections for axis in value.axes)
            for at in [at for at in value.positions() if value.at(at).good.any()] if listed else [{}]:
                shown = value_text(value.at(at).item(), rule.unit, GIVEN_FIGURES) if listed else ""
                key = (rule.id, ", ".join(filter(None, (title, position_text(trace, at)))), shown)
                if key not in references:
                    reference = references[key] = Reference(f"{section}.{len(references) + 1}", is_input=True)
                    if not listed and trace.is_bulk(value):
                        shown = f"{int(value.good.sum())} values"
                    elif not listed and (labels := labels_repeated(trace, value, rule.unit)):
                        shown = ", ".join(labels)
                    elif not listed:
                        heading = name if rule.symbol else Glyphs(rule.title)
                        group = (*value.axes, str(trace.code) if per_code else "")
                        columns = tabled.setdefault(group, (trace, []))[1]
                        columns.append(Column(heading, rule.unit, value, figures=GIVEN_FIGURES))
                        _add_rows(row_columns.setdefault(group, []), trace, step, heading, case_file)
                        shown = "tabled below"
                    origin = origin_text(trace, step, at, case_file).removeprefix("given at ")
                    inputs.rows.append(InputRow(reference, key[1], name if rule.symbol else None, shown, origin))
                numbering.add(trace, step, at, references[key])
    for group, found in row_columns.items():
        tabled[group][1].extend([replace(found[0], heading=Glyphs("Row"))] if len(found) == 1 else found)
    readings = (each for trace in traces for each in trace.facts.readings)
    inputs.readings = list(
        dict.fromkeys(f"{each.place and without_folder(each.place, case_file.file)}: {each.cause}" for each in readings)
    )
    inputs.tables = [grid for trace, columns in tabled.values() for grid in grids_of(trace, columns)]
    inputs.unused = _unused(traces)
    return inputs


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

    steps = [step for step in trace.steps.values() if step.rule.kind == "input" and _as_stated(step).good.any()]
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
