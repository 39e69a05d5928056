"""Show where every rule comes from, or those that a case uses.

Exit 1 if an example that stands beside a rule does not agree with it.
"""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from groundrules.errors import refusal
from groundrules.typeset.file_formats import wrong_extension
from groundrules.typeset.terminal import show

if TYPE_CHECKING:
    from groundrules.features.audit.selection import Audit
    from groundrules.results.result import Result


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", nargs="?", help="only the rules that this case uses")
    parser.add_argument("--pack", help="only the rules of this pack. Name your own pack by its folder")
    parser.add_argument("--code", help="only the rules that the case uses under this code")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--clause", help='only the rules behind a clause, such as "Eq. 10b" or "Looi Table 1"')
    choice.add_argument("--graph", metavar="ID", help="draw the rules behind this result")
    choice.add_argument("--coverage", action="store_true", help="how much of the papers and the standards is covered")
    choice.add_argument(
        "--checklist", metavar="FILE.csv", type=Path, help="write, or add to, the case's rules that await a sign-off"
    )
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="print one JSON object")
    form.add_argument("-o", "--output", metavar="FILE", type=Path, help=".json, .csv, .html, .pdf, or .svg for a graph")


def run(options: argparse.Namespace) -> int:
    from groundrules.features.audit.writer import EXTENSIONS, audit_json, audit_text, write_audit

    if options.output and options.output.suffix.lower() not in EXTENSIONS:
        raise wrong_extension(options.output, EXTENSIONS)
    result = _result(options)
    if options.checklist:
        return _checklist(result, options)
    audit = _audit(result, options)
    if options.output:
        write_audit(audit, options.output)
        show(f"Wrote {options.output}")
    elif options.json:
        print(audit_json(audit))
    else:
        show(audit_text(audit))
    return 0 if audit.holds else 1


def _result(options: argparse.Namespace) -> "Result | None":
    from dataclasses import replace

    from groundrules.casefile.case import read_case
    from groundrules.results.lookup import under_code
    from groundrules.results.result import assess

    if not options.case:
        if options.code or options.checklist:
            raise refusal(None, "--code" if options.code else "--checklist", "needs a case.")
        return None
    if options.coverage:
        raise refusal(None, "--coverage", "is of the whole rulebook, so it takes no case.")
    result = assess(read_case(options.case))
    result.case.folder.protect(options.output)
    return replace(result, traces=under_code(result.traces, options.code, "--code"))


def _checklist(result: "Result | None", options: argparse.Namespace) -> int:
    from groundrules.features.audit.checklist_output import clauses_text, write_checklist
    from groundrules.typeset.wording import counted

    if result is None or options.checklist.suffix.lower() != ".csv" or options.output or options.json or options.pack:
        raise refusal(None, "--checklist", "takes a .csv file, and goes with none of -o, --json and --pack.")
    waiting = write_checklist(result, options.checklist)
    show(f"Wrote {options.checklist}: {counted(sum(len(group.items) for group in waiting), 'rule')} to check.")
    if waiting:
        show(f"\nThe clauses that move this case's result most come first.\n{clauses_text(waiting)}\n")
    show('Fill in checked_by and date, and name the file under "sign_offs" in the case.')
    return 0


def _audit(result: "Result | None", options: argparse.Namespace) -> "Audit":
    from groundrules.casefile.pack_folders import packs_named
    from groundrules.features.audit.entries import carried_entries, case_entries, catalogue_entries
    from groundrules.features.audit.selection import add_coverage, add_graphs, audit_of, narrow_to_clause
    from groundrules.results.fingerprint import fingerprint

    named = packs_named([options.pack] if options.pack else [])
    catalogue = result.case.catalogue if result else named.catalogue
    pack = catalogue.find(named.name_of(options.pack)).name if options.pack else None
    if result:
        name = result.case.project.title or Path(result.case.name).name
        audit = audit_of(f"Audit of the rules used by {name}", case_entries(result, options.graph))
        audit.fingerprint = "" if options.code else fingerprint(result)
    else:
        audit = audit_of(f"Audit of {f'the pack {pack}' if pack else 'the rulebook'}", catalogue_entries(catalogue))
        if pack and catalogue.packs[pack].edition:
            audit.entries += carried_entries(catalogue, catalogue.packs[pack])
    if options.coverage or not (result or pack or options.clause or options.graph):
        add_coverage(audit)
    if options.graph:
        add_graphs(audit, result, options.graph, pack)
    elif pack:
        audit.entries = [entry for entry in audit.entries if entry.rule.signed_under == pack]
        audit.covered = [(item, rules) for item, rules in audit.covered if item.rules(audit.entries)]
    if options.clause:
        narrow_to_clause(audit, options.clause)
    if options.coverage:
        audit.title, audit.entries = "Coverage of the papers and the standards", []
    return audit
