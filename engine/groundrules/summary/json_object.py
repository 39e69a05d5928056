"""The object that `check --json` prints."""

from typing import Any

from groundrules.errors import InputError
from groundrules.results.fingerprint import fingerprint
from groundrules.results.result import Result
from groundrules.summary.findings import summarise
from groundrules.summary.json_records import labels_by_key, missing_records, result_records
from groundrules.summary.reliance_wording import overrides_in

FORMAT = 1


def result_object(result: Result) -> dict[str, Any]:
    summary = summarise(result)
    return {
        "format": FORMAT,
        "verdict": result.verdict,
        "statement": summary.sentence,
        "capacity_checked": any(part.checks_capacity for part in summary.parts),
        "verdict_without_overrides": result.without_overrides and result.without_overrides.verdict,
        "assessments": [
            {
                "code": part.trace.code,
                "method": part.assessment.pack.name,
                "verdict": result.verdict_of(part.trace, part.assessment),
            }
            for part in summary.parts
        ],
        "results": [record for trace in result.traces for record in result_records(trace)],
        "missing": [record for trace in result.traces for record in missing_records(trace)],
        "not_checked": summary.not_checked,
        "warnings": summary.warnings,
        "notices": summary.notices,
        "unverified": summary.unverified,
        "awaiting_sign_off": summary.awaiting_sign_off,
        "overrides": [
            {
                "code": trace.code,
                "id": each.rule_id,
                "at": labels_by_key(trace, each.position(trace.resolver.extent)),
                "value": each.value,
                "reason": each.reason,
            }
            for trace, _, each in overrides_in(result)
        ],
        "fingerprint": fingerprint(result),
    }


def error_object(error: InputError) -> dict[str, Any]:
    errors = [
        {
            "file": problem.place.file if problem.place else None,
            "line": problem.place.line if problem.place else None,
            "path": problem.path,
            "cause": problem.cause,
            "hint": problem.hint,
        }
        for problem in error.problems
    ]
    return {"format": FORMAT, "verdict": "error", "results": [], "errors": errors}
