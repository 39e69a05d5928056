"""The summary of a result, for the terminal."""

from groundrules.core.kinds.check import PASS
from groundrules.core.step import Step
from groundrules.results.result import Result
from groundrules.results.verdict import Judgement
from groundrules.summary.findings import Part, summarise
from groundrules.summary.rows_read import accounts_of
from groundrules.summary.side_by_side import largest_of_each
from groundrules.typeset.check_rows import CheckRow
from groundrules.typeset.terminal import bullets, columns, one_line, wrapped


def summary_text(result: Result) -> str:
    summary = summarise(result)
    lines = [one_line(result.case.project.title or result.case.name)]
    listed: set[Step] = set()
    for part in summary.parts:
        lines += ["", one_line(part.title)]
        # A criterion that is met stands once, with the first method that it gates.
        shown = [*(row for row in part.criteria if row.outcome != PASS or row.step not in listed), *part.checks]
        listed.update(row.step for row in part.criteria)
        rows = [_row(part, row) for row in shown]
        if rows:
            lines += columns([["Check", "Value", "Limit", "Utilisation", "Outcome"], *rows], "<>>><")
        if part.figures:
            lines += ["", *columns([[part.title_of(figure), figure.text] for figure in part.figures], "<>")][not rows :]
        for table in part.tables:
            cells = [[table.title, *table.headings], *([row.title, *row.cells] for row in table.rows)]
            lines += ["", *columns(cells, "<" + ">" * len(table.headings))]
        for cells in largest_of_each(part.trace, part.assessment.goals):
            lines += ["", *columns(cells, "<" + ">" * (len(cells[0]) - 1))]
        said = [(part.title_of(row), row.says) for row in shown if row.says]
        lines += [""] * bool(said) + [wrapped(f"{title}: {says}", "    ", "  ") for title, says in said]
    missing = [f"{lack.key}: {lack.title}. Needed for: {lack.needed_by}. {lack.hint}" for lack in summary.missing]
    lines += bullets("Overridden values", summary.overrides)
    lines += bullets("Without the overrides", summary.override_effects)
    lines += bullets("Missing inputs", missing)
    lines += bullets("Not checked", summary.other_not_checked)
    lines += bullets("Rows left out", [str(account) for account in accounts_of(result) if account.left_out])
    lines += bullets("Warnings", summary.other_warnings)
    lines += bullets("Notices", summary.notices)
    lines += bullets(summary.evidence, summary.unverified) or ["", summary.evidence]
    lines += bullets("Neither primary nor signed off", summary.awaiting_sign_off)
    lines += bullets("Qualifications", summary.qualification_texts)
    return "\n".join([*lines, "", wrapped(f"{headline_text(result.judgement)}. {summary.sentence}")])


def headline_text(judgement: Judgement) -> str:
    return judgement.label.upper() + judgement.headline.removeprefix(judgement.label)


def _row(part: Part, row: CheckRow) -> list[str]:
    title = part.title_of(row) + (f" ({row.where})" if row.where and row.demand else "")
    return [title, row.demand, row.capacity, row.utilisation, f"{row.mark} {row.words}"]
