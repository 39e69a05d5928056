"""A stored sign-off holds for exactly as long as its rule computes the same."""

import shutil
from pathlib import Path

import pytest
import yaml

import groundrules
from groundrules.casefile.content_codes import content_code
from groundrules.core.catalogue import shipped_catalogue
from groundrules.results.result import assess

LAPSED = yaml.safe_load((Path(__file__).parent / "changes.yaml").read_text(encoding="utf-8"))["lapsed_sign_offs"]


def test_only_the_listed_sign_offs_of_shipped_rules_have_lapsed(result_of):
    packs = shipped_catalogue().packs
    sign_offs = [each for each in result_of("firm/office.yaml").case.sign_offs if each.pack in packs]
    assert len(sign_offs) > 400
    lapsed = set()
    for each in sign_offs:
        files = (*packs[each.pack].files, *packs[each.pack].bridges.values())
        rules = (rule for file in files for rule in file.contents.rules if rule.id == each.rule_id)
        if not any(map(each.holds_for, rules)):
            lapsed.add(f"{each.pack}/{each.rule_id}")
    assert lapsed - LAPSED.keys() == set(), "these rules no longer compute the same: undo that, or list them"
    signed = {f"{each.pack}/{each.rule_id}" for each in sign_offs}
    assert (LAPSED.keys() & signed) - lapsed == set(), "changes.yaml lists a sign-off that holds"


def test_the_code_of_an_unchanged_rule_never_changes(result_of):
    rule = result_of("firm/office.yaml").traces[0].rulebook.rules["raft_resistance"]
    assert content_code(rule) == "ca18d71ade570e0f65cd3"


@pytest.mark.parametrize(
    ("edits", "holds"),
    [
        ({}, True),
        ({"Sliding resistance of the raft": "Friction under the raft"}, True),
        ({"raft_resistance:\n": "raft_resistance:\n  notes: Dry sand.\n  assumptions: No uplift.\n"}, True),
        ({"Section 2, evidence: unverified": "Section 3, evidence: single, basis: A handbook"}, True),
        ({"formula: ": "formula: 2 * "}, False),
        ({"Sliding resistance of the raft": "Friction under the raft", "formula: ": "formula: 2 * "}, False),
    ],
)
def test_a_sign_off_of_a_firms_own_rule_outlasts_its_words(stored, tmp_path, edits, holds):
    firm = shutil.copytree(stored / "firm", tmp_path / "firm")
    text = (firm / "office-checks/rules.yaml").read_text(encoding="utf-8")
    for old, new in edits.items():
        assert old in text
        text = text.replace(old, new)
    (firm / "office-checks/rules.yaml").write_text(text, encoding="utf-8")
    relied_on = assess(groundrules.load(firm / "office.yaml")).relied_on
    (found,) = (each for each in relied_on if each.rule.id == "raft_resistance")
    assert (found.sign_off is not None, found.lapsed is None) == (holds, holds)
