"""What is fuzzed, what must hold of it, and the inputs to start from."""

import io
import math
import zipfile
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np
import openpyxl

import record_writers
from groundrules.casefile.boreholes.notation import read_blows
from groundrules.casefile.case import parse_case
from groundrules.casefile.importing import entries  # noqa: F401 (the readers load late, and would go unwatched)
from groundrules.casefile.importing.opening import sheets_in
from groundrules.casefile.records.reading import read_record
from groundrules.casefile.tables.ledger import UNEXPLAINED
from groundrules.errors import InputError, Unreadable
from groundrules.files import Folder
from groundrules.procedures import File, Refused

OFFICE = Path(__file__).resolve().parents[2] / "cases/office"
SHEET = "xl/worksheets/sheet1.xml"

Target = Callable[[bytes], None]


def counts(data: bytes) -> None:
    with suppress(Unreadable):
        if blows := read_blows(data.decode(errors="replace")):
            assert 0 < blows.penetration <= 300 and math.isfinite(blows.scaled), blows


def records(data: bytes) -> None:
    for part in ("", "1", "E"):
        with suppress(Refused):
            record = read_record(File("r", data, part))
            record.doubts()
            assert np.isfinite(record.accelerations(next(iter(record.component.units), 1.0))).all()
            assert record.time_step(None) > 0


def named_in(case: str) -> Target:
    def target(data: bytes) -> None:
        folder = Folder(OFFICE)
        folder.contents["t.csv"] = data
        with suppress(InputError):
            for account in parse_case(f"format: 1\n{case}".encode(), "case", folder).bindings[0][1].accounts:
                assert UNEXPLAINED not in account.left_out.values(), account

    return target


@cache
def xlsx_parts() -> dict[str, bytes]:
    book = openpyxl.Workbook()
    for row in (["Storey", "Mass (t)"], ["L1", 1.5], [None, "=1+1"]):
        book.active.append(row)
    book.save(stream := io.BytesIO())
    with zipfile.ZipFile(stream) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed_as(name: str, others: dict[str, bytes]) -> Target:
    def target(data: bytes) -> None:
        with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
            for part, content in (others | {name: data}).items():
                archive.writestr(part, content)
        with suppress(InputError):
            for sheet in sheets_in(stream.getvalue(), "t"):
                assert all(row.cells[-1] for row in sheet.rows)

    return target


def texts(*each: str) -> list[bytes]:
    return [text.replace(" // ", "\n").encode() for text in each]


_SPACES = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
_MOTION = record_writers.motion(1, 24)

TARGETS: dict[str, tuple[Target, list[bytes]]] = {
    "counts": (
        counts,
        texts("12", "2,3,5 N=8", "16,29,3/60mm HB", "0 (25 for 0mm/0 for 0mm)", 'WOH-1-50/4"', "N>50", "1,2/3,4,5,6"),
    ),
    "records": (
        records,
        texts(
            *("\n".join(write(_MOTION, 0.01)) for write, _ in record_writers.LAYOUTS.values()),
            "dt = 0.01 s // Units: g // 1 2 3 4 5 // 4 3",
            "t;a // s;g // 0;0,1 // 0,01;-0,2 // 0,02;0",
        ),
    ),
    "tables": (
        named_in("assess: static\nbuilding: {storeys: t.csv}"),
        [
            (OFFICE / "model.csv").read_bytes(),
            *texts(
                "Job // Level;Elevation;Mass // ;m;t // Base;0; // L1;4,2;1.445,5 // Roof;7,6;420 // Total;;1865,5",
                ",L1,L2,Total // Height (m),4,3,7 // Weight (kN),900,800,1700",
            ),
        ],
    ),
    "logs": (
        named_in(
            "assess: static\nsite: {boreholes: {file: t.csv, rock_at: 8 m, no_count: skip}}\n"
            "codes: {my-na-2015-draft: }"
        ),
        [
            (OFFICE / "boreholes.ags").read_bytes(),
            *texts(
                '"**ISPT" // "*HOLE_ID","*ISPT_TOP", // "*ISPT_MAIN","*ISPT_NPEN","*ISPT_INC3","*ISPT_PEN3"'
                ' // "<UNITS>","m", // "","mm","","mm" // "A","1","9","450","","" // "<CONT>","","","","3","75"',
                'BH,Depth (m),N,Pen (mm),Remarks // A,1,4,300, // ,3,"2,3,5",, // B,2-2.45,0,,sank',
                "Depth (m),Vs (m/s) // 0,140 // 3,140 // 3,210 // 8,210 // 8,900",
                "From (m),To (m),N60,Vs (m/s) // 0,3,4,140 // 3,,,900",
                "3\t140\t0.05\t1800\t1 // 0\t900\t0.01\t2200\t0",
            ),
        ],
    ),
    "curves": (
        named_in(
            "assess: three-methods\nbuilding: {directions: {X: {capacity_curve:"
            " {file: t.csv, cut_at: peak, units: {displacement: mm, force: kN}}}}}"
        ),
        texts("700 20 // 1000 100", "Displacement,Base shear // 2,0 // 22,-700 // 102,-1000 // 90,-300"),
    ),
    "ods": (
        packed_as("content.xml", {}),
        texts(
            f'<a {_SPACES}><table:table table:name="A"><table:table-row table:number-rows-repeated="2">'
            '<table:table-cell table:number-columns-repeated="3" office:value-type="float" office:value="1.5"/>'
            "<table:table-cell><text:p>a<text:s/>b</text:p></table:table-cell></table:table-row></table:table></a>"
        ),
    ),
    "xlsx": (packed_as(SHEET, xlsx_parts()), [xlsx_parts()[SHEET]]),
}
