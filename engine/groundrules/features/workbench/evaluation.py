"""One run of the engine on a draft, whether or not the draft is sound."""

import threading
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from groundrules.casefile.case import parse_case
from groundrules.errors import InputError, Problem
from groundrules.features.workbench.form.schema import Schema
from groundrules.features.workbench.form.sources import read_sources
from groundrules.features.workbench.workspace import ConfinedFolder
from groundrules.results.result import Result, assess
from groundrules.summary.findings import Summary, summarise


@dataclass
class Evaluation:
    revision: str
    folder: ConfinedFolder
    result: Result | None = None
    summary: Summary | None = None
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    readings: list[Problem] = field(default_factory=list)
    as_read: dict[str, Any] = field(default_factory=dict)
    missing: dict[str, str] = field(default_factory=dict)  # the path of each input that is needed, and a hint
    comparison: Any = None  # made when it is first looked at
    lock: threading.RLock = field(default_factory=threading.RLock)  # looking at a trace may add steps to it

    def value_of(self, rule_id: str, code: str | None, labels: dict[str, str]) -> Any:
        """The one value that the run took, if it took one."""
        found = set()
        for trace in self.result.traces if self.result else ():
            if rule_id in trace.steps and (code is None or code.casefold() == str(trace.code).casefold()):
                with suppress(ValueError):
                    position = {axis: trace.resolver.extent(axis).labels.index(key) for axis, key in labels.items()}
                    value = trace.steps[rule_id].value.at(position)
                    found.add(None if value.axes else value.item())
        return found.pop() if len(found) == 1 else None


def evaluate(
    content: bytes, name: str, revision: str, folder: ConfinedFolder, data: dict[str, Any], schema: Schema
) -> Evaluation:
    evaluation = Evaluation(revision, folder)
    evaluation.as_read, evaluation.readings, evaluation.warnings = read_sources(data, schema, folder)
    try:
        case = parse_case(content, name, folder)
        evaluation.warnings = list(dict.fromkeys(each for _, facts in case.bindings for each in facts.warnings))
        evaluation.result = assess(case)
        evaluation.summary = summarise(evaluation.result)
        evaluation.missing = {lack.key: lack.hint for lack in evaluation.summary.missing if lack.key}
    except InputError as error:
        evaluation.result, evaluation.problems = None, list(error.problems)
    return evaluation
