"""What must hold for every rule and pack that ships."""

import itertools

import pytest

from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.examples import try_example
from groundrules.core.kinds.procedure import Procedure
from groundrules.typeset.explanation import explanation_text
from groundrules.typeset.maths.printer import Formulas
from groundrules.typeset.maths.writers import as_html
from groundrules.typeset.pages.templating import environment
from groundrules.typeset.rule_text import definition_lines
from support import shipped_rules

RULES = shipped_rules()
CATALOGUE = shipped_catalogue()
EXAMPLES = [
    pytest.param(rulebook, rule, example, id=f"{rule.pack}:{rule.id}:{number}")
    for rulebook, rule in RULES
    for number, example in enumerate(rule.examples)
]


@pytest.mark.parametrize(("rulebook", "rule", "example"), EXAMPLES)
def test_example_holds_and_can_be_explained(rulebook, rule, example):
    trial = try_example(rulebook, rule, example)
    assert trial.holds, f"{example.place}: expected {trial.expected}, computed {trial.computed}"
    assert rule.title in explanation_text(trial.trace, trial.step)


def test_every_branch_and_guard_of_every_rule_is_typeset():
    line = environment().get_template("pieces.html").module.line
    for rulebook, rule in RULES:
        html = "".join(map(line, definition_lines(rulebook, rule)))
        formulas = Formulas(rulebook, rule)
        shown = rule.expressions() if rule.kind in ("formula", "branches") else []
        assert html, rule.id
        assert all(as_html(formulas.box(expression)) in html for expression in shown), rule.id


@pytest.mark.parametrize("code", [None, *(pack.name for pack in CATALOGUE.of_kind("code"))])
def test_every_method_loads_under_every_code(code):
    methods = [pack.name for pack in CATALOGUE.of_kind("method")]
    for names in itertools.chain([[name] for name in methods], [methods], [methods[::-1]]):
        rulebook = CATALOGUE.rulebook(code, names)
        assert all(rulebook.assessment(name).required for name in names)


def test_every_procedure_names_a_marked_function():
    procedures = [rule.body for _, rule in RULES if isinstance(rule.body, Procedure)]
    assert procedures
    assert all(callable(body.resolve()) for body in procedures)
