"""A case: its heading, the packs that it names, and its facts under each code."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from groundrules.casefile.acceptances import ACCEPT, read_acceptances
from groundrules.casefile.annex.layout import workbook_inputs
from groundrules.casefile.binding import Binder
from groundrules.casefile.overrides import read_overrides
from groundrules.casefile.own_packs import idle_parts, read_own_packs, restated_rules, standing_libraries
from groundrules.casefile.report_settings import ReportSettings, read_report_settings
from groundrules.casefile.sign_offs import SignOff, read_sign_offs
from groundrules.casefile.vocabulary import packs_that_read, packs_that_read_columns
from groundrules.core.catalogue import Catalogue, shipped_catalogue
from groundrules.core.facts import Facts
from groundrules.core.form import Form, text_of
from groundrules.core.kinds.inputs import CODE_SECTION
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import Fields, Node, from_python, is_blank, parse_yaml
from groundrules.errors import Place, Problems, quoted, refusal
from groundrules.files import Folder, decode, doubt_about_encoding, read_bytes, unfenced

FORMAT = "1"
INVENTED = "invented_values"
# Every other key of a case is an input that some rule declares.
HEADINGS = ("format", "project", "assess", "codes", "packs", "report", "overrides", ACCEPT, "sign_offs", INVENTED)


@dataclass(frozen=True)
class Project:
    """The title block. Names and dates are printed as written."""

    title: str = ""
    number: str = ""
    revision: str = ""
    date: str = ""
    client: str = ""
    address: str = ""
    description: str = ""
    prepared_by: str = ""
    checked_by: str = ""
    approved_by: str = ""


@dataclass(frozen=True, eq=False)
class Case:
    """A case that has been read and found sound. Pass it to `check` or `report`."""

    name: str
    project: Project
    document: Fields
    content: bytes | None  # None for a case built in Python
    folder: Folder
    catalogue: Catalogue
    bindings: list[tuple[Rulebook, Facts]]  # one for each code, or a single one when the case names none
    report: ReportSettings
    sign_offs: list[SignOff]

    @property
    def is_invented(self) -> bool:
        return Form(self.document, "").flag(INVENTED)

    def __repr__(self) -> str:
        return f"<Case {self.project.title or self.name}>"


def read_case(source: str | os.PathLike[str] | Mapping[str, Any], needs_methods: bool = True) -> Case:
    """Without `needs_methods`, a case file may leave out "assess"."""
    if isinstance(source, Mapping):
        return _from_document(from_python(source, Place("case")), "case", None, Folder(Path.cwd()), Problems())
    path = Path(source)
    return parse_case(read_bytes(path, str(source)), str(source), Folder(path.absolute().parent), None, needs_methods)


def parse_case(
    content: bytes, name: str, folder: Folder, installed: Catalogue | None = None, needs_methods: bool = True
) -> Case:
    """`name` is the file as errors should call it; `folder` serves the files that the case names."""
    problems = Problems()
    node = parse_yaml(unfenced(decode(content, name)), name, problems)
    return _from_document(node, name, content, folder, problems, installed, needs_methods)


def _from_document(
    node: Node,
    name: str,
    content: bytes | None,
    folder: Folder,
    problems: Problems,
    installed: Catalogue | None = None,
    needs_methods: bool = True,
) -> Case:
    if not isinstance(node, Fields):
        cause = "is empty." if is_blank(node) else "is not a case file: it has no keys."
        raise refusal(Place(name), "", cause, f'A case starts with "format: {FORMAT}".')
    form = Form(node, "")
    if "format" not in form:
        problems.add(node.place, "", '"format" is missing.', f'Start the case with "format: {FORMAT}".')
    elif form.text("format") != FORMAT:
        hint = "A later format needs a later release of groundrules."
        raise form.error("format", f"this release reads format {FORMAT}, not {quoted(form.text('format'))}.", hint)
    project = Project()
    with problems.gathering():
        heading = form.form("project", [field.name for field in fields(Project)])
        project = Project(**{key: heading.text(key, "") for key in heading.names()})
    catalogue = (installed or shipped_catalogue()).extended(read_own_packs(form, folder))
    methods = _methods(form, catalogue, problems) if needs_methods or "assess" in form else ()
    body = Fields(
        node.place, {key: child for key, child in node.fields.items() if key not in HEADINGS}, node.key_places
    )
    if CODE_SECTION in body.fields:
        problems.add(node.place_of(CODE_SECTION), "", f'unknown key "{CODE_SECTION}".', 'Did you mean "codes"?')
    bindings: list[tuple[Rulebook, Facts]] = []
    for code, entry in _codes(form, catalogue, problems) or [(None, None)]:
        with problems.gathering():
            own = {key: child for key, child in body.fields.items() if key != CODE_SECTION}
            document = Fields(body.place, own if entry is None else own | {CODE_SECTION: entry}, body.key_places)
            rulebook, facts = _bind(
                document, catalogue, code, methods + standing_libraries(catalogue), folder, problems
            )
            facts.methods = methods
            if content and not bindings and (doubt := doubt_about_encoding(content, name)):
                facts.warnings.append(doubt)
            bindings.append((rulebook, facts))
    if not problems.found:
        read_overrides(form, bindings, problems)
    with problems.gathering():
        form.flag(INVENTED)
    report, sign_offs = read_report_settings(form, folder, problems), read_sign_offs(form, folder, problems)
    problems.raise_any()
    bindings[0][1].warnings += idle_parts(catalogue, [rulebook for rulebook, _ in bindings])
    for rulebook, facts in bindings:
        facts.warnings += restated_rules(rulebook)
    read_acceptances(form, bindings, problems)
    problems.raise_any()
    return Case(name, project, node, content, folder, catalogue, bindings, report, sign_offs)


def _bind(
    document: Fields, catalogue: Catalogue, code: str | None, packs: tuple[str, ...], folder: Folder, problems: Problems
) -> tuple[Rulebook, Facts]:
    packs += tuple(packs_that_read(document, catalogue, catalogue.rulebook(code, packs)))
    while True:
        rulebook, found = catalogue.rulebook(code, packs), Problems()
        binder = Binder(rulebook, folder, found, other_keys=HEADINGS)
        facts = binder.bind(document)
        # Only now is it known which columns its files have.
        joining = packs_that_read_columns(binder.tables.unread, catalogue, rulebook)
        if not joining:
            problems.found += found.found
            return rulebook if found.found else _with_workbooks(rulebook, facts), facts
        packs += tuple(joining)


def _with_workbooks(rulebook: Rulebook, facts: Facts) -> Rulebook:
    for rule in workbook_inputs(rulebook):
        if rule.id in facts.origins:
            from groundrules.casefile.annex.filling import filled  # its libraries are slow to load

            rulebook = filled(rulebook, rule, facts)
    return rulebook


def _methods(form: Form, catalogue: Catalogue, problems: Problems) -> tuple[str, ...]:
    if not form.items("assess"):
        known = ", ".join(pack.name for pack in catalogue.of_kind("method"))
        problems.add(form.node.place_of("assess"), "assess", "no method is named.", f"List one or more of: {known}.")
    methods = []
    for item in form.items("assess"):
        with problems.gathering():
            methods.append(catalogue.find(text_of(item, "assess"), "method", item.place, "assess").name)
    return tuple(dict.fromkeys(methods))


def _codes(form: Form, catalogue: Catalogue, problems: Problems) -> list[tuple[str | None, Node | None]]:
    codes: dict[str | None, Node | None] = {}
    with problems.gathering():
        entries = form.form("codes").node
        for name, entry in entries.fields.items():
            with problems.gathering():
                code = catalogue.find(name, "code", entries.place_of(name), "codes").name
                if codes.setdefault(code, entry) is not entry:
                    problems.add(entries.place_of(name), "codes", f"{quoted(code)} is given twice.")
    return list(codes.items())
