"""Opening a file of tables, whatever its kind."""

from functools import lru_cache

from groundrules.casefile.boreholes.ags import ags_sheets, is_ags
from groundrules.casefile.other_formats import other_format
from groundrules.casefile.tables.delimited import delimited_sheets
from groundrules.casefile.tables.headings import folded
from groundrules.casefile.tables.sheet import Sheet
from groundrules.casefile.tables.table import Recogniser, Table, heading_row, table_on
from groundrules.casefile.workbooks.opening import is_workbook, workbook_sheets
from groundrules.errors import InputError, Option, Place, Problem, Question, listing, quoted, refusal, suggestion
from groundrules.files import Folder, decode, unfenced


def read_table(folder: Folder, file: str, recognises: Recogniser, sheet: str) -> Table:
    """The one table of a file. `recognises` tells the row of headings from titles, and its sheet from others."""
    return table_on(choose_sheet(sheets_in(folder.read(file), file), recognises, sheet), recognises)


# A case is bound once for each of its codes, and often names one workbook several times.
@lru_cache(maxsize=4)
def sheets_in(content: bytes, file: str, encoding: str = "") -> list[Sheet]:
    """The content decides the kind of file, since its extension often lies."""
    if is_workbook(content):
        return workbook_sheets(content, file)
    if other := other_format(content, file):
        raise refusal(Place(file), "", f"is {other.name}, which is not read.", other.advice)
    text = unfenced(decode(content, file, encoding))
    return ags_sheets(text, file) if is_ags(text) else delimited_sheets(text, file)


def named_sheet(sheets: list[Sheet], name: str) -> Sheet:
    names = [sheet.place.sheet or "" for sheet in sheets]
    found = [sheet for sheet in sheets if sheet.place.sheet == name] or [
        sheet for sheet in sheets if folded(sheet.place.sheet or "") == folded(name)
    ]
    if len(found) != 1 or not any(names):
        hint = suggestion(name, names) if any(names) else "Only a workbook has sheets."
        raise _asking_sheet(sheets, f"has no sheet {quoted(name)}.", hint)
    return found[0]


def choose_sheet(sheets: list[Sheet], recognises: Recogniser, name: str = "") -> Sheet:
    if name:
        return named_sheet(sheets, name)
    scores = [(heading_row(sheet, recognises)[1] if sheet.head else -1) for sheet in sheets]
    # A sheet with fewer of the headings may still be the one meant, so two are enough to compete.
    rivals = [sheet for sheet, score in zip(sheets, scores, strict=True) if score >= min(max(scores), 2)]
    if len(rivals) > 1 and max(scores) >= 0:
        names = [quoted(sheet.place.sheet or f"line {sheet.head[0].place.line}") for sheet in rivals]
        cause = f"has more than one sheet that could hold this table: {listing(names[:12])}."
        raise _asking_sheet(rivals, cause, f"Name one beside the file, as in sheet: {names[0]}.")
    return rivals[0]


def _asking_sheet(sheets: list[Sheet], cause: str, hint: str) -> InputError:
    names = tuple(sheet.place.sheet for sheet in sheets if sheet.place.sheet)
    question = Question((Option(("sheet",), "The sheet", names),)) if names else None
    return InputError(Problem(Place(sheets[0].place.file), "", cause, hint, question=question))
