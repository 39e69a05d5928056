"""Packs put together, and checked as a whole."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from groundrules.core.axes import Axis, axes_of
from groundrules.core.expression.dimensions import BOOLEAN, Checker
from groundrules.core.kinds.kind import kind_of
from groundrules.core.kinds.procedure import Procedure
from groundrules.core.kinds.qualification import Qualifier
from groundrules.core.pack import EVERY_METHOD, Contents, Goals, Pack, RuleFile, partners
from groundrules.core.rule import Document, Rule, Signature
from groundrules.errors import InputError, Problems, located, quoted, refusal, suggestion

# Evaluation recurses along a chain of rules, and must stay within Python's stack.
MAX_CHAIN = 60


@dataclass(frozen=True)
class Assessment:
    """What a method must deliver under this rulebook's code."""

    pack: Pack
    required: tuple[str, ...]
    optional: tuple[str, ...]  # reported where the case allows; only a failure counts
    not_checked: tuple[str, ...]
    conditions: tuple[str, ...] = ()  # the true-or-false rules that chose those goals

    @property
    def goals(self) -> tuple[str, ...]:
        return (*self.required, *self.optional)


class Rulebook:
    def __init__(self, packs: list[Pack], code: Pack | None) -> None:
        self.packs = {pack.name: pack for pack in packs}
        self.code = code
        self.rules: dict[str, Rule] = {}
        self.replaced: dict[str, list[Rule]] = {}  # earlier versions of a rule, oldest first
        self.axes: dict[str, Axis] = {}
        self.figures: dict[str, Rule] = {}
        self.documents: dict[str, Document] = {}
        self._goals: list[Goals] = []
        self._signatures: dict[str, Signature] = {}
        self._checking: list[str] = []
        problems = Problems()
        for file in self.files():
            with problems.gathering():
                self._add(file.contents, problems)
        problems.raise_any()
        self._check(problems)
        problems.raise_any()

    def files(self) -> list[RuleFile]:
        """In the order in which they may replace each other: methods, their bridges, then each code in turn.

        A bridge to several packs follows those to one, so that it can settle what two of them both replace.
        A case's own packs follow all that ship, so that a clash is always found in a file that the user can mend.
        """

        def bridges(pack: Pack, several: bool = False) -> list[RuleFile]:
            names = [name for name in pack.bridges if self.packs.keys() >= set(partners(name))]
            return [pack.bridges[name] for name in names if (len(partners(name)) > 1) == several]

        codes = [pack for pack in self.packs.values() if pack.kind == "code"]
        others = [pack for pack in self.packs.values() if pack.kind != "code"]
        files = [
            *(file for pack in others for file in pack.files),
            *(file for pack in others for file in bridges(pack)),
            *(file for pack in others for file in bridges(pack, several=True)),
            *(file for pack in codes for file in (*pack.files, *bridges(pack), *bridges(pack, several=True))),
        ]
        return sorted(files, key=lambda file: not self.packs[file.pack].is_shipped)

    def lineage(self, pack: str) -> list[str]:
        """A pack, and those that it extends."""
        parent = self.packs[pack].extends
        return [pack, *(self.lineage(parent) if parent in self.packs else [])]

    def in_axis_order(self, axes: tuple[str, ...] | frozenset[str]) -> tuple[str, ...]:
        """Axes that no pack declares, such as a sweep's, then the rest in the order declared."""
        return (*(axis for axis in axes if axis not in self.axes), *(axis for axis in self.axes if axis in axes))

    def assessment(self, method: str, may_hold: Callable[[str], bool] = lambda _: True) -> Assessment:
        names = (EVERY_METHOD, *self.lineage(method))
        goals = [entry for entry in self._goals if entry.method in names and (not entry.when or may_hold(entry.when))]
        dropped = {rule_id for entry in goals for rule_id in entry.dropped}
        required = dict.fromkeys(rule_id for entry in goals for rule_id in entry.required if rule_id not in dropped)
        optional = dict.fromkeys(
            rule_id for entry in goals for rule_id in entry.optional if rule_id not in dropped | required.keys()
        )
        not_checked = dict.fromkeys(text for entry in goals for text in entry.not_checked)
        conditions = dict.fromkeys(entry.when for entry in self._goals if entry.method in names and entry.when)
        return Assessment(self.packs[method], tuple(required), tuple(optional), tuple(not_checked), tuple(conditions))

    @cached_property
    def qualifiers(self) -> list[tuple[Rule, Qualifier]]:
        return [(rule, rule.body) for rule in self.rules.values() if isinstance(rule.body, Qualifier)]

    def listed_for(self, method: str) -> set[str]:
        """The ids that any pack asks of a method, or of any method, on any condition and before any is dropped."""
        names = None if method == EVERY_METHOD else (EVERY_METHOD, *self.lineage(method))
        goals = (entry for entry in self._goals if names is None or entry.method in names)
        return {rule_id for entry in goals for rule_id in (*entry.required, *entry.optional)}

    def dropped_by(self, pack: str, method: str) -> list[str]:
        """The ids that a pack takes out of a method's assessment, on any condition."""
        names = (EVERY_METHOD, *self.lineage(method))
        goals = (entry for file in self.files() if file.pack == pack for entry in file.contents.goals)
        return [rule_id for entry in goals if entry.method in names for rule_id in entry.dropped]

    def uses(self, rule: Rule) -> list[str]:
        """The rules that a rule names, on any branch."""
        return [name for name in rule.names if name in self.rules and name != rule.id]

    def used_by(self, rule_id: str) -> list[str]:
        return self._users.get(rule_id, [])

    def resting_on(self, rule_ids: Iterable[str]) -> set[str]:
        """These rules, and every rule that names one of them, however indirectly."""
        return _closure(rule_ids, lambda rule_id: self._users.get(rule_id, ()))

    @cached_property
    def _users(self) -> dict[str, list[str]]:
        users: dict[str, list[str]] = {}
        for rule in self.rules.values():
            for name in self.uses(rule):
                users.setdefault(name, []).append(rule.id)
        return users

    @cached_property
    def needed(self) -> set[str]:
        """The rules that an assessment, a qualification or a figure can come to."""
        goals = (name for entry in self._goals for name in (entry.when, *entry.required, *entry.optional))
        drawn = (name for figure in self.figures.values() for name in figure.names)
        roots = {*goals, *drawn, *(rule.id for rule, _ in self.qualifiers)} & self.rules.keys()
        return _closure(roots, lambda rule_id: self.uses(self.rules[rule_id]))

    def signature_of(self, rule_id: str) -> Signature:
        if rule_id not in self._signatures:
            rule = self.rules[rule_id]
            if rule_id in self._checking:
                cycle = [*self._checking[self._checking.index(rule_id) :], rule_id]
                raise refusal(rule.place, rule_id, f"rules depend on each other: {' → '.join(cycle)}.")
            if len(self._checking) > MAX_CHAIN:
                raise refusal(rule.place, rule_id, f"ends a chain of more than {MAX_CHAIN} rules.")
            self._checking.append(rule_id)
            try:
                self._signatures[rule_id] = self._signature(rule)
            except InputError:
                # Those that use it are checked against what it declares, so that one mistake is reported once.
                self._signatures[rule_id] = rule.declared
                raise
            finally:
                self._checking.pop()
        return self._signatures[rule_id]

    def _signature(self, rule: Rule) -> Signature:
        checker = Checker(self, rule)
        with located(rule.place, rule.id):
            found = kind_of(rule).signature(checker)
            checker.own = replace(found, axes=found.axes | {checker.axis(axis).name for axis in rule.over})
            for name in rule.tabulate or ():
                checker.named(name)
        for guard in rule.guards:
            with located(guard.place, f"{rule.id}.{guard.kind}"):
                checker.expect(guard.condition, BOOLEAN, "a condition")
        return checker.own

    def _add(self, contents: Contents, problems: Problems) -> None:
        for axis in contents.axes:
            if axis.replaces in self.packs:
                self.axes[axis.name] = axis
            elif self.axes.setdefault(axis.name, axis) is not axis:
                problems.add(axis.place, axis.name, f"this axis is already declared at {self.axes[axis.name].place}.")
        for rule in contents.rules:
            with problems.gathering():
                self._add_rule(rule)
        for figure in contents.figures:
            earlier = self.figures.get(figure.id)
            if earlier and not self.packs[figure.pack].is_shipped and earlier.pack not in self.lineage(figure.pack)[1:]:
                problems.add(figure.place, figure.id, f"this figure is already declared at {earlier.place}.")
            self.figures[figure.id] = figure
        for document in contents.documents:
            if self.documents.setdefault(document.id, document) != document:
                cause = f"this document is already declared, in other words, at {self.documents[document.id].place}."
                problems.add(document.place, document.id, cause)
        self._goals += contents.goals

    def _add_rule(self, rule: Rule) -> None:
        earlier = self.rules.get(rule.id)
        if earlier is None and rule.replaces in self.packs:
            known = [each.id for each in self.rules.values() if each.pack == rule.replaces]
            raise refusal(
                rule.place, rule.id, f"{rule.replaces} has no such rule to replace.", suggestion(rule.id, known)
            )
        if earlier is None:
            self.rules[rule.id] = rule
            return
        if not (earlier.kind == "supplied" or rule.kind == "supplied" or self._may_replace(rule, earlier)):
            hint = "" if earlier.pack == rule.pack else f'To replace that rule, add "replaces: {earlier.pack}".'
            raise refusal(rule.place, rule.id, f"this id is already defined at {earlier.place}.", hint)
        shapes = [list(map(each.argument, each.arguments)) for each in (rule, earlier)]
        if not rule.declared.fits(earlier.declared) or shapes[0] != shapes[1]:
            cause = f"must have the type, dimension and arguments of the rule that it stands for, at {earlier.place}."
            raise refusal(rule.place, rule.id, cause)
        if rule.kind != "supplied" or (earlier.kind != "supplied" and self._may_replace(rule, earlier)):
            if earlier.kind != "supplied":
                self.replaced.setdefault(rule.id, []).append(earlier)
            self.rules[rule.id] = rule

    def _may_replace(self, rule: Rule, earlier: Rule) -> bool:
        named = [each.pack for each in (*self.replaced.get(rule.id, []), earlier)]
        return rule.replaces in named or earlier.pack in self.lineage(rule.pack)[1:]

    def _check(self, problems: Problems) -> None:
        for rule in self.rules.values():
            with problems.gathering():
                self.signature_of(rule.id)
            for source in rule.sources:
                if source.document not in self.documents:
                    hint = suggestion(source.document, self.documents) + ' Declare a new one under "documents".'
                    problems.add(source.place, rule.id, f"unknown document {quoted(source.document)}.", hint.strip())
            # Ours are tested, and naming them would import every library that they use.
            if isinstance(rule.body, Procedure) and not self.packs[rule.pack].is_shipped:
                with problems.gathering(rule.place, rule.id):
                    rule.body.check_call()
        for figure in self.figures.values():
            with problems.gathering():
                self._signature(figure)
        self._check_axes(problems)
        self._check_goals(problems)

    def _check_axes(self, problems: Problems) -> None:
        for axis in self.axes.values():
            for name in filter(None, (axis.made_by, axis.labelled_by, axis.up_to)):
                if name not in self.rules:
                    problems.add(axis.place, axis.name, f"unknown name {quoted(name)}.", suggestion(name, self.rules))
            if axis.made_by in self.rules and self.rules[axis.made_by].kind != "procedure":
                problems.add(axis.place, axis.name, '"made_by" must name a procedure.')
            for name in {*axes_of(axis.path or ()), axis.cut_from or axis.name} - self.axes.keys():
                problems.add(axis.place, axis.name, f"unknown axis {quoted(name)}.", suggestion(name, self.axes))

    def _check_goals(self, problems: Problems) -> None:
        for pack in self.packs.values():
            if pack.kind == "method" and not any(
                g.required and g.method in self.lineage(pack.name) for g in self._goals
            ):
                hint = f"In a rule file, write assessments: {{{pack.name}: {{required: [ID]}}}}."
                problems.add(
                    pack.place, "", f"the method {pack.name} requires no result, so it can give no verdict.", hint
                )
        for goals in self._goals:
            if goals.when and getattr(self.rules.get(goals.when), "type", "") != "boolean":
                problems.add(goals.place, f"assessments.{goals.method}", '"when" must name a true-or-false rule.')
            for name in (*goals.required, *goals.optional) if goals.method in (*self.packs, EVERY_METHOD) else ():
                path = f"assessments.{goals.method}"
                if name not in self.rules:
                    problems.add(goals.place, path, f"unknown name {quoted(name)}.", suggestion(name, self.rules))
                elif self.rules[name].arguments:
                    problems.add(goals.place, path, f"{quoted(name)} is a function.", "List a rule that calls it.")


def _closure(start: Iterable[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    found, waiting = set(), list(start)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += neighbours(name)
    return found
