import json
from xml.etree import ElementTree

import pytest

from groundrules.features.audit.clauses import cites, read_clauses
from support import FRAME, own_pack


def test_a_cases_audit_gives_each_rules_formula_source_links_and_examples(run):
    status, said = run("audit", FRAME, "--json")
    rules = {rule["id"]: rule for rule in json.loads(said)["rules"]}
    mass = rules["effective_mass"]
    assert (status, mass["formula"], mass["unit"]) == (0, ["M_e = (Σ m_i δ_i)² / (Σ m_i δ_i²)"], "t")
    assert mass["sources"] == [{"document": "lam2007", "at": "Eq. 10b", "evidence": "primary", "basis": ""}]
    assert (mass["uses"], "effective_period" in mass["used_by"]) == (["storey_mass", "deflection"], True)
    assert [mass["examples"][0][key] for key in ("expected", "computed")] == pytest.approx([51e3, 360e3 / 7])
    assert "peak_drift_ratio" not in rules


def test_a_replacement_is_named_and_an_example_that_does_not_hold_fails_the_audit(run, tmp_path):
    rules = """
        result: {title: Result, unit: m/s^2, formula: gravity, SRC}
        gravity: {title: Gravity, unit: m/s^2, formula: 10 m/s^2, replaces: shared, SRC,
                  examples: [{expect: 9.81 m/s^2, from: A handbook}]}
    """
    status, said = run("audit", own_pack(tmp_path, rules))
    assert (status, "Replaces shared/gravity" in said) == (1, True)
    assert "Expected 9.81 m/s^2, computed 10 m/s²: DOES NOT AGREE" in said


def test_a_rule_is_not_used_by_another_codes_rules(run):
    said = run("audit", "--pack", "en1998-1", "--json")[1]
    (demand,) = (rule for rule in json.loads(said)["rules"] if rule["id"] == "peak_displacement_demand")
    assert ("displacement_method" in demand["used_by"], "peak_velocity_demand" in demand["used_by"]) == (True, False)


def test_a_rule_is_found_by_its_clause(run):
    found = json.loads(run("audit", "--clause", "Lam 2007 equation 10b", "--json")[1])
    assert "effective_mass" in [rule["id"] for rule in found["rules"]]
    assert all(any("10b" in source["at"] for source in rule["sources"]) for rule in found["rules"])
    assert [item["document"] for item in found["coverage"]] == ["lam2007"]
    assert run("audit", "--clause", "Eq. 999")[0] == 2


@pytest.mark.parametrize(
    ("citation", "query", "found"),
    [
        ("Eq. 10b", "Eq. 10", True),
        ("Eq. 10b", "Eq. 1", False),
        ("Eq. 10b", "Eq. 10a", False),
        ("§2.2, Eqs 5, 6", "eq 6", True),
        ("§2.2, Eqs 5, 6", "Eq. 2", False),
        ("Eqs 1 to 4", "Eq. 3", True),
        ("Eqs A2a–A2f", "Eq. A2c", True),
        ("Cl 6.2.3", "clause 6.2", True),
        ("Table 1 and Eq. 2", "Table 2", False),
    ],
)
def test_citations_are_read_clause_by_clause(citation, query, found):
    assert cites(citation, read_clauses(query)[0][0]) == found


def test_the_graph_draws_each_rule_behind_a_result_above_those_that_it_uses(run, tmp_path):
    (graph,) = json.loads(run("audit", FRAME, "--graph", "energy_method", "--json")[1])["graphs"]
    assert (graph["effective_mass"], "force_method" in graph) == (["storey_mass", "deflection"], False)
    run("audit", FRAME, "--graph", "energy_method", "-o", tmp_path / "graph.svg")
    boxes = ElementTree.parse(tmp_path / "graph.svg").findall("{*}g")
    corners = {box[0].text: (float(box[1].get("x")), float(box[1].get("y"))) for box in boxes}
    assert (corners.keys(), len(set(corners.values()))) == (graph.keys(), len(graph))
    assert all(corners[name][1] < corners[used][1] for name, uses in graph.items() for used in uses)
