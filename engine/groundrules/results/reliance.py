"""The rules that a run relies on, how well each is evidenced, and who has signed it off."""

from collections.abc import Iterable
from dataclasses import dataclass

from groundrules.casefile.sign_offs import SignOff
from groundrules.core.rule import EVIDENCE, Rule, Source
from groundrules.core.rulebook import Assessment, Rulebook
from groundrules.core.step import Step
from groundrules.core.trace import Trace


@dataclass(frozen=True, eq=False)
class Reliance:
    rulebook: Rulebook
    rule: Rule
    sources: list[Source]  # of the branches or rows taken
    sign_off: SignOff | None
    lapsed: SignOff | None  # made for another version of the rule

    @property
    def weakest(self) -> Source:
        return max(self.sources, key=lambda source: list(EVIDENCE).index(source.evidence))

    @property
    def is_primary(self) -> bool:
        return self.weakest.evidence == "primary"

    @property
    def is_verified(self) -> bool:
        return self.is_primary or self.sign_off is not None


def steps_of(trace: Trace, assessments: Iterable[Assessment] | None = None) -> list[Step]:
    """The steps behind these assessments, and behind the choice of what they had to deliver."""
    chosen = trace.assessments if assessments is None else assessments
    return trace.behind(key for each in chosen for key in (*each.goals, *each.conditions))


def sign_off_of(rule: Rule, sign_offs: Iterable[SignOff]) -> tuple[SignOff | None, SignOff | None]:
    """The sign-off that holds, or else one that has lapsed."""
    own = [each for each in sign_offs if (each.pack, each.rule_id) == (rule.signed_under, rule.id)]
    holding = [each for each in own if each.holds_for(rule)]
    return (holding[-1], None) if holding else (None, own[-1] if own else None)


def relied_on(runs: Iterable[tuple[Trace, list[Step]]], sign_offs: list[SignOff]) -> list[Reliance]:
    found: dict[tuple[str, str], Reliance] = {}
    for trace, steps in runs:
        for step in steps:
            rule = step.rule
            worked_out = step.value if step.computed is None else step.computed
            # A rule that says where a method does not hold is relied on for that, though it gives no value.
            excludes = any(fault.kind == "outside" and fault.subject == rule.id for fault in worked_out.all_faults())
            if rule.kind == "output" or not (worked_out.good.any() or rule.type == "check" or excludes):
                continue
            if sources := trace.sources_of(step):
                new = Reliance(trace.rulebook, rule, [], *sign_off_of(rule, sign_offs))
                known = found.setdefault((rule.signed_under, rule.id), new).sources
                known += [source for source in sources if source not in known]
    return list(found.values())
