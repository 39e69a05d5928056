"""A pack's mentions of other packs. A misspelt one would otherwise leave rules or checks out in silence."""

from collections.abc import Iterator, Mapping

from sympy import preorder_traversal

from groundrules.core.expression import tree
from groundrules.core.pack import EVERY_METHOD, Pack, partners
from groundrules.errors import Place, Problem, quoted, suggestion


def faulty_references(pack: Pack, packs: Mapping[str, Pack]) -> Iterator[Problem]:
    for name, place, path, kind in _mentions(pack):
        known = [each.name for each in packs.values() if kind in ("pack", each.kind)]
        if name not in known:
            yield Problem(place, path, f"there is no {kind} {quoted(name)}.", suggestion(name, known))
    if pack.extends in packs and (kind := packs[pack.extends].kind) != pack.kind:
        cause = f"a {pack.kind} cannot extend {quoted(pack.extends)}, which is a {kind}."
        yield Problem(pack.manifest.form.node.place_of("extends"), "extends", cause)
    for name in pack.requires:
        if name in packs and packs[name].kind == "code":
            cause = f"{quoted(name)} is a code, and the case chooses the code."
            hint = f"Put the rules that need it in with/{name}.yaml, or extend it."
            yield Problem(pack.manifest.form.node.place_of("requires"), "requires", cause, hint)


def _mentions(pack: Pack) -> Iterator[tuple[str, Place, str, str]]:
    """Each name, with its place, its path and the kind of pack that it should be."""
    yield from (
        (name, Place(file.shown_as), "", "pack") for each, file in pack.bridges.items() for name in partners(each)
    )
    for key, names in (("extends", [pack.extends]), ("requires", pack.requires)):
        yield from ((name, pack.manifest.form.node.place_of(key), key, "pack") for name in names if name)
    for file in (*pack.files, *pack.bridges.values()):
        for goals in file.contents.goals:
            if goals.method != EVERY_METHOD:
                yield goals.method, goals.place, "assessments", "method"
        for rule in file.contents.rules:
            if rule.replaces:
                yield rule.replaces, rule.place, f"{rule.id}.replaces", "pack"
            for node in (node for expression in rule.expressions() for node in preorder_traversal(expression)):
                if tree.called(node) == "assessing":
                    yield str(node.args[0]), rule.place, rule.id, "method"
