"""Blow counts as logs write them: 12, 50/270 mm, 2,3,5 N=8, or 50 (25 for 125mm/50 for 150mm)."""

import re
from dataclasses import dataclass, replace

from groundrules.casefile.boreholes.blows import (
    FULL_DRIVE,
    REFUSAL_BLOWS,
    REFUSED,
    SANK,
    SEATING_DRIVE,
    SOFT_SEATING,
    Blows,
    driven,
    in_words,
)
from groundrules.core.quantities import read_quantity
from groundrules.core.units import parse_unit
from groundrules.errors import Option, Question, Unreadable, quoted

INCREMENTS, DECIMAL = "increments", "decimal"

_MM = parse_unit("mm")
_LONG, _SHORT = 150.0, 75.0  # mm: a test is driven in three long increments, or in six short ones
_SLACK = 5.0  # mm, since inches do not come out even
_LONGEST_TEXT = 200

_COUNT = r"\d{1,4}(?:\.\d{1,2})?"
_UNIT = r"""(?:mm|cm|m|inch(?:es)?|in|ft|''|["”″])(?![a-z])"""
_LENGTH = r"\d{1,4}(?:\.\d+)?"
_PARTIAL = re.compile(rf"({_COUNT}) ?(?:blows? ?)?(?:/|for|in|per|@) ?({_LENGTH}) ?({_UNIT})?")
# Among other increments, a stroke gives a penetration only if a unit follows. Otherwise it ends the seating drive.
_INCREMENT = re.compile(
    rf"(\d{{1,3}})(?![\d.]) ?(?:blows? ?)?"
    rf"(?:(?:for|in|per|@|/(?= ?{_LENGTH} ?{_UNIT})) ?({_LENGTH}) ?({_UNIT})?)?(?: ?([,;/+-])[ ,]*| +|$)"
)
_STATED = re.compile(r"[,;]? ?\(?\bn\*? ?(?:= ?>?|[:>]) ?(?:(\d{1,4})(?![\d./]| ?(?:for|,\d))\+?|r(?:ef\w*)?\b)\)?")
_PREFIX = re.compile(r"^(?:spt ?)?(?:\(?[sc]\)?[ :]*(?=[\dn(]))?")
_LAST_WORDS = re.compile(r"[ ,;(]+(?:hb|db|r|ref\w*|(?:hammer |double )?bounc\w+)\)?$")
_NO_BLOWS = re.compile(r"\b(?:wo[hr]|w[hr]|hw|rw)\b")
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d{1,2}-[a-z]{3}(?:-\d+)?|[a-z]{3}-\d\d")


@dataclass(frozen=True)
class _Increment:
    count: float
    length: float | None  # in mm; None where it was driven in full
    is_before_stroke: bool = False


def read_blows(text: str, unit: str = "", pairs: str = "") -> Blows | None:
    """None for a blank or a zero, which some logs write for a refusal and others for rods that sank.

    `unit` is that of a penetration which has none, and `pairs` says what a count such as 3,4 is.
    """
    plain = " ".join(text.split()).casefold()
    if not plain:
        return None
    if _DATE.fullmatch(plain):
        hint = "A spreadsheet may have turned the count into one. Format the column as text, and type it again."
        raise Unreadable(f"{quoted(text)} is a date, and not a blow count.", hint)
    if len(plain) <= _LONGEST_TEXT:
        try:
            return _Notation(text, unit, pairs).read(_PREFIX.sub("", plain))
        except _NotThisNotation:
            pass
    if found := in_words(plain):
        return found
    hint = 'Write it like "12", "2,3,5", "50/270 mm", "refusal" or "sank".'
    raise Unreadable(f"{quoted(text)} is not a blow count.", hint)


class _NotThisNotation(Exception):
    pass


@dataclass(frozen=True)
class _Notation:
    text: str
    unit: str
    pairs: str

    def read(self, plain: str) -> Blows | None:
        bare = _LAST_WORDS.sub("", re.sub(r"^n ?(?:[=:] ?|(?=[>≥]))", "", plain))
        if re.fullmatch(rf"{_COUNT}(?: ?blows)?", bare):
            count = float(bare.removesuffix("blows"))
            if not plain.endswith(bare):
                return Blows(count) if count >= REFUSAL_BLOWS else REFUSED
            return Blows(count) if count else None
        if match := re.fullmatch(rf"[>≥]=? ?({_COUNT})|({_COUNT}) ?\+", bare):
            return Blows(float(match[1] or match[2]), remark=f"{quoted(self.text)} is taken at its least value.")
        if bare == "r":
            return REFUSED
        if plain.endswith(bare) and (match := re.fullmatch(r"(\d{1,3}),(\d{1,2})", bare)):
            return self._pair(match[1], match[2])
        if match := re.fullmatch(r"(\d{1,4}) ?\((.*)\)", bare):
            return self._compared(float(match[1]), match[2])
        if (match := re.fullmatch(r"(.*?) ?\((.*)\)", bare)) and _PARTIAL.fullmatch(match[1]):
            return self._drive(match[1])
        if match := re.fullmatch(r"(.*\d) ?(?:\((\d{1,3})\)|(?<!n)(?<!n )= ?(\d{1,3}))", bare):
            return self._compared(float(match[2] or match[3]), match[1])
        if match := _STATED.search(plain):
            rest = _LAST_WORDS.sub("", f"{plain[: match.start()]} {plain[match.end() :]}".strip()).strip(" (),;")
            return self._compared(float(match[1]), rest) if match[1] else self._drive(rest, was_refused=True)
        return self._drive(bare.strip("()"), was_refused=not plain.endswith(bare))

    def _pair(self, first: str, second: str) -> Blows | None:
        if self.pairs == DECIMAL:
            return driven(float(f"{first}.{second}"), FULL_DRIVE)
        if self.pairs == INCREMENTS:
            return driven(float(first) + float(second), FULL_DRIVE) or SANK
        total, number = int(first) + int(second), f"{first}.{second}"
        cause = f"{quoted(self.text)} could be the two increments of the test drive, which make {total}, or {number}."
        hint = f'Say which beside the file: "pairs: {INCREMENTS}" or "pairs: {DECIMAL}".'
        raise Unreadable(
            cause, hint, Question((Option(("pairs",), "What a count such as 3,4 is", (INCREMENTS, DECIMAL)),))
        )

    def _compared(self, stated: float, detail: str) -> Blows | None:
        """The log gives N and its increments, which must agree."""
        try:
            found = self._drive(detail, stated)
        except _NotThisNotation:
            if not re.fullmatch(r"[\d,/ -]*", detail):
                raise
            return driven(stated, FULL_DRIVE)
        if found is None or not stated:
            return found or driven(stated, FULL_DRIVE)
        if found.agrees_with(stated) or (found.is_refusal and (stated == REFUSAL_BLOWS or found == REFUSED)):
            return found if found.is_refusal else Blows(stated)
        taken = found if found.is_refusal else Blows(stated)
        return replace(taken, doubt=f"N is given as {stated:g}, but its increments give {found}. {taken} is taken.")

    def _drive(self, detail: str, stated: float | None = None, was_refused: bool = False) -> Blows | None:
        detail = _NO_BLOWS.sub("0", detail) if re.search(r"\d", detail) else detail
        if match := _PARTIAL.fullmatch(detail):
            return self._result([], [_Increment(float(match[1]), self._length(match[2], match[3]))], FULL_DRIVE)
        seating, test, size = self._split(self._increments(detail), stated, was_refused)
        is_short = test[-1].length is None and len(test) * size < FULL_DRIVE
        if is_short and (was_refused or sum(each.count for each in test) >= REFUSAL_BLOWS):
            count = sum(each.count for each in test)
            return (
                REFUSED
                if count < REFUSAL_BLOWS
                else Blows(count, remark=f"{quoted(self.text)} is taken at its least value.")
            )
        if is_short:
            raise _NotThisNotation
        return self._result(seating, test, size)

    def _increments(self, detail: str) -> list[_Increment]:
        found, position = [], 0
        while position < len(detail) and (match := _INCREMENT.match(detail, position)):
            length = self._length(match[2], match[3]) if match[2] else None
            found.append(_Increment(float(match[1]), length, match[4] == "/"))
            position = match.end()
        if position < len(detail) or len(found) < 2:
            raise _NotThisNotation
        return found

    def _split(
        self, increments: list[_Increment], stated: float | None, was_refused: bool
    ) -> tuple[list[_Increment], list[_Increment], float]:
        """The seating drive, the test drive, and the length of a full increment."""
        strokes = [n + 1 for n, each in enumerate(increments[:-1]) if each.is_before_stroke]
        cut_short = [n + 1 for n, each in enumerate(increments[:-1]) if each.length is not None]
        count, ends_early = len(increments), increments[-1].length is not None
        if cut_short or (len(strokes) == 1 and (count > 3 or ends_early or strokes == [1] or stated is not None)):
            end = strokes[0] if len(strokes) == 1 else cut_short[0]
            seating, test = increments[:end], increments[end:]
            if end > 2 or len(test) > 4 or any(each.length is not None for each in test[:-1]):
                raise _NotThisNotation
            if len(test) == 1:
                return seating, test, FULL_DRIVE
            return seating, test, _LONG if end == 1 and len(test) == 2 and not cut_short else _SHORT
        if len(strokes) not in (0, count - 1):
            raise _NotThisNotation  # 5,9/50 may be 50 blows after seating, or 9 blows for 50 mm
        if count == 2 and not ends_early and not was_refused:
            if stated == increments[0].count + increments[1].count or self.pairs == INCREMENTS:
                return [], increments, _LONG
            raise _NotThisNotation
        if count <= 3:
            return increments[:1], increments[1:], _LONG
        if count in (5, 6):
            return increments[:2], increments[2:], _SHORT
        if count == 4 and not ends_early and stated == increments[1].count + increments[2].count:
            return increments[:1], increments[1:3], _LONG  # a long sampler is driven a fourth time
        if count == 4 and not ends_early and stated == sum(each.count for each in increments):
            return [], increments, _SHORT
        if count == 4 and stated is None:
            hint = 'Add the count, as in "2,3,5,6 N=8", or a stroke after the seating drive, as in "5,9/19,8 for 20mm".'
            raise Unreadable(f"{quoted(self.text)} does not show which of its increments are the test drive.", hint)
        if count == 4 and ends_early:
            return increments[:2], increments[2:], _SHORT
        raise _NotThisNotation

    def _result(self, seating: list[_Increment], test: list[_Increment], size: float) -> Blows | None:
        count, last = sum(each.count for each in test), test[-1].length
        # A penetration longer than one increment is that of the whole test drive.
        length = FULL_DRIVE if last is None else last if last > size + _SLACK else (len(test) - 1) * size + last
        if count and length > FULL_DRIVE + _SLACK:
            cause = f"{quoted(self.text)} has more than the 300 mm of a test drive."
            raise Unreadable(cause, "Leave out the seating drive.")
        if count:
            return driven(count, length)
        seating_blows = sum(each.count for each in seating)
        was_stopped = any(each.count and each.length is not None and each.length < SEATING_DRIVE for each in seating)
        if length < FULL_DRIVE and (was_stopped or seating_blows >= SOFT_SEATING):
            return REFUSED
        return SANK if length or any((each.length or 0) >= FULL_DRIVE for each in seating) else None

    def _length(self, number: str, unit: str | None) -> float:
        unit = unit or self.unit
        # Above 30 it can be neither inches nor centimetres.
        if not unit and 0 < float(number) <= 30:
            hint = 'Write its unit, or add "units: {penetration: mm}" beside the file.'
            option = Option(("units", "penetration"), "The unit of the penetration", ("mm", "cm", "in"))
            cause = f"the penetration in {quoted(self.text)} could be in mm, cm or inches."
            raise Unreadable(cause, hint, Question((option,)))
        unit = "in" if unit in ("''", '"', "”", "″") else unit or "mm"
        return round(read_quantity(f"{number} {unit}", _MM) / _MM.factor, 6)
