"""Figures, declared beside the rules and drawn from the same definitions."""

import re
from dataclasses import dataclass, replace

import numpy as np
from sympy import Basic

from groundrules.core.expression import tree
from groundrules.core.expression.dimensions import Checker
from groundrules.core.form import Form, items_of
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm, read_unit
from groundrules.core.rule import Rule, Signature
from groundrules.core.units import Unit
from groundrules.core.values import Value
from groundrules.errors import located

STYLES = ("line", "dashed", "marked", "points", "steps", "bars", "thin", "thick", "outline", "vertical", "horizontal")
PLACEHOLDER = re.compile(r"\{(\w+)\}")
SAMPLES = "(sample)"
_SAMPLE_COUNT = 400


@dataclass(frozen=True)
class Scale:
    label: str
    unit: Unit
    log: bool
    reversed: bool
    from_zero: bool = True


@dataclass(frozen=True)
class Series:
    label: str
    x: Basic | None
    y: Basic | None
    along: str  # the axis whose entries are joined; any other gives a line for each of its entries
    style: str
    stating: str = ""  # a rule whose value follows the label
    text: tuple[str, ...] = ()  # lines to write beside each curve, under its name, with rules in braces

    @property
    def written(self) -> list[str]:
        return [name for line in self.text for name in PLACEHOLDER.findall(line)]


@dataclass(frozen=True)
class Figure(Kind):
    """The body of a rule that no formula can name. Its one argument, if any, is sampled between `span`."""

    kind = "figure"
    after: str  # the rule that it is shown with
    x: Scale
    y: Scale
    span: tuple[Basic, ...]  # the start, then the ends, of which the first that has a value is taken
    series: tuple[Series, ...]
    equal_scales: bool
    each: tuple[str, ...]  # axes that give one figure for each entry
    export: str = ""  # the name under which its curves can be written to a file

    def expressions(self) -> list[Basic]:
        drawn = (part for series in self.series for part in (series.x, series.y) if part is not None)
        return [*self.span, *drawn, *(tree.Name(name) for series in self.series for name in series.written)]

    def signature(self, checker: Checker) -> Signature:
        if self.after:
            checker.named(self.after)
        for axis in (*self.each, *(series.along for series in self.series if series.along != SAMPLES)):
            checker.axis(axis)
        for end in self.span:
            checker.expect(end, Signature(dimension=next(iter(checker.rule.arguments.values())).dimension), "sample")
        for series in self.series:
            for name in filter(None, (series.stating, *series.written)):
                checker.named(name)
            for part, scale in ((series.x, self.x), (series.y, self.y)):
                if part is not None:
                    with located(checker.rule.place, f"figures.{checker.rule.id}"):
                        checker.expect(
                            part, Signature(dimension=scale.unit.dimension), f"{series.label}: {scale.label}"
                        )
        return Signature()

    def samples(self, low: Value, high: Value) -> Value:
        first, last = float(low.data.min()), float(high.data.max())
        spaced = np.geomspace if self.x.log and first > 0 else np.linspace
        return Value(spaced(first, last, _SAMPLE_COUNT), (SAMPLES,))


def read_figure(name: str, form: Form, pack: str) -> Rule:
    form.allow(("title", "after", "where", "x", "y", "sample", "series", "equal_scales", "each", "export"))
    entry = RuleForm(form, form.text_map("where"), None)
    sample = form.form("sample", ("name", "unit", "from", "to"))
    series = []
    for item in form.forms("series", ("label", "x", "y", "along", "style", "stating", "text")):
        style = item.choice("style", STYLES, "line")
        x = None if style == "horizontal" else entry.expression_at(item, "x")
        y = None if style == "vertical" else entry.expression_at(item, "y")
        along, stating = item.text("along", SAMPLES), item.text("stating", "")
        series.append(Series(item.text("label", ""), x, y, along, style, stating, item.texts("text")))
    figure = Figure(
        after=form.text("after", "") if "export" in form else form.text("after"),
        x=_scale(form, "x"),
        y=_scale(form, "y"),
        span=(),
        series=tuple(series),
        equal_scales=form.flag("equal_scales"),
        each=form.texts("each"),
        export=form.text("export", ""),
    )
    rule = Rule(name, form.text("title"), figure, pack, form.place, form.node)
    if figure.export and ("sample" not in form or len(series) != 1 or None in (series[0].x, series[0].y)):
        raise form.error("export", 'a figure to export needs "sample", and one series with both x and y.')
    if "sample" not in form:
        return rule
    ends = [entry.expression(node, sample.path) for node in items_of(sample.child("to"))]
    span = (entry.expression_at(sample, "from"), *ends)
    return replace(rule, body=replace(figure, span=span), arguments={sample.text("name"): read_unit(sample)})


def _scale(figure: Form, key: str) -> Scale:
    form = figure.form(key, ("label", "unit", "log", "reversed", "from_zero"))
    from_zero = "from_zero" not in form or form.flag("from_zero")
    return Scale(form.text("label"), read_unit(form), form.flag("log"), form.flag("reversed"), from_zero)
