"""What a viewer shows or does beside the pages: bookmarks, links' targets, properties, and the list of attachments."""

from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader

from groundrules.calculation.archive.seals import annotations_of, entry, is_signature

# All that a report holds, and what signing it or saving it again adds without changing what is shown.
_OF_THE_FILE = {"/Type", "/Pages", "/Outlines", "/Lang", "/Names", "/OutputIntents", "/Metadata", "/AF", "/Dests"}
_OF_THE_FILE |= {"/AcroForm", "/DSS", "/Perms", "/Extensions", "/Version", "/PageMode", "/PageLayout", "/PieceInfo"}
_OF_A_PAGE = {"/Type", "/Parent", "/Contents", "/Resources", "/Annots", "/TrimBox", "/BleedBox", "/ArtBox", "/Tabs"}
_OF_A_PAGE |= {"/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/Group", "/PieceInfo", "/LastModified"}
_KNOWN_AS = dict.fromkeys(("/OpenAction", "/A", "/AA", "/JavaScript"), "a script or an action") | {
    "/OCProperties": "layers",
    "/XFA": "a form that replaces the pages",
    "/Collection": "a portfolio",
    "/PageLabels": "other page numbers",
    "/StructTreeRoot": "text for screen readers",
    "/ViewerPreferences": "settings for viewing and printing",
    "/Thumb": "a picture that stands for a page",
}
_PROPERTIES = ("/Title", "/Author", "/Subject", "/Keywords", "/Creator")
_XMP_PROPERTIES = ("dc_title", "dc_creator", "dc_description", "dc_subject", "pdf_keywords")


def additions(reader: PdfReader) -> list[str]:
    """What no report has. Only what is known to be harmless is let through."""
    root: Any = reader.root_object
    form, names = entry(root, "/AcroForm") or {}, entry(root, "/Names") or {}
    keys = [key for key in root if key not in _OF_THE_FILE]
    keys += [key for key in names if key not in ("/Dests", "/EmbeddedFiles")]
    keys += ["/XFA"] * ("/XFA" in form)
    for page in reader.pages:
        keys += [key for key in page if key not in _OF_A_PAGE]
        keys += [key for each in annotations_of(page) if is_signature(each) for key in ("/A", "/AA") if key in each]
    found = [_KNOWN_AS.get(key, f"the entry {key}") for key in keys]
    if any(field.get("/FT") != "/Sig" for field in (reader.get_fields() or {}).values()):
        found.append("a form field")
    if _pages_under(root["/Pages"]) is None:
        found.append("a false count of its pages")
    return list(dict.fromkeys(found))


def _pages_under(node: Any) -> int | None:
    """None if a count is wrong. Some viewers believe it, and hide the pages beyond."""
    if "/Kids" not in node:
        return 1
    counts = [_pages_under(kid.get_object()) for kid in node["/Kids"]]
    total = sum(filter(None, counts))
    return total if None not in counts and node["/Count"] == total else None


def files_offered(reader: PdfReader) -> Iterator[tuple[str, bytes]]:
    """Every name and content under which a viewer may offer an attachment. PDF has two places for each."""
    root: Any = reader.root_object
    listed = [(str(each.name), each.pdf_object) for each in reader.attachment_list]
    associated = [each.get_object() for each in entry(root, "/AF") or []]
    for name, file in listed + [("", each) for each in associated if all(each != file for _, file in listed)]:
        contents = {stream.get_object().get_data() for stream in entry(file, "/EF").values()}
        for each in filter(None, {name, *(str(file[key]) for key in ("/F", "/UF") if key in file)}):
            yield from ((each, content) for content in contents)


def surroundings(reader: PdfReader) -> dict[str, Any]:
    """By what each part is called, for comparing a report with one drawn again."""
    root: Any = reader.root_object
    information, xmp = entry(reader.trailer, "/Info") or {}, reader.xmp_metadata
    return {
        "bookmarks": list(_bookmarks(reader, reader.outline)),
        "links' targets": {name: _place(reader, each) for name, each in reader.named_destinations.items()},
        "properties, such as its title and author,": [
            *(str(entry(information, key) or "") for key in _PROPERTIES),
            *(xmp and getattr(xmp, name) for name in _XMP_PROPERTIES),
        ],
        "colours": [each.get_object()["/DestOutputProfile"].get_data() for each in entry(root, "/OutputIntents") or []],
        "attachments' descriptions": {each.name: each.description for each in reader.attachment_list},
    }


def _bookmarks(reader: PdfReader, outline: list[Any], depth: int = 0) -> Iterator[tuple[Any, ...]]:
    for each in outline:
        if isinstance(each, list):
            yield from _bookmarks(reader, each, depth + 1)
        else:
            yield depth, str(each.title), _place(reader, each), "/A" in (each.node or {})


def _place(reader: PdfReader, destination: Any) -> tuple[int | None, int | None]:
    top = destination.top
    return reader.get_destination_page_number(destination), round(top) if isinstance(top, int | float) else None
