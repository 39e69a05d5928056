"""Whether the examples beside the rules, or the tests, notice a change."""

import copy
import os
import sys
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pytest
from changes import Change

from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.examples import try_example
from groundrules.core.pack import RuleFile
from groundrules.core.resolver import Resolver
from groundrules.core.rule import Example, Rule
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import Node
from groundrules.errors import InputError

ROOT = Path(__file__).resolve().parents[2]
# Their expected values come from elsewhere. A snapshot or a stored digest would notice any change, and prove nothing.
_TESTS = [str(ROOT / "tests/rules"), str(ROOT / "tests/validation"), f"--ignore={ROOT}/tests/rules/test_every_rule.py"]
_QUIET = ["-q", "-p", "no:cacheprovider", "-p", "no:xdist", "--tb=no", "--no-header", "--no-summary"]
_LONGEST_TEST = 3.0  # seconds
_MOST_SECONDS = 10.0  # of tests, for one change


class Examples:
    def __init__(self, homes: dict[RuleFile, Rulebook]) -> None:
        sys.path.append(str(ROOT / "tests"))
        from expected_values import tables

        self._homes = homes
        self._using: dict[int, list[tuple[Rulebook, Rule, Example]]] = defaultdict(list)
        beside = [
            (rulebook, rule, example)
            for file, rulebook in homes.items()
            for rule in file.contents.rules
            for example in rule.examples
        ]
        for each in (*beside, *(each for _, examples in tables() for each in examples)):
            trial = try_example(*each)
            if not trial.holds:
                sys.exit(f"{trial.example.place}: this example fails before anything is changed.")
            for node in {id(step.rule.node) for step in trial.trace.resolver.steps.values() if not step.imposed}:
                self._using[node].append(each)

    def notice(self, change: Change) -> bool:
        try:
            rules = {rule.id: rule for rule in change.rules()}
            changed = _with(self._homes[change.file], rules)
            for rule in rules.values():
                changed.signature_of(rule.id)
            for rulebook, rule, example in self._using[id(_node(change))]:
                if not try_example(_with(rulebook, rules), rule, example).holds:
                    return True
        except InputError:
            return True
        return False


def _node(change: Change) -> Node:
    return change.file.form.node.fields[change.entry]


def _with(rulebook: Rulebook, rules: dict[str, Rule]) -> Rulebook:
    changed = copy.copy(rulebook)
    changed.rules = rulebook.rules | {
        name: rule for name, rule in rules.items() if name in rulebook.rules and rulebook.rules[name].node is rule.node
    }
    changed._signatures = {name: each for name, each in rulebook._signatures.items() if name not in rules}
    return changed


class Tests:
    """Runs the tests once, to learn which rules each uses. Then a process of its own tries each change."""

    def __init__(self) -> None:
        self._using: dict[int, dict[Any, float]] = defaultdict(dict)
        self._used: set[int] = set()
        self.unnoticed: list[Change] = []

    def run(self, changes: Iterable[Change]) -> list[Change]:
        self._changes = changes
        if pytest.main([*_QUIET, *_TESTS], plugins=[self]) not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
            sys.exit("The tests could not be run.")
        return self.unnoticed

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        evaluate = Resolver._evaluate

        def noting(resolver: Resolver, frame: Any) -> None:
            self._used.add(id(frame.rule.node))
            evaluate(resolver, frame)

        Resolver._evaluate = noting
        for item in session.items:
            self._used.clear()
            passes, seconds = _outcome(item)
            for node in self._used if passes and seconds < _LONGEST_TEST else ():
                self._using[node][item] = seconds
        Resolver._evaluate = evaluate
        self.unnoticed = [change for change in self._changes if not self._notice(change)]
        return True

    def _notice(self, change: Change) -> bool:
        items = self._using[id(_node(change))]
        if not items:
            return False
        if child := os.fork():
            return os.waitpid(child, 0)[1] != 0
        rules = {rule.id: rule for rule in change.rules()}
        contents = change.file.contents
        contents.rules = [rules.get(rule.id, rule) for rule in contents.rules]
        for rulebook in shipped_catalogue()._rulebooks.values():
            vars(rulebook).update(vars(_with(rulebook, rules)))
            vars(rulebook).pop("qualifiers", None)
        spent = 0.0
        for item in sorted(items, key=items.__getitem__):
            if not _outcome(item)[0]:
                os._exit(1)
            if (spent := spent + items[item]) > _MOST_SECONDS:
                break
        os._exit(0)


def _outcome(item: pytest.Item) -> tuple[bool, float]:
    from _pytest.runner import runtestprotocol

    reports = runtestprotocol(item, log=False)
    return not any(report.failed for report in reports), sum(report.duration for report in reports)
