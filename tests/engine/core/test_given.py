"""A formula can work other rules out again under other inputs, so that none needs a second copy."""

import pytest

import groundrules
from support import errors_of, own_pack, si

RULES = """
grade: {title: Grade, input: grade, choices: [soft, hard]}
load: {title: Load, unit: kN, input: load}
factor:
  title: Factor
  table: {by: grade, rows: [[soft, 3], {row: [hard, 2], source: {evidence: unverified}}]}
  SOUND
action: {title: Action, arguments: {n: ''}, unit: kN, formula: n * factor * load, SOUND}
own_action: {title: Own action, unit: kN, formula: action(1), SOUND}
if_hard: {title: If hard, unit: kN, formula: action(1), given: {grade: "'hard'"}, SOUND}
result:
  title: Result
  unit: kN
  formula: own_action + if_hard
  given: {load: 10 * load}
  SOUND
""".replace("SOUND", "source: {document: mechanics, evidence: primary}")
CASE = "grade: soft\nload: 5 kN\n"


def test_the_case_keeps_its_own_values_beside_those_supposed(tmp_path):
    results = groundrules.check(own_pack(tmp_path, RULES, CASE, "result, own_action, if_hard"))
    # 3 × 5, 2 × 5, and (3 + 2) × 50
    assert [si(results, name) for name in ("own_action", "if_hard", "result")] == [15e3, 10e3, 250e3]
    found = results.to_dict()
    assert [each["value"] for each in found["results"] if each["id"] in ("factor", "load")] == [5e3, 3]
    assert len(found["unverified"]) == 1
    assert "Worked out again with" in repr(results.explain("if_hard"))


def test_a_sweep_supposes_for_each_combination(tmp_path):
    swept = groundrules.sweep(
        own_pack(tmp_path, RULES, CASE), {"load": ["1 kN", "2 kN"], "grade": ["soft", "hard"]}, "result"
    )
    assert list(swept["value"]) == pytest.approx([50e3, 40e3, 100e3, 80e3])


def test_an_override_stands_only_for_the_case_s_own_inputs(tmp_path):
    case = CASE + "overrides: [{id: factor, value: 7, reason: Measured.}]"
    results = groundrules.check(own_pack(tmp_path, RULES, case, "own_action, if_hard"))
    assert [si(results, name) for name in ("own_action", "if_hard")] == [35e3, 10e3]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("grade: \"'hrad'\"", 'Did you mean "hard"?'),
        ("grad: \"'hard'\"", 'Did you mean "grade"?'),
        ("load: 3 m", "must be a force"),
        ("action: 3 kN", "cannot be given a value"),
    ],
)
def test_a_value_that_cannot_be_given_is_refused(tmp_path, given, message):
    assert message in errors_of(own_pack(tmp_path, RULES.replace("grade: \"'hard'\"", given), CASE))
