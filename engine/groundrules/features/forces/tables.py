"""The declared tables, filled from a run."""

from dataclasses import dataclass

import numpy as np

from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.values import broadcast, in_order, known
from groundrules.errors import Place, listing, quoted, refusal, suggestion
from groundrules.features.forces.declared import Declared, declared_tables
from groundrules.results.result import Result
from groundrules.summary.findings import summarise

Cell = str | float | None
Row = dict[str, Cell]  # by heading


@dataclass(frozen=True)
class Table:
    name: str
    title: str
    headings: list[str]
    rows: list[list[Cell]]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Book:
    title: str
    tables: list[Table]
    remarks: list[str]  # the verdict, and whatever limits the use of the forces
    is_one_table: bool


def tabulate(result: Result, table: str | None = None, code: str | None = None) -> Book:
    declared = [each for each in declared_tables() if table in (None, each.name)]
    if table and not declared:
        names = [each.name for each in declared_tables()]
        raise refusal(None, "--table", f"there is no table {quoted(table)}.", suggestion(table, names))
    if code:
        result = result.under(_trace_of(result, code))
    tables = [found for each in declared if (found := _table(each, result.traces))]
    lacking = list(dict.fromkeys(text for trace in result.traces for text in _lacking(declared, trace)))
    if not tables:
        wanted = declared[0].title.lower() if table else "forces"
        hint = " ".join(lacking) or 'List static under "assess" for storey forces, and spatial too for member forces.'
        raise refusal(Place(result.case.name), "", f"gives no {wanted}.", hint)
    remarks = [f"Code: {listing(str(trace.code) for trace in result.traces)}.", *_standing(result), *lacking]
    return Book(result.case.project.title or result.case.name, tables, remarks, bool(table))


def _trace_of(result: Result, code: str) -> Trace:
    codes = {str(trace.code).casefold(): trace for trace in result.traces}
    if code.casefold() not in codes:
        raise refusal(None, "--code", f"the case has no code {quoted(code)}.", suggestion(code, codes))
    return codes[code.casefold()]


def _standing(result: Result) -> list[str]:
    """Forces that the code does not permit must not leave without saying so."""
    summary = summarise(result)
    verdict = f"Verdict of the case: {result.judgement.headline}. These tables give actions, and check no strength."
    barred = (
        says[outcome]
        for trace in result.traces
        for step in map(trace.steps.__getitem__, trace.goals)
        for says in [getattr(step.rule.body, "says", {})]
        for outcome in dict.fromkeys(step.value.data[step.value.good].tolist() if says else ())
        if outcome in says and outcome != "pass"
    )
    return list(dict.fromkeys([verdict, *barred, *summary.warnings]))


def _lacking(declared: list[Declared], trace: Trace) -> list[str]:
    """Why results that the assessments ask for are not in the tables."""
    wanted = {name for table in declared for name in (*table.when, *(column.rule_id for column in table.columns))}
    return [
        f"{quoted(fault.subject)} is missing." if fault.kind == "missing" else fault.text
        for goal in trace.goals
        if goal in wanted
        for fault in in_order(trace.steps[goal].value.all_faults())
    ]


def _table(declared: Declared, traces: list[Trace]) -> Table | None:
    rows = [
        ({"Code": trace.code} if len(traces) > 1 else {}) | row for trace in traces for row in _rows(declared, trace)
    ]
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    cells = [[row.get(heading) for heading in headings] for row in rows]
    return Table(declared.name, declared.title, headings, cells, declared.notes) if rows else None


def _is_worked_out(trace: Trace, rule_id: str) -> bool:
    return rule_id in trace.steps and bool(trace.steps[rule_id].value.good.any())


def _rows(declared: Declared, trace: Trace) -> list[Row]:
    if not any(_is_worked_out(trace, name) for name in declared.when):
        return []
    steps = {
        column.heading: trace.resolver.step(column.rule_id)
        for column in declared.columns
        if column.rule_id in trace.rulebook.rules and (not column.when or _is_worked_out(trace, column.when))
    }
    steps = {heading: step for heading, step in steps.items() if step.value.good.any()}
    filters = [trace.resolver.step(declared.only_where).value] if declared.only_where else []
    values = broadcast(*(step.value for step in steps.values()), *filters)
    axes = tuple(axis for axis in declared.rows if axis in values[0].axes)
    values = [value.ordered(axes) for value in values]
    kept = known(values[-1], True).data if filters else values[0].exists
    signs = [-1 if trace.rulebook.axes[axis].last_first else 1 for axis in axes]
    indexes = sorted(np.argwhere(kept).tolist(), key=lambda index: np.multiply(index, signs).tolist())
    columns = {
        _heading(heading, step): np.where(value.good, _in_print_unit(step, value.data).astype(object), None)  # type: ignore[call-overload]
        for (heading, step), value in zip(steps.items(), values, strict=False)
    }
    labels = {trace.rulebook.axes[axis].title: trace.resolver.extent(axis).labels for axis in axes}
    return [
        {title: str(names[n]) for (title, names), n in zip(labels.items(), index, strict=True)}
        | {heading: cells[tuple(index)] for heading, cells in columns.items()}
        for index in indexes
    ]


def _heading(heading: str, step: Step) -> str:
    return f"{heading} ({step.rule.unit.ascii.replace('*', '-')})" if step.rule.unit.parts else heading


def _in_print_unit(step: Step, data: np.ndarray) -> np.ndarray:
    """Rounded far below any figure that matters, so that what is zero but for noise reads as zero."""
    return np.round(data / step.rule.unit.factor, 6) + 0.0 if step.rule.type == "number" else data
