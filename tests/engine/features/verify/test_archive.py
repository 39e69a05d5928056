"""The file itself: its bytes, its attachments, and the requirements of PDF/A-3b that its making could break."""

import io
import json
import os
import re
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image
from pypdf import PdfReader

import groundrules
from support import case_data


def test_the_same_case_gives_the_same_bytes_in_another_folder_time_locale_and_hash_seed(case_file, report, tmp_path):
    moved = shutil.copytree(case_file.parent, tmp_path / "moved")
    elsewhere = {"SOURCE_DATE_EPOCH": "86400", "TZ": "Asia/Kuala_Lumpur", "LC_ALL": "C", "PYTHONHASHSEED": "7"}
    command = [sys.executable, "-m", "groundrules", "report", "frame.yaml", "-o", "again.pdf", "--detail", "summary"]
    subprocess.run(command, cwd=moved, env=os.environ | elsewhere, check=True, capture_output=True)
    assert (tmp_path / "moved/again.pdf").read_bytes() == report.read_bytes()
    assert PdfReader(report).metadata.creation_date.date().isoformat() == "2025-03-14"


def test_it_carries_its_case_files_results_and_rules_with_the_fingerprint_on_every_page(case_file, report):
    reader = PdfReader(report)
    carried = {each.name: each.content for each in reader.attachment_list}
    results = groundrules.check(case_file).to_dict()
    assert carried["frame.yaml"] == case_file.read_bytes()
    assert carried["storeys.csv"] == (case_file.parent / "tables/storeys.csv").read_bytes()
    assert json.loads(carried["results.json"]) == results
    assert b"\neffective_mass:\n" in carried["rules.txt"]
    assert all(results["fingerprint"] in page.extract_text() for page in reader.pages)


@pytest.mark.pango
def test_a_branded_report_from_python_keeps_to_pdf_a_3b_and_verifies(run, tmp_path):
    Image.new("RGBA", (60, 20), (0, 60, 120, 200)).save(tmp_path / "logo.png")
    settings = {"firm": "Example Consulting", "logo": str(tmp_path / "logo.png"), "paper": "letter"}
    content = groundrules.report(case_data() | {"report": settings}, tmp_path / "r.pdf").read_bytes()
    assert run("verify", tmp_path / "r.pdf")[0] == 0
    reader = PdfReader(io.BytesIO(content))
    root, resources = reader.root_object, reader.pages[0]["/Resources"]
    assert [reader.pages[0].mediabox.width, reader.pages[0].mediabox.height] == [612, 792]
    assert re.match(rb"%PDF-1\.7\n%[\x80-\xff]{4}", content)
    assert ("/ID" in reader.trailer, "/Encrypt" in reader.trailer) == (True, False)
    xmp = ElementTree.fromstring(root["/Metadata"].get_data())
    claims = {element.tag.rpartition("}")[2]: element.text for element in xmp.iter()}
    assert (claims["part"], claims["conformance"]) == ("3", "B")
    (intent,) = root["/OutputIntents"]
    assert (intent["/S"], intent["/DestOutputProfile"].get_data()[16:20]) == ("/GTS_PDFA1", b"RGB ")
    for font in resources["/Font"].values():
        (descendant,) = font["/DescendantFonts"]
        assert descendant["/FontDescriptor"]["/FontFile2"].get_data()
        assert descendant["/CIDToGIDMap"] == "/Identity"
    images = [each.get_object() for each in resources["/XObject"].values() if each["/Subtype"] == "/Image"]
    assert [(image["/Interpolate"].value, image["/SMask"]["/Interpolate"].value) for image in images] == [
        (False, False)
    ]
    assert {link["/F"] for page in reader.pages for link in page.get("/Annots", [])} == {4}
    names = root["/Names"]["/EmbeddedFiles"]["/Names"]
    assert (names[::2], names[1::2]) == (sorted(names[::2]), list(root["/AF"]))
    for file in root["/AF"]:
        assert file["/F"] == file["/UF"]
        assert file["/AFRelationship"] in ("/Source", "/Data", "/Supplement")
        assert re.fullmatch(r"/\w+/[\w+-]+", file["/EF"]["/F"]["/Subtype"])
