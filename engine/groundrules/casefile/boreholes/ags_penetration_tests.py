"""The standard penetration tests of an AGS file, recast as a plain log."""

from contextlib import suppress

from groundrules.casefile.boreholes.blows import (
    FULL_DRIVE,
    REFUSED,
    SANK,
    SEATING_DRIVE,
    Blows,
    driven,
    in_words,
    read_blows,
)
from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.reference import Reference
from groundrules.casefile.tables.sheet import Row, Sheet
from groundrules.casefile.tables.table import Table, table_on
from groundrules.core.units import parse_unit
from groundrules.errors import Place, Unreadable, listing, located, quoted

TESTS = "ISPT"
_HOLE = ("LOCA_ID", "HOLE_ID")
_MM = parse_unit("mm")


def is_ags_file(sheets: list[Sheet]) -> bool:
    """A workbook laid out in AGS groups counts too."""
    named = [sheet for sheet in sheets if (sheet.place.sheet or "").upper() in (TESTS, "LOCA", "HOLE", "GEOL", "PROJ")]
    return any(
        cell.startswith(("ISPT_", "PROJ_", *_HOLE)) for sheet in named for row in sheet.head[:3] for cell in row.cells
    )


def _group(sheets: list[Sheet], *names: str) -> list[Table]:
    found = [sheet for sheet in sheets if (sheet.place.sheet or "").upper() in names and sheet.head]
    return [table_on(sheet, lambda column: column.is_called(*_HOLE), "point") for sheet in found]


def plain_log(sheets: list[Sheet], reference: Reference) -> Table:
    tables, rows = _group(sheets, TESTS), []
    if not any(table.rows for table in tables):
        raise reference.error(
            Place(sheets[0].place.file), f"has no penetration tests: its {TESTS} group is missing or empty."
        )
    for table in tables:
        hole, depth = table.column(*_HOLE), table.column("ISPT_TOP")
        if hole is None or depth is None:
            raise reference.error(table.place, f"lacks the heading {_HOLE[0] if depth else 'ISPT_TOP'}.")
        for row in (row for row in table.rows if row[0] != "TYPE"):
            blows = _Test(table, row).result()
            if blows and blows.remark:
                reference.note(row.place, blows.remark)
            with located(row.place, depth.heading):
                at = table.text(row, depth, depth.unit or "m")
            rows.append(Row(row.place, [row[hole.index], at, "sank" if blows == SANK else str(blows or "")]))
    tested = {row[0] for row in rows}
    for table in _group(sheets, "LOCA", "HOLE"):
        names = [row[column.index] for row in table.rows if (column := table.column(*_HOLE)) and row[0] != "TYPE"]
        if untested := [quoted(name) for name in names if name not in tested]:
            reference.note(table.place, f"Left out for having no tests: {listing(untested)}.")
    return Table(tables[0].place, [Column(0, "Borehole"), Column(1, "Depth"), Column(2, "SPT")], rows)


class _Test:
    """The standard leaves most fields optional, and contractors fill in different ones."""

    def __init__(self, table: Table, row: Row) -> None:
        self.table = table
        self.row = row

    def _text(self, field: str) -> str:
        column = self.table.column(f"{TESTS}_{field}")
        return self.row[column.index] if column else ""

    def _number(self, field: str) -> float | None:
        column = self.table.column(f"{TESTS}_{field}")
        return self.table.number(self.row, column) if column else None

    def _length(self, field: str) -> float | None:
        """In mm. Early files give metres."""
        column, value = self.table.column(f"{TESTS}_{field}"), self._number(field)
        if column is None or value is None:
            return None
        unit = column.unit or ("m" if 0 < value < 1 else "mm")
        return round(value * parse_unit(unit).factor / _MM.factor, 6)

    def _reported(self, field: str) -> Blows | None:
        with suppress(Unreadable):
            return read_blows(self._text(field), "mm")
        return None

    def result(self) -> Blows | None:
        """None where the file does not say what a blank or zero count means."""
        stated, reported = self._reported("NVAL"), self._reported("REP")
        main = self._number("MAIN") or sum(self._number(f"INC{n}") or 0 for n in range(3, 7))
        count = main or (stated.count if stated else 0)
        seating = self._number("SEAT") or sum(self._number(f"INC{n}") or 0 for n in (1, 2))
        whole = self._length("NPEN")
        drive = sum(self._length(f"PEN{n}") or 0 for n in range(3, 7))
        seated = sum(self._length(f"PEN{n}") or 0 for n in (1, 2))
        if drive >= FULL_DRIVE or (whole or 0) >= FULL_DRIVE + SEATING_DRIVE:
            return stated or driven(count, FULL_DRIVE) or reported or (SANK if self._has_no_blows(seating) else None)
        if count and drive:
            return driven(count, drive)
        if partial := next((each for each in (reported, stated) if each and each.penetration < FULL_DRIVE), None):
            return partial
        if count and whole and (whole != FULL_DRIVE or not stated):
            lead = seated or SEATING_DRIVE
            if whole > lead:
                return driven(count, whole - lead)
            remark = f"The penetration of {whole:g} mm is taken as that of the {count:g} blows, with no seating drive."
            return Blows(count, whole, remark)
        if count:
            return stated or Blows(count)
        if seating >= 25 and (whole or seated or SEATING_DRIVE + 1) <= SEATING_DRIVE:
            return REFUSED
        return reported or stated or in_words(f"{self._text('REP')} {self._text('REM')}") or self._sank()

    def _has_no_blows(self, seating: float) -> bool:
        """A full drive with next to no blows to seat it is soft ground, and cannot be a refusal."""
        recorded = any(self._number(field) is not None for field in ("MAIN", "INC3", "SEAT"))
        return (recorded and seating < 10) or bool(self._sank()) or in_words(self._text("REM")) == SANK

    def _sank(self) -> Blows | None:
        return SANK if (self._length("SWP") or 0) >= FULL_DRIVE else None
