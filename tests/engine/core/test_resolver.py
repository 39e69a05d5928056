"""What each kind of rule comes to, on small packs whose answers can be seen at a glance."""

import pytest

import groundrules
from groundrules.results.result import assess
from support import errors_of, own_pack, si

STOREYS = """
building:
  storeys:
    - {height: 4 m, mass: 30 t}
    - {height: 3 m, mass: 20 t}
    - {height: 2 m, mass: 10 t}
"""
INPUTS = "a: {title: A, input: a}\nb: {title: B, input: b}\nc: {title: C, input: c}\n"


def checked(folder, rules, case="", required="result"):
    return groundrules.check(own_pack(folder, rules, case, required))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("2 - 3 - 4", -5),
        ("24 / 4 / 2", 3),
        ("24 / 4 * 2", 12),
        ("-2**2", -4),
        ("2**3**2", 512),
        ("2**-1", 0.5),
        ("1 km / 500 mm", 2000),
        ("max(1, min(5, 3), 2)", 3),
        ("sum(storey_mass * storey_height, storey) / (1 t*m)", 200),
        ("sum_up(storey_height, storey) / 1 m", [4, 7, 9]),
        ("sum_down(storey_height, storey) / 1 m", [9, 5, 2]),
        ("difference(storey_height, storey) / 1 m", [4, -1, -1]),
        ("next(storey_height, storey, 0 m) / 1 m", [3, 2, 0]),
        ("at_largest(index(storey), storey_mass / storey_height, storey)", 1),
        ("interpolate(8 m, floor_elevation, storey_mass, storey) / 1 t", 15),
    ],
)
def test_formula(tmp_path, formula, expected):
    results = checked(tmp_path, f"result: {{title: R, formula: '{formula}', SRC}}", STOREYS)
    assert si(results, "result") == pytest.approx(expected)


def test_names_that_sympy_keeps_for_itself_are_ordinary(tmp_path):
    rules = INPUTS + "result: {title: R, where: {E: a, I: b, S: c, N: a}, formula: E * I + S * N, SRC}"
    assert si(checked(tmp_path, rules, "a: 2\nb: 3\nc: 5"), "result") == 16


def test_an_empirical_formula_takes_bare_numbers_of_its_declared_units(tmp_path):
    rules = "result: {title: R, unit: s, in_units: {building_height: mm}, formula: sqrt(building_height / 1000), SRC}"
    assert si(checked(tmp_path, rules, STOREYS), "result") == pytest.approx(3)


def test_a_function_is_traced_once_for_each_argument(tmp_path):
    rules = """
    twice: {title: F, arguments: {x: m}, unit: m, formula: 2 * x, SRC}
    result: {title: R, unit: m, formula: twice(1 m) + twice(5 m) + twice(1 m), SRC}
    """
    (trace,) = assess(groundrules.load(own_pack(tmp_path, rules))).traces
    assert [step.value.item() for step in trace.steps.values()] == [2, 10, 14]


def test_only_the_branch_taken_is_evaluated_and_needs_its_inputs(tmp_path):
    rules = "result: {title: R, branches: [{when: a < 1, formula: b}, {when: otherwise, formula: c}], SRC}"
    (trace,) = assess(groundrules.load(own_pack(tmp_path, INPUTS + rules, "a: 0\nb: 7"))).traces
    assert (list(trace.resolver.steps), trace.verdict_of(*trace.assessments)) == (["a", "b", "result"], "pass")


@pytest.mark.parametrize(("a", "outcome"), [(0, "not-applicable"), (2, "fail")])
def test_a_guard_may_ask_whether_its_own_check_passes(tmp_path, a, outcome):
    guard = "{when: available(result) and not passes(result), else: Doubtful.}"
    rules = f"result: {{title: R, check: a < 1, valid: [{guard}], SRC}}"
    assert checked(tmp_path, INPUTS + rules, f"a: {a}")["result"] == outcome


def test_missing_inputs_are_listed_together_with_the_checks_that_need_them(tmp_path):
    rules = "one: {title: First, check: a < b, SRC}\nsecond: {title: Second, check: a < c, SRC}"
    results = checked(tmp_path, INPUTS + rules, required="one, second")
    assert (results.verdict, results["one"]) == ("incomplete", "not-assessed")
    for line in ("a: A. Needed for: First and Second.", "b: B. Needed for: First.", "c: C. Needed for: Second."):
        assert line.casefold() in repr(results).casefold()


@pytest.mark.parametrize(
    ("condition", "outcome"),
    [
        ("1.5 * 0.14 <= 0.21", "pass"),
        ("1.5 * 0.14 > 0.21", "fail"),
        ("0.21000000001 <= 0.21", "fail"),
        ("1 / (2 - 2) < 5", "not-assessed"),
        ("not (sqrt(-1) > 5)", "not-assessed"),
        ("a < 5 or 1 < 2", "pass"),
        ("a < 5 and 1 < 2", "not-assessed"),
        ("not a < 5", "not-assessed"),
    ],
)
def test_a_check_forgives_noise_and_never_passes_without_a_value(tmp_path, condition, outcome):
    results = checked(tmp_path, INPUTS + f"result: {{title: R, check: '{condition}', SRC}}")
    assert results["result"] == outcome
    assert results.verdict == {"not-assessed": "incomplete"}.get(outcome, outcome)


def test_one_failing_storey_fails_the_case(tmp_path):
    results = checked(tmp_path, "result: {title: R, check: storey_height >= 2.5 m, SRC}", STOREYS)
    assert (list(results["result"]), results.verdict) == (["pass", "pass", "fail"], "fail")


@pytest.mark.parametrize(
    ("kind", "case", "outcome"),
    [
        ("any_of", "a: 0", "pass"),
        ("any_of", "a: 2", "not-assessed"),
        ("any_of", "a: 2\nb: 2", "fail"),
        ("all_of", "a: 0", "not-assessed"),
        ("all_of", "a: 2", "fail"),
        ("all_of", "a: 0\nb: 0", "pass"),
    ],
)
def test_checks_that_gather_others(tmp_path, kind, case, outcome):
    rules = "one: {title: O, check: a < 1, SRC}\ntwo: {title: T, check: b < 1, SRC}\n"
    rules += f"result: {{title: R, {kind}: [one, two], SRC}}"
    assert checked(tmp_path, INPUTS + rules, case)["result"] == outcome


def test_outside_its_range_a_rule_has_no_value_and_its_check_does_not_apply(tmp_path):
    rules = "x: {title: X, formula: a, valid: [{when: a <= 5, else: It ends at 5.}], SRC}\n"
    results = checked(tmp_path, INPUTS + rules + "result: {title: R, check: x < 100, SRC}", "a: 6")
    assert (results["result"], results.verdict) == ("not-applicable", "incomplete")
    assert "It ends at 5." in repr(results)


@pytest.mark.parametrize(
    ("option", "key", "expected"),
    [
        ("", 2, 30),
        ("", 1.5, None),
        ("between: linear,", 1.5, 20),
        ("between: linear,", 3, None),
        ("between: next,", 1.1, 30),
    ],
)
def test_a_table_is_interpolated_only_when_it_says_so_and_never_extrapolated(tmp_path, option, key, expected):
    rules = f"result: {{title: R, table: {{by: a, {option} rows: [[1, 10], [2, 30]]}}, SRC}}"
    results = checked(tmp_path, INPUTS + rules, f"a: {key}")
    assert (si(results, "result") if results.verdict == "pass" else None) == expected


def test_a_refusal_points_at_the_input(tmp_path):
    rules = INPUTS + "result: {title: R, formula: a, refuse: [{when: b > a, say: b exceeds a.}], SRC}"
    assert errors_of(own_pack(tmp_path, rules, "a: 1\nb: 2")).endswith("case.yaml:5: b: b exceeds a.")


def test_a_pack_that_extends_another_restates_only_what_it_replaces(tmp_path):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/pack.yaml").write_text("{format: 1, kind: code, title: F, version: 1, extends: as1170.4-lam2007}")
    (tmp_path / "firm/rules.yaml").write_text(
        "velocity_site_factor: {title: P, formula: '2.8', source: {document: mechanics, evidence: unverified}}"
    )
    case = own_pack(tmp_path, "result: {title: R, unit: mm/s, formula: peak_velocity_demand, SRC}")
    site = "{site_class: Ce, hazard_factor: 0.15, return_period: 2500 yr}"
    case.write_text(
        f"format: 1\npacks: [trial, firm]\nassess: [trial]\ncodes: {{as1170.4-lam2007: {site}, firm: {site}}}"
    )
    results = groundrules.check(case)
    assert si(results, "result", "firm") == pytest.approx(2 * si(results, "result", "as1170.4-lam2007"))
    assert "The rule of pack firm replaces that of as1170.4-lam2007." in repr(results.explain("result", "firm"))


def test_no_entry_of_a_list_that_is_left_out_is_given(tmp_path):
    rules = """
        axes: {item: {title: Item, from: items}}
        size: {title: Size, input: "items[item].size"}
        result: {title: R, type: boolean, formula: "any(given(size), item)", SRC}
    """
    assert checked(tmp_path, rules).get("result") is False


@pytest.mark.parametrize(("case", "total"), [("", 6), ("items: [{size: 10}]", 10)])
def test_a_list_that_is_left_out_may_have_blank_entries(tmp_path, case, total):
    rules = """
        axes: {item: {title: Item, from: items, count: 3}}
        size: {title: Size, input: "items[item].size", otherwise: index(item)}
        result: {title: R, formula: "sum(size, item)", SRC}
    """
    assert si(checked(tmp_path, rules, case), "result") == total


def test_at_largest_keeps_to_one_entry_of_a_ragged_value(tmp_path):
    rules = """
        axes:
          row: {title: Row, from: rows}
          cell: {title: Cell, from: "rows[row].cells"}
        a: {title: A, input: "rows[row].cells[cell]"}
        result: {title: R, formula: "at_largest(a, first(a, cell), row)", SRC}
    """
    found = checked(tmp_path, rules, "rows: [{cells: [1, 2, 400]}, {cells: [10, 20]}]").to_dict()["results"]
    assert [each["value"] for each in found if each["id"] == "result"] == [10, 20]
