"""Conditions and the keys of tables, in the words that a person would write."""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
import sympy
from sympy import Basic

from groundrules.calculation.inlining import Inlining, Reason
from groundrules.core.expression import tree
from groundrules.core.kinds.check import PASS
from groundrules.core.layout import ANY_VALUE, PLACEHOLDER, layout_of
from groundrules.core.rule import Rule
from groundrules.core.trace import Position, Trace
from groundrules.errors import listing
from groundrules.typeset.maths.boxes import Box, Glyphs, row, separated
from groundrules.typeset.maths.printer import RELATIONS, is_range, lower_first, spoken
from groundrules.typeset.maths.substitution import DENIED
from groundrules.typeset.wording import counted, value_text


def prose(text: str) -> Box:
    return Glyphs(text, "prose")


def filled(trace: Trace, text: str, position: Position) -> str:
    """With the value of each {id}, or the number of entries of each {axis}. Empty if one has no value."""

    def value_of(name: str) -> str | None:
        rulebook = trace.rulebook
        if name in rulebook.axes and name not in rulebook.rules:
            extent = trace.resolver.extent(name)
            return counted(len(extent.labels), rulebook.axes[name].title.lower()) if extent.numbers.good.all() else None
        rule = rulebook.rules.get(name)
        if rule is None or rule.arguments or not (name in trace.steps or rule.kind in ("input", "formula")):
            return None
        value = trace.resolver.step(name).value.at(position)
        if len(value.axes) > 1 or not value.good.all():
            return None
        texts = [value_text(each, rule.unit) for each in value.data.ravel().tolist()]
        if len(set(texts)) == 1:
            return texts[0]
        labels = trace.resolver.extent(value.axes[0]).labels
        return listing(f"{each} ({label})" for each, label in zip(texts, labels, strict=True))

    values = {name: value_of(name) for name in PLACEHOLDER.findall(text)}
    return "" if None in values.values() else PLACEHOLDER.sub(lambda found: str(values[found[1]]), text)


def own_words(trace: Trace, rule: Rule, value: Any, position: Position) -> str:
    """The sentence that a rule's layout has for this value, if any."""
    words = layout_of(trace.rulebook).words.get(rule.id, {})
    return filled(trace, words.get(spoken(value)) or words.get(ANY_VALUE, ""), position)


def joined(boxes: Iterable[Box]) -> Box:
    *others, last = dict.fromkeys(boxes)
    return row(separated(others, prose(", ")), prose(" and "), last) if others else last


class Phrases:
    """A phrase is a clause, which follows "since", or a noun or a comparison, which follows "for"."""

    def __init__(self, inlining: Inlining, symbols: dict[str, str], element: Position) -> None:
        self.inlining = inlining
        self.folding = inlining.folding
        self.trace = inlining.trace
        self.element = element
        self.formulas = inlining.formulas(symbols)
        self.numbers = inlining.numbers(symbols, element)

    def sentence(self, reasons: list[Reason], with_values: bool = False) -> Box | None:
        phrases = [(reason, *self.phrase(reason, with_values)) for reason in reasons]
        varying = [box for reason, box, _ in phrases if reason.truth is None and not reason.is_key]
        keys = [box for reason, box, _ in phrases if reason.is_key and self._varies(reason.node)]
        nouns = [box for _, box, is_clause in phrases if not is_clause and box not in (*varying, *keys)]
        clauses = [box for _, box, is_clause in phrases if is_clause and box not in (*varying, *keys)]
        groups = (("from the table, by ", keys), ("for ", nouns), ("since ", clauses), ("where ", varying))
        parts = [row(prose(lead), joined(boxes)) for lead, boxes in groups if boxes]
        return separated(parts, prose(", ")) if parts else None

    def phrase(self, reason: Reason, with_values: bool = False) -> tuple[Box, bool]:
        node, truth, name = reason.node, reason.truth, tree.called(reason.node)
        if reason.is_key:
            return (self._noun(node) if self._varies(node) else self._having(node)), self._is_wordy(node)
        if truth is None:
            return self._general(node), True
        if isinstance(node, sympy.Rel) or name == "in":
            subject = node.args[0]
            if node not in self.inlining.terms:
                return self.formulas.box(node), False
            is_equality = name == "in" or node.rel_op in ("==", "!=")
            if (
                is_equality
                and not self._varies(subject)
                and (self._is_text(subject) or truth == (name == "in" or node.rel_op == "=="))
            ):
                return self._having(subject), self._is_wordy(subject)
        if (isinstance(node, sympy.Rel) and not self._is_text(node.args[0])) or is_range(node):
            return self._comparison(node, truth, with_values), False
        if name in ("any", "all"):
            words = {"any": ("no", "some"), "all": ("not every", "every")}[name][truth]
            axes, inner = [], node
            while tree.called(inner) == name:
                axes.append(self.trace.rulebook.axes[str(inner.args[1])].title.lower())
                inner = inner.args[0]
            return row(prose(f"for {words} {listing(axes)}, "), self._general(inner)), True
        return self._general(node, truth), True

    def _comparison(self, node: Basic, truth: bool, with_values: bool) -> Box:
        term = self.inlining.terms.get(node)
        if with_values or (term is not None and not term.axes):
            return self.numbers.statement(node)
        if truth or not isinstance(node, sympy.Rel):
            return self.formulas.box(node)
        left, right = map(self.formulas.box, node.args)
        return row(left, Glyphs(DENIED[node.rel_op], "relation"), right)

    def _general(self, node: Basic, truth: bool = True) -> Box:
        """A condition without its values."""
        name = tree.called(node)
        if name == "not":
            return self._general(node.args[0], not truth)
        if name in ("and", "or") and not (truth and is_range(node)):
            word = name if truth else {"and": "or", "or": "and"}[name]
            parts = [self._bracketed(part, truth) for part in node.args]
            return separated(parts, prose(f" {word} "))
        if name in ("given", "available", "assessing"):
            return prose(self.formulas.question(name, node, truth))
        step = self.inlining.behind.get(node)
        if step is not None and step.rule.type in ("boolean", "check"):
            rule, title = self.folding.rule_named(step), lower_first(self.folding.title_of(step))
            value = (PASS if truth else "") if name == "passes" else truth
            if words := own_words(self.trace, rule, value, self.inlining.position):
                return prose(lower_first(words).rstrip("."))
            verb = (
                ("satisfied" if truth else "not satisfied") if name == "passes" else ("true" if truth else "not true")
            )
            return prose(f"“{title}” is {verb}")
        if (name == "in" or isinstance(node, sympy.Rel)) and self._is_text(node.args[0]):
            holds = truth == (name == "in" or node.rel_op == "==")
            choices = [self._noun(part) for part in node.args[1:]]
            return row(
                self._noun(node.args[0]), prose(" is " if holds else " is not "), separated(choices, prose(" or "))
            )
        if isinstance(node, sympy.Rel):
            left, right = map(self.formulas.box, node.args)
            return row(left, Glyphs((RELATIONS if truth else DENIED)[node.rel_op], "relation"), right)
        box = self.formulas.box(node)
        return box if truth else row(prose("it is not true that "), box)

    def _bracketed(self, node: Basic, truth: bool) -> Box:
        box = self._general(node, truth)
        is_compound = tree.called(node) in ("and", "or") and not (truth and is_range(node))
        return row(prose("("), box, prose(")")) if is_compound else box

    def _noun(self, node: Basic) -> Box:
        step = self.inlining.behind.get(node)
        if isinstance(node, tree.Word):
            return prose(str(node.name))
        if step is not None and (step.rule.type != "number" or not self.folding.rule_named(step).symbol):
            return prose(lower_first(self.folding.title_of(step)))
        return prose(self.formulas.box(node).text) if tree.called(node) == "label" else self.formulas.box(node)  # type: ignore[union-attr]

    def _having(self, node: Basic) -> Box:
        """Such as "site class De", or "T = 500 yr"."""
        value, step = self.numbers.value_of(node), self.inlining.behind.get(node)
        if not isinstance(value, float):
            return row(self._noun(node), prose(f"{' is' * self._is_wordy(node)} {spoken(value)}"))
        if isinstance(node, tree.Constant):
            return self.formulas.box(node)
        number = Glyphs(self.numbers.quantity(node, value, self.numbers.unit_of(node)), "number")
        if step is not None and getattr(step.rule.body, "whole", False):
            return prose(f"{lower_first(self.folding.title_of(step))} {number.text}")
        return row(self.formulas.box(node), Glyphs("=", "relation"), number)

    def _is_wordy(self, node: Basic) -> bool:
        """Whether its title is too long to stand straight before its value."""
        step = self.inlining.behind.get(node)
        return step is not None and step.rule.type != "number" and len(self.folding.title_of(step).split()) > 2

    def _is_text(self, node: Basic) -> bool:
        return self._term_is(node, lambda data: data.dtype.kind in "UO") or isinstance(node, tree.Word)

    def _varies(self, node: Basic) -> bool:
        term = self.inlining.terms.get(node)
        if term is None:
            return True
        value = term.at(self.inlining.position)
        return bool(value.axes) and (self.numbers.value_of(node) is None or np.unique(value.data[value.good]).size != 1)

    def _term_is(self, node: Basic, test: Callable[[Any], bool]) -> bool:
        term = self.inlining.terms.get(node)
        return term is not None and test(term.data)
