"""What the readers make of the files that a case names, so that the form can show it."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from groundrules.casefile.binding import Binder
from groundrules.casefile.case import HEADINGS
from groundrules.casefile.cursor import Cursor
from groundrules.casefile.tables.reference import names_a_file
from groundrules.core.kinds.inputs import CODE_SECTION
from groundrules.core.row_account import merged
from groundrules.core.yaml_tree import Fields, Items, Node, from_python, plain
from groundrules.errors import InputError, Place, Problem, Problems
from groundrules.features.workbench.form.schema import CODES, Schema
from groundrules.files import Folder


class _Recorder:
    """Stands between the binder and its readers, and keeps what they return."""

    def __init__(self, tables: Any, found: dict[str, Any]) -> None:
        self._tables = tables
        self._found = found

    def __getattr__(self, name: str) -> Any:
        member = getattr(self._tables, name)
        return self._recording(member) if callable(member) else member

    def _recording(self, read: Callable[..., Any]) -> Callable[..., Any]:
        def recorded(*arguments: Any, **options: Any) -> Any:
            node = read(*arguments, **options)
            at = next((each for each in arguments if isinstance(each, Cursor)), None)
            is_typed = any(node is child for each in arguments if isinstance(each, dict) for child in each.values())
            if at and isinstance(node, Node) and not is_typed:
                self._found[at.written] = plain(node)
            return node

        return recorded


def read_sources(
    data: dict[str, Any], schema: Schema, folder: Folder
) -> tuple[dict[str, Any], list[Problem], list[Problem]]:
    """What was read for each path, what was assumed, and what is doubted. A fault elsewhere does not stop it."""
    found: dict[str, Any] = {}
    notes: list[Problem] = []
    warnings: list[Problem] = []
    for code, rulebook in schema.rulebooks.items():
        own = {CODE_SECTION: data[CODES][code]} if code else {}
        document = from_python(
            {key: value for key, value in data.items() if key not in HEADINGS} | own, Place("the case")
        )
        if isinstance(document, Fields) and _names_files(document):
            binder = Binder(rulebook, folder, Problems())
            binder.tables = _Recorder(binder.tables, found)  # type: ignore[assignment]
            with suppress(InputError):
                binder.bind(document)
            notes += binder.facts.readings
            notes += (Problem(each.place, "", each.sentence()) for each in merged(binder.facts.accounts))
            warnings += binder.facts.warnings
    return found, list(dict.fromkeys(notes)), list(dict.fromkeys(warnings))


def _names_files(node: Node) -> bool:
    children = node.items if isinstance(node, Items) else node.fields.values() if isinstance(node, Fields) else ()
    return names_a_file(node) or any(map(_names_files, children))
