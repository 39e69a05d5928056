"""Reading and writing files: our own assets, the user's files, and atomic output."""

import codecs
import io
import os
import re
import secrets
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, BinaryIO, cast

from groundrules.errors import Place, Problem, quoted, refusal

MAX_FILE_BYTES = 50_000_000
ASSUMED_ENCODING = "cp1252"

_FOREIGN = re.compile(r"[^\x00-\x7f²³°·]")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def shipped(name: str) -> Path:
    """A folder that ships with the product: at the top of a checkout, or inside an installed package."""
    package = Path(__file__).resolve().parent
    return package / "data" / name if (package / "data").is_dir() else package.parents[1] / name


def is_folder(path: str | Path) -> bool:
    """Path.is_dir raises for a name that is too long or out of reach."""
    return os.path.isdir(path)  # noqa: PTH112


def read_bytes(path: Path, shown_as: str, most: int | None = None) -> bytes:
    most = most or MAX_FILE_BYTES
    try:
        if path.is_dir():
            raise refusal(Place(shown_as), "", "is a folder, but a file is expected.")
        with path.open("rb") as stream:
            # A read claims all the memory that it asks for. A pipe has no size, and so gets the second read.
            size = min(os.fstat(stream.fileno()).st_size, most)
            content = stream.read(size + 1)
            if len(content) > size:
                content += stream.read(most - size)
    except (OSError, ValueError) as error:
        raise refusal(Place(shown_as), "", f"cannot be read: {_reason(error)}.") from None
    if len(content) > most:
        raise refusal(Place(shown_as), "", f"is larger than the limit of {most // 1_000_000} MB.")
    return content


def encoding_of(content: bytes) -> str:
    """What the bytes show. Text that is not Unicode is taken to be in the Western code page of Windows."""
    for mark, name in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return name
    even, odd = content[:400:2], content[1:400:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return ASSUMED_ENCODING
    return "utf-8"


def decode(content: bytes, shown_as: str, encoding: str = "") -> str:
    """The text, with every kind of line end as a newline."""
    encoding = encoding or encoding_of(content)
    try:
        text = content.decode(encoding, "replace" if encoding == ASSUMED_ENCODING else "strict")
    except LookupError:
        hint = "Name one such as utf-8, cp1252, gbk or shift_jis."
        raise refusal(Place(shown_as), "", f"{quoted(encoding)} is not an encoding.", hint) from None
    except ValueError as error:
        place = Place(shown_as, content.count(b"\n", 0, getattr(error, "start", 0)) + 1)
        raise refusal(place, "", f"is not {encoding.upper()} text.", "Save it as UTF-8.") from None
    text = text.rstrip("\x1a\x00")  # old programs mark the end of a file
    if "\x00" in text:
        raise refusal(Place(shown_as), "", "is not a text file.")
    return text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def with_unix_line_ends(content: bytes) -> bytes:
    """So that a checkout on Windows compares equal to any other."""
    return content.replace(b"\r\n", b"\n")


def without_line_style(content: bytes) -> bytes:
    """Text with Unix line ends, in its own encoding. A workbook or a picture is left as it is."""
    encoding = encoding_of(content)
    if not encoding.startswith(("utf-16", "utf-32")):
        return content if b"\x00" in content.rstrip(b"\x00") else with_unix_line_ends(content)
    # With its order named, a codec keeps the byte-order mark as a character.
    if not encoding.endswith(("-le", "-be")):
        encoding += "-le" if content.startswith(codecs.BOM_UTF16_LE) else "-be"
    try:
        return content.decode(encoding).replace("\r\n", "\n").encode(encoding)
    except UnicodeError:
        return content


def unfenced(text: str) -> str:
    """Text copied from a page may bring its code fence. The lines keep their numbers."""
    opening = re.match(r"(\s*)```\w* *(?=\n)", text)
    is_fenced = opening and text.rstrip().endswith("\n```")
    return opening[1] + text.rstrip()[opening.end() : -3] if opening and is_fenced else text


def doubt_about_encoding(content: bytes, shown_as: str, remedy: str = "") -> Problem | None:
    """Numbers and units read alike in every code page, but the letters of a name may not."""
    if encoding_of(content) == ASSUMED_ENCODING:
        for number, line in enumerate(decode(content, shown_as).split("\n"), 1):
            if word := next((word for word in re.findall(r"[^\s,;]+", line) if _FOREIGN.search(word)), None):
                cause = f"is not Unicode, so it is read as Western European text, which gives {quoted(word)}."
                return Problem(Place(shown_as, number), "", cause, f"If that is wrong, save it as UTF-8{remedy}.")
    return None


class Folder:
    """The files that a case may name. It keeps what was read, so that a report can say what it rests on."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.contents: dict[str, bytes] = {}

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            self.contents[name] = read_bytes(self.root / name.replace("\\", "/"), name)
        return self.contents[name]

    def protect(self, *outputs: Path | None) -> None:
        """Refuse an output that would replace a file that was read."""
        read = {os.path.realpath(self.root / name.replace("\\", "/")) for name in self.contents}
        for path in outputs:
            if path and os.path.realpath(path) in read:
                raise refusal(Place(str(path)), "", "is a file that the case reads.", "Give the output another name.")

    def names_in(self, folder: str) -> list[str]:
        """The names of the files directly inside a folder; none if there is no such folder."""
        path = self.root / folder
        return sorted(entry.name for entry in path.iterdir() if entry.is_file()) if is_folder(path) else []


@contextmanager
def atomic_output(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content appears at `path` whole, or not at all.

    It gathers in a file that the system removes, however the process ends.
    """
    with _writing(path), tempfile.TemporaryFile(dir=path.parent, prefix=".groundrules-") as stream:
        yield cast(BinaryIO, stream)
        stream.seek(0)
        _put(stream, path)


def write_atomically(path: Path, content: bytes) -> None:
    with _writing(path):
        _put(io.BytesIO(content), path)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        hint = "Close it if another program has it open." if isinstance(error, PermissionError) else ""
        raise refusal(Place(str(path)), "", f"cannot be written: {_reason(error)}.", hint) from None


def _put(content: IO[bytes], path: Path) -> None:
    scratch = path.parent / f".groundrules-{secrets.token_hex(6)}.tmp"
    with _finishing_first():
        try:
            with scratch.open("xb") as stream:
                shutil.copyfileobj(content, stream)
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)


@contextmanager
def _finishing_first() -> Iterator[None]:
    """A request to end the process waits until the block is done."""
    if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGTERM) != signal.SIG_DFL:
        yield
        return
    requests = []
    signal.signal(signal.SIGTERM, lambda number, _: requests.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        if requests:
            signal.raise_signal(signal.SIGTERM)


def _reason(error: Exception) -> str:
    return (getattr(error, "strerror", None) or str(error)).lower()
