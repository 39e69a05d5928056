"""The rule packs that a case brings, what they change, and the parts of them that would have no effect."""

import difflib
import re
from collections.abc import Iterator

from groundrules.core.catalogue import Catalogue
from groundrules.core.form import Form, text_of
from groundrules.core.layout import declared_by, names_in_packs, unknown_names
from groundrules.core.pack import EVERY_METHOD, MANIFEST, Goals, Pack
from groundrules.core.rule import Rule
from groundrules.core.rulebook import Rulebook
from groundrules.errors import Problem, listing, quoted, refusal, suggestion
from groundrules.files import Folder

_LIKE_A_SLIP = 0.9  # how alike two ids must be


def read_own_packs(form: Form, folder: Folder) -> list[Pack]:
    packs = []
    for item in form.items("packs"):
        path = text_of(item, "packs").replace("\\", "/").rstrip("/")
        if MANIFEST not in folder.names_in(path):
            hint = "Name a pack's folder, relative to the case file."
            raise refusal(item.place, "packs", f"there is no {MANIFEST} in {quoted(path)}.", hint)
        packs.append(Pack(folder, path))
        declared_by(packs[-1])  # now, so that its files count among those of the case whatever is asked of it
    return packs


def standing_libraries(catalogue: Catalogue) -> tuple[str, ...]:
    """A library has no other place in a case, so listing it puts it to use, unless another pack brings it in."""
    own = [pack for pack in catalogue.packs.values() if not pack.is_shipped]
    brought = {name for pack in own for name in (pack.extends, *pack.requires)}
    return tuple(pack.name for pack in own if pack.kind == "library" and pack.name not in brought)


def idle_parts(catalogue: Catalogue, rulebooks: list[Rulebook]) -> Iterator[Problem]:
    for pack in (pack for pack in catalogue.packs.values() if not pack.is_shipped):
        holding = [rulebook for rulebook in rulebooks if pack.name in rulebook.packs]
        if not holding:
            hint = {"code": 'Name it under "codes".', "method": 'Name it under "assess".'}.get(pack.kind, "")
            yield Problem(pack.place, "", f"the case lists the pack {pack.name}, but does not use it.", hint)
            continue
        if declared_by(pack).mentions:
            known = names_in_packs(catalogue.packs.values())
            yield from unknown_names(pack, known, sorted(known))
        files = [file.contents for file in (*pack.files, *pack.bridges.values())]
        # What any of its assessments names may be there for a method that this case does not run.
        named = {name for file in files for goals in file.goals for name in (*goals.required, *goals.optional)}
        used = {name for file in files for rule in file.rules for name in rule.names if name != rule.id}
        in_use = dict.fromkeys(file for rulebook in holding for file in rulebook.files() if file.pack == pack.name)
        for file in in_use:
            yield from (problem for goals in file.contents.goals for problem in _idle_drops(goals, holding))
            for rule in (rule for rule in file.contents.rules if rule.id not in named):
                if not any(rule.id in rulebook.needed or _is_restated(rule, rulebook) for rulebook in holding):
                    yield from _idle(rule, holding[0], rule.id in used)


def _is_restated(rule: Rule, rulebook: Rulebook) -> bool:
    return sum(each.id == rule.id for file in rulebook.files() for each in file.contents.rules) > 1


def _idle_drops(goals: Goals, rulebooks: list[Rulebook]) -> Iterator[Problem]:
    holding = [rulebook for rulebook in rulebooks if goals.method in (EVERY_METHOD, *rulebook.packs)]
    listed = sorted({rule_id for rulebook in holding for rule_id in rulebook.listed_for(goals.method)})
    for name in (name for name in goals.dropped if holding and name not in listed):
        cause = f"this assessment has no {quoted(name)}, so nothing is dropped."
        yield Problem(goals.place, f"assessments.{goals.method}.drop", cause, suggestion(name, listed))


def restated_rules(rulebook: Rulebook) -> Iterator[Problem]:
    """A doubt for each own pack that changes what the named code asks. An annex may change values, but not checks."""
    for pack in (pack for pack in rulebook.packs.values() if not pack.is_shipped):
        restated = [
            rule
            for rule_id, earlier in rulebook.replaced.items()
            if (rule := rulebook.rules[rule_id]).pack == pack.name and rule_id in rulebook.needed
            if any(
                rulebook.packs[each.pack].is_shipped
                and (pack.kind != "code" or each.kind in ("check", "qualification"))
                for each in earlier
            )
        ]
        if restated:
            cause = f"the case's own pack, {pack.name}, changes {listing(quoted(rule.title) for rule in restated)}."
            doubt = f"rules_changed_by_{re.sub(r'[^a-z0-9]+', '_', pack.name.lower())}"
            yield Problem(restated[0].place, "", cause, "Confirm that the code allows this.", doubt=doubt)


def _idle(rule: Rule, rulebook: Rulebook, is_used: bool) -> Iterator[Problem]:
    """Any other rule may be there for a method that this case does not run."""
    others = [each.id for each in rulebook.rules.values() if each.pack != rule.pack]
    if not is_used and (near := difflib.get_close_matches(rule.id, others, 1, _LIKE_A_SLIP)):
        yield Problem(rule.place, rule.id, "nothing uses this rule.", f"Did you mean to restate {quoted(near[0])}?")
    elif rule.type == "check":
        yield Problem(rule.place, rule.id, "this check is never made.", 'List it under "assessments".')
