"""A small sweep for the eye: as a table in the terminal, and as a plot."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from groundrules.core.figure import Scale
from groundrules.core.rule import Rule
from groundrules.core.units import PLAIN
from groundrules.errors import refusal
from groundrules.features.sweep.columns import OK, Columns, given_column
from groundrules.features.sweep.plan import NAME, ROWS
from groundrules.features.sweep.running import Sweep
from groundrules.typeset.maths.printer import spoken
from groundrules.typeset.numbers import GIVEN_FIGURES, format_number, format_quantity, format_utilisation, with_unit
from groundrules.typeset.plotting.plots import Curve, Plot
from groundrules.typeset.terminal import bullets, columns, one_line

MOST_PRINTED = 2_000
MOST_PLOTTED = 200_000
_MOST_ACROSS = 10
_MOST_CURVES = 24
_MOST_REASONS = 10


@dataclass(frozen=True)
class Tally:
    """Counts the rows of each status as they stream past."""

    statuses: Counter[str]
    remarks: Counter[str]

    def counting(self, blocks: Iterable[Columns]) -> Iterator[Columns]:
        for block in blocks:
            self.statuses.update(block["status"].tolist())
            for name in ("reason", "warning"):
                self.remarks.update(filter(None, block[name].tolist()))
            if len(self.remarks) > 100 * _MOST_REASONS:
                commonest = self.remarks.most_common(_MOST_REASONS + 1)
                self.remarks.clear()
                self.remarks.update(dict(commonest))
            yield block

    def lines(self) -> list[str]:
        counts = ", ".join(f"{count:,} {status}" for status, count in self.statuses.most_common())
        remarks = [f"{text} ({_rows(count)})" for text, count in self.remarks.most_common(_MOST_REASONS)]
        more = ["And others, which the CSV holds."] * (len(self.remarks) > _MOST_REASONS)
        return [f"{_rows(self.statuses.total())}: {counts}.", *bullets("Reasons and warnings", remarks + more)]


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * (count != 1)}"


def _rule(sweep: Sweep, rule_id: str) -> Rule | None:
    return next((b.rulebook.rules[rule_id] for b in sweep.plan.bindings if rule_id in b.rulebook.rules), None)


def _labels(sweep: Sweep, table: Columns, rows: Any) -> dict[str, list[str]]:
    """What tells one row of a result from another, as text."""
    labels = {NAME: table[NAME][rows].tolist()} if sweep.plan.names else {}
    for each in sweep.plan.varied:
        unit = sweep.plan.target(each.name).rule.unit
        values = table[given_column(sweep, each.name)][rows].tolist()
        labels[each.name] = [
            with_unit(format_number(v, GIVEN_FIGURES), unit) if isinstance(v, float) else v or "–" for v in values
        ]
    for name in ("code", *sweep.keys.values()):
        texts = [f"{label:g}" if isinstance(label, float) else str(label) for label in table[name][rows].tolist()]
        if len(set(texts)) > 1:
            labels[name] = texts
    return labels


def sweep_text(sweep: Sweep, table: Columns) -> str:
    """A table for each result, with the last varied input across it where that fits."""
    lines = []
    for rule_id in sweep.plan.wanted:
        rule, rows = _rule(sweep, rule_id), np.flatnonzero(table["id"] == rule_id)
        labels, cells = _labels(sweep, table, rows), [_printed(table, row, rule) for row in rows.tolist()]
        title = (rule.title if rule else rule_id.capitalize()) + (f" ({rule.unit})" if rule and rule.unit.parts else "")
        last, down = sweep.plan.varied[-1], list(zip(*labels.values(), strict=True))
        heads = list(dict.fromkeys(labels[last.name]))
        if last.axis != ROWS and len(labels) > 1 and len(heads) <= _MOST_ACROSS and len(set(down)) == len(down):
            across = labels.pop(last.name)
            by_row: dict[tuple[str, ...], dict[str, str]] = {}
            for key, head, cell in zip(zip(*labels.values(), strict=True), across, cells, strict=True):
                by_row.setdefault(key, {})[head] = cell
            body = [[*key, *(found.get(head, "") for head in heads)] for key, found in by_row.items()]
            title += f", with {last.name} across"
        else:
            heads, body = ["value"], [[*key, cell] for key, cell in zip(down, cells, strict=True)]
        lines += [one_line(title), *columns([[*labels, *heads], *body], "<" * len(labels) + ">" * len(heads)), ""]
    return "\n".join(lines)


def _printed(table: Columns, row: int, rule: Rule | None) -> str:
    value = table["value"][row]
    if table["status"][row] != OK:
        return str(table["status"][row])
    if isinstance(value, float):
        return format_number(value / (rule.unit if rule else PLAIN).factor)
    if rule and rule.type == "check":
        ratio = table["utilisation"][row]
        return f"{value} ({format_utilisation(ratio)})" if np.isfinite(ratio) else str(value)
    return spoken(value)


def sweep_plot(sweep: Sweep, table: Columns) -> Plot:
    """Against the number that takes the most values. A check is drawn by its utilisation."""
    numeric = [each for each in sweep.plan.varied if sweep.plan.target(each.name).rule.type == "number"]
    if not numeric:
        raise refusal(None, "--plot", "needs a varied input that is a number, to draw against.")
    along = max(numeric, key=lambda each: len(np.unique(table[given_column(sweep, each.name)])))
    rules = [rule for name in sweep.plan.wanted if (rule := _rule(sweep, name)) and rule.type in ("number", "check")]
    if not rules:
        raise refusal(None, "--plot", "needs a result that is a number or a check.")
    first, given = rules[0], sweep.plan.target(along.name).rule
    is_check = first.type == "check"
    rules = [rule for rule in rules if rule.type == first.type and (is_check or rule.declared.fits(first.declared))]
    curves = []
    for rule in rules:
        rows = np.flatnonzero(table["id"] == rule.id)
        x = table[given_column(sweep, along.name)][rows] * given.unit.factor
        y = np.array(table["utilisation" if is_check else "value"][rows].tolist(), dtype=float)
        together = [NAME, *(each.name for each in sweep.plan.varied if each.axis == along.axis)]
        labels = {k: v for k, v in _labels(sweep, table, rows).items() if k not in together and len(set(v)) > 1}
        families: dict[str, list[int]] = {}
        for number in range(len(rows)):
            words = [rule.title] * (len(rules) > 1) + [f"{name} {texts[number]}" for name, texts in labels.items()]
            families.setdefault(", ".join(words), []).append(number)
        style = "points" if along.axis == ROWS else "marked" if len(along.entries) <= 25 else "line"
        for label, members in families.items():
            order = np.array(members)[np.argsort(x[members], kind="stable")]
            curves.append(Curve(label, x[order], y[order], style))
    curves = [curve for curve in curves if np.isfinite(curve.x + curve.y).any()]
    if not 0 < len(curves) <= _MOST_CURVES:
        cause = f"would have {len(curves):,} curves, and at most {_MOST_CURVES} can be told apart."
        raise refusal(None, "--plot", cause if curves else "has no value to draw.")
    if is_check:
        curves.append(Curve(f"limit ({format_quantity(1.0, PLAIN)})", np.ones(1), np.ones(1), "horizontal"))
    name = "Utilisation" if is_check else first.title if len(rules) == 1 else "Value"
    y_scale = Scale(name, PLAIN if is_check else first.unit, False, False)
    return Plot(first.title, Scale(given.title, given.unit, False, False), y_scale, curves)
