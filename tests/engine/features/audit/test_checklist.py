import csv
import json

import groundrules
from groundrules.features.audit.checklist import checklist
from groundrules.results.result import assess
from support import CASES, example_result, own_pack

RULES = """
    documents: {code: {short: Code, reference: An invented code.}}
    idle: {title: Idle, formula: '0.1', source: {document: code, at: Cl 1, evidence: unverified}}
    slight: {title: Slight, formula: '1', source: {document: code, at: Cl 2, evidence: unverified}}
    weighty: {title: Weighty, symbol: k, formula: '9', source: {document: code, at: Cl 3, evidence: unverified}}
    least: {title: Least, formula: '0.2', source: {document: code, at: Cl 3, evidence: unverified}}
    demand: {title: Demand, formula: 'max(slight + weighty, idle, least)', source: {document: code, evidence: primary}}
    result: {title: Result, check: demand <= LIMIT, source: {document: code, evidence: primary}}
"""


def groups(folder, limit):
    return checklist(assess(groundrules.load(own_pack(folder, RULES.replace("LIMIT", limit)))))


def test_clauses_come_in_the_order_of_their_effect_and_each_comes_once(tmp_path):
    found = groups(tmp_path, "20")
    assert [(group.clause, [item.rule.id for item in group.items]) for group in found] == [
        ("Code, Cl 3", ["weighty", "least"]),
        ("Code, Cl 2", ["slight"]),
        ("Code, Cl 1", ["idle"]),
    ]
    # 10 % of 9, and of 1, over a limit of 20.
    assert [group.items[0].effect.largest for group in found] == [0.045, 0.005, 0]
    assert (found[0].items[0].ours, found[0].items[0].here) == (["k = 9"], "9")


def test_a_rule_that_could_turn_a_check_says_so(tmp_path):
    effects = [group.items[0].effect for group in groups(tmp_path, "10.5")]
    assert [each.turns_a_check for each in effects] == [True, False, False]
    assert "changes the outcome of “result”" in effects[0].text


def test_a_real_case_lists_each_rule_once_and_is_left_as_it_was():
    result = example_result(CASES / "melbourne-office.yaml")
    before = {key: step.value.data.tobytes() for key, step in result.traces[0].resolver.steps.items()}
    found = checklist(result)
    listed = [item.rule.id for group in found for item in group.items]
    assert sorted(listed) == sorted(each.rule.id for each in result.relied_on if not each.is_primary)
    assert (
        listed.index("static_shape_factor") < listed.index("storey_drift_limit") < listed.index("robustness_fraction")
    )
    assert len({group.clause for group in found}) == len(found)
    assert all(result.traces[0].resolver.steps[key].value.data.tobytes() == data for key, data in before.items())


def test_the_file_is_in_that_order_and_keeps_a_firms_own_column(run, tmp_path):
    def rows():
        with path.open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    path = tmp_path / "checked.csv"
    said = run("audit", own_pack(tmp_path, RULES.replace("LIMIT", "20")), "--checklist", path)[1]
    assert "1. Code, Cl 3: 2 rules." in said
    noted = [row | {"page": row["clause"][-1]} for row in rows()]
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, noted[0])
        writer.writeheader()
        writer.writerows(noted)
    swapped = RULES.replace("LIMIT", "20").replace("slight + weighty", "10 * slight + weighty / 9")
    run("audit", own_pack(tmp_path, swapped), "--checklist", path)
    assert [(row["rule"], row["page"]) for row in rows()] == [
        ("slight", "2"),
        ("weighty", "3"),
        ("least", "3"),
        ("idle", "1"),
    ]


def test_coverage_says_how_much_of_each_clause_is_covered(run):
    found = {
        (item["document"], item["at"]): item for item in json.loads(run("audit", "--coverage", "--json")[1])["coverage"]
    }
    statuses = [found["as1170.4", at]["status"] for at in ("Cl 6.3", "Cl 5.4.4", "Cl 5.2")]
    assert statuses == ["covered", "partly covered", "not covered"]
    assert "en1998-1/design_acceleration" in found["en1998-1", "Cl 3.2.2.5"]["rules"]
    assert not found["en1998-1", "Cl 4.4.2.7"]["number_confirmed"]


def test_the_audit_of_an_edition_lists_what_it_carries_over(run):
    rules = {rule["id"]: rule for rule in json.loads(run("audit", "--pack", "as1170.4-2024", "--json")[1])["rules"]}
    assert [rules[name]["evidence"] for name in ("formula_period", "drift_limit")] == ["secondary", "unverified"]
