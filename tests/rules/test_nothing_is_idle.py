"""No check that ships is never made, and no `drop` that ships misses its mark."""

from groundrules.core.catalogue import shipped_catalogue
from support import shipped_rules

CATALOGUE = shipped_catalogue()
METHODS = [pack.name for pack in CATALOGUE.of_kind("method")]
RULEBOOKS = {
    *(rulebook for rulebook, _ in shipped_rules()),
    *(CATALOGUE.rulebook(code.name, METHODS) for code in CATALOGUE.of_kind("code")),
}


def test_every_check_is_made_by_some_assessment():
    made = {rulebook.rules[name] for rulebook in RULEBOOKS for name in rulebook.needed}
    assert [f"{rule.pack}/{rule.id}" for _, rule in shipped_rules() if rule.type == "check" and rule not in made] == []


def test_every_drop_names_what_its_assessment_has():
    drops = [
        (goals.method, name, name in rulebook.listed_for(goals.method))
        for rulebook in RULEBOOKS
        for file in rulebook.files()
        for goals in file.contents.goals
        if goals.method in ("all", *rulebook.packs)
        for name in goals.dropped
    ]
    assert drops
    assert {drop[:2] for drop in drops} == {drop[:2] for drop in drops if drop[2]}
