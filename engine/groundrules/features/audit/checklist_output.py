"""The checklist as a file to fill in, and as text."""

from pathlib import Path

from groundrules.casefile.content_codes import stands_for
from groundrules.casefile.sign_offs import checklist_rows
from groundrules.features.audit.checklist import Group, Item, checklist
from groundrules.features.audit.entries import Entry
from groundrules.features.audit.listing import entry_row
from groundrules.files import read_bytes, write_atomically
from groundrules.results.result import Result
from groundrules.typeset.spreadsheet import csv_bytes
from groundrules.typeset.terminal import wrapped
from groundrules.typeset.wording import counted

_FOR_THIS_CASE = ("clause", "title", "our_value", "in_this_case", "effect")
_FILLED_IN = ("checked_by", "date", "checked_against", "remarks")
_STATED = ("source", "evidence", "basis", "formula", "symbols", "unit", "notes", "pack", "rule", "content")

Row = dict[str, str]


def checklist_row(group: Group, item: Item) -> Row:
    """With the columns that a checker fills in left out."""
    stated = entry_row(Entry(item.reliance.rulebook, item.rule, with_examples=False)) | {"rule": item.rule.id}
    own = (group.clause, item.rule.title, "\n".join(item.ours), item.here, item.effect.text)
    return dict(zip(_FOR_THIS_CASE, own, strict=True)) | {column: stated[column] for column in _STATED}


def write_checklist(result: Result, path: Path) -> list[Group]:
    """No row is lost. Those already signed come first, then this case's in their order, then those of other cases.

    Returns what awaits a check.
    """
    rows = [row for _, row in checklist_rows(read_bytes(path, str(path)), str(path))] if path.exists() else []
    signed, others = ([row for row in rows if bool(row["checked_by"]) == wanted] for wanted in (True, False))
    waiting, listed = [], []
    for group in checklist(result):
        items = [item for item in group.items if not item.reliance.sign_off and not _rows_for(item, signed)]
        waiting += [Group(group.clause, items)] if items else []
        for item in items:
            earlier = next(iter(_rows_for(item, others)), {})
            others = [row for row in others if row is not earlier]
            listed.append(earlier | checklist_row(group, item))
    rows = [*signed, *listed, *others]
    columns = list(dict.fromkeys([*_FOR_THIS_CASE, *_FILLED_IN, *_STATED, *(column for row in rows for column in row)]))
    write_atomically(path, csv_bytes([columns, *([row.get(column, "") for column in columns] for row in rows)]))
    return waiting


def _rows_for(item: Item, rows: list[Row]) -> list[Row]:
    own = (row for row in rows if (row["pack"], row["rule"]) == (item.rule.signed_under, item.rule.id))
    return [row for row in own if stands_for(row["content"], item.rule, row)]


def clauses_text(groups: list[Group]) -> str:
    """A line for each page to open."""
    return "\n".join(
        wrapped(
            f"{group.clause}: {counted(len(group.items), 'rule')}. {group.items[0].effect.text}",
            " " * 6,
            f"{number:>4}. ",
        )
        for number, group in enumerate(groups, 1)
    )
