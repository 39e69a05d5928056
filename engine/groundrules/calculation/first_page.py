"""Page 1 of a report: the building in a few lines, the design actions, and the checks side by side."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from markupsafe import Markup

from groundrules.calculation.building_drawing import building_drawing
from groundrules.calculation.conditions import filled
from groundrules.core.expression import tree
from groundrules.core.kinds.check import PASS, Check
from groundrules.core.layout import Action, layout_of
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.errors import listing
from groundrules.results.result import Result
from groundrules.summary.findings import Part, Summary
from groundrules.typeset.check_rows import CheckRow, governing, sections_of
from groundrules.typeset.maths.printer import RELATIONS, lower_first
from groundrules.typeset.numbers import NO_BREAK_SPACE
from groundrules.typeset.wording import citation, entry_text, label_text, upper_first, value_text


@dataclass(frozen=True)
class ActionLine:
    step: Step
    title: str
    cells: list[str]  # one for each section, or one for all


@dataclass(frozen=True)
class CheckLine:
    step: Step
    title: str
    cells: list[tuple[str, CheckRow | None]]
    limit: str
    worst: CheckRow
    only_in: str  # the sections with that outcome, where they differ
    says: list[str]
    is_goal: bool


@dataclass
class Findings:
    """Under one code."""

    trace: Trace
    under: str
    sections: list[str]
    description: list[tuple[str, str]]
    actions: list[ActionLine] = field(default_factory=list)
    checks: list[CheckLine] = field(default_factory=list)


@dataclass(frozen=True)
class FirstPage:
    subject: str
    description: list[tuple[str, str]]
    drawing: Markup
    findings: list[Findings]
    unverified: list[tuple[Trace, Step, str]]


def first_page(result: Result, summary: Summary) -> FirstPage:
    traces = list(dict.fromkeys(part.trace for part in summary.parts))
    findings = [_findings(summary, trace, len(traces) > 1) for trace in traces]
    shared = [row for row in findings[0].description if all(row in each.description for each in findings)]
    for each in findings:
        each.description = [row for row in each.description if row not in shared]
    methods = dict.fromkeys(lower_first(part.assessment.pack.title) for part in summary.parts)
    codes = [trace.rulebook.code.title for trace in traces if trace.rulebook.code]
    subject = upper_first("; ".join(methods)) + "." + (f" Code: {listing(codes)}." if codes else "")
    return FirstPage(subject, shared, building_drawing(traces[0]), findings, list(_unverified(result)))


def _unverified(result: Result) -> Iterator[tuple[Trace, Step, str]]:
    for each in result.relied_on:
        if each.weakest.evidence == "unverified" and not each.sign_off:
            trace = next(trace for trace in result.traces if trace.rulebook is each.rulebook)
            step = next(step for step in trace.resolver.steps.values() if step.rule is each.rule)
            title = lower_first(layout_of(trace.rulebook).title_of(each.rule))
            yield (
                trace,
                step,
                title if step.key in trace.steps else f"{title} ({citation(each.rulebook, each.weakest)})",
            )


def _findings(summary: Summary, trace: Trace, name_code: bool) -> Findings:
    layout = layout_of(trace.rulebook)
    parts = [part for part in summary.parts if part.trace is trace]
    described = (
        (label, [_unbroken(filled(trace, piece, {})) for piece in pieces])
        for label, pieces in layout.description.items()
    )
    description = [
        (label, upper_first(", ".join(dict.fromkeys(filter(None, texts))))) for label, texts in described if any(texts)
    ]
    actions = dict(each for part in parts for each in _actions(part))
    by_step: dict[Step, list[CheckRow]] = {}
    for part, rows in summary.tables:
        for row in rows if part.trace is trace else []:
            own = by_step.setdefault(row.step, [])
            own += [] if any(each.section == row.section for each in own) else [row]
    values = [step.value for step in (*actions, *by_step)]
    sections = list({_label(trace, at): None for value in values for at in sections_of(trace, value) if at})
    found = Findings(trace, f", under {trace.code}" * name_code, sections, description)
    for step, action in actions.items():
        texts = {_label(trace, at): _taken(step, at, action) for at in sections_of(trace, step.value)}
        cells = [texts[""]] if "" in texts else [texts.get(label, "–") for label in sections]
        if set(cells) != {"–"}:
            found.actions.append(ActionLine(step, action.title or layout.title_of(step.rule), cells))
    found.checks = [_check_line(trace, step, rows, sections) for step, rows in by_step.items()]
    return found


def _unbroken(text: str) -> str:
    return text.replace(" ", NO_BREAK_SPACE) if len(text) < 25 else text


def _label(trace: Trace, section: dict[str, int]) -> str:
    return ", ".join(label_text(trace, axis, index) for axis, index in section.items())


def _actions(part: Part) -> Iterator[tuple[Step, Action]]:
    """Those that a layout declares. A method with none gives each of its goals that is one value."""
    trace, goals = part.trace, part.assessment.goals
    declared, behind = layout_of(trace.rulebook).actions, set(trace.behind(goals))
    order = {step: number for number, step in enumerate(trace.behind(goals))}
    steps = [trace.steps[name] for name in declared if trace.steps.get(name) in behind]
    wanted = [step for step in steps if step.key in goals or step.key not in trace.goals]
    has_own = any(step.key in goals for step in wanted)
    yield from ((step, declared[step.key]) for step in sorted(wanted if has_own else [], key=order.__getitem__))
    for figure in part.figures:
        if not has_own or not trace.rulebook.packs[figure.step.rule.pack].is_shipped:
            yield figure.step, declared.get(figure.step.key, Action())


def _taken(step: Step, section: dict[str, int], action: Action) -> str:
    value = step.value.at(section)
    if not value.axes:
        return value_text(value.item(), step.rule.unit)
    entries = value.data[value.exists]
    if value.bad.any() or not entries.size:
        return "–"
    largest = int(np.argmax(np.abs(entries))) if entries.dtype.kind == "f" else 0
    return value_text(entries.tolist()[{"first": 0, "last": -1}.get(action.take, largest)], step.rule.unit)


def _check_line(trace: Trace, step: Step, rows: list[CheckRow], sections: list[str]) -> CheckLine:
    layout, body = layout_of(trace.rulebook), step.rule.body
    sides = body.sides if isinstance(body, Check) else None
    at_least = bool(sides and (step.rule.id in layout.at_least or isinstance(sides[0], tree.Constant)))
    is_strict = getattr(getattr(body, "condition", None), "rel_op", "") in ("<", ">")
    sign = RELATIONS[(">" if at_least else "<") + "=" * (not is_strict)]
    by_label = {_label(trace, row.section): row for row in rows}
    limits = {label: row.demand if at_least else row.capacity for label, row in by_label.items() if row.demand}
    limit = "\n".join(
        dict.fromkeys(
            f"{sign} {text}" + f" ({label})" * (len(set(limits.values())) > 1) for label, text in limits.items()
        )
    )

    def cell(row: CheckRow | None) -> tuple[str, CheckRow | None]:
        return ("", None) if row is None else (row.capacity if at_least else row.demand, row)

    outcome = governing(rows).outcome
    alike = [row for row in rows if row.outcome == outcome]
    worst = max(alike, key=lambda row: _ratio(row))
    entries = ({axis: n for axis, n in row.element.items() if axis not in row.section} for row in rows if row.demand)
    places = list(dict.fromkeys(entry_text(trace, entry) for entry in entries if entry))
    places = [" / ".join(places)] if places else []
    return CheckLine(
        step,
        layout.title_of(step.rule) + "".join(f" ({place})" for place in places),
        [cell(by_label[""])] if "" in by_label else [cell(by_label.get(label)) for label in sections],
        limit,
        worst,
        listing(_label(trace, row.section) for row in alike)
        if len(alike) < len(sections) and "" not in by_label
        else "",
        list(dict.fromkeys(row.says for row in rows if row.says and (row.outcome != PASS or outcome == PASS))),
        step.key in trace.goals,
    )


def _ratio(row: CheckRow) -> float:
    if row.step.utilisation is None or not row.utilisation:
        return -1.0
    return float(np.nan_to_num(row.step.utilisation.at(row.element).data, nan=np.inf))
