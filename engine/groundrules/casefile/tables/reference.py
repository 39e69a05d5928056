"""A file named in place of a table, with its options."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from groundrules.casefile.tables.ledger import Ledger
from groundrules.core.form import Form
from groundrules.core.numerals import COMMA, POINT
from groundrules.core.row_account import RowAccount, rows_text
from groundrules.core.yaml_tree import Fields, Items, Node, Scalar
from groundrules.errors import InputError, Option, Place, Problem, Question, quoted, refusal

MAX_ENTRIES = 100_000  # in one list
MAX_LEVELS = 2000  # in one that runs upward
FILE = "file"
BOTTOM_UP, TOP_DOWN = "bottom-up", "top-down"
UNREAD = "none"
INCLUDED, PEAK = "included", "peak"
OPTIONS = {
    FILE: "The file, relative to the case; or a list of files, joined by name",
    "sheet": "The sheet of a workbook, or a list of sheets",
    "load_case": "Only the rows of this load case, or of these",
    "where": "Only the rows with these values, by heading",
    "columns": "The heading that gives each key, or none to leave a key unread",
    "units": "The unit of each key, where the file gives none",
    "decimal": f"The decimal mark: {POINT} or {COMMA}",
    "encoding": "The code page of a file that is not Unicode",
}
LEVEL_OPTIONS = {
    "order": f"How the rows run: {BOTTOM_UP} or {TOP_DOWN}",
    "base": "The elevation of the base",
}
LOG_OPTIONS = {
    "rock_at": "The depth of rock, for all boreholes or for each by name",
    "no_count": "What a blank or zero count means: sank, refusal or skip; for all rows or for each by number",
    "untested": "The count to assume for ground with no test nearby",
    "seating": f"Whether a column of penetrations has the seating drive {INCLUDED} or excluded",
    "pairs": "Whether a count such as 3,4 is two increments or a decimal",
}
CURVE_OPTIONS = {"cut_at": f"Where to end a curve: before its first step-back, or at its {PEAK}"}
CHOICES = {
    "decimal": (POINT, COMMA),
    "order": (BOTTOM_UP, TOP_DOWN),
    "seating": (INCLUDED, "excluded"),
    "pairs": ("increments", "decimal"),
    "cut_at": ("step-back", PEAK),
}

_FILE_NAME = re.compile(
    r".*\.(?:csv|tsv|tab|txt|dat|prn|out|xls[xmb]?|ods|ags|[es]2k|[ems]db|gef|pdf|xml)\s*", re.IGNORECASE | re.DOTALL
)


def names_a_file(node: Node | None) -> bool:
    if isinstance(node, Items):
        return bool(node.items) and all(isinstance(item, Scalar) and names_a_file(item) for item in node.items)
    if isinstance(node, Scalar):
        return bool(_FILE_NAME.fullmatch(node.text or ""))
    return node is not None and FILE in node.fields


def as_fields(node: Node) -> Fields:
    return node if isinstance(node, Fields) else Fields(node.place, {FILE: node})


@dataclass
class Reference:
    """It also gathers what was assumed, and what became of each row, for the report."""

    options: Form
    notes: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    base_floor: str = ""  # where the case sets its base above the lowest floors
    ledger: Ledger = field(default_factory=Ledger)
    _row_doubts: dict[str, list[tuple[Place, str]]] = field(default_factory=dict)

    @property
    def path(self) -> str:
        return self.options.path

    @property
    def files(self) -> tuple[str, ...]:
        self.options.child(FILE)
        return self.options.texts(FILE)

    def choice(self, key: str) -> str | None:
        return self.options.choice(key, CHOICES[key]) if key in self.options else None

    def per_key(self, option: str, names: Collection[str]) -> dict[str, str]:
        """`columns` or `units`. A single value serves the first key."""
        if isinstance(self.options.node.fields.get(option), Scalar) and option in self.options:
            return {next(iter(names)): self.options.text(option)}
        self.options.form(option, names)
        return self.options.text_map(option)

    def error(self, place: Place | None, cause: str, hint: str = "") -> InputError:
        return refusal(place, self.path, cause, hint)

    def asking(self, place: Place | None, cause: str, *options: Option, needs_all: bool = False) -> InputError:
        """A refusal that names the options, any one of which settles it."""
        hint = self.remedy(*options, needs_all=needs_all)
        return InputError(Problem(place, self.path, cause, hint, question=Question(options, needs_all)))

    def remedy(self, *options: Option, needs_all: bool = False) -> str:
        files = self.files[0] if len(self.files) == 1 else f"[{', '.join(self.files)}]"
        if needs_all:
            return f"Add the options, as in {{{FILE}: {files}, {_together(options)}}}."
        first, *others = (_written(option.keys, value) for option in options for value in _shown(option))
        return f"Add the option, as in {{{FILE}: {files}, {first}}}{''.join(f', or {each}' for each in others)}."

    def note(self, place: Place | None, text: str) -> None:
        self.notes.append(Problem(place, self.path, text))

    def warn(self, place: Place | None, text: str, hint: str = "", doubt: str = "") -> None:
        """With `doubt`, a value may have been misread, and that id qualifies the verdict until the case confirms it."""
        self.warnings.append(Problem(place, self.path, text, hint, doubt=doubt))

    def advise(self, place: Place | None, text: str, option: Option) -> None:
        """A warning that an option settles."""
        self.warnings.append(Problem(place, self.path, text, self.remedy(option), question=Question((option,))))

    def doubt_row(self, place: Place, text: str, doubt: str) -> None:
        """It is raised only if the row is used, and then once for all such rows."""
        self._row_doubts.setdefault(doubt, []).append((place, text))

    def closed(self, found: Node | None) -> list[RowAccount]:
        """The account of the rows, given what was read from them."""
        accounts = self.ledger.closed(found)
        for doubt, rows in self._row_doubts.items():
            if used := [(place, text) for place, text in rows if self.ledger.is_used(place)]:
                others = sorted({place.line or 0 for place, _ in used[1:]} - {used[0][0].line or 0})
                self.warn(
                    *used[0], f"Check the log, and also {rows_text(others)}." if others else "Check the log.", doubt
                )
        return accounts


def column_option(key: str, *headings: str, example: str = "") -> Option:
    name = key.replace("_", " ").replace(".", " ")
    title = f"Leave the {name} unread" if headings == (UNREAD,) else f"The column that gives the {name}"
    return Option(("columns", key), title, headings, example or headings[0])


def unit_option(key: str, example: str, choices: tuple[str, ...] = ()) -> Option:
    return Option(("units", key), f"The unit of the {key.replace('_', ' ')}", choices, example)


def row_option(heading: str, values: list[str]) -> Option:
    return Option(("where", heading), f"The {quoted(heading)} of the rows to read", tuple(values), values[0])


def _shown(option: Option) -> tuple[str, ...]:
    return (option.example,) if option.example else option.choices


def _written(keys: tuple[str, ...], value: str) -> str:
    if keys[0] == "where":
        return f"where: {{{quoted(keys[1])}: {quoted(value)}}}"
    is_heading = keys[0] == "columns" and not re.fullmatch(rf"{UNREAD}|HEADING|NUMBER|\d+", value)
    text = quoted(value) if is_heading else value
    return f"{keys[0]}: {{{keys[1]}: {text}}}" if keys[1:] else f"{keys[0]}: {text}"


def _together(options: tuple[Option, ...]) -> str:
    groups: dict[str, list[str]] = {}
    for option in options:
        groups.setdefault(option.keys[0], []).append(f"{option.keys[1]}: {_shown(option)[0]}")
    return ", ".join(f"{key}: {{{', '.join(pairs)}}}" for key, pairs in groups.items())
