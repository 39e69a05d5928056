"""Edits, the draft and the form, without a browser."""

import html
import json
import re
import shutil
import threading
import uuid

import pytest

from groundrules import progress
from groundrules.core.axes import spell_path
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.kinds.inputs import Input
from groundrules.errors import InputError
from groundrules.features.workbench import starting
from groundrules.features.workbench.form.layout import Field
from groundrules.features.workbench.session import Session
from groundrules.features.workbench.settings import settings
from groundrules.features.workbench.tasks import Task
from groundrules.features.workbench.web import pages
from groundrules.features.workbench.workspace import Workspace
from support import CASES, EXAMPLES, shipped_rules
from workbench_support import PATIENCE, typed

STOREYS = ["building", "storeys"]
DEFLECTIONS = ["building", "directions", "X", "deflections"]
SMALL = """\
format: 1
assess: [static, drift]
building:
  storeys:
    - {name: B1, height: 3 m, mass: 100 t}
    - {name: L1, height: 3 m, mass: 100 t}
    - {name: L2, height: 3 m, mass: 100 t}
  directions:
    X: {deflections: [1 mm, 2 mm, 3 mm]}
    Y: {deflections: {B1: 4 mm, L1: 5 mm, L2: 6 mm}}
codes:
  as1170.4-2018: {ductility: 2}
"""


class Bench:
    def __init__(self, path):
        self.path, self.session = path, Session(Workspace(path.parent), path)

    def do(self, *edits, page="test", seen=None):
        edits = [{"id": uuid.uuid4().hex} | each for each in edits]
        return self.session.apply(edits, page, seen or self.session.draft.revision)

    def get(self, *address):
        node = self.session.data()
        for step in address:
            node = node[step]
        return node

    def evaluate(self):
        task = self.session.evaluating()
        assert task.ended.wait(PATIENCE)
        assert task.error is None
        return task.outcome

    def item(self, path):
        return self.session.form().item_for(path)

    def paste(self, text, table, *cells):
        return self.do({"op": "paste", "at": table, "cells": [[*table, *cell] for cell in cells], "value": text})


@pytest.fixture
def bench(tmp_path):
    def opened(text=SMALL):
        path = tmp_path.resolve() / "case.yaml"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return Bench(path)

    return opened


def leaves(node, address=()):
    children = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else None
    return (
        [address] if children is None else [leaf for key, child in children for leaf in leaves(child, (*address, key))]
    )


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_form_shows_each_value_of_an_example_and_retyping_it_changes_no_result(path, tmp_path):
    shutil.copytree(CASES, tmp_path / "cases")
    bench = Bench(tmp_path.resolve() / "cases" / path.name)
    items = [item for card in bench.session.form().cards for item in card.walk()]
    assert len({item.id for item in items}) == len(items)
    fields = [item for item in items if isinstance(item, Field) and item.is_given and not item.is_locked]
    case = bench.session.case()
    unshown = {key: value for key, value in case.data.items() if key in ("building", "site", "codes")}
    shown = sum(len(leaves(case.get(item.address))) for item in [*fields, *(each for each in items if each.source)])
    assert shown >= len(leaves(unshown))
    for field in fields[:: len(fields) // 12 + 1]:
        assert bench.do(typed(field.text, *field.address)).errors == []
        again = [item for card in bench.session.form().cards for item in card.walk() if item.id == field.id]
        assert [item.text for item in again] == [field.text]


@pytest.mark.parametrize("name", ["melbourne-office", "office-from-files", "cores-low-rise", "hospital-modal"])
def test_every_number_has_a_working_that_leads_to_inputs(name, tmp_path):
    shutil.copytree(CASES, tmp_path / "cases")
    bench = Bench(tmp_path.resolve() / "cases" / f"{name}.yaml")
    evaluation = bench.evaluate()
    panels = "".join(pages.results_of(bench.session, evaluation, view)["panel"] for view in pages.VIEWS)
    waiting, opened, inputs = [panels], set(), 0
    while waiting:
        for subject in map(json.loads, map(html.unescape, re.findall('data-working="([^"]*)"', waiting.pop()))):
            if subject["step"] not in opened:
                opened.add(subject["step"])
                waiting.append(pages.working_of(bench.session, subject))
                assert "has no working" not in waiting[-1]
                inputs += "Go to its field" in waiting[-1]
    assert inputs > 5


def test_a_bare_number_takes_the_unit_that_its_field_shows(bench):
    bench = bench()
    bench.do(
        typed("3.5", *STOREYS, 0, "height"), typed("3500 mm", *STOREYS, 1, "height"), typed("", *STOREYS, 2, "height")
    )
    assert [row.get("height") for row in bench.get(*STOREYS)] == ["3.5 m", "3500 mm", None]
    assert [bench.item(f"building.storeys[{n}].height").text for n in range(3)] == ["3.5", "3500 mm", ""]


def test_a_plain_ratio_is_not_shown_as_so_many_per_cent(bench):
    bench = bench("format: 1\nassess: [time-history]\nbuilding: {time_history: {damping: 0.05}}\n")
    field = bench.item("building.time_history.damping")
    assert (field.text, field.unit) == ("5", "%")


def test_lists_that_follow_the_storeys_keep_in_step_with_them(bench):
    bench = bench()
    bench.do(
        {"op": "remove", "at": [*STOREYS, 0]},
        {"op": "copy_row", "at": [*STOREYS, 0]},
        typed("Roof", *STOREYS, 2, "name"),
    )
    assert [row["name"] for row in bench.get(*STOREYS)] == ["L1", "L3", "Roof"]
    assert bench.get("building", "directions") == {
        "X": {"deflections": ["2 mm", None, "3 mm"]},
        "Y": {"deflections": {"L1": "5 mm", "Roof": "6 mm"}},
    }


def test_a_list_that_leaves_out_the_basement_is_shown_beside_the_right_storeys(bench):
    text = SMALL.replace("[1 mm, ", "[").replace("building:\n", "building:\n  basement: {seismic_base: B1}\n")
    bench = bench(text)
    assert [bench.item(f"building.directions.X.deflections[{n}]").text for n in range(3)] == ["", "2", "3"]
    bench.do(typed("2.5", *DEFLECTIONS, 1))
    assert bench.get(*DEFLECTIONS) == [None, "2.5 mm", "3 mm"]


def test_typing_in_one_direction_does_not_leave_out_the_other(bench):
    bench = bench("format: 1\nassess: [static]\n")
    bench.do(typed("0.5", "building", "directions", "X", "period"))
    assert bench.get("building", "directions") == {"X": {"period": "0.5 s"}, "Y": {}}
    bench.do(typed("", "building", "directions", "X", "period"))
    assert bench.get("building", "directions") == {"X": {}, "Y": {}}


def test_a_factor_is_split_by_direction_and_joined_only_if_the_two_agree(bench):
    bench, at = bench(), ["codes", "as1170.4-2018", "ductility"]
    bench.do({"op": "split", "at": at}, typed("3", *at, "Y"))
    assert bench.get(*at) == {"X": "2", "Y": "3"}
    bench.do({"op": "join", "at": at})
    assert bench.get(*at[:2]) == {}


def test_a_block_without_headings_fills_cells_and_is_turned_if_its_names_run_down(bench):
    bench = bench("format: 1\nassess: [static]\n")
    reply = bench.paste("Roof\t3\r\nL1\t4.5\r\n", STOREYS, [0, "name"], [0, "height"], [0, "mass"])
    assert bench.get(*STOREYS) == [{"name": "L1", "height": "4.5 m"}, {"name": "Roof", "height": "3 m"}]
    assert "turned" in reply.notices[0]


@pytest.mark.parametrize(
    ("text", "table", "cell", "said"),
    [
        ("1\n2\n3\n4\n", DEFLECTIONS, [0], "the case has 3 storeys"),
        ("1\t2\n3\t4\n", STOREYS, [0, "mass"], "room for 1"),
        ("Weight (kN)\n1\n2\n3\n", STOREYS, [0, "mass"], "replaces the whole table"),
    ],
)
def test_a_block_that_does_not_fit_changes_nothing(bench, text, table, cell, said):
    bench = bench()
    assert said in bench.paste(text, table, cell).errors[0]
    assert bench.session.draft.text == SMALL


def test_a_block_with_headings_is_matched_by_name_and_unit(bench):
    bench = bench()
    bench.paste("Level\tUX (m)\nL2\t0.03\nL1\t0.02\nB1\t0.01\n", DEFLECTIONS, [0])
    assert [bench.item(f"building.directions.X.deflections[{n}]").text for n in range(3)] == [
        "0.01 m",
        "0.02 m",
        "0.03 m",
    ]
    assert list(bench.path.parent.glob("*.tsv")) == []


def test_a_pasted_block_that_raises_a_question_is_kept_until_it_is_answered(bench):
    bench = bench("format: 1\nassess: [static]\n")
    bench.paste("Storey\tHeight (m)\tMass\nL1\t3\t400\nL2\t3\t300\n", STOREYS, [0, "name"])
    (option,) = bench.evaluate().problems[0].question.options
    assert "t" in option.choices or option.example
    bench.do({"op": "option", "at": STOREYS, "keys": option.keys, "value": "t"}, {"op": "copy_in", "at": STOREYS})
    assert [row["mass"] for row in bench.get(*STOREYS)] == ["400 t", "300 t"]


def test_a_firms_own_pack_gets_its_fields_with_no_page_written(bench, tmp_path):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/pack.yaml").write_text("format: 1\nkind: method\ntitle: Canopy\nversion: '1'\n", encoding="utf-8")
    (tmp_path / "firm/rules.yaml").write_text(
        "span: {title: Canopy span, unit: m, input: canopy.span, help: To the tip.}\n"
        "short: {title: Short enough, check: span <= 4 m, source: {document: mechanics, evidence: unverified}}\n"
        "assessments: {firm: {required: [short]}}\n",
        encoding="utf-8",
    )
    bench = bench("format: 1\npacks: [firm]\nassess: [firm]\n")
    bench.evaluate()
    field = bench.item("canopy.span")
    assert (field.title, field.unit, field.help, field.is_missing) == ("Canopy span", "m", "To the tip.", True)
    bench.do(typed("5", "canopy", "span"))
    assert bench.evaluate().result.verdict == "fail"


def test_saving_keeps_the_encoding_the_line_ends_and_keys_that_the_form_lacks(bench):
    text = SMALL + "overrides: [{id: period, value: 1 s, reason: Mesuré}] # mine\n"
    for encoding in ("utf-8-sig", "utf-16"):
        opened = bench(text.replace("\n", "\r\n").encode(encoding))
        opened.do(typed("9", *DEFLECTIONS, 2), {"op": "save"})
        assert opened.path.read_bytes() == text.replace("3 mm", "9 mm").replace("\n", "\r\n").encode(encoding)


def test_a_changed_file_is_followed_when_nothing_is_unsaved_and_backed_up_when_replaced(bench):
    bench = bench()
    bench.path.write_bytes(f"{SMALL}# one\n".encode())
    assert "read again" in bench.do().notices[0]
    bench.do(typed("9", *DEFLECTIONS, 2))
    bench.path.write_bytes(f"{SMALL}# two\n".encode())
    bench = Bench(bench.path)  # as after a restart
    assert "not saved" in bench.do({"op": "save"}).errors[0]
    bench.do({"op": "save", "overwrite": True})
    assert bench.path.read_text(encoding="utf-8") == SMALL.replace("3 mm", "9 mm") + "# one\n"
    assert bench.path.with_suffix(".yaml.bak").read_text(encoding="utf-8") == f"{SMALL}# two\n"


def test_an_edit_is_made_once_and_never_on_rows_that_another_page_has_moved(bench):
    bench = bench()
    seen, removal = bench.session.draft.revision, {"id": "once", "op": "remove", "at": [*STOREYS, 0]}
    bench.do(removal, page="first")
    bench.do(removal, page="first", seen=seen)
    assert "changed elsewhere" in bench.do(typed("7", *STOREYS, 1, "mass"), page="second", seen=seen).errors[0]
    assert [(row["name"], row["mass"]) for row in bench.get(*STOREYS)] == [("L1", "100 t"), ("L2", "100 t")]


@pytest.mark.parametrize(
    "text",
    [
        "a: [",
        "- 1",
        "",
        "building: 3\ncodes: [a]\nproject: [1]\nassess: {a: b}",
        "building: {storeys: [[], 3, {mass: {a: [1]}}], directions: [1]}\nassess: drift",
    ],
)
def test_any_text_gives_a_page_and_no_verdict(bench, text):
    bench = bench(text)
    evaluation = bench.evaluate()
    for view in pages.VIEWS:
        assert "No verdict" in pages.results_of(bench.session, evaluation, view)["verdict"]


def test_results_follow_a_file_that_the_case_names(bench):
    bench = bench("format: 1\nassess: [static]\nbuilding: {storeys: s.csv}\n")
    assert "cannot be read" in bench.evaluate().problems[0].cause
    (bench.path.parent / "s.csv").write_text("Storey,Height (m),Mass (t)\nL1,3,400\n", encoding="utf-8")
    bench.evaluate()
    assert bench.item("building.storeys[0].mass").text == "400"


def test_a_cancelled_task_stops_at_its_next_step_and_the_next_task_follows():
    reached, go_on, done = threading.Event(), threading.Event(), []

    def work():
        for step in progress.tracked(range(4), "Counting"):
            done.append(step)
            if step == 1:
                reached.set()
                go_on.wait(PATIENCE)

    first = Task(work, "Starting")
    assert reached.wait(PATIENCE)
    assert (first.label, first.fraction) == ("Counting", 0.25)
    first.cancel()
    second = Task(lambda: list(done), "Starting", after=first)
    go_on.set()
    assert second.ended.wait(PATIENCE)
    assert (first.outcome, second.outcome) == (None, [0, 1])


def test_a_reports_files_are_unpacked_inside_a_new_folder_or_not_at_all(tmp_path):
    workspace = Workspace(tmp_path)
    path = starting.unpacked(workspace, "job.yaml", b"case", {"../loads/a.csv": b"a"})
    assert (path.parent / "../loads/a.csv").resolve() == workspace.root / "job/loads/a.csv"
    for name in ("/a.csv", "C:/a.csv", "../.hidden/a.csv"):
        with pytest.raises(InputError, match="cannot be put in this folder"):
            starting.unpacked(workspace, "other.yaml", b"case", {name: b"a"})
    assert [each.name for each in workspace.root.iterdir()] == ["job"]


def test_what_the_workbench_declares_exists():
    declared, packs = settings(), shipped_catalogue()
    rules = [rule for _, rule in shipped_rules()]
    paths = {spell_path(rule.body.path) for rule in rules if isinstance(rule.body, Input)}
    offered = {code for country in declared["start"]["countries"] for code in country["codes"]}
    assert offered == {pack.name for pack in packs.of_kind("code")}
    assert {name for check in declared["start"]["checks"] for name in check["methods"]} <= packs.packs.keys()
    assert {*declared["shown"], *declared["plan"]["size"]} <= paths
    bare = {re.sub(r"\[\w+\]", "", path) for path in paths}
    for kind in declared["plan"]["members"]:
        keys = [*kind["position"], kind["angle"], kind["length"], *kind.get("copied", ())]
        assert {f"{kind['list']}.{key}" for key in keys} <= bare
    assert {centre[side] for centre in declared["plan"]["centres"] for side in "xy"} <= {rule.id for rule in rules}
