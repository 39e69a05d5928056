"""What stays on page 1 with the signatures, and what continues overleaf where the page cannot hold it all.

Heights are estimated from the text, in mm, so that every printer divides a report in the same place.
"""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from groundrules.calculation.first_page import ActionLine, CheckLine, Findings, FirstPage
from groundrules.casefile.case import Case
from groundrules.core.kinds.check import FAIL, PASS
from groundrules.summary.findings import Summary

_PAPER_HEIGHTS = {"letter": 279.4, "legal": 355.6, "a3": 420.0, "a4": 297.0}
_MARGINS, _LETTERHEAD, _SPARE = 47.0, 10.0, 5.0
_LINE, _WIDE_LINE = 3.81, 4.05  # of 8 pt and 8.5 pt type
_MAIN_ACTIONS = 3  # of each code
_ROW, _TABLE_HEAD, _HEADING, _DRAWING = 0.95, 8.0, 8.0, 36.0


@dataclass(frozen=True)
class Note:
    """Something to know before signing."""

    lead: str
    text: str
    lists_unverified: bool = False
    lists_unchecked: bool = False


@dataclass(frozen=True)
class Side:
    findings: list[Findings]
    notes: list[Note]

    def __bool__(self) -> bool:
        return bool(self.findings or self.notes)


Item = Note | ActionLine | CheckLine


def sides_of(case: Case, page: FirstPage, summary: Summary, may_continue: bool) -> tuple[Side, Side]:
    """The front and the back."""
    whole, room = undivided(page, summary), _room(case, page, summary)
    order = _in_order_of_leaving(whole, summary) if may_continue else []

    def fits(moved: list[Item]) -> bool:
        return _height(_side(whole, moved, is_back=False), page) + _LINE * bool(moved) <= room

    moved = next((order[:count] for count in range(len(order)) if fits(order[:count])), order)
    # A large item that has gone may have left room for a small one that went before it.
    for each in reversed(moved):
        if fits(others := [other for other in moved if other is not each]):
            moved = others
    return _side(whole, moved, is_back=False), _side(whole, moved, is_back=True)


def _in_order_of_leaving(whole: Side, summary: Summary) -> list[Item]:
    notices = [note for note in whole.notes if not (note.lead or note.lists_unverified)]
    groups: list[Sequence[Item]] = [
        [note for note in whole.notes if note.lists_unchecked],
        [line for each in whole.findings for line in each.actions[_MAIN_ACTIONS:]],
        # The notices say what a pass rests on, so with a pass they outlast the design actions.
        notices * (summary.verdict != PASS),
        [line for each in whole.findings for line in each.actions],
        [line for each in whole.findings[1:] for line in each.checks],
        whole.notes,
        sorted(whole.findings[0].checks, key=lambda line: line.worst.outcome != FAIL),
    ]
    return list({id(item): item for group in groups for item in reversed(group)}.values())


def undivided(page: FirstPage, summary: Summary) -> Side:
    return Side(page.findings, list(_notes(summary)))


def _notes(summary: Summary) -> Iterator[Note]:
    yield from (Note("Warning.", text) for text in summary.other_warnings)
    yield from (Note("", text) for text in summary.notices)
    yield Note("", summary.evidence, lists_unverified=True)
    if summary.awaiting_sign_off:
        yield Note("Neither primary nor signed off:", "; ".join(summary.awaiting_sign_off) + ".")
    if summary.other_not_checked:
        yield Note("Not checked.", " ".join(summary.other_not_checked), lists_unchecked=True)


def _side(whole: Side, moved: list[Item], is_back: bool) -> Side:
    gone = set(map(id, moved))
    parts = (
        replace(
            each,
            description=[] if is_back else each.description,
            actions=[line for line in each.actions if (id(line) in gone) == is_back],
            checks=[line for line in each.checks if (id(line) in gone) == is_back],
        )
        for each in whole.findings
    )
    kept = [each for each in parts if each.description or each.actions or each.checks]
    return Side(kept, [note for note in whole.notes if (id(note) in gone) == is_back])


def _lines(text: str, characters: int) -> int:
    return sum(len(textwrap.wrap(line, characters)) for line in text.splitlines())


def _room(case: Case, page: FirstPage, summary: Summary) -> float:
    """Between the drawing and the signatures."""
    settings, project = case.report, case.project
    used = _MARGINS + _SPARE + _LETTERHEAD * bool(settings.firm or settings.logo)
    used += 8 + 6.35 * max(_lines(project.title, 50), 1) + _WIDE_LINE * _lines(page.subject, 108)
    used += 5 * bool(project.client or project.address)
    used += 7 + _WIDE_LINE * _lines(f"{summary.headline}. {summary.sentence}", 102)
    for banner in (summary.qualification_texts, [*summary.overrides, "; ".join(summary.override_effects)]):
        used += sum(1.5 + _LINE * _lines(text, 110) for text in banner if text) + 3.7 * any(banner)
    described = sum(_ROW + _LINE * _lines(text, 35) for _, text in page.description) + 5
    used += max(described, _DRAWING * bool(page.drawing))
    lacking = (f"{each.title} ({each.key}). Needed for: {each.needed_by}. {each.hint}" for each in summary.missing)
    used += sum(0.6 + _LINE * _lines(text, 112) for text in lacking) + _HEADING * bool(summary.missing)
    used += _HEADING + _LINE + 1 + _TABLE_HEAD + 7.2 * len(settings.signatures)
    revisions = sum(1.5 + _LINE * max(_lines(each.description, 50), 1) for each in settings.revisions)
    return _PAPER_HEIGHTS[settings.paper.lower()] - used - revisions - (_HEADING + _TABLE_HEAD) * bool(revisions)


def _height(side: Side, page: FirstPage) -> float:
    unverified = " Check these against your copy: " + "; ".join(f"{text} (0.00)" for *_, text in page.unverified)
    texts = (f"{note.lead} {note.text}{unverified * note.lists_unverified}" for note in side.notes)
    return sum(0.6 + _LINE * _lines(text, 112) for text in texts) + sum(map(_findings_height, side.findings))


def _findings_height(found: Findings) -> float:
    across = max(len(found.sections), 1)
    described = " ".join(f"{label}: {text}." for label, text in found.description)
    height = (_HEADING + 1.5 + _LINE * _lines(described, 115)) * bool(described)
    height += _TABLE_HEAD * bool(found.actions) + (_TABLE_HEAD + _WIDE_LINE * bool(found.under)) * bool(found.checks)
    height += sum(_ROW + _LINE * _lines(line.title, 110 - 23 * across) for line in found.actions)
    for line in found.checks:
        lines = max(_lines(line.title, 64 - 13 * across), _lines(line.limit, 16), 1 + bool(line.only_in))
        height += _ROW + _LINE * lines + 3.6 * _lines(" ".join(line.says), 122)
    return height
