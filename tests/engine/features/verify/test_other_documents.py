"""Any PDF that carries its case verifies: a comparison, a strict report, a large one, or one from a browser."""

import base64
import io
import json
import random
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PIL import Image
from pypdf import PdfReader

import groundrules
from forging import Forgery, retyped
from groundrules.calculation.archive import record
from groundrules.calculation.archive.page_text import page_texts
from groundrules.typeset.pages.browser import SETTING, find_browser, printed
from support import CASES, case_data, own_pack

needs_a_browser = pytest.mark.skipif(not find_browser(), reason="needs Edge, Chrome or Chromium")
TRIAL = "result: {title: Our result, formula: '2', SRC}"


@pytest.mark.pango
def test_a_comparison_carries_its_case_and_options_and_verifies(run, tmp_path):
    path, options = (
        tmp_path / "codes.pdf",
        ("--against", "my-na-2015-draft", "--return-period", "500", "--detail", "summary"),
    )
    assert run("compare", CASES / "hospital-two-codes.yaml", "-o", path, *options)[0] == 0
    status, said = run("verify", path)
    assert (status, "byte for byte" in said) == (0, True)
    assert run("diff", path)[0] == 0


@pytest.mark.pango
def test_a_strict_report_verifies_as_incomplete(run, case_file, tmp_path):
    run("report", case_file, "--strict", "--detail", "summary", "-o", tmp_path / "strict.pdf")
    status, said = run("verify", tmp_path / "strict.pdf", "--json")
    assert (status, json.loads(said)["verdict"]) == (0, "incomplete")


@pytest.mark.pango
def test_a_report_larger_than_any_one_input_may_be_is_read_and_one_too_large_is_not_written(run, tmp_path, monkeypatch):
    monkeypatch.setattr("groundrules.files.MAX_FILE_BYTES", 400_000)
    Image.frombytes("RGB", (320, 320), random.Random(1).randbytes(3 * 320**2)).save(tmp_path / "logo.png")
    writing = ("report", own_pack(tmp_path, TRIAL, "report: {logo: logo.png}"), "--detail", "summary", "-o")
    assert run(*writing, tmp_path / "large.pdf")[0] == 0
    assert (tmp_path / "large.pdf").stat().st_size > 400_000
    assert (run("verify", tmp_path / "large.pdf", "--trust", tmp_path)[0], run("diff", tmp_path / "large.pdf")[0]) == (
        0,
        0,
    )
    monkeypatch.setattr(record, "MOST_BYTES", 300_000)
    status, said = run(*writing, tmp_path / "larger.pdf")
    assert (status, "is too large for a PDF" in said) == (2, True)


def test_a_picture_in_cmyk_inside_an_svg_logo_is_turned_into_rgb(tmp_path):
    Image.new("CMYK", (8, 8), (255, 0, 0, 0)).save(picture := io.BytesIO(), "JPEG")
    lines = base64.encodebytes(picture.getvalue()).decode().replace("\n", "&#10;")
    (tmp_path / "logo.svg").write_text(f'<svg><image href="data:image/jpeg;base64,{lines}"/></svg>')
    logo = groundrules.load(case_data() | {"report": {"logo": str(tmp_path / "logo.svg")}}).report.logo
    image = Image.open(io.BytesIO(base64.b64decode(logo.content.split(b"base64,")[1].partition(b'"')[0])))
    assert (image.mode, image.getpixel((4, 4))) == ("RGB", pytest.approx((0, 255, 255), abs=3))


@pytest.mark.pango
def test_a_weasyprint_that_hides_its_libraries_still_writes_and_verifies(run, tmp_path, monkeypatch):
    monkeypatch.delattr("weasyprint.text.ffi")
    run("report", own_pack(tmp_path, TRIAL), "--detail", "summary", "-o", tmp_path / "own.pdf")
    assert run("verify", tmp_path / "own.pdf", "--trust", tmp_path)[0] == 0
    forgery = Forgery(tmp_path / "own.pdf", tmp_path / "forged.pdf").redraw(
        0, lambda content: content + b" 0 0 9 9 re f"
    )
    status, said = run("verify", forgery.reseal().saved(), "--trust", tmp_path)
    assert (status, "pango unknown" in said) == (3, True)


@needs_a_browser
def test_without_pango_a_browser_prints_a_report_that_verifies_and_claims_no_pdf_a(
    run, case_file, tmp_path, monkeypatch
):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    status, said = run("report", case_file, "--detail", "summary", "-o", tmp_path / "frame.pdf")
    assert (status, "not PDF/A" in said) == (0, True)
    reader = PdfReader(tmp_path / "frame.pdf")
    assert (reader.attachments["frame.yaml"], reader.xmp_metadata) == ([case_file.read_bytes()], None)
    assert reader.outline
    status, said = run("verify", tmp_path / "frame.pdf")
    assert (status, "byte for byte" in said) == (0, True)
    monkeypatch.setattr("groundrules.typeset.pages.writer.find_browser", lambda: None)
    assert "Printed figures: agree." in run("verify", tmp_path / "frame.pdf")[1]
    forgery = Forgery(tmp_path / "frame.pdf", tmp_path / "forged.pdf")
    retyped(forgery.writer.pages[0], "0.82", "0.28")
    status, said = run("verify", forgery.relist().reseal().saved())
    assert (status, "Page 1 shows “0.28” for “0.82”" in said) == (1, True)


@needs_a_browser
def test_a_page_that_a_browser_prints_runs_no_script_and_reaches_no_server_or_file(tmp_path):
    asked, secret = [], tmp_path / "secret.html"
    secret.write_text("Secret")

    class Listener(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}"
        page = f"""<meta http-equiv="refresh" content="0; {secret.as_uri()}"><link rel="stylesheet" href="{address}/a">
            <p>Plain</p><img src="{address}/b"><iframe src="{secret.as_uri()}"></iframe>
            <script>document.write("Ran")</script>"""
        (text,) = page_texts(PdfReader(io.BytesIO(printed(page, find_browser()))))
        server.shutdown()
    assert ("Plain" in text, "Secret" in text, "Ran" in text, asked) == (True, False, False, [])


def test_a_browser_that_prints_nothing_or_is_not_there_is_named(run, case_file, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    for program, cause in ((sys.executable, "did not print the PDF"), (str(tmp_path / "edge"), "is not a program")):
        monkeypatch.setenv(SETTING, program)
        status, said = run("report", case_file, "--detail", "summary", "-o", tmp_path / "frame.pdf")
        assert (status, cause in said, list(tmp_path.iterdir())) == (2, True, [])


def test_edge_is_found_where_windows_keeps_it(tmp_path, monkeypatch):
    edge = tmp_path / "Microsoft/Edge/Application/msedge.exe"
    edge.parent.mkdir(parents=True)
    edge.touch()
    monkeypatch.delenv(SETTING, raising=False)
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    assert find_browser() == edge
