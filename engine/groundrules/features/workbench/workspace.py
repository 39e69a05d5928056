"""The one folder that the workbench may read and write."""

import itertools
import os
import re
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from groundrules.errors import Place, refusal
from groundrules.files import Folder, read_bytes, write_atomically

SCRATCH = ".groundrules"
Stamp = tuple[int, int] | None

_DEEPEST = 3
_MOST_FOLDERS = 2000
_UNSAFE = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class Workspace:
    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))

    def path(self, name: str | Path, shown_as: str = "") -> Path:
        """The real path, with links followed. One that leads out of the folder is refused."""
        place = Place(shown_as or str(name))
        # Merely looking up a network path would contact that machine, so the name is judged before its links are.
        written = os.path.normpath(self.root / name)
        try:
            real = Path(os.path.realpath(written)) if Path(written).is_relative_to(self.root) else None
        except (OSError, ValueError):
            raise refusal(place, "", "is not a valid file name.") from None
        if real is None or not real.is_relative_to(self.root):
            hint = "Copy it into that folder, or start the workbench in a folder that holds it."
            raise refusal(place, "", "is outside the folder that the workbench was started in.", hint)
        return real

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def read(self, name: str | Path, shown_as: str = "") -> bytes:
        path, shown_as = self.path(name, shown_as), shown_as or str(name)
        if os.path.exists(path) and not (path.is_file() or path.is_dir()):  # noqa: PTH110
            raise refusal(Place(shown_as), "", "is not an ordinary file.")
        return read_bytes(path, shown_as)

    def scratch(self, *parts: str) -> Path:
        """Where unsaved typing and downloads in progress are kept."""
        ignore = self.path(Path(SCRATCH, ".gitignore"))
        if not ignore.exists():
            write_atomically(ignore, b"*\n")
        return self.path(Path(SCRATCH, *parts))

    def unused(self, folder: Path, name: str) -> Path:
        """A path for a new file or folder, numbered if the name is taken."""
        return next(path for path in self._numbered(folder, name) if not os.path.lexists(path))

    def add(self, folder: Path, name: str, content: bytes) -> Path:
        """Never writes over a file. One of this name and content is used as it is."""
        for path in self._numbered(folder, name):
            if not os.path.lexists(path):
                write_atomically(path, content)
                return path
            if path.is_file() and not path.is_symlink() and read_bytes(path, path.name) == content:
                return path
        raise AssertionError

    def _numbered(self, folder: Path, name: str) -> Iterator[Path]:
        plain = PurePosixPath(safe_name(name))
        yield self.path(folder) / plain
        yield from (self.path(folder) / f"{plain.stem}-{number}{plain.suffix}" for number in itertools.count(2))

    def files(self) -> Iterator[Path]:
        """Those near the top, without hidden folders or links."""
        for folder, below, names in itertools.islice(os.walk(self.root), _MOST_FOLDERS):
            is_deepest = len(Path(folder).relative_to(self.root).parts) >= _DEEPEST
            below[:] = [] if is_deepest else sorted(name for name in below if not name.startswith("."))
            paths = (Path(folder, name) for name in sorted(names) if not name.startswith("."))
            yield from (path for path in paths if not path.is_symlink() and path.is_file())


def safe_name(name: str) -> str:
    """A file name that is valid on any system, and is neither hidden nor a path."""
    plain = _UNSAFE.sub("-", re.split(r"[/\\]", name)[-1])[-100:].strip(". ")
    return f"file-{plain}".rstrip("-") if not plain or _DEVICE.fullmatch(plain) else plain


class ConfinedFolder(Folder):
    """Serves the files that a case names, if they lie in the workspace, and notices when they change."""

    def __init__(self, workspace: Workspace, root: Path) -> None:
        super().__init__(root)
        self.workspace = workspace
        self._stamps: dict[Path, Stamp] = {}

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            self.contents[name] = self.workspace.read(self._watched(name), name)
        return self.contents[name]

    def names_in(self, folder: str) -> list[str]:
        return super().names_in(str(self._watched(folder)))

    def _watched(self, name: str) -> Path:
        path = self.workspace.path(self.root / name.replace("\\", "/"), name)
        self._stamps.setdefault(path, _stamp(path))
        return path

    @property
    def has_changed(self) -> bool:
        return any(_stamp(path) != stamp for path, stamp in list(self._stamps.items()))


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
