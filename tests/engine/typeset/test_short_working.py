"""What the working leaves out, because it would tell a checker nothing."""

import groundrules
from groundrules.typeset.working import work_out
from support import CASES, example_result


def rows_of(rule_id):
    (trace,) = example_result(CASES / "school-with-setback.yaml").traces
    (grid,) = work_out(trace, trace.steps[rule_id], {}).grids
    return grid.rows


def test_a_run_of_like_storeys_takes_one_row():
    assert [(row[0], row[1], row[-1]) for row in rows_of("setback_ratio")] == [
        ("L5", "X", "0"),
        ("L4", "X", "16.67"),
        ("L1 to L3", "X", "0"),
        ("L1 to L5", "Y", "0"),
    ]


def test_a_table_that_is_summed_keeps_every_storey():
    assert [row[0] for row in rows_of("storey_force_share")] == ["L5", "L4", "L3", "L2", "L1"]


def test_a_direction_with_no_modal_periods_prints_no_empty_steps(tmp_path):
    groundrules.report(CASES / "wall-frame-tower.yaml", tmp_path / "tower.html")
    html = (tmp_path / "tower.html").read_text(encoding="utf-8")
    assert "Period of each mode" in html
    assert "No value." not in html
