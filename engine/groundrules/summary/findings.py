"""What a reader asks first: the verdict, the checks, the main results, and what was left unchecked."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from groundrules.casefile.acceptances import ACCEPT
from groundrules.core.kinds.check import FAIL, NOT_APPLICABLE, NOT_ASSESSED, NOT_SHOWN, PASS, Check
from groundrules.core.kinds.qualification import DEPARTURE, DOUBT, INVALID, PARTIAL
from groundrules.core.layout import declared_by
from groundrules.core.rulebook import Assessment
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.errors import Problem, listing
from groundrules.results.qualifications import Qualification, problem_text
from groundrules.results.reliance import Reliance
from groundrules.results.result import Result
from groundrules.results.verdict import Judgement, Standing
from groundrules.summary.reliance_wording import (
    override_effects,
    override_text,
    overrides_in,
    own_pack_notices,
    reliance_text,
    sign_off_text,
    unverified_texts,
)
from groundrules.summary.side_by_side import SideBySide, side_by_side
from groundrules.typeset.check_rows import CheckRow, check_rows, sections_of
from groundrules.typeset.maths.printer import lower_first
from groundrules.typeset.places import places_of, with_places
from groundrules.typeset.wording import (
    counted,
    label_text,
    position_text,
    reason_text,
    upper_first,
    value_text,
)

_MOST_BEFORE_THEIR_REASON = 4  # a longer list would bury it
_BARS = {
    INVALID: "the model or the forces are not valid for this building",
    DEPARTURE: "the case departs from the code or from its own data, and gives no reason",
    None: "this run is strict, and the pass would be qualified",
}


@dataclass(frozen=True)
class MainResult:
    """A main result that is one value."""

    step: Step
    section: dict[str, int]
    title: str
    text: str


@dataclass
class Part:
    """One method under one code."""

    trace: Trace
    assessment: Assessment
    title: str
    verdict: str  # of its own checks, before any qualification
    checks_capacity: bool
    checks: list[CheckRow] = field(default_factory=list)
    criteria: list[CheckRow] = field(default_factory=list)
    figures: list[MainResult] = field(default_factory=list)
    tables: list[SideBySide] = field(default_factory=list)

    def is_goal(self, row: CheckRow) -> bool:
        return row.step.key in self.assessment.goals

    def title_of(self, row: CheckRow | MainResult) -> str:
        where = position_text(self.trace, row.section)
        return f"{row.title}, {where}" if where else row.title

    @property
    def shown_criteria(self) -> list[CheckRow]:
        """The criteria that belong beside the checks: those asked for, and those that are not met."""
        return [row for row in self.criteria if self.is_goal(row) or (row.outcome != PASS and self.verdict != PASS)]


@dataclass(frozen=True)
class Lack:
    key: str
    title: str
    hint: str
    needed_by: str


@dataclass
class Summary:
    verdict: str
    tone: str  # the verdict; or, for a pass that is not plain, "neutral" or "qualified"
    headline: str
    sentence: str
    parts: list[Part]
    missing: list[Lack]
    not_checked: list[str]
    qualifications: list[Qualification]
    confirmed: list[Qualification]  # the doubts that the case has answered
    other_warnings: list[str]
    notices: list[str]
    evidence: str
    unverified: list[str]
    overrides: list[str]
    override_effects: list[str]
    sign_offs: list[str]
    awaiting_sign_off: list[str]  # only where the run requires every rule to be verified

    @property
    def qualification_texts(self) -> list[str]:
        return [qualification_text(each) for each in (*self.qualifications, *self.confirmed)]

    @property
    def warnings(self) -> list[str]:
        """With the qualifications, for a program or a firm's template that knows only of warnings."""
        return [*(text for text in self.qualification_texts if text not in self.not_checked), *self.other_warnings]

    @property
    def other_not_checked(self) -> list[str]:
        return [text for text in self.not_checked if text not in self.qualification_texts]

    @property
    def tables(self) -> list[tuple[Part, list[CheckRow]]]:
        """A criterion that several methods share is shown with the first."""
        seen: set[tuple[Step, str]] = set()
        tables = []
        for part in self.parts:
            criteria = [row for row in part.shown_criteria if (row.step, str(row.section)) not in seen]
            seen |= {(row.step, str(row.section)) for row in criteria}
            if criteria or part.checks:
                tables.append((part, criteria + part.checks))
        return tables


def summarise(result: Result) -> Summary:
    judgement = result.judgement
    parts = list(map(_part, judgement.standings))
    relied = result.relied_on
    unverified = unverified_texts(relied)
    awaiting = [reliance_text(each) for each in relied if result.require_verified and not each.is_verified]
    overrides = [override_text(*each, name_code=len(result.traces) > 1) for each in overrides_in(result)]
    signed = [(each, f"{reliance_text(each)}. {sign_off_text(each.sign_off, each.lapsed)}.") for each in relied]
    lapsed = [text for each, text in signed if each.lapsed]
    notices = [text for trace in result.traces for text in _standing_notices(trace)]
    notices += [part.assessment.pack.notice for part in parts if part.assessment.pack.notice]
    notices += own_pack_notices(result)
    warnings = _once(text for trace in result.traces for text in _warnings(trace, result.case.name))
    left_out = [each.text for each in judgement.qualifications if each.kind == PARTIAL]
    return Summary(
        verdict=judgement.verdict,
        tone=judgement.tone,
        headline=judgement.headline,
        sentence=_qualified(judgement, parts, len(awaiting)) + _resting_on(result, len(overrides)),
        parts=parts,
        missing=_missing(result),
        not_checked=_once([*left_out, *(text for part in parts for text in _not_checked(part))]),
        qualifications=judgement.qualifications,
        confirmed=judgement.confirmed,
        other_warnings=warnings + _idle_acceptances(result) + lapsed,
        notices=_once(notices),
        evidence=_evidence(relied, unverified),
        unverified=unverified,
        overrides=overrides,
        override_effects=override_effects(result),
        sign_offs=[text for each, text in signed if each.sign_off],
        awaiting_sign_off=awaiting,
    )


def _standing_notices(trace: Trace) -> list[str]:
    """Those of the code and the libraries."""
    rulebook, packs = trace.rulebook, trace.rulebook.packs.values()
    replaced = {name for pack in packs if pack.replaces_notice for name in rulebook.lineage(pack.name)[1:]}
    return [pack.notice for pack in packs if pack.notice and pack.kind != "method" and pack.name not in replaced]


def _once(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))


def _part(standing: Standing) -> Part:
    trace, assessment = standing.trace, standing.assessment
    title = assessment.pack.title + (f", under {trace.code}" if trace.code else "")
    part = Part(trace, assessment, title, standing.of_checks, standing.checks_capacity)
    goals = assessment.goals
    for step in trace.behind(goals):
        if step.rule.type == "check":
            for row in check_rows(trace, step):
                unasked = step.key in assessment.optional and row.outcome in (NOT_ASSESSED, NOT_APPLICABLE)
                if not unasked:
                    (part.criteria if row.is_criterion else part.checks).append(row)
        elif step.key in goals:
            for section in sections_of(trace, step.value):
                value = step.value.at(section)
                if not value.axes and value.item() is not None:
                    part.figures.append(
                        MainResult(step, section, step.rule.title, value_text(value.item(), step.rule.unit))
                    )
    part.tables = side_by_side(trace, (trace.steps[goal] for goal in goals))
    for rows in (part.checks, part.figures):
        rows.sort(key=lambda row: list(row.section.values()))
    return part


def _resting_on(result: Result, overrides: int) -> str:
    if not overrides:
        return ""
    plain = result.without_overrides
    if plain is None:
        otherwise = "the rules refuse the case"
    else:
        otherwise = f"the verdict {'is the same' if plain.verdict == result.verdict else f'would be {plain.verdict}'}"
    them = "them" if overrides > 1 else "it"
    return f" This rests on {counted(overrides, 'overridden value')}. Without {them}, {otherwise}."


def _qualified(judgement: Judgement, parts: list[Part], awaiting: int) -> str:
    sentence = _sentence(judgement, parts)
    if judgement.of_checks == PASS and (barring := judgement.barring):
        sentence = f"No pass can be given, because {_BARS[barring[0].kind if barring[0].bars_a_pass else None]}."
    if awaiting:
        lack = f"{counted(awaiting, 'rule')} relied on {'are' if awaiting > 1 else 'is'} neither primary nor signed off"
        is_alone = judgement.of_checks == PASS and not judgement.barring
        sentence = f"No verdict can be given, because {lack}." if is_alone else f"{sentence} Also, {lack}."
    return sentence


def _sentence(judgement: Judgement, parts: list[Part]) -> str:
    def named(part: Part, row: CheckRow) -> str:
        return lower_first(part.title_of(row)) + (f", under {part.trace.code}" if several_codes else "")

    several_codes = len({part.trace.code for part in parts}) > 1
    rows = [(part, row) for part in parts for row in (*part.checks, *part.criteria) if part.is_goal(row)]
    verdict, capacity = judgement.of_checks, judgement.checks_capacity
    if verdict == FAIL:
        by_words: dict[str, list[str]] = {}
        for part, row in rows:
            if row.outcome in (FAIL, NOT_SHOWN):
                words = "Safety is not shown by" if row.outcome == NOT_SHOWN else "Not satisfied"
                by_words.setdefault(words, []).append(named(part, row))
        sentence = " ".join(f"{words}: {'; '.join(_once(names))}." for words, names in by_words.items())
    elif verdict == PASS and not capacity:
        return (
            "The requested values were worked out. "
            "No capacity was checked, so this does not show that any structure is adequate."
        )
    elif verdict == PASS:
        is_partial = any(each.kind == PARTIAL for each in judgement.qualifications)
        sentence = f"Every {'check that was made' if is_partial else 'requested check'} is satisfied."
        sentence = " ".join([sentence, *_unchecked(parts)])
    else:
        open_parts = [part for part in parts if part.verdict != PASS]
        lacking = any(part.trace.missing() for part in open_parts)
        cause = "lacks inputs or does not apply" if lacking else "does not apply, or gave no answer"
        titles = "; ".join(lower_first(part.title) for part in open_parts)
        sentence = f"No verdict can be given, because an assessment {cause}: {titles}."
    return sentence if capacity else f"{sentence} No capacity was checked."


def _unchecked(parts: list[Part]) -> list[str]:
    """A sentence for each method that checks no capacity. A method that is assessed may word it for another."""
    checking = {part.assessment.pack for part in parts if part.checks_capacity}
    declared = [declared_by(part.assessment.pack).unchecked for part in parts]
    texts = []
    for part in (part for part in parts if not part.checks_capacity):
        pack = part.assessment.pack
        by_others = (
            each[pack.name] for each in declared if pack.name in each and each is not declared_by(pack).unchecked
        )
        words = next(by_others, declared_by(pack).unchecked.get(pack.name)) if pack not in checking else None
        texts.append(
            words or f"No capacity is checked for {lower_first(part.title if pack in checking else pack.title)}."
        )
    return _once(texts)


def _missing(result: Result) -> list[Lack]:
    needs: dict[tuple[str, str, str], list[str]] = {}
    for trace in result.traces:
        for fault, goals in trace.missing().items():
            checks = [
                step
                for step in trace.behind(goal.key for goal in goals)
                if step.rule.type == "check" and fault in step.value.all_faults()
            ]
            # The checks that read it directly say more than those that only gather other checks.
            direct = [step for step in checks if not any(other.key in step.uses for other in checks)]
            needing = [*direct, *(goal for goal in goals if goal.rule.type != "check")] or goals
            needs.setdefault((fault.subject, fault.text, fault.hint), []).extend(
                lower_first(s.rule.title) for s in needing
            )
    return [Lack(key, title, hint, listing(_once(titles))) for (key, title, hint), titles in needs.items()]


def _not_checked(part: Part) -> list[str]:
    trace, assessment = part.trace, part.assessment
    texts = []
    goals = assessment.goals
    by_reason: dict[str, list[str]] = {}
    for goal in _once(key for each in goals for key in _with_members(trace, each)):
        step = trace.steps[goal]
        if step.rule.type == "check":
            rows = [row for row in check_rows(trace, step) if row.outcome in (NOT_ASSESSED, NOT_APPLICABLE)]
            found = [(row.reason or row.says or "Does not apply.", row.section) for row in rows]
        else:
            lacking = [(step.value.at(at).all_faults(), at) for at in sections_of(trace, step.value)]
            found = [(reason_text(faults), at) for faults, at in lacking if faults]
        listed_as_missing = part.verdict != PASS and bool(trace.missing())
        if len(found) == len(sections_of(trace, step.value)) > 1 and len({reason for reason, _ in found}) == 1:
            found = [(found[0][0], {})]
        for reason, section in found:
            if not (reason.startswith("Needs ") and listed_as_missing):
                where = "".join(f" ({label_text(trace, axis, index)})" for axis, index in section.items())
                by_reason.setdefault(reason, []).append(lower_first(step.rule.title) + where)
    for reason, titles in by_reason.items():
        if len(titles) > _MOST_BEFORE_THEIR_REASON:
            texts.append(f"{reason} Left out: {'; '.join(titles)}.")
        else:
            texts.append(f"{upper_first(listing(titles))}. {reason}")
    return [*texts, *assessment.not_checked]


def _with_members(trace: Trace, goal: str) -> list[str]:
    """A check that is settled without one of its members would otherwise not say why that one was left out."""
    step = trace.steps[goal]
    is_settled = isinstance(step.rule.body, Check) and {*step.value.data.flat} <= {PASS, FAIL, NOT_SHOWN}
    return [goal, *(key for key in getattr(step.rule.body, "members", ()) if is_settled and key in trace.steps)]


def _warnings(trace: Trace, case_file: str) -> list[str]:
    texts = [problem_text(problem, case_file) for problem in trace.facts.warnings if not problem.doubt]
    for step in trace.steps.values():
        if not step.supposed:
            texts += [with_places(guard.text, trace, places_of(where)) for guard, where in step.warnings]
    return texts


def _idle_acceptances(result: Result) -> list[str]:
    raised = {each.id for each in (*result.judgement.qualifications, *result.judgement.confirmed)}
    cause = "this does not arise, so the line can be removed."
    return [
        problem_text(Problem(each.place, f"{ACCEPT}.{name}", cause), result.case.name)
        for name, each in result.traces[0].facts.accepted.items()
        if name not in raised
    ]


def qualification_text(each: Qualification) -> str:
    """Its sentence, with the case's reason or the way to give one."""
    if each.reason:
        return f"{each.text} {'Confirmed' if each.kind == DOUBT else 'Accepted'}, with this reason: {each.reason}"
    if each.can_be_accepted:
        lead = "If it is right" if each.kind == DOUBT else "To accept it"
        return f'{each.text} {lead}, write "{ACCEPT}: {{{each.id}: your reason}}" in the case.'
    return each.text


def _evidence(relied: list[Reliance], unverified: list[str]) -> str:
    verb = "are" if len(unverified) > 1 else "is"
    sentence = f"{len(unverified) or 'None'} of the {counted(len(relied), 'rule')} relied on {verb} unverified."
    signed = sum(each.sign_off is not None for each in relied)
    return f"{sentence} {signed} {'are' if signed > 1 else 'is'} signed off." if signed else sentence
