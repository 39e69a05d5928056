"""What the names of floors say about their order."""

import math
import re
import unicodedata
from itertools import pairwise

_WORD = r"(?:storey|story|level|floor|lvl|lev|flr|fl|st|l|f|aras|tingkat|etage|og|#)"
_ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"]
_BASE = re.compile(r"base(?: ?level)?|foundations?|footings?|fdn|pile ?caps?")
_GROUND = re.compile(rf"(?:{_WORD} ?)?(?:ground|grd|gnd|g)[ /]?(?:{_WORD})?")
_ROOF = re.compile(rf"(?:{_WORD} |main )?(?:roof|rf|r/f|roof ?top)(?: {_WORD})?")
_BELOW = re.compile(rf"(?:{_WORD} ?)?(?:basement|bsmt|b)[ -]?(\d{{0,3}})(?: ?{_WORD})?")
_ABOVE = re.compile(rf"(?:{_WORD}(?:-| ?)|(-))?(\d{{1,5}})(?:st|nd|rd|th)?[ /]?(?:{_WORD})?")
_ON_TOP = re.compile(r"\b(?:roof\w*|rf|top|attic|loft|parapet|penthouse|bumbung)\b")
_ABOVE_A_ROOF = re.compile(r"\b(?:plant|lift|lmr|motor|overrun|tank|tower|stair\w*|core|upper|high)\b")


def _plain(name: str) -> str:
    return " ".join(re.sub(r"[_.](?!\d)|(?<!\d)[_.]", " ", unicodedata.normalize("NFKC", name).casefold()).split())


def is_base(name: str) -> bool:
    return bool(_BASE.fullmatch(_plain(name)))


def rank_of(name: str) -> float | None:
    """Higher floors rank higher. None where the name does not say: P2 may be a podium or a car park below ground."""
    text = _plain(name[:60])
    for number, word in enumerate(_ORDINALS, 1):
        text = text.replace(word, str(number))
    if _BASE.fullmatch(text):
        return -math.inf
    if _ROOF.fullmatch(text):
        return math.inf
    if _GROUND.fullmatch(text):
        return 0
    if text != "b" and (match := _BELOW.fullmatch(text)):
        return -int(match[1] or 1)
    if match := re.fullmatch(rf"{_WORD} (-\d{{1,3}})", text):
        return int(match[1])
    match = _ABOVE.fullmatch(text)
    return int(match[2]) * (-1 if match[1] else 1) if match else None


def stands_for_several(name: str) -> bool:
    """Such as L2-L5, or Typical (x5). L1-L2 is the one storey between those floors."""
    text = _plain(name[:60])
    span = re.fullmatch(
        rf"(?:typical |typ )?(?:{_WORD}s? ?)?(\d{{1,3}}) ?(?:[-–~]|to) ?(?:{_WORD} ?)?(\d{{1,3}})", text
    )
    times = re.search(r"(?:[ (]x|×) ?(\d+)\)?$|\b(\d+) ?(?:[x×]|nos?|floors|storeys|stories)(?!\w)", text)
    return bool(span and int(span[2]) - int(span[1]) > 1) or bool(times and int(times[1] or times[2]) > 1)


def skipped(names: list[str]) -> list[tuple[str, str]]:
    """Neighbours above the ground whose numbers leave a floor out."""
    ranked = [(name, rank_of(name) or 0) for name in names]
    return [(a, b) for (a, low), (b, high) in pairwise(ranked) if 0 < low < high - 1 < math.inf]


def above_ground(names: list[str], among: list[str]) -> list[str]:
    """Those that are named as upper floors. Level 1 is the ground floor in some countries, unless another is."""
    lowest = 1 if 0 in map(rank_of, among) else 2
    return [name for name in names if (rank_of(name) or 0) >= lowest and not name.isdecimal()]


def rises(names: list[str]) -> bool | None:
    """Whether the names run from the lowest up, or from the highest down. None if they do not show either."""
    ranks = [rank for rank in map(rank_of, names) if rank is not None]
    steps = {later > earlier for earlier, later in pairwise(ranks) if later != earlier}
    return steps.pop() if len(steps) == 1 else None


def starts_at_the_top(names: list[str]) -> bool:
    """Whether the first name is that of a roof and the last is not, where the others need have no rank."""
    first, last = _plain(names[0][:60]), _plain(names[-1][:60])
    return bool(_ON_TOP.search(first)) and not (rises(names) or _ON_TOP.search(last) or _ABOVE_A_ROOF.search(last))
