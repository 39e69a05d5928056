"""Writes the calculation report."""

import html
from dataclasses import replace
from pathlib import Path

import yaml

from groundrules.calculation.contents import issue_date, report_context
from groundrules.casefile.case import parse_case
from groundrules.core.yaml_tree import plain
from groundrules.errors import refusal
from groundrules.files import decode, write_atomically
from groundrules.results.result import Result, assess
from groundrules.summary.reliance_wording import overrides_in
from groundrules.summary.snapshot import index_of
from groundrules.typeset.file_formats import is_pdf
from groundrules.typeset.pages.fonts import letters_lacking
from groundrules.typeset.pages.templating import render, render_with
from groundrules.typeset.pages.writer import standing_alone
from groundrules.typeset.terminal import harmless

_STYLES = "calculation.css"


def write_report(result: Result, path: Path, detail: str = "standard", own_templates: bool = True) -> None:
    if is_pdf(path):
        write_atomically(path, report_pdf(result, detail, own_templates))
    else:
        write_atomically(path, standing_alone(report_html(result, detail, own_templates, on_screen=True)).encode())


def font_warning(result: Result) -> str:
    """Empty if the report's own fonts can set all that the case says."""
    lacking = letters_lacking("".join(text for _, _, text in index_of(result)["inputs"].values()))
    if not lacking:
        return ""
    return (
        f"The report's fonts lack {' '.join(lacking[:8])}{' …' * (len(lacking) > 8)}. Look at the PDF: if no font on "
        "this machine has such a letter, it is drawn as a box, and the file is not PDF/A."
    )


def report_html(result: Result, detail: str = "standard", own_templates: bool = True, on_screen: bool = False) -> str:
    """`on_screen` lets a reader open each step, and download the long data."""
    case = result.case
    context = report_context(result, detail, case.report.templates if own_templates else (), on_screen)
    if not (own_templates and case.report.templates):
        return render("report.html", **context | {"settings": replace(case.report, templates={})})
    sources = {name: (file, decode(case.folder.read(file), file)) for name, file in case.report.templates.items()}
    page = render_with(sources, "report.html", context)
    _refuse_hidden_overrides(result, html.unescape(page))
    # A firm's copy of page.html from release 0.1.0 does not know of these styles.
    styles = render(_STYLES)
    return page if styles in page else page.replace("</head>", f"<style>{styles}</style></head>", 1)


def _refuse_hidden_overrides(result: Result, text: str) -> None:
    for _, _, override in overrides_in(result):
        if harmless(override.reason) not in text:
            hint = 'Have them print summary.overrides, or include "default/summary.html".'
            raise refusal(override.place, override.path, "the firm's templates do not show its reason.", hint)


def report_pdf(result: Result, detail: str = "standard", own_templates: bool = True) -> bytes:
    from groundrules.calculation.archive.issue import issued_pdf
    from groundrules.calculation.archive.record import Record

    if result.case.content is None:
        # A case built in Python gains a file, for the report to carry and to cite by line.
        text = yaml.safe_dump(plain(result.case.document), sort_keys=False, default_flow_style=None, allow_unicode=True)
        result = assess(
            parse_case(text.encode(), "case.yaml", result.case.folder), result.require_verified, result.strict
        )
    page = report_html(result, detail, own_templates)
    return issued_pdf(page, Record(result, detail, own_templates), issue_date(result.case.project))
