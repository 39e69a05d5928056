"""A step's formula with the folded steps written into it, and with each function's arguments put in."""

from dataclasses import dataclass, replace

import sympy
from sympy import Basic

from groundrules.calculation.folding import Folding, is_constant, size_of
from groundrules.calculation.ways import (
    QUESTIONS,
    mentioned,
    reasons_for,
    settling,
    step_behind,
    truth_of,
    ways_of,
    worked_value,
)
from groundrules.core.expression import along, tree
from groundrules.core.kinds.table import Table
from groundrules.core.step import Step
from groundrules.core.trace import Position
from groundrules.core.units import Unit
from groundrules.core.values import Value
from groundrules.typeset.maths.printer import Formulas
from groundrules.typeset.maths.substitution import Substitution


@dataclass(frozen=True)
class Reason:
    """A condition that was settled, or the key of a table, as the report prints it."""

    node: Basic
    truth: bool | None = None  # None for a key, and for a condition that differs from entry to entry
    is_key: bool = False


class Inlining:
    """For one step at one position. It gathers the values, the reasons and the folded steps that it meets."""

    def __init__(self, folding: Folding, step: Step, position: Position) -> None:
        self.folding = folding
        self.trace = folding.trace
        self.step = step
        self.position = position
        self.terms: dict[Basic, Value] = {}
        self.behind: dict[Basic, Step] = {}  # the step that each name or call stands for
        self.reasons: list[Reason] = []
        self.folded: list[Step] = []
        self.constants: list[Step] = []  # those that keep their symbol, and so need their value beside it
        self._in_units: dict[str, Unit] = dict(step.rule.in_units)
        self._unbound: dict[str, Unit] = {}

    def formulas(self, symbols: dict[str, str]) -> Formulas:
        rule = replace(self.step.rule, arguments=self._unbound, in_units=self._in_units)
        return Formulas(self.trace.rulebook, rule, symbols)

    def numbers(self, symbols: dict[str, str], element: Position) -> Substitution:
        formulas = self.formulas(symbols)
        return Substitution(formulas, Step(self.step.key, formulas.rule, terms=self.terms), element)

    def formula(self, node: Basic) -> Basic:
        return self._node(self.step, node, True)

    def plain(self, node: Basic) -> Basic:
        """With a number in place of each constant."""
        return self._node(self.step, node, False)

    def arguments(self) -> list[Basic]:
        return [self.plain(tree.Name(name)) for name in self.step.arguments]

    def give_reasons(self, step: Step, atoms: list[Basic]) -> None:
        for atom in atoms:
            used = step_behind(self.trace, step, atom)
            used = used and self.folding.printed_as(used)
            if (
                used in self.folding.inlined
                and used.rule.type == "boolean"
                and truth_of(step, atom, self.position) is not None
            ):
                self._note(used)
                expression = self.folding.passed_on.get(used) or ways_of(used, self.position)[0].expression
                self.give_reasons(used, settling(self.trace, used, expression, self.position, whole=True))
                continue
            node = self._node(step, atom, False)
            if tree.names_in(node) and not (node.args and isinstance(node.args[0], tree.Word)):
                self._add(Reason(node, truth_of(step, atom, self.position)))

    def give_keys(self, step: Step, table: Table) -> None:
        for key in table.by:
            node = self._node(step, key, False)
            if not isinstance(node, tree.Word):
                self._add(Reason(node, is_key=True))

    def _add(self, reason: Reason) -> None:
        self.reasons += [] if reason in self.reasons else [reason]

    def _note(self, step: Step) -> None:
        self.folded += [each for each in self.folding.names_of(step) if each not in self.folded]

    def _node(self, step: Step, node: Basic, keep_symbols: bool) -> Basic:
        new = self._rewritten(step, node, keep_symbols)
        if node in step.terms:
            is_bare = isinstance(node, tree.Name) and node.name in step.rule.in_units
            if is_bare and isinstance(new, tree.Name):
                self._in_units[str(new.name)] = step.rule.in_units[str(node.name)]
            self.terms[new] = step.terms[node]
        return new

    def _rewritten(self, step: Step, node: Basic, keep_symbols: bool) -> Basic:
        if isinstance(node, tree.Name) and node.name in step.arguments:
            return self._argument(step, node, keep_symbols)
        if tree.called(node) in QUESTIONS:
            return node
        if (used := step_behind(self.trace, step, node)) is not None:
            printed = self.folding.printed_as(used)
            if printed in self.folding.inlined and tree.called(node) != "passes":
                return self._inline(printed, keep_symbols)
            if printed is not used or not node.args or tree.called(node) == "passes":
                self.behind[node] = printed
                return node
        if not node.args:
            return node
        parts = [self._node(step, part, keep_symbols) for part in node.args]
        if tree.called(node) == "difference" and isinstance(parts[0], tree.Name) and parts[0] in self.terms:
            return self._difference(*parts)
        if tree.called(node):
            new = node.func(*parts)
            self.behind |= {new: used} if used else {}
            return new
        if isinstance(node, sympy.Mul) and tree.negated(node) is None:
            # A product that is written into a product needs no brackets.
            pairs = zip(parts, node.args, strict=True)
            parts = [each for part, old in pairs for each in (part.args if _joins(part, old) else [part])]
        return node.func(*parts, evaluate=False)

    def _difference(self, value: Basic, axis: Basic) -> Basic:
        """As one entry less the entry before, so that a checker sees both numbers."""
        before = tree.call("previous", value, axis, tree.Constant("0"))
        whole = along.spread(self.terms[value], str(axis), self.trace.resolver.extent(str(axis)))
        self.terms[before] = along.shifted(whole, 1, Value.of(0.0))
        return sympy.Add(value, tree.negation(before), evaluate=False)

    def _argument(self, step: Step, node: Basic, keep_symbols: bool) -> Basic:
        name = str(node.name)
        callers = (each for each in (*self.folding.users[step], *self.folding.steps) if step.key in each.calls.values())
        caller = next(callers, None)
        if caller is not None:
            call = next(call for call, key in caller.calls.items() if key == step.key)
            given = call.args[list(step.arguments).index(name)]
            behind = [self.folding.printed_as(each) for each in mentioned(self.trace, caller, given)]
            is_short = size_of(given) <= 3 and all(
                each not in self.folding.inlined or is_constant(each) or each in self.folding.passed_on
                for each in behind
            )
            if is_short and (name not in step.rule.in_units or isinstance(given, tree.Name)):
                bound = self._node(caller, given, False)
                self.terms[bound] = step.arguments[name]
                return bound
        self._unbound[name] = step.rule.arguments[name]
        self.terms.setdefault(node, step.arguments[name])
        if not step.arguments[name].at(self.position).axes:
            self._add(Reason(node, is_key=True))
        return node

    def _inline(self, step: Step, keep_symbols: bool) -> Basic:
        self._note(step)
        body, value = step.rule.body, worked_value(step).at(self.position)
        if isinstance(body, Table):
            self.give_keys(step, body)
            return _literal(value.item(), step.rule.unit)
        if step in self.folding.passed_on and isinstance(node := self.folding.passed_on[step], tree.Name):
            (source,) = self.folding.needs[step]
            printed = self.folding.printed_as(source)
            if printed in self.folding.inlined:
                return self._inline(printed, keep_symbols)
            self.behind[node] = printed
            return node
        way = ways_of(step, self.position)[0]
        if keep_symbols and is_constant(step) and step.rule.symbol and _is_long(way.expression):
            self.constants += [] if step in self.constants else [step]
            return tree.Name(step.rule.id)
        self.give_reasons(step, reasons_for(self.trace, step, way, self.position))
        return self._without_unit_ratio(self._node(step, way.expression, keep_symbols))

    def _without_unit_ratio(self, node: Basic) -> Basic:
        """A value that is scaled by the ratio of two equal values is printed alone, with that reason."""
        if isinstance(node, sympy.Mul) and len(node.args) == 2 and isinstance(node.args[1], sympy.Mul):
            parts = (node.args[0], *node.args[1].args)
        else:
            parts = node.args if isinstance(node, sympy.Mul) else ()
        if len(parts) == 3 and (below := tree.divisor(parts[2])) is not None:
            value, above = parts[:2]
            if above in self.behind and below in self.behind:
                first, second = (self.terms[each].at(self.position) for each in (above, below))
                if not first.axes and not second.axes and first.item() == second.item():
                    if self.behind[above] is not self.behind[below]:
                        self._add(Reason(sympy.Eq(above, below, evaluate=False), True))
                    return value
        return node


def _is_long(constant: Basic) -> bool:
    return isinstance(constant, tree.Constant) and len(constant.digits) > 5


def _joins(part: Basic, old: Basic) -> bool:
    return isinstance(part, sympy.Mul) and not isinstance(old, sympy.Mul) and tree.negated(part) is None


def _literal(value: float | str | bool, unit: Unit) -> Basic:
    if isinstance(value, bool):
        return tree.Truth(str(value).lower())
    if isinstance(value, str):
        return tree.Word(value)
    digits = f"{abs(value) / unit.factor:.7g}"
    number = tree.Constant(f"{digits} {unit.ascii}".strip())
    return tree.negation(number) if value < 0 else number
