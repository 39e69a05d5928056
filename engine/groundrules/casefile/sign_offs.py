"""A firm's record of who checked a rule against its own copy of the source."""

import contextlib
import csv
import datetime
import io
import re
from dataclasses import dataclass, field

from groundrules.casefile.content_codes import content_code as content_code
from groundrules.casefile.content_codes import stands_for
from groundrules.core.form import Form, text_of
from groundrules.core.rule import Rule
from groundrules.errors import InputError, Place, Problems, quoted, refusal
from groundrules.files import Folder, decode

NEEDED = ("pack", "rule", "content", "checked_by", "date")

_NOBODY = ("n/a", "tba", "tbc", "tbd", "todo", "none", "nobody", "pending", "not checked", "unchecked")


@dataclass(frozen=True)
class SignOff:
    pack: str
    rule_id: str
    content: str
    checked_by: str
    date: str
    checked_against: str
    remarks: str
    place: Place
    row: dict[str, str] = field(default_factory=dict, compare=False)

    def holds_for(self, rule: Rule) -> bool:
        return stands_for(self.content, rule, self.row)


def read_sign_offs(case: Form, folder: Folder, problems: Problems) -> list[SignOff]:
    found = []
    for item in case.items("sign_offs"):
        with problems.gathering():
            name = text_of(item, "sign_offs")
            try:
                content = folder.read(name)
            except InputError as error:
                raise refusal(item.place, "sign_offs", f"{quoted(name)} {error.problems[0].cause}") from None
            for place, row in checklist_rows(content, name):
                with problems.gathering():
                    found += _sign_off(place, row)
    return found


def checklist_rows(content: bytes, name: str) -> list[tuple[Place, dict[str, str]]]:
    text = decode(content, name)
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    try:
        lines = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader if any(map(str.strip, cells))]
    except csv.Error as error:
        raise refusal(Place(name, reader.line_num), "", f"is not valid CSV: {error}.") from None
    heading = lines[0][1] if lines else []
    if lacking := [column for column in NEEDED if heading.count(column) != 1]:
        hint = 'Start from the file that "groundrules audit CASE --checklist FILE.csv" writes.'
        raise refusal(Place(name, 1), "", f"needs one column named {quoted(lacking[0])}.", hint)
    for line, cells in lines[1:]:
        if any(cells[len(heading) :]):
            raise refusal(Place(name, line), "", "has more cells than headings.", "Quote text that holds a comma.")
    blank = dict.fromkeys(heading, "")
    return [(Place(name, line), blank | dict(zip(heading, cells, strict=False))) for line, cells in lines[1:]]


def _sign_off(place: Place, row: dict[str, str]) -> list[SignOff]:
    """None for a row that nobody has filled in yet."""
    if not (row["checked_by"] or row["date"]):
        return []
    if blank := [column for column in NEEDED if not row[column]]:
        raise refusal(place, blank[0], "is blank.", "A sign-off says who checked which rule, and when.")
    if not any(map(str.isalpha, row["checked_by"])) or row["checked_by"].casefold().rstrip(".") in _NOBODY:
        hint = "Leave checked_by and date blank until the rule has been checked."
        raise refusal(place, "checked_by", f"{quoted(row['checked_by'])} names nobody.", hint)
    if not _is_date(row["date"]):
        raise refusal(place, "date", f"{quoted(row['date'])} is not a date.", "Write it like 2025-03-14.")
    pack, rule_id, content, checked_by, date = (row[column] for column in NEEDED)
    against, remarks = row.get("checked_against", ""), row.get("remarks", "")
    return [SignOff(pack, rule_id, content, checked_by, date, against, remarks, place, row)]


def _is_date(text: str) -> bool:
    """In any order of day, month and year, since a spreadsheet rewrites dates in its own."""
    parts = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b|[ T]\d+:.*", "", text))
    if len(parts) != 3:
        return False
    if any(part.isalpha() for part in parts):  # a month's name, in any language
        numbers = [int(part[:5]) for part in parts if part.isdecimal()]
        return len(numbers) == 2 and 1 <= min(numbers) <= 31 and (max(numbers) < 100 or 1900 < max(numbers) < 3000)
    for order in ("%Y %m %d", "%d %m %Y", "%m %d %Y", "%d %m %y", "%m %d %y"):
        with contextlib.suppress(ValueError):
            return bool(datetime.datetime.strptime(" ".join(parts), order))
    return False
