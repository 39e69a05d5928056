"""Makes the pictures of the README again, from the examples. It needs Chromium and pdftoppm."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

import groundrules

ROOT = Path(__file__).resolve().parent.parent
sys.path.append(str(ROOT / "tests"))
from workbench_support import Server, Tab  # noqa: E402

SHEETS = (1, 3)


def report(folder: Path) -> Image.Image:
    pdf = groundrules.report(ROOT / "cases/melbourne-office.yaml", folder / "report.pdf")
    subprocess.run(["pdftoppm", "-r", "90", "-png", pdf, folder / "sheet"], check=True)
    sheets = [ImageOps.expand(Image.open(folder / f"sheet-{number}.png"), 1, "#999") for number in SHEETS]
    both = Image.new("RGB", (sum(sheet.width + 12 for sheet in sheets) - 12, sheets[0].height), "white")
    for number, sheet in enumerate(sheets):
        both.paste(sheet, (number * (sheet.width + 12), 0))
    return both


def workbench(folder: Path) -> Image.Image:
    case = Path(shutil.copy(ROOT / "cases/offset-core-offices.yaml", folder))
    with Server(folder) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        tab = Tab(browser.new_page(viewport={"width": 1366, "height": 768}), server)
        tab.open(case)
        tab.view("Plan")
        tab.page.screenshot(path=folder / "workbench.png")
    return Image.open(folder / "workbench.png").convert("RGB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for picture in (report, workbench):
            small = picture(Path(scratch).resolve()).quantize(128, Image.Quantize.FASTOCTREE)
            small.save(ROOT / "docs" / f"{picture.__name__}.png", optimize=True)
