"""The type, dimension and axes of an expression, worked out when a pack loads."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Protocol

import sympy
from sympy import Basic

from groundrules.core.axes import Axis, axes_of
from groundrules.core.expression import tree
from groundrules.core.expression.builtins import ALONG_AXIS, ELEMENTWISE, KEEPING_AXIS, LOGIC, SHAPES
from groundrules.core.rule import Rule, Signature
from groundrules.core.units import DIMENSIONLESS, Unit
from groundrules.errors import Unreadable, quoted, suggestion

NUMBER = Signature()
BOOLEAN = Signature("boolean")
_OF_A_CHECK = "Ask passes(id) of a check."


class Library(Hashable, Protocol):
    rules: dict[str, Rule]
    axes: dict[str, Axis]
    replaced: dict[str, list[Rule]]

    def signature_of(self, rule_id: str) -> Signature: ...


class Checker:
    """Checks the expressions of one rule."""

    def __init__(self, library: Library, rule: Rule) -> None:
        self.library = library
        self.rule = rule
        self.own: Signature | None = None  # set once the body is checked: guards may name their own rule

    def named(self, name: str) -> Rule:
        if name not in self.library.rules:
            raise Unreadable(f"unknown name {quoted(name)}.", self._what_was_meant(name))
        return self.library.rules[name]

    def _what_was_meant(self, name: str) -> str:
        if name in self.library.axes:
            return "It is an axis, which only sum, largest, smallest and the like take."
        if any(name in getattr(rule.body, "choices", ()) for rule in self.library.rules.values()):
            return f"Text takes quotes: '{name}'."
        if name == "log":
            return "Write ln or log10."
        hint = suggestion(name, [*self.library.rules, *self.rule.arguments, *SHAPES])
        return hint or 'A symbol needs an entry under "where", and a rule of another pack needs "requires".'

    def axis(self, name: str) -> Axis:
        if name not in self.library.axes:
            raise Unreadable(f"unknown axis {quoted(name)}.", suggestion(name, self.library.axes))
        return self.library.axes[name]

    def expect(self, node: Basic, wanted: Signature, what: str) -> Signature:
        found = self.of(node)
        if not found.fits(wanted):
            raise Unreadable(f"{what} must be {wanted}, but is {found}.", _OF_A_CHECK * (found.type == "check"))
        return found

    def result(self, node: Basic) -> Signature:
        """Check a formula against the unit and type that its rule declares."""
        declared = self.rule.declared
        if self.rule.result_in is not None:
            return replace(self.expect(node, NUMBER, "an empirical formula"), dimension=declared.dimension)
        found = self.of(node)
        if not found.fits(declared):
            hint = (
                'Set its "unit", or "in_units" if it is empirical.'
                if found.type == declared.type
                else 'Set its "type".'
            )
            raise Unreadable(f"the formula gives {found}, but the rule declares {declared}.", hint)
        return found

    def of(self, node: Basic) -> Signature:
        if isinstance(node, tree.Constant):
            return Signature(dimension=node.unit.dimension)
        if isinstance(node, tree.Word):
            return Signature("text", choices=frozenset([str(node.name)]))
        if isinstance(node, tree.Truth):
            return BOOLEAN
        if isinstance(node, tree.Name):
            return self._name(str(node.name))
        if node is sympy.S.NegativeOne:
            return NUMBER
        if name := tree.called(node):
            return self._call(name, node.args)
        if isinstance(node, sympy.Rel):
            ordered = node.rel_op not in ("==", "!=")
            return Signature("boolean", axes=self._alike(node.args, "compare", numbers=ordered).axes)
        if isinstance(node, sympy.Add):
            return self._alike(node.args, "add")
        parts = [self._number(part) for part in node.args]
        if isinstance(node, sympy.Pow):
            return self._power(node, *parts)
        dimension = DIMENSIONLESS
        for part in parts:
            dimension = dimension * part.dimension
        return Signature(dimension=dimension, axes=joint(parts))

    def _name(self, name: str) -> Signature:
        if name in self.rule.arguments:
            found = self.rule.argument(name)
        elif name == self.rule.id and self.own:
            found = self.own
        elif self.named(name).arguments:
            raise Unreadable(f"{quoted(name)} is a function, and needs its arguments.")
        else:
            found = self.library.signature_of(name)
        return self._bare(name, found)

    def _bare(self, name: str, found: Signature) -> Signature:
        unit: Unit | None = self.rule.in_units.get(name)
        if unit is None:
            return found
        if unit.dimension != found.dimension:
            raise Unreadable(f"{quoted(name)} is {found}, so it cannot be taken in {unit}.")
        return replace(found, dimension=DIMENSIONLESS)

    def _number(self, node: Basic) -> Signature:
        found = self.of(node)
        if found.type != "number":
            raise Unreadable(f"arithmetic needs numbers, but one operand is {found}.")
        return found

    def _alike(self, nodes: tuple[Basic, ...], verb: str, numbers: bool = True) -> Signature:
        parts = [self._number(node) if numbers else self.of(node) for node in nodes]
        for node, part in zip(nodes, parts, strict=True):
            if not part.fits(parts[0]) or part.type in ("check", "file"):
                hint = _OF_A_CHECK if "check" in (part.type, parts[0].type) else ""
                raise Unreadable(f"cannot {verb} {parts[0]} and {part}.", hint)
            choices = parts[0].choices
            if verb == "compare" and isinstance(node, tree.Word) and choices and node.name not in choices:
                word = str(node.name)
                raise Unreadable(f"{quoted(word)} is not a value that it can have.", suggestion(word, sorted(choices)))
        return merged(parts)

    def _power(self, node: Basic, base: Signature, exponent: Signature) -> Signature:
        if exponent.dimension != DIMENSIONLESS:
            raise Unreadable(f"an exponent must be a plain number, but is {exponent}.")
        if base.dimension == DIMENSIONLESS:
            return Signature(axes=joint([base, exponent]))
        power = tree.constant_value(node.args[1])
        if power is None:
            raise Unreadable(f"{base} is raised to a power that varies.", "Declare its unit under in_units.")
        return Signature(dimension=base.dimension**power if power else DIMENSIONLESS, axes=base.axes)

    def _call(self, name: str, nodes: tuple[Basic, ...]) -> Signature:
        if name == "in":
            return Signature("boolean", axes=self._alike(nodes, "compare", numbers=False).axes)
        if name in LOGIC:
            return merged([self.expect(node, BOOLEAN, f'each side of "{name}"') for node in nodes])
        if name in ELEMENTWISE:
            return self._elementwise(name, nodes)
        if name in ALONG_AXIS:
            return self._along_axis(name, nodes)
        if name == "assessing":
            return BOOLEAN
        if name == "given":
            # It reads the case and not the input's fallback, so it closes no cycle.
            rule = self.named(str(nodes[0]))
            path = getattr(rule.body, "path", None)
            if path is None and any(each.kind == "input" for each in self.library.replaced.get(rule.id, [])):
                return BOOLEAN  # a later pack works it out, so no case gives it
            if path is None:
                raise Unreadable(f"given() takes an input, and {nodes[0]} is not one.", "Ask available() instead.")
            return Signature("boolean", axes=frozenset(axes_of(path)))
        if name in ("available", "passes"):
            found = self.of(nodes[0])
            if name == "passes" and found.type != "check":
                raise Unreadable(f"passes() takes a check, but {nodes[0]} is {found}.")
            return Signature("boolean", axes=found.axes)
        function = self.named(name)
        if len(nodes) != len(function.arguments):
            raise Unreadable(f"{quoted(name)} takes {len(function.arguments)} arguments, but is given {len(nodes)}.")
        parts = [
            self.expect(node, function.argument(argument), f"argument {argument} of {name}")
            for node, argument in zip(nodes, function.arguments, strict=True)
        ]
        found = self.library.signature_of(name)
        return self._bare(name, replace(found, axes=joint([found, *parts])))

    def _elementwise(self, name: str, nodes: tuple[Basic, ...]) -> Signature:
        if name in ("min", "max", "abs"):
            return self._alike(nodes, f"take the {name} of")
        if name == "sqrt":
            found = self._number(nodes[0])
            return replace(found, dimension=found.dimension**0.5)
        return self.expect(nodes[0], NUMBER, f"the argument of {name}()")

    def label_sought(self, axis: str, key: Basic) -> str:
        """The rule that labels an axis, where `at` seeks an entry by a quantity; empty for a name or a number."""
        sought, label = self.of(key), self.axis(axis).labelled_by
        if sought.dimension == DIMENSIONLESS:
            return ""
        if not label or not sought.fits(self.named(label).declared):
            raise Unreadable(f"the entries of {axis} are not labelled by {sought}.")
        return label

    def _along_axis(self, name: str, nodes: tuple[Basic, ...]) -> Signature:
        axis = self.axis(next(str(node.name) for node in nodes if isinstance(node, tree.AxisName)))
        values = tuple(node for node in nodes if not isinstance(node, tree.AxisName))
        if name in ("count", "index"):
            found = NUMBER
        elif name == "label":
            found = Signature("text", choices=frozenset(axis.labels) or None)
        elif name in ("any", "all"):
            found = self.expect(values[0], BOOLEAN, f"the argument of {name}()")
        elif name in ("previous", "next"):
            found = self._alike(values, "mix", numbers=False)
        elif name == "interpolate":
            self._alike(values[:2], "interpolate between")
            found = self._number(values[2])
        elif name in ("first", "last", "at", "at_largest"):
            found = self.of(values[0])
            if name == "at" and isinstance(values[1], tree.Word) and axis.labels and str(values[1]) not in axis.labels:
                raise Unreadable(f"{axis.name} has no entry {quoted(str(values[1]))}.", suggestion("", axis.labels))
        else:
            found = self._number(values[0])
        axes = joint([self.of(node) for node in values]) - {axis.name}
        if name == "at":
            axes |= self.of(values[1]).axes
            self.label_sought(axis.name, values[1])
        return replace(found, axes=axes | {axis.name} if name in KEEPING_AXIS else axes)


def joint(parts: list[Signature]) -> frozenset[str]:
    return frozenset().union(*(part.axes for part in parts))


def merged(parts: list[Signature]) -> Signature:
    """The signature of a value that may be any of these."""
    choices = [part.choices for part in parts if part.choices is not None]
    every = frozenset().union(*choices) if len(choices) == len(parts) else None
    return replace(parts[0], axes=joint(parts), choices=every)
