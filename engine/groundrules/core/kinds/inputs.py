"""A rule whose value the case gives."""

import operator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from sympy import Basic

from groundrules.core.axes import Along, Path, axes_of, parse_path, spell_path
from groundrules.core.expression import tree
from groundrules.core.expression.dimensions import Checker
from groundrules.core.expression.evaluate import Frame
from groundrules.core.form import Form, text_of
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm, read_literal
from groundrules.core.rule import Signature
from groundrules.core.units import Unit, parse_unit
from groundrules.core.values import Fault, Faults, Value, broadcast, choose
from groundrules.core.yaml_tree import Fields
from groundrules.errors import listing, located

KEYS = (
    "choices default otherwise help above min max whole plausible position part same_for_all example"
    " headings running_total read_with from_export multiple_of or_each words"
)
CODE_SECTION = "code"  # stands in a path for the entry of whichever code is being run
GIVEN, FALLEN_BACK = 0, 1
_WITHIN = {"above": operator.gt, "min": operator.ge, "max": operator.le}


@dataclass(frozen=True)
class Input(Kind):
    kind = "input"
    path: Path
    choices: dict[str, tuple[str, ...]]  # each with its other spellings
    default: Any
    otherwise: Basic | None
    help: str
    example: str
    bounds: dict[str, tuple[float, str]]  # above, min and max: in SI, and as written
    whole: bool
    plausible: tuple[tuple[float, str], ...]
    position: int | None  # its place in a row written as a list
    part: int | None  # its place in text of the form a/b
    same_for_all: bool  # one value may stand for a whole list
    headings: tuple[str, ...]  # other names for its column in a file
    running_total: tuple[str, ...]  # names for a column that gives its running total instead
    read_with: str  # the key beside it, whose file may give this value too
    from_export: str  # the quantity of an analysis program's export that gives it
    multiple_of: Unit | None  # a unit that may be written after a plain number, as in 0.08 g
    or_each: Path | None = None  # where the case may give a value for each entry of one more axis instead
    words: dict[str, Basic] = field(default_factory=dict)  # may be written in place of a number

    @staticmethod
    def read(rule: RuleForm, type_: str, unit: Unit) -> "Input":
        form = rule.form
        with located(form.node.place_of("input"), form.path_to("input")):
            path = parse_path(form.text("input"))
        if "default" in form and "otherwise" in form:
            raise form.error("otherwise", 'an input has "default" or "otherwise", not both.')
        if len(form.items("plausible")) not in (0, 2):
            raise form.error("plausible", "give the lowest and the highest plausible value.")

        def limit(key: str, index: int = 0) -> tuple[float, str]:
            node = form.items(key)[index]
            return float(read_literal(node, form.path_to(key), "number", unit)), text_of(node, key)

        if type_ == "check":
            raise form.error("type", "a case cannot give the outcome of a check.", "Make the input true or false.")
        for key in ("above", "min", "max", "plausible"):
            if key in form and type_ != "number":
                raise form.error(key, "only a number can have limits.")
        bounds = {key: limit(key) for key in _WITHIN if form.items(key)}
        choices = _choices(form)
        default = read_literal(form.child("default"), form.path, type_, unit) if "default" in form else None
        if choices and default is not None:
            form.choice("default", choices)
        if default is not None and not all(_WITHIN[key](default, bound) for key, (bound, _) in bounds.items()):
            raise form.error("default", "is outside the input's own limits.")
        with located(form.node.place_of("multiple_of"), form.path_to("multiple_of")):
            multiple_of = parse_unit(form.text("multiple_of")) if "multiple_of" in form else None
        with located(form.node.place_of("or_each"), form.path_to("or_each")):
            or_each = parse_path(form.text("or_each")) if "or_each" in form else None
        if or_each and (not axes_of(or_each) or axes_of(or_each)[:-1] != axes_of(path)):
            raise form.error("or_each", "must go along the axes of the input's own path, and then along one more.")
        return Input(
            path=path,
            choices=choices,
            default=default,
            otherwise=rule.expression_at(form, "otherwise") if "otherwise" in form else None,
            help=form.text("help", ""),
            example=form.text("example", ""),
            bounds=bounds,
            whole=form.flag("whole"),
            plausible=tuple(limit("plausible", index) for index in range(len(form.items("plausible")))),
            position=form.whole_number("position"),
            part=form.whole_number("part"),
            same_for_all=form.flag("same_for_all"),
            headings=form.texts("headings"),
            running_total=form.texts("running_total"),
            read_with=form.text("read_with", ""),
            from_export=form.text("from_export", ""),
            multiple_of=multiple_of,
            or_each=or_each,
            words=_words(rule, type_),
        )

    @property
    def for_each(self) -> "Input":
        """The input as it is given entry by entry. Only then does its value range over the further axis."""
        return replace(self, path=self.or_each, or_each=None) if self.or_each else self

    @property
    def worked_word(self) -> str:
        """The word that stands for an expression. Where a case writes it, the facts hold NaN."""
        return next((word for word, meaning in self.words.items() if not isinstance(meaning, tree.Constant)), "")

    def expressions(self) -> list[Basic]:
        return [*([] if self.otherwise is None else [self.otherwise]), *self.words.values()]

    def signature(self, checker: Checker) -> Signature:
        axes = frozenset(checker.axis(name).name for name in axes_of(self.path))
        for name in axes_of(self.or_each or ()):
            checker.axis(name)
        for expression in self.expressions():
            axes |= checker.result(expression).axes
        return replace(checker.rule.declared, choices=frozenset(self.choices) or None, axes=axes)

    def missing(self, title: str, key: str) -> Fault:
        options = f"One of {listing(self.choices, 'or')}." if self.choices and len(self.choices) <= 12 else ""
        return Fault("missing", key, title, " ".join(filter(None, (self.help, options))))

    def key_in(self, code: str | None) -> str:
        """Its key as the user would write it."""
        path = self.path[:-1] if isinstance(self.path[-1], Along) else self.path
        return spell_path(("codes", code or "<code>", *path[1:]) if path[0] == CODE_SECTION else path)

    def evaluate(self, frame: Frame) -> Value:
        given = frame.resolver.facts.values.get(frame.rule.id)
        if given is None:
            code = frame.resolver.rulebook.code
            given = frame.no_value(self.missing(frame.rule.title, self.key_in(code.name if code else None)))
        if self.worked_word and (worded := np.asarray(np.isnan(given.data) & given.good)).any():
            given = choose(Value(worded, given.axes), frame.result(self.words[self.worked_word]), given)
        if not given.bad.any() or (self.default is None and self.otherwise is None):
            return given
        absent = given.bad & given.with_faults_mapped(lambda fs: all(f.kind == "missing" for f in fs)).astype(bool)
        everywhere = bool((absent | ~given.exists).all())
        where = Value.of(True) if everywhere else Value(np.asarray(absent), given.axes, None, given.live)
        frame.step.taken = where.with_data(np.where(where.data, FALLEN_BACK, GIVEN))
        with frame.noting_uses_in(frame.step.uses_if_taken.setdefault(FALLEN_BACK, {})):
            fallback = Value.of(self.default) if self.otherwise is None else frame.result(self.otherwise)
        if fallback.bad.any():
            fallback = _as_alternatives(given, fallback)
        return fallback if everywhere else choose(where, fallback, given)


def _words(rule: RuleForm, type_: str) -> dict[str, Basic]:
    form = rule.form.form("words")
    words = {word: rule.expression_at(form, word) for word in form.names()}
    if words and type_ != "number":
        raise rule.form.error("words", "only a number can be given as a word.")
    if sum(not isinstance(meaning, tree.Constant) for meaning in words.values()) > 1:
        raise rule.form.error("words", "only one word can stand for an expression. The others must be numbers.")
    return words


def _choices(form: Form) -> dict[str, tuple[str, ...]]:
    if "choices" in form and isinstance(form.child("choices"), Fields):
        spellings = form.form("choices")
        return {choice: spellings.texts(choice) for choice in spellings.names()}
    return dict.fromkeys(form.texts("choices"), ())


def _as_alternatives(given: Value, fallback: Value) -> Value:
    """Where the fallback only lacks inputs too, ask for this one, and name those as the other way."""
    given, fallback = broadcast(given, fallback)
    if given.faults is None or fallback.faults is None:
        return fallback

    def reworded(own: Faults, others: Faults) -> Faults:
        if not others or any(fault.kind != "missing" for fault in others):
            return others
        keys = sorted({fault.subject for fault in others} - {fault.subject for fault in own} - {""})
        instead = f" Or give {listing(keys)}." if keys else ""
        return frozenset(replace(fault, hint=(fault.hint + instead).strip()) for fault in own)

    faults = np.empty(fallback.data.shape, dtype=object)
    np.frompyfunc(reworded, 2, 1)(given.faults, fallback.faults, out=faults)
    return replace(fallback, faults=faults)
