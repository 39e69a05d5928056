"""Recognising the tables of ETABS and SAP2000. Sheet names are cut short and columns move, so neither is relied on."""

import re
from collections.abc import Iterator
from enum import Enum

from groundrules.casefile.tables.headings import Column, folded
from groundrules.casefile.tables.numerals import is_numeral
from groundrules.casefile.tables.sheet import Sheet
from groundrules.casefile.tables.table import Table, table_on
from groundrules.errors import Place, quoted, refusal

_CASE = "Output Case|Load Case|Load Case/Combo|Load"
_LAST_PRELIMINARY_ROW = 3  # the title, the headings and the units


class Kind(Enum):
    """A table's titles, the usual one first. Then the headings by which it is known when it has none."""

    STOREYS = ("Story Definitions|Story Data", "Name|Story", "Height", "Master Story|Is Master|Similar To|Tower")
    CENTRES = ("Centers Of Mass And Rigidity|Center Mass Rigidity", "Story", "Diaphragm", "Mass X", "XCM")
    DIAPHRAGM_MASSES = (
        "Mass Summary by Diaphragm",
        "Story",
        "Diaphragm",
        "Mass X",
        "X Mass Center|Mass Moment of Inertia",
    )
    JOINTS = ("Joint Displacements", "Story", "Label", _CASE, "UX", "UY")
    DISPLACEMENTS = (
        "Diaphragm Center Of Mass Displacements|Diaphragm CM Displacements",
        *("Story", "Diaphragm", _CASE, "UX", "UY"),
    )
    FORCES = ("Story Forces|Story Shears", "Story", _CASE, "Location|Loc", "VX", "VY")
    STIFFNESSES = ("Story Stiffness", "Story", _CASE, "Stiff X|Stiffness X", "Drift X")
    MODES = ("Modal Participating Mass Ratios", "Mode|Step Num", "Period", "UX", "UY", "Sum UX")
    PUSHOVER = (
        "Base Shear vs Monitored Displacement|Pushover Capacity Curve|Pushover Curve",
        *("Monitored Displ|Monitored Displacement|AtoB", "Base Force"),
    )
    REACTIONS = ("Base Reactions", _CASE, "FX|Global FX", "FY|Global FY", "MZ|Global FZ", "Z|Global FZ")
    DRIFTS = ("Story Drifts", "Story", _CASE, "Direction|Item", "Drift", "Label")
    EDGE_DRIFTS = (
        "Story Max Over Avg Drifts|Story Max/Avg Drifts",
        "Story",
        _CASE,
        "Direction",
        "Max Drift",
        "Avg Drift",
    )
    EDGE_DISPLACEMENTS = (
        "Story Max Over Avg Displacements|Story Max/Avg Displacements",
        *("Story", _CASE, "Direction", "Maximum", "Average"),
    )
    MASSES = ("Mass Summary by Story", "Story", "UX", "UY", "UZ")
    POINT_MASSES = ("Assembled Point Masses", "Story", "Point", "UX", "UY", "UZ", "RX")

    @property
    def title(self) -> str:
        return self.value[0].partition("|")[0]

    def recognises(self, column: Column) -> bool:
        return column.is_called(*"|".join(self.value[1:]).split("|"))


# What ETABS 9 and SAP2000 call a column, and what later versions of ETABS do.
_ALIASES = {"Load": "Output Case", "Loc": "Location", "Global FX": "FX", "Global FY": "FY"}
_OWN_ALIASES = {Kind.MODES: {"Step Num": "Mode"}, Kind.PUSHOVER: {"Displacement": "Monitored Displ"}}


def kind_of(sheet: Sheet) -> Kind | None:
    if not sheet.head:
        return None
    first = sheet.head[0]
    if first[0].upper().startswith("TABLE:"):
        # SAP2000 adds the load case to the title of a pushover curve.
        title = folded(re.sub(r"(?i)(?<=curve) - .*", "", first[0][6:]))
        return next((kind for kind in Kind if title in map(folded, kind.value[0].split("|"))), None)
    columns = [Column(index, cell) for index, cell in enumerate(first.cells)]
    for kind in Kind:
        if all(any(column.is_called(*names.split("|")) for column in columns) for names in kind.value[1:]):
            if kind is Kind.MASSES and len(columns) > 4:
                continue
            has_masses = kind is Kind.STOREYS and any(column.is_called("Mass", "Weight") for column in columns)
            has_case = kind is Kind.POINT_MASSES and any(column.is_called(*_CASE.split("|")) for column in columns)
            return None if has_masses or has_case else kind
    return None


class Export:
    """The tables of one model, from one file or several."""

    def __init__(self, sheets: list[Sheet], decimal: str | None = None) -> None:
        self.place = Place(sheets[0].place.file)
        self._decimal = decimal
        self._sheets: dict[Kind, list[Sheet]] = {}
        self._tables: dict[Kind, Table] = {}
        self.empty: dict[Kind, Place] = {}  # a table with no results keeps its title and headings
        for sheet in sheets:
            if (kind := kind_of(sheet)) and _is_empty(sheet):
                self.empty[kind] = sheet.head[0].place
            elif kind:
                self._sheets.setdefault(kind, []).append(sheet)

    def __contains__(self, kind: Kind) -> bool:
        return kind in self._sheets

    def __bool__(self) -> bool:
        return bool(self._sheets or self.empty)

    def tables(self, *kinds: Kind) -> Iterator[Table]:
        """Those of these kinds that it has."""
        return (self.table(kind) for kind in kinds if kind in self)

    def table(self, kind: Kind) -> Table:
        if kind not in self._tables:
            sheet, *others = self._sheets[kind]
            if others:
                cause = f"holds {quoted(kind.title)}, and so does {sheet.place}."
                raise refusal(others[0].place, "", cause, 'List the sheets to read under "sheet".')
            table = table_on(sheet, kind.recognises, self._decimal)
            self._tables[kind] = table.with_aliases(_ALIASES | _OWN_ALIASES.get(kind, {}))
            if not self._tables[kind].rows:
                raise refusal(self._tables[kind].place, "", "has headings, but no rows.")
        return self._tables[kind]


def _is_empty(sheet: Sheet) -> bool:
    if len(sheet.head) > _LAST_PRELIMINARY_ROW:
        return False
    return not any(is_numeral(cell) for row in sheet.head for cell in row.cells)
