"""An expression tree laid out with its numbers put in.

Numbers are substituted while printing, so the author's order and constants stay as written.
"""

import math
from collections.abc import Mapping
from typing import Any

import sympy
from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.builtins import ALONG_AXIS
from groundrules.core.step import Step
from groundrules.core.units import Unit
from groundrules.typeset.maths.boxes import (
    THIN,
    Box,
    Glyphs,
    row,
    separated,
)
from groundrules.typeset.maths.printer import RELATIONS, TIMES, Formulas, Piece, Rank, is_range, number_piece, spoken
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.numbers import (
    FIGURES,
    GIVEN_FIGURES,
    figures_to_tell_apart,
    format_quantity,
)

DENIED = {"<=": ">", ">=": "<", "<": "≥", ">": "≤", "==": "≠", "!=": "="}
_MOST_FIGURES = 12
AND = Glyphs(", and ")


class Substitution(Formulas):
    """Lays out the same expressions with the values of one element of a step."""

    def __init__(self, formulas: Formulas, step: Step, position: Mapping[str, int]) -> None:
        super().__init__(formulas.rulebook, formulas.rule, formulas.symbols)
        self.formulas = formulas
        self.step = step
        self.position = position
        self.figures = FIGURES

    def value_of(self, node: Basic) -> Any:
        value = self.step.terms.get(node)
        value = None if value is None else value.at(self.position)
        return None if value is None or value.axes else value.item()

    def piece(self, node: Basic) -> Piece:
        name = tree.called(node)
        if not (isinstance(node, tree.Name) or name in ALONG_AXIS or name in self.rulebook.rules):
            outer, self.figures = self.figures, self._figures_within(node)
            piece = super().piece(node)
            self.figures = outer
            return piece
        value = self.value_of(node)
        if value is None:
            return self.formulas.piece(node)
        if not isinstance(value, float):
            return Glyphs(spoken(value)), Rank.ATOM
        return number_piece(self.quantity(node, value, self.unit_of(node)))

    def _figures_within(self, node: Basic) -> int:
        """More where rounded operands would not give the result: near a step, or where they nearly cancel."""
        if tree.called(node) in ("floor", "ceil") and (value := self.value_of(node.args[0])) is not None:
            return max(self.figures, figures_to_tell_apart(value, round(value)))
        if isinstance(node, sympy.Add) and (total := self.value_of(node)):
            terms = (self.value_of(tree.negated(term) or term) or 0.0 for term in node.args)
            lost = math.floor(math.log10(max(abs(total), *map(abs, terms)) / abs(total)))
            return max(self.figures, min(self.figures + lost, _MOST_FIGURES)) if lost > 1 else self.figures
        return self.figures

    def quantity(self, node: Basic, value: float, unit: Unit) -> str:
        """A value as the case gave it is printed whole, if that is short."""
        rule = self.rulebook.rules.get(str(node.name)) if isinstance(node, tree.Name) else None
        shown = value / unit.factor
        as_given = rule is not None and (rule.kind == "input" or not self.rulebook.uses(rule))
        exact = as_given and abs(float(f"{shown:.{GIVEN_FIGURES}g}") - shown) <= 1e-12 * abs(shown)
        return format_quantity(value, unit, max(self.figures, GIVEN_FIGURES if exact else 0))

    def _times(self, before: Box, after: Box) -> Box:
        return (
            THIN
            if after == Glyphs("π", "sign") and super()._times(before, after) == THIN and isinstance(before, Glyphs)
            else TIMES
        )

    def sides(self, node: Basic, unit: Unit | None = None, least: int = FIGURES) -> list[Box]:
        """Each side of a comparison as symbols, numbers and value, without repeats."""
        values = [self.value_of(side) for side in node.args]
        unit = unit or next(
            (self.unit_of(s) for s in node.args if isinstance(s, tree.Name)), self.unit_of(node.args[0])
        )
        numbers = all(isinstance(value, float) for value in values)
        apart = figures_to_tell_apart(values[0] / unit.factor, values[1] / unit.factor) if numbers else FIGURES
        self.figures = max(apart, least)
        sides = []
        for side, value in zip(node.args, values, strict=True):
            forms = [self.formulas.box(side)]
            if isinstance(value, float) and not isinstance(side, tree.Constant):
                substituted = self.box(side)
                forms += [] if isinstance(substituted, Glyphs) else [substituted]
                forms.append(Glyphs(self.quantity(side, value, unit), "number"))
            elif isinstance(value, str) and not isinstance(side, tree.Word):
                forms = (
                    [row(forms[0], Glyphs(f" ({value})"))] if self.value_of(node) != (node.rel_op == "==") else forms
                )
            sides.append(separated(list(dict.fromkeys(forms)), Glyphs("=", "relation")))
        self.figures = FIGURES
        return sides

    def statement(self, node: Basic, unit: Unit | None = None) -> Box:
        """What is true of a condition here: it, or its denial, with the values that settle it."""
        truth, name = self.value_of(node), tree.called(node)
        if truth is None:
            return self.formulas.box(node)
        if isinstance(node, sympy.Rel):
            left, right = self.sides(node, unit)
            if truth and node.rel_op == "==" and as_text(left).endswith(f"= {as_text(right)}"):
                return left  # it already ends in that value
            return row(left, Glyphs((RELATIONS if truth else DENIED)[node.rel_op], "relation"), right)
        if name == "not":
            return self.statement(node.args[0])
        if truth and is_range(node):
            low, high = node.args
            # The middle is printed once, so it must also stand clear of the upper limit.
            middle, limit = map(self.value_of, high.args)
            factor = self.unit_of(high.args[0]).factor
            least = figures_to_tell_apart(middle / factor, limit / factor) if isinstance(middle, float) else FIGURES
            (first, second), third = self.sides(low, least=least), self.sides(high)[1]
            signs = [Glyphs(RELATIONS[link.rel_op], "relation") for link in node.args]
            return row(row(first, signs[0], second), signs[1], third)
        if name in ("any", "all"):
            words = {"any": ("no", "some"), "all": ("not every", "every")}[name]
            return self.formulas.quantified(words[truth], node)
        if name in ("and", "or"):
            settling = [part for part in node.args if self.value_of(part) == truth]
            return separated(list(dict.fromkeys(map(self.statement, settling))), AND)
        if name == "in" and (value := self.value_of(node.args[0])) is not None:
            shown = self.box(node.args[0]) if isinstance(value, float) else Glyphs(spoken(value))
            return row(self.formulas.box(node.args[0]), Glyphs("=", "relation"), shown)
        if name in ("given", "available", "passes", "assessing"):
            return Glyphs(self.question(str(name), node, truth))
        return row(self.formulas.box(node), Glyphs(f": {spoken(truth)}"))
