"""Change each constant in rules/ in turn, and list the changes that no example or test notices.

A number moves by a tenth of itself, and a limit moves both ways. The exit code is 1 if a change to a rule that can
decide a verdict goes unnoticed.
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

import yaml
from changes import changes_in, homes
from trials import Examples, Tests

from groundrules.core.catalogue import Catalogue, shipped_catalogue
from groundrules.core.kinds.qualification import bars_a_pass

WITHOUT_EFFECT = Path(__file__).with_name("without_effect")


def deciding(catalogue: Catalogue) -> set[int]:
    """The entries on which a check, or a qualification that bars a pass, can rest under some code."""
    methods = [pack.name for pack in catalogue.of_kind("method")]
    libraries = [pack.name for pack in catalogue.of_kind("library") if pack.name in _joining(catalogue)]
    found = set()
    for code in catalogue.of_kind("code"):
        for names in (*([name, *libraries] for name in methods), *([name] for name in methods), methods):
            rulebook = catalogue.rulebook(code.name, names)
            waiting = [
                rule.id for rule in rulebook.rules.values() if rule.type == "check" and rule.id in rulebook.needed
            ]
            waiting += [rule.id for rule, body in rulebook.qualifiers if bars_a_pass(body.raises, False)]
            seen = set()
            while waiting:
                if (name := waiting.pop()) not in seen:
                    seen.add(name)
                    waiting += rulebook.uses(rulebook.rules[name])
            found |= {id(rulebook.rules[name].node) for name in seen}
    return found


def _joining(catalogue: Catalogue) -> set[str]:
    """The libraries that no pack requires, which join a case through their inputs."""
    packs = catalogue.packs.values()
    return {pack.name for pack in packs if catalogue.input_paths(pack)} - {name for p in packs for name in p.requires}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", help="only the files whose paths contain one of these")
    parser.add_argument("--examples-only", action="store_true", help="leave out the tests, which are far slower")
    parser.add_argument("--all", action="store_true", help="include the rules that cannot decide a verdict")
    options = parser.parse_args()
    catalogue = shipped_catalogue()
    files, decides = homes(catalogue), deciding(catalogue)
    excused = {name for path in WITHOUT_EFFECT.glob("*.yaml") for name in yaml.safe_load(path.read_bytes()) or ()}
    changes = [
        change
        for file, rulebook in files.items()
        if not options.paths or any(part in file.shown_as for part in options.paths)
        for change in changes_in(file, rulebook)
        if options.all or id(file.form.node.fields[change.entry]) in decides
    ]
    examples = Examples(files)
    unnoticed = [change for change in changes if not examples.notice(change)]
    left = [change for change in unnoticed if change.name not in excused]
    count_excused = len(unnoticed) - len(left)
    if left and not options.examples_only:
        left = Tests().run(left)
    for change in left:
        print(f"{change.scalar.place}: {change.name}    {' '.join(change.text.split())[:150]}")
    for pack, count in Counter(change.file.pack for change in left).most_common():
        print(f"{count:5} {pack}")
    print(f"{len(changes)} changes: {len(left)} went unnoticed, and {count_excused} are listed as having no effect.")
    return int(any(id(change.file.form.node.fields[change.entry]) in decides for change in left))


if __name__ == "__main__":
    sys.exit(main())
