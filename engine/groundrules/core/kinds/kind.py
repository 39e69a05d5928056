"""What every kind of rule can do: check its dimensions when a pack loads, and give its value in a run."""

from typing import cast

from groundrules.core.expression.dimensions import Checker
from groundrules.core.expression.evaluate import Frame
from groundrules.core.rule import Body, Rule, Signature
from groundrules.core.values import Value


class Kind(Body):
    def signature(self, checker: Checker) -> Signature:
        raise NotImplementedError

    def evaluate(self, frame: Frame) -> Value:
        raise NotImplementedError


def kind_of(rule: Rule) -> Kind:
    """A rule is defined below the checker and the evaluator, so it knows its body only as data."""
    return cast(Kind, rule.body)
