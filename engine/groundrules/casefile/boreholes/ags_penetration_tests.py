"""The standard penetration tests of an AGS file, recast as a plain log."""

import re
from contextlib import suppress
from dataclasses import replace

from groundrules.casefile.boreholes.blows import (
    FULL_DRIVE,
    HARD_SEATING,
    REFUSED,
    SANK,
    SEATING_DRIVE,
    SOFT_SEATING,
    Blows,
    driven,
    in_words,
)
from groundrules.casefile.boreholes.notation import read_blows
from groundrules.casefile.tables.headings import Column, is_unit, unit_in
from groundrules.casefile.tables.numerals import is_numeral
from groundrules.casefile.tables.reference import Reference
from groundrules.casefile.tables.sheet import Row, Sheet
from groundrules.casefile.tables.table import Table
from groundrules.core.units import parse_unit
from groundrules.errors import InputError, Place, Unreadable, listing, located, quoted, refusal

TESTS = "ISPT"
_HOLE = ("LOCA_ID", "HOLE_ID")
_MM = parse_unit("mm")
_INCREMENT = 75.0  # mm
_SEATING, _TEST = (1, 2), (3, 4, 5, 6)  # the increments of each drive


def is_ags_file(sheets: list[Sheet]) -> bool:
    """A workbook laid out in AGS groups counts too."""
    named = [sheet for sheet in sheets if (sheet.place.sheet or "").upper() in (TESTS, "LOCA", "HOLE", "GEOL", "PROJ")]
    return any(
        cell.startswith(("ISPT_", "PROJ_", *_HOLE)) for sheet in named for row in sheet.head[:3] for cell in row.cells
    )


def _group(sheets: list[Sheet], *names: str) -> list[Table]:
    return [_table(sheet) for sheet in sheets if (sheet.place.sheet or "").upper() in names and sheet.head]


def _table(sheet: Sheet) -> Table:
    """The format fixes the layout, so no row is taken for a total or a note."""
    start = next((n for n, row in enumerate(sheet.head) if any(cell.upper() in _HOLE for cell in row.cells)), 0)
    heading, *rows = (row for row in sheet.rows[start:] if row[0] != "TYPE")
    has_units = rows and rows[0][0] in ("", "UNIT", "<UNITS>") and not any(map(is_numeral, rows[0].cells))
    units = rows.pop(0) if has_units else Row(heading.place, [])
    columns = [Column(n, name, "" if unit_in(units[n]) == "" else units[n]) for n, name in enumerate(heading.cells)]
    return Table(heading.place, columns, [row for row in rows if row.cells != heading.cells])


def plain_log(sheets: list[Sheet], reference: Reference) -> Table:
    tables, rows, corrected = _group(sheets, TESTS), [], []
    if not any(table.rows for table in tables):
        raise reference.error(
            Place(sheets[0].place.file), f"has no penetration tests: its {TESTS} group is missing or empty."
        )
    for table in tables:
        hole, depth = table.column(*_HOLE), table.column("ISPT_TOP")
        if hole is None or depth is None:
            raise reference.error(table.place, f"lacks the heading {_HOLE[0] if depth else 'ISPT_TOP'}.")
        reference.ledger.open(table.place, table.rows)
        for row in table.rows:
            test = _Test(table, row)
            blows = test.result()
            if blows and blows.remark:
                reference.note(row.place, blows.remark)
            if blows and blows.doubt:
                reference.doubt_row(row.place, blows.doubt, "blow_counts_disagree")
            with located(row.place, depth.heading):
                at = table.text(row, depth, depth.unit or "m")
            rows.append(Row(row.place, [row[hole.index], at, "sank" if blows == SANK else str(blows or "")]))
            corrected.append(Row(row.place, [row[hole.index], at, test.text("N60")]))
    _tell_of_untested(sheets, {row[0] for row in rows}, reference)
    is_corrected = not any(row[2] for row in rows) and any(row[2] for row in corrected)
    columns = [Column(0, "Borehole"), Column(1, "Depth"), Column(2, "N60" if is_corrected else "SPT")]
    return Table(tables[0].place, columns, corrected if is_corrected else rows)


def _tell_of_untested(sheets: list[Sheet], tested: set[str], reference: Reference) -> None:
    with suppress(InputError):  # nothing rests on this group
        for table in _group(sheets, "LOCA", "HOLE"):
            names = [row[column.index] for row in table.rows if (column := table.column(*_HOLE))]
            if untested := [quoted(name) for name in names if name not in tested]:
                reference.note(table.place, f"Left out for having no tests: {listing(untested)}.")


class _Test:
    """The standard leaves most fields optional, and contractors fill in different ones."""

    def __init__(self, table: Table, row: Row) -> None:
        self.table = table
        self.row = row

    def text(self, field: str) -> str:
        column = self.table.column(f"{TESTS}_{field}")
        return self.row[column.index] if column else ""

    def _number(self, field: str) -> float | None:
        column = self.table.column(f"{TESTS}_{field}")
        return self.table.number(self.row, column) if column and self.row[column.index] != "-" else None

    def _length(self, field: str) -> float | None:
        """In mm. Early files give metres."""
        column, value = self.table.column(f"{TESTS}_{field}"), self._number(field)
        if column is None or value is None:
            return None
        name = column.unit or ("m" if 0 < value < 1 else "mm")
        if not is_unit(name) or (unit := parse_unit(name, _MM.dimension)).dimension != _MM.dimension:
            raise refusal(self.table.place, column.heading, f"is in {name}, which is not a length.")
        return round(value * unit.factor / _MM.factor, 6)

    def _reported(self, field: str) -> Blows | None:
        with suppress(Unreadable):
            return read_blows(self.text(field), "mm")
        return None

    def _blows(self, increments: tuple[int, ...]) -> float:
        return sum(self._number(f"INC{n}") or 0 for n in increments)

    def _penetration(self, increments: tuple[int, ...]) -> float | None:
        """None if the file gives none. Some give only that of the increment which was cut short."""
        lengths = {n: self._length(f"PEN{n}") for n in increments}
        struck = [n for n in increments if self._number(f"INC{n}")]
        if (
            struck
            and increments == _TEST
            and lengths[struck[-1]] is None
            and 0 < (self._length("LAST") or 0) <= _INCREMENT
        ):
            lengths[struck[-1]] = self._length("LAST")
        if all(length is None for length in lengths.values()):
            return None
        last = max(n for n, length in lengths.items() if length is not None)
        driven_in_full = [n for n in increments if n in struck or (n < last and self._number(f"INC{n}") is not None)]
        return sum(_INCREMENT * (n in driven_in_full) if length is None else length for n, length in lengths.items())

    def result(self) -> Blows | None:
        """None where the file does not say what a blank or zero count means."""
        stated, reported = self._reported("NVAL"), self._reported("REP")
        found = self._likeliest(stated, reported)
        if found is None or found in (SANK, REFUSED) or found.doubt:
            return found
        if found.is_refusal:
            differs = (
                reported
                and reported.is_refusal
                and reported != REFUSED
                and abs(reported.scaled / found.scaled - 1) > 0.1
            )
            others = {"ISPT_REP": str(reported)} if differs else {}
        else:
            counts = {
                "ISPT_MAIN": self._number("MAIN"),
                "the increments": self._blows(_TEST),
                "ISPT_REP": reported and reported.count,
            }
            given = {name: count for name, count in counts.items() if count}
            # One field that agrees is enough: contractors put other sums in some of them.
            agrees = not stated or any(abs(count - found.count) <= max(1, 0.1 * count) for count in given.values())
            others = {} if agrees else {name: f"{count:g}" for name, count in given.items()}
        if not others:
            return found
        shown = listing(f"{count} by {name}" for name, count in others.items())
        return replace(found, doubt=f"the count is taken as {found}, but it is {shown}.")

    def _likeliest(self, stated: Blows | None, reported: Blows | None) -> Blows | None:
        """The increments are trusted most, and the total penetration least: it is often left at 450 mm."""
        count = self._number("MAIN") or self._blows(_TEST) or (stated.count if stated else 0)
        seating = self._number("SEAT") or self._blows(_SEATING)
        whole, drive, seated = self._length("NPEN"), self._penetration(_TEST), self._penetration(_SEATING)
        is_whole = (whole or 0) >= FULL_DRIVE + SEATING_DRIVE
        if count and drive and drive < FULL_DRIVE:
            doubt = f"the increments give {count:g} blows for {drive:g} mm, but ISPT_NPEN shows a full drive."
            is_doubted = is_whole and count < HARD_SEATING and not (reported and reported.is_refusal)
            return Blows(count, drive, doubt=doubt if is_doubted else "")
        refused = next((each for each in (reported, stated) if each and each.is_refusal), None)
        # A bare word in ISPT_REP says less than the numbers beside it.
        if refused and not drive and (refused != REFUSED or self._has_stopped_dead(count, stated)):
            return refused
        if drive or is_whole:
            if not (count or drive) and seating >= HARD_SEATING and 0 < (seated or 0) < SEATING_DRIVE:
                return REFUSED
            return stated or driven(count, FULL_DRIVE) or reported or (SANK if self._has_no_blows(seating) else None)
        if (
            count
            and not stated
            and seating >= HARD_SEATING
            and (drive == 0 or whole == 0 or (whole and whole == seated))
        ):
            return REFUSED
        if count and whole and (whole != FULL_DRIVE or not stated):
            lead = seated or SEATING_DRIVE
            if whole > lead:
                return driven(count, whole - lead)
            remark = f"The penetration of {whole:g} mm is taken as that of the {count:g} blows, with no seating drive."
            return Blows(count, whole, remark)
        if count:
            return stated or Blows(count)
        lengths = [length for length in (whole, seated) if length is not None]
        if seating >= HARD_SEATING and lengths and max(lengths) <= SEATING_DRIVE:
            return REFUSED
        return reported or stated or in_words(f"{self.text('REP')} {self.text('REM')}") or self._sank()

    def _has_stopped_dead(self, count: float, stated: Blows | None) -> bool:
        return not count or stated == REFUSED or bool(re.search(r"(?:for|/) ?0 ?mm", self.text("REP")))

    def _has_no_blows(self, seating: float) -> bool:
        """A full drive with next to no blows to seat it is soft ground, and cannot be a refusal."""
        recorded = any(self._number(field) is not None for field in ("MAIN", "INC3", "SEAT"))
        return (recorded and seating < SOFT_SEATING) or bool(self._sank()) or in_words(self.text("REM")) == SANK

    def _sank(self) -> Blows | None:
        return SANK if (self._length("SWP") or 0) >= FULL_DRIVE else None
