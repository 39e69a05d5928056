"""The commands and the Python in the manual run, and print what the manual says."""

import contextlib
import doctest
import io
import re
import shlex
import shutil

import pytest

from certificates import PASSPHRASE, write_certificates
from groundrules.cli import main
from support import CASES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks_of(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), flags=re.DOTALL | re.MULTILINE)


def with_blocks(language):
    return pytest.mark.parametrize("page", [page for page in PAGES if blocks_of(page, language)], ids=lambda p: p.name)


@pytest.fixture
def workspace(tmp_path, monkeypatch, page):
    """A folder with the examples, certificates, and each YAML block of the page that opens with its file's name."""
    shutil.copytree(CASES, tmp_path / "cases")
    for block in blocks_of(page, "yaml"):
        if name := re.match(r"# (\S+\.yaml)\n", block):
            (tmp_path / name[1]).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name[1]).write_text(block, encoding="utf-8")
    write_certificates(tmp_path)
    monkeypatch.setenv("GROUNDRULES_PASSPHRASE", PASSPHRASE)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "110")


@with_blocks("console")
def test_commands(page, workspace):
    session = "".join(blocks_of(page, "console")).replace("\\\n", " ")
    for exchange in re.split(r"^\$ ", session, flags=re.MULTILINE)[1:]:
        command, *shown = exchange.splitlines()
        program, *arguments = shlex.split(command, comments=True)
        assert program == "groundrules", command
        with contextlib.redirect_stdout(io.StringIO()) as output, contextlib.redirect_stderr(output):
            status = main(arguments)
        assert status != 2 or shown, f"{command}\n{output.getvalue()}"
        printed = " ".join(output.getvalue().split())
        for part in (part for line in shown for part in line.split("...")):
            assert " ".join(part.split()) in printed, command


@with_blocks("pycon")
def test_python(page, workspace):
    session = doctest.DocTestParser().get_doctest("\n".join(blocks_of(page, "pycon")), {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session).failed == 0


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    text = page.read_text(encoding="utf-8")
    for link in re.findall(r"\]\((?!https?:)([^)]+)", text) + re.findall(r'<img src="([^"]+)', text):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors_of(target), link
