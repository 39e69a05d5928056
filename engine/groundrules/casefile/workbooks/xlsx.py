"""Excel workbooks, in the usual form of .xlsx and in Strict Open XML."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import IO, Any

from groundrules.casefile.tables.sheet import (
    MAX_ROWS,
    MAX_SHEETS,
    UNCALCULATED,
    Row,
    Sheet,
    filled_row,
    too_many_rows,
    too_many_sheets,
)
from groundrules.casefile.workbooks.reading import number_text, reading
from groundrules.errors import Place

_CHUNK = 1 << 16
_NO_RESULT = re.compile(rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
_HIDDEN = re.compile(rb'<row r="(\d+)"[^<>]* hidden="(?:1|true)"')
_EMPTY_CELL = re.compile(rb'<(?:x:)?c r="[^<>]*(?:/>|></(?:x:)?c>)')
_STRICT = {
    b"http://purl.oclc.org/ooxml/spreadsheetml/main": b"http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    b"http://purl.oclc.org/ooxml/officeDocument/": b"http://schemas.openxmlformats.org/officeDocument/2006/",
    b"http://purl.oclc.org/ooxml/drawingml/": b"http://schemas.openxmlformats.org/drawingml/2006/",
}


@dataclass
class _Unseen:
    """What openpyxl does not report of a sheet that it only reads."""

    uncalculated: set[str] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)


class _Part(io.RawIOBase):
    """One XML part as openpyxl can take it: with the usual namespaces, and without cells that hold only a style."""

    def __init__(self, stream: IO[bytes], unseen: _Unseen) -> None:
        self._stream = stream
        self._unseen = unseen
        self._held = b""
        self._ready = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while not self._ready and (xml := self._whole_cells()):
            self._unseen.uncalculated.update(name.decode() for name in _NO_RESULT.findall(xml))
            self._unseen.hidden_rows.update(map(int, _HIDDEN.findall(xml)))
            for strict, usual in _STRICT.items():
                xml = xml.replace(strict, usual)
            self._ready = memoryview(_EMPTY_CELL.sub(b"", xml))
        count = min(len(buffer), len(self._ready))
        buffer[:count], self._ready = self._ready[:count], self._ready[count:]
        return count

    def _whole_cells(self) -> bytes:
        more = self._stream.read(_CHUNK)
        xml = self._held + more
        end = next((n for n in (xml.rfind(b"<c "), xml.rfind(b"<")) if n > 0 and more), len(xml))
        self._held = xml[end:]
        return xml[:end]


class _Package(zipfile.ZipFile):
    def __init__(self, content: bytes) -> None:
        super().__init__(io.BytesIO(content))
        self.unseen: dict[str, _Unseen] = defaultdict(_Unseen)

    def open(self, name: Any, *arguments: Any, **options: Any) -> Any:
        stream = super().open(name, *arguments, **options)
        return io.BufferedReader(_Part(stream, self.unseen[name])) if str(name).endswith((".xml", ".rels")) else stream


def xlsx_sheets(content: bytes, file: str) -> list[Sheet]:
    from openpyxl.reader.excel import ExcelReader

    package = _Package(content)
    if sum(name.startswith("xl/worksheets/sheet") for name in package.namelist()) > MAX_SHEETS:
        raise too_many_sheets(file)
    reader = ExcelReader(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    reader.archive = package
    reader.read()
    unseen = {sheet.name: package.unseen[relation.target] for sheet, relation in reader.parser.find_sheets()}
    return [
        Sheet(
            Place(file, None, each.title),
            partial(_rows, each, unseen[each.title], file),
            is_hidden=each.sheet_state != "visible",
        )
        for each in reader.wb.worksheets
    ]


def _rows(sheet: Any, unseen: _Unseen, file: str) -> Iterator[Row]:
    whole = Place(file, None, sheet.title)
    with reading(whole):
        sheet.reset_dimensions()  # some programs state them wrongly
        # One formatted cell at the foot of a sheet brings a million empty rows before it.
        rows = (each for each in enumerate(sheet.iter_rows(), 1) if each[1] or each[0] > MAX_ROWS)
    while True:
        with reading(whole):
            number, cells = next(rows, (0, None))
            if cells is None:
                return
            if number > MAX_ROWS:
                raise too_many_rows(whole)
            texts = [_text(cell, unseen.uncalculated) for cell in cells]
        if row := filled_row(Place(file, number, sheet.title), texts):
            row.is_hidden = number in unseen.hidden_rows
            yield row


def _text(cell: Any, uncalculated: set[str]) -> str:
    value = cell.value
    if value is None:
        return UNCALCULATED if uncalculated and getattr(cell, "coordinate", "") in uncalculated else ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).removesuffix(" 00:00:00")
    return number_text(value, cell.number_format or "")
