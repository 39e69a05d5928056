"""An expression tree laid out in symbols."""

import itertools
import re
from collections.abc import Mapping
from dataclasses import replace
from enum import IntEnum
from typing import Any

import sympy
from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.builtins import ALONG_AXIS, ELEMENTWISE, LOGIC
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.units import PLAIN, Unit, coherent_unit
from groundrules.errors import listing
from groundrules.typeset.maths.boxes import (
    THIN,
    Box,
    Brackets,
    Fraction,
    Glyphs,
    Root,
    Row,
    Script,
    on_one_line,
    row,
    separated,
    symbol_box,
)
from groundrules.typeset.numbers import (
    MINUS,
    NO_BREAK_SPACE,
    format_number,
    with_unit,
)


class Rank(IntEnum):
    """How tightly a piece holds together. A piece is bracketed where its place demands more."""

    EITHER = 0
    BOTH = 1
    COMPARISON = 2
    NEGATIVE = 3
    SUM = 4
    PRODUCT = 5
    FRACTION = 6
    QUANTITY = 7
    POWER = 8
    ATOM = 9


Piece = tuple[Box, Rank]

RELATIONS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "==": "=", "!=": "≠"}
_COMMA = Glyphs(", ", "sign")
TIMES = Glyphs("×", "operator")
_AXIS_WORDS = {"largest": "max", "smallest": "min", "difference": "change in", "previous": "previous", "next": "next"}


def fenced(piece: Piece, needed: Rank) -> Box:
    return Brackets(piece[0]) if piece[1] < needed else piece[0]


def is_range(node: Basic) -> bool:
    """Whether it reads as a < x < b."""
    links: list[Basic] = list(node.args) if tree.called(node) == "and" else []
    return len(links) == 2 and all(isinstance(n, sympy.Rel) for n in links) and links[0].args[1] == links[1].args[0]


def _plain(node: Basic) -> Basic:
    """A declaration that is true must have been given, so "given(x) and x" reads as x."""
    if tree.called(node) == "and" and len(node.args) == 2:
        asked, declared = node.args
        if tree.called(asked) in ("given", "available") and str(asked.args[0]) == str(declared):
            return declared
    return node


def lower_first(title: str) -> str:
    first = title.partition(" ")[0]
    return title[:1].lower() + title[1:] if first[1:].islower() or first == "A" else title


def spoken(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(getattr(value, "name", value))


class Formulas:
    """Lays out one rule's expressions in symbols. `symbols` overrides those of the rules."""

    def __init__(self, rulebook: Rulebook, rule: Rule, symbols: Mapping[str, str] | None = None) -> None:
        self.rulebook = rulebook
        self.rule = rule
        self.symbols = symbols or {}

    def box(self, node: Basic) -> Box:
        return self.piece(node)[0]

    def name(self, rule: Rule) -> Box:
        symbol = self.symbols.get(rule.id, rule.symbol)
        return symbol_box(symbol) if symbol else Glyphs(lower_first(rule.title))

    def unit_of(self, node: Basic) -> Unit:
        """The unit in which a part's value is printed: that of its operands, multiplied out."""
        name = str(node.name) if isinstance(node, tree.Name) else tree.called(node)
        if isinstance(node, tree.Constant):
            return node.unit
        if name in self.rule.in_units:
            return PLAIN
        if isinstance(node, tree.Name) and name in self.rule.arguments:
            return self.rule.arguments[name]
        if name in self.rulebook.rules:
            return self.rulebook.rules[name].unit
        if name in ("count", "index", "label") or not node.args:
            return PLAIN
        if isinstance(node, sympy.Pow) or name == "sqrt":
            base = self.unit_of(node.args[0])
            exponent = 0.5 if name else tree.constant_value(node.args[1])
            unit = base**exponent if exponent and base.dimension else PLAIN
            return unit if all(float(power).is_integer() for _, power in unit.parts) else coherent_unit(unit.dimension)
        if isinstance(node, sympy.Mul):
            unit = PLAIN
            for part in node.args:
                unit = unit * self.unit_of(part)
            return unit if unit.dimension or len(unit.parts) == 1 else PLAIN
        if name in ELEMENTWISE - {"min", "max", "abs"}:
            return PLAIN
        return self.unit_of(node.args[2 if name == "interpolate" else 0])

    def piece(self, node: Basic) -> Piece:
        if isinstance(node, tree.Constant):
            if node.name == "pi":
                return Glyphs("π", "sign"), Rank.ATOM
            digits = format_number(float(node.digits), 12) if "e" in node.digits.lower() else node.digits
            return number_piece(with_unit(digits, node.unit))
        if isinstance(node, tree.Word | tree.Truth):
            return Glyphs(spoken(node.name == "true") if isinstance(node, tree.Truth) else str(node.name)), Rank.ATOM
        if isinstance(node, tree.Name):
            if node.name in self.rule.arguments:
                return symbol_box(str(node.name)), Rank.ATOM
            named = self.rulebook.rules[str(node.name)]
            box = self.name(named)
            simple = named.type != "number" or not (isinstance(box, Row) or not named.symbol or "^" in named.symbol)
            return box, Rank.ATOM if simple else Rank.QUANTITY if named.symbol else Rank.NEGATIVE
        if (inner := tree.negated(node)) is not None:
            return row(Glyphs(MINUS, "sign"), fenced(self.piece(inner), Rank.PRODUCT)), Rank.NEGATIVE
        if isinstance(node, sympy.Add):
            return self._sum(node)
        if isinstance(node, sympy.Mul):
            return self._product(node)
        if isinstance(node, sympy.Pow):
            return self._power(node)
        if isinstance(node, sympy.Rel) and isinstance(node.args[1], tree.Word):
            verb = Glyphs("is" if node.rel_op == "==" else "is not", "relation")
            return row(self.box(node.args[0]), verb, self.box(node.args[1])), Rank.COMPARISON
        if isinstance(node, sympy.Rel):
            return self.comparison(node)
        return self._call(str(tree.called(node)), node)

    def comparison(self, node: Basic) -> Piece:
        left, right = map(self.box, node.args)
        return row(left, Glyphs(RELATIONS[node.rel_op], "relation"), right), Rank.COMPARISON

    def _sum(self, node: Basic) -> Piece:
        first = self.piece(node.args[0])
        items = [fenced(first, Rank.PRODUCT) if isinstance(node.args[0], sympy.Add) else first[0]]
        for term in node.args[1:]:
            inner = tree.negated(term)
            items.append(Glyphs("+" if inner is None else MINUS, "operator"))
            items.append(fenced(self.piece(term if inner is None else inner), Rank.PRODUCT))
        return row(*items), Rank.SUM

    def _product(self, node: Basic) -> Piece:
        factors: list[Piece] = []
        for part in node.args:
            below = tree.divisor(part)
            if below is None:
                piece = self.piece(part)
                # The author's own brackets around a product stay.
                factors.append((Brackets(piece[0]), Rank.ATOM) if piece[1] == Rank.PRODUCT else piece)
            else:
                top = factors[0][0] if len(factors) == 1 else self._multiplied(factors)
                if len(factors) == 1 and isinstance(top, Brackets) and top.pair == "()":
                    top = top.inner
                factors = [(Fraction(top, self.box(below)), Rank.FRACTION)]
        return factors[0] if len(factors) == 1 else (self._multiplied(factors), Rank.PRODUCT)

    def _multiplied(self, factors: list[Piece]) -> Box:
        boxes = [fenced(factor, Rank.FRACTION) for factor in factors]
        items = [boxes[0]]
        for before, box in itertools.pairwise(boxes):
            items += [self._times(before, box), box]
        return row(*items)

    def _times(self, before: Box, after: Box) -> Box:
        """Side by side, unless that could be misread."""
        while isinstance(after, Script):
            after = after.base
        after_number = isinstance(after, Glyphs) and after.role == "number"
        before_number = isinstance(before, Glyphs) and before.role == "number"
        has_unit = isinstance(before, Glyphs) and NO_BREAK_SPACE in before.text
        return TIMES if after_number or has_unit or (before_number and isinstance(after, Fraction)) else THIN

    def _power(self, node: Basic) -> Piece:
        base, exponent = fenced(self.piece(node.args[0]), Rank.ATOM), on_one_line(self.box(node.args[1]))
        if isinstance(base, Script) and base.above is None:
            return Script(base.base, base.below, exponent), Rank.POWER
        return Script(base, "", exponent), Rank.POWER

    def _applied(self, name: Box, nodes: list[Basic] | tuple[Basic, ...]) -> Box:
        return row(name, Brackets(separated([self.box(node) for node in nodes], _COMMA)))

    def _call(self, name: str, node: Basic) -> Piece:
        if name in LOGIC:
            return self._logic(name, node)
        if name in ALONG_AXIS:
            return self._along_axis(name, node)
        if name == "sqrt":
            return Root(self.box(node.args[0])), Rank.POWER
        if name in ("abs", "floor", "ceil"):
            return Brackets(self.box(node.args[0]), {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}[name]), Rank.ATOM
        if name in ELEMENTWISE:
            function: Box = Script(Glyphs("log"), "10") if name == "log10" else Glyphs(name)
            return self._applied(function, node.args), Rank.POWER
        if name in self.rulebook.rules:
            return self._applied(self.name(self.rulebook.rules[name]), node.args), Rank.ATOM
        return Glyphs(self.question(name, node, True)), Rank.COMPARISON

    def question(self, name: str, node: Basic, truth: bool) -> str:
        subject = str(node.args[0])
        if name == "assessing":
            return f"the method “{subject}” is {'' if truth else 'not '}assessed"
        title = lower_first(self.rulebook.rules[subject].title)
        if name == "passes":
            return f"“{title}” is {'' if truth else 'not '}satisfied"
        return f"{title} is {'' if truth else 'not '}{'given' if name == 'given' else 'available'}"

    def _has_symbol(self, node: Basic) -> bool:
        rule = self.rulebook.rules.get(str(node.name))
        return rule is None or bool(self.symbols.get(rule.id, rule.symbol))

    def _logic(self, name: str, node: Basic) -> Piece:
        if name == "in":
            items = separated([self.box(item) for item in node.args[1:]], _COMMA)
            return row(self.box(node.args[0]), Glyphs("is one of", "relation"), items), Rank.COMPARISON
        if name == "not":
            inner = tree.called(node.args[0])
            if inner in ("given", "available", "passes", "assessing"):
                return Glyphs(self.question(str(inner), node.args[0], False)), Rank.COMPARISON
            if isinstance(denied := _plain(node.args[0]), tree.Name) and not self._has_symbol(denied):
                return row(Glyphs("“"), self.box(denied), Glyphs("” is not true")), Rank.COMPARISON
            return row(Glyphs("not "), fenced(self.piece(node.args[0]), Rank.NEGATIVE)), Rank.COMPARISON
        if is_range(node):
            low, high = node.args
            return row(self.box(low), Glyphs(RELATIONS[high.rel_op], "relation"), self.box(high.args[1])), Rank.BOTH
        if (plain := _plain(node)) is not node:
            return self.piece(plain)
        parts = [fenced(self.piece(part), Rank.COMPARISON) for part in node.args]
        return separated(parts, Glyphs(name, "relation")), Rank.BOTH if name == "and" else Rank.EITHER

    def quantified(self, word: str, node: Basic) -> Box:
        """Such as "for every member and section, N > 0"."""
        name, axes = tree.called(node), []
        while tree.called(node) == name:
            axes.append(self.rulebook.axes[str(node.args[1])].title.lower())
            node = node.args[0]
        return row(Glyphs(f"for {word} {listing(axes)}, "), self.box(node))

    def _along_axis(self, name: str, node: Basic) -> Piece:
        axis = next(
            self.rulebook.axes[str(part)] for part in node.args if isinstance(part, tree.AxisName)
        ).title.lower()
        values = [part for part in node.args if not isinstance(part, tree.AxisName)]
        if not values:
            words = {"count": f"number of {axis}s", "index": f"{axis} number", "label": axis}[name]
            return Glyphs(words), Rank.ATOM if name == "label" else Rank.NEGATIVE
        over = axis if self._could_be_another_axis(values[0]) else ""
        if name in ("any", "all"):
            return self.quantified("some" if name == "any" else "every", node), Rank.EITHER
        if name in ("sum", "sum_up", "sum_down"):
            sign = Script(Glyphs("Σ", "sign"), {"sum": over, "sum_up": "up to here", "sum_down": "from here up"}[name])
            return row(sign, THIN, fenced(self.piece(values[0]), Rank.PRODUCT)), Rank.SUM
        if name in ("first", "last", "at", "at_largest"):
            where: Box = Glyphs(f"{name} {axis}")
            if name in ("at", "at_largest"):
                where = row(Glyphs(f"{axis} " if name == "at" else f"{axis} of greatest "), self.box(values[1]))
            return row(fenced(self.piece(values[0]), Rank.POWER), Brackets(where, "[]")), Rank.POWER
        if name in ("previous", "next"):
            symbol = self.box(values[0])
            if isinstance(symbol, Script) and re.search(r"(^|,)i$", symbol.below) and not over:
                return replace(symbol, below=symbol.below + (f"{MINUS}1" if name == "previous" else "+1")), Rank.ATOM
            return row(fenced(self.piece(values[0]), Rank.POWER), Brackets(Glyphs(f"{name} {axis}"), "[]")), Rank.POWER
        word: Box = Glyphs(_AXIS_WORDS.get(name, name))
        return self._applied(Script(word, over) if over else word, values), Rank.POWER

    def _could_be_another_axis(self, node: Basic) -> bool:
        rulebook = self.rulebook
        named = [name for name in tree.names_in(node) if name in rulebook.rules and name not in self.rule.arguments]
        axes = {axis for name in named for axis in rulebook.signature_of(name).axes}
        return sum(not rulebook.axes[axis].sections for axis in axes) > 1


def number_piece(text: str) -> Piece:
    rank = Rank.QUANTITY if NO_BREAK_SPACE in text or "×" in text else Rank.ATOM
    return Glyphs(text, "number"), Rank.NEGATIVE if text.startswith(MINUS) else rank
