"""What the headings of a record's columns say that each one holds."""

import re
from dataclasses import dataclass

from groundrules.casefile.records.statements import acceleration_unit, quantity_of

TIME, ACCELERATION = "time", "acceleration"

_KINDS = {
    TIME: r"t|sec\w*|(?:\w+ ?)?time.*|zeit|tiempo|temps?o?",
    ACCELERATION: r".*(?:\bac?cel|\bacc|besch).*",
    "velocity": r"(?:.*\b)?vel.*",
    "displacement": r"(?:.*\b)?disp.*",
}
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SPACED = re.compile(r"[^\s(\[]+(?: ?[(\[][^()\[\]]*[)\]])?|[(\[][^()\[\]]*[)\]]")
_SEQUENCE = re.compile(r"^\W*DataSequence\s*:", re.IGNORECASE)  # Taiwan's CWB names its columns here


@dataclass(frozen=True)
class Heading:
    name: str = ""
    unit: str = ""

    @property
    def kind(self) -> str:
        """Empty where neither the name nor the unit shows it."""
        if other := quantity_of(self.unit):
            return other
        if self.unit.casefold() in ("s", "sec", "ms"):
            return TIME
        name = self.name.casefold().replace("_", " ")
        named = next((kind for kind in reversed(_KINDS) if re.fullmatch(_KINDS[kind], name)), "")
        return ACCELERATION if acceleration_unit(self.unit) and named in ("", TIME) else named

    @property
    def names_acceleration(self) -> bool:
        return bool(re.fullmatch(_KINDS[ACCELERATION], self.name.casefold().replace("_", " ")))


def headings_in(header: list[str], width: int) -> list[Heading]:
    """From the last line of the header, or the last two where one holds only units."""
    lines = [_SEQUENCE.sub("", line) for line in header if _SEQUENCE.match(line)] or header[-2:]
    found = [_split(line[:1000].lstrip("# "), width) for line in lines]
    if not found or not found[-1]:
        return [Heading()] * width
    units = [heading.unit or heading.name for heading in found[-1]]
    if any(map(_is_unit, units)) and all(not heading.name or _is_unit(heading.name) for heading in found[-1]):
        names = found[0] if len(found) > 1 and found[0] else [Heading()] * width
        return [Heading(heading.name, unit) for heading, unit in zip(names, units, strict=True)]
    return found[-1]


def _is_unit(text: str) -> bool:
    return bool(acceleration_unit(text) or quantity_of(text)) or text.casefold() in ("s", "sec", "ms")


def _split(line: str, width: int) -> list[Heading]:
    line = line.strip(" \t,;")
    ways = [re.split(mark, line) for mark in (r"\t+", ";", ",", r" {2,}")]
    parts = next((way for way in (*ways, _SPACED.findall(line.replace(";", " "))) if len(way) == width), [])
    # Over one column, any line would pass for a heading.
    is_prose = width == 1 and (len(_BRACKETED.sub("", line).split()) > 3 or ":" in line or "=" in line)
    return [] if is_prose else [_heading(part.strip(' "')) for part in parts]


def _heading(text: str) -> Heading:
    if match := next((each for each in _BRACKETED.finditer(text) if _is_unit(each[1].strip())), None):
        return Heading(text[: match.start()].strip(), match[1].strip())
    name, unit = [*re.split(r"[ _,]+(?=[^ _,]+$)", text[:100], maxsplit=1), ""][:2]
    return Heading(name, unit) if _is_unit(unit) else Heading(text.removesuffix("(+)"))


def bracketed_unit(line: str) -> float | None:
    return next(filter(None, map(acceleration_unit, _BRACKETED.findall(line[:1000]))), None)
