"""A rule that is true where a result falls short of a plain pass."""

import re
from dataclasses import dataclass

from groundrules.core.expression import tree
from groundrules.core.expression.dimensions import Checker
from groundrules.core.kinds.formula import Formula
from groundrules.core.kinds.reading import RuleForm
from groundrules.core.rule import Signature
from groundrules.errors import Unreadable

# Gravest first.
INVALID, DEPARTURE, PARTIAL, DOUBT = KINDS = ("invalid", "departure", "partial", "doubt")
ACCEPTABLE = (DEPARTURE, DOUBT)
KEYS = ("when", "say", "concerns")
PLACEHOLDER = re.compile(r"\{(\w+)\}")


def bars_a_pass(kind: str, is_accepted: bool) -> bool:
    return kind == INVALID or (kind == DEPARTURE and not is_accepted)


@dataclass(frozen=True, kw_only=True)
class Qualifier(Formula):
    kind = "qualification"
    raises: str  # one of KINDS
    say: str  # {id} stands for the value of that rule
    concerns: tuple[str, ...]  # it counts only for what rests on one of these rules; if there are none, for everything

    @staticmethod
    def read(rule: RuleForm) -> "Qualifier":
        form = rule.form
        return Qualifier(
            rule.expression_at(form, "when"),
            raises=form.choice("qualification", KINDS),
            say=PLACEHOLDER.sub(lambda found: f"{{{rule.aliases.get(found[1], found[1])}}}", form.text("say")),
            concerns=form.texts("concerns"),
        )

    @property
    def can_be_accepted(self) -> bool:
        return self.raises in ACCEPTABLE

    def signature(self, checker: Checker) -> Signature:
        for name in self.concerns:
            checker.named(name)
        for name in PLACEHOLDER.findall(self.say):
            checker.of(tree.Name(name))
        if checker.rule.arguments:
            raise Unreadable("a qualification cannot take arguments.")
        return super().signature(checker)
