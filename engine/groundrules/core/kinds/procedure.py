"""A rule that names a function in the numerics, and the rules that are its outputs."""

import importlib
import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from sympy import Basic

from groundrules.core.axes import Extent, Label
from groundrules.core.expression import along, tree
from groundrules.core.expression.dimensions import Checker, joint
from groundrules.core.expression.evaluate import Frame
from groundrules.core.kinds.kind import Kind
from groundrules.core.kinds.reading import RuleForm, read_unit
from groundrules.core.rule import TYPES, Signature
from groundrules.core.values import NO_FAULTS, Axes, Fault, Faults, Value, combine
from groundrules.errors import Unreadable, listing, quoted, refusal
from groundrules.procedures import NUMERICS, Outside, Refused, is_procedure
from groundrules.progress import tracked

KEYS = ("inputs", "outputs", "method")


@dataclass(frozen=True)
class Parameter:
    expression: Basic
    signature: Signature
    over: Axes  # the axes that the function takes whole; it is called for each entry of any other
    optional: bool  # passed as None where it has no value at all


@dataclass(frozen=True)
class Output(Kind):
    kind = "output"
    procedure: str
    name: str  # its key in what the function returns
    over: Axes
    if_none: str  # why it has no value, where the function returns None or NaN

    def expressions(self) -> list[Basic]:
        return [tree.Name(self.procedure)]

    def signature(self, checker: Checker) -> Signature:
        axes = checker.of(tree.Name(self.procedure)).axes | {checker.axis(name).name for name in self.over}
        return replace(checker.rule.declared, axes=axes)

    def evaluate(self, frame: Frame) -> Value:
        step = frame.use(self.procedure)
        return step.outputs.get(frame.rule.id) or step.value.with_data(frame.rule.declared.blank)


@dataclass(frozen=True)
class Procedure(Kind):
    kind = "procedure"
    function: str
    method: str
    parameters: dict[str, Parameter]
    outputs: tuple[str, ...]

    @staticmethod
    def read(rule: RuleForm) -> "Procedure":
        form = rule.form
        if not re.fullmatch(r"([a-z][a-z0-9_]*\.)+[a-z][a-z0-9_]*", form.text("procedure")):
            raise form.error("procedure", "name a function of the numerics, as module.function.")
        parameters = {}
        for name in form.form("inputs").names():
            entry = form.form("inputs").form(name, ("value", "unit", "type", "over", "optional"))
            signature = Signature(entry.choice("type", TYPES, "number"), read_unit(entry).dimension)
            expression = rule.expression_at(entry, "value")
            parameters[name] = Parameter(expression, signature, entry.texts("over"), entry.flag("optional"))
        return Procedure(form.text("procedure"), form.text("method"), parameters, tuple(form.form("outputs").names()))

    def expressions(self) -> list[Basic]:
        return [parameter.expression for parameter in self.parameters.values()]

    def signature(self, checker: Checker) -> Signature:
        looped = []
        for name, parameter in self.parameters.items():
            found = checker.expect(parameter.expression, parameter.signature, f"input {name}")
            looped.append(replace(found, axes=found.axes - {checker.axis(axis).name for axis in parameter.over}))
        return Signature("boolean", axes=joint(looped))

    def resolve(self) -> Callable[..., Mapping[str, Any]]:
        """Only functions marked as procedures can be named, so a pack cannot reach any other code."""
        module, _, name = self.function.rpartition(".")
        try:
            function = getattr(importlib.import_module(f"{NUMERICS}.{module}"), name, None)
        except ModuleNotFoundError as error:
            if not (error.name or "").startswith(NUMERICS):
                raise
            function = None
        if function is None or not is_procedure(function):
            raise Unreadable(f"there is no procedure {quoted(self.function)}.")
        return function

    def check_call(self) -> None:
        try:
            inspect.signature(self.resolve()).bind(**self.parameters)
        except TypeError as error:
            takes = listing(inspect.signature(self.resolve()).parameters)
            raise Unreadable(f"its inputs do not fit {self.function}: {error}.", f"It takes {takes}.") from None

    def evaluate(self, frame: Frame) -> Value:
        try:
            return self._evaluate(frame)
        except (LookupError, TypeError, ValueError, AttributeError) as error:
            if frame.resolver.rulebook.packs[frame.rule.pack].is_shipped:
                raise
            cause = f"{self.function} cannot be called as this rule declares ({type(error).__name__}: {error})."
            hint = 'Check "over" and "type" of each input and output, and "name" of each output.'
            raise refusal(frame.rule.place, frame.rule.id, cause, hint) from None

    def _evaluate(self, frame: Frame) -> Value:
        values = {name: self._whole(frame, parameter) for name, parameter in self.parameters.items()}
        taken_whole = tuple(dict.fromkeys(axis for parameter in self.parameters.values() for axis in parameter.over))
        outlines = [_outline(values[name], parameter.over) for name, parameter in self.parameters.items()]
        runs = combine(lambda *_: True, *outlines, _outline(frame.permit, taken_whole))
        faults = np.full(runs.data.shape, NO_FAULTS, dtype=object)
        results = {}
        for position in tracked(list(runs.positions()), frame.rule.title):
            index = tuple(position.values())
            parts = {name: value.at(position) for name, value in values.items()}
            found = self._run(frame, parts, position)
            if isinstance(found, frozenset):
                faults[index] = found
            else:
                results[index] = found
        runs = replace(runs, faults=faults if faults.astype(bool).any() else None)
        if results:
            frame.step.outputs = {rule_id: _gathered(frame, rule_id, runs, results) for rule_id in self.outputs}
        return runs

    def _whole(self, frame: Frame, parameter: Parameter) -> Value:
        value = frame.value(parameter.expression)
        for axis in parameter.over:
            value = along.spread(value, axis, frame.resolver.extent(axis))
        return value

    def _run(self, frame: Frame, parts: dict[str, Value], position: dict[str, int]) -> Mapping[str, Any] | Faults:
        faults = frame.permit.at(position).all_faults()
        arguments: dict[str, Any] = {}
        for name, part in parts.items():
            parameter = self.parameters[name]
            sound = all(fault.kind in ("missing", "outside") for fault in part.all_faults())
            if parameter.optional and sound and not part.good.any():
                arguments[name] = None
            else:
                faults |= part.all_faults()
                arguments[name] = _unpadded(part, parameter.signature.blank)
        if faults:
            return faults
        try:
            return self.resolve()(**arguments)
        except Outside as error:
            return frozenset([frame.fault("outside", str(error))])
        except (ArithmeticError, np.linalg.LinAlgError):
            cause = f"{frame.rule.title} cannot be worked out from numbers of this size. Check their units."
            return frozenset([frame.fault("undefined", cause)])
        except (Refused, Unreadable) as error:
            return frozenset([self._refusal(frame, error, position)])

    def _refusal(self, frame: Frame, error: Refused | Unreadable, position: dict[str, int]) -> Fault:
        blamed = self.parameters.get(getattr(error, "parameter", ""))
        origins = frame.resolver.facts.origins
        rulebook, direct = frame.resolver.rulebook, list(tree.names_in(blamed.expression) if blamed else [])
        names = list(direct)
        for name in names:  # the list grows, so the nearest input is found first
            for origin in filter(None, origins[name].at(position).data.flat if name in origins else []):
                # Behind a value that was worked out, the whole list is to blame and not its first entry.
                path = origin.path if name in direct else origin.path.partition("[")[0]
                return Fault("refused", path, str(error), error.hint, origin.place)
            names += [each for each in rulebook.rules[name].names if each in rulebook.rules and each not in names]
        return Fault("refused", frame.rule.id, str(error), error.hint)


def _outline(value: Value, without: Axes) -> Value:
    """Which entries exist, once some axes are taken whole."""
    axes = tuple(axis for axis in value.axes if axis not in without)
    live = np.asarray(value.exists.any(axis=tuple(n for n, axis in enumerate(value.axes) if axis in without)))
    return Value(live, axes, None, None if live.all() else live)


def _unpadded(part: Value, blank: Any) -> Any:
    if not part.axes:
        return part.data.item()
    if part.live is None:
        return part.data.copy()
    used = tuple(slice(0, int(indexes.max(initial=-1)) + 1) for indexes in np.nonzero(part.live))
    return np.where(part.live, part.data, blank)[used]


def _gathered(frame: Frame, rule_id: str, runs: Value, results: dict[tuple[int, ...], Mapping[str, Any]]) -> Value:
    """One output from every run, padded to the longest."""
    resolver = frame.resolver
    rule = resolver.rulebook.rules[rule_id]
    output = rule.body
    if not isinstance(output, Output) or output.procedure != frame.rule.id:
        return runs
    arrays = {
        index: np.asarray(found[output.name]) for index, found in results.items() if found[output.name] is not None
    }
    made = [resolver.rulebook.axes[axis].made_by == frame.rule.id for axis in output.over]
    sizes = [
        max([1, *(array.shape[n] for array in arrays.values())]) if new else len(resolver.extent(axis).labels)
        for n, (axis, new) in enumerate(zip(output.over, made, strict=True))
    ]
    shape = (*runs.data.shape, *sizes)
    data = np.full(shape, rule.declared.blank, dtype=object if rule.type == "text" else None)
    filled, live = np.zeros(shape, dtype=bool), np.zeros(shape, dtype=bool)
    for index in map(tuple, np.argwhere(runs.exists).tolist()):
        spans = (
            arrays[index].shape if index in arrays else [1 if new else n for new, n in zip(made, sizes, strict=True)]
        )
        where: Any = (*index, *map(slice, spans))
        live[where] = True
        if index in arrays:
            data[where], filled[where] = arrays[index], True
    if rule.type == "number":
        filled &= np.isfinite(data)
    value = Value(
        data.astype(str) if rule.type == "text" else data,
        (*runs.axes, *output.over),
        None,
        None if live.all() else live,
    )
    value = combine(lambda own, _: own, value, runs)
    none = Fault("outside", rule_id, output.if_none or f"{rule.title} could not be found.")
    for axis, new, size in zip(output.over, made, sizes, strict=True):
        if new:
            others = tuple(name for name in output.over if name != axis)
            numbers = combine(lambda n, *_: n, Extent.numbered(axis, size).numbers, _outline(value, others), runs)
            resolver.extents.setdefault(axis, Extent(_labels(frame, axis, size, results), numbers))
    return value.with_fault(~filled & value.good, none)


def _labels(frame: Frame, axis: str, size: int, results: dict[tuple[int, ...], Mapping[str, Any]]) -> tuple[Label, ...]:
    """The output that names the entries of a made axis, if there is one and every run agrees on it; else numbers."""
    rulebook = frame.resolver.rulebook
    rule = rulebook.rules.get(rulebook.axes[axis].labelled_by)
    if rule and isinstance(rule.body, Output) and rule.body.procedure == frame.rule.id:
        found = {tuple(np.ravel(result[rule.body.name]).tolist()) for result in results.values()}
        if len(found) == 1 and len(set(names := found.pop())) == size:
            return tuple(float(f"{x / rule.unit.factor:.12g}") if rule.type == "number" else x for x in names)
    return tuple(range(1, size + 1))
