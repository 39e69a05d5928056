import io
import re

import pypdf
import pytest

import groundrules
from groundrules.calculation.contents import report_context
from groundrules.calculation.writer import report_html
from groundrules.results.result import assess
from groundrules.typeset.maths.boxes import Glyphs
from groundrules.typeset.pages.fitting import folded
from groundrules.typeset.pages.pdf import page_source
from groundrules.typeset.pages.templating import render
from groundrules.typeset.pages.writer import for_pdf
from groundrules.typeset.tables import Grid, Heading
from support import EXAMPLES, FRAME, case_data, edited, example_result, own_pack

PIXELS_PER_MM = 96 / 25.4


def html_of(result):
    return render("report.html", **report_context(result))


def steady(text):
    """Without the fingerprint and the version, which change with any rule and any release."""
    return re.sub(r"(\w{4}-){4}\w{4}", "FINGERPRINT", text).replace(f"groundrules {groundrules.__version__}", "VERSION")


def words_of(html):
    return re.sub(r"<[^>]*>", "", re.sub(r"<(style|svg).*?</\1>", "", html, flags=re.DOTALL))


def test_the_trace(snapshot, monkeypatch):
    monkeypatch.chdir(FRAME.parent)
    monkeypatch.setenv("COLUMNS", "110")
    assert repr(groundrules.check(FRAME.name).explain("three_methods")) == snapshot


def test_the_html_stands_alone(tmp_path, snapshot):
    html = groundrules.report(FRAME, tmp_path / "frame.html").read_text(encoding="utf-8")
    assert all(address.startswith(("#", "data:")) for address in re.findall(r'(?:href="|src="|url\("?)([^")]*)', html))
    assert steady(re.sub(r"<svg.*?</svg>", "<svg/>", html[html.index("<body") :], flags=re.DOTALL)) == snapshot


@pytest.mark.pango
def test_the_pdf_has_searchable_maths_bookmarks_and_a_title_block_on_every_sheet(tmp_path, snapshot):
    pdf = pypdf.PdfReader(io.BytesIO(groundrules.report(FRAME, tmp_path / "frame.pdf").read_bytes()))
    sheets = [" ".join(page.extract_text().split()) for page in pdf.pages]
    assert all(f"{n} of {len(sheets)}" in text and "J-1001" in text for n, text in enumerate(sheets, 1))
    assert [mark.title for mark in pdf.outline][:3] == ["Summary", "1 Inputs", "2 Regularity and applicability"]
    assert "1.8 × (750 mm/s × 1.8 × 0.15) × 1.4" in " ".join(sheets)
    # Where later sheets break, and where spaces are found, depend on the libraries; the characters do not.
    assert re.findall(".{1,110}", re.sub(r"[\s.]", "", steady(sheets[0]))) == snapshot


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda path: path.stem)
def test_an_examples_links_all_lead_somewhere_and_its_words_are_for_people(case):
    result = example_result(case)
    html = html_of(result)
    anchors = re.findall(r' id="([^"]*)"', re.sub(r"<svg.*?</svg>", "", html, flags=re.DOTALL))
    assert len(set(anchors)) == len(anchors)
    assert set(re.findall(r'<a [^>]*href="#([^"]*)"', html)) <= set(anchors)
    words = words_of(re.sub(r"<code>.*?</code>", "", html))
    assert not re.search(r"\bnan\b|\binf\b|\d[eE][-+]\d\d\b(?![-\w])|[-−]0(?![.\d])\s|\bTrue\b|\bFalse\b", words)


def test_links_lead_from_the_verdict_to_every_input():
    html = report_html(example_result(FRAME), on_screen=True)
    steps = {chunk.partition('"')[0]: chunk for chunk in html.split('id="step-')[1:]}
    waiting, reached = re.findall(r'href="#step-([\d.]+)"', html[: html.index('id="section-1"')]), set()
    while waiting:
        reached.add(number := waiting.pop())
        waiting += set(re.findall(r'href="#step-([\d.]+)"', steps[number].partition("</tr>")[0])) - reached
    assert reached >= {number for number in steps if number.startswith("1.")} != set()


def test_an_incomplete_case_is_reported_with_what_it_lacks():
    data = edited(case_data(), building__directions__X__capacity_curve=None, building__regular_in_plan=None)
    first_sheet = words_of(html_of(assess(groundrules.load(data))).partition('id="section-1"')[0])
    assert "Incomplete." in first_sheet
    assert "building.regular_in_plan" in first_sheet
    assert "satisfied" not in first_sheet


def overflowing(html):
    """Text that lies beyond the margins of its sheet, or runs from a step into the sources beside it."""
    found = []

    def visit(box, right):
        classes = (box.element.get("class") or "").split() if box.element is not None else []
        if type(box).__name__ == "TableCellBox" and "worked" in classes:
            right = box.border_box_x() + box.border_width()
        text = getattr(box, "text", "").strip()
        if text and not 15 * PIXELS_PER_MM - 1 <= box.position_x <= right - box.width + 1:
            found.append(text)
        if text and box.position_y + box.height > 283 * PIXELS_PER_MM:
            found.append(text)
        for child in getattr(box, "children", ()):
            visit(child, right)

    pages = page_source(for_pdf(html)).render().pages
    for page in pages:
        visit(page._page_box, 195 * PIXELS_PER_MM)
    return found


@pytest.mark.pango
def test_nothing_crosses_the_margin_with_sixty_storeys_and_very_long_names():
    long = "Mezzanine" * 12
    data = edited(
        case_data(),
        project=dict.fromkeys(("title", "number", "revision", "client", "prepared_by"), f"{long} {long}"),
        building__storeys=[
            {"name": f"{long if n % 20 == 0 else 'L'}{n}", "height": "0.4 m", "mass": "98765.43 t"} for n in range(60)
        ],
        building__directions__X__deflections=[f"{1.2345 * n} mm" for n in range(1, 61)],
    )
    assert overflowing(html_of(assess(groundrules.load(data)))) == []


@pytest.mark.pango
def test_nothing_crosses_the_margin_with_long_formulas_and_wide_tables(tmp_path):
    terms = [f"x{n}" for n in range(12)]
    rules = "".join(f"{x}: {{title: X, symbol: X_{x}, unit: t, formula: 1234.5 * storey_mass, SRC}}\n" for x in terms)
    total = " + ".join(terms)
    rules += f"result: {{title: {'W' * 150}, formula: sqrt(({total}) / ({total})) * (({total}) / x0), SRC}}"
    case = own_pack(tmp_path, rules, "building: {storeys: [{mass: 777 t}, {mass: 888 t}]}")
    assert overflowing(html_of(assess(groundrules.load(case)))) == []


@pytest.mark.pango
def test_the_margin_test_can_fail():
    assert overflowing(render("page.html", title="T").replace("</body>", f"<pre>{'x' * 300}</pre></body>"))


@pytest.mark.pango
def test_rendering_reads_no_file_and_no_address(tmp_path):
    (tmp_path / "private.css").write_text("body::before { content: 'private' }")
    fetcher = page_source("<p>page</p>").url_fetcher
    for address in ((tmp_path / "private.css").as_uri(), "font:../../private"):
        with pytest.raises(ValueError, match=r"disallowed protocol|no font"):
            fetcher.fetch(address)


@pytest.mark.parametrize("length", [1, 20, 21, 60, 401])
def test_a_folded_table_keeps_every_row_in_order_and_its_totals_once(length):
    headings = [Heading(Glyphs("Storey"), is_label=True), Heading(Glyphs("m"))]
    rows = [[f"L{n}", str(n)] for n in range(length)]
    folds = [fold for band in folded(Grid(headings, rows, ["Sum", "1"])) for fold in band]
    assert [row for fold in folds for row in fold.rows] == rows
    assert [fold.totals for fold in folds] == [[]] * (len(folds) - 1) + [["Sum", "1"]]
    assert max(len(fold.rows) for fold in folds) <= 20
