"""Comparing codes: the factors, the findings, and each form of output."""

import json
import math
import random
import re
from functools import cache

import pytest
import yaml

import groundrules
from annex_support import CODE, shared_workbook
from groundrules.cli import main
from groundrules.core.catalogue import shipped_catalogue
from groundrules.features.compare.comparison import compare
from groundrules.features.compare.findings import findings_of
from groundrules.features.compare.json_object import comparison_object
from groundrules.features.compare.layout import shipped_layout
from groundrules.features.compare.overlays import overlays_of
from groundrules.features.compare.splits import splits_of
from support import CASES, case_data, edited

HOSPITAL = CASES / "hospital-two-codes.yaml"
DRAFT, AS_2007, AS_2018, LAM = "my-na-2015-draft", "as1170.4-2007", "as1170.4-2018", "as1170.4-lam2007"
G = 9.80665


def australian(**changes):
    return {
        "hazard_factor": 0.06,
        "site_class": "De",
        "importance_level": 2,
        "ductility": 2,
        "performance_factor": 0.77,
    } | changes


def random_codes(pick):
    q, kind = pick([1.5, 3, 4.5]), pick(["I", "II", "III", "IV"])
    site = {
        "hazard_factor": pick([0.05, 0.08, 0.2]),
        "site_class": pick("ABCDE"),
        "return_period": pick(["500 yr", "2500 yr"]),
    }
    eurocode = {"importance_class": kind, "behaviour_factor": q}
    spectrum = {"soil_factor": 1.2, "TB": "0.1 s", "TC": "0.4 s", "TD": "2 s"}
    points = [["0.001 s", "0.1 g"], ["0.2 s", "0.4 g"], ["1 s", "0.12 g"], ["2 s", "0.03 g"], ["4 s", "0.005 g"]]
    return {
        AS_2007: australian(**site),
        AS_2018: australian(**site),
        "as1170.4-2024": australian(**site),
        LAM: site,
        DRAFT: eurocode | {"region": pick(["Peninsular", "Sabah"]), "thick_plastic_clay": pick([True, False, False])},
        "en1998-1": eurocode
        | {"reference_acceleration": "0.1 g", "spectrum_type": pick("12"), "ground_type": pick("ACD")},
        "my-na-2017": eurocode | {"reference_acceleration": "0.06 g", "spectrum": spectrum},
        CODE: eurocode | {"workbook": shared_workbook(), "town": "Easttown", "deposit": "shallow", "ground_type": "D"},
        "minimum-lam2016": {"return_period": pick(["475 yr", "2475 yr"]), "on_rock": True, "reduction_factor": q},
        "site-specific": {"source": "A study", "spectrum": points, "reduction_factor": q},
    }


def compared(data, **options):
    return comparison_object(findings_of(compare(groundrules.load(data), **options)))


def hospital(**changes):
    return edited(case_data("hospital-two-codes"), **changes)


@cache
def hospital_object():
    return compared(HOSPITAL)


def factors(found, rule_id="base_shear"):
    split = next(each for each in found["splits"] if each["id"] == rule_id)
    return split["ratio"], {factor["title"]: factor["ratio"] for factor in split["factors"]}


def values(records, rule_id):
    return next(record["values"] for record in records if record["id"] == rule_id)


def test_the_hospital_splits_as_worked_from_the_formulas():
    period = 0.05 * 25.6**0.75
    plateau = 3.6 * 0.024 * (0.75 / 1.25) * (2 * math.pi) ** 2 / (0.6 * 0.75) / G
    ratio, found = factors(hospital_object())
    assert ratio == pytest.approx(186432900 / 76495230)
    assert found == pytest.approx(
        {
            "Hazard and importance": 0.1 / (1.8 * 0.08),
            "Minimum hazard": 0.144 / 0.15,
            "Site and spectral shape": (plateau / 0.1) / (1.25 / period),
            "Period": 1.25,
            "Ductility": (1 / 1.5) / (0.77 / 2),
            "Participating mass": 0.8,
            "Floor on the base shear": 1,
        }
    )


def test_the_findings_name_the_governing_code_and_where_the_other_leads():
    found = hospital_object()
    assert found["statement"].startswith(f"{DRAFT} governs the base shear.")
    assert "2.44 times" in found["statement"]
    assert found["exceptions"] == [
        f"the case fails under {AS_2018}.",
        f"{AS_2018} gives the greater peak displacement demand (×1.35) and peak acceleration demand (×1.19).",
    ]
    assert [each["verdict"] for each in found["codes"]] == ["pass", "fail"]
    assert found["like_for_like"]
    assert values(found["results"], "analysis_needed") == {DRAFT: "static", AS_2018: "dynamic"}


def test_outcomes_that_differ_come_first():
    checks = hospital_object()["checks"]
    assert checks[0]["values"] == {DRAFT: "pass", AS_2018: "fail"}
    assert [each["differs"] for each in checks] == sorted((each["differs"] for each in checks), reverse=True)
    assert not checks[-1]["differs"]


def test_the_order_of_the_codes_changes_nothing_and_the_other_reference_inverts_each_factor():
    swapped = hospital(codes=dict(reversed(hospital()["codes"].items())))
    _, ours = factors(hospital_object())
    assert factors(compared(swapped))[1] == pytest.approx(ours)
    inverse = compared(swapped, against=DRAFT.upper())
    assert factors(inverse)[1] == pytest.approx({title: 1 / ratio for title, ratio in ours.items()})
    assert inverse["statement"].startswith(f"{DRAFT} governs")


def test_every_codes_terms_multiply_to_its_result_and_its_verdict_is_that_of_check():
    pick, acting = random.Random(5).choice, set()
    for trial in range(8):
        codes = random_codes(pick)
        assert set(codes) == {pack.name for pack in shipped_catalogue().of_kind("code")}
        if trial < 2:
            data = edited(case_data("hospital-modal"), codes=codes)
        else:
            directions = {"X": {"period": f"{pick([0.04, 0.3, 0.9, 2.6, 3.9, 4.5])} s"}, "Y": {}}
            storeys = [{"height": "3 m", "mass": "500 t"}] * pick([1, 2, 6, 13])
            site = {"period": pick(["0.1 s", "0.3 s", "0.9 s"])}
            data = hospital(codes=codes, site=site, building__directions=directions, building__storeys=storeys)
        case = groundrules.load(data)
        comparison = compare(case)
        splits = splits_of(comparison)
        assert len({split.trace for split in splits if split.id.endswith("base_shear")}) >= 5
        for split in splits:
            assert split.is_explained, (trial, split.id, split.trace.code, split.reference.code)
            assert math.prod(factor.ratio for factor in split.factors) == pytest.approx(split.ratio, rel=1e-12)
            acting |= {factor.title for factor in split.factors if abs(factor.ratio - 1) > 1e-6}
        if trial in (0, 2):
            ours, checked = comparison.result, groundrules.check(case).to_dict()
            assert [t.verdict_of(a) for t in ours.traces for a in t.assessments] == [
                a["verdict"] for a in checked["assessments"]
            ]
    assert acting >= {*shipped_layout().splits[1].factors, "Participating mass and higher modes"}


def test_two_editions_differ_by_the_minimum_hazard_alone():
    found = compared(hospital(codes={AS_2007: australian(), AS_2018: australian()}))
    ratio, split = factors(found)
    assert ratio == pytest.approx(0.08 / 0.06)
    assert {title for title, factor in split.items() if factor != pytest.approx(1)} == {"Minimum hazard"}
    assert found["statement"].startswith(f"{AS_2018} governs")


def test_editions_that_agree_have_no_governing_code():
    found = compared(hospital(codes=dict.fromkeys((AS_2007, AS_2018), australian(hazard_factor=0.1))))
    assert "give the same base shear" in found["statement"]
    assert "governs" not in found["statement"]


def test_a_floor_that_governs_is_a_factor_of_its_own():
    ratio = factors(compared(hospital(building__directions__Y__period="3.5 s"), against=DRAFT))[1][
        "Floor on the base shear"
    ]
    australian_floor = 0.8 * (1.25 / (1.25 * 0.05 * 25.6**0.75)) / (1.874 / 3.5**2)
    eurocode_floor = 0.2 * 0.1 * G * 1.5 / (0.05184 * (2 * math.pi / 3.5) ** 2)
    assert ratio == pytest.approx(australian_floor / eurocode_floor)


def test_the_governing_code_is_named_for_each_direction():
    eurocode = {
        "reference_acceleration": "0.096 g",
        "importance_class": "II",
        "spectrum_type": 2,
        "ground_type": "C",
        "behaviour_factor": 1.5,
    }
    found = compared(edited(case_data("melbourne-office"), codes={AS_2018: australian(), "en1998-1": eurocode}))
    leaders = {each["at"]["direction"]: each["codes"] for each in found["governing"] if each["id"] == "base_shear"}
    assert leaders == {"X": ["en1998-1"], "Y": [AS_2018]}
    assert f"direction X. {AS_2018} governs the base shear in direction Y." in found["statement"]


def test_the_load_of_category_one_is_not_overlooked():
    codes = {
        AS_2018: australian(site_class="Ae"),
        DRAFT: {"region": "Sarawak", "importance_class": "II", "behaviour_factor": 1.5},
    }
    storeys = [{"height": "3 m", "mass": "100 t"}] * 4
    found = compared(
        hospital(codes=codes, building__storeys=storeys, building__directions={"X": {}}, site={"period": "0.1 s"})
    )
    assert found["statement"].startswith(f"{DRAFT} governs the base shear")
    assert values(found["results"], "greatest_base_shear")[AS_2018] == pytest.approx(0.1 * 400e3 * G)
    assert f"{AS_2018} gives the greater base shear of the worst lateral load case" in found["exceptions"][0]


def test_other_return_periods_are_warned_of_and_levelled():
    data = hospital(codes=hospital()["codes"] | {AS_2018: australian(hazard_factor=0.08, site_class="Ce")})
    found = compared(data)
    assert not found["like_for_like"]
    assert "return periods differ" in found["cautions"][0]
    levelled = found["same_return_period"]
    assert levelled["years"] == pytest.approx(2475)
    assert values(levelled["results"], "levelled_hazard") == pytest.approx({DRAFT: 0.1 * G, AS_2018: 0.15 * G})
    elastic = {DRAFT: 186432900 * 1.5, AS_2018: 76495230 * 2 / 0.77}
    assert values(levelled["results"], "levelled_base_shear") == pytest.approx(elastic)
    shorter = compared(data, level="500 yr")["same_return_period"]["results"]
    assert values(shorter, "levelled_hazard") == pytest.approx({DRAFT: 0.1 / 1.5 * G, AS_2018: 0.08 * G})
    unlisted = compared(data, level="700")["same_return_period"]["results"][0]
    assert unlisted["values"][AS_2018] is None
    assert "lists no probability factor" in unlisted["reasons"][AS_2018]


def test_elastic_forces_against_design_forces_are_warned_of():
    minimum = {"return_period": "2475 yr", "on_rock": True}
    (caution,) = compared(hospital(codes={DRAFT: hospital()["codes"][DRAFT], "minimum-lam2016": minimum}))["cautions"]
    assert caution.startswith("Elastic forces are set against design forces")


def test_a_code_with_no_base_shear_is_never_ranked_on_it():
    lacking = hospital(codes=hospital()["codes"] | {DRAFT: {"importance_class": "IV"}})
    found = compared(lacking)
    assert "cannot be ranked" in found["statement"]
    assert f"codes.{DRAFT}.region" in found["statement"]
    assert found["splits"] == []
    site = {"hazard_factor": 0.3, "site_class": "Ee", "return_period": "2500 yr"}
    statement = compared(hospital(codes=hospital()["codes"] | {LAM: site}))["statement"]
    assert f"Under {LAM} there is no base shear" in statement


def test_an_override_is_shown_as_unexplained_and_the_factors_still_multiply_back():
    override = {"id": "base_shear", "code": AS_2018, "value": "100000 kN", "reason": "Agreed with the checker"}
    found = compared(hospital(overrides=[override]))
    ratio, split = factors(found)
    assert split["Not explained by these terms"] == pytest.approx(0.7649523)
    assert math.prod(split.values()) == pytest.approx(ratio)
    assert "not explained" in found["cautions"][0]


def test_a_firms_code_without_terms_is_compared_but_not_split(tmp_path):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/pack.yaml").write_text("{format: 1, kind: code, title: Firm, version: '1'}")
    rule = {"title": "Base shear", "unit": "kN", "formula": "0.5 * gravity * total_mass"}
    source = {"document": "mechanics", "evidence": "unverified"}
    (tmp_path / "firm/rules.yaml").write_text(yaml.safe_dump({"base_shear": rule | {"source": source}}))
    data = hospital(packs=["firm"], codes={"firm": {}, DRAFT: hospital()["codes"][DRAFT]})
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(data))
    found = compared(tmp_path / "case.yaml")
    assert found["statement"].startswith("firm governs the base shear")
    assert "cannot be split" in found["statement"]
    assert factors(found) == (pytest.approx(0.5 * G * 76862e3 / 186432900), {})
    assert not found["like_for_like"]


def test_the_overlays_mark_each_period_and_draw_the_capacity_curve_once():
    data = case_data()
    data = edited(
        data, site={"period": "0.3 s"}, codes=data["codes"] | {DRAFT: {"region": "Sabah", "importance_class": "IV"}}
    )
    acceleration, _, diagram = overlays_of(compare(groundrules.load(data)))
    assert [curve.family for curve in acceleration.curves] == [0, 0, 1, 1]
    assert acceleration.curves[1].x == pytest.approx(2 * math.pi * math.sqrt(51.4286 / 7971.4), rel=1e-4)
    assert [curve.label for curve in diagram.curves].count("capacity curve") == 1


def test_the_layout_names_only_rules_that_exist():
    layout = shipped_layout()
    methods = [pack.name for pack in shipped_catalogue().of_kind("method")]
    rulebook = shipped_catalogue().rulebook(AS_2018, [*methods, *layout.libraries])
    items = [*layout.measures, *layout.splits, *layout.rows, *layout.alike, *layout.levelling.rows]
    named = {name for item in items for name in (item.id, *item.when, *item.factors.values())}
    named |= {*layout.least, *layout.least.values(), *(name for each in layout.first.values() for name in each)}
    assert named - rulebook.rules.keys() == set()
    assert {item.id for item in layout.figures} <= rulebook.figures.keys()


def test_every_figure_of_the_page_links_to_a_step_and_text_stays_text(tmp_path):
    path, page = tmp_path / "case.yaml", tmp_path / "comparison.html"
    path.write_text(yaml.safe_dump(hospital(project__title="<b>A</b>", building__storeys__0__name="<i>G")))
    assert main(["compare", str(path), "-o", str(page)]) == 0
    leading = page.read_text(encoding="utf-8").partition("Where the ratio comes from")[2].partition("</table>")[0]
    terms = re.findall(r'<td class="n">(.*?)<span class="to">', leading)
    assert (len(terms), [term for term in terms if "href" not in term]) == (14, [])
    assert main(["compare", str(path), "-o", str(page), "--detail", "full"]) == 0
    html = page.read_text(encoding="utf-8")
    assert "<b>A</b>" not in html and "<i>G" not in html
    assert set(re.findall(r'href="#((?:step|note|section)-[^"]+)"', html)) <= set(re.findall(r'id="([^"]+)"', html))
    findings = html.partition('id="limits"')[0]
    cells = re.findall(r'<td class="n">(.*?)<span class="to">', findings)
    assert len(cells) > 100
    assert [cell for cell in cells if re.search(r"\d", cell) and "href" not in cell] == []


@pytest.mark.pango
def test_the_first_page_of_the_pdf_says_which_code_governs_and_why(tmp_path):
    from pypdf import PdfReader

    assert main(["compare", str(HOSPITAL), "-o", str(tmp_path / "c.pdf"), "--detail", "summary"]) == 0
    text = " ".join(PdfReader(tmp_path / "c.pdf").pages[0].extract_text().split())
    for words in (
        f"{DRAFT} governs the base shear",
        "2.44 times",
        "Where the ratio comes from",
        "requires a dynamic analysis",
    ):
        assert words in text


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([CASES / "hospital.yaml"], "needs two or more codes"),
        ([HOSPITAL, "--against", "as1170.4-2007"], f'Did you mean "{AS_2018}"'),
        ([HOSPITAL, "--return-period", "5 m"], "--return-period"),
        ([HOSPITAL, "--return-period", "0 yr"], "not above zero"),
        ([HOSPITAL, "-o", "comparison.docx"], "must be .pdf or .html"),
    ],
)
def test_bad_input_is_refused(arguments, words, capsys):
    assert main(["compare", *map(str, arguments), "--json"]) == 2
    printed = capsys.readouterr()
    assert words in printed.err
    assert json.loads(printed.out)["verdict"] == "error"
