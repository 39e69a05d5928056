"""Pieces of the report, for a notebook."""

from groundrules.calculation.first_page import first_page
from groundrules.calculation.numbering import Numbering
from groundrules.calculation.overleaf import undivided
from groundrules.core.rule import Source
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.results.result import Result
from groundrules.summary.findings import summarise
from groundrules.typeset.check_rows import sections_of
from groundrules.typeset.explanation import workings_behind
from groundrules.typeset.pages.templating import render
from groundrules.typeset.wording import citation, position_text


def working_html(trace: Trace, step: Step, position: Position) -> str:
    positions = [{**position, **section} for section in sections_of(trace, step.value.at(position))]
    blocks = [(position_text(trace, at), workings_behind(trace, step.key, at)) for at in positions]

    def cite(sources: list[Source]) -> str:
        return "; ".join(citation(trace.rulebook, source) for source in sources)

    return render("notebook_working.html", blocks=blocks, cite=cite)


def result_html(result: Result) -> str:
    summary = summarise(result)
    page = first_page(result, summary)
    sides = {"front": undivided(page, summary), "overleaf": None}
    return render("notebook_result.html", summary=summary, first_page=page, numbering=Numbering(), **sides)
