"""The lines of a record file, and the numbers on them."""

import math
import re
from collections.abc import Iterable

import numpy as np

from groundrules.casefile.records.contents import Floats
from groundrules.errors import quoted
from groundrules.files import encoding_of
from groundrules.procedures import File, Refused

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[EeDd][-+]?\d+)?"

_UNDEFINED = 1e38  # formats mark a missing value with a number above this
_NUMERIC_LINE = re.compile(r"[\s\d.+EeDd-]*")


class Lines:
    def __init__(self, file: File) -> None:
        # Only headings hold anything but ASCII, so a wrong code page does no harm.
        text = file.content.decode(encoding_of(file.content), errors="replace").rstrip("\x1a\x00")
        self.text = re.split(r"\r*\n|\r", text.replace("\ufeff", ""))
        self.name = file.name

    def __getitem__(self, index: int) -> str:
        return self.text[index] if index < len(self.text) else ""

    def refusal(self, index: int | None, cause: str, hint: str = "") -> Refused:
        return Refused(f"{self.name}{'' if index is None else f':{index + 1}'}: {cause}", hint, "file")

    def not_acceleration(self, index: int | None, held: str) -> Refused:
        return self.refusal(index, f"it holds {held}, and not acceleration.", "Name the file of accelerations.")

    def number(self, index: int, word: str) -> float:
        try:
            value = float(word.replace("D", "E").replace("d", "e").replace("_", "x"))
        except ValueError:
            value = math.nan
        if not abs(value) < _UNDEFINED:
            raise self.refusal(index, f"{quoted(word.strip())} is not a usable number.")
        return value

    def search(self, pattern: str, indexes: Iterable[int]) -> tuple[int, re.Match[str]] | None:
        """The first of these lines that holds the pattern, in any letter case."""
        compiled = re.compile(pattern, re.IGNORECASE)
        return next(((index, match) for index in indexes if (match := compiled.search(self[index][:300]))), None)

    def stated(self, pattern: str, indexes: Iterable[int]) -> float | None:
        """The number that follows the pattern."""
        found = self.search(rf"{pattern}\s*({NUMBER})", indexes)
        return self.number(found[0], found[1][1]) if found else None

    def required(self, what: str, pattern: str, indexes: Iterable[int]) -> float:
        value = self.stated(pattern, indexes)
        if value is None or value <= 0:
            raise self.refusal(None, f"its header does not give {what}.")
        return value

    def numeric_from(self, start: int) -> range:
        """The lines from here that hold only numbers."""
        rest = range(start, len(self.text))
        return range(start, next((n for n in rest if not _NUMERIC_LINE.fullmatch(self.text[n])), len(self.text)))

    def numbers_on(self, index: int, width: int = 0) -> list[float]:
        """In fields of a fixed `width`, large values may run together."""
        line = self.text[index].rstrip()
        # A minus sign can take the place of the space between two values.
        words = re.sub(r"(?<=[\d.])-", " -", line).split()
        if width and any(len(word) > width for word in words):
            words = [line[start : start + width] for start in range(0, len(line), width)]
        return [self.number(index, word) for word in words]

    def block(
        self, indexes: Iterable[int], count: int, width: int = 0, is_last: bool = True
    ) -> tuple[Floats, list[int]]:
        """The values that a header promises, and their lines. Unless it `is_last`, other data may follow."""
        values: list[float] = []
        used = []
        for index in indexes:
            if len(values) >= count and not is_last:
                break
            if found := self.numbers_on(index, width):
                values += found
                used.append(index)
        # Some programs fill the last line with zeros.
        if len(values) < count or any(values[count:]):
            cause = f"its header promises {count} values, but it holds {len(values)}."
            raise self.refusal(None, cause, "The file may be cut short, or hold several components.")
        return np.array(values[:count]), used

    def filled(self, indexes: Iterable[int], reason: str) -> dict[int, str]:
        return {index: reason for index in indexes if self[index].strip()}
