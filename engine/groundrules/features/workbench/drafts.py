"""A case while it is edited: its text, its history, and how it stands to the file on disk."""

import contextlib
import hashlib
import json
import os
import stat
import threading
from collections import deque
from pathlib import Path

from groundrules.errors import InputError, Place, quoted, refusal
from groundrules.features.workbench.workspace import SCRATCH, ConfinedFolder, Workspace
from groundrules.files import decode, encoding_of, write_atomically

SUFFIXES = (".yaml", ".yml")

_MOST_UNDONE = 300
_MOST_REMEMBERED = 200


class Draft:
    """Unsaved text is kept on disk too, so that stopping the server loses none of it."""

    def __init__(self, workspace: Workspace, path: Path) -> None:
        self.workspace = workspace
        self.path = path
        self.name = workspace.name_of(path)
        self.lock = threading.RLock()
        self.applied: deque[str] = deque(maxlen=_MOST_REMEMBERED)  # ids of edits, since a page may send one twice
        self.author = ""  # the page that changed it last
        self.past: deque[str] = deque(maxlen=_MOST_UNDONE)
        self.future: list[str] = []
        self._typing_in: object = None
        self._kept = Path(SCRATCH, "drafts", f"{_digest(self.name.encode())}.json")
        if path.suffix.lower() not in SUFFIXES:
            raise refusal(Place(self.name), "", "is not a case file.", "A case file's name ends in .yaml.")
        self._take(workspace.read(path, self.name))
        with contextlib.suppress(InputError, ValueError, KeyError, TypeError):
            kept = json.loads(workspace.read(self._kept))
            self.text, self._base, self.author = str(kept["text"]), kept["base"], kept["author"]
            self.applied.extend(kept["applied"])
            self.past.append(self._saved)

    def _take(self, content: bytes) -> None:
        self.text = self._saved = decode(content, self.name)
        self._content, self._base = content, _digest(content)

    @property
    def revision(self) -> str:
        return _digest(self.text.encode())

    @property
    def is_saved(self) -> bool:
        return self.text == self._saved

    @property
    def content(self) -> bytes:
        """In the encoding and with the line ends that the file had."""
        if self.is_saved:
            return self._content
        encoding = encoding_of(self._content)
        text = self.text.replace("\n", "\r\n") if "\r\n" in self._content.decode(encoding, "replace") else self.text
        return text.encode(encoding if encoding.startswith("utf") else "utf-8")

    def folder(self) -> ConfinedFolder:
        return ConfinedFolder(self.workspace, self.path.parent)

    def change(self, text: str, typing_in: object = None) -> None:
        """Keystrokes in one field are undone together."""
        if text != self.text:
            if typing_in is None or typing_in != self._typing_in:
                self.past.append(self.text)
            self.text, self._typing_in = text, typing_in
            self.future.clear()

    def undo(self) -> None:
        if self.past:
            self.future.append(self.text)
            self.text, self._typing_in = self.past.pop(), None

    def redo(self) -> None:
        if self.future:
            self.past.append(self.text)
            self.text, self._typing_in = self.future.pop(), None

    def _on_disk(self) -> bytes | None:
        exists = os.path.lexists(self.path)
        return self.workspace.read(self.path, self.name) if exists else None

    @property
    def has_conflict(self) -> bool:
        """Whether another program has changed the file since this draft was made from it."""
        content = self._on_disk()
        return content is not None and _digest(content) != self._base

    def follow_disk(self) -> bool:
        """With nothing unsaved, a file that another program has changed is simply read again."""
        follows = self.is_saved and self.has_conflict
        if follows:
            self.reload()
        return follows

    def reload(self) -> None:
        before = self.text
        self._take(self.workspace.read(self.path, self.name))
        self.text, self.author = before, "disk"
        self.change(self._saved)

    def save(self, overwrite: bool = False) -> None:
        if self.has_conflict:
            if not overwrite:
                cause = f"{quoted(self.name)} was not saved, because another program has changed it."
                raise refusal(None, "", cause, "Choose which version to keep.")
            self.workspace.add(self.path.parent, f"{self.path.name}.bak", self._on_disk() or b"")
        content, path = self.content, self.workspace.path(self.path)
        mode = stat.S_IMODE(path.stat().st_mode) if path.exists() else None
        if mode is not None and not mode & stat.S_IWUSR:
            raise refusal(Place(self.name), "", "is read-only, so it was not saved.")
        write_atomically(path, content)
        if mode is not None:
            with contextlib.suppress(OSError):  # some shared drives have no modes
                path.chmod(mode)
        self._take(content)
        self._typing_in = None

    def save_copy(self) -> Path:
        """The file on disk stays as the other program left it."""
        copy = self.workspace.add(self.path.parent, f"{self.path.stem}-mine{self.path.suffix}", self.content)
        self.reload()
        return copy

    def keep(self) -> None:
        if self.is_saved:
            self.workspace.path(self._kept).unlink(missing_ok=True)
        else:
            kept = {"text": self.text, "base": self._base, "author": self.author, "applied": list(self.applied)}
            write_atomically(self.workspace.scratch(*self._kept.parts[1:]), json.dumps(kept).encode())


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:24]
