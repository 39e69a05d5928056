"""The ways to start: from a few answers, from an example, from a case in the folder, or from an issued report."""

import posixpath
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath

from groundrules.casefile.case import FORMAT
from groundrules.core.catalogue import shipped_catalogue
from groundrules.errors import InputError, Place, quoted, refusal
from groundrules.features.init.examples import example_files
from groundrules.features.workbench.drafts import SUFFIXES
from groundrules.features.workbench.form.schema import CODES
from groundrules.features.workbench.workspace import Workspace, safe_name
from groundrules.features.workbench.yaml_text import read_data, written
from groundrules.files import decode, write_atomically

_MOST_LISTED = 200
_LARGEST_LISTED = 1_000_000  # bytes


@dataclass(frozen=True)
class Listed:
    name: str
    title: str


def cases_in(workspace: Workspace) -> list[Listed]:
    """The most recently changed come first."""
    paths = [path for path in workspace.files() if path.suffix.lower() in SUFFIXES]
    found = []
    for path in sorted(paths, key=lambda path: -path.stat().st_mtime)[: 5 * _MOST_LISTED]:
        text = ""
        with suppress(InputError):
            text = decode(workspace.read(path), path.name) if path.stat().st_size < _LARGEST_LISTED else ""
        if re.search(r"^format\b", text, re.MULTILINE) and re.search(r"^(assess|codes)\b", text, re.MULTILINE):
            title = ""
            with suppress(InputError, LookupError, TypeError):
                title = str(read_data(text)["project"]["title"] or "")
            found.append(Listed(workspace.name_of(path), title))
    return found[:_MOST_LISTED]


def new_case(workspace: Workspace, title: str, code: str, methods: list[str]) -> Path:
    """It holds the answers and nothing invented, so the form asks for every value."""
    catalogue, title = shipped_catalogue(), " ".join(title.split())
    if not methods:
        raise refusal(None, "", "Choose at least one thing to check.")
    data = {
        "format": FORMAT,
        "project": {"title": title or "New case"},
        "assess": list(dict.fromkeys(catalogue.find(name, "method").name for name in methods)),
        CODES: {catalogue.find(code, "code").name: {}},
    }
    stem = re.sub(r"\W+", "-", title.casefold()).strip("-")[:60] or "case"
    path = workspace.unused(workspace.root, f"{stem}.yaml")
    write_atomically(path, written(data).encode())
    return path


def from_example(workspace: Workspace, name: str) -> Path:
    case, files = example_files(name)
    return unpacked(workspace, f"{name}.yaml", case, files)


def from_report(workspace: Workspace, report: Path) -> Path:
    """The case that an issued report carries, with its files."""
    from groundrules.features.verify.embedded import open_report

    carried = open_report(workspace.path(report))
    manifest, attachments = carried.manifest, carried.attachments
    if manifest is None or manifest.case_attachment not in attachments:
        raise refusal(Place(report.name), "", "is damaged, so its case cannot be opened.")
    files = {name: attachments[held] for name, held in manifest.files.items() if held in attachments}
    name = f"{PurePosixPath(safe_name(manifest.case_name)).stem}.yaml"
    return unpacked(workspace, name, attachments[manifest.case_attachment], files)


def unpacked(workspace: Workspace, name: str, case: bytes, files: dict[str, bytes]) -> Path:
    """A case with files gets a new folder, deep enough that even ../loads.csv stays inside it."""
    if not files:
        path = workspace.unused(workspace.root, name)
        write_atomically(path, case)
        return path
    names = {file: posixpath.normpath(file.replace("\\", "/")) for file in files}
    for file, plain in names.items():
        parts = [part for part in plain.split("/") if part != ".."]
        if PureWindowsPath(plain).anchor or not parts or any(part != safe_name(part) for part in parts):
            raise refusal(None, "", f"The case names the file {quoted(file)}, which cannot be put in this folder.")
    depth = max(plain.split("/").count("..") for plain in names.values())
    folder = workspace.unused(workspace.root, PurePosixPath(name).stem).joinpath(*["case"] * depth)
    for file, content in files.items():
        write_atomically(workspace.path(folder / names[file]), content)
    return workspace.add(folder, name, case)
