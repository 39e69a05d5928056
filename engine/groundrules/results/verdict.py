"""The one place that decides the verdict and its headline. Outputs only read them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from groundrules.core.kinds.check import FAIL, NOT_SHOWN, PASS, Check
from groundrules.core.kinds.qualification import DEPARTURE, DOUBT, KINDS, PARTIAL
from groundrules.core.rulebook import Assessment
from groundrules.core.trace import INCOMPLETE, Trace, worst
from groundrules.results.qualifications import Qualification

QUALIFIED, NEUTRAL = "qualified", "neutral"
BY_OVERRIDE, INVENTED_VALUES = "rests_on_overrides", "invented_values"

_LABELS = {PARTIAL: "Partial pass", DEPARTURE: "Pass with a departure", DOUBT: "Pass with a doubt"}
_OWN_LABELS = {BY_OVERRIDE: "Pass by override", INVENTED_VALUES: "Pass on invented values"}
_MOST_IN_A_HEADLINE = 3


@dataclass(frozen=True, eq=False)
class Standing:
    """One method under one code."""

    trace: Trace
    assessment: Assessment
    awaits_sign_off: bool  # the run needs every rule to be verified, and one is not

    @property
    def of_checks(self) -> str:
        """The verdict of its own goals, before any qualification."""
        return self.trace.verdict_of(self.assessment)

    @property
    def checks_capacity(self) -> bool:
        steps = (self.trace.steps[goal] for goal in self.assessment.goals)
        return any(
            {*step.value.data[step.value.exists].flat} & {PASS, FAIL, NOT_SHOWN}
            for step in steps
            if step.rule.type == "check" and not (isinstance(step.rule.body, Check) and step.rule.body.criterion)
        )

    def is_concerned_by(self, each: Qualification) -> bool:
        return not each.methods or (each.code == self.trace.code and self.assessment.pack.name in each.methods)


class Judgement:
    def __init__(self, standings: list[Standing], raised: Iterable[Qualification], strict: bool) -> None:
        self.standings = standings
        self._strict = strict
        ordered = sorted(raised, key=lambda each: KINDS.index(each.kind))
        self._standing_against = [each for each in ordered if not (each.kind == DOUBT and each.reason)]
        self.qualifications = _once(self._standing_against)  # empty for a plain pass
        self.confirmed = _once(each for each in ordered if each.kind == DOUBT and each.reason)
        self.of_checks = worst(each.of_checks for each in standings)
        self.checks_capacity = any(each.checks_capacity for each in standings)
        self.verdict = worst(map(self.verdict_of, standings))

    def verdict_of(self, standing: Standing) -> str:
        is_barred = any(standing.is_concerned_by(each) for each in self._standing_against if self._bars(each))
        return worst([standing.of_checks, INCOMPLETE if is_barred or standing.awaits_sign_off else PASS])

    def _bars(self, each: Qualification) -> bool:
        return self._strict or each.bars_a_pass

    @property
    def barring(self) -> list[Qualification]:
        """Those that would each keep the verdict from a pass."""
        return [each for each in self.qualifications if self._bars(each)]

    @property
    def _telling(self) -> list[Qualification]:
        """Those that the headline names. Where nothing was checked, it need not say that a part was not."""
        if self.verdict != PASS:
            return self.barring if self.of_checks == PASS else []
        found = [each for each in self.qualifications if self.checks_capacity or each.kind != PARTIAL]
        return sorted(found, key=lambda each: list(_LABELS).index(each.kind))

    @property
    def tone(self) -> str:
        """Only "pass" is green."""
        if self.verdict != PASS:
            return self.verdict
        return QUALIFIED if self._telling else PASS if self.checks_capacity else NEUTRAL

    @property
    def label(self) -> str:
        """The verdict in a few words."""
        if self.verdict != PASS or self.tone == PASS:
            return self.verdict.capitalize()
        if not self.checks_capacity:
            return "Calculated"
        return _OWN_LABELS.get(self._telling[0].id, _LABELS[self._telling[0].kind])

    @property
    def detail(self) -> str:
        titles = list(dict.fromkeys(each.title for each in self._telling if _OWN_LABELS.get(each.id) != self.label))
        more = len(titles) - _MOST_IN_A_HEADLINE
        return "; ".join([*titles[:_MOST_IN_A_HEADLINE], *([f"and {more} more"] if more > 0 else [])])

    @property
    def headline(self) -> str:
        """Such as "Partial pass: direction Y was not checked"."""
        return f"{self.label}: {self.detail}" if self.detail else self.label


def _once(found: Iterable[Qualification]) -> list[Qualification]:
    """What several codes or methods raise in the same words is said once, and belongs to no one code."""
    said: dict[tuple[str, str], Qualification] = {}
    for each in found:
        first = said.setdefault((each.id, each.text), each)
        said[each.id, each.text] = replace(
            first,
            code=first.code if first.code == each.code else None,
            methods=tuple(dict.fromkeys(first.methods + each.methods)),
        )
    return list(said.values())
