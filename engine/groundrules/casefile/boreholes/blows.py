"""The result of a standard penetration test, and the words in which logs describe one."""

import re
from dataclasses import dataclass

FULL_DRIVE = 300.0  # mm
SEATING_DRIVE = 150.0
REFUSAL_BLOWS = 50.0
HARD_SEATING = 25.0  # blows, at which a seating drive is ended
SOFT_SEATING = 10.0  # blows, below which the ground cannot have stopped the test

_SANK = re.compile(
    r"\b(?:sank|sunk|sink\w*|self[ -]?weight|own weight|wo[hr]|w[hr]|hw|weight of (?:hammer|rods?))\b", re.I
)
_REFUSED = re.compile(r"\b(?:refus\w+|ref|bounc\w+|rebound\w*|no penetration|hb)\b|^r$", re.IGNORECASE)


@dataclass(frozen=True)
class Blows:
    count: float
    penetration: float = FULL_DRIVE  # of the test drive, in mm
    remark: str = ""  # what was assumed
    doubt: str = ""  # how the log contradicts itself

    def __str__(self) -> str:
        return f"{self.count:g}" + (f"/{self.penetration:g} mm" if self.penetration < FULL_DRIVE else "")

    @property
    def scaled(self) -> float:
        return self.count * FULL_DRIVE / self.penetration

    @property
    def is_refusal(self) -> bool:
        return self.penetration < FULL_DRIVE or self.remark == REFUSED.remark

    def agrees_with(self, count: float) -> bool:
        """A log may state the blows of a refusal, or those blows scaled to a full drive."""
        return any(abs(count - own) <= max(0.5, 0.03 * own) for own in (self.count, self.scaled))


SANK = Blows(0, remark="The rods sank under their own weight, so the count is 0.")
REFUSED = Blows(REFUSAL_BLOWS, remark="A refusal with no penetration is taken as 50 blows, its least value.")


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
