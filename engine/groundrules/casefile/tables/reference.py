"""A file named in place of a table, with its options."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from groundrules.core.form import Form
from groundrules.core.numerals import COMMA, POINT
from groundrules.core.yaml_tree import Fields, Items, Node, Scalar
from groundrules.errors import InputError, Place, Problem, refusal

MAX_ENTRIES = 100_000  # in one list
MAX_LEVELS = 2000  # in one that runs upward
FILE = "file"
BOTTOM_UP, TOP_DOWN = "bottom-up", "top-down"
OPTIONS = {
    FILE: "The file, relative to the case; or a list of files, joined by name",
    "sheet": "The sheet of a workbook, or a list of sheets",
    "load_case": "Only the rows of this load case",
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
}
CHOICES = {"decimal": (POINT, COMMA), "order": (BOTTOM_UP, TOP_DOWN)}

_FILE_NAME = re.compile(r".*\.(?:csv|tsv|tab|txt|dat|prn|xls[xmb]?|ods|ags)\s*", re.IGNORECASE | re.DOTALL)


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
    """It also gathers what the reading assumed, for the report."""

    options: Form
    notes: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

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

    def asking(self, place: Place | None, cause: str, *options: str) -> InputError:
        """A refusal that names the options, any one of which settles it."""
        return self.error(place, cause, self.remedy(*options))

    def remedy(self, *options: str) -> str:
        files = self.files[0] if len(self.files) == 1 else f"[{', '.join(self.files)}]"
        written = " or ".join(f"{{{FILE}: {files}, {option}}}" for option in options[:1])
        others = "".join(f", or {option}" for option in options[1:])
        return f"Add the option, as in {written}{others}."

    def note(self, place: Place | None, text: str) -> None:
        self.notes.append(Problem(place, self.path, text))

    def warn(self, place: Place | None, text: str, hint: str = "") -> None:
        self.warnings.append(Problem(place, self.path, text, hint))
