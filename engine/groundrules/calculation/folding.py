"""Which steps a report shows, which it writes into the steps that use them, and which it leaves to the full report."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import sympy
from sympy import Basic, preorder_traversal

from groundrules.calculation.numbering import shown_by
from groundrules.calculation.ways import is_stated, mentioned, reasons_for, settling, step_behind, ways_of
from groundrules.core.expression import tree
from groundrules.core.kinds.check import Check
from groundrules.core.kinds.table import Table
from groundrules.core.layout import FOLDED, SHOWN, layout_of
from groundrules.core.rule import BOOKKEEPING, FULL, Rule
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.typeset.check_rows import sections_of
from groundrules.typeset.working import distinct_symbols

_LARGEST_INLINED = 8  # names and numbers


class Folding:
    """Every step of a trace comes to one of these.

    - `shown`: it has a number. Those that are also `stated` give their result, and leave their working out.
    - `renamed`: it only passes on the value of a step that nothing else uses, which is printed under its name.
    - `inlined`: its formula or its value is written into each step that uses it, with its source and its reasons.
    - None of them: an input, or a step that nothing printed rests on.
    """

    def __init__(self, trace: Trace, in_full: bool = False) -> None:
        self.trace = trace
        self.in_full = in_full
        self.layout = layout_of(trace.rulebook)
        self.steps = list(trace.steps.values())
        self.goals = {trace.steps[goal] for goal in trace.goals}
        self.passed_on: dict[Step, Basic] = {}  # the name or call that a step only passes on
        self.renamed: dict[Step, Step] = {}
        self.named_as: dict[Step, Step] = {}
        self.inlined: set[Step] = set()
        self.stated: set[Step] = set()
        self._sources: dict[Step, Step] = {}
        self._round_trips: set[Step] = set()
        self._wanted: dict[Step, set[tuple[tuple[str, int], ...]]] = defaultdict(set)
        self.needs: dict[Step, list[Step]] = defaultdict(list)
        self.kept: set[Step] = set()
        self._reach()
        self.users: dict[Step, list[Step]] = defaultdict(list)
        for step in (step for step in self.steps if step in self.kept and step not in self.stated):
            for used in self.needs[step]:
                self.users[used].append(step)
        for step in [] if in_full else reversed(self.steps):
            if step in self.kept and step not in self.stated:
                self._fold(step)
        self.shown = [step for step in self.steps if self._is_shown(step)]
        self.symbols = self._symbols()

    def rule_named(self, step: Step) -> Rule:
        """The rule whose title and symbol a step is printed under."""
        step = self.printed_as(step)
        return (step if is_stated(step) else self.named_as.get(step, step)).rule

    def title_of(self, step: Step) -> str:
        return self.layout.title_of(self.rule_named(step))

    def printed_as(self, step: Step) -> Step:
        while step in self.renamed:
            step = self.renamed[step]
        return step

    def names_of(self, step: Step) -> list[Step]:
        """A step, and those that it is printed in place of."""
        return [step, *(each for each in self.renamed if self.printed_as(each) is step)]

    def shown_behind(self, step: Step) -> list[Step]:
        """The shown steps and the inputs that a step's line uses, through whatever is folded into it."""
        found: dict[Step, None] = {}
        for used in self.needs[step]:
            is_folded = used in self.inlined or used in self.renamed
            printed = used if used in self.stated else shown_by(self.trace, used)
            found |= dict.fromkeys(self.shown_behind(used) if is_folded else [printed])
        return list(found)

    def is_withheld(self, step: Step) -> bool:
        """Whether only the full report prints it."""
        is_unprinted = step not in self.kept or (step in self.stated and step not in self.shown)
        return is_unprinted and not is_stated(step) and bool(step.value.good.any())

    def positions(self, step: Step) -> list[dict[str, int]]:
        return sections_of(self.trace, step.value)

    def needed_at(self, step: Step) -> list[dict[str, int]]:
        """The sections in which something printed rests on a step."""
        return [at for at in self.positions(step) if _key(at) in self._wanted[step]] or self.positions(step)

    def _needs_at(self, step: Step, at: Position) -> Iterator[Step]:
        trace, body = self.trace, step.rule.body
        is_opaque = step.rule.kind in ("procedure", "output") or _is_worked_again(step)
        if self.in_full or is_opaque or self._is_pinned(step):
            yield from (trace.steps[key] for key in step.uses_at({}) if key != step.key)
            return
        if (source := self._sources.get(step)) and not source.arguments:
            yield source
            return
        nodes: list[Basic] = list(body.by) if isinstance(body, Table) else []
        for way in ways_of(step, at):
            is_truth = step.rule.type == "boolean"
            nodes += reasons_for(trace, step, way, at)
            nodes += settling(trace, step, way.expression, at, whole=True) if is_truth else [way.expression]
        if isinstance(body, Check):
            nodes += [atom for gate in body.gates for atom in settling(trace, step, gate, at)]
            nodes += map(tree.Name, body.members)
            if body.condition is not None and body.condition in step.terms:
                nodes += settling(trace, step, body.condition, at, whole=True)
        yield from (used for node in nodes for used in mentioned(trace, step, node) if used.key in trace.steps)

    def _only_passes_on(self, step: Step) -> Step | None:
        """The step whose value this one takes in every entry, for no reason that needs saying."""
        ways = [(way, at) for at in self.positions(step) for way in ways_of(step, at)]
        if not ways or any(way.expression != ways[0][0].expression for way, _ in ways):
            return None
        if (
            step.rule.in_units
            or _is_worked_again(step)
            or any(reasons_for(self.trace, step, way, at) for way, at in ways)
        ):
            return None
        if sum(int(np.sum(way.where)) for way, _ in ways) != int(step.value.good.sum()):
            return None
        node = ways[0][0].expression
        source = self._round_trip(step, node) or (step_behind(self.trace, step, node) if node in step.terms else None)
        if source is None or source.rule.type != step.rule.type or source.key not in self.trace.steps:
            return None
        self._round_trips |= {step} if isinstance(node, sympy.Mul) else set()
        self.passed_on[step] = node if source.arguments else tree.Name(source.rule.id)
        return source

    def _round_trip(self, step: Step, node: Basic) -> Step | None:
        """The step that this one comes back to, if it multiplies by what its operand has just divided by."""
        if not isinstance(node, sympy.Mul) or len(node.args) != 2:
            return None
        operand, factor = node.args
        between = step_behind(self.trace, step, operand) if isinstance(operand, tree.Name) else None
        ways = ways_of(between, {}) if between and not self._is_pinned(between) else []
        if between is None or len(ways) != 1 or not np.all(ways[0].where == between.value.exists):
            return None
        inner = ways[0].expression
        if isinstance(inner, sympy.Mul) and len(inner.args) == 2 and tree.divisor(inner.args[1]) == factor:
            return step_behind(self.trace, between, inner.args[0]) if isinstance(inner.args[0], tree.Name) else None
        return None

    def _is_pinned(self, step: Step) -> bool:
        """What the signing engineer answers for is never folded or left out."""
        return bool(step.overrides or step.warnings or self.is_a_cause(step, {}))

    def is_a_cause(self, step: Step, position: Position) -> bool:
        """Whether a value is lacking because of this step, and not of one that it uses."""
        faults = step.value.at(position).all_faults()
        if not any(fault.kind != "missing" for fault in faults):
            return False
        used = [self.trace.resolver.steps[key].value for key in step.uses_at(position) if key != step.key]
        inherited = frozenset().union(*(each.all_faults() for each in (*used, *step.arguments.values())))
        return any(fault.kind != "missing" for fault in faults - inherited)

    def _must_be_seen(self, step: Step) -> bool:
        is_unverified = any(source.evidence == "unverified" for source in self.trace.sources_of(step))
        is_doubtful = (is_unverified or step.rule.assumptions) and step.value.good.any()
        return bool(is_doubtful or step.rule.kind == "check" or self._is_pinned(step))

    def _reach(self) -> None:
        """From the goals and from what must be seen, as far as the steps that are left to the full report."""
        for step in reversed(self.steps):
            is_root = self.in_full or step in self.goals or self._must_be_seen(step)
            if not is_root and step not in self._wanted:
                continue
            self.kept.add(step)
            self._wanted[step] |= {_key(at) for at in self.positions(step) if is_root}
            owner = shown_by(self.trace, step)
            if not self.in_full and self._is_left_out(owner) and not self._must_be_seen(owner):
                self.stated.add(step)
                continue
            if not self.in_full and not self._is_pinned(step) and (source := self._only_passes_on(step)):
                self._sources[step] = source
            for at in self.needed_at(step):
                within = {} if self._reads_across(step) else at
                for used in self._needs_at(step, at):
                    self.needs[step] += [] if used in self.needs[step] else [used]
                    agreeing = (
                        own for own in self.positions(used) if all(within.get(a, n) == n for a, n in own.items())
                    )
                    self._wanted[used] |= set(map(_key, agreeing))

    def _is_left_out(self, step: Step) -> bool:
        return self.layout.mode_of(step.rule) == FULL and not is_stated(step)

    def _fold(self, step: Step) -> None:
        """Its users have been dealt with already."""
        name = self.named_as.get(step, step)
        mode = self.layout.mode_of(name.rule) or self.layout.mode_of(step.rule)
        source = self._sources.get(step)
        if self._is_pinned(step) or not step.value.good.any() or self.layout.mode_of(step.rule) == SHOWN:
            return
        if source and self._can_take_the_name(source, name, step):
            self.renamed[step], self.named_as[source] = source, name
            self.named_as.pop(step, None)
            return
        is_wanted = mode == FOLDED or source or (name is step and self._folds_by_default(step))
        if is_wanted and self.goals.isdisjoint((name, step)) and mode != SHOWN and self._can_be_inlined(step):
            self.inlined.add(step)
            return
        # The released key for this promised to leave the step out, whether or not its formula fits elsewhere.
        is_bookkeeping = step.rule.detail == BOOKKEEPING and step.rule.id not in self.layout.modes
        if is_bookkeeping and name is step and not self._must_be_seen(step):
            self.stated.add(step)

    def _can_take_the_name(self, source: Step, name: Step, step: Step) -> bool:
        is_sole_user = self.users[source] == [step] or (step in self._round_trips and source not in self.named_as)
        if not is_sole_user or source in self.goals or source in self.stated or name.arguments:
            return False
        is_alike = source.value.axes == step.value.axes and len(source.supposed) == len(step.supposed)
        is_nameless = bool(source.rule.symbol) and not name.rule.symbol
        return (
            is_alike
            and not is_nameless
            and not self._is_pinned(source)
            and not (name in self.goals and is_stated(source))
        )

    def _folds_by_default(self, step: Step) -> bool:
        rule, users = step.rule, self.users[step]
        if rule.id in self.layout.words:
            return False
        if isinstance(rule.body, Table):
            # Looked up on the way to another table's answer, or to a choice.
            return rule.type == "number" and all(user.rule.kind in ("table", "branches", "check") for user in users)
        if rule.type == "boolean":
            return rule.kind == "formula" and len(users) == 1
        if step.arguments:
            return all(self._is_a_whole_formula(step, user) for user in users) and len(users) == 1
        return is_constant(step)

    def _is_a_whole_formula(self, call: Step, user: Step) -> bool:
        return any(user.calls.get(way.expression) == call.key for way in ways_of(user, {}))

    def _can_be_inlined(self, step: Step) -> bool:
        rule, users = step.rule, self.users[step]
        if not users or step.value.bad.any() or rule.kind == "check" or _is_worked_again(step):
            return False
        if self._must_be_seen(step) and any(user in self.stated for user in users):
            return False
        if step in self.passed_on and not self._sources[step].arguments:
            return True
        if any(
            user.rule.kind == "procedure" or (self._is_pinned(user) and not user.value.good.any()) for user in users
        ):
            return is_constant(step)
        names = {each.rule.id for each in (step, self.named_as.get(step, step))}
        users = [last for user in users for last in self._printing(user)]
        if not is_constant(step) and (self.trace.is_bulk(step.value) or any(user in self.stated for user in users)):
            return False
        if any(names & user.rule.in_units.keys() for user in users) or (rule.in_units and rule.kind != "table"):
            return False
        if any(self.trace.rulebook.axes[axis].sections for axis in step.value.axes) and any(
            map(self._reads_across, users)
        ):
            return False
        for at in self.positions(step):
            value = step.value.at(at)
            if isinstance(rule.body, Table):
                if value.axes or rule.body.between not in ("", "next"):
                    return False
                continue
            ways = ways_of(step, at)
            if len(ways) != 1 or not np.all(ways[0].where == value.exists) or (value.axes and rule.type == "text"):
                return False
            if size_of(ways[0].expression) > _LARGEST_INLINED:
                return False
            if rule.type == "boolean" and rule.kind != "formula":
                return False
        return True

    def _printing(self, user: Step) -> list[Step]:
        """A user, and the steps that it is in turn written into."""
        is_folded = user in self.inlined or user in self.renamed
        return [user, *(last for each in (self.users[user] if is_folded else []) for last in self._printing(each))]

    def _reads_across(self, step: Step) -> bool:
        nodes = (node for expression in step.rule.body.expressions() for node in preorder_traversal(expression))
        picks = (part for node in nodes if tree.called(node) not in ("label", "count") for part in node.args)
        return any(isinstance(part, tree.AxisName) and self.trace.rulebook.axes[str(part)].sections for part in picks)

    def _is_shown(self, step: Step) -> bool:
        if step in self.stated and step not in self.goals and all(map(self._prints_no_operand, self.users[step])):
            return False
        if step not in self.kept or step in self.inlined or step in self.renamed or is_stated(step):
            return bool(is_stated(step) and step.overrides)
        if shown_by(self.trace, step) is not step and step not in self.stated:
            return False
        if step in self.stated and (self.trace.is_bulk(step.value) or step.rule.kind == "procedure"):
            return False
        # With no value, it stands only where it is itself the cause: page 1 lists the inputs that are lacking.
        return bool(step.value.good.any() or step.rule.kind == "check" or self.is_a_cause(step, {}))

    def _prints_no_operand(self, step: Step) -> bool:
        """It is left to the full report, or is a check whose every outcome here is put in words."""
        words = self.layout.words.get(step.rule.id, {})
        return step in self.stated or (step.rule.kind == "check" and set(step.value.data.flat) <= words.keys())

    def _symbols(self) -> dict[str, str]:
        printed = [
            step
            for step in self.steps
            if (step in self.kept or is_stated(step)) and step not in self.renamed and step.value.good.any()
            if step not in self.inlined or is_constant(step)
        ]
        symbols = distinct_symbols(self.named_as.get(step, step).rule for step in printed)
        for step in (*self.named_as, *self.renamed):
            name = self.named_as.get(self.printed_as(step), step).rule
            if name.id in symbols and not step.arguments:
                symbols[step.rule.id] = symbols[name.id]
        return symbols


def _is_worked_again(step: Step) -> bool:
    return bool(getattr(step.rule.body, "given", ()))


def _key(position: Position) -> tuple[tuple[str, int], ...]:
    return tuple(position.items())


def size_of(expression: Basic) -> int:
    return sum(isinstance(node, sympy.Symbol) for node in preorder_traversal(expression))


def is_constant(step: Step) -> bool:
    ways = ways_of(step, {})
    is_plain = step.rule.kind == "formula" and not step.value.axes and len(ways) == 1
    return is_plain and isinstance(ways[0].expression, tree.Constant | tree.Word)
