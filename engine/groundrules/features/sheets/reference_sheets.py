"""The reference sheets that a code pack declares in its folder `sheets`, worked out from its rules."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from groundrules.core.catalogue import Catalogue
from groundrules.core.facts import Facts
from groundrules.core.figure import SAMPLES
from groundrules.core.form import Form, items_of
from groundrules.core.kinds.reading import read_literal
from groundrules.core.resolver import Resolver
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.step import Step
from groundrules.core.trace import Trace
from groundrules.core.values import Array, Value, in_order
from groundrules.errors import quoted, refusal, suggestion
from groundrules.numerics.powers import as_powers

FOLDER = "sheets"

_KEYS = "title remark given lists classified_by parameters curves argument pieces_end_at tabulated_at"
_DRAWN_POINTS = 161
_FITTED_POINTS = 15


@dataclass(frozen=True, eq=False)
class SheetCurve:
    """A function of one argument. All in SI."""

    rule: Rule
    drawn: Array
    tabulated: Array
    pieces: list[dict[int, float]]  # for each piece, the coefficient of each power of the argument


@dataclass(frozen=True, eq=False)
class Sheet:
    series: str
    number: str
    title: str
    remark: str
    trace: Trace
    classification: Step
    parameters: list[Step]
    argument: str
    ends: Array  # of the pieces, from zero
    drawn_at: Array
    tabulated_at: Array
    curves: list[SheetCurve]


def sheets_of(catalogue: Catalogue, numbers: Sequence[str] = ()) -> list[Sheet]:
    """Every sheet, or only those with these numbers."""
    offered = [
        (catalogue.rulebook(pack.name), form, number, entries)
        for pack in catalogue.of_kind("code")
        for form in pack.forms_in(FOLDER)
        for number, entries in _combinations(form)
    ]
    known = [number for _, _, number, _ in offered]
    for number in numbers:
        if number not in known:
            raise refusal(None, "", f"there is no sheet {quoted(number)}.", f"They run from {known[0]} to {known[-1]}.")
    return [_sheet(*each) for each in offered if not numbers or each[2] in numbers]


def _combinations(form: Form) -> Iterator[tuple[str, list[Form]]]:
    form.allow(_KEYS.split())
    lists = [[Form(entry, "lists", ("title", "given")) for entry in items_of(each)] for each in form.items("lists")]
    for chosen in itertools.product(*(enumerate(entries, 1) for entries in lists)):
        yield ".".join(str(place) for place, _ in chosen), [entry for _, entry in chosen]


def _sheet(rulebook: Rulebook, form: Form, number: str, entries: list[Form]) -> Sheet:
    def rule_of(rule_id: str) -> Rule:
        if rule_id not in rulebook.rules:
            raise refusal(form.place, "", f"unknown name {quoted(rule_id)}.", suggestion(rule_id, rulebook.rules))
        return rulebook.rules[rule_id]

    facts = Facts()
    for entry in (form, *entries):
        for rule_id, node in entry.form("given").node.fields.items():
            rule = rule_of(rule_id)
            facts.values[rule_id] = Value.of(read_literal(node, rule_id, rule.type, rule.unit))
    resolver = Resolver(rulebook, facts)

    def step(rule_id: str, *at: Array) -> Step:
        found = resolver.step(rule_of(rule_id).id, *(Value(points, (SAMPLES,)) for points in at))
        for fault in in_order(found.value.all_faults()):
            raise refusal(form.place, f"sheet {number}", f"{rule_id} has no value: {fault.text}")
        return found

    def curve(rule: Rule) -> SheetCurve:
        pieces = []
        for low, high in itertools.pairwise(ends):
            inside = np.linspace(low, high, _FITTED_POINTS + 1)[1:]
            terms = as_powers(inside, step(rule.id, inside).value.data)
            if terms is None:
                raise refusal(form.place, f"sheet {number}", f"a piece of {rule.id} has no simple equation.")
            pieces.append(terms)
        return SheetCurve(rule, step(rule.id, drawn_at).value.data, step(rule.id, tabulated_at).value.data, pieces)

    def with_ends(points: Array | list[float]) -> Array:
        return np.unique(np.round([*points, *ends], 12))

    rules = [rule_of(rule_id) for rule_id in form.texts("curves")]
    (unit,) = rules[0].arguments.values()
    ends = np.array([0.0, *(step(rule_id).value.item() for rule_id in form.texts("pieces_end_at"))])
    drawn_at = with_ends(np.linspace(0, ends[-1], _DRAWN_POINTS))
    listed = form.items("tabulated_at")
    tabulated_at = with_ends([float(read_literal(node, "", "number", unit, unit_implied=True)) for node in listed])
    return Sheet(
        series=form.text("title"),
        number=number,
        title=", ".join(entry.text("title") for entry in entries),
        remark=form.text("remark", ""),
        trace=Trace(resolver, []),
        classification=step(form.text("classified_by")),
        parameters=[step(rule_id) for rule_id in form.texts("parameters")],
        argument=form.text("argument"),
        ends=ends,
        drawn_at=drawn_at,
        tabulated_at=tabulated_at,
        curves=[curve(rule) for rule in rules],
    )
