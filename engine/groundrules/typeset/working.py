"""One step as a checker reads it: formula, substitution and result, with a table where it ranges over an axis."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.check import PASS, Check
from groundrules.core.kinds.formula import Formula
from groundrules.core.kinds.inputs import FALLEN_BACK, Input
from groundrules.core.kinds.procedure import Output, Procedure
from groundrules.core.kinds.table import Table
from groundrules.core.rule import Rule, Source
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.core.units import PLAIN
from groundrules.core.values import Value, broadcast
from groundrules.errors import listing
from groundrules.typeset.check_rows import CheckRow, check_rows, governing, position_within
from groundrules.typeset.maths.boxes import Box, Brackets, Glyphs, row, separated, symbol_box
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.maths.substitution import AND, Substitution
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.numbers import FIGURES, GIVEN_FIGURES
from groundrules.typeset.operands import grouped_by_axes, operand_columns
from groundrules.typeset.tables import Column, Grid, grids_of
from groundrules.typeset.wording import NOT_SATISFIED, position_text, reason_text, value_text


@dataclass(frozen=True)
class Line:
    """Parts joined by equals signs, of which the last may be the result."""

    parts: list[Box]
    result: Box | None = None
    lead: str = ""  # words before the mathematics
    minor: bool = False  # a condition or the like
    runs_on: bool = False  # it follows the line before, where there is room
    check: CheckRow | None = None  # whose outcome ends the line


@dataclass
class Working:
    step: Step
    title: str
    lines: list[Line] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    uses: list[Step] = field(default_factory=list)
    check: CheckRow | None = None
    replaces: str = ""


@dataclass(frozen=True)
class _Case:
    """A formula, the elements that took it, and why."""

    expression: Basic
    where: Any
    conditions: list[Basic] = field(default_factory=list)
    is_fallback: bool = False  # taken because none of the conditions holds
    label: str = ""


def distinct_symbols(rules: Iterable[Rule]) -> dict[str, str]:
    """A symbol for each rule. Where two share one, the later gains a letter, so that none has two meanings."""
    symbols: dict[str, str] = {}
    seen: Counter[str] = Counter()
    for rule in rules:
        if rule.symbol and rule.id not in symbols:
            printed = as_text(symbol_box(rule.symbol)) + "()" * bool(rule.arguments)
            base, caret, raised = rule.symbol.partition("^")
            suffix = (
                f"{',' if '_' in base.split()[-1] else '_'}({chr(ord('a') + seen[printed])})" if seen[printed] else ""
            )
            symbols[rule.id] = base + suffix + caret + raised
            seen[printed] += 1
    return symbols


def work_out(
    trace: Trace, step: Step, position: Position, symbols: Mapping[str, str] | None = None, tabled: bool = True
) -> Working:
    """The working of a step, at a position that may fix some of its axes."""
    if step.computed is None:
        return _Worker(trace, step, position, symbols, tabled).working()
    working = _Worker(trace, replace(step, value=step.computed), position, symbols, tabled).working()
    working.step = step
    add_overrides(trace, working, position, Formulas(trace.rulebook, step.rule, symbols).name(step.rule))
    return working


def add_overrides(trace: Trace, working: Working, position: Position, name: Box) -> None:
    step = working.step
    for override in step.overrides:
        at = override.position(trace.resolver.extent)
        if all(position.get(axis, index) == index for axis, index in at.items()):
            where = position_text(trace, {axis: index for axis, index in at.items() if axis not in position})
            value = Glyphs(value_text(override.value, step.rule.unit, GIVEN_FIGURES), "number")
            working.lines.append(Line([name], value, f"Overridden for {where}:" if where else "Overridden:"))
            working.remarks.append(f"Later steps use the overridden value. Reason: {override.reason}")


def remarks_on(trace: Trace, step: Step, position: Position) -> list[str]:
    """Why a value is lacking, the units of an empirical formula, and any warning."""
    rule, value, remarks = step.rule, step.value.at(position), []
    if value.bad.any() and rule.kind != "check":
        lead = "Where there is a dash, there is no value." if value.good.any() else "No value."
        remarks.append(f"{lead} {reason_text(value.all_faults())}")
    if rule.in_units:
        rules = trace.rulebook.rules
        taken = [f"{lower_first(rules[n].title) if n in rules else n} in {u}" for n, u in rule.in_units.items()]
        gives = f", and gives its result in {rule.result_in}" if rule.result_in and rule.result_in.parts else ""
        remarks.append(f"Empirical: takes {listing(taken)}{gives}.")
    return remarks + [f"Warning: {guard.text}" for guard, where in step.warnings if where.at(position).data.any()]


def replacement_text(trace: Trace, rule: Rule) -> str:
    packs = trace.rulebook.packs
    for earlier in trace.rulebook.replaced.get(rule.id, [])[-1:]:
        if earlier.pack != rule.pack and (packs[earlier.pack].kind != "library" or not packs[rule.pack].is_shipped):
            return f"The rule of pack {rule.pack} replaces that of {earlier.pack}."
    return ""


class _Worker:
    def __init__(
        self, trace: Trace, step: Step, position: Position, symbols: Mapping[str, str] | None, tabled: bool
    ) -> None:
        self.trace = trace
        self.tabled = tabled
        self.step = step
        self.rule = step.rule
        self.position = position
        self.value = step.value.at(position)
        self.formulas = Formulas(trace.rulebook, step.rule, symbols)
        steps = trace.resolver.steps
        self.out = Working(step, step.rule.title, sources=trace.sources_of(step, position))
        self.out.uses = [steps[key] for key in step.uses_at(position) if key != step.key]

    def working(self) -> Working:
        body = self.rule.body
        if self.step.imposed:
            self._stated(self.rule, self.value)
            self.out.remarks.append("This value is taken for the steps that use it, and is not worked out.")
        elif isinstance(body, Check):
            self._check(body)
        elif isinstance(body, Procedure):
            self._procedure(body)
        elif isinstance(body, Formula):
            self._formulas([_Case(body.expression, self.value.good)])
            formulas = Formulas(self.trace.rulebook, self.rule)
            given = [
                f"{as_text(formulas.box(tree.Name(name)))} = {as_text(formulas.box(to))}" for name, to in body.given
            ]
            self.out.remarks += [f"Worked out again with {listing(given)}."] if given else []
        elif isinstance(body, Branches):
            self._branches(body)
        elif isinstance(body, Table):
            self._table(body)
        elif (
            isinstance(body, Input) and body.otherwise is not None and FALLEN_BACK in self.step.taken_at(self.position)
        ):
            self._formulas([_Case(body.otherwise, self._took(FALLEN_BACK))])
            self.out.remarks.append("Worked out where the case does not give it.")
        else:
            self._stated(self.rule, self.value)
        self.out.remarks += remarks_on(self.trace, self.step, self.position)
        self.out.replaces = replacement_text(self.trace, self.rule)
        return self.out

    def _took(self, index: int) -> Any:
        taken = broadcast(self.value, (self.step.taken or self.value).at(self.position))[1]
        return (taken.data == index) & self.value.good

    def _name(self) -> Box:
        name = self.formulas.name(self.rule)
        if not self.rule.arguments:
            return name
        return row(name, Brackets(separated([symbol_box(argument) for argument in self.rule.arguments], Glyphs(", "))))

    def _result(self, at: Position) -> Box:
        figures = (
            GIVEN_FIGURES
            if self.rule.kind == "table" or not [*self.step.uses_at({}), *self.rule.arguments]
            else FIGURES
        )
        return Glyphs(value_text(self.step.value.at(at).item(), self.rule.unit, figures), "number")

    def _element(self, where: Any) -> dict[str, int]:
        """The element to work in full: the largest."""
        size = np.abs(self.value.data) if self.value.data.dtype.kind == "f" else np.zeros(self.value.data.shape)
        return position_within(self.value, np.where(where, size, -1.0), self.position)

    def _arguments(self, at: Position) -> None:
        for name, value in self.step.arguments.items():
            if not value.at(at).axes and (found := value.at(at).item()) is not None:
                shown = Glyphs(value_text(found, self.rule.arguments[name]), "number")
                self.out.lines.append(Line([symbol_box(name), shown], lead="At", minor=True))

    def _formulas(self, cases: list[_Case]) -> None:
        self._arguments(self.position)
        for case in cases:
            expression = case.expression
            symbolic = self.formulas.box(expression)
            if not np.any(case.where):
                self.out.lines.append(Line([self._name(), symbolic]))
                continue
            at = self._element(case.where)
            numbers = Substitution(self.formulas, self.step, at)
            if case.conditions and not self._only_lacks_an_input(case):
                self.out.lines.append(self._why(case, numbers))
            substituted, result = numbers.box(expression), self._result(at)
            middle = [] if isinstance(substituted, Glyphs) and same_unit(substituted, result) else [substituted]
            if isinstance(expression, tree.Constant | tree.Word | tree.Truth) and same_unit(symbolic, result):
                self.out.lines.append(Line([self._name()], result))
            elif self.rule.type == "boolean":
                self._truth(expression, numbers)
            elif not self.value.axes:
                self.out.lines.append(Line(list(dict.fromkeys([self._name(), symbolic, *middle])), result))
            else:
                self.out.lines.append(Line([self._name(), symbolic]))
                if middle and substituted != symbolic:
                    lead = f"For {position_text(self.trace, {axis: at[axis] for axis in self.value.axes})}:"
                    self.out.lines.append(Line(middle, result, lead, minor=True))
        conditions = [condition for case in cases for condition in case.conditions if self._varies(case)]
        shown = [*(case.expression for case in cases), *conditions]
        is_alias = len(shown) == 1 and self._only_renames(shown[0])
        if not is_alias or np.any(cases[0].where != self.value.good):
            self._grids(shown, [self._own_column()])
        elif self.step.key in self.trace.goals or self.step.overrides:
            # Another name for the same values, which need no second table unless they were asked for.
            self._grids([], [self._own_column()])

    def _only_renames(self, expression: Basic) -> bool:
        """Whether it is another rule's value, or another rule's function of this one's arguments."""
        if isinstance(expression, tree.Name):
            return expression.name not in self.rule.arguments
        passed_on = tuple(map(tree.Name, self.rule.arguments))
        return tree.called(expression) in self.trace.rulebook.rules and expression.args == passed_on

    def _truth(self, expression: Basic, numbers: Substitution) -> None:
        if self.value.axes:
            self.out.lines.append(Line([self.formulas.box(expression)], lead="Yes where", minor=True))
        elif isinstance(expression, tree.Name):
            self.out.lines.append(Line([self._name(), self.formulas.box(expression)], self._result(self.position)))
        else:
            lead = "Yes, since" if self.value.item() else "No, since"
            self.out.lines.append(Line([numbers.statement(expression)], lead=lead, minor=True))

    def _varies(self, case: _Case) -> bool:
        terms = (self.step.terms.get(condition) for condition in case.conditions)
        return any(term is not None and term.at(self.position).axes for term in terms)

    def _only_lacks_an_input(self, case: _Case) -> bool:
        """That the case gives no value of its own goes without saying."""
        asked = (each if case.is_fallback else each.args[0] for each in case.conditions)
        is_denied = case.is_fallback or all(tree.called(each) == "not" for each in case.conditions)
        return is_denied and not self._varies(case) and all(tree.called(each) == "given" for each in asked)

    def _why(self, case: _Case, numbers: Substitution) -> Line:
        varies = self._varies(case)
        if varies:
            lead, boxes = "Except where" if case.is_fallback else "Where", map(self.formulas.box, case.conditions)
        else:
            lead, boxes = "Since", map(numbers.statement, case.conditions)
        reasons = separated(list(dict.fromkeys(boxes)), Glyphs("or", "relation") if varies else AND)
        label = "" if case.label in as_text(reasons) else f" ({case.label})"
        return Line([row(reasons, Glyphs(label))], lead=lead, minor=True)

    def _own_column(self) -> Column:
        return Column(self._name(), self.rule.unit, self.value, is_result=True)

    def _branches(self, body: Branches) -> None:
        every = [branch.condition for branch in body.branches if branch.condition is not None]
        cases = []
        for index in self.step.taken_at(self.position):
            branch = body.branches[index]
            if branch.expression is not None:
                conditions = every if branch.condition is None else [branch.condition]
                cases.append(
                    _Case(branch.expression, self._took(index), conditions, branch.condition is None, branch.label)
                )
        if cases:
            self._formulas(cases)

    def _table(self, body: Table) -> None:
        self._arguments(self.position)
        how = "Interpolated in the table" if body.between else "From the table"
        if self.value.axes:
            keys = [self.formulas.box(key) for key in body.by]
            lead = "From the table, by" if body.between == "next" else f"{how}, by"
            self.out.lines.append(Line([separated(keys, Glyphs(", "))], lead=lead, minor=True))
            self._grids(list(body.by), [self._own_column()])
        elif self.value.item() is not None:
            numbers = Substitution(self.formulas, self.step, self.position)
            keys = [row(self.formulas.box(key), Glyphs("=", "relation"), numbers.box(key)) for key in body.by]
            lead = "From the table's first row that covers" if body.between == "next" else f"{how}, for"
            self.out.lines.append(Line([separated(keys, Glyphs(", "))], lead=lead, minor=True))
            self.out.lines.append(Line([self._name()], self._result(self.position)))

    def _check(self, body: Check) -> None:
        rows = check_rows(self.trace, self.step, self.position)
        self.out.check = governing(rows)
        at = self.out.check.element
        numbers = Substitution(self.formulas, self.step, at)
        if body.condition is not None and body.condition in self.step.terms:
            lead = f"Governs, {self.out.check.where}:" if self.out.check.where else ""
            self.out.lines.append(Line([numbers.statement(body.condition, self.out.check.unit)], lead=lead))
            if self.value.axes:
                self._check_grid(body, body.condition)
        for member in body.members:
            found = governing(check_rows(self.trace, self.trace.resolver.steps[member], self.position))
            self.out.lines.append(Line([Glyphs(f"{found.title}: {found.words}")], minor=True))
        self.out.remarks += filter(None, (self.out.check.reason, self.out.check.says))

    def _check_grid(self, body: Check, condition: Basic) -> None:
        columns = []
        if body.sides and self.step.utilisation and self.out.check:
            unit = self.out.check.unit or PLAIN
            columns = [Column(self.formulas.box(s), unit, self.step.terms[s].at(self.position)) for s in body.sides]
            columns.append(Column(Glyphs("Utilisation"), PLAIN, self.step.utilisation.at(self.position), is_ratio=True))
        words = np.strings.replace(self.value.data, "-", " ")
        if body.criterion and self.out.check and not self.out.check.reason:
            words = np.select([self.value.bad, self.value.data == PASS], [words, "satisfied"], NOT_SATISFIED)
        outcomes = self.value.with_data(words)
        self._grids(
            [] if columns else [condition],
            [*columns, Column(Glyphs("Outcome"), PLAIN, outcomes.cleared(outcomes.bad), is_result=True)],
        )

    def _introduce(self, rule: Rule) -> None:
        if rule.symbol:
            self.out.lines.append(Line([self.formulas.name(rule)], lead=f"{rule.title}:", minor=True))

    def _procedure(self, body: Procedure) -> None:
        self.out.remarks.append(body.method)
        rules = self.trace.rulebook.rules
        by_axes: dict[tuple[str, ...], list[Column]] = {}
        for rule_id in body.outputs:
            used = self.trace.steps.get(rule_id)
            if used is None or not isinstance(used.rule.body, Output):
                continue
            if self.trace.is_bulk(used.value):
                self._introduce(used.rule)  # too many values to print, but later steps use its symbol
                continue
            value = used.value.at(self.position)
            if value.bad.any() and not self.value.bad.any():
                self.out.remarks += {reason_text(value.all_faults())} - set(self.out.remarks)
            if value.axes:
                by_axes.setdefault(value.axes, []).append(
                    Column(self.formulas.name(used.rule), used.rule.unit, value, True)
                )
                self._introduce(used.rule)
            elif value.item() is not None:
                self._stated(rules[rule_id], value, f"{used.rule.title}:" if used.rule.symbol else "")
        for columns in by_axes.values():
            self.out.grids += grids_of(self.trace, columns) if any(c.value.good.any() for c in columns) else []

    def _stated(self, rule: Rule, value: Value, lead: str = "") -> None:
        figures = GIVEN_FIGURES if rule.kind == "input" else FIGURES
        if value.axes and value.good.any() and not self.trace.is_bulk(value):
            column = Column(self.formulas.name(rule), rule.unit, value, is_result=True, figures=figures)
            self.out.grids += grids_of(self.trace, [column])
        elif not value.axes and value.item() is not None:
            result = Glyphs(value_text(value.item(), rule.unit, figures), "number")
            self.out.lines.append(Line([self.formulas.name(rule)], result, lead))

    def _grids(self, expressions: list[Basic], results: list[Column]) -> None:
        if self.tabled and self.value.good.any():
            operands = self._operands(expressions)
            self.out.grids += grouped_by_axes(self.trace, [*operands, *(results if self.value.axes else [])])

    def _operands(self, expressions: list[Basic]) -> list[Column]:
        if self.rule.tabulate is None:
            return operand_columns(self.formulas, self.step, self.position, expressions)
        beside = [self.trace.steps[name] for name in self.rule.tabulate if name in self.trace.steps]
        return [Column(self.formulas.name(each.rule), each.rule.unit, each.value.at(self.position)) for each in beside]


def same_unit(first: Box, second: Box) -> bool:
    """Whether two printed values differ, if at all, only in their digits."""
    digits = str.maketrans("", "", "0123456789.\u202f")
    return as_text(first).translate(digits) == as_text(second).translate(digits)
