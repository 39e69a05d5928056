"""The working behind one result, down to the inputs, as text."""

from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.typeset.check_rows import sections_of
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.origins import origin_text
from groundrules.typeset.tables import Grid, Heading
from groundrules.typeset.terminal import columns, one_line, wrapped
from groundrules.typeset.wording import citation, position_text
from groundrules.typeset.working import Line, Working, distinct_symbols, work_out


def workings_behind(trace: Trace, key: str, position: Position) -> list[Working]:
    """The result first, then each step that it rests on."""
    steps = trace.behind([key], position)
    symbols = distinct_symbols(step.rule for step in steps)
    return [work_out(trace, step, position, symbols) for step in reversed(steps)]


def explanation_text(trace: Trace, step: Step, position: Position | None = None) -> str:
    blocks = []
    for section in sections_of(trace, step.value.at(position or {})):
        at = {**(position or {}), **section}
        heading = ", ".join(
            filter(None, (step.rule.title, position_text(trace, at), trace.code and f"under {trace.code}"))
        )
        blocks.append(f"{one_line(heading)}\n{'=' * len(heading)}")
        blocks += [_working_text(trace, working, at) for working in workings_behind(trace, step.key, at)]
    return "\n\n".join(blocks)


def line_text(line: Line) -> str:
    maths = " = ".join(as_text(part) for part in (*line.parts, line.result) if part is not None)
    return f"{line.lead} {maths}".strip()


def grid_text(grid: Grid, indent: str) -> list[str]:
    headings = [_heading_text(heading) for heading in grid.headings]
    align = "".join("<" if heading.is_label else ">" for heading in grid.headings)
    caption = [indent + _heading_text(grid.caption)] if grid.caption else []
    return caption + columns([headings, *grid.rows, *([grid.totals] if grid.totals else [])], align, indent)


def _heading_text(heading: Heading) -> str:
    return one_line(as_text(heading.name)) + (f" ({heading.unit})" if heading.unit else "")


def _working_text(trace: Trace, working: Working, position: Position) -> str:
    sources = [f"{citation(trace.rulebook, source)}; {source.evidence}" for source in working.sources]
    cited = "; ".join(filter(None, (origin_text(trace, working.step, position), *sources)))
    outcome = f": {working.check.words}" if working.check else ""
    lines = [one_line(f"{working.title}{outcome}  [{working.step.rule.id}]" + (f"  ({cited})" if cited else ""))]
    lines += [wrapped(line_text(line), "      ", "    ") for line in working.lines]
    if working.check and working.check.utilisation:
        lines.append(f"    Utilisation {working.check.utilisation}")
    lines += [text for grid in working.grids for text in grid_text(grid, "      ")]
    lines += [wrapped(remark, "    ") for remark in (*working.remarks, working.replaces) if remark]
    return "\n".join(lines)
