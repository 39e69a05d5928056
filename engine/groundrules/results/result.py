"""The result of checking a case."""

from dataclasses import dataclass, replace
from functools import cached_property

from groundrules.casefile.case import Case
from groundrules.core.rulebook import Assessment
from groundrules.core.trace import INCOMPLETE, Trace, run, worst
from groundrules.errors import InputError, Problems, quoted
from groundrules.results.reliance import Reliance, relied_on, steps_of


@dataclass(frozen=True, eq=False)
class Result:
    case: Case
    traces: list[Trace]  # one for each code
    require_verified: bool = False  # a rule that is neither primary nor signed off leaves the verdict incomplete

    @property
    def verdict(self) -> str:
        return worst(self.verdict_under(trace) for trace in self.traces)

    def verdict_under(self, trace: Trace) -> str:
        return worst(self.verdict_of(trace, assessment) for assessment in trace.assessments)

    def verdict_of(self, trace: Trace, assessment: Assessment) -> str:
        verdict = trace.verdict_of(assessment)
        if self.require_verified:
            rules = relied_on([(trace, steps_of(trace, [assessment]))], self.case.sign_offs)
            if not all(each.is_verified for each in rules):
                return worst([verdict, INCOMPLETE])
        return verdict

    @cached_property
    def relied_on(self) -> list[Reliance]:
        return relied_on(((trace, steps_of(trace)) for trace in self.traces), self.case.sign_offs)

    @cached_property
    def without_overrides(self) -> "Result | None":
        """The same run on the computed values alone. None if the rules then refuse the case."""
        if not any(trace.facts.overrides for trace in self.traces):
            return self
        try:
            traces = [run(trace.rulebook, replace(trace.facts, overrides={})) for trace in self.traces]
        except InputError:
            return None
        return replace(self, traces=traces)


def assess(case: Case, require_verified: bool = False) -> Result:
    problems, traces = Problems(), []
    for rulebook, facts in case.bindings:
        with problems.gathering():
            traces.append(run(rulebook, facts))
    problems.raise_any()
    _refuse_idle_overrides(traces)
    return Result(case, traces, require_verified)


def _refuse_idle_overrides(traces: list[Trace]) -> None:
    given = [each for trace in traces for overrides in trace.facts.overrides.values() for each in overrides]
    used = {each.path for trace in traces if given for step in steps_of(trace) for each in step.overrides}
    problems = Problems()
    for each in given:
        if each.path not in used:
            cause = f"the assessments do not use {quoted(each.rule_id)}, so this override would change nothing."
            problems.add(each.place, each.path, cause)
    problems.raise_any()
