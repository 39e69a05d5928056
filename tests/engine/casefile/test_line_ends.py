"""A checkout on Windows, or an editor, changes line ends and nothing else."""

import pytest

import groundrules
from groundrules.files import without_line_style
from groundrules.results.fingerprint import fingerprint
from groundrules.results.result import assess

TABLE = "Storey,Height (m),Mass (t)\nL1,4,300\nL2,3,200\n"


def fingerprints(desk, content):
    desk.save("t.csv", content)
    desk.read("building: {storeys: t.csv}")
    result = assess(groundrules.load(desk.folder / "case.yaml"))
    return fingerprint(result), fingerprint(result, as_saved=True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_line_ends_do_not_change_the_fingerprint(desk, encoding):
    unix = fingerprints(desk, TABLE.encode(encoding))
    windows = fingerprints(desk, TABLE.replace("\n", "\r\n").encode(encoding))
    assert unix[0] == unix[1] == windows[0] != windows[1]
    assert fingerprints(desk, TABLE.replace("300", "301").encode(encoding))[0] != unix[0]


def test_the_bytes_of_a_workbook_all_count():
    content = b"PK\x03\x04\x14\x00\r\n\x08"
    assert without_line_style(content) == content
