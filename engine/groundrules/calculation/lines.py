"""One numbered step of a report: its formula once, a substitution for each section, and the columns of its table."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np
import sympy
from sympy import Basic

from groundrules.calculation.conditions import Phrases, joined, own_words, prose
from groundrules.calculation.folding import Folding, size_of
from groundrules.calculation.inlining import Inlining, Reason
from groundrules.calculation.long_data import is_printed
from groundrules.calculation.ways import Way, reasons_for, settling, step_behind, truth_of, ways_of, worked_value
from groundrules.core.expression import tree
from groundrules.core.expression.builtins import ALONG_AXIS
from groundrules.core.kinds.check import PASS, Check
from groundrules.core.kinds.procedure import Procedure
from groundrules.core.kinds.table import Table
from groundrules.core.layout import ANY_VALUE, PLACEHOLDER
from groundrules.core.step import Step
from groundrules.core.trace import Position
from groundrules.core.units import PLAIN
from groundrules.core.values import Value
from groundrules.errors import listing
from groundrules.typeset.check_rows import CheckRow, check_rows, governing, position_within
from groundrules.typeset.joint_tables import free_axes
from groundrules.typeset.maths.boxes import Box, Brackets, Glyphs, row, separated
from groundrules.typeset.maths.measuring import width_of
from groundrules.typeset.maths.printer import Formulas, lower_first, spoken
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.numbers import FIGURES, GIVEN_FIGURES
from groundrules.typeset.tables import Column
from groundrules.typeset.wording import entry_text, label_text, outcome_words, reason_text, upper_first, value_text
from groundrules.typeset.working import Line, Working, add_overrides, remarks_on, replacement_text, same_unit

_PICKS = ("first", "last", "at", "at_largest", "largest", "smallest", "previous", "next")
_LINE = 57  # in digits


@dataclass
class Written:
    """A working, with what it adds to the tables of its section."""

    working: Working
    columns: list[tuple[Step | None, Column]] = field(default_factory=list)
    marks: list[tuple[Step, Position]] = field(default_factory=list)  # entries of other steps that govern here
    sums: list[tuple[Step, Value]] = field(default_factory=list)  # totals of other steps that it uses
    folded: list[Step] = field(default_factory=list)
    formulas_of: list[Step] = field(default_factory=list)  # earlier steps that state its formula


@dataclass(frozen=True)
class _Worked:
    """One formula at one position."""

    tag: str
    name: Box | None
    symbolic: Box | None
    substituted: Box | None
    result: Box | None
    reasons: Box | None
    entry: str = ""  # the entry that is worked, where the others are in a table
    size: float = 0.0


class LineWriter:
    def __init__(self, folding: Folding) -> None:
        self.folding = folding
        self.trace = folding.trace
        self._noted: set[Step] = set()
        self._stated_in: dict[tuple[str, Basic], Step] = {}  # the first call that took each formula of a function

    def write(self, steps: list[Step]) -> Written:
        """Several steps are calls of one function."""
        step = steps[0]
        self.out = Written(Working(step, self._title(step)))
        self.lines, self.remarks = self.out.working.lines, self.out.working.remarks
        self.symbols = self._symbols(step)
        self._constants: list[Step] = []
        self._beside: dict[tuple[str, Box | None], Box] = {}  # what a substitution takes that no table shows
        body = step.rule.body
        if step in self.folding.stated and (words := own_words(self.trace, step.rule, None, {})):
            self.lines.append(Line([prose(words)]))
            named = PLACEHOLDER.findall(self.folding.layout.words[step.rule.id][ANY_VALUE])
            self.out.folded += [self.trace.steps[name] for name in named if name in self.trace.steps]
        elif step in self.folding.stated or step.imposed or (step.rule.kind == "input" and not ways_of(step, {})):
            self._state(step, named=False)
            self.lines += _aside(prose("worked out in the full report")) * (step in self.folding.stated)
        elif isinstance(body, Check):
            self._check(step, body)
        elif isinstance(body, Procedure):
            self._procedure(step, body)
        else:
            self._set_out([worked for each in steps for worked in self._worked(each)], self.folding.positions(step))
        self._note_constants()
        for each in steps:
            self._remark_on(each)
        self.remarks[:] = dict.fromkeys(self.remarks)
        return self.out

    def _title(self, step: Step) -> str:
        taken = []
        for name, value in step.supposed.items():
            rule = self.trace.rulebook.rules[name]
            amount = "changed" if value.axes else value_text(value.item(), rule.unit)
            taken += [f"{lower_first(rule.title)} {amount}"] * (name != step.rule.id)
        return self.folding.title_of(step) + (f", with {listing(taken)}" if taken else "")

    def _symbols(self, step: Step) -> dict[str, str]:
        """What is worked out again under other inputs gains a prime."""
        symbols = self.folding.symbols
        again = {
            each.rule.id
            for each in (step, *self.folding.needs[step], *self.folding.shown_behind(step))
            if each.supposed
        }
        primed = {name: symbols[name].partition("_") for name in again & symbols.keys()}
        return symbols | {name: f"{base}′{line}{below}" for name, (base, line, below) in primed.items()}

    def _name(self, step: Step, inlining: Inlining | None = None) -> Box | None:
        rule = self.folding.named_as.get(step, step).rule
        if not rule.symbol and not rule.arguments:
            return None
        name = Formulas(self.trace.rulebook, rule, self.symbols).name(rule)
        if not rule.arguments or inlining is None:
            return name
        arguments = inlining.arguments()
        return row(name, Brackets(separated(list(map(inlining.formulas(self.symbols).box, arguments)), Glyphs(", "))))

    def _tag(self, position: Position) -> str:
        return ", ".join(label_text(self.trace, axis, index) for axis, index in position.items())

    def _result(self, step: Step, at: Position) -> Box:
        is_exact = step.rule.kind in ("table", "input") and not getattr(step.rule.body, "otherwise", None)
        figures = GIVEN_FIGURES if is_exact or not [*step.uses_at({}), *step.arguments] else FIGURES
        value = worked_value(step).at(at).item()
        unit = self.folding.named_as.get(step, step).rule.unit
        return Glyphs(value_text(value, unit, figures), "number")

    def _gather(self, inlining: Inlining) -> None:
        self.out.folded += [each for each in inlining.folded if each not in self.out.folded]
        self._constants += inlining.constants

    def _note_constants(self) -> None:
        notes = []
        for step in (each for each in dict.fromkeys(self._constants) if each not in self._noted):
            self._noted.add(step)
            symbol = Formulas(self.trace.rulebook, step.rule, self.symbols).name(step.rule)
            title = prose(f" ({lower_first(self.folding.title_of(step))})")
            notes.append(row(symbol, Glyphs("=", "relation"), self._result(step, {}), title))
        self.lines += [Line([row(prose("with "), joined(notes))], minor=True, runs_on=True)] if notes else []

    def _remark_on(self, step: Step) -> None:
        own = step if step.computed is None else replace(step, value=step.computed)
        if step not in self.folding.stated:
            self.remarks += remarks_on(self.trace, replace(own, rule=replace(own.rule, in_units={})), {})
            self._note_units(step)
        if step.rule.kind == "input" and len(step.taken_at({})) > 1:
            self.remarks.append("Worked out where the case does not give it.")
        if given := getattr(step.rule.body, "given", ()):
            formulas = Formulas(self.trace.rulebook, step.rule, self.folding.symbols)
            taken = [
                row(formulas.box(tree.Name(name)), Glyphs("=", "relation"), formulas.box(to)) for name, to in given
            ]
            self.lines.append(Line([row(prose("worked out again with "), joined(taken))], minor=True, runs_on=True))
        add_overrides(self.trace, self.out.working, {}, self._name(step) or prose(step.rule.title))
        for each in (*self.folding.names_of(step), *self.out.folded):
            if self.folding.in_full or not self.trace.rulebook.packs[each.rule.pack].is_shipped:
                self.out.working.replaces = self.out.working.replaces or replacement_text(self.trace, each.rule)

    def _note_units(self, step: Step) -> None:
        """Of an empirical formula."""
        inlining = Inlining(self.folding, step, self.folding.needed_at(step)[0])
        taken = [
            row(inlining.formulas(self.symbols).box(inlining.plain(node)), prose(f" in {unit}"))
            for name, unit in step.rule.in_units.items()
            if (node := tree.Name(name)) in step.terms and unit.parts
        ]
        result = step.rule.result_in
        taken += [prose(f"the result in {result}")] if taken and result and result != step.rule.unit else []
        self.lines += _aside(row(prose("with "), joined(taken))) if taken else []

    def _is_tabled(self, value: Value) -> bool:
        return any(not self.trace.rulebook.axes[axis].sections for axis in value.axes)

    def _add_column(self, step: Step, name: Box | None) -> None:
        rule = self.folding.named_as.get(step, step).rule
        heading = name or Glyphs(self.folding.title_of(step))
        if self._is_tabled(step.value) and step.value.good.any():
            self.out.columns.append((step, Column(heading, rule.unit, self._where_needed(step, step.value))))

    def _where_needed(self, step: Step, value: Value) -> Value:
        needed = self.folding.needed_at(step)
        if len(needed) == len(self.folding.positions(step)) or not all(axis in value.axes for axis in needed[0]):
            return value
        live = np.zeros(value.data.shape, dtype=bool)
        for at in needed:
            live[tuple(at.get(axis, slice(None)) for axis in value.axes)] = True
        return replace(value, live=live & value.exists)

    def _state(self, step: Step, named: bool) -> None:
        """A value that comes with no formula."""
        name, title = self._name(step), self.folding.title_of(step)
        if self._is_tabled(step.value):
            self._add_column(step, name)
            self.lines += [Line([name], lead=f"{title}:" * named, minor=named, runs_on=named)] if name else []
            return
        good = [at for at in self.folding.needed_at(step) if step.value.at(at).good.all()]
        first = len(self.lines)
        self._set_out(
            [_Worked(self._tag(at), name, None, None, self._result(step, at), None) for at in good],
            self.folding.positions(step),
        )
        if named and good:
            self.lines[first] = replace(self.lines[first], lead=f"{title}: {self.lines[first].lead}".strip())

    def _procedure(self, step: Step, body: Procedure) -> None:
        self.remarks.append(body.method)
        for used in self.folding.needs[step]:
            if used in self.folding.inlined:
                inlining = Inlining(self.folding, step, {})
                inlining.formula(tree.Name(used.rule.id))
                self._gather(inlining)
        for output in (each for each in self.folding.steps if each.rule.kind == "output" and step.key in each.uses):
            if output in self.folding.kept:
                self._state(output, named=True)
                if output.value.bad.any() and not step.value.bad.any():
                    self.remarks.append(reason_text(output.value.all_faults()))

    def _worked(self, step: Step) -> list[_Worked]:
        found, name = (
            [],
            self._name(step, Inlining(self.folding, step, self.folding.needed_at(step)[0]) if step.arguments else None),
        )
        for at in self.folding.needed_at(step):
            if isinstance(step.rule.body, Table):
                found += self._looked_up(step, step.rule.body, at, name)
            for way in ways_of(step, at):
                found += [self._by_formula(step, way, at, name)] if np.any(way.where) else []
        is_uniform = all(each.result is not None and not each.entry for each in found)
        ways = ways_of(step, {})
        source = step_behind(self.trace, step, ways[0].expression) if len(ways) == 1 else None
        is_tabled_already = source is not None and source.value.axes == step.value.axes and not source.arguments
        if (
            step.overrides
            or step.value.bad.any()
            or not (is_uniform or (is_tabled_already and np.all(ways[0].where == step.value.exists)))
        ):
            self._add_column(step, name)
        return found

    def _looked_up(self, step: Step, table: Table, at: Position, name: Box | None) -> list[_Worked]:
        value, inlining = worked_value(step).at(at), Inlining(self.folding, step, at)
        if not value.good.any():
            return []
        inlining.give_keys(step, table)
        self._gather(inlining)
        reasons = Phrases(inlining, self.symbols, at).sentence(inlining.reasons)
        how = {"": "", "next": ", from the first row that covers it"}.get(table.between, ", interpolated")
        result = None if value.axes else self._result(step, at)
        return [_Worked(self._tag(at), name, None, None, result, reasons and row(reasons, prose(how)))]

    def _by_formula(self, step: Step, way: Way, at: Position, name: Box | None) -> _Worked:
        value, inlining = worked_value(step).at(at), Inlining(self.folding, step, at)
        sizes = np.abs(value.data) if value.data.dtype.kind == "f" else np.zeros(value.data.shape)
        element = position_within(value, np.where(way.where, sizes, -1.0), at)
        is_everywhere = bool(np.all(way.where == value.good))
        if is_everywhere or not way.is_fallback:
            inlining.give_reasons(step, reasons_for(self.trace, step, way, at))
        rule, item = self.folding.named_as.get(step, step).rule, value.at(element).item()
        is_settled = step.rule.type == "boolean" and truth_of(step, way.expression, at) is not None
        if is_settled:
            inlining.give_reasons(step, settling(self.trace, step, way.expression, at, whole=True))
        expression = way.expression if is_settled else inlining.formula(way.expression)
        self._gather(inlining)
        phrases = Phrases(inlining, self.symbols, element)
        reasons = phrases.sentence(inlining.reasons)
        if way.is_fallback and not is_everywhere:
            reasons = prose("elsewhere")
        if way.label and way.label not in as_text(reasons or prose("")):
            reasons = row(reasons, prose(f" ({way.label})")) if reasons else prose(f"({way.label})")
        result, tag = self._result(step, element), self._tag(at)
        is_literal = is_settled or isinstance(expression, tree.Constant | tree.Word | tree.Truth)
        if step.rule.type != "number" and (is_literal or not value.axes):
            words = own_words(self.trace, rule, item, at) if is_everywhere else ""
            return _Worked(
                tag,
                name,
                None,
                None,
                Glyphs(
                    words.rstrip(".")
                    if words and reasons
                    else words or upper_first(spoken(item))
                    if isinstance(item, bool)
                    else words or spoken(item),
                    "prose",
                ),
                reasons,
            )
        if step.rule.type == "boolean":
            return _Worked(tag, name, None, None, None, row(prose("yes where "), phrases.phrase(Reason(expression))[0]))
        symbolic, substituted = phrases.formulas.box(expression), phrases.numbers.box(expression)
        if stated := self._show_terms(step, inlining, expression, phrases):
            self._beside[tag, substituted] = row(prose("with "), joined(stated))
        if is_literal and same_unit(symbolic, result):
            return _Worked(tag, name, None, None, result, reasons, "" if is_everywhere else " ")
        first = self._stated_in.setdefault((step.rule.id, way.expression), step)
        if step.arguments and first is not step and not value.axes and not self.folding.in_full:
            self.out.formulas_of.append(first)
            return _Worked(tag, name, None, substituted, result, None)
        if step.arguments and first is not step and self.trace.is_bulk(value) and not self.folding.in_full:
            self.out.formulas_of.append(first)
            return _Worked(tag, name, None, None, None, prose("by the same formula"))
        is_idle = substituted == symbolic or (isinstance(substituted, Glyphs) and same_unit(substituted, result))
        if not value.axes:
            return _Worked(tag, name, symbolic, None if is_idle else substituted, result, reasons)
        if is_everywhere and not value.bad.any() and np.ptp(sizes[value.good]) == 0 and _same_terms(inlining, at):
            every = listing(self.trace.rulebook.axes[axis].title.lower() for axis in value.axes)
            aside = row(*([reasons, prose(", ")] if reasons else []), prose(f"the same for every {every}"))
            return _Worked(tag, name, symbolic, None if is_idle else substituted, result, aside)
        # An entry is worked only if a table shows the numbers that go into it.
        if is_idle or step.rule.type != "number" or not is_printed(self.trace, step.value, self.folding.in_full):
            return _Worked(tag, name, symbolic, None, None, reasons)
        entry = entry_text(self.trace, {axis: element[axis] for axis in value.axes})
        return _Worked(tag, name, symbolic, substituted, result, reasons, entry, abs(item))

    def _show_terms(self, step: Step, inlining: Inlining, expression: Basic, phrases: Phrases) -> list[Box]:
        """Put each sum or extreme that goes into a formula in a table. Returns those that must be stated instead."""
        stated = []
        is_alike = not any(len(ways_of(each, {})) > 1 for each in inlining.folded)
        for node in (node for node in _gatherings(expression) if node in inlining.terms):
            name, operand, total = tree.called(node), node.args[0], inlining.terms[node]
            terms, used = inlining.terms.get(operand), inlining.behind.get(operand)
            if terms is None:
                continue
            is_listed = self._is_tabled(terms) and is_printed(self.trace, terms, self.folding.in_full)
            marks = _extremes(terms, total) if name in ("largest", "smallest") and is_listed else []
            box, unit = phrases.formulas.box(node), phrases.formulas.unit_of(node)
            if used:
                self.out.marks += [(used, at) for at in marks]
                self.out.sums += [(used, total)] if name == "sum" else []
                if name in _PICKS and (is_listed or not self._is_tabled(terms)):
                    continue
            elif (
                is_listed
                and is_alike
                and name == "sum"
                and len(free_axes(self.trace, terms)) == 1
                and step.rule.tabulate is None
            ):
                column = Column(phrases.formulas.box(operand), unit, self._where_needed(step, terms), total=total)
                self.out.columns.append((None, column))
                continue
            if node == expression:
                continue
            if (
                self._is_tabled(total)
                and is_alike
                and is_printed(self.trace, total, False)
                and total.axes == step.value.axes
                and step.rule.tabulate is None
            ):
                self.out.columns.append((None, Column(box, unit, self._where_needed(step, total))))
            elif not self._is_tabled(step.value) or is_printed(self.trace, step.value, self.folding.in_full):
                value = phrases.numbers.box(node)
                stated += [row(box, Glyphs("=", "relation"), value)] if value != box else []
        return stated

    def _set_out(self, worked: list[_Worked], sections: list[dict[str, int]]) -> None:
        tags = list(dict.fromkeys([*map(self._tag, sections), *(each.tag for each in worked)]))
        substitutions: set[tuple[Box | None, Box | None]] = set()
        by_formula: dict[tuple[Box | None, ...], list[_Worked]] = {}
        for each in worked:
            is_in_table = bool(each.entry) or each.result is None
            by_formula.setdefault((each.name, each.symbolic, each.reasons if is_in_table else None), []).append(each)
        shown_one = False
        for (name, symbolic, _), group in by_formula.items():
            head = [part for part in dict.fromkeys((name, symbolic)) if part is not None]
            own_tags = [tag for tag in dict.fromkeys(each.tag for each in group) if tag]
            lead = ", ".join(own_tags) if len(own_tags) < len([tag for tag in tags if tag]) else ""
            reasons = list(dict.fromkeys(each.reasons for each in group))
            common = _aside(reasons[0]) if len(reasons) == 1 else []
            cases: dict[tuple[Box | None, ...], list[str]] = {}
            for each in group:
                cases.setdefault((each.substituted, each.result, each.reasons), []).append(each.tag)
            if group[0].entry.strip() or group[0].result is None:
                self.lines += [Line(head, lead=lead)] * bool(head) + common
                largest = max(group, key=lambda each: each.size)
                if largest.substituted is not None and (self.folding.in_full or not shown_one or len(by_formula) < 4):
                    where = ", ".join(filter(None, (largest.tag * (len(tags) > 1), largest.entry)))
                    self.lines.append(Line([largest.substituted], largest.result, f"{where}:", True, True))
                    self.lines += _aside(self._beside.get((largest.tag, largest.substituted)))
                    shown_one = True
            elif len(cases) == 1:
                is_known = symbolic is None and (group[0].substituted, group[0].result) in substitutions
                parts = list(dict.fromkeys([*head, *filter(None, [group[0].substituted] * (not is_known))]))
                line = Line(parts, group[0].result, lead)
                is_short = self.lines and not self.lines[-1].runs_on and _length([self.lines[-1], line]) <= _LINE
                self.lines += [replace(line, runs_on=bool(is_short and not common)), *common]
                self.lines += _aside(self._beside.get((group[0].tag, group[0].substituted)))
            else:
                lines = [
                    line
                    for (substituted, result, why), own in cases.items()
                    for line in (
                        Line([substituted] if substituted else [], result, ", ".join(own), runs_on=True),
                        *([] if len(reasons) == 1 else _aside(why)),
                        *_aside(self._beside.get((own[0], substituted))),
                    )
                ]
                self._arrange([Line(head), *common] if head else common, lines)
            substitutions |= {(each.substituted, each.result) for each in group}

    def _arrange(self, head: list[Line], cases: list[Line]) -> None:
        """All on one line, or the cases side by side below the formula, or one case to a line."""
        if _length(head + cases) > _LINE:
            one_each = _length(cases) > _LINE
            cases = [replace(each, runs_on=each.minor or not (one_each or n == 0)) for n, each in enumerate(cases)]
        self.lines += head + cases

    def _check(self, step: Step, body: Check) -> None:
        rows = check_rows(self.trace, step)
        self.out.working.check = governing(rows)
        said: dict[tuple[Box | None, str, str], list[CheckRow]] = {}
        for each in rows:
            said.setdefault((self._statement(step, body, each), each.outcome, each.utilisation), []).append(each)
            self.remarks += filter(None, (each.reason, each.says))
        for (statement, _, _), alike in said.items():
            first = alike[0]
            tags = [self._tag(each.section) for each in alike] if len(said) > 1 else []
            within = {axis: index for axis, index in first.element.items() if axis not in first.section}
            where = ", ".join(filter(None, (*tags, entry_text(self.trace, within) if first.demand else "")))
            lead = where + ":" * bool(within and first.demand)
            self.lines.append(Line([statement] if statement else [], lead=lead, check=first))
        if self._is_tabled(step.value):
            self._tabulate_check(step, body, rows)

    def _statement(self, step: Step, body: Check, check: CheckRow) -> Box | None:
        inlining = Inlining(self.folding, step, check.section)
        if words := own_words(self.trace, step.rule, check.outcome, check.section):
            inlining.plain(body.condition) if body.condition in step.terms else None
            self._gather(inlining)
            return prose(words)
        if body.members:
            return prose(self._members(step, check))
        if body.condition is None or body.condition not in step.terms:
            return None
        if body.sides:
            condition = inlining.plain(body.condition)
            phrases = Phrases(inlining, self.symbols, check.element)
            self.out.marks += [
                (inlining.behind[side], check.element)
                for side in condition.args
                if side in inlining.behind and self._is_demand(step, inlining, side)
            ]
            statement, reasons = phrases.numbers.statement(condition, check.unit), phrases.sentence(inlining.reasons)
            self._gather(inlining)
            return row(statement, prose(" "), reasons) if reasons else statement
        inlining.position = check.element
        inlining.give_reasons(step, settling(self.trace, step, body.condition, check.element, whole=True))
        self._gather(inlining)
        phrases = Phrases(inlining, self.symbols, check.element)
        boxes = [phrases.phrase(reason, with_values=True)[0] for reason in inlining.reasons]
        return _capitalised(joined(boxes)) if boxes else None

    def _is_demand(self, step: Step, inlining: Inlining, side: Basic) -> bool:
        return inlining.behind[side].value.axes == step.value.axes

    def _members(self, step: Step, check: CheckRow) -> str:
        by_words: dict[str, list[str]] = {}
        for member in self.folding.needs[step]:
            if member.rule.id in getattr(step.rule.body, "members", ()):
                words = governing(check_rows(self.trace, member, check.section)).words
                by_words.setdefault(words, []).append(lower_first(self.folding.title_of(member)))
        if list(by_words) == ["satisfied"] and len(by_words["satisfied"]) > 1:
            count = len(by_words["satisfied"])
            return "Both conditions are satisfied." if count == 2 else f"All {count} conditions are satisfied."
        return " ".join(f"{upper_first(words)}: {'; '.join(titles)}." for words, titles in by_words.items())

    def _ratio(self, step: Step, sides: tuple[Basic, Basic], at: Position) -> Box | None:
        """In symbols, if it is short."""
        inlining = Inlining(self.folding, step, at)
        demand, capacity = map(inlining.plain, sides)
        ratio = sympy.Mul(demand, tree.reciprocal(capacity), evaluate=False)
        return inlining.formulas(self.symbols).box(ratio) if size_of(ratio) <= 3 else None

    def _tabulate_check(self, step: Step, body: Check, rows: list[CheckRow]) -> None:
        """Nothing, where a column already shows the entry that governs against one limit."""
        passes = bool(np.all(step.value.data[step.value.exists] == PASS))
        marks = tuple(each.element for each in rows)
        if body.sides and step.utilisation is not None and step.capacity is not None:
            sides = [step.terms[side] for side in body.sides]
            is_plain = self.out.marks and sum(map(self._is_tabled, sides)) == 1
            if self.folding.in_full or not (passes and is_plain):
                ratios = {self._ratio(step, body.sides, each.section) for each in rows}
                words = Glyphs(f"{self.out.working.title}, utilisation")
                heading = (ratios.pop() if len(ratios) == 1 else None) or words
                self.out.columns.append((step, Column(heading, PLAIN, step.utilisation, is_ratio=True, marked=marks)))
        elif not passes and not body.members and step.value.good.any():
            words = np.vectorize(lambda outcome: outcome_words(step.rule, outcome), otypes=[str])(step.value.data)
            outcomes = step.value.with_data(words)
            self.out.columns.append(
                (step, Column(Glyphs(self.out.working.title), PLAIN, outcomes.cleared(outcomes.bad)))
            )


def _gatherings(node: Basic) -> Iterator[Basic]:
    """The outermost parts that take several entries of an axis."""
    if tree.called(node) in ALONG_AXIS:
        yield node
    else:
        yield from (each for part in node.args for each in _gatherings(part))


def _same_terms(inlining: Inlining, at: Position) -> bool:
    """Whether one substitution holds for every entry."""
    terms = (inlining.terms[node].at(at) for node in inlining.behind if node in inlining.terms)
    return all(np.unique(term.data[term.good]).size == 1 for term in terms)


def _extremes(terms: Value, extreme: Value) -> list[Position]:
    if terms.data.size > 2000 or not set(extreme.axes) < set(terms.axes):
        return []
    found: list[Position] = []
    for at in extreme.positions():
        part = terms.at(at)
        found.append(position_within(part, (part.data == extreme.at(at).data) & part.good, at))
    return found


def _aside(reasons: Box | None) -> list[Line]:
    return [Line([reasons], minor=True, runs_on=True)] if reasons else []


def _length(lines: Iterable[Line]) -> float:
    boxes = (box for line in lines for box in (prose(line.lead), *line.parts, line.result) if box)
    return sum(width_of(box) + 1.6 for box in boxes)


def _capitalised(box: Box) -> Box:
    if isinstance(box, Glyphs):
        quote = "“" * box.text.startswith("“")
        return prose(quote + upper_first(box.text.removeprefix(quote))) if box.role == "prose" else box
    items = getattr(box, "items", ())
    return row(_capitalised(items[0]), *items[1:]) if items else box
