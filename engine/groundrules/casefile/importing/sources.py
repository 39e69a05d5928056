"""From a reference to the records of its files."""

import math
import re
from collections import Counter
from dataclasses import replace
from pathlib import PurePosixPath

from groundrules.casefile.boreholes.ags_penetration_tests import is_ags_file, plain_log
from groundrules.casefile.boreholes.logs import LOG_COLUMNS, is_log, sorted_out
from groundrules.casefile.boreholes.profiles import with_known_headings
from groundrules.casefile.columns.expected import Shape, Wanted
from groundrules.casefile.columns.matching import Match, Matcher, Record
from groundrules.casefile.etabs import offers
from groundrules.casefile.etabs.recognition import Export
from groundrules.casefile.importing.curves import curve_columns, with_curve_headings
from groundrules.casefile.importing.opening import choose_sheet, named_sheet, sheets_in
from groundrules.casefile.levels import is_base, rank_of
from groundrules.casefile.tables.headings import Column, entry_key
from groundrules.casefile.tables.numerals import is_numeral
from groundrules.casefile.tables.reference import (
    FILE,
    MAX_ENTRIES,
    MAX_LEVELS,
    TOP_DOWN,
    Reference,
    column_option,
    row_option,
)
from groundrules.casefile.tables.selection import (
    LOAD_CASE,
    doubt_envelope,
    entered,
    leave_as_total,
    one_row_each,
    refuse_rivals,
    require_selectors,
    rows_with,
    selected,
    values_in,
)
from groundrules.casefile.tables.sheet import HEADINGS_WITHIN, Row, Sheet
from groundrules.casefile.tables.table import Table, table_on
from groundrules.casefile.tables.turning import upright
from groundrules.casefile.workbooks.opening import is_workbook
from groundrules.errors import InputError, Place, listing, quoted, suggestion
from groundrules.files import Folder, doubt_about_encoding

# The entries round a table, such as its direction: the column that would name each, and its name.
Within = list[tuple[Wanted, str]]

_DIRECTION_IN_NAME = re.compile(r"(?:\b|_)(?:eq|e|eql|rs|s|w|wind|push|po|spec|seis|seismic)?([xy])(?![a-z]{2})", re.I)
_WHOLE = re.compile(
    r"\b(?:all|overall|whole|entire|building|combined|tot|totale|totaal|som|summa|suma|soma|toplam)\b|[合总總][计計]|합계|итого|всего",
    re.I,
)
_REPEATS = ("Number of storeys", "No of storeys", "Number of floors", "No of floors", "Count", "Qty", "Repeat")


class Source:
    def __init__(self, folder: Folder, reference: Reference, shape: Shape, within: Within, also: list[Wanted]) -> None:
        """Where one reference serves several readings, `also` has the columns of them all."""
        self.folder = folder
        self.reference = reference
        self.shape = shape
        self.within = within
        self.also = also
        self.names = tuple(name for _, name in within)
        self.wanted = [*shape.wanted, *(LOG_COLUMNS if is_log(shape) else [])]
        self.matcher = Matcher(self.wanted, reference, self.names, also)
        self.usual_order: str | None = None
        self.unread: list[Column] = []
        self.headings: dict[str, str] = {}  # of the column that gave each name

    def records(self, optional: bool = False) -> list[Record]:
        tables, parts = self._tables(optional), []
        for table in tables:
            matches = self.matcher.match(table, is_alone=len(tables) == 1)
            self.unread += [c for c in table.columns if c not in [match.column for match in matches.values()]]
            if all(match.wanted.is_label for match in matches.values()):
                if optional:
                    return []
                raise self._no_columns(table)
            self.headings |= {name: match.column.heading for name, match in matches.items()}
            table = self._entries_of(self.matcher.with_thousands(table, matches), matches)
            if not optional:
                self._doubt_load_case(table)
                self._refuse_repeats(table)
                self._doubt_total(table, matches)
                if hidden := next((row for row in table.rows if row.is_hidden), None):
                    self.reference.warn(
                        hidden.place, "this row is hidden, and is read like the others.", doubt="hidden_data"
                    )
                self.matcher.tell_of_unread(table, matches, self._selectors(table))
            records = self.matcher.records(table, matches)
            if not records and not optional:
                raise self.reference.error(table.place, "has headings, but no rows.")
            if is_log(self.shape):
                records = sorted_out(records, self.reference, self.shape.label)
            parts.append((table, set(matches), self._named(records, table)))
        return self._joined(parts) if parts else []

    def _sheets(self) -> list[list[Sheet]]:
        options, books = self.reference.options, []
        for file in self.reference.files:
            try:
                content = self.folder.read(file)
            except InputError as error:
                cause = f"{quoted(file)} {error.problems[0].cause}"
                raise self.reference.error(options.node.place_of(FILE), cause, error.problems[0].hint) from None
            books.append(sheets_in(content, file, options.text("encoding", "")))
            if "encoding" not in options and not is_workbook(content) and not is_ags_file(books[-1]):
                doubt = doubt_about_encoding(content, file, ', or name its "encoding"')
                self.reference.warnings += [doubt] if doubt else []
        if not books:
            raise options.error(FILE, "names no file.")
        if "sheet" in options:
            return [[named_sheet([s for book in books for s in book], name)] for name in options.texts("sheet")]
        return books

    def _tables(self, optional: bool) -> list[Table]:
        books, decimal = self._sheets(), self.reference.choice("decimal")
        direction = next((name for name in self.names if name in ("X", "Y")), "")
        offer, tables = offers.offer_for(self.shape, direction), []
        exported = [book for book in books if Export(book)]
        self.usual_order = TOP_DOWN if books[0] in exported else None
        if offer and exported and not self.matcher.headings:
            export = Export([sheet for book in exported for sheet in book], decimal)
            if optional and not any(kind in export for kind in offer.kinds):
                return []
            if "sheet" not in self.reference.options or any(kind in export for kind in offer.kinds):
                tables = offers.recast(offer, self.shape, export, self.reference, direction, optional)
                books = [book for book in books if book not in exported]
        plain = [self._plain(book, decimal) for book in books]
        self._warn_of_hidden([sheet for book in (*books, *exported) for sheet in book])
        if not tables:
            require_selectors(plain, self.reference)
        return [*tables, *(selected(table, self.reference) for table in plain)]

    def _warn_of_hidden(self, sheets: list[Sheet]) -> None:
        read = {(place.file, place.sheet) for place in self.reference.ledger.headings}
        for place in (sheet.place for sheet in sheets if sheet.is_hidden):
            if (place.file, place.sheet) in read:
                doubt = "" if "sheet" in self.reference.options else "hidden_data"
                hint = "Check that it is not left over from earlier work."
                self.reference.warn(place, "this sheet is hidden, and is read like any other.", hint, doubt)

    def _plain(self, sheets: list[Sheet], decimal: str | None) -> Table:
        if is_log(self.shape) and is_ags_file(sheets):
            return plain_log(sheets, self.reference)
        if self.shape.axis:
            corner = self.shape.label.name if self.shape.label else ""
            sheets = [upright(sheet, self.matcher.recognises, corner) for sheet in sheets]
        sheet = choose_sheet(sheets, self.matcher.recognises)
        self._refuse_too_long(sheet)
        table = entered(table_on(sheet, self.matcher.recognises, decimal), self.reference)
        if "load_case" in self.reference.options and not table.column(*LOAD_CASE):
            table = table.with_aliases({"Load": LOAD_CASE[0]})
        if is_log(self.shape):
            table = with_known_headings(table, self.reference)
        elif columns := curve_columns(self.shape):
            table = with_curve_headings(table, columns, self.reference)
        groups = [wanted for wanted, _ in self.within] + ([self.shape.label] if self.shape.inner else [])
        for column in (c for c in table.columns if any(wanted and wanted.name_in(c) for wanted in groups)):
            table = table.with_rows(_filled_down(table.rows, column))
        return table

    def _refuse_too_long(self, sheet: Sheet) -> None:
        """Before it is read whole, unless only some of its rows may be meant."""
        limit = MAX_LEVELS if self.shape.runs_upward else MAX_ENTRIES
        headings = [Column(n, cell) for row in sheet.head for n, cell in enumerate(row.cells)]
        selectors = self._selectors(Table(sheet.place, headings, []), of_rows=True)
        if not selectors and sheet.has_more_than(limit + HEADINGS_WITHIN):
            raise self.reference.error(sheet.place, f"gives more than the limit of {limit:,} rows for this list.")

    def _selectors(self, table: Table, of_rows: bool = False) -> list[Column]:
        """Columns that choose rows, or that another reading takes."""
        others = [*(wanted for wanted, _ in self.within), *(() if of_rows else self.also)]
        chosen_by = [*LOAD_CASE, *self.reference.options.form("where").names()]
        return [c for c in table.columns if c.is_called(*chosen_by) or any(w.name_in(c, self.names) for w in others)]

    def _entries_of(self, table: Table, matches: dict[str, Match]) -> Table:
        """Only the rows of this direction or borehole, and then one for each name."""
        read = [match.column for match in matches.values()]
        for wanted, name in self.within:
            column = next((c for c in table.columns if c not in read and wanted.name_in(c)), None)
            if column and name:
                table = rows_with(table, column, [name], self.reference)
            elif column and len(values_in(table.rows, column)) > 1:
                option = row_option(column.heading, values_in(table.rows, column))
                raise self.reference.asking(table.place, f"has more than one {quoted(column.heading)}.", option)
        label = self.shape.label
        if self.shape.axis is None:
            rivals = {row[read[0].index]: row for row in reversed(table.rows) if row[read[0].index]}
            rows = sorted(rivals.values(), key=lambda row: row.place.line or 0)
            refuse_rivals(table, rows, "this value", self.reference, read)
            self.reference.ledger.leave(table.rows, "no other value")
            return table.with_rows(rows)
        if label and label.name in matches and not self._is_nested(matches):
            one_row_each(table, matches[label.name].column, self.reference, read)
        return self._without_sum(table, matches)

    def _doubt_load_case(self, table: Table) -> None:
        """A plain table has no forces to show which way its load acts, but the name of its load case may."""
        column, direction = table.column(*LOAD_CASE), next((name for name in self.names if name in ("X", "Y")), "")
        for name in values_in(table.rows, column) if column and direction else ():
            shown = {letter.upper() for letter in _DIRECTION_IN_NAME.findall(name)}
            if shown and direction not in shown:
                cause = f"the load case {quoted(name)} is read for direction {direction}."
                self.reference.warn(table.place, cause, "Check that it acts that way.", doubt="load_case_direction")
        if table.rows and self.shape.called("Deflection") and self.shape.label:
            doubt_envelope(table, table.rows[0], self.reference)

    def _refuse_repeats(self, table: Table) -> None:
        column = table.column(*_REPEATS) if self.shape.runs_upward else None
        for row in table.rows if column else ():
            if column and row[column.index] not in ("", "1"):
                cause = f"{quoted(column.heading)} is {row[column.index]}, but a row is read as one entry."
                raise self.reference.error(row.place, cause, "Give each its own row, and remove that column.")

    def _doubt_total(self, table: Table, matches: dict[str, Match]) -> None:
        """A total above the sum of the rows may be all that is left of a missing one."""
        totals = [row for row in table.left_out if any(cell.casefold().startswith("total") for cell in row.cells)]
        if not self.shape.runs_upward or len(totals) != 1 or self._selectors(table, of_rows=True):
            return
        for column in (match.column for match in matches.values() if match.wanted.unit and match.wanted.keys):
            if all(is_numeral(row[column.index]) for row in (*table.rows, *totals)):
                found = sum(table.number(row, column) or 0 for row in table.rows)
                if found < 0.99 * (table.number(totals[0], column) or 0):
                    cause = f"{quoted(column.heading)} sums to {found:g}, but its total is {totals[0][column.index]}."
                    self.reference.warn(
                        totals[0].place, cause, "Check that no row is missing.", doubt="total_above_sum"
                    )

    def _is_nested(self, matches: dict[str, Match]) -> bool:
        inner = [wanted for shape in self.shape.inner.values() for wanted in shape.own]
        varies = any(wanted.varies_by in matches for wanted in self.shape.own)
        return varies or any(wanted.name in matches for wanted in inner)

    def _without_sum(self, table: Table, matches: dict[str, Match]) -> Table:
        """A row that sums every column is a total. One with no name, among rows that have them, may be a mistake."""
        label, values = self.shape.label, [m.column for m in matches.values() if m.wanted.unit]
        index = matches[label.name].column.index if label and label.name in matches else None
        if self.shape.runs_upward and len(values) > 1 and len(table.rows) > 2:
            *others, last = table.rows
            is_floor = index is not None and rank_of(last[index]) is not None
            if not is_floor and all(_is_sum(table, others, last, column) for column in values):
                name = last[index] if index is not None else ""
                is_level = any(match.wanted.total_of for match in matches.values())  # nobody adds up elevations
                if _WHOLE.search(name) or not (name or is_level):
                    table.left_out.append(last)
                    leave_as_total(last, self.reference)
                    table = table.with_rows(others)
                elif not is_level:
                    cause = f"{quoted(name)} is read like the other rows, though its values are their sums."
                    self.reference.warn(
                        last.place, cause, 'If it is a total, call it "Total".', doubt="total_taken_for_storey"
                    )
        if label is None or index is None:
            return table
        kept: list[Row] = []
        for row in table.rows:
            filled = [column for column in values if row[column.index]]
            if row[index] or not filled:
                kept.append(row)
            elif (
                row is table.rows[-1] and len(kept) > 1 and all(_is_sum(table, kept, row, column) for column in filled)
            ):
                table.left_out.append(row)
                leave_as_total(row, self.reference)
            else:
                raise self.reference.error(
                    row.place,
                    f"has no {quoted(matches[label.name].column.heading)}.",
                    'Name it, or write "Total" if it is one.',
                )
        return table.with_rows(kept)

    def _named(self, records: list[Record], table: Table) -> list[Record]:
        """A log with no column of names takes that of its sheet or file."""
        label = self.shape.label
        if label and is_log(self.shape) and self.shape.inner and not any(label.name in r.cells for r in records):
            sheet = table.place.sheet or ""
            name = (
                sheet if "sheet" in self.reference.options else PurePosixPath(table.place.file.replace("\\", "/")).stem
            )
            for record in records:
                record.put(label.name, name)
        return records

    def _no_columns(self, table: Table) -> InputError:
        values = [wanted for wanted in self.wanted if wanted.keys is not None and not wanted.is_label]
        names = listing((quoted(wanted.name) for wanted in values[:6]), "or")
        has_headings = not all(column.heading.isdecimal() for column in table.columns)
        headings = [column.heading for column in table.columns if column.heading]
        example = "HEADING" if has_headings else "NUMBER"
        options = [column_option(each.name, *headings, example=example) for each in values[:2]]
        cause = f"has no column for {names}. Its headings are {table.headings()}."
        cause = cause if has_headings else f"has no headings to show which column gives {names}."
        return self.reference.asking(table.place, cause, *options, needs_all=True)

    def _joined(self, parts: list[tuple[Table, set[str], list[Record]]]) -> list[Record]:
        """Tables with the same columns follow one another. Others are joined by name, and never by position."""
        (first, names, records), *others = parts
        label = self.shape.label.name if self.shape.label else ""
        for table, more, added in others:
            if more == names or is_log(self.shape):
                records = [*records, *added]
                continue
            if label not in names & more or names & more != {label}:
                shared = listing(quoted(name) for name in sorted(names & more - {label}))
                cause = f"both give {shared}" if label in names & more else "they do not both name their rows"
                raise self.reference.error(table.place, f"cannot be joined to {first.place.file}: {cause}.")
            own = [record.text(label) for record in records if not is_base(record.text(label))]
            found = by_name(added, label, own, self.reference, table.place, strict_base=False)
            for record in records:
                if record.text(label) in found:
                    record.cells = found[record.text(label)].cells | record.cells
            names |= more
        return records


def by_name(
    records: list[Record],
    label: str,
    names: list[str],
    reference: Reference,
    place: Place,
    strict_base: bool = True,
    optional: tuple[str, ...] = (),
) -> dict[str, Record]:
    """The record for each of these names. Any other must be the base, which with `strict_base` holds only zeros."""
    known = {entry_key(name): name for name in names} | {name: name for name in names}
    ranks = Counter(map(rank_of, names))
    numbered = {rank: name for name in names if (rank := rank_of(name)) is not None and ranks[rank] == 1}
    found: dict[str, Record] = {}
    for record in records:
        text = record.text(label)
        name = known.get(text) or known.get(entry_key(text))
        if name is None and (rank := rank_of(text)) is not None and (name := numbered.get(rank)):
            reference.note(place, "The names are spelt differently, and are joined by the floor that each one means.")
        at_rest = not any(re.search(r"^[-+0.]*[1-9]", record.text(key)) for key in record.cells if key != label)
        # Whatever its name, a row of zeros at one end is the base, once every storey has a row of its own.
        is_spare = len(records) > len(names) and (record is records[0] or record is records[-1])
        is_lowest = rank_of(text) in (0, -math.inf) or (is_spare and len(record.cells) > 1)
        if name is None and ((is_base(text) and not strict_base) or (is_lowest and at_rest)):
            reference.ledger.leave([record], "the base")
        elif name is None:
            raise reference.error(
                record.place, f"there is no {quoted(text)} to join this row to.", suggestion(text, names)
            )
        elif found.setdefault(name, record) is not record:
            raise reference.error(record.place, f"gives {quoted(name)} again, after row {found[name].place.line}.")
    if lacking := [name for name in names if name not in found and name not in optional]:
        raise reference.error(place, f"has no row for {listing(map(quoted, lacking[:10]))}.")
    return found


def _filled_down(rows: list[Row], column: Column) -> list[Row]:
    """A merged cell holds its text in the first row only."""
    filled, last = [], ""
    for row in rows:
        last = row[column.index] or last
        cells = [last if n == column.index else row[n] for n in range(max(len(row.cells), column.index + 1))]
        filled.append(row if row[column.index] else replace(row, cells=cells))
    return filled


def _is_sum(table: Table, rows: list[Row], last: Row, column: Column) -> bool:
    if not all(is_numeral(row[column.index]) for row in (*rows, last)):
        return False
    total = table.number(last, column) or 0
    return abs(sum(table.number(row, column) or 0 for row in rows) - total) <= abs(total) / 200
