"""The object that `check --json` prints."""

from dataclasses import asdict
from typing import Any

from groundrules.errors import InputError
from groundrules.results.fingerprint import fingerprint
from groundrules.results.qualifications import Qualification
from groundrules.results.result import Result
from groundrules.summary.findings import summarise
from groundrules.summary.json_records import labels_by_key, missing_records, result_records
from groundrules.summary.reliance_wording import overrides_in
from groundrules.summary.rows_read import account_record, accounts_of

FORMAT = 1


def result_object(result: Result) -> dict[str, Any]:
    summary, judgement = summarise(result), result.judgement
    return {
        "format": FORMAT,
        "verdict": result.verdict,
        "headline": judgement.headline,
        "statement": summary.sentence,
        "qualifications": list(map(qualification_record, judgement.qualifications)),
        "confirmed": list(map(qualification_record, judgement.confirmed)),
        "capacity_checked": judgement.checks_capacity,
        "verdict_without_overrides": result.without_overrides and result.without_overrides.verdict,
        "assessments": [
            {"code": each.trace.code, "method": each.assessment.pack.name, "verdict": judgement.verdict_of(each)}
            for each in judgement.standings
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
        "rows": list(map(account_record, accounts_of(result))),
        "fingerprint": fingerprint(result),
    }


def qualification_record(each: Qualification) -> dict[str, Any]:
    return {"kind": each.kind, "id": each.id, "code": each.code, "sentence": each.text, "reason": each.reason or None}


def error_object(error: InputError) -> dict[str, Any]:
    errors = [
        {
            "file": problem.place.file if problem.place else None,
            "line": problem.place.line if problem.place else None,
            "path": problem.path,
            "cause": problem.cause,
            "hint": problem.hint,
            "question": problem.question and asdict(problem.question),
        }
        for problem in error.problems
    ]
    return {"format": FORMAT, "verdict": "error", "results": [], "errors": errors}
