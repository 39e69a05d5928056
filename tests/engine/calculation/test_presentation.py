"""A firm's branding and templates, the three depths, and users' text."""

import csv
import html
import json
import re

import pytest
import yaml

import groundrules
from groundrules.calculation.writer import font_warning, report_html
from groundrules.results.result import assess
from support import CASES, case_data, edited, errors_of, example_result, own_pack

MARKUP = '=1+1 </style><script>alert(1)</script>{{ 7 * 7 }}{% raw %}"\x1b[31m'


def page(data, detail="summary"):
    return report_html(assess(groundrules.load(data)), detail)


@pytest.fixture
def house(tmp_path):
    def with_templates(**templates):
        for name, text in templates.items():
            (tmp_path / name.replace("_", ".")).write_text(text)
        return edited(case_data(), project__date="2025-03-14") | {"report": {"templates": str(tmp_path)}}

    return with_templates


def test_each_depth_adds_to_the_last():
    summary, standard, full = (page(case_data(), detail) for detail in ("summary", "standard", "full"))
    assert ['class="step-title"' in text for text in (summary, standard, full)] == [False, True, True]
    assert ["The rule in full" in text for text in (summary, standard, full)] == [False, False, True]


def test_the_first_page_has_the_firm_the_overrides_the_revisions_and_blank_signature_fields():
    settings = {"firm": "Example Consulting", "revisions": [{"revision": "B", "description": "Heavier roof"}]}
    override = {"id": "effective_mass", "value": "60 t", "reason": "Weighed on site"}
    text = page(case_data() | {"report": settings | {"signatures": ["Submitting person"]}, "overrides": [override]})
    first = text[: text.index('id="section-1"')]
    for wanted in ("Example Consulting", "Heavier roof", "Reason: Weighed on site", "Registration number"):
        assert wanted in first
    assert "<td>Submitting person</td><td></td><td></td>" in first


def test_a_run_that_checks_no_capacity_is_not_shown_as_a_pass(run, tmp_path):
    case = own_pack(tmp_path, "result: {title: Result, formula: '2', SRC}")
    text, found = page(case), groundrules.check(case).to_dict()
    assert ('class="banner neutral"' in text, "<b>Pass" in text, "does not show that" in text) == (True, False, True)
    assert (found["verdict"], found["capacity_checked"]) == ("pass", False)
    status, said = run("check", case)
    assert (status, "PASS" in said, "No capacity was checked" in said) == (0, False, True)
    frame = case_data()
    assert 'class="banner qualified"' in page(frame)
    assert 'class="banner pass"' in page(edited(frame, building__directions__Y=frame["building"]["directions"]["X"]))


def test_the_first_page_says_what_a_cases_own_pack_replaces_and_leaves_out(tmp_path):
    rules = "result: {title: Result, unit: t, formula: 1 t, SRC}\n"
    rules += "gravity: {title: Ours, unit: m/s^2, formula: 9 m/s^2, replaces: shared, SRC}\n"
    rules += "assessments: {three-methods: {required: [gravity], drop: [three_methods]}}"
    own_pack(tmp_path, rules)
    text = page(case_data() | {"packs": [str(tmp_path / "trial")], "assess": ["three-methods", "trial"]})
    first = text[: text.index('id="section-1"')]
    assert re.search("its own pack, trial, .* It replaces “[^”]*gravity” of shared. It leaves out “", first)


def test_a_firms_templates_cannot_leave_out_an_override(house):
    override = {"id": "effective_mass", "value": "60 t", "reason": "Weighed & <checked>"}
    assert "Weighed &amp;" in page(house(firm_css="") | {"overrides": [override]})
    with pytest.raises(groundrules.InputError, match="do not show its reason"):
        page(house(cover_html="<h1>Passed</h1>") | {"overrides": [override]})


def test_no_page_names_the_folder_of_the_case():
    text = report_html(example_result(CASES / "office-from-files.yaml"), "summary")
    assert ("office-from-files.yaml:7: " in text, str(CASES) in text) == (True, False)


def test_letters_that_the_fonts_lack_are_named():
    warnings = [
        font_warning(assess(groundrules.load(edited(case_data(), project__title=title)))) for title in ("Zoë", "吉隆")
    ]
    assert (warnings[0], "lack 吉 隆." in warnings[1]) == ("", True)


def test_a_firm_can_replace_a_template_build_on_ours_and_add_styles(house):
    text = page(
        house(cover_html='<p>Ours: {{ title }}</p>{% include "default/cover.html" %}', firm_css="h1 { color: teal }")
    )
    for wanted in (
        "Ours: Three-storey",
        "Every check that was made is satisfied",
        "color: teal",
        "own templates are used",
    ):
        assert wanted in text
    assert "Effective mass" in page(house(), "full")


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("\n{{ titel }}", "cover.html:2: this template cannot be used: 'titel' is undefined."),
        ("\n\n{% if %}", "cover.html:3: this template cannot be used"),
        ('{% include "cover.html" %}', "includes itself"),
        ("{{ title.__class__.__mro__ }}", "unsafe"),
        ("{{ provenance.packs[0].manifest.folder.read('shared/pack.yaml') }}", "unsafe"),
        ("{{ summary.parts[0].checks[0].step.value.data.tofile }}", "unsafe"),
    ],
)
def test_a_faulty_or_prying_template_is_refused_at_its_line(house, template, message):
    with pytest.raises(groundrules.InputError) as error:
        page(house(cover_html=template))
    assert message in str(error.value)


def test_bad_settings_are_refused(house, tmp_path):
    assert 'Did you mean "cover.html"' in errors_of(house(covers_html=""))
    (tmp_path / "logo.png").write_bytes(b"\x89PNG\r\n\x1a\n cut short")
    message = errors_of(case_data() | {"report": {"logo": str(tmp_path / "logo.png"), "paper": "A7"}})
    assert ("is not a sound PNG" in message, "report.paper" in message) == (True, True)


def test_markup_in_a_case_stays_text_in_the_report_and_in_diff(run, tmp_path):
    data = edited(case_data(), project__title=MARKUP, building__storeys__0__name=MARKUP)
    data["report"] = {"firm": MARKUP, "signatures": [MARKUP], "revisions": [{"description": MARKUP}]}
    data["overrides"] = [{"id": "effective_mass", "value": "60 t", "reason": MARKUP}]
    text = page(data, "standard")
    assert ("<script" in text, "\x1b" in text) == (False, False)
    assert html.unescape(text).count(MARKUP[:-5]) >= 8
    for name, each in (("a.yaml", case_data()), ("b.yaml", data)):
        (tmp_path / name).write_text(yaml.safe_dump(each))
    said = run("diff", tmp_path / "a.yaml", tmp_path / "b.yaml")[1]
    assert (MARKUP[:-5] in said, "\x1b" in said) == (True, False)


def test_markup_in_a_firms_rule_stays_text_in_every_form_of_audit(run, tmp_path):
    case = own_pack(tmp_path, f"result: {{title: {json.dumps(MARKUP)}, formula: '2', SRC}}")
    for name in ("a.html", "a.svg", "a.csv"):
        assert run("audit", case, "--graph", "result", "-o", tmp_path / name)[0] == 0
    run("audit", case, "--checklist", tmp_path / "b.csv")
    assert all("<script" not in (tmp_path / name).read_text("utf-8") for name in ("a.html", "a.svg"))
    for name in ("a.csv", "b.csv"):
        (row,) = csv.DictReader((tmp_path / name).read_text("utf-8-sig").splitlines())
        assert row["title"].startswith("'=1+1 </style>")
    assert "\x1b" not in run("audit", case)[1]


def printed_text(case, folder):
    groundrules.report(CASES / case, folder / "report.html")
    return " ".join(re.sub(r"<[^>]+>", "", (folder / "report.html").read_text(encoding="utf-8")).split())


def test_an_equality_that_holds_states_its_value_once(tmp_path):
    assert re.search(
        r"I for .{0,30} importance level 2, site class Be and ", printed_text("perth-shops.yaml", tmp_path)
    )
