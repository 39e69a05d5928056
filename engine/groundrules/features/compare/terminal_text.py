"""A comparison, for the terminal."""

from groundrules.features.compare.charts import Bar, Chart
from groundrules.features.compare.findings import Findings
from groundrules.features.compare.rows import Row, across, gaps, merged, profiles
from groundrules.typeset.terminal import bullets, columns, one_line, wrapped

_CHART_WIDTH = 28
_CODES_ACROSS = 2  # besides the reference
_RATIO = "Ratio"


def comparison_text(found: Findings) -> str:
    case, summary = found.comparison.result.case, found.summary
    outcomes = merged(found.outcomes)
    differing = [row for row in outcomes if row.differs]
    scalars = merged([row for row in found.rows if not row.entry])
    others = merged([row for row in found.others if not row.entry])
    lines = [one_line(case.project.title or case.name), "", wrapped(f"{found.headline} {found.statement}")]
    lines += [wrapped(text) for text in (found.why, *(f"But {each}" for each in found.exceptions)) if text]
    lines += bullets("Not like for like", found.cautions)
    lines += bullets("Overridden values", summary.overrides)
    lines += bullets("Verdicts", [f"{each.code}: {each.headline.upper()}. {each.sentence}" for each in found.verdicts])
    lines += _table(found, "Outcomes that differ", differing)
    said = (cell.remark for row in differing for cell in row.cells if cell.reason)
    lines += [wrapped(text, "    ", "  ") for text in dict.fromkeys(said)]
    for chart in found.charts:
        lines += _chart(chart) if chart.bars and chart.split.id == found.charts[0].split.id else []
    lines += _table(found, f"Side by side, with ratios to {found.reference}", scalars)
    lines += _table(found, f"Elastic demands at {found.level}", merged(found.levelled))
    for table in profiles(found.rows):
        lines += _table(found, table[0].full_title, table)
    lines += _table(found, "Other results that differ", others)
    lines += _table(found, "Other checks", [row for row in outcomes if not row.differs])
    lines += bullets("Left blank", gaps([*found.rows, *found.levelled]))
    lines += bullets("Missing inputs", [f"{lack.key}: {lack.title}. {lack.hint}" for lack in summary.missing])
    lines += bullets("Not checked", summary.not_checked)
    lines += bullets("Warnings", found.working.warnings)
    lines += bullets("Notices", summary.notices)
    lines += bullets(found.working.evidence, found.working.unverified) or ["", found.working.evidence]
    return "\n".join(lines)


def _table(found: Findings, heading: str, rows: list[Row]) -> list[str]:
    return [line for part in across(found.comparison, rows, _CODES_ACROSS) for line in ("", *_columns(heading, part))]


def _columns(heading: str, rows: list[Row]) -> list[str]:
    table = [[heading, *(f"  {row.label or row.full_title}" for row in rows)]]
    for cells in zip(*(row.cells for row in rows), strict=True):
        table.append([cells[0].code, *(cell.text for cell in cells)])
        if any(cell.ratio_text for cell in cells):
            table.append([_RATIO, *(cell.ratio_text for cell in cells)])
    if len(rows[0].cells) == 2:
        table.sort(key=lambda column: column[0] == _RATIO)
    return columns(map(list, zip(*table, strict=True)), "<" + ">" * (len(table) - 1), "")


def _chart(chart: Chart) -> list[str]:
    def line(bar: Bar, sign: str) -> list[str]:
        start, end = sorted(round(at * _CHART_WIDTH) for at in (bar.start, bar.end))
        mark = "=" if sign == "=" else ">" if bar.ratio > 1 else "<"
        drawn = " " * start + mark * max(end - start, bar.text != "1")
        return [f"  {bar.title}", *([cell.text for cell in bar.cells] or ["", ""]), f"{sign} {bar.text}", drawn]

    heading = [f"Why: {chart.title}", str(chart.split.trace.code), str(chart.split.reference.code), "Factor", ""]
    return ["", *columns([heading, *(line(bar, "×") for bar in chart.bars), line(chart.total, "=")], "<>><<", "")]
