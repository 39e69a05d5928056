"""The formats that the extension of an output file can ask for."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from groundrules.errors import InputError, Place, listing, refusal

PictureFormat = Literal["svg", "png", "pdf"]

PAGES = {".pdf": "pdf", ".html": "html", ".htm": "html"}
PICTURES: dict[str, PictureFormat] = {".svg": "svg", ".png": "png", ".pdf": "pdf"}


def wrong_extension(path: Path, offered: Iterable[str]) -> InputError:
    return refusal(Place(str(path)), "", f"the extension sets the format, and must be {listing(offered, 'or')}.")


def is_pdf(path: Path) -> bool:
    """Or else HTML. Any other extension is refused."""
    if path.suffix.lower() not in PAGES:
        raise wrong_extension(path, (".pdf", ".html"))
    return path.suffix.lower() == ".pdf"
