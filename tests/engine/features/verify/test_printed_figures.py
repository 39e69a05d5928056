"""A forged figure is found whatever software the report claims, and whatever else the forger rewrites."""

import json
import random
import sys

import pytest
from pypdf import PdfReader

import groundrules
from forging import retyped
from groundrules.calculation.archive.figures import Printed, printed_in, shows
from groundrules.calculation.archive.page_text import page_texts
from groundrules.calculation.writer import report_html
from groundrules.features.verify.expected_text import expected_text
from groundrules.features.verify.text_edits import Texts
from groundrules.features.verify.tracing import Tracer
from groundrules.results.fingerprint import fingerprint
from groundrules.typeset.numbers import format_number
from groundrules.version import __version__
from support import EXAMPLES, example_result

UPGRADED = {"weasyprint": "1.0", "numpy": "1.0", "matplotlib": "1.0", "python": "3.9"}
LATER_RELEASE = UPGRADED | {"build": "another"}


def verified(run, path):
    status, said = run("verify", path, "--json")
    found = json.loads(said)
    return status, [each["state"] for each in found["findings"].values()], found


@pytest.fixture
def no_pango(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)


@pytest.fixture
def new_layout(monkeypatch):
    """As a later release, which prints something else altogether."""
    monkeypatch.setattr("groundrules.features.verify.documents.report_html", lambda *_: "<p>A new layout</p>")


def test_a_report_lists_each_figure_with_its_page_and_its_result(report, case_file):
    listed = json.loads(PdfReader(report).attachments["printed-figures.json"][0])
    results = {text: listed["results"][number] for text, number in listed["pages"][0] if number is not None}
    assert {key: results["0.82"][key] for key in ("id", "at", "part")} == {
        "id": "force_method",
        "at": {"direction": "X"},
        "part": "utilisation",
    }
    assert len(listed["pages"]) == len(PdfReader(report).pages)
    assert {each["part"] for each in results.values()} >= {"verdict", "value", "utilisation"}


def test_without_pango_the_results_and_figures_are_checked_and_the_drawing_is_not(run, report, no_pango):
    status, said = run("verify", report)
    assert status == 3
    assert "Results: agree." in said
    assert "Printed figures: agree." in said
    assert "Drawing: not compared. That needs the Pango library" in said
    assert "no edit was found" not in said.lower()


@pytest.mark.parametrize("relisted", [False, True])
@pytest.mark.parametrize(("old", "new"), [("0.82", "0.28"), ("0.82", "0.26"), ("shown", "needed")])
def test_after_an_upgrade_a_forged_page_is_told_from_an_honest_one(run, forgery, no_pango, old, new, relisted):
    """0.26 is the utilisation of another check on the same page."""
    retyped(forgery.writer.pages[0], old, new)
    status, states, found = verified(run, (forgery.relist() if relisted else forgery).reseal(**UPGRADED).saved())
    assert (status != 0, states) == (True, ["agree", "disagree", "unchecked"])
    assert any(f"Page 1 shows “{new}” for “{old}”" in text for text in found["alterations"] + found["discrepancies"])
    assert found["status"] == ("altered" if old[0] == "0" or not relisted else "unconfirmed")


def test_an_honest_report_is_consistent_with_a_release_of_another_layout(run, forgery, new_layout):
    status, states, found = verified(run, forgery.reseal(**LATER_RELEASE).saved())
    assert (status, states) == (3, ["agree", "consistent", "unchecked"])
    assert (found["alterations"], found["discrepancies"], found["not_confirmed"]) == ([], [], [])


@pytest.mark.parametrize(
    ("rewrite", "status", "named"),
    [
        (lambda forgery: forgery, 1, "Page 1 shows “0.6137” for “0.82”"),
        (lambda forgery: forgery.replace("printed-figures.json", '"0.82"', '"0.6137"'), 1, "its calculation gives 0.8"),
        (lambda forgery: forgery.relist(), 3, "which its calculation does not give"),
    ],
    ids=["page", "page-and-list", "page-and-list-without-its-result"],
)
def test_a_release_of_another_layout_still_finds_a_forged_figure(run, forgery, new_layout, rewrite, status, named):
    retyped(forgery.writer.pages[0], "0.82", "0.6137")
    found, said = run("verify", rewrite(forgery).reseal(**LATER_RELEASE).saved())
    assert (found, "Printed figures: DO NOT AGREE" in said, named in said) == (status, True, True)


def test_results_rewritten_to_match_a_page_disagree_with_the_fresh_calculation(run, forgery, new_layout):
    forgery.replace("results.json", '"utilisation":0.8', '"utilisation":0.2')
    status, states, found = verified(run, forgery.reseal(**LATER_RELEASE).saved())
    assert (status != 0, states[0], bool(found["mismatch"]["results"])) == (True, "disagree", True)


PAGE = """<style>header {position: running(top)} .aside {float: right} nav {display: none}
a::after {content: "sheet " counter(page)}</style><header>Job 2041</header><nav>Menu</nav>
<table><thead><tr><th>Shear, kN</th></tr></thead><tr><td>121.8</td></tr><tr><td>47.25</td></tr></table>
<p><b class="aside">Clause 6.2</b>The ﬁrst ratio of the frame is 0.82, and its drift is not satisfied at all.</p>"""
FIRST, SECOND = "Shear, kN 121.8 Job 2041 sheet 1", "Clause 6.2 Shear, kN 47.25 {} Job 2041 sheet 2"
SENTENCE = "The first ratio of the frame is 0.82, and its drift is not satisfied at all."


@pytest.mark.parametrize(
    ("old", "new", "is_edited"),
    [
        ("", "", False),
        ("satisfied", "satis\nfied", False),
        ("47.25", "47.\n25", False),
        ("0.82", "0.28", True),
        ("0.82", "", True),
        ("0.82", "2041", True),
        ("not ", "", True),
        ("kN", "MN", True),
        ("47.25", "−47.25", True),
        ("6.2", "6.3", True),
        ("all.", "all. Approved", True),
    ],
)
def test_headings_may_repeat_and_words_may_break_but_none_may_change(old, new, is_edited):
    pages = [page.replace(old, new) for page in (FIRST, SECOND.format(SENTENCE))]
    assert bool(Texts(pages, expected_text(PAGE), lambda _: False).edits()) == is_edited


def test_two_figures_may_not_change_places():
    pages = [FIRST.replace("121.8", "47.25"), SECOND.replace("47.25", "121.8").format(SENTENCE)]
    assert Texts(pages, expected_text(PAGE), lambda _: False).edits()


def test_any_figure_changed_anywhere_in_a_report_is_found(report, case_file):
    pages, chance = page_texts(PdfReader(report)), random.Random(5)
    expected = expected_text(report_html(groundrules.check(case_file)._result, "summary"))
    assert Texts(pages, expected, lambda _: False).edits() == []
    places = [(number, each) for number, text in enumerate(pages) for each in printed_in(text) if "." in each.text]
    for number, figure in chance.sample(places, 25):
        forged = format_number(float(figure.size) * chance.uniform(0.5, 0.9) + 0.0011)
        changed = pages[number][: figure.start] + forged + pages[number][figure.end :]
        edits = Texts([*pages[:number], changed, *pages[number + 1 :]], expected, lambda _: False).edits()
        assert any(forged in each.shown and each.page == number for each in edits), (figure, forged)


def test_a_number_as_printed_is_read_back():
    chance = random.Random(2)
    for _ in range(500):
        value = chance.choice((1, -1)) * 10 ** chance.uniform(-12, 14)
        (figure,) = printed_in(f"x = {format_number(value)} kN")
        assert (shows(figure, value), shows(figure, value * 1.3), shows(figure, None)) == (True, False, False)
    assert [shows(Printed("not satisfied"), each) for each in ("fail", "pass")] == [True, False]


# These take longest to work out.
SLOW = ("deep-soil-site", "frame-time-history", "cores-low-rise", "cores-high-rise")


@pytest.mark.parametrize("path", [path for path in EXAMPLES if path.stem not in SLOW], ids=lambda path: path.stem)
def test_every_figure_that_is_printed_can_be_traced_without_the_layout(path):
    """Or a later release, with another layout, would take an honest report of this one for a forgery."""
    result = example_result(path)
    text = "\n".join(expected_text(report_html(result)).texts)
    untraced = Tracer(result, [], [__version__, fingerprint(result)]).untraced([text])
    assert [" ".join(text[each.start - 40 : each.end + 10].split()) for _, each in untraced] == []
