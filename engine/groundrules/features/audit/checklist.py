"""The rules that a firm should check against its own copy of a source, as a file to fill in."""

from pathlib import Path

from groundrules.casefile.content_codes import stands_for
from groundrules.casefile.sign_offs import checklist_rows
from groundrules.features.audit.entries import Entry
from groundrules.features.audit.listing import entry_row
from groundrules.files import read_bytes, write_atomically
from groundrules.results.result import Result
from groundrules.typeset.spreadsheet import csv_bytes

_FILLED_IN = ("checked_by", "date", "checked_against", "remarks")
_STATED = ("pack", "rule", "title", "source", "evidence", "basis", "formula", "symbols", "unit", "notes", "content")


def write_checklist(result: Result, path: Path) -> int:
    """Rows that the file has already are kept, whatever they say. Returns the number of rules that await a check."""
    rows = []
    if path.exists():
        rows = [row for _, row in checklist_rows(read_bytes(path, str(path)), str(path))]
    waiting = 0
    for each in result.relied_on:
        if not each.is_verified:
            own = (row for row in rows if (row["pack"], row["rule"]) == (each.rule.pack, each.rule.id))
            listed = [row for row in own if stands_for(row["content"], each.rule, row)]
            if not listed:
                row = entry_row(Entry(each.rulebook, each.rule, with_examples=False)) | {"rule": each.rule.id}
                rows.append({column: row[column] for column in _STATED})
            waiting += not any(row.get("checked_by") for row in listed)
    columns = list(dict.fromkeys([*_STATED, *_FILLED_IN, *(column for row in rows for column in row)]))
    write_atomically(path, csv_bytes([columns, *([row.get(column, "") for column in columns] for row in rows)]))
    return waiting
