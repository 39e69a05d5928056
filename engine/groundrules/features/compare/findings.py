"""What a reader of a comparison asks first: which code governs, why, and whether it is like for like."""

import math
from dataclasses import dataclass

from groundrules.core.kinds.check import FAIL
from groundrules.errors import listing
from groundrules.features.compare.charts import Chart, charts_of
from groundrules.features.compare.comparison import Comparison, same, value_of
from groundrules.features.compare.rows import (
    Cell,
    Row,
    other_rows,
    outcome_rows,
    ratio_text,
    result_rows,
    sections_text,
)
from groundrules.features.compare.splits import Split, splits_of
from groundrules.results.result import Result
from groundrules.summary.findings import Summary, summarise
from groundrules.typeset.maths.printer import lower_first
from groundrules.typeset.wording import position_text, upper_first, value_text

_MOST_ENTRIES_NAMED = 4


@dataclass(frozen=True)
class Lead:
    """The codes that give the most of one measure, and the one that comes next."""

    row: Row
    leaders: list[Cell]
    next: Cell | None

    @property
    def codes(self) -> tuple[str, ...]:
        return tuple(cell.code for cell in self.leaders)

    @property
    def margin(self) -> float | None:
        most = self.leaders[0].size
        return most / self.next.size if most and self.next and self.next.size else None


@dataclass(frozen=True)
class Verdict:
    code: str
    verdict: str
    tone: str
    headline: str
    sentence: str


@dataclass(frozen=True)
class Findings:
    comparison: Comparison
    headline: str
    statement: str
    exceptions: list[str]  # where another code than the governing one asks for more; each follows "But"
    cautions: list[str]  # why it is not like for like
    verdicts: list[Verdict]
    leads: list[Lead]
    outcomes: list[Row]
    rows: list[Row]
    others: list[Row]
    level: str
    levelled: list[Row]
    splits: list[Split]
    charts: list[Chart]  # the one that explains the headline comes first
    summary: Summary  # of the assessments
    working: Summary  # of those and the comparison's own rules

    @property
    def why(self) -> str:
        """Of the main chart, and of a section where the same two codes change places."""
        sentences: dict[bool, str] = {}
        for chart in self.charts:
            if (chart.split.id, chart.split.trace) == (self.charts[0].split.id, self.charts[0].split.trace):
                sentences.setdefault(chart.split.ratio >= 1, chart.sentence)
        return " ".join(sentences.values())

    @property
    def reference(self) -> str:
        return str(self.comparison.reference.code)


def findings_of(comparison: Comparison) -> Findings:
    result, layout = comparison.result, comparison.layout
    summary, splits = summarise(result), splits_of(comparison)
    outcomes = outcome_rows(comparison, summary)
    utilised = [row for row in outcomes if not any(cell.check and cell.check.is_criterion for cell in row.cells)]
    measured = [*result_rows(comparison, (item.id for item in layout.measures)), *utilised]
    leads = [lead for row in measured if (lead := _lead(row))]
    leading = [lead for lead in leads if comparison.leading and lead.row.rule.id == comparison.leading.id]
    level_rule = comparison.reference.rulebook.rules[layout.levelling.id]
    return Findings(
        comparison=comparison,
        headline=_headline(leading),
        statement=" ".join([*_amounts(leading), *_unranked(measured, leading)]),
        exceptions=[*_failures(result, leading), *_exceptions(leads, leading)],
        cautions=_cautions(comparison, splits),
        verdicts=[
            Verdict(str(trace.code), alone.verdict, alone.tone, alone.headline, alone.sentence)
            for trace in result.traces
            for alone in [summarise(result.under(trace))]
        ],
        leads=leads,
        outcomes=outcomes,
        rows=result_rows(comparison, (item.id for item in layout.rows)),
        others=other_rows(comparison),
        level=value_text(value_of(comparison.reference, level_rule.id, {}), level_rule.unit),
        levelled=result_rows(comparison, (item.id for item in layout.levelling.rows)),
        splits=splits,
        charts=_main_first(charts_of(comparison, splits)),
        summary=summary,
        working=summarise(Result(result.case, comparison.traces)),
    )


def _lead(row: Row) -> Lead | None:
    ranked = sorted((cell for cell in row.cells if cell.size is not None), key=lambda cell: -(cell.size or 0))
    leaders = [cell for cell in ranked if same(cell.size, ranked[0].size)]
    return Lead(row, leaders, next(iter(ranked[len(leaders) :]), None)) if len(ranked) > 1 else None


def _main_first(charts: list[Chart]) -> list[Chart]:
    """Of the first result that is split, the greatest ratio."""
    first = [chart for chart in charts if chart.split.id == charts[0].split.id]
    main = max(first, key=lambda chart: round(abs(math.log(chart.split.ratio)), 9), default=None)
    return sorted(charts, key=lambda chart: chart is not main)


def _where(leads: list[Lead]) -> str:
    sections = [dict(each) for each in sorted({tuple(lead.row.section.items()) for lead in leads})]
    text = sections_text(leads[0].leaders[0].trace, sections)
    return f" in {text}" if text else ""


def _headline(leading: list[Lead]) -> str:
    if not leading:
        return "The codes cannot be ranked, because no demand was worked out under two of them."
    name = lower_first(leading[0].row.title)
    groups: dict[tuple[str, ...], list[Lead]] = {}
    for lead in leading:
        groups.setdefault(lead.codes if lead.next else (), []).append(lead)
    sentences = []
    for codes, leads in groups.items():
        where = _where(leads) if len(groups) > 1 else ""
        if not codes:
            sentences.append(f"{listing(leads[0].codes)} give the same {name}{where}.")
        else:
            sentences.append(f"{listing(codes)} {'jointly govern' if len(codes) > 1 else 'governs'} the {name}{where}.")
    return " ".join(sentences)


def _amounts(leading: list[Lead]) -> list[str]:
    groups: dict[str, list[Lead]] = {}
    has_one_leader = len({lead.codes for lead in leading}) == 1
    for lead in leading:
        who = "each" if len(lead.codes) > 1 else "it" if has_one_leader else lead.codes[0]
        text = f"{who} gives {lead.leaders[0].text}"
        if lead.next:
            text += f", against {lead.next.text} under {lead.next.code}"
            text += ", which comes next" if len(lead.row.cells) > 2 else ""
        groups.setdefault(text, []).append(lead)
    return [upper_first(f"{_where(leads)} {text}.".strip()) for text, leads in groups.items()]


def _unranked(measured: list[Row], leading: list[Lead]) -> list[str]:
    """A code with no value for the headline's measure, or for one that would have outranked it, might govern."""
    ids = list(dict.fromkeys(row.rule.id for row in measured))
    ids = ids[: ids.index(leading[0].row.rule.id) + 1] if leading else ids
    first: dict[str, str] = {}
    for row in (row for row in measured if row.rule.id in ids and row.rule.type != "check"):
        for cell in (cell for cell in row.cells if cell.value is None):
            name = lower_first(row.full_title)
            first.setdefault(
                cell.code, f"Under {cell.code} there is no {name}, so it is not ranked on that. {cell.reason}"
            )
    return list(first.values())


def _failures(result: Result, leading: list[Lead]) -> list[str]:
    """The code that asks for the greatest demand need not be the one that the building fails."""
    failing = [str(trace.code) for trace in result.traces if result.under(trace).verdict == FAIL]
    governing = {code for lead in leading if lead.next for code in lead.codes}
    if len(failing) == len(result.traces) or governing.issuperset(failing):
        return []
    return [f"the case fails under {listing(failing)}."]


def _exceptions(leads: list[Lead], leading: list[Lead]) -> list[str]:
    if not leading:
        return []
    found: dict[tuple[str, ...], dict[str, list[Lead]]] = {}
    for lead in leads:
        rivals = [each for each in leading if each.row.section == lead.row.section] or leading
        governing = {code for each in rivals if each.next for code in each.codes}
        ranked = {cell.code for cell in lead.row.cells if cell.size is not None}
        if lead.next and lead not in leading and not governing & set(lead.codes) and governing <= ranked:
            found.setdefault(lead.codes, {}).setdefault(lead.row.rule.id, []).append(lead)
    return [
        f"{listing(codes)} {'give' if len(codes) > 1 else 'gives'} the "
        f"{'greatest' if len(leading[0].row.cells) > 2 else 'greater'} {listing(map(_excess, by_rule.values()))}."
        for codes, by_rule in found.items()
    ]


def _excess(leads: list[Lead]) -> str:
    row = leads[0].row
    name = lower_first(row.title).removeprefix("greatest ")
    name = f"utilisation of “{name}”" if row.rule.type == "check" else name
    labels = list(dict.fromkeys(lead.row.label for lead in leads if lead.row.label))
    if len(labels) > _MOST_ENTRIES_NAMED:
        name += f" at {len(labels)} places, from {labels[0]} to {labels[-1]},"
    elif labels:
        name += f" at {listing(labels)}"
    margins = [lead.margin for lead in leads if lead.margin]
    bound = "up to " if len(set(map(ratio_text, margins))) > 1 else ""
    return f"{name}{_where(leads)}".rstrip(",") + (f" ({bound}×{ratio_text(max(margins))})" if margins else "")


def _cautions(comparison: Comparison, splits: list[Split]) -> list[str]:
    texts = []
    for item in comparison.layout.alike:
        for cells in [row.cells for row in result_rows(comparison, [item.id])] or [[]]:
            known = [cell for cell in cells if cell.value is not None]
            if any(not same(a.value, b.value, item.within) for a in known for b in known):
                codes = {cell.text: listing(each.code for each in known if each.text == cell.text) for cell in known}
                texts.append(f"{item.differ} ({'; '.join(f'{names}: {text}' for text, names in codes.items())})")
            if unknown := [code for code in comparison.codes if code not in (cell.code for cell in known)]:
                texts.append(f"{item.unknown} ({listing(unknown)})")
    for split in splits:
        if split.factors and not split.is_explained:
            name = lower_first(split.trace.rulebook.rules[split.id].title)
            name = ", ".join(filter(None, (name, position_text(split.trace, split.position))))
            texts.append(
                f"Part of the ratio for {name} is not explained by the codes' terms. "
                "An overridden value does that, or a pack that restates the result and not its terms."
            )
    return list(dict.fromkeys(texts))
