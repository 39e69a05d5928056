import json
import re

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject, NumberObject, TextStringObject

from forging import glyphs
from support import FRAME, own_pack

SYSTEM = "libraries/equivalent-system/system.yaml"
MASS, HALVED = "sum(m * delta, storey)**2 / sum", "0.5 * sum(m * delta, storey)**2 / sum"


def lower_the_utilisation(content):
    kerned = re.compile(rb"(?:>[-\d. ]*<)?".join(map(glyphs, "0.82")))
    return kerned.sub(glyphs("0.28"), content)


def paint_over(content):
    return content + b"\n1 g 100 100 200 50 re f"


def test_an_untouched_report_agrees_from_the_pdf_alone(run, report, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, said = run("verify", report)
    assert (status, "AGREES" in said, "byte for byte" in said) == (0, True, True)
    assert list(tmp_path.iterdir()) == []


def test_saving_it_again_with_another_program_changes_nothing(run, forgery):
    status, said = run("verify", forgery.saved())
    assert (status, "Its bytes differ" in said) == (0, True)


@pytest.mark.parametrize("resealed", [False, True])
def test_an_edited_page_is_named_with_its_words(run, forgery, resealed):
    forgery.redraw(0, lower_the_utilisation)
    status, said = run("verify", (forgery.reseal() if resealed else forgery).saved())
    assert status == 1
    assert "Page 1 shows “0.28” for “0.82”" in said
    assert "Page 2" not in said


def test_a_patch_painted_over_a_page_is_caught(run, forgery):
    status, said = run("verify", forgery.redraw(1, paint_over).reseal().saved())
    assert (status, "Page 2 has the right words, but is drawn differently" in said) == (1, True)


def test_a_note_laid_on_a_page_is_caught(run, forgery):
    forgery.writer.add_annotation(0, FreeText(text="Approved", rect=(50, 700, 200, 730)))
    assert run("verify", forgery.saved())[0] == 1


def test_a_missing_page_is_named(run, forgery):
    forgery.writer.remove_page(1)
    status, said = run("verify", forgery.saved())
    assert (status, "Missing or changed: sheet 2." in said) == (1, True)


def test_a_script_is_caught(run, forgery):
    action = {NameObject("/S"): NameObject("/JavaScript"), NameObject("/JS"): TextStringObject("app.alert('Passed')")}
    forgery.writer.root_object[NameObject("/OpenAction")] = DictionaryObject(action)
    status, said = run("verify", forgery.saved())
    assert (status, "a script or an action" in said) == (1, True)


@pytest.mark.parametrize(
    ("attachment", "old", "new", "named", "resealed"),
    [
        ("frame.yaml", "hazard_factor: 0.15", "hazard_factor: 0.1", "hazard_factor: 0.15 → 0.1", False),
        ("storeys.csv", "L2,3,20", "L2,3,15", "20 t → 15 t", True),
        ("rules.txt", MASS, HALVED, "effective_mass (Effective mass), of equivalent-system: formula:", False),
        ("rules.txt", MASS, HALVED, "effective_mass (Effective mass)", True),
        ("results.json", '"not-shown"', '"pass"', "Displacement method, direction X pass", True),
    ],
    ids=["input", "table-resealed", "rule", "rule-resealed", "result-resealed"],
)
def test_an_edited_attachment_is_named_with_what_changed(run, forgery, attachment, old, new, named, resealed):
    forgery.replace(attachment, old, new)
    status, said = run("verify", (forgery.reseal() if resealed else forgery).saved())
    assert (status, "ALTERED" in said, named in said) == (1, True, True)
    assert (f"The attachment {attachment} has been changed" in said) != resealed


def rename_a_bookmark(forgery):
    forgery.writer.root_object["/Outlines"]["/First"][NameObject("/Title")] = TextStringObject("Approved")


def send_a_link_elsewhere(forgery):
    forgery.writer.root_object["/Names"]["/Dests"]["/Names"][1][3] = NumberObject(5)


def hide_the_later_pages(forgery):
    forgery.writer.root_object["/Pages"][NameObject("/Count")] = NumberObject(1)


def offer_a_second_case(forgery):
    stream = DecodedStreamObject()
    stream.set_data(b"format: 1")
    forgery.attachment("frame.yaml").pdf_object["/EF"][NameObject("/F")] = forgery.writer._add_object(stream)


def add_a_letter(forgery):
    forgery.writer.add_attachment("approval.txt", b"Approved")
    forgery.reseal()


@pytest.mark.parametrize(
    ("edit", "named"),
    [
        (rename_a_bookmark, "Its bookmarks are not"),
        (send_a_link_elsewhere, "Its links' targets are not"),
        (hide_the_later_pages, "a false count of its pages"),
        (offer_a_second_case, "another attachment, as frame.yaml"),
        (add_a_letter, "does not name the attachment approval.txt"),
        (lambda forgery: forgery.writer.add_metadata({"/Author": "The authority"}), "its title and author"),
        (lambda forgery: forgery.writer.set_page_label(0, 1, prefix="Approved "), "other page numbers"),
        (lambda forgery: forgery.replace("results.json", 'ement":"', 'ement":"Sound. ').reseal(), "in “statement”"),
        (lambda forgery: forgery.replace("results.json", '{"format"', '{"verdict":"x","format"').reseal(), "rewritten"),
        (lambda forgery: forgery.replace("groundrules.json", '"fingerprint":"', '"fingerprint":"0'), "“fingerprint”"),
    ],
)
def test_an_edit_beside_the_pages_is_caught(run, forgery, edit, named):
    edit(forgery)
    status, said = run("verify", forgery.saved())
    assert (status, named in said) == (1, True)


def test_a_page_that_viewers_may_read_in_two_ways_is_not_vouched_for(run, forgery):
    forgery.writer.pages[0][NameObject("/Contentz")] = forgery.writer.pages[1].raw_get("/Contents")
    forged = forgery.saved()
    forged.write_bytes(forged.read_bytes().replace(b"/Contentz", b"/Contents"))
    status, said = run("verify", forged)
    assert (status, "The PDF is malformed" in said) == (3, True)


def test_carried_rules_that_differ_are_named_even_where_the_case_does_not_use_the_difference(run, report, amend_rules):
    amend_rules(SYSTEM, "effective_mass:\n", "effective_mass:  # a remark\n")
    status, said = run("verify", report, "--json")
    assert (status, json.loads(said)["unused_rule_changes"]) == (0, [SYSTEM])


def test_claiming_other_software_never_gets_a_forged_page_through(run, forgery):
    status, said = run("verify", forgery.redraw(0, lower_the_utilisation).reseal(weasyprint="1.0").saved())
    assert (status, "Printed figures: DO NOT AGREE" in said, "shows “0.28” for “0.82”" in said) == (1, True, True)


def test_a_report_from_other_software_agrees_if_it_draws_the_same(run, forgery):
    assert run("verify", forgery.reseal(weasyprint="1.0").saved())[0] == 0


def test_a_rule_that_has_since_changed_is_named_with_its_effect(run, report, amend_rules):
    amend_rules(SYSTEM, MASS, HALVED)
    status, said = run("verify", report, "--json")
    found = json.loads(said)
    assert (status, found["status"], found["alterations"], found["not_confirmed"]) == (3, "rules-changed", [], [])
    assert [rule["id"] for rule in found["rule_changes"]["rules"]] == ["effective_mass"]
    moved = next(each for each in found["rule_changes"]["results"] if each["id"] == "effective_mass")
    assert [moved["from"], moved["to"]] == pytest.approx([360e3 / 7, 180e3 / 7])


def test_an_edit_is_still_caught_after_the_rules_have_changed(run, forgery, amend_rules):
    forged = forgery.redraw(0, lower_the_utilisation).reseal().saved()
    amend_rules(SYSTEM, MASS, HALVED)
    status, said = run("verify", forged)
    assert (status, "shows “0.28” for “0.82”" in said) == (1, True)


def test_the_carried_case_can_reach_no_file_on_the_disk(run, forgery, case_file):
    forgery.replace("frame.yaml", "tables/storeys.csv", (case_file.parent / "tables/storeys.csv").as_posix())
    status, said = run("verify", forgery.reseal().saved())
    assert (status, "not among the files that the report carries" in said) == (1, True)


def test_a_damaged_record_is_an_alteration(run, forgery):
    status, said = run("verify", forgery.replace("groundrules.json", '"pages":[', '"pages":{').saved())
    assert (status, "cannot be read" in said) == (1, True)


def test_what_is_not_a_report_is_bad_input(run, report, tmp_path):
    blank = PdfWriter()
    blank.add_blank_page(100, 100)
    blank.write(tmp_path / "blank.pdf")
    (tmp_path / "cut.pdf").write_bytes(report.read_bytes()[:3000])
    for path, cause in [(FRAME, "is not a PDF"), ("blank.pdf", "has no attachment"), ("cut.pdf", "cannot be read")]:
        status, said = run("verify", tmp_path / path)
        assert (status, cause in said) == (2, True)


@pytest.mark.pango
def test_an_authors_rules_and_templates_are_named_and_need_the_checkers_trust(run, tmp_path):
    case = own_pack(tmp_path, "result: {title: Our result, formula: '2', SRC}", "report: {templates: house}")
    (tmp_path / "house").mkdir()
    (tmp_path / "house/report.html").write_text("<p>House style of {{ title }}: {{ fingerprint }}</p>")
    assert run("report", case, "-o", tmp_path / "own.pdf", "--detail", "summary")[0] == 0
    status, said = run("verify", tmp_path / "own.pdf")
    assert status == 3
    assert "result (Our result), of trial" in said
    assert "templates, which were not run: house/report.html" in said
    assert run("verify", tmp_path / "own.pdf", "--trust", tmp_path)[0] == 0
    # The checker's copies have files that the author left out.
    (tmp_path / "trial/stricter.yaml").write_text("assessments: {trial: {not_checked: [Torsion.]}}")
    (tmp_path / "house/firm.css").write_text("p { color: teal }")
    status, said = run("verify", tmp_path / "own.pdf", "--trust", tmp_path)
    assert (status, "not installed: trial" in said, "were not run" in said) == (3, True, True)
