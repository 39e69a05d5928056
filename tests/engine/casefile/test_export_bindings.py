"""How an input says what it takes from an export."""

import shutil

import pytest

import groundrules
from groundrules.casefile.declared_inputs import every_input
from groundrules.casefile.etabs.offers import OFFERS
from support import CASES, errors_of, own_pack, si

RULE = "result: {title: Sway time, unit: s, input: 'building.directions[direction].sway_time', %s}"
CASE = "building: {directions: {X: {sway_time: model.csv}}}"


def test_every_quantity_on_offer_is_asked_for_by_one_shipped_input():
    asked = [body.from_export for body in every_input(None).rules.values() if body.from_export]
    assert sorted(asked) == sorted(name for offer in OFFERS for name in offer.quantities)


@pytest.mark.parametrize("key", ["from_export: main-period", "headings: [Period]"])
def test_an_own_input_asks_by_name_or_by_the_heading_that_release_0_1_0_took(tmp_path, key):
    shutil.copy(CASES / "office/model.csv", tmp_path)
    assert si(groundrules.check(own_pack(tmp_path, RULE % key, CASE)), "result") == 0.856


def test_a_misspelt_quantity_is_refused(tmp_path):
    shutil.copy(CASES / "office/model.csv", tmp_path)
    assert 'Did you mean "main-period"' in errors_of(own_pack(tmp_path, RULE % "from_export: main-peroid", CASE))


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("result: {title: A, input: site.a, or_each: site.a}", "and then along one more"),
        ("result: {title: A, input: site.a, or_each: 'site.a[way]'}", 'unknown axis "way"'),
        ("axes: {low: {title: Low, cut_from: storey}}", "go together"),
        (
            "axes: {low: {title: Low, cut_from: floor, up_to: result}}\nresult: {title: A, type: text, input: site.a}",
            'unknown axis "floor"',
        ),
        (
            "axes: {low: {title: Low, cut_from: storey, up_to: last}}\nresult: {title: A, input: site.a}",
            'unknown name "last"',
        ),
    ],
)
def test_a_faulty_declaration_is_refused(tmp_path, rules, message):
    assert message in errors_of(own_pack(tmp_path, rules))
