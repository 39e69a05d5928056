"""An audit as a whole, in each form that it can take."""

import json
from collections import Counter
from pathlib import Path
from typing import Any

from groundrules.core.pack import Pack
from groundrules.core.rule import EVIDENCE
from groundrules.errors import Place, refusal
from groundrules.features.audit.coverage import COVERED, NOT_COVERED, PARTLY, Item
from groundrules.features.audit.entries import Entry
from groundrules.features.audit.graph import graph_text
from groundrules.features.audit.graph_drawing import graph_svg
from groundrules.features.audit.listing import entry_object, entry_row, entry_text, particulars, tally
from groundrules.features.audit.selection import Audit
from groundrules.files import write_atomically
from groundrules.summary.json_object import FORMAT
from groundrules.typeset.spreadsheet import csv_bytes
from groundrules.typeset.terminal import one_line, wrapped

EXTENSIONS = (".json", ".csv", ".html", ".htm", ".pdf", ".svg")


def _fate(item: Item, rules: list[str]) -> str:
    parts = (f"{item.status.capitalize()}.", item.left_out, item.partly, f"Rules: {', '.join(rules)}." * bool(rules))
    return " ".join(filter(None, (*parts, item.remark)))


def _coverage_tallies(audit: Audit) -> list[str]:
    by_document: dict[str, Counter[str]] = {}
    for item, _ in audit.covered:
        by_document.setdefault(audit.documents[item.document].short, Counter())[item.status] += 1
    return [
        f"{name}: {', '.join(f'{counts[status]} {status}' for status in (COVERED, PARTLY, NOT_COVERED))}."
        for name, counts in by_document.items()
    ]


def audit_text(audit: Audit) -> str:
    blocks = [one_line(audit.title + f", fingerprint {audit.fingerprint}" * bool(audit.fingerprint))]
    if audit.graphs:
        return "\n\n".join(
            [*blocks, *(f"{one_line(title)}\n{graph_text(graph)}" for title, graph in audit.graphs.items())]
        )
    blocks += map(entry_text, audit.entries)
    fates = [f"{audit.item_name(item)} ({item.about}): {_fate(item, rules)}" for item, rules in audit.covered]
    blocks += ["\n".join(wrapped(fate, "    ", "") for fate in fates)] * bool(fates)
    return "\n\n".join(
        [*blocks, wrapped(tally(audit.entries)) if audit.entries else "\n".join(_coverage_tallies(audit))]
    )


def audit_json(audit: Audit) -> str:
    cited = {source.document for entry in audit.entries for source in entry.sources}
    cited |= {item.document for item, _ in audit.covered}
    found = {
        "format": FORMAT,
        "fingerprint": audit.fingerprint or None,
        "rules": list(map(entry_object, audit.entries)),
        "documents": {key: each.reference for key, each in audit.documents.items() if key in cited},
        "coverage": [_covered(item, rules) for item, rules in audit.covered],
        "graphs": [{name: node.uses for name, node in graph.items()} for graph in audit.graphs.values()],
    }
    return json.dumps(found, allow_nan=False)


def _covered(item: Item, rules: list[str]) -> dict[str, Any]:
    named = {"document": item.document, "at": item.label, "about": item.about}
    status = {"status": item.status, "partly": item.partly, "number_confirmed": not item.is_unconfirmed}
    return named | {"rules": rules, "left_out": item.left_out, "remark": item.remark} | status


def write_audit(audit: Audit, path: Path) -> None:
    extension = path.suffix.lower()
    if extension == ".json":
        write_atomically(path, audit_json(audit).encode())
    elif extension == ".csv":
        rows = list(map(entry_row, audit.entries))
        covered = (_covered(item, rules) | {"rules": ", ".join(rules)} for item, rules in audit.covered)
        rows = rows or [{key: str(cell) for key, cell in row.items()} for row in covered]
        write_atomically(path, csv_bytes([list(rows[0]), *(row.values() for row in rows)] if rows else []))
    elif extension == ".svg":
        if len(audit.graphs) != 1:
            hint = "Add --graph ID, and --code or --pack if it has more than one; or name a .html or .pdf file."
            raise refusal(Place(str(path)), "", "an SVG file holds one graph.", hint)
        write_atomically(path, graph_svg(next(iter(audit.graphs.values()))).encode())
    else:
        from groundrules.typeset.pages.writer import write_page

        write_page("audit.html", _context(audit), path)


def _context(audit: Audit) -> dict[str, Any]:
    by_pack: dict[Pack, list[Entry]] = {}
    by_id: dict[str, list[Entry]] = {}
    for entry in audit.entries:
        by_pack.setdefault(entry.rulebook.packs[entry.rule.signed_under], []).append(entry)
        by_id.setdefault(entry.rule.id, []).append(entry)

    def anchor(entry: Entry, rule_id: str) -> str:
        """Of the rule that goes by this id beside the entry's own; empty if the audit does not hold it."""
        found = by_id.get(rule_id, [])
        return next(
            (each.key for each in found if each.rule is entry.rulebook.rules.get(rule_id)),
            found[0].key if found else "",
        )

    cited = {source.document for entry in audit.entries for source in entry.sources}
    return {
        "title": audit.title,
        "audit": audit,
        "tally": tally(audit.entries) if audit.entries else "",
        "coverage_tallies": _coverage_tallies(audit),
        "by_pack": by_pack,
        "keys": {entry.key for entry in audit.entries},
        "drawings": {title: graph_svg(graph, "Report Sans") for title, graph in audit.graphs.items()},
        "references": sorted((audit.documents[key] for key in cited), key=lambda each: each.short),
        "evidence_levels": EVIDENCE,
        "particulars": particulars,
        "anchor": anchor,
    }
