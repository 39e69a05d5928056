"""One small report, and copies of it to tamper with."""

import json
import shutil

import pytest
import yaml

from forging import Forgery
from groundrules import cli
from groundrules.calculation.archive.pdf_a import archival_pdf
from groundrules.casefile import case as case_module
from groundrules.core.catalogue import Catalogue, shipped_catalogue
from groundrules.core.pack import Pack
from groundrules.features.verify import drawing
from groundrules.files import Folder
from groundrules.typeset.pages.pdf import has_pango
from support import ROOT, case_data, edited


@pytest.fixture(scope="session")
def case_file(tmp_path_factory):
    folder = tmp_path_factory.mktemp("job")
    (folder / "tables").mkdir()
    (folder / "tables/storeys.csv").write_text("name,height (m),mass (t)\nL1,3,20\nL2,3,20\nL3,3,20\n")
    data = edited(case_data(), building__storeys="tables/storeys.csv", project__date="2025-03-14")
    (folder / "frame.yaml").write_text(yaml.safe_dump(data, sort_keys=False))
    return folder / "frame.yaml"


@pytest.fixture(scope="session")
def report(case_file, tmp_path_factory):
    if not has_pango():
        pytest.skip("needs Pango")
    path = tmp_path_factory.mktemp("issued") / "frame.pdf"
    assert cli.main(["report", str(case_file), "-o", str(path), "--detail", "summary"]) == 0
    return path


_drawn = {}


def _drawn_once(html, record, date):
    key = (html, json.dumps(record.manifest), *record.attachments)
    if key not in _drawn:
        _drawn[key] = archival_pdf(html, record, date)
    return _drawn[key]


@pytest.fixture(autouse=True)
def _draw_each_report_once(monkeypatch):
    monkeypatch.setattr(drawing, "archival_pdf", _drawn_once)


@pytest.fixture
def forgery(report, tmp_path):
    return Forgery(report, tmp_path / "forged.pdf")


@pytest.fixture
def amend_rules(tmp_path, monkeypatch):
    """Installs a copy of the rules with one piece of text changed, as a later release might."""

    def amend(file, old, new):
        root = shutil.copytree(ROOT / "rules", tmp_path / "rules")
        text = (root / file).read_text(encoding="utf-8")
        assert old in text
        (root / file).write_text(text.replace(old, new, 1), encoding="utf-8")
        folder, packs = Folder(root), shipped_catalogue().packs.values()
        amended = Catalogue(Pack(folder, pack.manifest.name.rpartition("/")[0], "rules") for pack in packs)
        monkeypatch.setattr(case_module, "shipped_catalogue", lambda: amended)

    return amend
