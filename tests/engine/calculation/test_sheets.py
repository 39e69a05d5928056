"""A standard report is short, and page 1 holds the signatures however much there is to say."""

import io

import pypdf
import pytest

import groundrules
from groundrules.calculation.contents import report_context
from groundrules.calculation.writer import report_html
from groundrules.cli import main
from groundrules.results.result import assess
from groundrules.typeset.pages.browser import find_browser, printed
from support import CASES, case_data, edited, example_result

MOST_SHEETS = {
    "three-storey-frame": 4,
    "melbourne-office": 6,
    "hospital": 6,
    "newcastle-school": 6,
    "school-with-setback": 12,
    "hospital-modal": 12,
    "cores-mid-rise": 14,
}


def sheets_of(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(path.read_bytes())).pages]


@pytest.mark.parametrize(("name", "most"), MOST_SHEETS.items())
@pytest.mark.pango
def test_an_example_keeps_to_its_sheets_and_is_signed_on_the_first(name, most, tmp_path):
    sheets = sheets_of(groundrules.report(CASES / f"{name}.yaml", tmp_path / "report.pdf"))
    assert len(sheets) <= most
    assert "Registration number" in sheets[0]


@pytest.mark.pango
def test_a_comparison_keeps_to_its_sheets(tmp_path):
    assert main(["compare", str(CASES / "hospital-two-codes.yaml"), "-o", str(tmp_path / "both.pdf")]) == 0
    assert len(sheets_of(tmp_path / "both.pdf")) <= 10


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.pango
def test_a_crowded_summary_continues_overleaf_and_loses_nothing(paper, tmp_path):
    settings = {"firm": "Example Consulting", "paper": paper, "revisions": [{"revision": "A", "description": "First"}]}
    data = edited(case_data("minimum-loading-frame"), report=settings)
    first, *others = sheets_of(groundrules.report(data, tmp_path / "report.pdf", detail="summary"))
    assert ("Registration number" in first, "continues on the next sheet" in first) == (True, True)
    assert "Summary, continued" in others[0]
    context = report_context(assess(groundrules.load(data)))
    sides, whole = (context["front"], context["overleaf"]), context["first_page"].findings
    for part in ("actions", "checks"):
        split = [line.title for side in sides for each in side.findings for line in getattr(each, part)]
        assert sorted(split) == sorted(line.title for each in whole for line in getattr(each, part))
    said = " ".join(note.text for side in sides for note in side.notes)
    summary = context["summary"]
    assert all(text in said for text in (*summary.other_warnings, *summary.notices, *summary.other_not_checked))


@pytest.mark.skipif(not find_browser(), reason="needs Edge, Chrome or Chromium")
def test_printed_from_a_browser_every_sheet_has_the_title_block_and_its_number(tmp_path):
    html = groundrules.report(CASES / "three-storey-frame.yaml", tmp_path / "report.html").read_text(encoding="utf-8")
    (tmp_path / "report.pdf").write_bytes(printed(html, find_browser()))
    sheets = sheets_of(tmp_path / "report.pdf")
    assert len(sheets) > 2
    assert all(f"{n} of {len(sheets)}" in text and "J-1001" in text for n, text in enumerate(sheets, 1))
    assert "0 of 0" not in " ".join(sheets)


def test_a_short_summary_does_not_continue():
    assert "Summary, continued" not in report_html(example_result(CASES / "melbourne-office.yaml"))


def test_a_firms_own_first_page_is_given_everything():
    context = report_context(example_result(CASES / "minimum-loading-frame.yaml"), own_templates=["report.html"])
    assert not context["overleaf"]


def test_the_spatial_report_draws_the_plan_and_shows_a_sum_to_redo():
    context = report_context(example_result(CASES / "offset-core-offices.yaml"))
    sections = {section.title: section for section in context["sections"]}
    assert [figure.plot.is_plan for row in sections["Design forces in the members"].figures for figure in row] == [True]
    tables = [table for entry in sections["Static analysis and its equilibrium"].entries for table in entry.tables]
    shears, _, sums = (table.grids[0] for table in tables)
    # Under X, with a positive eccentricity, the two frames and the core along X carry the whole base shear.
    _, _, _, first, second, core, *_ = shears.rows[0]
    base_shear = sums.rows[0][1]
    assert float(first) + float(second) + float(core) == pytest.approx(float(base_shear), abs=0.6)
    assert sums.rows[0][2] == "0"
