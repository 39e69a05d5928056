"""Compares what a report carries with what a report of its case would carry, word for word."""

import json
import math
from typing import Any

from groundrules.calculation.archive.record import FIGURES, MANIFEST, RESULTS, RULES, Record, as_json
from groundrules.calculation.archive.rule_texts import joined_texts
from groundrules.features.verify.embedded import Report

_ROUGHLY = 1e-6


def strange_attachments(report: Report, record: Record, same_release: bool) -> list[str]:
    """Another release may word its results otherwise. Their values are compared elsewhere, each at its own scale."""
    wanted = {each.name: each.content for each in record.attachments}
    strangers = (name for name in report.attachments if name not in (*wanted, MANIFEST, FIGURES))
    found = [f"Its case does not name the attachment {name}." for name in strangers]
    if joined_texts(report.rule_files()) != report.attachments.get(RULES):
        found.append(f"The attachment {RULES} holds text that belongs to no rule file, or a file twice.")
    results, manifest = (json.loads(report.attachments[name]) for name in (RESULTS, MANIFEST))
    if as_json(results) != report.attachments[RESULTS]:
        found.append(f"The attachment {RESULTS} has been rewritten.")
    for name in wanted.keys() & report.attachments.keys() - {RESULTS, RULES}:
        found += [f"The attachment {name} is not what its case gives."] * (report.attachments[name] != wanted[name])
    if same_release:
        right = json.loads(wanted[RESULTS])
        differing = [key for key in results | right if not _says_the_same(results.get(key), right.get(key))]
        found += [f"The attachment {RESULTS} is wrong in “{key}”." for key in differing]
        if not _says_the_same(manifest["index"], json.loads(as_json(record.manifest["index"]))):
            found.append(f"The attachment {MANIFEST} is wrong in “index”.")
    return found


def _says_the_same(found: Any, wanted: Any) -> bool:
    if isinstance(found, dict) and isinstance(wanted, dict):
        return found.keys() == wanted.keys() and all(_says_the_same(found[key], wanted[key]) for key in found)
    if isinstance(found, list) and isinstance(wanted, list):
        return len(found) == len(wanted) and all(map(_says_the_same, found, wanted))
    if isinstance(found, float) and isinstance(wanted, float):
        return math.isclose(found, wanted, rel_tol=_ROUGHLY, abs_tol=_ROUGHLY)
    return found == wanted
