"""Compares what a report carries with what a report of its case would carry, word for word."""

import json
import math
from typing import Any

from groundrules.calculation.archive.record import MANIFEST, RESULTS, RULES, Record, as_json
from groundrules.calculation.archive.rule_texts import joined_texts
from groundrules.features.verify.embedded import Report

_ROUGHLY = 1e-6
# Fields of the results that every release has written. A later one may add others.
_ALWAYS = ("statement", "missing", "not_checked", "warnings", "notices", "unverified", "overrides", "fingerprint")


def strange_attachments(report: Report, record: Record, same_software: bool) -> list[str]:
    """Numbers are compared roughly here. Results are compared closely elsewhere, each at its own scale."""
    wanted = {each.name: each.content for each in record.sealed([])}
    found = [f"Its case does not name the attachment {name}." for name in report.attachments if name not in wanted]
    if joined_texts(report.rule_files()) != report.attachments.get(RULES):
        found.append(f"The attachment {RULES} holds text that belongs to no rule file, or a file twice.")
    results, manifest = (json.loads(report.attachments[name]) for name in (RESULTS, MANIFEST))
    if as_json(results) != report.attachments[RESULTS]:
        found.append(f"The attachment {RESULTS} has been rewritten.")
    right = json.loads(wanted[RESULTS])
    keys = dict.fromkeys([*results, *(right if same_software else _ALWAYS)])
    differing = [key for key in keys if not _says_the_same(results.get(key), right.get(key), same_software)]
    found += [f"The attachment {RESULTS} is wrong in “{key}”." for key in differing]
    right = json.loads(wanted[MANIFEST])
    for key in ("fingerprint", "index") if same_software else ("fingerprint",):
        if not _says_the_same(manifest[key], right[key], whole=True):
            found.append(f"The attachment {MANIFEST} is wrong in “{key}”.")
    return found


def _says_the_same(found: Any, wanted: Any, whole: bool) -> bool:
    if isinstance(found, dict) and isinstance(wanted, dict):
        has_keys = found.keys() == wanted.keys() if whole else found.keys() <= wanted.keys()
        return has_keys and all(_says_the_same(found[key], wanted[key], whole) for key in found)
    if isinstance(found, list) and isinstance(wanted, list):
        return len(found) == len(wanted) and all(
            _says_the_same(*pair, whole) for pair in zip(found, wanted, strict=True)
        )
    if isinstance(found, float) and isinstance(wanted, float):
        return math.isclose(found, wanted, rel_tol=_ROUGHLY, abs_tol=_ROUGHLY)
    return found == wanted
