"""Writing a code's workbook, and checking one that has been filled in."""

from collections import Counter
from pathlib import Path

from groundrules.casefile.annex.layout import Layout, layout_for, workbook_inputs
from groundrules.casefile.annex.reading import Entered, read_workbook
from groundrules.casefile.annex.writing import workbook_bytes
from groundrules.core.catalogue import Catalogue, shipped_catalogue
from groundrules.core.rule_data import read_rule_data
from groundrules.core.yaml_tree import plain
from groundrules.errors import refusal
from groundrules.files import read_bytes
from groundrules.typeset.terminal import bullets, columns, wrapped


def usual_code(job: str) -> str:
    return str(plain(read_rule_data("starter.yaml"))["usual"][job])


def layout_of(code: str | None = None, catalogue: Catalogue | None = None) -> Layout:
    catalogue, usual = catalogue or shipped_catalogue(), usual_code("workbook")
    rulebook = catalogue.rulebook(catalogue.find(code or usual, "code", None, "--code").name)
    inputs = workbook_inputs(rulebook)
    if not inputs:
        raise refusal(None, "--code", f"{code} reads no workbook.", f"The code {usual} does.")
    return layout_for(inputs[0], rulebook)


def blank_workbook(code: str | None = None) -> bytes:
    """The .xlsx file for a firm to fill in."""
    return workbook_bytes(layout_of(code))


def checked_text(path: Path, layout: Layout) -> tuple[str, bool]:
    """What the workbook holds and lacks, and whether it is free of doubts. What cannot be is raised."""
    entered = read_workbook(read_bytes(path, str(path)), str(path), layout)
    lines = [wrapped(f"{path}. {entered.credit}"), "", *columns(_progress(entered, layout), "<<")]
    blanks: dict[str, list[str]] = {}
    for cell in sorted(entered.every_cell, key=lambda cell: (cell.place.line, cell.name)):
        if cell.value is None:
            blanks.setdefault(str(cell.place.sheet), []).append(cell.name)
    lines += bullets(
        "Blank cells. A case that needs one of them stops.",
        [f"{name}: {', '.join(each)}" for name, each in blanks.items()],
    )
    lines += bullets("Doubts", [" ".join(str(doubt).split()) for doubt in entered.doubts])
    return "\n".join(lines), not entered.doubts


def _progress(entered: Entered, layout: Layout) -> list[list[str]]:
    filled = Counter(
        sheet for (sheet, _), cells in entered.cells.items() for c in cells.values() if c.value is not None
    )
    rows = []
    for name, sheet in layout.sheets.items():
        count = len(entered.cells[name, next(iter(sheet.fields))]) if sheet.is_open else len(sheet.rows)
        rows.append([name, f"{filled[name]} of {count * len(sheet.fields)} values"])
    return rows
