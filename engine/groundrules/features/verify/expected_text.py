"""The words that a page of HTML must print, whichever program lays it out."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Flag, auto
from typing import Any

import cssselect2
import tinycss2
import tinyhtml5

# Other scripts are left out, because a PDF holds them as shaped, or as empty boxes where no font has them.
_WORD = re.compile(r"[A-Za-zΑ-ω]+|[0-9]+(?:\.[0-9]+)*|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]|[✓✗≤≥<>=≠−%]")
_DECOMPOSED = re.compile("[^\x00-\x7f⁻⁰¹²³⁴⁵⁶⁷⁸⁹≠]+")
_NEVER_SHOWN = ("head", "style", "script", "template", "title", "desc", "metadata")
_PAINTED_APART = ("position", "float", "transform", "opacity", "overflow", "order", "z-index", "clip-path", "columns")
_AS_USUAL = re.compile("static|none|visible|auto|0|1").fullmatch


class Freedom(Flag):
    MOVES = auto()  # a PDF may draw it before or after its neighbours
    REPEATS = auto()  # on each sheet, or at the head of a table that runs on
    HIDES = auto()


FIXED = Freedom(0)
_BY_TAG = {"thead": Freedom.REPEATS, "tfoot": Freedom.MOVES | Freedom.REPEATS, "svg": Freedom.MOVES}
_BY_TAG |= {"caption": Freedom.MOVES, "details": Freedom.HIDES, "defs": Freedom.HIDES}


def words_in(text: str) -> list[str]:
    """Without accents or ligatures, which a font may draw in one piece or in several."""

    def plain(found: re.Match[str]) -> str:
        return "".join(char for char in unicodedata.normalize("NFKD", found[0]) if not unicodedata.combining(char))

    return _WORD.findall(_DECOMPOSED.sub(plain, text))


@dataclass
class Expected:
    words: list[tuple[str, Freedom]] = field(default_factory=list)
    generated: set[str] = field(default_factory=set)  # words that the styles may add
    texts: list[str] = field(default_factory=list)
    most_counted: int = 0  # the items of its longest list
    changes_case: bool = False


def expected_text(html: str) -> Expected:
    root = cssselect2.ElementWrapper.from_html_root(tinyhtml5.parse(html))
    found, matcher = Expected(), cssselect2.Matcher()
    for element in root.etree_element.iter():
        if element.tag.endswith("}style"):
            _read_styles(tinycss2.parse_stylesheet(element.text or "", True, True), matcher, found)
    for text, freedom in _texts(root, matcher, found, FIXED):
        found.texts.append(text)
        found.words += [(word, freedom) for word in words_in(text)]
    return found


def _read_styles(rules: list[Any], matcher: Any, found: Expected) -> None:
    """A rule is taken to apply wherever it might, since printers differ in what they support."""
    for rule in (rule for rule in rules if getattr(rule, "content", None)):
        prelude = tinycss2.serialize(rule.prelude)
        if rule.type == "at-rule":
            if rule.lower_at_keyword == "page":
                _note_generated(rule.content, found)
            elif rule.lower_at_keyword != "font-face" and not prelude.strip().startswith("screen"):
                _read_styles(tinycss2.parse_rule_list(rule.content, True, True), matcher, found)
        elif freedom := _freedom(rule.content, found):
            try:
                selectors = cssselect2.compile_selector_list(rule.prelude)
            except cssselect2.SelectorError:
                continue
            for selector in (each for each in selectors if not each.pseudo_element):
                matcher.add_selector(selector, freedom)


def _note_generated(tokens: list[Any], found: Expected) -> None:
    for token in tokens:
        if token.type == "string":
            found.generated.update(words_in(token.value))
        _note_generated(getattr(token, "content", None) or getattr(token, "arguments", []), found)


def _freedom(block: Any, found: Expected) -> Freedom:
    freedom = FIXED
    for each in (each for each in tinycss2.parse_blocks_contents(block) if each.type == "declaration"):
        name, value = each.lower_name, tinycss2.serialize(each.value).strip().lower()
        found.changes_case |= name in ("text-transform", "font-variant", "font-variant-caps")
        if name in ("content", "string-set") or name.startswith(("--", "list-style")):
            _note_generated(each.value, found)
        if (name, value) in (("display", "none"), ("visibility", "hidden"), ("visibility", "collapse")):
            freedom |= Freedom.HIDES
        if name == "string-set" or value.startswith(("running(", "fixed", "table-header-group", "table-footer-group")):
            freedom |= FIXED if name == "table-layout" else Freedom.REPEATS | Freedom.MOVES
        if name.startswith(_PAINTED_APART) and name != "overflow-wrap" and not _AS_USUAL(value):
            freedom |= Freedom.MOVES
    return freedom


def _texts(element: Any, matcher: Any, found: Expected, freedom: Freedom) -> Iterator[tuple[str, Freedom]]:
    tag, node = element.local_name, element.etree_element
    if tag in _NEVER_SHOWN:
        return
    freedom |= _BY_TAG.get(tag, FIXED) | (Freedom.HIDES if "hidden" in node.attrib else FIXED)
    freedom |= _freedom(node.get("style"), found) if node.get("style") and tag != "path" else FIXED
    for *_, more in matcher.match(element):
        freedom |= more
    found.generated.update(word for key, text in node.items() if key.startswith("data-") for word in words_in(text))
    found.most_counted = max(found.most_counted, len(node) * (tag == "ol"))
    yield node.text or "", freedom
    children = {child.etree_element: child for child in element.iter_children()}
    for child in node:
        if child in children:  # a comment is not
            yield from _texts(children[child], matcher, found, freedom)
        yield child.tail or "", freedom
