"""What the standard report folds away, and what it never loses."""

import re

import pytest

import groundrules
from groundrules.calculation.contents import report_context
from groundrules.results.result import assess
from groundrules.typeset.explanation import line_text
from groundrules.typeset.pages.templating import render
from support import CASES, case_data, edited, errors_of, example_result, own_pack

DERIVED = "source: {document: mechanics, evidence: derived, basis: A trial.}"
RULES = """
    x: {title: Given, symbol: x, input: x}
    shared_part: {title: Shared part, symbol: s, formula: x + 1, DERIVED}
    own_part: {title: Own part, symbol: p, formula: x + 2, OWN}
    aside: {title: Aside, symbol: a, KEY formula: own_part * shared_part, DERIVED}
    result: {title: Result, symbol: r, formula: aside + shared_part, DERIVED}
"""
OFFICE = CASES / "melbourne-office.yaml"


def entries(context):
    return {entry.working.title: entry for section in context["sections"] for entry in section.entries}


def text_of(entry):
    return " ".join(" ".join(map(line_text, entry.working.lines)).split())


def case_with(folder, rules, layout=""):
    case = own_pack(folder, rules.replace("DERIVED", DERIVED), "x: 1")
    if layout:
        (folder / "trial/report").mkdir()
        (folder / "trial/report/layout.yaml").write_text(layout, encoding="utf-8")
    return case


def trial(folder, layout="", own=DERIVED, key=""):
    return assess(groundrules.load(case_with(folder, RULES.replace("OWN", own).replace("KEY", key), layout)))


@pytest.mark.parametrize("declared", [{"layout": "full: [aside]"}, {"key": "detail: full,"}])
def test_a_side_calculation_gives_its_result_and_leaves_the_rest_to_the_full_report(tmp_path, declared):
    result = trial(tmp_path, **declared)
    standard, full = entries(report_context(result)), entries(report_context(result, "full"))
    assert sorted(standard) == ["Aside", "Result", "Shared part"]
    assert text_of(standard["Aside"]) == "a = 6 worked out in the full report"
    assert text_of(full["Aside"]) == "a = p s = 3 × 2 = 6"
    assert "Own part" in full


@pytest.mark.parametrize(
    "doubt",
    ["SRC", f"warn: [{{when: own_part > 1, say: Odd.}}], {DERIVED}", f"assumptions: A guess., {DERIVED}"],
)
def test_a_doubtful_step_is_printed_all_the_same(tmp_path, doubt):
    assert "Own part" in entries(report_context(trial(tmp_path, "full: [aside]", doubt)))


@pytest.mark.parametrize("declared", [{"layout": "folded: [aside]"}, {"key": "detail: bookkeeping,"}])
def test_a_folded_step_is_written_into_its_user(tmp_path, declared):
    found = entries(report_context(trial(tmp_path, **declared)))
    assert list(found) == ["Own part", "Shared part", "Result"]
    assert text_of(found["Result"]) == "r = p s + s = 3 × 2 + 2 = 8"
    assert [each.number for each in found["Result"].links] == ["2.1", "2.2"]


def test_a_folded_sum_keeps_its_brackets_and_its_unverified_mark(tmp_path):
    context = report_context(trial(tmp_path, "folded: [own_part]", "SRC"))
    aside = entries(context)["Aside"]
    assert text_of(aside) == "a = (x + 2) s = (1 + 2) × 2 = 6"
    assert "unverified" in [each.evidence for each in aside.cited]
    assert re.search(rf'own part \(<a href="#step-{aside.reference.number}"', render("report.html", **context))


@pytest.mark.parametrize("key", ["detail: formula,", "tabulate: [own_part],", "tabulate: [],"])
def test_the_other_released_keys_load_and_hide_nothing(tmp_path, key):
    assert len(entries(report_context(trial(tmp_path, key=key)))) == 4


def test_a_pack_that_declares_nothing_loses_its_aliases_constants_and_defaults(tmp_path):
    rules = """
        x: {title: Given, symbol: x, input: x}
        chosen: {title: Chosen, input: chosen}
        share: {title: Share, symbol: c, formula: "0.3", SRC}
        least: {title: Least, symbol: y_0, formula: share * x, DERIVED}
        result:
          title: Result
          symbol: y
          branches: [{when: given(chosen), formula: chosen}, {when: otherwise, formula: least}]
          DERIVED
    """
    (entry,) = entries(report_context(assess(groundrules.load(case_with(tmp_path, rules))))).values()
    assert (entry.working.title, text_of(entry)) == ("Result", "y = 0.3 x = 0.3 × 1 = 0.3")
    assert "unverified" in [each.evidence for each in entry.cited]


def test_a_layout_orders_the_sections_but_never_puts_a_step_before_one_that_it_uses(tmp_path):
    layout = """sections:
      late: {title: Late, order: 2, steps: [own_part]}
      early: {title: Early, order: 1, steps: [shared_part, aside]}"""
    sections = report_context(trial(tmp_path, layout))["sections"]
    assert [(each.title, [entry.working.title for entry in each.entries]) for each in sections] == [
        ("Early", ["Shared part"]),
        ("Late", ["Own part", "Aside"]),
        ("Trial", ["Result"]),
    ]


def test_a_rule_may_have_its_own_words(tmp_path):
    rules = "x: {title: Given, input: x}\nresult: {title: Result, check: x != 3, DERIVED}"
    case = case_with(tmp_path, rules, "words: {result: {pass: 'A value of {x} is allowed.'}}")
    assert text_of(entries(report_context(assess(groundrules.load(case))))["Result"]) == "A value of 1 is allowed."


def test_a_fault_in_a_layout_is_named_with_its_line(tmp_path):
    rules = RULES.replace("OWN", DERIVED).replace("KEY", "")
    case = case_with(tmp_path, rules, "titles: {}\nfoldd: [aside]")
    assert re.search(r'layout.yaml:2: unknown key "foldd".\s+Did you mean "folded"', errors_of(case))
    (tmp_path / "trial/report/layout.yaml").write_text("folded: [asid]")
    assert 'there is no rule or figure "asid"' in " ".join(groundrules.check(case).to_dict()["warnings"])


@pytest.mark.parametrize("case", sorted(CASES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_check_and_every_unverified_rule_has_a_place(case):
    result = example_result(case)
    context = report_context(result)
    by_number = {entry.reference: entry for section in context["sections"] for entry in section.entries}
    for trace in result.traces:
        for step in trace.steps.values():
            places = context["numbering"].find(trace, step)
            if step.rule.kind == "check":
                assert places, step.key
            if step.value.good.any() and "unverified" in [each.evidence for each in trace.sources_of(step)]:
                marks = [each.evidence for place in places if place in by_number for each in by_number[place].cited]
                assert "unverified" in marks or (places and places[0].is_input), step.key


def test_the_office_reads_as_an_engineer_would_write_it():
    context = report_context(example_result(OFFICE))
    found = {title: text_of(entry) for title, entry in entries(context).items()}
    assert found["Earthquake design category"].startswith("II for importance level 2, site class De")
    assert found["Method of analysis"] == "Category II allows static analysis."
    assert found["Seismic weight"] == "W_t = Σ W_i = 27 040 kN"
    assert found["Exponent of the distribution"].count("T_1 − 0.5 s") == 1
    assert not re.search("is not given|≠|is not available", " ".join(found.values()))
    assert [len([t for entry in each.entries for t in entry.tables]) for each in context["sections"]].count(1) == 3


def test_the_governing_values_are_marked_in_each_direction():
    drift = report_context(example_result(OFFICE))["sections"][-1]
    rows = [cells for entry in drift.entries for table in entry.tables for grid in table.grids for cells in grid.rows]
    marked = {str(cell) for cells in rows for cell in cells if hasattr(cell, "governs")}
    # (15.3 - 11.3) mm x 3065 / 3000 x 2 / 0.77 / 3500 mm, and (40.6 - 30) mm x 2452 / 3000 x 2 / 0.77 / 3500 mm.
    assert {"0.3033", "0.6429"} <= marked


def test_an_overridden_step_is_never_folded():
    data = edited(
        case_data("melbourne-office"), overrides=[{"id": "period_coefficient", "value": 0.06, "reason": "Tested"}]
    )
    entry = entries(report_context(assess(groundrules.load(data))))["Period coefficient"]
    assert "Overridden: k_t = 0.06" in text_of(entry)


def test_the_full_report_has_every_step_that_has_a_value():
    result = example_result(OFFICE)
    context, (trace,) = report_context(result, "full"), result.traces
    printed = {step for section in context["sections"] for entry in section.entries for step in entry.steps}
    assert {step for step in trace.steps.values() if step.value.good.any() and step.rule.kind != "input"} <= printed


def test_the_modal_report_keeps_the_analysis_and_leaves_out_the_working_of_its_benchmarks():
    printed = entries(report_context(example_result(CASES / "hospital-modal.yaml")))
    assert {"Natural modes", "Storey drift in each mode", "Combined storey drift"} <= set(printed)
    assert not [title for title in printed if "as the stiffness varies" in title]


def test_entries_that_look_alike_share_a_figure():
    sections = report_context(example_result(CASES / "cores-high-rise.yaml"))["sections"]
    titles = [
        each.plot.title for section in sections for row in section.figures for each in row if each.plot.equal_scales
    ]
    assert titles == ["Section from above, core lift", "Section from above, core stair 1 and core stair 2"]


def test_the_time_history_report_keeps_the_matching_range_and_leaves_out_the_seismological_model():
    context = report_context(example_result(CASES / "frame-time-history.yaml"))
    assert {"Shortest period of the matching range", "Longest period of the matching range"} <= set(entries(context))
    assert "Seismic moment" not in entries(context)
    assert "ab95" in context["provenance"].documents
