"""Telling the kind of a workbook from its content."""

import io
import zipfile

from groundrules.casefile.tables.sheet import Sheet
from groundrules.casefile.workbooks.ods import ods_sheets
from groundrules.casefile.workbooks.reading import reading, refuse_too_large
from groundrules.casefile.workbooks.xlsx import xlsx_sheets
from groundrules.errors import Place, refusal

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OTHER_PACKAGES = {
    "xl/workbook.bin": ("a binary workbook (.xlsb)", "Save it as .xlsx."),
    "word/document.xml": ("a Word document", "Copy its table into a spreadsheet."),
    "Index/Document.iwa": ("an Apple Numbers document", "Export it to Excel."),
}


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def workbook_sheets(content: bytes, file: str) -> list[Sheet]:
    if content.startswith(_OLD_EXCEL):
        from groundrules.casefile.workbooks.xls import xls_sheets

        with reading(Place(file), "is locked with a password, or is damaged, or is not a workbook."):
            sheets = xls_sheets(content, file)
    else:
        with reading(Place(file)):
            sheets = _packaged_sheets(content, file)
    if not sheets:
        raise refusal(Place(file), "", "has no sheet of cells.")
    return sheets


def _packaged_sheets(content: bytes, file: str) -> list[Sheet]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    names = archive.namelist()
    for kind, advice in (other for part, other in _OTHER_PACKAGES.items() if part in names):
        raise refusal(Place(file), "", f"is {kind}, which is not read.", advice)
    if not {"[Content_Types].xml", "content.xml"} & set(names):
        raise refusal(Place(file), "", "is a zip archive, which is not read.", "Unpack it first.")
    refuse_too_large(archive, file)
    return ods_sheets(archive, file) if "content.xml" in names else xlsx_sheets(content, file)
