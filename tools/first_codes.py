"""Writes the table from the sign-off codes of release 0.1.0 to today's.

    git worktree add build/0.1.0 017895d && python tools/first_codes.py build/0.1.0/rules

The table describes that release's rules, so no change to today's rules calls for a new one.
"""

import sys
from pathlib import Path

from groundrules.casefile.content_codes import FIRST_CODES, content_code, first_code
from groundrules.core.pack import MANIFEST, Pack
from groundrules.core.yaml_tree import plain
from groundrules.files import Folder, shipped

HEADING = (
    "# Written by tools/first_codes.py. The code that release 0.1.0 gave each rule, and that of what it computed.\n"
)


def main(root: Path) -> None:
    packs = [Pack(Folder(root), path.parent.relative_to(root).as_posix(), "rules") for path in root.rglob(MANIFEST)]
    rules = [rule for pack in packs for file in (*pack.files, *pack.bridges.values()) for rule in file.contents.rules]
    lines = {f"{first_code(rule.id, plain(rule.node))} {content_code(rule)}\n" for rule in rules}
    (shipped("rules") / FIRST_CODES).write_text(HEADING + "".join(sorted(lines)), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
