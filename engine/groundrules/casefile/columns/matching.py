"""Matching a table's columns to those that are wanted, and reading its rows by them."""

import difflib
import re
from dataclasses import dataclass, replace

from groundrules.casefile.columns.expected import Wanted
from groundrules.casefile.scalars import is_usual
from groundrules.casefile.tables.headings import Column, folded, is_unit
from groundrules.casefile.tables.numerals import is_numeral, is_two_faced
from groundrules.casefile.tables.reference import MAX_ENTRIES, UNREAD, Reference, column_option, unit_option
from groundrules.casefile.tables.sheet import UNCALCULATED, Row
from groundrules.casefile.tables.table import Table
from groundrules.core.numerals import COMMA, POINT
from groundrules.core.quantities import read_quantity
from groundrules.core.units import DIMENSIONLESS, Unit, describe_dimension, parse_unit
from groundrules.core.yaml_tree import Scalar
from groundrules.errors import (
    InputError,
    Place,
    Problem,
    Problems,
    Question,
    Unreadable,
    listing,
    located,
    quoted,
    suggestion,
)

_BLANK = {"", "-", "–", "—", "--", "n/a", "N/A"}
_MOST_PROBLEMS = 20
_OVER_G = re.compile(r"([a-z]+) ?/ ?g$", re.IGNORECASE)
_COMMON_UNITS = (
    *("m", "mm", "cm", "ft", "in", "t", "kg", "lb", "kN", "N", "MN", "kip", "tf", "kgf", "s", "yr"),
    *("g", "m/s^2", "cm/s^2", "m/s", "ft/s", "kN/m", "kN/mm", "kip/in", "kPa", "MPa", "psf", "m^2", "ft^2"),
)


@dataclass(slots=True)
class Record:
    """A row's cells by the names of the columns wanted, as they would be typed. Blank ones are absent."""

    place: Place
    cells: dict[str, Scalar]

    def text(self, name: str) -> str:
        return self.cells[name].text or "" if name in self.cells else ""

    def number(self, name: str, unit: Unit) -> float | None:
        if name not in self.cells:
            return None
        with located(self.cells[name].place, name):
            return read_quantity(self.text(name), unit)

    def put(self, name: str, text: str) -> None:
        self.cells[name] = Scalar(self.place, text)


@dataclass(frozen=True)
class Match:
    wanted: Wanted
    column: Column
    unit: str


class Matcher:
    def __init__(
        self, wanted: list[Wanted], reference: Reference, qualifiers: tuple[str, ...], also: list[Wanted]
    ) -> None:
        self.wanted = wanted
        self.reference = reference
        self.qualifiers = qualifiers
        own = [each.name for each in wanted]
        names = [each.name for each in also] or own
        self.headings = {name: text for name, text in reference.per_key("columns", names).items() if name in own}
        self.units = reference.per_key("units", names)

    def recognises(self, column: Column) -> bool:
        named = [heading for heading in self.headings.values() if not heading.isdigit()]
        return column.is_called(*named) or any(each.name_in(column, self.qualifiers) for each in self.wanted)

    def match(self, table: Table, is_alone: bool = True) -> dict[str, Match]:
        """Of several tables that are joined, each need not have the columns that the options name."""
        chosen: dict[str, tuple[Column, str]] = {}
        for name, heading in self.headings.items():
            if heading != UNREAD and (found := self._named_column(table, heading, is_alone)):
                chosen[name] = found
        free = [each for each in self.wanted if each.name not in self.headings]
        for wanted in sorted(free, key=lambda each: not each.is_label):
            taken = [column for column, _ in chosen.values()]
            if found := self._column_for(wanted, table, [c for c in table.columns if c not in taken]):
                chosen[wanted.name] = found
        problems, matches = Problems(), {}
        for wanted in (each for each in self.wanted if each.name in chosen):
            with problems.gathering():
                column, unit = chosen[wanted.name]
                matches[wanted.name] = Match(wanted, column, self._unit(wanted, table, column, unit))
        problems.raise_any()
        return matches

    def _named_column(self, table: Table, heading: str, must_exist: bool) -> tuple[Column, str] | None:
        found = [column for column in table.columns if column.heading == heading] or [
            column for column in table.columns if column.is_called(heading)
        ]
        if not found and heading.isdecimal() and len(heading) < 5:
            found = table.columns[int(heading) - 1 : int(heading)]
        if len(found) > 1:
            cause = f"has more than one column {quoted(heading)}."
            raise self.reference.error(table.place, cause, "Name it by its number, counting from 1.")
        if not found and must_exist:
            hint = suggestion(heading, (column.heading for column in table.columns if column.heading))
            raise self.reference.error(table.place, f"has no column {quoted(heading)}.", hint)
        return (found[0], found[0].unit or found[0].stated_unit) if found else None

    def _column_for(self, wanted: Wanted, table: Table, columns: list[Column]) -> tuple[Column, str] | None:
        ranked = []
        for column in columns:
            if not (found := wanted.name_in(column, self.qualifiers)):
                continue
            unit = column.readings[found[1]]
            # "Level" names the floors, and "Level (m)" gives their elevations.
            names_entries = any(each.is_label and each.name_in(column) for each in self.wanted)
            if names_entries and wanted.is_label == is_unit(unit):
                continue
            ranked.append(((not _fits(unit, wanted.unit), found[0]), column, unit))
        best = [(column, unit) for rank, column, unit in ranked if rank == min(each[0] for each in ranked)]
        if len(best) > 1:
            headings = [column.heading for column, _ in best]
            cause = f"{listing(map(quoted, headings))} could each give the {_spoken(wanted)}."
            choices = headings if len(set(headings)) == len(headings) else [str(c.index + 1) for c, _ in best]
            raise self.reference.asking(table.place, cause, column_option(wanted.name, *choices))
        return best[0] if best else None

    def _unit(self, wanted: Wanted, table: Table, column: Column, stated: str) -> str:
        given, heading = self.units.get(wanted.name, ""), quoted(column.heading)
        if wanted.unit is None:
            return ""
        expected, ask = (
            wanted.unit.dimension,
            unit_option(wanted.name, wanted.unit.ascii or "1", units_like(wanted.unit)),
        )
        if not given:
            self._refuse_weight_over_g(wanted, table, column, stated)
        if given:
            with located(self.reference.options.node.place_of("units"), self.reference.options.path_to("units")):
                unit = parse_unit(given, expected)
            if (
                is_unit(stated)
                and not _OVER_G.search(stated)
                and abs(parse_unit(stated, expected).factor / unit.factor - 1) > 1e-9
            ):
                cause = f"{heading} is in {stated}, but the case says {given}."
                raise self.reference.error(table.place, cause, 'Correct the file, or remove it from "units".')
        elif stated and not is_unit(stated):
            raise self.reference.asking(table.place, f"{quoted(stated)} in {heading} is not a known unit.", ask)
        text = given or stated
        if not text and expected != DIMENSIONLESS and any(is_numeral(row[column.index]) for row in table.rows):
            hint = f'Head it "{column.heading} ({wanted.unit.ascii})". {self.reference.remedy(ask)}'
            cause, hint = f"{heading} has no unit.", hint.replace(". Add", ", or add")
            raise InputError(Problem(table.place, self.reference.path, cause, hint, question=Question((ask,))))
        if text and not _fits(text, wanted.unit):
            raise self._wrong_kind(wanted, wanted.unit, table, column, text)
        return "" if text == "1" else text

    def _refuse_weight_over_g(self, wanted: Wanted, table: Table, column: Column, stated: str) -> None:
        """MIDAS heads a mass kN/g when it has already been divided by g, in the model's unit of length."""
        over_g = _OVER_G.search(stated or (table.rows[0][column.index] if table.rows else ""))
        if over_g and _fits(over_g[0], wanted.unit):
            cause = (
                f"{quoted(column.heading)} is in {over_g[0]}, which does not fix the unit. A program writes that for "
                f"{over_g[1]}*s^2/m if the model is in metres, and for {over_g[1]}*s^2/mm if it is in millimetres."
            )
            choices = tuple(f"{over_g[1]}*s^2/{length}" for length in ("m", "mm", "cm", "ft", "in"))
            if not stated:
                raise self.reference.error(table.rows[0].place, cause, "Write the masses in t or kg.")
            raise self.reference.asking(table.place, cause, unit_option(wanted.name, choices[0], choices))

    def _wrong_kind(self, wanted: Wanted, expected: Unit, table: Table, column: Column, unit: str) -> InputError:
        kinds = describe_dimension(parse_unit(unit).dimension), describe_dimension(expected.dimension)
        cause = f"{quoted(column.heading)} is in {unit}, which is {kinds[0]}, but {kinds[1]} is expected."
        others = [each for each in self.wanted if each.unit and _fits(unit, each.unit)]
        options = [column_option(each.name, column.heading) for each in others[:1]]
        return self.reference.asking(table.place, cause, *options, column_option(wanted.name, UNREAD))

    def with_thousands(self, table: Table, matches: dict[str, Match]) -> Table:
        """Commas part thousands if every value is then usual, and some would not be otherwise: "20,000" kg."""
        if table.decimal:
            return table
        cells = [(row, m) for m in matches.values() for row in table.rows if is_two_faced(row[m.column.index])]
        point, comma = replace(table, decimal=POINT), replace(table, decimal=COMMA)
        doubtful = [(row, match) for row, match in cells if match.wanted.unit]
        if not all("," in row[match.column.index] and _is_usual(point, row, match) for row, match in doubtful):
            return table
        for row, match in doubtful:
            if not _is_usual(comma, row, match):
                unlikely = _text(comma, row, match)
                self.reference.note(row.place, f"Commas are read as parting thousands, since {unlikely} is unlikely.")
                return point
        return table

    def records(self, table: Table, matches: dict[str, Match]) -> list[Record]:
        if len(table.rows) > MAX_ENTRIES:
            raise self.reference.error(table.place, f"gives more than the limit of {MAX_ENTRIES:,} rows for one list.")
        problems, records = Problems(), []
        for row in table.rows:
            record = Record(row.place, {})
            for name, match in matches.items():
                try:
                    if text := _text(table, row, match):
                        record.cells[name] = Scalar(row.place_of(match.column.index), text)
                except Unreadable as error:
                    problems.found.append(error.at(row.place, match.column.heading))
            if len(problems.found) >= _MOST_PROBLEMS:
                break
            if record.cells:
                records.append(record)
            else:
                self.reference.ledger.leave([row], "blank in every column that is read")
        problems.raise_any()
        return records

    def tell_of_unread(self, table: Table, matches: dict[str, Match], selectors: list[Column]) -> None:
        """A misspelt heading must not pass for an input that was left out."""
        used = [*selectors, *(match.column for match in matches.values())]
        unread = [column for column in table.columns if column.heading and column not in used]
        lacking = [each for each in self.wanted if each.name not in {*matches, *self.headings} and each.unit]
        for column in unread:
            name = folded(column.name)
            for wanted in (each for each in lacking if each.keys and _fits(column.unit, each.unit)):
                key = folded(wanted.name)
                if (len(key) > 3 and key in name) or difflib.SequenceMatcher(None, name[:99], key).ratio() > 0.74:
                    cause = f"{quoted(column.heading)} is not read, though it resembles {quoted(wanted.name)}."
                    self.reference.advise(table.place, cause, column_option(wanted.name, column.heading))
                    break
        if unread:
            self.reference.note(table.place, f"Columns not read: {listing(quoted(c.heading) for c in unread)}.")


def _text(table: Table, row: Row, match: Match) -> str:
    cell = row[match.column.index]
    if cell in _BLANK:
        return ""
    if cell == UNCALCULATED:
        raise Unreadable("is a formula with no saved result.", "Open the workbook in a spreadsheet, and save it again.")
    return cell if match.wanted.unit is None else table.text(row, match.column, match.unit)


def _is_usual(table: Table, row: Row, match: Match) -> bool:
    body, unit = match.wanted.body, match.wanted.unit
    try:
        return not (body and unit) or is_usual(read_quantity(_text(table, row, match), unit), body)
    except Unreadable:
        return False


def _fits(unit: str, expected: Unit | None) -> bool:
    if expected is None or not unit:
        return True
    return (unit == "1" or is_unit(unit)) and parse_unit(unit, expected.dimension).dimension == expected.dimension


def units_like(unit: Unit) -> tuple[str, ...]:
    """Those to offer. Where there are none, the unit is typed."""
    return tuple(each for each in _COMMON_UNITS if _fits(each, unit))


def _spoken(wanted: Wanted) -> str:
    return wanted.name.replace("_", " ").replace(".", " ")
