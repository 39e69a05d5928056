"""The comparison of a case's codes, as `groundrules compare` finds it."""

from dataclasses import dataclass, field
from functools import partial

from groundrules.errors import InputError
from groundrules.features.compare.comparison import compare
from groundrules.features.compare.findings import Findings, findings_of
from groundrules.features.compare.overlays import overlays_of
from groundrules.features.compare.rows import gaps, merged
from groundrules.features.workbench.evaluation import Evaluation
from groundrules.features.workbench.views.results import subject
from groundrules.typeset.plotting.plots import Plot

HELPERS = {"merged": merged, "gaps": gaps, "subject": partial(subject, compared=True)}


@dataclass(frozen=True)
class Compared:
    found: Findings | None = None
    plots: list[Plot] = field(default_factory=list)
    refusal: str = ""


def compared(evaluation: Evaluation) -> Compared | None:
    if evaluation.result is None or len(evaluation.result.traces) < 2:
        return None
    try:
        found = findings_of(compare(evaluation.result.case))
        return Compared(found, overlays_of(found.comparison))
    except InputError as error:
        return Compared(refusal=str(error))
