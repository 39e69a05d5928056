"""The figures and outcomes that a report prints, each with its page and the result that it comes from.

They are read from the finished pages, so the list needs nothing of the layout, the templates or the printer.
Reports in the field carry such lists, so what counts as a figure or an outcome must never change.
"""

import bisect
import re
from dataclasses import asdict, dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

from groundrules.core.kinds.check import FAIL, NOT_APPLICABLE, NOT_ASSESSED, NOT_SHOWN, PASS
from groundrules.core.trace import INCOMPLETE
from groundrules.core.units import parse_unit
from groundrules.errors import Unreadable
from groundrules.summary.snapshot import NO_CODE, Snapshot, result_key

VERDICT = "verdict"
VERDICTS = {"Pass": PASS, "Partial pass": PASS, "Calculated": PASS, "Fail": FAIL, "Incomplete": INCOMPLETE}
_UNMET = (FAIL, NOT_SHOWN, NOT_APPLICABLE)
OUTCOMES = {
    **dict.fromkeys(("✓", "satisfied", "met"), (PASS,)),
    **dict.fromkeys(("✗", "not satisfied", "not met"), _UNMET),
    **{
        "fails": (FAIL,),
        "not shown": (NOT_SHOWN,),
        "not applicable": (NOT_APPLICABLE,),
        "not assessed": (NOT_ASSESSED,),
    },
}

_SPACE, _GAP = "[ \u2009\u202f]", "[ \n\u00a0\u2009\u202f]"
_HEADLINES = "|".join(VERDICTS).replace(" ", _SPACE)
_PRINTED = re.compile(
    rf"""(?<![\w.])(?P<number>−?(?:\d{{1,3}}(?:{_SPACE}\d{{3}})+|\d+)(?:\.\d+)?(?:{_GAP}*×{_GAP}*10⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{{1,3}})?)(?!\w|\.\d)
    | ✓ | ✗ | \b(?:not{_GAP}+(?:satisfied|met|shown|applicable|assessed)|satisfied|met|fails|{_HEADLINES})\b""",
    re.VERBOSE | re.ASCII,
)
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_NEAR = 200  # letters, from a result's title to its value
_NOISE = 1e-7


@dataclass(frozen=True)
class Printed:
    text: str
    start: int = 0
    end: int = 0

    @property
    def is_number(self) -> bool:
        return self.text not in OUTCOMES and self.text not in VERDICTS

    @cached_property
    def size(self) -> Decimal:
        digits, _, power = self.text.translate(_PLAIN).replace(" ", "").partition("×10")
        return abs(Decimal(f"{digits}e{power or 0}"))

    @cached_property
    def span(self) -> tuple[float, float]:
        """The sizes that round to it."""
        half = Decimal(5).scaleb(int(self.size.as_tuple().exponent) - 1) if self.size else 0
        return float(self.size - half) * (1 - _NOISE), float(self.size + half) * (1 + _NOISE)


def printed_in(text: str) -> list[Printed]:
    """Spaces are made alike, since fonts share one glyph among them."""
    return [Printed(" ".join(each[0].split()), *each.span()) for each in _PRINTED.finditer(text)]


@dataclass(frozen=True)
class Origin:
    code: str
    id: str
    at: dict[str, Any]
    part: str  # value, demand, capacity or utilisation; or the verdict, which has no id
    unit: str

    def value_in(self, snapshot: Snapshot) -> Any:
        """In the unit of the print. None if there is no such result."""
        if self.part == VERDICT:
            return snapshot.verdict
        found = snapshot.results.get(self.code, {}).get(result_key(self.id, self.at))
        value = found and (found.value if self.part == "value" else found.sides.get(self.part))
        if not isinstance(value, int | float):
            return value
        try:
            return value / parse_unit(self.unit).factor
        except Unreadable:
            return None


def shows(printed: Printed, value: Any) -> bool:
    if not printed.is_number:
        return value == VERDICTS[printed.text] if printed.text in VERDICTS else value in OUTCOMES[printed.text]
    return isinstance(value, int | float) and printed.span[0] <= abs(value) <= printed.span[1]


def figure_list(pages: list[str], snapshot: Snapshot) -> dict[str, Any]:
    """For each page, its figures in order. Each has the place of its result in `results`, if it is one."""
    finder, results, listed = _Finder(snapshot), dict[int, int](), []
    for text in pages:
        found = ((each.text, finder.origin_of(each, text)) for each in printed_in(text))
        listed.append([[shown, None if n is None else results.setdefault(n, len(results))] for shown, n in found])
    return {"results": [asdict(finder.origins[number]) for number in results], "pages": listed}


def read_figure_list(data: Any) -> list[list[tuple[str, Origin | None]]]:
    """Raises ValueError if the data, which may come from anyone, is not laid out as we write it."""
    try:
        origins = {
            number: Origin(str(each["code"]), str(each["id"]), dict(each["at"]), str(each["part"]), str(each["unit"]))
            for number, each in enumerate(data["results"])
        }
        return [[(str(text), None if n is None else origins[n]) for text, n in page] for page in data["pages"]]
    except (KeyError, TypeError) as error:
        raise ValueError(str(error)) from None


class _Finder:
    """Finds a figure's result by its value, and among several by the title that is printed nearest before it."""

    def __init__(self, snapshot: Snapshot) -> None:
        self.origins = [Origin(NO_CODE, "", {}, VERDICT, "")]
        self.verdict = snapshot.verdict
        self.titles = [""]
        self.outcomes: dict[str, dict[str, int]] = {}  # the first entry of each check, by its outcome and its title
        numbers = []
        for code, outcomes in snapshot.results.items():
            rules = snapshot.rules[code]
            for outcome in (each for each in outcomes.values() if each.rule_id in rules):
                rule = rules[outcome.rule_id]
                used = {rules[name].unit: rules[name].factor for name in rule.uses if name in rules}
                parts = [("value", rule.unit, rule.factor), ("utilisation", "", 1.0)]
                parts += [(side, *unit) for side in ("demand", "capacity") if outcome.sides for unit in used.items()]
                for part, unit, factor in parts:
                    value = outcome.value if part == "value" else outcome.sides.get(part)
                    title = "".join(rule.title.lower().split())
                    if isinstance(value, float) and _reads_back(unit, factor):
                        numbers.append((abs(value) / factor, len(self.origins)))
                    elif isinstance(value, str) and rule.kind == "check":
                        self.outcomes.setdefault(value, {}).setdefault(title, len(self.origins))
                    else:
                        continue
                    self.origins.append(Origin(code, outcome.rule_id, outcome.at, part, unit))
                    self.titles.append(title)
        self.numbers = sorted(numbers)

    def origin_of(self, printed: Printed, page: str) -> int | None:
        if printed.text in VERDICTS:
            return 0 if shows(printed, self.verdict) else None
        if printed.is_number:
            first, last = (bisect.bisect(self.numbers, (end, 0)) for end in printed.span)
            candidates = {self.titles[number]: number for _, number in reversed(self.numbers[first:last])}
        else:
            candidates = {k: n for each in OUTCOMES[printed.text] for k, n in self.outcomes.get(each, {}).items()}
        # A short number may be anything, so it needs its title close by.
        is_telling = printed.is_number and len(printed.size.as_tuple().digits) > 2
        before = "".join(page[0 if is_telling else max(printed.start - _NEAR, 0) : printed.start].lower().split())
        nearest = max(candidates, key=before.rfind, default=None)
        is_found = nearest is not None and (nearest in before or (is_telling and len(candidates) == 1))
        return candidates[nearest] if nearest is not None and is_found else None


def _reads_back(unit: str, factor: float) -> bool:
    try:
        return abs(parse_unit(unit).factor / factor - 1) < _NOISE / 10
    except Unreadable:
        return False
