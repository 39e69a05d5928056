"""A pack: a folder of rule files, with a manifest."""

import posixpath
from dataclasses import dataclass, field
from functools import cached_property

from groundrules.core.axes import Axis, read_axis
from groundrules.core.edition import Edition
from groundrules.core.figure import read_figure
from groundrules.core.form import Form
from groundrules.core.rule import Document, Rule
from groundrules.core.rulefile import read_rules
from groundrules.core.yaml_tree import Fields, parse_yaml
from groundrules.errors import Place, Problems
from groundrules.files import Folder, decode

MANIFEST = "pack.yaml"
FORMAT = "1"
BRIDGES = "with"  # with/<name>.yaml joins only rulebooks that hold the pack <name>, and with/<a>+<b>.yaml both
EVERY_METHOD = "all"
SECTIONS = ("axes", "figures", "assessments", "documents")

_MANIFEST_KEYS = "format name kind title version description extends requires notice assumptions unavailable"
_MANIFEST_KEYS += " replaces_notice edition"


@dataclass(frozen=True)
class Goals:
    """What one file adds to an assessment."""

    method: str  # or EVERY_METHOD
    when: str  # a true-or-false rule: where it is known to be false, these goals are left out
    required: tuple[str, ...]
    optional: tuple[str, ...]
    dropped: tuple[str, ...]
    not_checked: tuple[str, ...]
    place: Place


@dataclass
class Contents:
    rules: list[Rule] = field(default_factory=list)
    axes: list[Axis] = field(default_factory=list)
    figures: list[Rule] = field(default_factory=list)
    goals: list[Goals] = field(default_factory=list)
    documents: list[Document] = field(default_factory=list)


class RuleFile:
    """Read in two stages, so that a pack's inputs can be listed without parsing its formulas."""

    def __init__(self, folder: Folder, name: str, shown_as: str, pack: str) -> None:
        self.folder = folder
        self.name = name
        self.shown_as = shown_as
        self.pack = pack

    @cached_property
    def form(self) -> Form:
        problems = Problems()
        node = parse_yaml(decode(self.folder.read(self.name), self.shown_as), self.shown_as, problems)
        problems.raise_any()
        return Form(node, "")

    def input_paths(self) -> list[str]:
        entries = (node for key, node in self.form.node.fields.items() if key not in SECTIONS)
        forms = (Form(node, "") for node in entries if isinstance(node, Fields))
        return [form.text("input") for form in forms if "input" in form]

    @cached_property
    def contents(self) -> Contents:
        form, contents, problems = self.form, Contents(), Problems()
        for key in form.names():
            for name in form.form(key).names() if key in SECTIONS else [key]:
                with problems.gathering():
                    self._read_entry(contents, key, name)
        problems.raise_any()
        return contents

    def _read_entry(self, contents: Contents, section: str, name: str) -> None:
        if section not in SECTIONS:
            contents.rules += read_rules(name, self.form.form(name), self.pack, self.form.node.place_of(name))
            return
        form = self.form.form(section).form(name)
        if section == "axes":
            contents.axes.append(read_axis(name, form))
        elif section == "figures":
            contents.figures.append(read_figure(name, form, self.pack))
        elif section == "documents":
            form.allow(("short", "reference"))
            contents.documents.append(Document(name, form.text("short"), form.text("reference"), form.place))
        else:
            keys = ("required", "optional", "drop", "not_checked")
            form.allow((*keys, "when"))
            required, optional, dropped, not_checked = map(form.texts, keys)
            when = form.text("when", "")
            contents.goals.append(Goals(name, when, required, optional, dropped, not_checked, form.place))


def partners(bridge: str) -> list[str]:
    """The packs that must all be in use for the bridge of this name to load."""
    return bridge.split("+")


class Pack:
    def __init__(self, folder: Folder, path: str, shown_under: str = "") -> None:
        self._folder = folder
        self._path = path
        self._shown_under = shown_under
        self.name = posixpath.basename(posixpath.normpath(path))
        self.manifest = self._file(MANIFEST)
        form = self.manifest.form
        form.allow(_MANIFEST_KEYS.split())
        if form.text("format") != FORMAT:
            raise form.error("format", f"this release reads rule packs of format {FORMAT}.")
        self.name = self.manifest.pack = form.text("name", self.name)
        self.place = form.place
        self.kind = form.choice("kind", ("code", "method", "library"))
        self.title = form.text("title")
        self.version = form.text("version")
        self.description = form.text("description", "")
        self.extends = form.text("extends", "")
        self.requires = form.texts("requires")
        self.notice = form.text("notice", "")  # said on the first page of every report that uses the pack
        self.replaces_notice = form.flag("replaces_notice")  # those of the packs that it extends are left out
        self.edition = Edition.read(form, self.name) if "edition" in form else None
        self.assumptions = form.texts("assumptions")
        self.unavailable = form.text("unavailable", "")  # the name is known, and this says why it cannot be used
        self.is_shipped = bool(shown_under)

    def _file(self, name: str) -> RuleFile:
        path = posixpath.join(self._path, name)
        return RuleFile(self._folder, path, posixpath.join(self._shown_under, path), self.name)

    def _rule_files(self, subfolder: str) -> list[str]:
        names = self._folder.names_in(posixpath.join(self._path, subfolder))
        return [name for name in names if name.endswith((".yaml", ".yml")) and name != MANIFEST and name[0] != "."]

    def forms_in(self, subfolder: str) -> list[Form]:
        """The files of a subfolder that holds no rules, for whatever reads it."""
        return [self._file(f"{subfolder}/{name}").form for name in self._rule_files(subfolder)]

    @cached_property
    def files(self) -> list[RuleFile]:
        return [self._file(name) for name in self._rule_files("")]

    @cached_property
    def bridges(self) -> dict[str, RuleFile]:
        return {name.rpartition(".")[0]: self._file(f"{BRIDGES}/{name}") for name in self._rule_files(BRIDGES)}
