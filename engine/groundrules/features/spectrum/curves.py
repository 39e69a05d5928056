"""The curves that a case's codes offer for export, tabulated closely enough to be joined by straight lines."""

import math
from dataclasses import dataclass

import numpy as np

from groundrules.casefile.case import Case
from groundrules.core.figure import SAMPLES, Figure
from groundrules.core.resolver import Resolver
from groundrules.core.rule import Rule
from groundrules.core.trace import Drawing, Trace
from groundrules.core.values import Array, Value, in_order
from groundrules.errors import Place, Problems, quoted, refusal
from groundrules.results.lookup import under_code
from groundrules.results.result import Result

MAX_POINTS = 100_000
CHORD_ERROR = 0.001  # of a straight line between neighbouring points, at its middle

_INTERVALS = 500
_HALVINGS = 6


@dataclass(frozen=True, eq=False)
class Export:
    """One drawing for each trace of the result, all at the same samples. The traces hold the steps behind them."""

    result: Result
    drawings: list[Drawing]


def tabulate(case: Case, name: str, code: str | None = None, step: float | None = None) -> Export:
    """`step` is in SI. Without it, points are added wherever a curve bends."""
    traces = under_code([Trace(Resolver(rulebook, facts), []) for rulebook, facts in case.bindings], code, "--code")
    subjects = [(trace, *offered(trace, name)) for trace in traces]

    def draw(samples: Array | None) -> list[Drawing]:
        value = None if samples is None else Value(samples, (SAMPLES,))
        return [trace.draw(rule, figure, value) for trace, rule, figure in subjects]

    spans = draw(None)
    _refuse_empty(case, traces, spans)
    ends = np.unique([end for drawing in spans for end in _ends(drawing)])
    samples = _spaced(ends, step)
    for _ in range(0 if step else _HALVINGS):
        middles = (samples[:-1] + samples[1:]) / 2
        bent = np.any([_bends(*pair) for pair in zip(draw(samples), draw(middles), strict=True)], axis=0)
        if not bent.any():
            break
        samples = np.union1d(samples, middles[bent])
    drawings = draw(samples)
    _refuse_empty(case, traces, drawings)
    for trace, drawing in zip(traces, drawings, strict=True):
        trace.steps = {each.key: each for each in trace.behind(drawing.uses)}
    return Export(Result(case, traces), drawings)


def offered(trace: Trace, name: str) -> tuple[Rule, Figure]:
    figures = {
        rule.body.export: (rule, rule.body)
        for rule in trace.rulebook.figures.values()
        if isinstance(rule.body, Figure) and rule.body.export
    }
    if name not in figures:
        cause = f"{trace.code or 'the case'} offers no {quoted(name)}."
        raise refusal(None, "--kind", cause, f"It offers: {', '.join(figures)}.")
    return figures[name]


def _refuse_empty(case: Case, traces: list[Trace], drawings: list[Drawing]) -> None:
    problems = Problems()
    for trace, drawing in zip(traces, drawings, strict=True):
        y = drawing.series[0][2]
        for fault in in_order(y.all_faults()):
            if fault.kind == "refused":
                problems.add(fault.place, fault.subject, fault.text, fault.hint)
            elif fault.kind == "missing":
                problems.add(Place(case.name), fault.subject, f"{fault.text} is needed.", fault.hint)
            elif not y.good.any():
                problems.add(Place(case.name), f"codes.{trace.code}", fault.text, fault.hint)
    problems.raise_any()


def _ends(drawing: Drawing) -> tuple[float, float]:
    x = drawing.series[0][1].data
    return float(np.nanmin(x)), float(np.nanmax(x))


def _spaced(ends: Array, step: float | None) -> Array:
    low, high = ends[0], ends[-1]
    spacing = step or 10 ** math.ceil(math.log10(max(high - low, 1e-9) / _INTERVALS) - 0.5)
    if (high - low) / spacing > MAX_POINTS:
        raise refusal(None, "--step", f"gives more than {MAX_POINTS:,} points.")
    grid = np.arange(low, high + spacing * 1e-6, spacing)
    if grid.size < 2 and step:
        raise refusal(None, "--step", "is longer than the curve.")
    return np.unique(np.round(grid if step else np.concatenate([grid, ends]), 12))


def _bends(points: Drawing, middles: Drawing) -> Array:
    """For each interval, whether a straight line misses the curve, or the curve starts or ends inside it."""
    y, middle = (_rows(drawing.series[0][2]) for drawing in (points, middles))
    missed = abs((y[:, :-1] + y[:, 1:]) / 2 - middle) > CHORD_ERROR * np.maximum(abs(middle), _floor(y))
    return np.asarray((missed | (np.isnan(y[:, :-1]) != np.isnan(y[:, 1:]))).any(axis=0))


def _floor(y: Array) -> float:
    """Where a curve rises from zero, its relative error means nothing."""
    return 0.01 * float(np.nanmax(abs(y)))


def _rows(value: Value) -> Array:
    data = np.moveaxis(np.where(value.good, value.data, np.nan), value.axes.index(SAMPLES), -1)
    return np.asarray(data.reshape(-1, data.shape[-1]))
