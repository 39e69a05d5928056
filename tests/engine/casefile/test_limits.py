"""Each limit refuses what passes it, and the manual states it."""

import pytest

from groundrules import files
from groundrules.casefile import binding
from groundrules.casefile.tables import reference, sheet
from groundrules.casefile.workbooks import reading as workbook
from groundrules.core import yaml_tree
from support import ROOT

HEAD = "Storey,Height (m),Mass (t)\n"
STOREYS = "building: {storeys: t.csv}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n" * 1_100_001 + HEAD, "more than 1,100,000 rows"),
        (HEAD + "L1,3,20" + ",x" * 1000, "more than 1,000 columns"),
        (HEAD + "x" * 100_001, "more than 100,000 characters"),
        ("TABLE:  x\n" * 1001, "more than 1,000 sheets or tables"),
        (HEAD + "".join(f"L{n},3,20\n" for n in range(1, 2002)), "limit of 2,000"),
        (HEAD + "L1,3,20\n" * 500_000, "limit of 2,000"),
    ],
    ids=["rows", "columns", "line", "tables", "storeys", "far too many storeys"],
)
def test_tables(desk, text, message):
    desk.save("t.csv", text)
    assert message in desk.refusal(STOREYS)


def test_the_most_storeys_are_read(desk):
    desk.save("t.csv", HEAD + "".join(f"L{n},3,20\n" for n in range(1, 2001)))
    assert len(desk.read(STOREYS)["storey_mass"]) == 2000


def test_file_size(desk):
    with (desk.folder / "t.csv").open("wb") as stream:
        stream.truncate(files.MAX_FILE_BYTES + 1)
    assert "limit of 50 MB" in desk.refusal(STOREYS)


def test_unpacked_size(desk, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_UNPACKED_BYTES", 1_000_000)
    desk.workbook("t.csv", A=[[f"{n}" + "x" * 30_000] for n in range(40)])
    assert "unpacks to more than the limit of 1 MB" in desk.refusal(STOREYS)


def test_nesting_and_aliases(desk):
    assert "more than 40 levels" in desk.refusal("site: " + "[" * 50 + "]" * 50)
    tenfold = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 10)}]\n" for n in range(9))
    assert "aliases repeat" in desk.refusal("a0: &a0 x\n" + tenfold)


def test_the_manual_states_them():
    stated = (ROOT / "docs/files.md").read_text(encoding="utf-8").partition("## Limits")[2]
    counts = [
        sheet.MAX_ROWS,
        sheet.MAX_COLUMNS,
        sheet.MAX_CELLS,
        sheet.MAX_SHEETS,
        sheet.MAX_LINE,
        binding.MAX_ELEMENTS,
    ]
    counts += [reference.MAX_ENTRIES, reference.MAX_LEVELS, yaml_tree.MAX_DEPTH, yaml_tree.MAX_NODES]
    sizes = [f"{size // 1_000_000} MB" for size in (files.MAX_FILE_BYTES, workbook.MAX_UNPACKED_BYTES)]
    assert [text for text in (*(f"{count:,}" for count in counts), *sizes) if f"| {text} |" not in stated] == []
