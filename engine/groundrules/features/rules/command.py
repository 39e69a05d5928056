"""List, search and show rules."""

import argparse

from groundrules.errors import quoted, refusal, suggestion
from groundrules.typeset.terminal import columns, show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "id", metavar="ID", nargs="*", help='a rule to show, a pack to list, or words to find, such as "Eq. 10b"'
    )
    parser.add_argument("--pack", help="only the rules of this pack. Name your own pack by its folder")
    parser.add_argument("--case", metavar="CASE", help="include the packs that this case adds")


def run(options: argparse.Namespace) -> int:
    from groundrules.casefile.case import read_case
    from groundrules.casefile.pack_folders import packs_named
    from groundrules.core.pack_survey import every_rule
    from groundrules.features.rules.search import matches, source_line
    from groundrules.typeset.rule_text import rule_text

    named = packs_named([options.pack] if options.pack else [])
    catalogue = read_case(options.case).catalogue if options.case else named.catalogue
    query, pack = " ".join(options.id), options.pack and named.name_of(options.pack)
    if query in catalogue.packs and not pack:
        query, pack = "", query
    packs = [catalogue.find(pack)] if pack else catalogue.of_kind("code", "method", "library")
    entries = [entry for each in packs for entry in every_rule(catalogue, each)]
    if exact := [(rulebook, rule) for rulebook, rule in entries if rule.id == query]:
        defined = [(rulebook, rule) for rulebook, rule in exact if rule.kind != "supplied"]
        show("\n\n".join(rule_text(*entry) for entry in defined or exact))
        return 0
    found = [entry for entry in entries if matches(query, *entry)]
    if query and not found:
        raise refusal(
            None, "", f"no rule matches {quoted(query)}.", suggestion(query, (rule.id for _, rule in entries))
        )
    for each in sorted(packs, key=lambda each: (each.kind, each.name)):
        rows = [
            [rule.id, rule.title, source_line(rulebook, rule)] for rulebook, rule in found if rule.pack == each.name
        ]
        if rows:
            show("\n".join([f"{each.name} ({each.kind}): {each.title}", *columns(rows, "<<<"), ""]))
    return 0
