"""A short code that stands for a case's inputs and the rules that it used."""

import hashlib
import json
from typing import Any

from groundrules.core.yaml_tree import plain
from groundrules.files import without_line_style
from groundrules.results.reliance import steps_of
from groundrules.results.result import Result


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(data: Any) -> str:
    return digest(json.dumps(data, sort_keys=True).encode())


def fingerprint(result: Result, as_saved: bool = False) -> str:
    """Such as 3f9a-07c2-b1d4-88e0-5a6c. It depends on neither the case's folder, its comments nor the time.

    Nor does it depend on the line ends of its files, except `as_saved`, which is how release 0.1.0 made it.
    """
    case = result.case
    contents = case.folder.contents.items()
    files = {name: digest(content if as_saved else without_line_style(content)) for name, content in contents}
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
