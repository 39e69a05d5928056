"""Stored cases give what they gave, and whatever a program or a pack may name is still there.

A deliberate correction is listed, with its reason, in changes.yaml.
"""

import json
from pathlib import Path

import pytest
import yaml

from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.kinds.procedure import Procedure
from groundrules.summary.json_object import result_object

HERE = Path(__file__).parent
RESULTS = json.loads((HERE / "0.1.0/results.json").read_text(encoding="utf-8"))
NAMES = json.loads((HERE / "0.1.0/names.json").read_text(encoding="utf-8"))
CHANGES = yaml.safe_load((HERE / "changes.yaml").read_text(encoding="utf-8"))


def agrees(stored, now):
    if now is None or not stored.keys() <= now.keys():
        return False
    return all(
        now[key] == (pytest.approx(value, rel=1e-6, abs=1e-12) if isinstance(value, float) else value)
        for key, value in stored.items()
        if key in ("value", "unit", "demand", "capacity", "utilisation")
    )


@pytest.mark.parametrize("name", RESULTS)
def test_a_stored_case_gives_the_same_results_and_verdict(result_of, name):
    stored, now = RESULTS[name], json.loads(json.dumps(result_object(result_of(name))))
    assert set(stored["keys"]) <= now.keys()

    def place(record):
        return record["code"], record["id"], frozenset(record["at"].items())

    records = {place(record): record for record in now["results"]}
    moved = {each["id"]: each for each in stored["results"] if not agrees(each, records.get(place(each)))}
    corrected = {rule_id for rule_id, entry in CHANGES["corrected_results"].items() if name in entry["cases"]}
    assert [(each, records.get(place(each))) for each in moved.values() if each["id"] not in corrected] == []
    assert corrected <= moved.keys(), "changes.yaml lists a result that has not changed"
    assert now["verdict"] == CHANGES["corrected_verdicts"].get(name, stored)["verdict"]


def test_every_stored_case_has_its_results(stored):
    assert {path.relative_to(stored).as_posix() for path in stored.glob("*/*.yaml")} == RESULTS.keys()


def test_every_correction_has_a_reason():
    entries = [*CHANGES["corrected_verdicts"].values(), *CHANGES["corrected_results"].values()]
    reasons = [*(entry["reason"] for entry in entries), *CHANGES["lapsed_sign_offs"].values()]
    assert [reason for reason in reasons if len(reason.split()) < 4] == []
    assert [
        name for name, each in CHANGES["corrected_verdicts"].items() if each["verdict"] == RESULTS[name]["verdict"]
    ] == []


@pytest.mark.parametrize("name", NAMES["rules"])
def test_a_pack_still_has_every_rule_that_a_user_may_name(name):
    pack = shipped_catalogue().packs[name]
    ids = {rule.id for file in (*pack.files, *pack.bridges.values()) for rule in file.contents.rules}
    assert set(NAMES["rules"][name].split()) - ids == set()


@pytest.mark.parametrize("name", NAMES["procedures"])
def test_a_procedure_can_still_be_named(name):
    assert callable(Procedure(name, "", {}, ()).resolve())
