"""Fills in the templates. Every value is escaped unless it is Markup, so a user's text stays text."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup

from groundrules.files import shipped
from groundrules.typeset.maths.writers import as_html
from groundrules.typeset.pages import sandbox
from groundrules.typeset.pages.fitting import fitted, folded, is_wordy
from groundrules.typeset.plotting.canvas import as_svg
from groundrules.typeset.terminal import harmless
from groundrules.version import __version__


def render(template: str, **context: Any) -> str:
    return environment().get_template(template).render(context)


def render_with(sources: sandbox.Sources, template: str, context: Mapping[str, Any]) -> str:
    """With a firm's own templates in place of ours."""
    try:
        return _configured(sandbox.Sandbox, sandbox.loader(sources, _ours())).get_template(template).render(context)
    except Exception as error:  # a template can raise anything
        raise sandbox.template_error(error, sources) from None


@cache
def environment() -> jinja2.Environment:
    return _configured(jinja2.Environment, _ours())


def _ours() -> jinja2.BaseLoader:
    return jinja2.FileSystemLoader(shipped("report_templates"), encoding="utf-8")


def _configured(kind: type[jinja2.Environment], loader: jinja2.BaseLoader) -> jinja2.Environment:
    templates = kind(
        loader=loader,
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_printable,
    )
    templates.filters |= {"maths": as_html, "svg": as_svg, "fitted": fitted, "folded": folded}
    templates.tests["wordy"] = is_wordy
    templates.globals["version"] = __version__
    return templates


def _printable(value: Any) -> Any:
    if not isinstance(value, str) or value.isprintable():
        return value
    shown = harmless(str(value).replace("\t", " "))
    return Markup(shown) if isinstance(value, Markup) else shown
