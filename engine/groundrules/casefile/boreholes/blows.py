"""The result of a standard penetration test, as logs write it."""

import re
from dataclasses import dataclass

from groundrules.core.quantities import read_quantity
from groundrules.core.units import parse_unit
from groundrules.errors import Unreadable, quoted

FULL_DRIVE = 300.0  # mm
SEATING_DRIVE = 150.0
REFUSAL_BLOWS = 50.0

_MM = parse_unit("mm")
_NUMBER = r"(\d{1,4}(?:[.,]\d{1,2})?)"
_PARTIAL = rf"""{_NUMBER} ?(?:blows? ?)?(?:/|for|in|per|@) ?(\d{{1,4}}(?:\.\d+)?) ?(mm|cm|m|inch(?:es)?|in|''|["”″])?"""
_SANK = re.compile(
    r"\b(?:sank|sunk|sink\w*|self[ -]?weight|own weight|wo[hr]|w[hr]|hw|weight of (?:hammer|rods?))\b", re.I
)
_REFUSED = re.compile(r"\b(?:refus\w+|ref|bounc\w+|rebound\w*|no penetration)\b|^r$", re.IGNORECASE)


@dataclass(frozen=True)
class Blows:
    count: float
    penetration: float = FULL_DRIVE  # of the test drive, in mm
    remark: str = ""  # what was assumed

    def __str__(self) -> str:
        return f"{self.count:g}" + (f"/{self.penetration:g} mm" if self.penetration < FULL_DRIVE else "")

    @property
    def scaled(self) -> float:
        return self.count * FULL_DRIVE / self.penetration


SANK = Blows(0, remark="The rods sank under their own weight, so the count is 0.")
REFUSED = Blows(REFUSAL_BLOWS, remark="A refusal with no penetration stated is taken as 50 blows, its least value.")


def driven(count: float, penetration: float) -> Blows | None:
    """A refusal with no advance cannot be scaled to a full drive."""
    if count <= 0:
        return None
    return Blows(count, min(penetration, FULL_DRIVE)) if penetration > 0 else REFUSED


def in_words(text: str) -> Blows | None:
    """What a remark says happened."""
    sank, refused = _SANK.search(text), _REFUSED.search(text.strip())
    if bool(sank) == bool(refused) or re.search(r"\b(?:no|not) (?!penetration)", text, re.IGNORECASE):
        return None
    return SANK if sank else REFUSED


def read_blows(text: str, unit: str = "") -> Blows | None:
    """None for a blank or a zero, which some logs write for a refusal and others for rods that sank."""
    plain = re.sub(r"^(?:spt ?)?n ?[=:] ?", "", " ".join(text.split()).casefold())
    # A full record, such as 50 (25 for 125mm/50 for 150mm), ends with the test drive.
    match = re.fullmatch(rf"(?:.*[(,/] ?)??{_PARTIAL}\)?", plain) if len(plain) < 200 else None
    if match and (match[3] or re.fullmatch(_PARTIAL, plain)):
        return driven(_number(match[1]), _penetration(match[2], match[3] or unit, text)) or SANK
    if match := re.fullmatch(rf"{_NUMBER}(?: ?blows| ?\([\d,/ -]*\))?", plain):
        return Blows(_number(match[1])) if _number(match[1]) else None
    if match := re.fullmatch(rf"[>≥]=? ?{_NUMBER}|{_NUMBER} ?\+", plain):
        return Blows(_number(match[1] or match[2]), remark=f"{quoted(text)} is taken at its least value.")
    if not plain:
        return None
    if found := in_words(plain):
        return found
    raise Unreadable(f"{quoted(text)} is not a blow count.", 'Write it like "12", "50/270 mm", "refusal" or "sank".')


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _penetration(number: str, unit: str, text: str) -> float:
    # Above 30 it can be neither inches nor centimetres.
    if not unit and 0 < float(number) <= 30:
        hint = 'Write its unit, or add "units: {penetration: mm}" beside the file.'
        raise Unreadable(f"the penetration in {quoted(text)} could be in mm, cm or inches.", hint)
    unit = "in" if unit in ("''", '"', "”", "″") else unit or "mm"
    length = round(read_quantity(f"{number} {unit}", _MM) / _MM.factor, 6)
    if length > FULL_DRIVE + 5 and not re.match(r"\W*0\D", text):
        raise Unreadable(f"{quoted(text)} has more than the 300 mm of a test drive.", "Leave out the seating drive.")
    return length
