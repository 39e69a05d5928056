"""The result of checking a case."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from groundrules.casefile.case import INVENTED, Case
from groundrules.core.kinds.check import PASS
from groundrules.core.kinds.qualification import DEPARTURE, DOUBT
from groundrules.core.rulebook import Assessment
from groundrules.core.trace import Trace, run
from groundrules.errors import InputError, Problems, quoted
from groundrules.results.qualifications import Qualification, qualifications_of
from groundrules.results.reliance import Reliance, relied_on, steps_of
from groundrules.results.verdict import BY_OVERRIDE, INVENTED_VALUES, Judgement, Standing


@dataclass(frozen=True, eq=False)
class Result:
    case: Case
    traces: list[Trace]  # one for each code
    require_verified: bool = False  # a rule that is neither primary nor signed off leaves the verdict incomplete
    strict: bool = False  # so does any qualification

    @cached_property
    def judgement(self) -> Judgement:
        standings = [
            Standing(trace, assessment, self._awaits_sign_off(trace, assessment))
            for trace in self.traces
            for assessment in trace.assessments
        ]
        raised = [each for trace in self.traces for each in qualifications_of(trace, self.case.name)]
        if self.case.is_invented:
            text = f'The case still holds invented values. Replace them, and then remove the line "{INVENTED}".'
            raised.append(Qualification(DOUBT, INVENTED_VALUES, "the case still holds invented values", text))
        return Judgement(standings, [*raised, *self._owed_to_overrides(raised)], self.strict)

    @property
    def verdict(self) -> str:
        return self.judgement.verdict

    def under(self, trace: Trace) -> "Result":
        """The same result, for one of its codes alone."""
        return replace(self, traces=[trace])

    def _awaits_sign_off(self, trace: Trace, assessment: Assessment) -> bool:
        if not self.require_verified:
            return False
        rules = relied_on([(trace, steps_of(trace, [assessment]))], self.case.sign_offs)
        return not all(each.is_verified for each in rules)

    def _owed_to_overrides(self, raised: list[Qualification]) -> Iterator[Qualification]:
        """An override that the outcome depends on is a departure, and its own reason accepts it."""
        plain = self.without_overrides
        if plain is self:
            return
        if plain is None or plain.judgement.of_checks != PASS:
            is_owed = all(trace.verdict_of(each) == PASS for trace in self.traces for each in trace.assessments)
        else:
            is_owed = not {each.id for each in plain.judgement.qualifications} <= {each.id for each in raised}
        if is_owed:
            given = (each for trace in self.traces for found in trace.facts.overrides.values() for each in found)
            text = "The computed values alone would not give this pass."
            reason = " ".join(dict.fromkeys(each.reason for each in given))
            yield Qualification(DEPARTURE, BY_OVERRIDE, "it rests on overridden values", text, reason=reason)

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


def assess(case: Case, require_verified: bool = False, strict: bool = False) -> Result:
    problems, traces = Problems(), []
    for rulebook, facts in case.bindings:
        with problems.gathering():
            traces.append(run(rulebook, facts))
    problems.raise_any()
    _refuse_idle_overrides(traces)
    return Result(case, traces, require_verified, strict)


def _refuse_idle_overrides(traces: list[Trace]) -> None:
    given = [each for trace in traces for overrides in trace.facts.overrides.values() for each in overrides]
    used = {each.path for trace in traces if given for step in steps_of(trace) for each in step.overrides}
    problems = Problems()
    for each in given:
        if each.path not in used:
            cause = f"the assessments do not use {quoted(each.rule_id)}, so this override would change nothing."
            problems.add(each.place, each.path, cause)
    problems.raise_any()
