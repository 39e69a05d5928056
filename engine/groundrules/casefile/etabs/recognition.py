"""Recognising the tables of an ETABS export. Sheet names are cut short and columns move, so neither is relied on."""

from collections.abc import Iterator
from enum import Enum

from groundrules.casefile.tables.headings import Column, folded
from groundrules.casefile.tables.sheet import Sheet
from groundrules.casefile.tables.table import Table, table_on
from groundrules.errors import Place, quoted, refusal

_CASE = "Output Case|Load Case|Load Case/Combo"


class Kind(Enum):
    """A table's title, then the headings by which it is known when it has none."""

    STOREYS = ("Story Definitions", "Name|Story", "Height", "Master Story|Is Master|Similar To|Tower")
    CENTRES = ("Centers Of Mass And Rigidity", "Story", "Diaphragm", "Mass X", "XCM")
    JOINTS = ("Joint Displacements", "Story", "Label", _CASE, "UX", "UY")
    DISPLACEMENTS = ("Diaphragm Center Of Mass Displacements", "Story", "Diaphragm", _CASE, "UX", "UY")
    FORCES = ("Story Forces", "Story", _CASE, "Location", "VX", "VY")
    STIFFNESSES = ("Story Stiffness", "Story", _CASE, "Stiff X|Stiffness X", "Drift X")
    MODES = ("Modal Participating Mass Ratios", "Mode", "Period", "UX", "UY", "Sum UX")
    PUSHOVER = ("Base Shear vs Monitored Displacement", "Monitored Displ|Monitored Displacement", "Base Force")
    REACTIONS = ("Base Reactions", _CASE, "FX", "FY", "MZ", "Z")
    MASSES = ("Mass Summary by Story", "Story", "UX", "UY", "UZ")

    @property
    def title(self) -> str:
        return self.value[0]

    def recognises(self, column: Column) -> bool:
        return column.is_called(*"|".join(self.value[1:]).split("|"))


def kind_of(sheet: Sheet) -> Kind | None:
    if not sheet.head:
        return None
    first = sheet.head[0]
    if first[0].upper().startswith("TABLE:"):
        title = folded(first[0][6:]).replace("storeydata", "storeydefinitions")
        return next((kind for kind in Kind if title == folded(kind.title)), None)
    columns = [Column(index, cell) for index, cell in enumerate(first.cells)]
    for kind in Kind:
        if all(any(column.is_called(*names.split("|")) for column in columns) for names in kind.value[1:]):
            is_more = (kind is Kind.MASSES and len(columns) > 4) or (
                kind is Kind.STOREYS and any(column.is_called("Mass", "Weight") for column in columns)
            )
            return None if is_more else kind
    return None


class Export:
    """The tables of one model, from one file or several."""

    def __init__(self, sheets: list[Sheet], decimal: str | None = None) -> None:
        self.place = Place(sheets[0].place.file)
        self._decimal = decimal
        self._sheets: dict[Kind, list[Sheet]] = {}
        self._tables: dict[Kind, Table] = {}
        for sheet in sheets:
            if kind := kind_of(sheet):
                self._sheets.setdefault(kind, []).append(sheet)

    def __contains__(self, kind: Kind) -> bool:
        return kind in self._sheets

    def __bool__(self) -> bool:
        return bool(self._sheets)

    def tables(self, *kinds: Kind) -> Iterator[Table]:
        """Those of these kinds that it has."""
        return (self.table(kind) for kind in kinds if kind in self)

    def table(self, kind: Kind) -> Table:
        if kind not in self._tables:
            sheet, *others = self._sheets[kind]
            if others:
                cause = f"holds {quoted(kind.title)}, and so does {sheet.place}."
                raise refusal(others[0].place, "", cause, 'List the sheets to read under "sheet".')
            self._tables[kind] = table_on(sheet, kind.recognises, self._decimal)
            if not self._tables[kind].rows:
                raise refusal(self._tables[kind].place, "", "has headings, but no rows.")
        return self._tables[kind]
