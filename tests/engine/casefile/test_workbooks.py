"""Each kind of workbook gives the same cells. python-calamine, which shares no code with our readers, agrees."""

import io
import re
import zipfile
from itertools import groupby
from xml.sax.saxutils import escape

import openpyxl
import pytest
import xlwt

from groundrules.casefile.importing.opening import sheets_in

ROWS = [["Masses"], [], ["Storey", "Height (m)", None, "Mass (t)"], ["L1", 4.2, None, 1445.5], ["Roof top", 3, 3, 3]]
STOREYS = "building: {storeys: {file: t.bin}}"


class Percent(float):
    pass


def repacked(content, change):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return packed.getvalue()


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def xlsx(rows, is_hidden=False, hidden_row=0):
    book = openpyxl.Workbook()
    book.active["A1"] = "Job 12"
    sheet = book.create_sheet("Floors")
    sheet.sheet_state = "hidden" if is_hidden else "visible"
    for n, row in enumerate(rows, 1):
        sheet.row_dimensions[n].hidden = n == hidden_row
        for m, value in enumerate(row, 1):
            sheet.cell(n, m, value).number_format = "0.0%" if isinstance(value, Percent) else "General"
    return saved(book)


def strict(*arguments):
    def change(_, xml):
        usual = rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument|drawingml)/2006/"
        xml = re.sub(usual, rb"http://purl.oclc.org/ooxml/\1/", xml)
        return xml.replace(b"<workbook ", b'<workbook conformance="strict" ')

    return repacked(xlsx(*arguments), change)


def xls(rows, is_hidden=False, hidden_row=0):
    book = xlwt.Workbook()
    book.add_sheet("Sheet").write(0, 0, "Job 12")
    sheet = book.add_sheet("Floors")
    sheet.visibility = int(is_hidden)
    for n, row in enumerate(rows):
        sheet.row(n).hidden = n + 1 == hidden_row
        for m, value in enumerate(row):
            sheet.write(n, m, value, xlwt.easyxf(num_format_str="0.0%" if isinstance(value, Percent) else "General"))
    return saved(book)


def ods(rows, is_hidden=False, hidden_row=0):
    """As LibreOffice writes it: equal neighbours are one repeated cell, and empty cells run to the sheet's end."""

    def cell(value, repeats):
        start = f'<table:table-cell table:number-columns-repeated="{repeats}"'
        if value is None:
            return f"{start}/>"
        if isinstance(value, str):
            text = escape(value).replace(" ", "<text:s/>")
            note = "<office:annotation><text:p>a comment</text:p></office:annotation>"
            return f'{start} office:value-type="string">{note}<text:p>{text}</text:p></table:table-cell>'
        kind = "percentage" if isinstance(value, Percent) else "float"
        return f'{start} office:value-type="{kind}" office:value="{value}"/>'

    def table(name, rows, style):
        xml = f'<table:table table:name="{name}" table:style-name="{style}">'
        for n, row in enumerate(rows, 1):
            cells = "".join(cell(value, len(list(run))) for value, run in groupby(row)) + cell(None, 16384 - len(row))
            shown = "collapse" if n == hidden_row else "visible"
            xml += f'<table:table-row table:visibility="{shown}">{cells}</table:table-row>'
        xml += f'<table:table-row table:number-rows-repeated="1048000">{cell(None, 16384)}</table:table-row>'
        return f"{xml}</table:table>"

    names = ("office", "style", "table", "text")
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in names)
    style = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>'
    tables = table("Sheet", [["Job 12"]], "on") + table("Floors", rows, "off" if is_hidden else "on")
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{style}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()


each_kind = pytest.mark.parametrize("write", [xlsx, strict, xls, ods])


@each_kind
def test_each_kind_gives_its_values_and_their_rows(desk, write):
    desk.save("t.bin", write(ROWS))
    found = desk.read(STOREYS)
    assert (found["storey_height"], found["storey_mass"], found.warnings) == ([4.2, 3], [1445500, 3000], "")
    assert found.places("storey_mass") == ["t.bin[Floors]:4", "t.bin[Floors]:5"]


@each_kind
def test_another_reader_finds_the_same_cells(write):
    calamine = pytest.importorskip("python_calamine", exc_type=ImportError)  # an old Wine cannot load it
    theirs = calamine.CalamineWorkbook.from_filelike(io.BytesIO(write(ROWS))).get_sheet_by_name("Floors").to_python()
    expected = {
        (n, m): value if isinstance(value, str) else f"{value:g}"
        for n, row in enumerate(theirs, 1)
        for m, value in enumerate(row)
        if value != ""
    }
    rows = sheets_in(write(ROWS), "t")[1].rows
    assert {(row.place.line, m): cell for row in rows for m, cell in enumerate(row.cells) if cell} == expected


@each_kind
def test_a_percentage_is_read_as_it_is_shown(write):
    assert sheets_in(write([[Percent(0.005), 0.25]]), "t")[1].rows[0].cells == ["0.5 %", "0.25"]


@each_kind
def test_what_is_hidden_is_doubted(desk, write):
    desk.save("t.bin", write(ROWS, True, 5))
    found = desk.read(STOREYS)
    assert "t.bin[Floors]: building.storeys: this sheet is hidden" in found.warnings
    assert "t.bin[Floors]:5: building.storeys: this row is hidden" in found.warnings
    assert found.doubts == ["hidden_data"] * 2


def test_cells_that_hold_only_a_style_never_reach_the_parser(monkeypatch):
    def padded(match):
        names = map(openpyxl.utils.get_column_letter, range(5, 16385))
        return match[1] + "".join(f'<c r="{name}{match[2].decode()}" s="1"/>' for name in names).encode() + b"</row>"

    content = repacked(xlsx(ROWS), lambda _, xml: re.sub(rb'(<row r="([345])".*?)</row>', padded, xml))
    parser, parsed = openpyxl.worksheet._reader.WorkSheetParser, []
    parse = parser.parse_cell
    monkeypatch.setattr(parser, "parse_cell", lambda self, element: parsed.append(1) or parse(self, element))
    assert [row.cells for row in sheets_in(content, "t")[1].rows] == [
        row.cells for row in sheets_in(xlsx(ROWS), "u")[1].rows
    ]
    assert len(parsed) < 50


def packed(name):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(name, "")
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (packed("xl/workbook.bin"), "a binary workbook (.xlsb)"),
        (packed("storeys.csv"), "a zip archive"),
        (b"%PDF-1.7", "a PDF document"),
        (b'$ File m.e2k\n\n$ STORIES - IN SEQUENCE FROM TOP\n  STORY "L1" HEIGHT 3', "an ETABS model in text (e2k)"),
        (b'TABLE:  "JOINT COORDINATES"\r\n   Joint=1   XorR=0', "a SAP2000 model in text (s2k)"),
        (b"<html><table>", "a web page"),
    ],
    ids=lambda each: "",
)
def test_a_format_that_is_not_read_is_named(desk, content, name):
    desk.save("t.bin", content)
    assert f"t.bin: is {name}" in desk.refusal(STOREYS)
