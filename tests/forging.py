"""The means to tamper with a copy of a report, as a forger would who knows how it is made."""

import hashlib
import io
import json
import re

from pypdf import PdfReader, PdfWriter

from groundrules.calculation.archive.figures import figure_list
from groundrules.calculation.archive.page_text import _letters, page_texts
from groundrules.calculation.archive.seals import page_seals
from groundrules.summary.snapshot import read_snapshot


def glyphs(text):
    """DejaVu and STIX number their glyphs in the order of ASCII, from 3 for a space."""
    return "".join(f"{ord(char) - 29:04x}" for char in text).encode()


def retyped(page, old, new):
    """Changes the text wherever the page has it, however its letters are spaced."""
    stream = page["/Contents"]
    content, between = stream.get_data(), rb"(?:>[-\d. ]*<|> Tj\s+[-\d. ]+Td\s*<)?"
    for font in page["/Resources"]["/Font"].values():
        codes = {letter: b"%04x" % code for code, letter in _letters(font["/ToUnicode"].get_data()).items()}
        if codes.keys() >= set(old):
            forged = b"".join(codes.get(letter) or glyphs(letter) for letter in new)
            content = re.sub(between.join(map(codes.get, old)), forged, content, flags=re.IGNORECASE)
    assert content != stream.get_data()
    stream.set_data(content)


class Forgery:
    def __init__(self, original, path):
        self.writer = PdfWriter(clone_from=original)
        self.path = path

    def attachment(self, name):
        return next(each for each in self.writer.attachment_list if each.name == name)

    def replace(self, name, old, new):
        attachment = self.attachment(name)
        assert old.encode() in attachment.content
        attachment.pdf_object["/EF"]["/F"].set_data(attachment.content.replace(old.encode(), new.encode()))
        return self

    def redraw(self, page, change):
        stream = self.writer.pages[page]["/Contents"]
        changed = change(stream.get_data())
        assert changed != stream.get_data()
        stream.set_data(changed)
        return self

    def relist(self):
        """Makes the list of figures anew, from the pages as they now are."""
        self.writer.write(draft := io.BytesIO())
        index, results = (json.loads(self.attachment(name).content) for name in ("groundrules.json", "results.json"))
        listed = figure_list(page_texts(PdfReader(draft)), read_snapshot(index["index"], results))
        self.attachment("printed-figures.json").pdf_object["/EF"]["/F"].set_data(json.dumps(listed).encode())
        return self

    def reseal(self, **software):
        attachment, draft = self.attachment("groundrules.json"), io.BytesIO()
        self.writer.write(draft)
        manifest = json.loads(attachment.content)
        manifest["pages"] = page_seals(PdfReader(draft))
        manifest["software"] |= software
        for name in {each.name for each in self.writer.attachment_list} - {"groundrules.json"}:
            manifest["attachments"][name] = hashlib.sha256(self.attachment(name).content).hexdigest()
        attachment.pdf_object["/EF"]["/F"].set_data(json.dumps(manifest, separators=(",", ":")).encode())
        return self

    def saved(self):
        self.writer.write(self.path)
        return self.path
