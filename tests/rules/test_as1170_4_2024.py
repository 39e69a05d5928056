"""AS 1170.4:2024: the rules of 2018, with the evidence and the sign-offs of its own edition."""

import csv
import json

import pytest

import groundrules
from groundrules.cli import main
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.edition import WHOLE
from groundrules.features.audit.entries import carried_entries
from groundrules.results.result import assess
from support import case_data, edited, errors_of, said, si

NEW, OLD = "as1170.4-2024", "as1170.4-2018"
SITE = {"hazard_factor": 0.11, "site_class": "Ce", "importance_level": 2, "ductility": 2, "performance_factor": 0.77}
CATALOGUE = shipped_catalogue()
WHOLE_RULEBOOK = carried_entries(CATALOGUE, CATALOGUE.find(NEW))[0].rulebook


def office(code=NEW, **keys):
    entry = {key: value for key, value in (SITE | keys).items() if value is not None}
    return edited(case_data("melbourne-office"), codes={code: entry})


def evidence(data):
    return {each.rule.id: each.weakest.evidence for each in assess(groundrules.load(data)).relied_on}


def test_the_base_shear_by_hand():
    # T = 1.25 × 0.05 × 17.5^0.75 = 0.53476 s; V = 0.11 × (1.25 / T) × (0.77 / 2) × 27 040 kN
    assert si(groundrules.check(office()), "base_shear", direction="X") == pytest.approx(2676.8e3, rel=1e-4)


def test_every_value_is_that_of_2018():
    new, old = ([row | {"code": ""} for row in groundrules.check(office(c)).to_dict()["results"]] for c in (NEW, OLD))
    assert len(new) > 200
    assert new == old


def test_page_one_says_that_no_list_of_changes_was_seen_and_drops_the_notice_of_2007():
    notices = said(groundrules.check(office()), "notices")
    assert "No list of the changes in AS 1170.4:2024 was available" in notices
    assert "compiled from public sources" not in notices
    assert "compiled from public sources" in said(groundrules.check(office(OLD)), "notices")


def test_evidence_belongs_to_an_edition():
    names = ("storey_drift_limit", "formula_period", "accidental_eccentricity", "robustness_fraction")
    assert [evidence(office(OLD))[name] for name in names] == ["secondary", "secondary", "secondary", "single"]
    assert [evidence(office())[name] for name in names] == ["unverified", "secondary", "single", "single"]
    assert "(AS 1170.4:2024, Cl 5.4.4)" in said(groundrules.check(office()), "unverified")


@pytest.mark.parametrize(
    ("keys", "rule", "level"),
    [
        ({}, "low_hazard_limit", "single"),
        ({"site_class": "De"}, "low_hazard_limit", "unverified"),
        ({}, "listed_probability_factor", "single"),  # a paper of 2009 is no source for 2024
        ({"return_period": "50 yr"}, "listed_probability_factor", "unverified"),
        ({"hazard_factor": None, "location": "Adelaide"}, "listed_hazard_factor", "unverified"),
    ],
)
def test_a_row_with_a_source_of_its_own_is_confirmed_only_by_name(keys, rule, level):
    assert evidence(office(**keys))[rule] == level


def test_no_rule_cites_the_old_edition():
    sources = [(rule.id, each) for rule in WHOLE_RULEBOOK.rules.values() for each in rule.sources]
    assert [name for name, each in sources if each.document == "as1170.4"] == []
    assert not [name for name, each in sources if each.document == NEW and each.evidence == "primary"]


def test_each_confirmation_reaches_a_rule_or_a_row():
    for (name, part), confirmation in CATALOGUE.find(NEW).edition.confirmed.items():
        rule = WHOLE_RULEBOOK.rules[name]
        sources = [rule.source] if part == WHOLE else rule.body.sources()
        assert confirmation.basis in [each.basis for each in sources], (name, part)


def test_a_rule_that_nobody_confirmed_is_unverified_whatever_it_claims(tmp_path):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/pack.yaml").write_text("format: 1\nkind: library\ntitle: Firm\nversion: '1'\n")
    (tmp_path / "firm/rules.yaml").write_text(
        "assessments: {static: {optional: [extra]}}\n"
        "extra: {title: Extra, formula: '2', source: {document: as1170.4, at: Cl 6.3, evidence: primary}}\n"
    )
    levels = [evidence(office(code) | {"packs": [str(tmp_path / "firm")]})["extra"] for code in (OLD, NEW)]
    assert levels == ["primary", "unverified"]


@pytest.mark.parametrize("key", ["ductility", "performance_factor"])
def test_the_factors_of_table_6_5_must_be_given(key):
    results = groundrules.check(office(detailing="limited", **{key: None}))
    assert results.verdict == "incomplete"
    assert f"codes.{NEW}.{key}" in str(results)
    assert "Table 6.5 of your copy" in " ".join(str(results).split())
    assert groundrules.check(office(OLD, detailing="limited", **{key: None})).verdict == "pass"


def test_parts_are_not_offered():
    data = edited(case_data("newcastle-school"), codes={NEW: SITE}, assess=["parts"])
    results = groundrules.check(data)
    assert results.verdict == "incomplete"
    assert "not offered under AS 1170.4:2024" in said(results, "not_checked")
    with pytest.raises(groundrules.InputError, match="has no value"):
        results.get("part_force")


@pytest.mark.parametrize(("signed", "other"), [(OLD, NEW), (NEW, OLD)])
def test_a_sign_off_covers_one_edition_only(signed, other, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.yaml").write_text(json.dumps(office(signed), default=str))
    assert main(["audit", "case.yaml", "--checklist", "checked.csv"]) == 0
    with (tmp_path / "checked.csv").open(encoding="utf-8-sig", newline="") as stream:
        rows = [row | {"checked_by": "AB", "date": "2025-03-14"} for row in csv.DictReader(stream)]
    with (tmp_path / "checked.csv").open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    same, different = (office(code) | {"sign_offs": "checked.csv"} for code in (signed, other))
    assert groundrules.check(same, require_verified=True).verdict == "pass"
    assert groundrules.check(different, require_verified=True).verdict == "incomplete"
    relied = assess(groundrules.load(different)).relied_on
    of_the_standard = [each for each in relied if each.weakest.document.startswith("as1170.4")]
    assert len(of_the_standard) > 30
    assert not [each.rule.id for each in of_the_standard if each.sign_off or each.lapsed]
    assert next(each for each in relied if each.rule.id == "storey_shear").sign_off  # statics has no edition


def test_an_edition_of_an_unknown_document_is_refused(tmp_path):
    (tmp_path / "next").mkdir()
    (tmp_path / "next/pack.yaml").write_text(
        f"format: 1\nkind: code\ntitle: Next\nversion: '1'\nextends: {NEW}\n"
        f"edition: {{document: draft, follows: {NEW}}}\n"
    )
    data = office("next") | {"packs": [str(tmp_path / "next")]}
    assert 'unknown document "draft"' in errors_of(data)
    (tmp_path / "next/sources.yaml").write_text("documents: {draft: {short: Draft, reference: A later draft.}}\n")
    assert evidence(data)["formula_period"] == "unverified"
