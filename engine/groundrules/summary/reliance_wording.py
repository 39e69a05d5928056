"""The words for overrides, a case's own rules and sign-offs."""

from collections.abc import Iterator

from groundrules.casefile.sign_offs import SignOff
from groundrules.core.kinds.supplied import Supplied
from groundrules.core.overrides import Override
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.errors import listing
from groundrules.results.reliance import Reliance, steps_of
from groundrules.results.result import Result
from groundrules.typeset.check_rows import check_rows
from groundrules.typeset.maths.printer import lower_first
from groundrules.typeset.numbers import GIVEN_FIGURES
from groundrules.typeset.wording import citation, counted, position_text, reason_text, value_text


def overrides_in(result: Result) -> Iterator[tuple[Trace, Step, Override]]:
    for trace in result.traces:
        for step in steps_of(trace) if trace.facts.overrides else []:
            yield from ((trace, step, override) for override in step.overrides)


def override_text(trace: Trace, step: Step, override: Override, name_code: bool = False) -> str:
    position = override.position(trace.resolver.extent)
    computed = (step.computed or step.value).at(position)
    values = sorted(set(computed.data[computed.good].tolist()))
    span = " to ".join(dict.fromkeys(value_text(value, step.rule.unit) for value in values[:1] + values[-1:]))
    instead = f"in place of the computed {span}" if values else "where the rules give no value"
    if faults := computed.all_faults():
        why = reason_text(faults).rstrip(".")
        instead += f" ({why})" if not values else f", and where the rules give no value ({why})"
    subject = [step.rule.title, position_text(trace, position), f"under {trace.code}" * name_code]
    given = value_text(override.value, step.rule.unit, GIVEN_FIGURES)
    return f"{', '.join(filter(None, subject))}: {given}, {instead}. Reason: {override.reason}"


def override_effects(result: Result) -> list[str]:
    """The checks whose outcome is owed to an override, as they would stand without any."""
    plain, texts = result.without_overrides, []
    if plain is None or plain is result:
        return []
    for trace, before in zip(result.traces, plain.traces, strict=True):
        under = f", under {trace.code}" * (len(result.traces) > 1)
        for step in (step for step in before.steps.values() if step.rule.type == "check"):
            now = trace.steps.get(step.key)
            outcomes = {str(row.section): row.outcome for row in check_rows(trace, now)} if now else {}
            for row in check_rows(before, step):
                if outcomes.get(str(row.section)) != row.outcome:
                    name = ", ".join(filter(None, (lower_first(row.title), position_text(before, row.section))))
                    ratio = f", at a utilisation of {row.utilisation}" * bool(row.utilisation)
                    texts.append(f"{name}{under}: {row.words}{ratio}")
    return list(dict.fromkeys(texts))


def own_pack_notices(result: Result) -> list[str]:
    """A case's own pack can change an outcome as an override can, and states its own evidence."""
    texts = []
    for trace in result.traces:
        rulebook, used = trace.rulebook, dict.fromkeys(step.rule for step in steps_of(trace))
        for pack in (pack for pack in rulebook.packs.values() if not pack.is_shipped):
            rules = [rule for rule in used if rule.pack == pack.name]
            replaced = [
                f"“{lower_first(earlier.title)}” of {earlier.pack}"
                for rule in rulebook.rules.values()
                for earlier in rulebook.replaced.get(rule.id, [])
                if rule.pack == pack.name and rulebook.packs[earlier.pack].is_shipped
            ]
            replaced += [
                f"the axis “{lower_first(axis.title)}” of {axis.replaces}"
                for file in rulebook.files()
                for axis in file.contents.axes
                if file.pack == pack.name and axis.replaces
            ]
            supplied = dict.fromkeys(
                f"“{lower_first(rule.title)}”"
                for file in rulebook.files()
                for rule in file.contents.rules
                if isinstance(rule.body, Supplied) and rule.body.by == "case" and rule.pack != pack.name
                if rulebook.rules[rule.id].pack == pack.name
            )
            dropped = dict.fromkeys(
                f"“{lower_first(rulebook.rules[rule_id].title)}”"
                for each in trace.assessments
                for rule_id in rulebook.dropped_by(pack.name, each.pack.name)
                if rule_id in rulebook.rules and rule_id not in each.goals
            )
            parts = [f"This case brings its own pack, {pack.name}, and uses {counted(len(rules), 'rule')} of it."]
            parts += [f"It replaces {listing(replaced)}."] if replaced else []
            parts += [f"It works out {listing(supplied)}."] if supplied else []
            parts += [f"It leaves out {listing(dropped)}."] if dropped else []
            texts.append(" ".join([*parts, "The evidence stated for its rules is its author's."]))
    return texts


def reliance_text(each: Reliance) -> str:
    return f"{each.rule.title} ({citation(each.rulebook, each.weakest)})"


def unverified_texts(relied: list[Reliance]) -> list[str]:
    return [reliance_text(each) for each in relied if each.weakest.evidence == "unverified" and not each.sign_off]


def sign_off_text(holding: SignOff | None, lapsed: SignOff | None) -> str:
    if holding:
        against = f", against {holding.checked_against}" if holding.checked_against else ""
        remarks = f", with the remark “{holding.remarks}”" if holding.remarks else ""
        return f"Signed off by {holding.checked_by} on {holding.date}{against}{remarks}"
    if lapsed:
        return f"The sign-off by {lapsed.checked_by} on {lapsed.date} has lapsed: the rule has changed since"
    return ""
