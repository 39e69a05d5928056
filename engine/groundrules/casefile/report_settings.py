"""A case's `report`: how the firm presents its calculations."""

import base64
import html
import io
import posixpath
import re
from dataclasses import dataclass, field, fields

from groundrules.core.form import Form
from groundrules.errors import InputError, Problems, Unreadable, quoted, suggestion
from groundrules.files import Folder, shipped

PAPERS = ("A4", "A3", "Letter", "Legal")
SIGNATURES = ("Prepared by", "Checked by", "Approved by")
FIRM_STYLES = "firm.css"

_MAX_LOGO_BYTES = 2_000_000
_WRAPPED = re.compile(rb"data:[^,\"'<>]*;base64,((?:[\w+/=\s]|&#\w+;)+)")
KEYS = ("firm", "logo", "paper", "revisions", "signatures", "templates")


@dataclass(frozen=True)
class Revision:
    revision: str = ""
    date: str = ""
    description: str = ""
    prepared_by: str = ""
    checked_by: str = ""


@dataclass(frozen=True)
class Logo:
    media_type: str
    content: bytes


@dataclass
class ReportSettings:
    firm: str = ""
    logo: Logo | None = None
    paper: str = PAPERS[0]
    revisions: list[Revision] = field(default_factory=list)
    signatures: tuple[str, ...] = SIGNATURES
    templates: dict[str, str] = field(default_factory=dict)  # for each one replaced, its file in the case's folder


def read_report_settings(case: Form, folder: Folder, problems: Problems) -> ReportSettings:
    settings = ReportSettings()
    with problems.gathering():
        form = case.form("report", KEYS)
        with problems.gathering():
            settings.firm = form.text("firm", "")
            papers = {paper.casefold(): paper for paper in PAPERS}
            settings.paper = papers.get(form.text("paper", PAPERS[0]).casefold()) or form.choice("paper", PAPERS)
            settings.signatures = form.texts("signatures") if "signatures" in form else SIGNATURES
        with problems.gathering():
            rows = form.forms("revisions", [column.name for column in fields(Revision)])
            settings.revisions = [Revision(**{key: row.text(key, "") for key in row.names()}) for row in rows]
        with problems.gathering():
            settings.logo = _logo(form, folder) if "logo" in form else None
        with problems.gathering():
            settings.templates = _templates(form, folder) if "templates" in form else {}
    return settings


def _read(form: Form, key: str, folder: Folder, name: str) -> bytes:
    try:
        return folder.read(name)
    except InputError as error:
        raise form.error(key, f"{quoted(name)} {error.problems[0].cause}") from None


def _logo(form: Form, folder: Folder) -> Logo:
    name = form.text("logo")
    content = _read(form, "logo", folder, name)
    if len(content) > _MAX_LOGO_BYTES:
        raise form.error("logo", f"{quoted(name)} is larger than {_MAX_LOGO_BYTES // 1_000_000} MB.")
    try:
        media_type = _media_type(content)
        return Logo(media_type, _in_rgb(content) if media_type == "image/svg+xml" else content)
    except Unreadable as error:
        raise form.error("logo", f"{quoted(name)} {error.cause}", error.hint) from None


def _media_type(content: bytes) -> str:
    """The image is read in full here, since the PDF writer would leave a damaged one out without a word."""
    from xml.etree import ElementTree

    from PIL import Image

    try:
        if b"<svg" in content[:4000] and b"<!ENTITY" not in content:
            ElementTree.fromstring(content)
            return "image/svg+xml"
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            image.load()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise Unreadable("is not a sound PNG, JPEG or SVG image.") from None
    if image.mode == "CMYK":
        raise Unreadable("is in CMYK, but the report is in RGB.", "Save it as RGB.")
    return "image/png" if image.format == "PNG" else "image/jpeg"


def _in_rgb(svg: bytes) -> bytes:
    """PDF/A allows a report no picture in CMYK, and an SVG may wrap one."""
    from PIL import Image

    def converted(found: re.Match[bytes]) -> bytes:
        try:
            content = base64.b64decode(html.unescape(found[1].decode()) + "==")
            if b"<svg" in content[:4000]:
                return b"data:image/svg+xml;base64," + base64.b64encode(_in_rgb(content))
            with Image.open(io.BytesIO(content)) as image:
                if image.mode != "CMYK":
                    return found[0]
                image.convert("RGB").save(stream := io.BytesIO(), "PNG")
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
            return found[0]  # such as a font
        return b"data:image/png;base64," + base64.b64encode(stream.getvalue())

    return _WRAPPED.sub(converted, svg)


def _templates(form: Form, folder: Folder) -> dict[str, str]:
    path = form.text("templates").replace("\\", "/").rstrip("/")
    known = [FIRM_STYLES, *sorted(file.name for file in shipped("report_templates").iterdir() if file.is_file())]
    names = [name for name in folder.names_in(path) if name.endswith((".html", ".css")) and name[0] != "."]
    if not names:
        raise form.error("templates", f"there is no .html or .css file in {quoted(path)}.")
    for name in names:
        if name not in known:
            raise form.error("templates", f"{quoted(name)} replaces no template.", suggestion(name, known))
        _read(form, "templates", folder, posixpath.join(path, name))
    return {name: posixpath.join(path, name) for name in names}
