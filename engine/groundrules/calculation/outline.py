"""The section of a report in which each step stands, and the order within it."""

from collections import defaultdict

from groundrules.calculation.folding import Folding
from groundrules.core.layout import LATE, Heading
from groundrules.core.step import Step
from groundrules.summary.findings import Part
from groundrules.typeset.check_rows import CheckRow

Outline = list[tuple[Heading, list[list[Step]]]]  # the calls of one function share a number


def outline_of(folding: Folding) -> Outline:
    """A step stands where its layout says, or with the first step that needs it; never before one that it uses."""
    shown, headings = folding.shown, _headings(folding)
    known = set(shown)
    uses = {step: [each for each in folding.shown_behind(step) if each in known] for step in shown}
    users: dict[Step, list[Step]] = defaultdict(list)
    for step in shown:
        for used in uses[step]:
            users[used].append(step)
    declared = {step: _declared(folding, headings, step, bool(users[step])) for step in shown}
    earliest: dict[Step, int] = {}
    for step in shown:
        earliest[step] = max([declared[step] or 0, *(earliest.get(used, 0) for used in uses[step])])
    place: dict[Step, int] = {}
    for step in reversed(shown):
        needed_at = min((place[user] for user in users[step] if user in place), default=earliest[step])
        place[step] = earliest[step] if declared[step] is not None else needed_at
    return [
        (heading, _in_order(folding, heading, steps, uses))
        for number, heading in enumerate(headings)
        if (steps := [step for step in shown if place[step] == number])
    ]


def _headings(folding: Folding) -> list[Heading]:
    """A method with no section of its own gets one."""
    headings = list(folding.layout.sections.values())
    for pack in (each.pack for each in folding.trace.assessments):
        if not any(name in heading.packs for heading in headings for name in folding.trace.rulebook.lineage(pack.name)):
            headings.append(Heading(f"({pack.name})", pack.title, LATE))
    return sorted(headings, key=lambda heading: heading.order)


def _declared(folding: Folding, headings: list[Heading], step: Step, is_used: bool) -> int | None:
    trace = folding.trace
    rules = [each.rule for each in folding.names_of(step)]
    ids = {rule.id for rule in rules} | set(getattr(step.rule.body, "outputs", ()))
    if not (step.supposed and is_used):
        for test in (
            lambda each: ids & set(each.steps),
            lambda each: not is_used and step.rule.pack in each.packs,
        ):
            if found := [number for number, heading in enumerate(headings) if test(heading)]:
                return found[0]
    if is_used:
        return None
    methods = (each for each in trace.assessments if step in trace.behind(each.goals))
    method = next(methods, trace.assessments[0]).pack.name
    names = set(trace.rulebook.lineage(method))
    return next(n for n, heading in enumerate(headings) if heading.id == f"({method})" or names & set(heading.packs))


def _in_order(folding: Folding, heading: Heading, steps: list[Step], uses: dict[Step, list[Step]]) -> list[list[Step]]:
    """As the layout lists them, each after those that it uses. Checks that nothing here needs come last."""
    ranks = {name: number for number, name in enumerate(heading.steps)}
    here, done, entries = set(steps), set[Step](), list[list[Step]]()

    def rank(step: Step) -> tuple[bool, int]:
        listed = min(ranks.get(each.rule.id, len(ranks)) for each in folding.names_of(step))
        is_final = step.rule.kind == "check" and not getattr(step.rule.body, "criterion", False)
        return is_final, listed

    def visit(step: Step) -> None:
        if step in here and step not in done:
            done.add(step)
            for used in uses[step]:
                visit(used)
            twins = [
                each
                for each in steps
                if step.arguments and each.rule is step.rule and each not in done and each.supposed is step.supposed
                if each not in folding.named_as
                and step not in folding.named_as
                and (each in folding.stated) == (step in folding.stated)
                if all(used not in here or any(used in entry for entry in entries) for used in uses[each])
            ]
            done.update(twins)
            entries.append([step, *twins])

    for step in sorted(steps, key=rank):
        visit(step)
    return entries


def criteria_of(parts: list[Part]) -> list[tuple[Part, list[CheckRow]]]:
    """Each criterion stands once, with the first method that it gates."""
    listed: set[Step] = set()
    found = []
    for part in parts:
        if rows := [row for row in part.criteria if row.step not in listed]:
            found.append((part, rows))
        listed.update(row.step for row in rows)
    return found
