"""Results and checks as rows, with a cell for each code."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from groundrules.core.kinds.check import PASS
from groundrules.core.rule import Rule
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.errors import listing
from groundrules.features.compare.comparison import Comparison, same, step_of, value_of
from groundrules.summary.findings import Summary
from groundrules.typeset.check_rows import CheckRow, check_rows, sections_of
from groundrules.typeset.numbers import FIGURES, figures_to_tell_apart, format_utilisation
from groundrules.typeset.wording import label_text, position_text, reason_text, value_text

_LONGEST_PROFILE = 200
_UNDEFINED = "The code's rules do not define it."


@dataclass(frozen=True)
class Cell:
    trace: Trace
    step: Step | None
    value: Any  # None where there is none; a check's outcome
    text: str
    reason: str = ""
    ratio: float | None = None  # to the reference; of a check, that of its utilisation
    check: CheckRow | None = None

    @property
    def code(self) -> str:
        return str(self.trace.code)

    @property
    def size(self) -> float | None:
        """What codes are ranked by."""
        if self.check is None:
            return self.value if isinstance(self.value, float) else None
        ratio = self.check.step.utilisation
        return ratio.at(self.check.element).item() if ratio and self.check.utilisation else None

    @property
    def remark(self) -> str:
        """The reason, with the code that it holds under."""
        return self.reason if not self.reason or self.reason.startswith(self.code) else f"{self.code}: {self.reason}"

    @property
    def ratio_text(self) -> str:
        return "" if self.ratio is None else ratio_text(self.ratio)


@dataclass(frozen=True)
class Row:
    rule: Rule
    title: str
    section: dict[str, int]
    entry: dict[str, int]  # its place on an axis that has no sections, such as the storey
    where: str  # the section in words
    label: str  # the entry in words
    cells: list[Cell]

    @property
    def position(self) -> dict[str, int]:
        return self.section | self.entry

    @property
    def owner(self) -> Trace:
        """A code that has the row's axes."""
        return next(cell.trace for cell in self.cells if cell.value is not None)

    @property
    def full_title(self) -> str:
        return ", ".join(filter(None, (self.title, self.where)))

    @property
    def is_shared(self) -> bool:
        return sum(cell.value is not None for cell in self.cells) > 1

    @property
    def differs(self) -> bool:
        """A check that only some codes make differs where it is not passed."""
        values = [cell.value for cell in self.cells]
        if self.rule.type == "check":
            values = [PASS if value is None else value for value in values]
        return not all(same(value, values[0]) for value in values)


def ratio_text(ratio: float) -> str:
    """Never 1.00 for a ratio that is not one."""
    return "1" if same(ratio, 1.0) else format_utilisation(ratio)


def result_rows(comparison: Comparison, ids: Iterable[str]) -> list[Row]:
    rows = [_result_row(comparison, rule_id, at) for rule_id in ids for at in comparison.positions(rule_id)]
    return [row for row in rows if any(cell.value is not None for cell in row.cells)]


def other_rows(comparison: Comparison) -> list[Row]:
    """The assessments' remaining results, where they differ and fit a table of one line for each entry."""
    listed = {item.id for item in comparison.layout.rows}
    goals = [(trace, trace.steps[goal]) for trace in comparison.result.traces for goal in trace.goals]
    unfit = {step.key for trace, step in goals if step.rule.type == "check" or not _fits_a_table(trace, step)}
    rows = result_rows(comparison, dict.fromkeys(s.key for _, s in goals if s.key not in listed | unfit))
    differing = {row.rule.id for row in rows if row.differs}
    return [row for row in rows if row.rule.id in differing and _labels_agree(row)]


def outcome_rows(comparison: Comparison, summary: Summary) -> list[Row]:
    """Every check that a summary lists. Those whose outcomes differ come first, and the goals first of all."""
    found: dict[str, dict[str | None, Step]] = {}
    for part in summary.parts:
        for each in (*part.checks, *part.criteria):
            found.setdefault(each.step.key, {})[part.trace.code] = each.step
    goals = {goal for trace in comparison.result.traces for goal in trace.goals}
    rows = []
    for steps in found.values():
        present = [(trace, steps[trace.code]) for trace in comparison.traces if trace.code in steps]
        for at in max((sections_of(trace, step.value) for trace, step in present), key=lambda each: len(each[0])):
            rows.append(
                _row(comparison, [_outcome(trace, steps.get(trace.code), at) for trace in comparison.traces], at)
            )
    return sorted(rows, key=lambda row: (not row.differs, row.rule.id not in goals))


def merged(rows: list[Row]) -> list[Row]:
    """For print: a result that is the same in every section stands once."""
    by_rule: dict[str, dict[tuple[int, ...], list[Row]]] = {}
    for row in rows:
        by_rule.setdefault(row.rule.id, {}).setdefault(tuple(row.section.values()), []).append(row)
    kept = []
    for sections in by_rule.values():
        groups = list(sections.values())
        printed = [
            [(cell.text, cell.reason, cell.ratio_text) for row in group for cell in row.cells] for group in groups
        ]
        if len(groups) > 1 and all(each == printed[0] for each in printed):
            where = sections_text(groups[0][0].owner, [group[0].section for group in groups])
            groups = [[replace(row, where=where) for row in groups[0]]]
        kept += [row for group in groups for row in group]
    return kept


def sections_text(trace: Trace, sections: list[dict[str, int]]) -> str:
    """Such as "directions X and Y"."""
    if len(sections) == 1 or len(sections[0]) != 1:
        return "; ".join(filter(None, (position_text(trace, each) for each in sections)))
    (axis,) = sections[0]
    labels = listing(label_text(trace, axis, each[axis]) for each in sections)
    return f"{trace.rulebook.axes[axis].title.lower()}s {labels}"


def profiles(rows: list[Row]) -> list[list[Row]]:
    """The rows that run along an axis, in a table for each result and section, in the axis's own order."""
    tables: dict[str, list[Row]] = {}
    for row in merged([row for row in rows if row.entry]):
        tables.setdefault(f"{row.rule.id} {row.where}", []).append(row)
    return [table[::-1] if _runs_from_last(table[0]) else table for table in tables.values()]


def across(comparison: Comparison, rows: list[Row], most: int) -> list[list[Row]]:
    """Tables of the reference and at most so many other codes."""
    reference = comparison.traces.index(comparison.reference)
    others = [n for n in range(len(comparison.traces)) if n != reference]
    parts = (sorted([reference, *others[start : start + most]]) for start in range(0, len(others), most))
    return [[replace(row, cells=[row.cells[n] for n in part]) for row in rows] for part in parts if rows]


def gaps(rows: Iterable[Row]) -> list[str]:
    """Why cells are empty."""
    titles: dict[tuple[str, str], dict[str, None]] = {}
    for row in rows:
        for cell in row.cells:
            if cell.value is None and cell.reason:
                titles.setdefault((cell.code, cell.reason), {})[row.title] = None
    return [f"{'; '.join(names)}, under {code}. {reason}" for (code, reason), names in titles.items()]


def lack_text(trace: Trace, rule_id: str, position: Position) -> str:
    step = step_of(trace, rule_id)
    if step is None or step.rule.kind == "supplied":
        return _UNDEFINED
    faults = step.value.at(position).all_faults() or step.value.all_faults()
    return reason_text(faults) if faults else "It is zero."


def _runs_from_last(row: Row) -> bool:
    return all(row.owner.rulebook.axes[axis].last_first for axis in row.entry)


def _fits_a_table(trace: Trace, step: Step) -> bool:
    sizes = [step.value.size_of(axis) for axis in step.value.axes if not trace.rulebook.axes[axis].sections]
    return not trace.is_bulk(step.value) and len(sizes) <= 1 and sum(sizes) <= _LONGEST_PROFILE


def _labels_agree(row: Row) -> bool:
    return all(position_text(c.trace, row.entry) == position_text(row.owner, row.entry) for c in row.cells if c.value)


def _result_row(comparison: Comparison, rule_id: str, position: dict[str, int]) -> Row:
    values = [value_of(trace, rule_id, position) for trace in comparison.traces]
    steps = [step_of(trace, rule_id) for trace in comparison.traces]
    unit = _declared(comparison, rule_id).unit
    numbers = [value / unit.factor for value in values if isinstance(value, float)]
    apart = (figures_to_tell_apart(a, b) for a in numbers for b in numbers if not same(a, b))
    figures = max(apart, default=FIGURES)
    cells = [
        Cell(trace, step, value, value_text(value, unit, figures))
        if value is not None
        else Cell(trace, None, None, "–", lack_text(trace, rule_id, position))
        for trace, step, value in zip(comparison.traces, steps, values, strict=True)
    ]
    return _row(comparison, cells, position, rule_id)


def _outcome(trace: Trace, step: Step | None, section: dict[str, int]) -> Cell:
    if step is None:
        return Cell(trace, None, None, "not among its checks")
    check = check_rows(trace, step, section)[0]
    text = f"{check.mark} {check.words}" + (f" ({check.utilisation})" if check.utilisation else "")
    reason = "" if check.outcome == PASS else check.says or check.reason
    return Cell(trace, step, check.outcome, text, reason, check=check)


def _row(comparison: Comparison, cells: list[Cell], position: dict[str, int], rule_id: str = "") -> Row:
    base = cells[comparison.traces.index(comparison.reference)]
    cells = [
        replace(cell, ratio=cell.size / base.size) if cell is not base and cell.size is not None and base.size else cell
        for cell in cells
    ]
    filled = [(cell.trace, cell.step) for cell in cells if cell.step]
    trace = filled[0][0] if filled else comparison.traces[0]
    rule = _declared(comparison, rule_id or filled[0][1].rule.id)
    titles = {step.rule.title for _, step in filled}
    axes = trace.rulebook.axes
    section = {axis: index for axis, index in position.items() if axis in axes and axes[axis].sections}
    entry = {axis: index for axis, index in position.items() if axis not in section}
    label = ", ".join(label_text(trace, axis, index) for axis, index in entry.items()) if filled else ""
    title = titles.pop() if len(titles) == 1 else rule.title
    return Row(rule, title, section, entry, position_text(trace, section), label, cells)


def _declared(comparison: Comparison, rule_id: str) -> Rule:
    """The rule as the methods know it, whose title and unit suit every code."""
    books = [trace.rulebook for trace in comparison.traces if rule_id in trace.rulebook.rules]
    files = (file for book in books for pack in book.packs.values() if pack.kind != "code" for file in pack.files)
    return next((rule for file in files for rule in file.contents.rules if rule.id == rule_id), books[0].rules[rule_id])
