"""Reference sheets, laid out one to a page."""

import itertools
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from groundrules.core.figure import Scale
from groundrules.core.kinds.branches import Branches
from groundrules.core.units import Unit
from groundrules.features.sheets.reference_sheets import Sheet, SheetCurve
from groundrules.typeset.maths.boxes import THIN, Box, Fraction, Glyphs, Script, row, symbol_box
from groundrules.typeset.maths.printer import Formulas
from groundrules.typeset.numbers import MINUS, format_number
from groundrules.typeset.pages.writer import write_page
from groundrules.typeset.plotting.plots import Curve, Plot
from groundrules.typeset.tables import Grid, Heading
from groundrules.typeset.wording import citation, value_text

CHART_SIZE = (4.9, 2.45)  # inches


@dataclass(frozen=True)
class _Page:
    sheet: Sheet
    notices: list[str]
    classification: str
    condition: Box | None
    parameters: list[tuple[str, Box, str, str]]  # title, symbol, value and source
    argument: Heading
    headings: list[Heading]
    equations: list[tuple[Box, list[Box]]]  # a range, and each curve's equation within it
    table: Grid
    charts: list[Plot]


def write_sheets(sheets: list[Sheet], path: Path) -> None:
    write_page("sheets.html", sheets_context(sheets), path)


def sheets_context(sheets: list[Sheet]) -> dict[str, Any]:
    return {"title": f"{sheets[0].series}s", "pages": [_page(sheet) for sheet in sheets], "chart_size": CHART_SIZE}


def _page(sheet: Sheet) -> _Page:
    trace, rulebook, classified = sheet.trace, sheet.trace.rulebook, sheet.classification
    ((name, unit),) = sheet.curves[0].rule.arguments.items()
    variable = symbol_box(name)
    argument = Heading(variable, str(unit))
    headings = [Heading(symbol_box(curve.rule.symbol), str(curve.rule.unit)) for curve in sheet.curves]
    body = classified.rule.body
    branch = body.branches[classified.taken_at({})[0]] if isinstance(body, Branches) else None
    label = f" ({branch.label})" if branch and branch.label else ""
    columns = [sheet.tabulated_at / unit.factor, *(each.tabulated / each.rule.unit.factor for each in sheet.curves)]
    return _Page(
        sheet=sheet,
        notices=[pack.notice for pack in rulebook.packs.values() if pack.notice],
        classification=f"{classified.rule.title} {classified.value.item()}{label}",
        condition=Formulas(rulebook, classified.rule).box(branch.condition) if branch and branch.condition else None,
        parameters=[
            (
                step.rule.title,
                symbol_box(step.rule.symbol),
                value_text(step.value.item(), step.rule.unit),
                "; ".join(citation(rulebook, source) for source in trace.sources_of(step)),
            )
            for step in sheet.parameters
        ],
        argument=argument,
        headings=headings,
        equations=[
            (_range(variable, *ends), [_equation(each, piece, variable, unit) for each in sheet.curves])
            for piece, ends in enumerate(itertools.pairwise(sheet.ends / unit.factor))
        ],
        table=Grid(
            [argument, *headings], [list(map(format_number, cells)) for cells in zip(*columns, strict=True)], []
        ),
        charts=[
            Plot(
                curve.rule.title,
                Scale(sheet.argument, unit, False, False),
                Scale(curve.rule.title, curve.rule.unit, False, False),
                [Curve("", sheet.drawn_at, curve.drawn)],
            )
            for curve in sheet.curves
        ],
    )


def _number(value: float) -> Box:
    return Glyphs(format_number(float(f"{value:.9g}")), "number")


def _range(variable: Box, low: float, high: float) -> Box:
    return row(_number(low), Glyphs("≤", "relation"), variable, Glyphs("≤", "relation"), _number(high))


def _equation(curve: SheetCurve, piece: int, variable: Box, unit: Unit) -> Box:
    """With the argument and the result as bare numbers of their units."""
    items: list[Box] = []
    for power, si_value in sorted(curve.pieces[piece].items(), key=lambda term: (term[1] < 0, abs(term[0]))):
        size = _number(abs(si_value) * unit.factor**power / curve.rule.unit.factor)
        raised = variable if abs(power) == 1 else Script(variable, "", Glyphs(str(abs(power)), "number"))
        if items or si_value < 0:
            items.append(Glyphs(MINUS if si_value < 0 else "+", "operator"))
        items.append(size if power == 0 else row(size, THIN, raised) if power > 0 else Fraction(size, raised))
    return row(*items)
