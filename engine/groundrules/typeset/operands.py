"""The parts of a formula that a checker needs in a table, to redo it entry by entry."""

from collections.abc import Iterator

from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.builtins import ALONG_AXIS
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.typeset.maths.printer import Formulas
from groundrules.typeset.tables import Column, Grid, grids_of, labels_repeated


def operand_columns(formulas: Formulas, step: Step, position: Position, expressions: list[Basic]) -> list[Column]:
    """Those that range over an axis, with the totals that the formula uses."""
    columns: dict[Basic, Column] = {}
    for node, total in (found for expression in expressions for found in _operands(formulas, expression)):
        value = step.terms.get(node)
        if value is not None and value.at(position).axes and (total is not None or node not in columns):
            name = str(node.name) if isinstance(node, tree.Name) else tree.called(node)
            columns[node] = Column(
                formulas.box(node),
                formulas.unit_of(node),
                value.at(position),
                total=step.terms[total].at(position) if total in step.terms else None,
                stands_elsewhere=name in formulas.rulebook.rules and name not in step.rule.arguments,
            )
    return list(columns.values())


def grouped_by_axes(trace: Trace, columns: list[Column]) -> list[Grid]:
    """A table for each widest set of axes. A column that would only repeat another step, alone, is left out."""
    columns = [column for column in columns if not trace.is_bulk(column.value)]
    columns = [
        column for column in columns if column.is_result or not labels_repeated(trace, column.value, column.unit)
    ]
    groups: dict[frozenset[str], list[Column]] = {}
    for column in sorted(columns, key=lambda column: -len(column.value.axes)):
        if not any(axes.issuperset(column.value.axes) for axes in groups):
            groups[frozenset(column.value.axes)] = []
    for column in columns:
        groups[next(axes for axes in groups if axes.issuperset(column.value.axes))].append(column)
    return [
        grid
        for group in groups.values()
        if len(group) > 1 or not group[0].stands_elsewhere
        for grid in grids_of(trace, group)
    ]


def _operands(formulas: Formulas, node: Basic) -> Iterator[tuple[Basic, Basic | None]]:
    """The parts that deserve a column, each with the sum that totals it."""
    name, rules = tree.called(node), formulas.rulebook.rules
    if name in ("given", "available", "passes", "label"):
        return
    if name in ("any", "all"):
        yield from _operands(formulas, node.args[0])
        return
    if name not in rules:
        for part in node.args:
            yield from _operands(formulas, part)
    if name in ALONG_AXIS and not isinstance(node.args[0], tree.AxisName):
        yield node.args[0], node if name == "sum" else None
    if isinstance(node, tree.Name) or name in ALONG_AXIS or name in rules:
        whole = node in formulas.rule.body.expressions()
        if not (whole and name in ALONG_AXIS) and name not in ("sum", "count"):
            yield node, None
