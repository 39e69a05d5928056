"""Formats that are recognised, so that the user can be told what to bring in their place."""

import re
from dataclasses import dataclass

_WITHIN = 4000  # bytes
_TABLES = "Export the tables to Excel or CSV."
_LOGS = "Ask for the log as AGS, or as a spreadsheet."
_MOTIONS = "Convert it to text, with a time and an acceleration on each line."
_CORRECTED = "Name the corrected (V2) file."


@dataclass(frozen=True)
class Format:
    name: str
    advice: str
    start: bytes = b""  # a pattern that its first bytes hold
    endings: tuple[str, ...] = ()  # of its name, for a binary format with no such pattern


_FORMATS = (
    Format("a PDF document", "Bring the file that it was printed from.", rb"\A%PDF-"),
    Format("a picture", "Bring the numbers as a spreadsheet or as text.", rb"\A(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)"),
    Format("a compressed archive", "Unpack it first.", rb"\A(?:\x1f\x8b\x08|7z\xbc\xaf|Rar!\x1a)"),
    Format("an Access or gINT database", _TABLES, rb"\A.{4}Standard (?:Jet|ACE) DB"),
    Format("an SQLite database", _TABLES, rb"\ASQLite format 3"),
    Format("an ETABS or SAP2000 model", _TABLES, endings=(".edb", ".sdb")),
    Format("an ETABS model in text (e2k)", _TABLES, rb"(?m)^\$ (?:STORIES - IN SEQUENCE|PROGRAM INFORMATION|CONTROLS)"),
    Format("a SAP2000 model in text (s2k)", _TABLES, rb'(?m)^TABLE: +"[^"\n]+"\s*\n +"?\w[\w ]*"?='),
    Format("a MIDAS model in text (mgt)", _TABLES, rb"(?m)^\*VERSION\b"),
    Format("a STAAD model", _TABLES, rb"\ASTAAD (?:SPACE|PLANE|FLOOR|TRUSS)"),
    Format("a GEF file of cone or borehole data", _LOGS, rb"\A#GEFID"),
    Format("a DIGGS file", _LOGS, rb"<(?:\w+:)?Diggs\b"),
    Format("an Excel 2003 XML workbook", "Save it as .xlsx.", rb"urn:schemas-microsoft-com:office:spreadsheet"),
    Format(
        "a web page or an XML file",
        "Open it in a spreadsheet, and save it as .xlsx.",
        rb"(?i)\A(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)",
    ),
    Format("an HDF5 or ASDF file", _MOTIONS, rb"\A\x89HDF"),
    Format("a MATLAB file", _MOTIONS, rb"\AMATLAB \d"),
    Format("a miniSEED or SEED file", _MOTIONS, rb"(?s)\A(?:[\d ]{6}[DRQMV][ \x00].{0,60}\x00|MS\x03)"),
    Format(
        "a SAC file",
        _MOTIONS,
        rb"-12345 {2}-12345 {2}-12345|\x00\xe4\x40\xc6\x00\xe4\x40\xc6|\xc6\x40\xe4\x00\xc6\x40\xe4\x00",
    ),
    Format("a Kinemetrics EVT file", _MOTIONS, rb"(?s)\A\x01.{15}KMI"),
)
_NOT_RECORDS = (
    Format(
        "a workbook or a zip archive", "Save the record as CSV, or unpack it.", rb"\A(?:PK\x03\x04|\xd0\xcf\x11\xe0)"
    ),
    Format("an uncorrected CSMIP record (V1)", _CORRECTED, rb"(?i)\A\s*UNCORRECTED ACCELEROGRAM DATA"),
    Format(
        "a CSMIP or COSMOS response spectrum (V3)",
        _CORRECTED,
        rb"(?i)\A\s*RESPONSE (?:AND FOURIER|SPECTR)\w* ?\w* ?\w* *\(",
    ),
    Format("a K-NET CSV file, which keeps the recorder's offset", "Name the K-NET ASCII file.", rb"\A#K-NET CSV"),
)


def other_format(content: bytes, name: str, is_record: bool = False) -> Format | None:
    head = content[:_WITHIN]
    for each in (*_FORMATS, *(_NOT_RECORDS if is_record else ())):
        if re.search(each.start, head) if each.start else name.casefold().endswith(each.endings) and b"\x00" in head:
            return each
    return None
