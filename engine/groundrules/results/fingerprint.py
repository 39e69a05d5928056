"""A short code that stands for a case's inputs and the rules that it used."""

import hashlib
import json
from typing import Any

from groundrules.core.yaml_tree import plain
from groundrules.results.reliance import steps_of
from groundrules.results.result import Result


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(data: Any) -> str:
    return digest(json.dumps(data, sort_keys=True).encode())


def fingerprint(result: Result) -> str:
    """Such as 3f9a-07c2-b1d4-88e0-5a6c. It depends on neither the case's folder, its comments nor the time."""
    case = result.case
    files = {name: digest(content) for name, content in case.folder.contents.items()}
    rules = [
        [
            trace.code,
            [[each.pack.name, each.required, each.optional] for each in trace.assessments],
            sorted({step.rule.digest for step in steps_of(trace)}),
        ]
        for trace in result.traces
    ]
    whole = digest_of([plain(case.document), files, rules])
    return "-".join(whole[start : start + 4] for start in range(0, 20, 4))
