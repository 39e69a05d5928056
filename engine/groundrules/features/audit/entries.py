"""What an audit says of each rule."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from groundrules.casefile.sign_offs import SignOff
from groundrules.core.catalogue import Catalogue
from groundrules.core.examples import try_example
from groundrules.core.kinds.branches import Branches
from groundrules.core.pack import Pack
from groundrules.core.pack_survey import every_rule
from groundrules.core.rule import EVIDENCE, Example, Rule, Source
from groundrules.core.rulebook import Rulebook
from groundrules.core.yaml_tree import plain
from groundrules.errors import InputError
from groundrules.results.lookup import find_steps
from groundrules.results.reliance import sign_off_of, steps_of
from groundrules.results.result import Result
from groundrules.typeset.maths.boxes import Box
from groundrules.typeset.maths.printer import Formulas, lower_first
from groundrules.typeset.numbers import FIGURES, format_number
from groundrules.typeset.rule_text import definition_lines
from groundrules.typeset.wording import value_text
from groundrules.typeset.working import Line


@dataclass(frozen=True)
class Worked:
    """An example, run now. `expected` and `computed` are in SI."""

    origin: str
    given: str
    published_text: str
    computed_text: str
    within: float
    holds: bool
    expected: Any = None
    computed: Any = None

    @property
    def verdict(self) -> str:
        tolerance = f" within {format_number(100 * self.within, 3)} %" if self.within >= 1e-6 else ""
        return ("agrees" if self.holds else "DOES NOT AGREE") + tolerance


@dataclass(eq=False)
class Entry:
    rulebook: Rulebook
    rule: Rule
    sign_off: SignOff | None = None
    lapsed: SignOff | None = None
    used_by: list[str] = field(default_factory=list)
    with_examples: bool = True
    home: Rulebook | None = None  # the one that its examples were written for, where that is another

    @property
    def key(self) -> str:
        return f"{self.rule.signed_under}/{self.rule.id}"

    @property
    def sources(self) -> list[Source]:
        return self.rule.sources

    @property
    def evidence(self) -> str:
        """That of its weakest branch or row."""
        return max((source.evidence for source in self.sources), key=list(EVIDENCE).index, default="")

    @property
    def replaces(self) -> list[str]:
        versions = [*self.rulebook.replaced.get(self.rule.id, []), self.rulebook.rules[self.rule.id]]
        earlier = versions[: versions.index(self.rule)] if self.rule in versions else []
        return [f"{rule.pack}/{rule.id}" for rule in earlier]

    @cached_property
    def uses(self) -> list[str]:
        return self.rulebook.uses(self.rule)

    @cached_property
    def lines(self) -> list[Line]:
        """Branches are numbered where they have sources of their own, which are cited by number."""
        lines, body = definition_lines(self.rulebook, self.rule), self.rule.body
        for index in range(len(body.branches) if isinstance(body, Branches) and len(self.sources) > 1 else 0):
            lines[2 * index] = replace(lines[2 * index], lead=f"({index + 1}) {lines[2 * index].lead}")
        return lines

    @cached_property
    def symbols(self) -> list[tuple[Box, str]]:
        """What each symbol in its formulas stands for."""
        formulas, used = Formulas(self.rulebook, self.rule), (self.rulebook.rules[name] for name in self.uses)
        return [(formulas.name(rule), lower_first(rule.title)) for rule in used if rule.symbol]

    @cached_property
    def examples(self) -> list[Worked]:
        return [
            _worked(self.home or self.rulebook, self.rule, example)
            for example in self.rule.examples
            if self.with_examples
        ]


def catalogue_entries(catalogue: Catalogue) -> list[Entry]:
    packs = sorted(catalogue.of_kind("code", "method", "library"), key=lambda pack: (pack.kind, pack.name))
    return _linked(Entry(*each) for pack in packs for each in every_rule(catalogue, pack))


def carried_entries(catalogue: Catalogue, pack: Pack) -> list[Entry]:
    """The rules that a new edition carries over, each with its evidence for that edition."""
    # A library that serves a code may define what this code does. Those that a method needs come with it.
    of_codes = {name for code in catalogue.of_kind("code") for name in code.requires}
    libraries = [each for each in catalogue.of_kind("library") if each.name not in of_codes]
    others = [each.name for each in (*catalogue.of_kind("method"), *libraries) if each.is_shipped]
    rulebook = catalogue.rulebook(pack.name, others)
    rules = (rule for rule in rulebook.rules.values() if rule.edition == pack.name)
    return _linked(Entry(rulebook, rule, with_examples=False) for rule in rules)


def case_entries(result: Result, also: str | None = None) -> list[Entry]:
    """`also` is the id of a result that the assessments may not have needed."""
    case = result.case
    used = {step.rule: trace.rulebook for trace in result.traces for step in steps_of(trace)}
    for trace, step in find_steps(result, also) if also else []:
        used |= {each.rule: trace.rulebook for each in trace.behind([step.key]) if each.rule not in used}
    packs = sorted({rule.pack for rule in used}, key=lambda name: (case.catalogue.packs[name].kind, name))
    versions: dict[Rule, dict[str, Rule]] = {}
    for rule in used:
        versions.setdefault(rule.original or rule, {}).setdefault(rule.signed_under, rule)
    entries = []
    for name in packs:
        for rulebook, written_as in every_rule(case.catalogue, case.catalogue.packs[name]):
            for rule in versions.get(written_as, {}).values():
                entries.append(Entry(used[rule], rule, *sign_off_of(rule, case.sign_offs), home=rulebook))
    return _linked(entries)


def _linked(entries: Iterable[Entry]) -> list[Entry]:
    found = list(entries)
    users: dict[str, list[Entry]] = {}
    for entry in found:
        for rule_id in entry.uses:
            users.setdefault(rule_id, []).append(entry)
    for entry in found:
        beside = (user for user in users.get(entry.rule.id, ()) if _may_meet(entry, user))
        entry.used_by = list(dict.fromkeys(user.rule.id for user in beside))
    return found


def _may_meet(first: Entry, second: Entry) -> bool:
    """Codes share ids, but a rulebook holds only one code and those that it extends."""
    if any(each.rulebook.packs[each.rule.pack].kind != "code" for each in (first, second)):
        return True
    return _is_inherited(first, second) or _is_inherited(second, first)


def _is_inherited(entry: Entry, by: Entry) -> bool:
    standing = by.rulebook.rules.get(entry.rule.id, entry.rule)
    is_replaced = standing.pack != entry.rule.pack and by.rulebook.packs[standing.pack].kind == "code"
    return entry.rule.pack in by.rulebook.lineage(by.rule.pack) and not is_replaced


def _worked(rulebook: Rulebook, rule: Rule, example: Example) -> Worked:
    def shown(value: Any) -> str:
        if isinstance(value, list):
            return f"[{', '.join(map(shown, value))}]"
        return value_text(value, rule.unit, FIGURES + 1)

    given = "; ".join(f"{name} = {written(plain(node))}" for name, node in example.given.items())
    published = written(plain(example.expect))
    try:
        trial = try_example(rulebook, rule, example)
    except InputError as error:
        return Worked(example.origin, given, published, f"nothing ({error})", example.within, False)
    computed = shown(trial.computed)
    return Worked(
        example.origin, given, published, computed, example.within, trial.holds, trial.expected, trial.computed
    )


def written(data: Any) -> str:
    return f"[{', '.join(map(written, data))}]" if isinstance(data, list) else str(data)
