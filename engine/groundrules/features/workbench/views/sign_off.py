"""The rules that await a check against the firm's own copy of the source, and the record of that check."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from groundrules.casefile.content_codes import stands_for
from groundrules.casefile.sign_offs import checklist_rows, read_sign_offs
from groundrules.core.form import Form
from groundrules.core.rule import Rule
from groundrules.core.yaml_tree import from_python
from groundrules.errors import InputError, Place, Problems, quoted, refusal
from groundrules.features.audit.checklist_output import write_checklist
from groundrules.features.audit.entries import Entry
from groundrules.features.workbench.evaluation import Evaluation
from groundrules.features.workbench.form.edits import Editor
from groundrules.features.workbench.form.schema import names_in
from groundrules.files import Folder, write_atomically
from groundrules.results.reliance import Reliance
from groundrules.typeset.spreadsheet import csv_bytes

_KEY = "sign_offs"
_NEW_FILE = "checked-rules.csv"
_FILLED_IN = ("checked_by", "date", "checked_against", "remarks")


def key_of(rule: Rule) -> str:
    return f"{rule.signed_under}/{rule.id}"


def entry_of(each: Reliance) -> Entry:
    """For its typeset lines and the meanings of their symbols."""
    return Entry(each.rulebook, each.rule, with_examples=False)


def record(editor: Editor, evaluation: Evaluation, asked: dict[str, Any]) -> str:
    """Fills in the rule's row of the checklist, or with no name given, clears it. Returns what to tell the user."""
    assert evaluation.result
    found = next((each for each in evaluation.result.relied_on if key_of(each.rule) == asked["rule"]), None)
    if found is None:
        raise refusal(None, "", "The case no longer relies on that rule.")
    filled = {column: " ".join(str(asked.get(column, "")).split()) for column in _FILLED_IN}
    is_withdrawn = bool(asked.get("withdraw"))
    if not is_withdrawn:
        _refuse_unreadable(filled)
    listed = names_in(editor.case.get((_KEY,)))
    name = found.sign_off.place.file if found.sign_off else listed[0] if listed else _NEW_FILE
    path = evaluation.folder.workspace.path(evaluation.folder.root / name.replace("\\", "/"), name)
    if not is_withdrawn:
        write_checklist(evaluation.result, path)
    rows = [row for _, row in checklist_rows(evaluation.folder.workspace.read(path, name), name)]
    named = (row for row in rows if f"{row['pack']}/{row['rule']}" == asked["rule"])
    own = [row for row in named if stands_for(row["content"], found.rule, row)]
    if not own:
        raise refusal(Place(name), "", "has no row for that rule.")
    for row in own if is_withdrawn else own[-1:]:
        row.update(dict.fromkeys(_FILLED_IN, "") if is_withdrawn else filled)
    columns = list(dict.fromkeys(column for row in rows for column in row))
    write_atomically(path, csv_bytes([columns, *([row.get(column, "") for column in columns] for row in rows)]))
    if name not in listed:
        editor.list_name((_KEY,), name, True)
    return f"{quoted(found.rule.title)} is {'no longer ' * is_withdrawn}signed off in {name}."


def _refuse_unreadable(filled: dict[str, str]) -> None:
    """By the reader's own tests, so that a bad row never reaches the firm's file."""
    if not (filled["checked_by"] and filled["date"]):
        raise refusal(None, "", "A sign-off needs your name and the date.", "Give them at the top of the list.")
    row = {"pack": "any", "rule": "any", "content": "any"} | filled
    folder, problems = Folder(Path()), Problems()
    folder.contents[_NEW_FILE] = csv_bytes([list(row), list(row.values())])
    read_sign_offs(Form(from_python({_KEY: _NEW_FILE}, Place("case")), ""), folder, problems)
    if problems.found:
        raise InputError(*(replace(problem, place=None, path="") for problem in problems.found))
