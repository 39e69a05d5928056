"""Every row of a code's table, and each side of every limit. tools/mutation/run.py finds those that are lacking."""

import pytest

from expected_values import tables
from groundrules.core.examples import try_example


@pytest.mark.parametrize("examples", [pytest.param(examples, id=name) for name, examples in tables()])
def test_the_rule_gives_each_expected_value(examples):
    trials = [try_example(*each) for each in examples]
    assert trials
    assert [f"{it.example.place}: expected {it.expected}, not {it.computed}" for it in trials if not it.holds] == []
