"""Finds the figures on a report's pages that its calculation does not give. It needs nothing of the layout."""

import bisect
import re
from collections.abc import Iterable, Iterator

import numpy as np
import sympy

from groundrules.calculation.archive.figures import Printed, printed_in
from groundrules.core.expression import tree
from groundrules.core.expression.builtins import ALONG_AXIS
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.units import PLAIN
from groundrules.core.values import Value, broadcast
from groundrules.core.yaml_tree import plain
from groundrules.files import decode
from groundrules.results.result import Result
from groundrules.typeset.maths.printer import Formulas

_LARGEST_COUNT = 200  # a bare whole number up to this may be a count, or the number of a step, a note or a sheet
_NOISE = 1e-9
_MOST_STATED = 12
_NUMBER = re.compile(r"\d+(?:\.\d+)?(?:e[-+]?\d{1,3})?", re.ASCII)
_PLACE = re.compile(r"(?:\blines?|\brows?|:)\s*(?:\d+\s*(?:to|and|,|–)\s*)*$")


class Tracer:
    def __init__(self, result: Result, traces: Iterable[Trace], texts: Iterable[str]) -> None:
        """`texts` holds any other words that the report may quote."""
        traces = list(dict.fromkeys([*result.traces, *traces]))
        plotted = [each for trace in traces for each in _plotted(trace)]  # first, since it works out further steps
        steps = [(trace, step) for trace in traces for step in trace.resolver.steps.values()]
        sizes = [each for trace, step in steps for each in _sizes(trace, step)]
        self.sizes = np.unique(np.abs(np.concatenate([np.zeros(1), *sizes, *plotted]))).tolist()
        text = " ".join([*texts, *_own_words(result, traces)])
        self.written = set(_NUMBER.findall(text)) | set(re.findall(r"\d+", text))
        self.quoted = {float(each) for each in _NUMBER.findall(text)}
        self.quoted |= {float(each.size) for each in printed_in(text) if each.is_number}
        self.units = {str(step.rule.unit) for _, step in steps} - {""}

    def gives(self, figure: Printed) -> bool:
        low, high = figure.span
        at = bisect.bisect_left(self.sizes, low)
        # What should be zero comes out as noise, which differs from one machine to the next.
        return (at < len(self.sizes) and self.sizes[at] <= high) or float(figure.size) in self.quoted or high < _NOISE

    def untraced(self, pages: list[str]) -> list[tuple[int, Printed]]:
        by_page = [[each for each in printed_in(text) if each.is_number] for text in pages]
        printed = {each.text for figures in by_page for each in figures}
        return [
            (page, figure)
            for page, figures in enumerate(by_page)
            for at, figure in enumerate(figures)
            if not self._is_explained(figure, pages[page], printed, len(pages)) and not _is_tick(figures, at)
        ]

    def _is_explained(self, figure: Printed, page: str, printed: set[str], pages: int) -> bool:
        if re.match(r"−?0\d", figure.text):  # no value is printed so, but a date or a job's number may be
            return figure.text in self.written
        if self.gives(figure):
            return True
        if " " in figure.text and "×" not in figure.text:  # it may be two numbers, side by side
            return all(self._is_explained(Printed(each), "", printed, pages) for each in figure.text.split())
        if (
            next(iter(page[figure.end : figure.end + 12].split()), "").rstrip(".,;:)") in self.units
            and page[figure.end] != "\n"
        ):
            return False
        if figure.text.isdigit():
            is_place = _PLACE.search(page[max(figure.start - 40, 0) : figure.start])
            return figure.size <= max(_LARGEST_COUNT, pages) or bool(is_place) or str(int(figure.text) - 1) in printed
        # Steps are numbered without a gap.
        section, _, step = figure.text.partition(".")
        return (
            step.isdigit()
            and step[0] != "0"
            and int(step) < 1000
            and all(f"{section}.{n}" in printed for n in range(1, int(step)))
        )


def _is_tick(figures: list[Printed], at: int) -> bool:
    """Of a plot's axis: a round number in an even run, or on a scale of logarithms."""
    digits = figures[at].size.normalize().as_tuple().digits
    if digits in ((1,), (2,), (5,)):
        return True
    runs = (figures[start : start + 3] for start in range(max(at - 2, 0), at + 1))
    signed = ([-each.size if each.text[0] == "−" else each.size for each in run] for run in runs if len(run) == 3)
    return len(digits) <= 3 and any(b - a == c - b != 0 for a, b, c in signed)


def _sizes(trace: Trace, step: Step) -> Iterator[np.ndarray]:
    """Its value, and the parts of its formula that a line of working shows, in the units of the print."""
    rule, formulas = step.rule, Formulas(trace.rulebook, step.rule)
    parts = [(step.value, rule.unit), (step.computed, rule.unit), (step.utilisation, PLAIN)]
    parts += [(value, rule.arguments[name]) for name, value in step.arguments.items() if name in rule.arguments]
    for node in step.terms:
        name = tree.called(node)
        if isinstance(node, sympy.Rel):
            parts += [(step.terms.get(side), formulas.unit_of(like)) for side in node.args for like in node.args]
        elif isinstance(node, tree.Name) or name in ALONG_AXIS or name in trace.rulebook.rules:
            shown = (node, *node.args[: name in ALONG_AXIS])
            parts += [(step.terms[each], formulas.unit_of(each)) for each in shown if _is_number(step.terms.get(each))]
    worked = list(_worked_entries(trace, step))
    yield np.array([index + 1.0 for position in worked for index in position.values()])
    for value, unit in parts:
        if value is not None and _is_number(value):
            for each in [value, *(value.at(position) for position in worked)]:
                yield _listed(trace, each) / unit.factor


def _is_number(value: Value | None) -> bool:
    return value is not None and value.data.dtype.kind in "fi"


def _listed(trace: Trace, value: Value) -> np.ndarray:
    """Of values too many to list, only the least and the greatest are ever stated."""
    data = value.data[np.isfinite(value.data)]
    return np.array([data.min(), data.max()]) if data.size and trace.is_bulk(value) else data


def _worked_entries(trace: Trace, step: Step) -> Iterator[dict[str, int]]:
    """Of a step with too many entries to list: in each section, the largest that each branch gives."""
    if not trace.is_bulk(step.value):
        return
    axes = [axis for axis in step.value.axes if trace.rulebook.axes[axis].sections]
    for index in np.ndindex(*map(step.value.size_of, axes)):
        section = dict(zip(axes, index, strict=True))
        value, taken = broadcast(step.value.at(section), (step.taken or Value.of(0)).at(section))
        size = np.abs(value.data) if _is_number(value) else np.zeros(value.data.shape)
        for where in (value.good, *(value.good & (taken.data == each) for each in np.unique(taken.data))):
            at = np.unravel_index(np.argmax(np.where(where, size, -1.0)), size.shape)
            yield section | dict(zip(value.axes, map(int, at), strict=True))


def _plotted(trace: Trace) -> Iterator[np.ndarray]:
    """A plot's legend may state a point."""
    for drawing in trace.drawings:
        for _, *coordinates in drawing.series:
            for value, axis in zip(coordinates, (drawing.figure.x, drawing.figure.y), strict=True):
                if _is_number(value) and value.data.size <= _MOST_STATED:
                    yield _listed(trace, value) / axis.unit.factor


def _own_words(result: Result, traces: list[Trace]) -> Iterator[str]:
    """Whatever the case and its rules say, and the messages that they give."""
    case = result.case
    yield from (case.name, str(plain(case.document)))
    yield from (decode(case.folder.read(name), name) for name in case.report.templates.values())
    yield from (f"{each.checked_by} {each.date} {each.checked_against} {each.remarks}" for each in case.sign_offs)
    for trace in traces:
        rulebook = trace.rulebook
        yield from (str(plain(pack.manifest.form.node)) for pack in rulebook.packs.values())
        yield from (f"{each.short} {each.reference}" for each in rulebook.documents.values())
        yield from map(str, trace.facts.warnings)
        yield from (
            str(extent.labels)
            for name, extent in trace.resolver.extents.items()
            if not getattr(rulebook.axes.get(name), "bulk", True)
        )
        yield from (text for each in trace.assessments for text in each.not_checked)
        used = (*rulebook.rules.values(), *rulebook.figures.values())
        yield from (str({key: part for key, part in plain(rule.node).items() if key != "examples"}) for rule in used)
        for step in trace.resolver.steps.values():
            yield from (f"{fault.text} {fault.hint}" for fault in step.value.all_faults())
            yield from map(str, set(step.value.data.flat) if step.rule.type == "text" else ())
