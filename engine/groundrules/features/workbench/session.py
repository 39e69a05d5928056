"""One open case: its draft, the latest evaluation of it, and the edits that the page sends."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from groundrules.casefile.case import FORMAT
from groundrules.errors import InputError, quoted, refusal
from groundrules.features.workbench.drafts import Draft
from groundrules.features.workbench.evaluation import Evaluation, evaluate
from groundrules.features.workbench.form import pasting
from groundrules.features.workbench.form.building import form_of
from groundrules.features.workbench.form.data import CaseData
from groundrules.features.workbench.form.edits import Editor
from groundrules.features.workbench.form.layout import Form
from groundrules.features.workbench.form.schema import Address, Schema, Schemas
from groundrules.features.workbench.form.sources import read_sources
from groundrules.features.workbench.tasks import Task
from groundrules.features.workbench.views import comparison, plan, sign_off
from groundrules.features.workbench.workspace import Workspace
from groundrules.features.workbench.yaml_text import read_data, rewritten

Edit = dict[str, Any]

_BY_ADDRESS = ("remove", "include", "add_row", "copy_row", "reverse", "split", "join", "copy_in")
_HISTORY = ("undo", "redo", "reload")


@dataclass
class Reply:
    """What the page should tell the user, after its edits."""

    notices: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    opens: str = ""  # another case


class Session:
    def __init__(self, workspace: Workspace, path: Path) -> None:
        self.workspace = workspace
        self.draft = Draft(workspace, path)
        self.evaluation: Evaluation | None = None  # the last that ended, which may be of an earlier text
        self._schemas = Schemas()
        self._seen: set[str] = set()
        self._task: tuple[tuple[str, bool], Task[Evaluation]] | None = None
        self._parsed: tuple[str, dict[str, Any] | None] | None = None

    def data(self) -> dict[str, Any] | None:
        """None while the text is not a set of keys and values."""
        text = self.draft.text
        if self._parsed is None or self._parsed[0] != text:
            try:
                data = read_data(text) or {"format": FORMAT}
            except InputError:
                data = None
            self._parsed = text, data if isinstance(data, dict) else None
        return self._parsed[1]

    def _schema(self, data: dict[str, Any]) -> Schema:
        return self._schemas.of(data, self.draft.folder())

    def case(self) -> CaseData | None:
        data = self.data()
        as_read = self.evaluation.as_read if self.evaluation else {}
        return None if data is None else CaseData(data, self._schema(data), as_read)

    def form(self) -> Form:
        case = self.case()
        return form_of(case, self.evaluation, self._seen) if case else Form([])

    def evaluating(self, compares: bool = False, afresh: bool = False) -> Task[Evaluation]:
        """The task for the draft as it stands. One for an earlier text is told to stop."""
        with self.draft.lock:
            key, earlier = (self.draft.revision, compares), self._task[1] if self._task else None
            if self._task and earlier and self._task[0] in (key, (key[0], True)):
                is_outdated = earlier.outcome is not None and earlier.outcome.folder.has_changed
                if not (is_outdated or (afresh and earlier.is_cancelled)):
                    return earlier
            if earlier:
                earlier.cancel()
            draft, data = self.draft, self.data() or {}
            inputs = (draft.content, draft.path.name, key[0], draft.folder(), data, self._schema(data))

            def work() -> Evaluation:
                evaluation = evaluate(*inputs)
                evaluation.comparison = comparison.compared(evaluation) if compares else None
                self.evaluation = evaluation
                return evaluation

            self._task = key, Task(work, "Calculating", earlier)
            return self._task[1]

    def cancel(self) -> None:
        if self._task:
            self._task[1].cancel()

    def apply(self, edits: list[Edit], page: str, seen: str) -> Reply:
        """`seen` is the revision that the page was showing."""
        draft, reply = self.draft, Reply()
        if draft.follow_disk():
            reply.notices.append("Another program changed the file, so it was read again.")
        edits = [edit for edit in edits if edit["id"] not in draft.applied]
        # Rows are addressed by number, so an edit made on another text could land in the wrong one.
        is_behind = seen != draft.revision and draft.author != page
        for edit in edits:
            draft.applied.append(str(edit["id"]))
            try:
                if is_behind and (edit["op"] == "text" or any(isinstance(step, int) for step in edit.get("at", ()))):
                    typed = f" ({quoted(edit['value'])})" if edit["op"] == "type" else ""
                    raise refusal(None, "", f"The case was changed elsewhere, so your last change{typed} was not made.")
                self._apply(edit, reply)
                draft.author = page if edit["op"] != "reload" else draft.author
            except InputError as error:
                reply.errors.append(str(error))
        try:
            if edits:
                draft.keep()
        except InputError as error:
            reply.errors.append(f"Unsaved changes cannot be kept on disk. {error}")
        return reply

    def _apply(self, edit: Edit, reply: Reply) -> None:
        draft, operation = self.draft, edit["op"]
        if operation in _HISTORY:
            getattr(draft, operation)()
        elif operation == "save":
            draft.save(overwrite=bool(edit.get("overwrite")))
        elif operation == "save_copy":
            reply.opens = self.workspace.name_of(draft.save_copy())
        elif operation == "text":
            draft.change(str(edit["value"]).encode(errors="replace").decode(), typing_in="text")
        else:
            case = self.case()
            if case is None:
                raise refusal(
                    None, "", "The file is not valid YAML, so the form cannot change it.", "Mend it under File."
                )
            self._change(Editor(case), edit, reply)
            typing_in = edit["at"] if operation == "type" else None
            if case.data != self.data():
                draft.change(rewritten(draft.text, case.data), typing_in)

    def _change(self, editor: Editor, edit: Edit, reply: Reply) -> None:
        operation, address = edit["op"], _address(edit.get("at", []))
        if operation == "copy_in":
            editor.case.as_read = read_sources(editor.case.data, editor.case.schema, self.draft.folder())[0]
        if operation in _BY_ADDRESS:
            getattr(editor, operation)(address)
        elif operation == "type":
            editor.type_in(address, str(edit["value"]))
        elif operation == "list_name":
            editor.list_name(address, str(edit["name"]), bool(edit["value"]))
        elif operation == "accept":
            editor.accept(str(edit["name"]), str(edit["value"]))
        elif operation == "add_code":
            editor.add_code(str(edit["value"]))
        elif operation == "attach":
            editor.attach(address, str(edit["value"]))
        elif operation == "option":
            editor.set_option(address, [str(key) for key in edit["keys"]], str(edit["value"]))
        elif operation == "paste":
            cells, text = list(map(_address, edit["cells"])), str(edit["value"])
            reply.notices.append(pasting.paste(editor, self.draft, address, cells, text, bool(edit.get("first"))))
        elif operation == "draw":
            plan.add_member(editor, [float(each) for each in edit["line"]])
        elif operation == "move":
            plan.move_member(editor, address, [float(each) for each in edit["to"]])
        elif operation == "sign_off":
            reply.notices.append(sign_off.record(editor, self._current(), edit))
        else:
            raise ValueError(operation)

    def _current(self) -> Evaluation:
        if self.evaluation is None or self.evaluation.result is None:
            raise refusal(None, "", "The case has no results yet.", "Mend its inputs first.")
        return self.evaluation


def _address(steps: list[Any]) -> Address:
    return tuple(step if isinstance(step, int) else str(step) for step in steps)
