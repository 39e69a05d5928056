"""Reading what a PDF report carries. All of it may come from anyone, so it is only ever held in memory, as data."""

import io
import json
import logging
import posixpath
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from pypdf import PdfReader

from groundrules.calculation import DETAILS
from groundrules.calculation.archive.record import FORMAT, MANIFEST, MOST_BYTES, RESULTS, RULES
from groundrules.calculation.archive.rule_texts import split_texts
from groundrules.casefile.case import Case, parse_case
from groundrules.core import pack
from groundrules.core.catalogue import Catalogue
from groundrules.errors import InputError, Place, refusal
from groundrules.files import Folder, read_bytes
from groundrules.summary.snapshot import Snapshot, read_snapshot

_LARGEST_PDF = 2 * MOST_BYTES  # with its pages


class CarriedFolder(Folder):
    """Serves the files of a report by the names that its case gave them. It never looks at the disk."""

    def __init__(self, files: dict[str, bytes]) -> None:
        super().__init__(Path())
        self._files = files

    def read(self, name: str) -> bytes:
        if name not in self._files:
            raise refusal(Place(name), "", "is not among the files that the report carries.")
        return self.contents.setdefault(name, self._files[name])

    def names_in(self, folder: str) -> list[str]:
        inside = (name for name in self._files if PurePosixPath(name).parent == PurePosixPath(folder))
        return sorted(map(posixpath.basename, inside))


@dataclass(frozen=True)
class Manifest:
    fingerprint: str
    software: dict[str, str]
    detail: str
    own_templates: bool
    require_verified: bool
    strict: bool
    case_name: str
    case_attachment: str
    files: dict[str, str]  # the attachment that holds each file of the case
    attachments: dict[str, str]  # the digest of each
    pages: list[str]
    index: Any
    comparison: tuple[str | None, str | None] | None  # of a comparison: its reference code and its level


@dataclass(frozen=True)
class Report:
    name: str
    content: bytes
    reader: PdfReader
    attachments: dict[str, bytes]
    repeated: list[str]  # names that more than one attachment has
    manifest: Manifest | None  # None if it is damaged
    flaws: list[str]  # what the reader had to repair or guess, so far

    def recorded(self) -> Snapshot | None:
        """What the report says of itself; None if that is damaged."""
        try:
            return read_snapshot(self.manifest and self.manifest.index, json.loads(self.attachments[RESULTS]))
        except (KeyError, ValueError, RecursionError):
            return None

    def rule_files(self) -> dict[str, str]:
        return split_texts(self.attachments.get(RULES, b""))

    def case(self, manifest: Manifest, with_carried_rules: bool = False) -> Case:
        files = {name: self.attachments[held] for name, held in manifest.files.items() if held in self.attachments}
        catalogue = _catalogue(self.rule_files()) if with_carried_rules else None
        content = self.attachments.get(manifest.case_attachment, b"")
        return parse_case(content, manifest.case_name, CarriedFolder(files), catalogue)


class _Notes(logging.Handler):
    def __init__(self, notes: list[str]) -> None:
        super().__init__(logging.WARNING)
        self.notes = notes

    def emit(self, record: logging.LogRecord) -> None:
        self.notes.append(record.getMessage()[:120])


@contextmanager
def reading_pdf(name: str, flaws: list[str] | None = None) -> Iterator[None]:
    """pypdf reads lazily, and a damaged file can make it raise anything. What it only warns of goes into `flaws`."""
    logger, notes = logging.getLogger("pypdf"), _Notes([] if flaws is None else flaws)
    level, propagates = logger.level, logger.propagate
    logger.setLevel(logging.WARNING)
    logger.propagate = False
    logger.addHandler(notes)
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        raise refusal(Place(name), "", f"cannot be read as a PDF: {str(error)[:120] or 'it is damaged'}.") from None
    finally:
        logger.removeHandler(notes)
        logger.setLevel(level)
        logger.propagate = propagates


def is_pdf_file(path: Path) -> bool:
    return path.suffix.lower() == ".pdf" or read_bytes(path, str(path)).startswith(b"%PDF-")


def open_report(path: Path) -> Report:
    name, content = str(path), read_bytes(path, str(path), _LARGEST_PDF)
    if b"%PDF-" not in content[:1024]:
        raise refusal(Place(name), "", "is not a PDF.", "Only a PDF report carries its case.")
    attachments: dict[str, bytes] = {}
    flaws = [] if content.startswith(b"%PDF-") else ["something stands before its header."]
    repeated, size = [], 0
    with reading_pdf(name, flaws):
        reader = PdfReader(io.BytesIO(content))
        if reader.is_encrypted:
            raise refusal(Place(name), "", "is encrypted, which no report of groundrules is.")
        for each in reader.attachment_list:
            repeated += [str(each.name)] * (each.name in attachments)
            attachments[str(each.name)] = data = each.content
            if (size := size + len(data)) > MOST_BYTES:
                raise refusal(Place(name), "", f"carries more than {MOST_BYTES // 1_000_000} MB of files.")
    if MANIFEST not in attachments:
        hint = (
            "It is not a report of groundrules, or it was printed or merged, which drops attachments. "
            "A comparison written by release 0.1.0 has none."
        )
        raise refusal(Place(name), "", f"has no attachment {MANIFEST}, so it cannot be recomputed.", hint)
    return Report(name, content, reader, attachments, repeated, _manifest(attachments[MANIFEST], name), flaws)


def _manifest(content: bytes, name: str) -> Manifest | None:
    def texts(mapping: Any) -> dict[str, str]:
        return {str(key): str(value) for key, value in mapping.items()}

    def asked(option: str) -> str | None:
        return None if data["compared"][option] is None else str(data["compared"][option])

    try:
        data = json.loads(content)
        if data["format"] > FORMAT:
            raise refusal(Place(name), "", "was made by a later release of groundrules, which is needed to read it.")
        return Manifest(
            fingerprint=str(data["fingerprint"]),
            software=texts(data["software"]),
            detail=DETAILS[DETAILS.index(data["detail"])],
            own_templates=bool(data["own_templates"]),
            require_verified=bool(data["require_verified"]),
            strict=bool(data.get("strict")),
            case_name=str(data["case"]["name"]),
            case_attachment=str(data["case"]["attachment"]),
            files=texts(data["files"]),
            attachments=texts(data["attachments"]),
            pages=list(map(str, data["pages"])),
            index=data["index"],
            comparison=(asked("against"), asked("level")) if "compared" in data else None,
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return None


def _catalogue(texts: dict[str, str]) -> Catalogue:
    folder = CarriedFolder({name: text.encode() for name, text in texts.items()})
    paths = [posixpath.dirname(name) for name in texts if posixpath.basename(name) == pack.MANIFEST]
    return Catalogue(pack.Pack(folder, path, "rules") for path in paths)
