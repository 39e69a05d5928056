"""What a comparison sets side by side, as the rules folder declares it."""

from dataclasses import dataclass, field
from functools import cache

from groundrules.core.form import Form
from groundrules.core.quantities import read_quantity
from groundrules.core.rule_data import read_rule_data
from groundrules.core.units import parse_unit

_FILE = "comparison.yaml"
_ITEM_KEYS = ("id", "when", "unless_same_as", "factors", "within", "differ", "unknown")


@dataclass(frozen=True, eq=False)
class Item:
    """A result or a figure."""

    id: str
    when: tuple[str, ...] = ()  # it is left out unless the assessments work out one of these
    unless_same_as: str = ""
    factors: dict[str, str] = field(default_factory=dict)  # the rule behind each, by title
    within: float = 0.0
    differ: str = ""
    unknown: str = ""


@dataclass(frozen=True)
class Levelling:
    """The rule that sets the level at which every code is read again, and the levels to try."""

    id: str
    own: str
    otherwise: tuple[str, ...]
    rows: list[Item]


@dataclass(frozen=True)
class Layout:
    libraries: dict[str, str]  # each with the pack that must be in use, if any
    measures: list[Item]
    splits: list[Item]
    rows: list[Item]
    alike: list[Item]
    figures: list[Item]
    least: dict[str, str]
    first: dict[str, tuple[str, ...]]
    levelling: Levelling


@cache
def shipped_layout() -> Layout:
    form = Form(read_rule_data(_FILE), "")
    level, first = form.form("levelled"), form.form("first")
    return Layout(
        libraries={each.text("pack"): each.text("with", "") for each in form.forms("libraries", ("pack", "with"))},
        measures=_items(form, "measures"),
        splits=_items(form, "splits"),
        rows=_items(form, "rows"),
        alike=_items(form, "alike"),
        figures=_items(form, "figures"),
        least=form.text_map("least"),
        first={name: first.texts(name) for name in first.names()},
        levelling=Levelling(level.text("id"), level.text("own"), level.texts("otherwise"), _items(level, "rows")),
    )


def _items(form: Form, key: str) -> list[Item]:
    return [
        Item(
            id=each.text("id"),
            when=each.texts("when"),
            unless_same_as=each.text("unless_same_as", ""),
            factors=each.text_map("factors"),
            within=read_quantity(each.text("within", "0 %"), parse_unit("%")),
            differ=each.text("differ", ""),
            unknown=each.text("unknown", ""),
        )
        for each in form.forms(key, _ITEM_KEYS)
    ]
