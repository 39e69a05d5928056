import pytest

import groundrules
from groundrules.calculation.contents import report_context
from groundrules.results.result import assess
from groundrules.typeset.pages.templating import render
from support import CASES, example_result, own_pack

RULES = """
    shared_part: {title: Shared part, formula: "2", DERIVED}
    own_part: {title: Own part, formula: "3", OWN}
    aside: {title: Aside, symbol: a, detail: full, formula: own_part * shared_part, DERIVED}
    result: {title: Result, formula: aside + shared_part, DERIVED}
"""
DERIVED = "source: {document: mechanics, evidence: derived, basis: A trial.}"


def titles(context):
    return [entry.working.title for section in context["sections"] for entry in section.entries]


def trial(folder, own=DERIVED):
    return assess(groundrules.load(own_pack(folder, RULES.replace("OWN", own).replace("DERIVED", DERIVED))))


def test_a_side_calculation_is_left_to_the_full_report_with_what_it_alone_needs(tmp_path):
    result = trial(tmp_path)
    standard, full = report_context(result), report_context(result, "full")
    assert titles(standard) == ["Shared part", "Result"]
    assert sorted(titles(full)) == ["Aside", "Own part", "Result", "Shared part"]
    assert " in the full report" in render("report.html", **standard)
    assert "full report" not in render("report.html", **full)


@pytest.mark.parametrize(
    "doubt",
    ["SRC", f"warn: [{{when: own_part > 1, say: Odd.}}], {DERIVED}", f"assumptions: A guess., {DERIVED}"],
)
def test_a_doubtful_step_is_printed_all_the_same(tmp_path, doubt):
    assert "Own part" in titles(report_context(trial(tmp_path, doubt)))


def test_the_modal_report_keeps_the_analysis_and_leaves_out_the_working_of_its_benchmarks():
    printed = titles(report_context(example_result(CASES / "hospital-modal.yaml")))
    assert {"Natural modes", "Storey drift in each mode", "Combined storey drift"} <= set(printed)
    assert not [title for title in printed if "as the stiffness varies" in title]


def test_bookkeeping_is_left_out_alone_and_named_where_it_is_used(tmp_path):
    rules = RULES.replace("detail: full", "detail: bookkeeping").replace("OWN", DERIVED).replace("DERIVED", DERIVED)
    context = report_context(assess(groundrules.load(own_pack(tmp_path, rules))))
    assert titles(context) == ["Own part", "Shared part", "Result"]
    result = context["sections"][0].entries[-1]
    assert [title for title, _ in result.withheld] == ["aside"]
    assert sorted(use.references[0].number for use in result.uses) == ["4.1", "4.2"]


def test_a_formula_without_a_table_stands_once_and_its_values_are_tabled_in_each_direction():
    result = example_result(CASES / "cores-high-rise.yaml")
    context = report_context(result)
    _, first, second = ({entry.working.step.key: entry for entry in each.entries} for each in context["sections"])
    assert not first["secant_period"].working.grids
    assert "secant_period" not in second
    assert first["secant_period"].reference in context["sections"][2].repeated
    period = result.traces[0].steps["secant_period"].value.at({"direction": 1}).data.max()
    assert f"{period:.3f}" in second["limit_state_reached"].working.grids[0].rows[-1]
    assert "shear_area" in second  # it takes another branch there


def test_entries_that_look_alike_share_a_figure():
    common = report_context(example_result(CASES / "cores-high-rise.yaml"))["sections"][0]
    sections = [plot.title for entry in common.entries for _, plot in entry.plots if plot.equal_scales]
    assert sections == ["Section from above, core lift", "Section from above, core stair 1 and core stair 2"]


def test_the_time_history_report_keeps_the_matching_range_and_leaves_out_the_seismological_model():
    context = report_context(example_result(CASES / "frame-time-history.yaml"))
    assert {"Shortest period of the matching range", "Longest period of the matching range"} <= set(titles(context))
    assert "Seismic moment" not in titles(context)
    assert "ab95" in context["provenance"].documents


def test_a_function_that_only_renames_another_has_no_table_of_its_own():
    sections = report_context(example_result(CASES / "hospital-modal.yaml"))["sections"]
    tables = {entry.working.title: entry.working.grids for section in sections for entry in section.entries}
    assert tables["Design spectral acceleration"]
    assert not tables["Spectral acceleration for modal analysis"]


def test_tables_by_core_are_short_and_word_a_criterion_as_page_1_does():
    along_x = report_context(example_result(CASES / "cores-low-rise.yaml"))["sections"][1]
    grids = {entry.working.step.key: entry.working.grids for entry in along_x.entries}
    assert len(grids["core_limit_force"][0].rows) <= 6
    assert {row[-1] for row in grids["flexure_comes_first"][0].rows} == {"satisfied", "not satisfied"}
