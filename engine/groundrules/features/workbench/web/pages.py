"""Fills in the workbench's templates. They can use the report's, and escape every value as those do."""

import hashlib
import json
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.pack import MANIFEST
from groundrules.core.rule import EVIDENCE
from groundrules.features.audit.checklist import checklist
from groundrules.features.init.examples import example_titles
from groundrules.features.workbench import starting
from groundrules.features.workbench.downloads import DOWNLOADS
from groundrules.features.workbench.evaluation import Evaluation
from groundrules.features.workbench.form.layout import Form
from groundrules.features.workbench.form.schema import CODES, names_in
from groundrules.features.workbench.jobs import Product
from groundrules.features.workbench.session import Session
from groundrules.features.workbench.settings import settings
from groundrules.features.workbench.views import charts, comparison, plan, results, sign_off, working
from groundrules.features.workbench.workspace import Workspace
from groundrules.files import MAX_FILE_BYTES
from groundrules.typeset.maths.boxes import symbol_box
from groundrules.typeset.maths.printer import lower_first
from groundrules.typeset.pages.fonts import SCHEME, linked_faces
from groundrules.typeset.pages.templating import environment
from groundrules.typeset.wording import counted, upper_first

VIEWS = {
    "results": "Results",
    "plots": "Plots",
    "plan": "Plan",
    "compare": "Compare",
    "rules": "Sign-off",
    "file": "File",
}


@cache
def _templates() -> jinja2.Environment:
    report = environment()
    own = jinja2.PrefixLoader({"workbench": jinja2.FileSystemLoader(Path(__file__).parent.parent / "templates")})
    templates = report.overlay(loader=jinja2.ChoiceLoader([own, *filter(None, [report.loader])]), auto_reload=False)
    templates.filters = report.filters | {
        "json": json.dumps,
        "symbol": symbol_box,
        "sentence": upper_first,
        "lower_first": lower_first,
        "counted": counted,
        "chart": charts.chart_of,
    }
    templates.globals = {**report.globals, "evidence_words": EVIDENCE, "largest_file": MAX_FILE_BYTES}
    return templates


def _render(template: str, **context: Any) -> str:
    return _templates().get_template(f"workbench/{template}.html").render(context)


@cache
def report_style() -> str:
    return linked_faces().replace(f'"{SCHEME}:', '"/font?name=') + environment().get_template("working.css").render()


def start_page(workspace: Workspace, error: str = "") -> str:
    return _render(
        "start",
        folder=str(workspace.root),
        cases=starting.cases_in(workspace),
        examples=_examples(),
        questions=settings()["start"],
        packs=shipped_catalogue().packs,
        error=error,
    )


_examples = cache(example_titles)


def case_page(session: Session) -> str:
    store = hashlib.sha256(str(session.draft.path).encode(errors="replace")).hexdigest()[:16]
    state = state_of(session)
    return _render("case", name=session.draft.name, store=store, views=VIEWS, form=state.pop("form"), state=state)


def state_of(session: Session, with_form: bool = True) -> dict[str, Any]:
    draft, case = session.draft, session.case()
    title = case.get(("project", "title")) if case else None
    return {
        "revision": draft.revision,
        "title": title if isinstance(title, str) else draft.path.stem,
        "saved": draft.is_saved,
        "conflict": draft.has_conflict,
        "canUndo": bool(draft.past),
        "canRedo": bool(draft.future),
        "text": draft.text,
        **({"form": _form(session, session.form())} if with_form else {}),
    }


def _form(session: Session, form: Form) -> str:
    case = session.case()
    if case is None:
        return _render("form", form=None)
    catalogue = case.schema.catalogue
    return _render(
        "form",
        form=form,
        methods=catalogue.of_kind("method"),
        assessed=[name.casefold() for name in names_in(case.data.get("assess"))],
        codes=_other_codes(session),
        has_code=CODES in case.schema.root.keys,
        own_packs=_own_packs(session, names_in(case.data.get("packs"))),
    )


def _other_codes(session: Session) -> list[Any]:
    case = session.case()
    named = [str(name).casefold() for name in case.schema.rulebooks] if case else []
    return [pack for pack in case.schema.catalogue.of_kind("code") if pack.name.casefold() not in named] if case else []


def _own_packs(session: Session, listed: list[str]) -> dict[str, bool]:
    """Those that the case lists, and any others that lie beside it."""
    beside = (path.parent for path in session.draft.path.parent.glob(f"*/{MANIFEST}"))
    return {path.name: False for path in sorted(beside) if not path.is_symlink()} | dict.fromkeys(listed, True)


def results_of(session: Session, evaluation: Evaluation, view: str) -> dict[str, Any]:
    form, result = session.form(), evaluation.result
    shared = {"evaluation": evaluation, "summary": evaluation.summary, "form": form, "case": session.case()}
    context: dict[str, Any] = {}
    if view == "plan":
        context = {"plan": plan.plan_of(session.case(), evaluation)}
    elif view == "compare":
        context = {"codes": _other_codes(session), "compared": evaluation.comparison, **comparison.HELPERS}
    elif view == "rules" and result:
        context = {"groups": checklist(result), "key_of": sign_off.key_of, "entry_of": sign_off.entry_of}
    elif result:
        context = {"shown": results.Shown(result)}
    offered = {kind: each.title for kind, each in DOWNLOADS.items() if result and each.is_offered(result)}
    return {
        "revision": evaluation.revision,
        "sound": result is not None,
        "form": _form(session, form),
        "verdict": _render("verdict", **shared),
        "downloads": _render("downloads", downloads=offered),
        "panel": _render(f"views/{view}", **shared, **context) if view in VIEWS and view != "file" else "",
    }


def working_of(session: Session, subject: dict[str, Any]) -> str:
    evaluation = session.evaluation
    if evaluation is None or evaluation.result is None or evaluation.revision != session.draft.revision:
        return _render("working", found=None)
    with evaluation.lock:
        return _render("working", found=working.working_of(evaluation, subject), form=session.form())


def verification_of(product: Product, job: str) -> str:
    return _render("verification", name=product.name, job=job, **product.verification)
