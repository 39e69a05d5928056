"""What a column's heading says: a name, and perhaps a unit."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property, lru_cache

from groundrules.core.units import parse_unit
from groundrules.errors import Unreadable

_BRACKETED = re.compile(r"(.*\S)\s*[(\[{]\s*([^()\[\]{}]*?)\s*[)\]}][\s:*]*")
_TRAILING = re.compile(r"(.*?[^\s,_/:])(?:\s+in\s+|\s*[,:]\s*|\s+/\s+|[\s_]+|/)(?=(\S+)$)")
_NO_UNIT = {"", "-", "–", "—", "--", "unitless", "none", "text", "no.", "nos", "no"}


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """A name without the differences that mean nothing: case, spacing, punctuation, and storey or story."""
    letters = re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())
    return letters.replace("stories", "storeys").replace("story", "storey")


def entry_key(name: str) -> str:
    """What two tables must share to mean the same entry: "Story 01" is "storey1", but 1.1 is not 11, nor -1 1."""
    text = unicodedata.normalize("NFKC", name).casefold().replace("story", "storey")
    return re.sub(r"(?<![\d.])0+(?=\d)", "", re.sub(r"(?<!\d)[\s_]+|[\s_]+(?!\d)|(?<=[a-z])-", "", text))


def is_unit(text: str) -> bool:
    try:
        return bool(text.strip()) and len(text) < 40 and bool(parse_unit(text).parts)
    except Unreadable:
        return False


def unit_in(cell: str) -> str | None:
    """What a cell says in a row of units: its unit, or nothing. None if it cannot belong to such a row."""
    text = cell.strip("()[]{} ")
    if text.casefold() in _NO_UNIT | {"unit", "units"} or text.casefold().startswith("blows"):
        return ""
    return text if is_unit(text) else None


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    stated_unit: str = ""  # from a row of units
    alias: str = ""  # what other versions of the same program call it

    @cached_property
    def readings(self) -> dict[str, str]:
        """Each name that the heading may mean, folded, with the unit that the rest of it then gives."""
        found = {folded(self.heading): ""}
        if len(self.heading) > 200:
            return found
        if match := _BRACKETED.fullmatch(self.heading):
            found.setdefault(folded(match[1]), "" if unit_in(match[2]) == "" else match[2])
            if folded(match[1]) == folded(self.heading) and is_unit(match[2]):
                found[folded(match[1])] = match[2]
        elif match := _TRAILING.match(self.heading):
            unit = match[2].replace("_", "/")
            if is_unit(unit) and unit.upper() != "Y":  # which is a direction, and not a year
                found[folded(match[1])] = unit
        return {name: unit or self.stated_unit for name, unit in found.items()}

    @property
    def name(self) -> str:
        """The heading as written, less a unit in brackets."""
        match = _BRACKETED.fullmatch(self.heading) if len(self.heading) <= 200 else None
        return match[1] if match and unit_in(match[2]) is not None else self.heading

    @property
    def unit(self) -> str:
        return next((unit for unit in reversed(self.readings.values()) if is_unit(unit)), "")

    def is_called(self, *names: str) -> bool:
        return any(folded(name) in self.readings or name == self.alias for name in names if name)
