"""Checks or reports each of many cases, and keeps what became of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from groundrules.batch.finding import refuse_a_folder
from groundrules.batch.workers import in_parallel, processor_count
from groundrules.casefile.case import read_case
from groundrules.core.trace import worst
from groundrules.errors import InputError, Place, refusal
from groundrules.progress import tracked
from groundrules.results.result import assess
from groundrules.summary.findings import summarise
from groundrules.summary.json_object import error_object, result_object

ERROR = "error"


@dataclass(frozen=True)
class Job:
    case: str
    require_verified: bool = False
    strict: bool = False
    wants_object: bool = False
    report: Path | None = None
    detail: str = "standard"


@dataclass(frozen=True)
class Outcome:
    job: Job
    verdict: str  # or ERROR
    text: str  # the verdict's sentence, or the problems
    warnings: int = 0
    unverified: int = 0
    object: dict[str, Any] = field(default_factory=dict)  # what --json prints for it
    label: str = ERROR  # the verdict, as a person should read it
    tone: str = ERROR
    is_our_fault: bool = False


def run_all(jobs: Sequence[Job], workers: int | None, label: str) -> list[Outcome]:
    """In the order given."""
    ended = dict(tracked(in_parallel(run_one, jobs, workers or processor_count()), label, len(jobs)))
    cause, hint = "its process stopped before it ended.", "It may have run out of memory. Try fewer --jobs."
    return [ended[n] or _refused(job, refusal(Place(job.case), "", cause, hint)) for n, job in enumerate(jobs)]


def overall(outcomes: Sequence[Outcome]) -> str:
    verdicts = [each.verdict for each in outcomes]
    return ERROR if ERROR in verdicts else worst(verdicts)


def run_one(job: Job) -> Outcome:
    try:
        refuse_a_folder(job.case)
        result = assess(read_case(job.case), job.require_verified, job.strict)
        if job.report:
            from groundrules.calculation.writer import write_report

            write_report(result, job.report, job.detail)
        summary, shown = summarise(result), result_object(result) if job.wants_object else {}
        counts = len(summary.warnings), len(summary.unverified)
        judgement = result.judgement
        text = f"{judgement.headline}. " * bool(judgement.detail) + summary.sentence
        return Outcome(job, result.verdict, text, *counts, shown, judgement.label, judgement.tone)
    except InputError as error:
        return _refused(job, error)
    except Exception as error:  # a fault of ours, which must not lose the other cases
        cause = f"groundrules itself failed on this case ({type(error).__name__}: {error})."
        return replace(_refused(job, refusal(Place(job.case), "", cause, "Run it alone for more.")), is_our_fault=True)


def _refused(job: Job, error: InputError) -> Outcome:
    return Outcome(job, ERROR, str(error), object=error_object(error))
