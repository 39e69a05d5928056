"""Each rule of an audit for the terminal, as JSON and as CSV."""

import math
from collections import Counter
from typing import Any

from groundrules.casefile.sign_offs import content_code
from groundrules.core.kinds.branches import Branches
from groundrules.core.kinds.table import Table
from groundrules.core.rule import EVIDENCE, Source
from groundrules.core.yaml_tree import plain
from groundrules.errors import listing
from groundrules.features.audit.entries import Entry, written
from groundrules.summary.reliance_wording import sign_off_text
from groundrules.typeset.explanation import line_text
from groundrules.typeset.maths.writers import as_text
from groundrules.typeset.terminal import labelled, one_line, wrapped
from groundrules.typeset.wording import citation, counted


def tally(entries: list[Entry]) -> str:
    levels = Counter(entry.evidence for entry in entries)
    parts = [f"{levels[level]} {level}" for level in EVIDENCE if levels[level]]
    parts += [f"{levels['']} that only name an input, or a value from another pack"] * bool(levels[""])
    examples = [example for entry in entries for example in entry.examples]
    agreeing = f"{sum(example.holds for example in examples)} of {counted(len(examples), 'example')} agree."
    return f"{counted(len(entries), 'rule')}: {', '.join(parts)}. {agreeing * bool(examples)}".strip()


def particulars(entry: Entry) -> list[tuple[str, str]]:
    """Labelled text: all but the formula, the links and the examples."""
    rule = entry.rule
    found = [("Unit", str(rule.unit) if rule.type == "number" else "")]
    found += [("Empirical", f"Takes {name} in {unit}.") for name, unit in rule.in_units.items()]
    for source in entry.sources:
        found.append(("Source", citation(entry.rulebook, source) + _scope(entry, source)))
        found.append(("Evidence", f"{source.evidence}: {EVIDENCE[source.evidence]}. {source.basis}".strip()))
    found += [("Sign-off", sign_off_text(entry.sign_off, entry.lapsed)), ("Replaces", ", ".join(entry.replaces))]
    found += [("Carried", f"over from {rule.pack}, with its evidence for this edition." * bool(rule.edition))]
    found += [("Note", note) for note in rule.notes] + [("Assumes", text) for text in rule.assumptions]
    return [(label, text) for label, text in found if text]


def _scope(entry: Entry, source: Source) -> str:
    """The rows or branches that a source stands for, where it is not the rule's own."""
    body = entry.rule.body
    if source == entry.rule.source:
        return ""
    if isinstance(body, Table):
        rows = (row.keys for row in body.rows if row.source == source)
        return f", for {'; '.join(', '.join(written(plain(key)) for key in keys) for keys in rows)}"
    branches = body.branches if isinstance(body, Branches) else ()
    return f", for branch {listing(str(n) for n, branch in enumerate(branches, 1) if branch.source == source)}"


def formula_lines(entry: Entry) -> list[str]:
    return [line_text(line) for line in entry.lines]


def _symbols_text(entry: Entry) -> str:
    return "; ".join(f"{as_text(symbol)}: {title}" for symbol, title in entry.symbols)


def _example_texts(entry: Entry) -> list[str]:
    return [
        f"{each.origin.rstrip('.')}. {f'Given {each.given}. ' * bool(each.given)}"
        f"Expected {each.published_text}, computed {each.computed_text}: {each.verdict}."
        for each in entry.examples
    ]


def entry_text(entry: Entry) -> str:
    rule = entry.rule
    lines = [one_line(f"{entry.key}: {rule.title}  ({rule.kind}, {rule.place})")]
    lines += [wrapped(line, "        ", "      ") for line in formula_lines(entry)]
    facts = [("Symbols", _symbols_text(entry)), *particulars(entry)]
    facts += [("Uses", ", ".join(entry.uses)), ("Used by", ", ".join(entry.used_by))]
    facts += [("Example", text) for text in _example_texts(entry)]
    return "\n".join([*lines, *labelled(facts)])


def entry_object(entry: Entry) -> dict[str, Any]:
    rule, signed = entry.rule, entry.sign_off or entry.lapsed
    return {
        "pack": rule.signed_under,
        "id": rule.id,
        "title": rule.title,
        "kind": rule.kind,
        "symbol": rule.symbol,
        "unit": rule.unit.ascii if rule.type == "number" else None,
        "in_units": {name: unit.ascii for name, unit in rule.in_units.items()},
        "formula": formula_lines(entry),
        "file": rule.place.file,
        "line": rule.place.line,
        "content": content_code(rule),
        "evidence": entry.evidence or None,
        "sources": [
            {"document": each.document, "at": each.at, "evidence": each.evidence, "basis": each.basis}
            for each in entry.sources
        ],
        "notes": list(rule.notes),
        "assumptions": list(rule.assumptions),
        "replaces": entry.replaces,
        "uses": entry.uses,
        "used_by": entry.used_by,
        "examples": [
            {
                "from": each.origin,
                "given": each.given,
                "expected": _finite(each.expected),
                "computed": _finite(each.computed),
                "within": each.within,
                "agrees": each.holds,
            }
            for each in entry.examples
        ],
        "sign_off": signed and {"checked_by": signed.checked_by, "date": signed.date, "lapsed": not entry.sign_off},
    }


def _finite(value: Any) -> Any:
    if isinstance(value, list):
        return [_finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def entry_row(entry: Entry) -> dict[str, str]:
    rule = entry.rule
    return {
        "pack": rule.signed_under,
        "id": rule.id,
        "title": rule.title,
        "kind": rule.kind,
        "formula": "\n".join(formula_lines(entry)),
        "symbols": _symbols_text(entry),
        "unit": str(rule.unit) if rule.type == "number" else "",
        "source": "\n".join(citation(entry.rulebook, source) + _scope(entry, source) for source in entry.sources),
        "evidence": entry.evidence,
        "basis": "\n".join(dict.fromkeys(source.basis for source in entry.sources if source.basis)),
        "notes": "\n".join(rule.notes),
        "assumptions": "\n".join(rule.assumptions),
        "replaces": ", ".join(entry.replaces),
        "uses": ", ".join(entry.uses),
        "used_by": ", ".join(entry.used_by),
        "examples": "\n".join(_example_texts(entry)),
        "sign_off": sign_off_text(entry.sign_off, entry.lapsed),
        "file": str(rule.place),
        "content": content_code(rule),
    }
