"""Plain text, split into the header above its numbers and the numbers on each line."""

import re
from dataclasses import dataclass

from groundrules.casefile.records.lines import NUMBER, Lines

_VALUE = re.compile(rf"{NUMBER}|[-+]?(?i:nan|inf)")
_WITH_COMMA = re.compile(r"[-+]?\d+(?:,\d+)?(?:[Ee][-+]?\d+)?")
_WORD = re.compile(r"[^\W\d_]{2,}")
_SAMPLE = 2000  # lines


@dataclass(frozen=True)
class TextTable:
    header: list[str]
    rows: dict[int, list[float]]  # by line


def text_table(lines: Lines) -> TextTable:
    bare = [line.partition("#")[0].strip(" \t,;\x1a") for line in lines.text]
    start = next((n for n, line in enumerate(bare) if _starts_data(line)), len(bare))
    end = max((n for n, line in enumerate(bare) if any(map(str.isdigit, line)) or _starts_data(line)), default=0) + 1
    data = {n: bare[n] for n in range(start, end) if bare[n]}
    has_commas = _has_decimal_commas(list(data.values())[:_SAMPLE])
    rows = {n: [lines.number(n, word) for word in _words(line, has_commas)] for n, line in data.items()}
    return TextTable([line for line in lines.text[:start] if line.strip()], rows)


def _starts_data(line: str) -> bool:
    """A title may start with a year, but then has words too."""
    words = _words(line[:300], False)
    return bool(_VALUE.fullmatch(words[0])) and (
        all(map(_VALUE.fullmatch, words)) or len(_WORD.findall(line[:300])) < 2
    )


def _words(line: str, has_commas: bool) -> list[str]:
    if has_commas:
        line = line.replace('","', ";").replace(",", ".")
    # A minus sign can take the place of the space between two values.
    line = re.sub(r"(?<=\d)-(?=\d*\.)", " -", line.replace("−", "-"))
    return [word.strip('"') for word in re.split(r" ?[,;] ?| ", " ".join(line.split()))]


def _has_decimal_commas(data: list[str]) -> bool:
    rows = [re.split(r'","|\s*;\s*|\s+', line.strip('"')) for line in data]
    if not any("," in word for row in rows for word in row):
        return False
    if not all(_WITH_COMMA.fullmatch(word) for row in rows for word in row):
        return False
    # On its own, 20,2 may be a time and a value. Times rise from each line to the next.
    wholes = [float(row[0].partition(",")[0][:20].upper().partition("E")[0]) for row in rows]
    return any(len(row) > 1 for row in rows) or len(set(wholes)) < len(wholes) or wholes != sorted(wholes)
