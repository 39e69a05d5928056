"""The inputs that rules declare, gathered from several rulebooks."""

from dataclasses import dataclass, field

from groundrules.casefile.cut_lists import is_cut_off
from groundrules.casefile.vocabulary import Slot
from groundrules.core.axes import Axis, axes_of
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.kinds.inputs import CODE_SECTION, Input
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.errors import listing

_MOST_CHOICES = 14


@dataclass
class Inputs:
    root: Slot = field(default_factory=Slot)
    axes: dict[str, Axis] = field(default_factory=dict)
    rules: dict[Rule, Input] = field(default_factory=dict)

    @staticmethod
    def of(rulebooks: list[Rulebook]) -> "Inputs":
        inputs = Inputs()
        for rulebook in rulebooks:
            rules = {rule: rule.body for rule in rulebook.rules.values() if isinstance(rule.body, Input)}
            inputs.add(Inputs(Slot(), rulebook.axes, rules))
        return inputs

    def add(self, other: "Inputs") -> None:
        self.axes |= other.axes
        for rule, body in other.rules.items():
            if rule not in self.rules and not is_cut_off(body, self.axes):
                self.rules[rule] = body
                self.root.add(rule, body)


def every_input(code: str | None) -> Inputs:
    """What a case may give under this code, whichever methods it assesses."""
    catalogue = shipped_catalogue()
    others = [pack.name for pack in catalogue.of_kind("method", "library") if not _serves_codes_only(pack.name)]
    return Inputs.of([catalogue.rulebook(code, others)])


def _serves_codes_only(name: str) -> bool:
    """A library of keys under a code joins only the codes that require it."""
    catalogue = shipped_catalogue()
    pack = catalogue.find(name)
    return pack.kind == "library" and all(path[0] == CODE_SECTION for path in catalogue.input_paths(pack))


def described(rule: Rule, body: Input) -> str:
    choices = f"One of {listing(body.choices, 'or')}." if 0 < len(body.choices) <= _MOST_CHOICES else ""
    each = f"Or one for each {axes_of(body.or_each)[-1]}, under {body.for_each.key_in(None)}." if body.or_each else ""
    if body.or_each and body.or_each[:-1] == body.path:
        each = f"One value, or one for each {axes_of(body.or_each)[-1]}."
    return " ".join(filter(None, (f"{rule.title}.", body.help, choices, each)))
