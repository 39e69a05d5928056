"""The tables of tests/rules/expected, as examples of the rules.

A file lists tables under the name of a pack. A table has:

- `of`: the rule, or the rules. `in` names part of a file's path, where the pack has two rules of that id.
  `under` names a code, for a rule that needs one.
- `given`: the names that each row sets, before its expected values. `with` sets the same names for every row.
- `rows`, `within` (relative), and `from`, which says where the expected values come from. It is never our own output.
"""

from pathlib import Path

from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.form import Form, items_of
from groundrules.core.kinds.reading import read_literal
from groundrules.core.rule import Example
from groundrules.core.units import PLAIN
from groundrules.core.yaml_tree import parse_yaml
from groundrules.errors import Problems
from support import shipped_rules

FOLDER = Path(__file__).parent / "rules/expected"


def tables():
    """Each table's name, with the rulebook, the rule and an example for each of its expected values."""
    rules = shipped_rules()
    for path in sorted(FOLDER.glob("*.yaml")):
        problems = Problems()
        file = Form(parse_yaml(path.read_text(encoding="utf-8"), path.name, problems), "")
        problems.raise_any()
        for pack in file.names():
            for table in file.forms(pack, ("of", "in", "under", "given", "with", "rows", "within", "from")):
                own = {
                    r.id: (book, r)
                    for book, r in rules[::-1]
                    if r.pack == pack and table.text("in", "") in r.place.file
                }
                yield (
                    f"{pack}:{table.texts('of')[0]}",
                    list(_examples(table, [own[name] for name in table.texts("of")])),
                )


def _examples(table, rules):
    if "under" in table:
        rules = [(shipped_catalogue().rulebook(table.text("under"), [rule.pack]), rule) for _, rule in rules]
    names, shared = table.texts("given"), table.form("with").node.fields
    within = read_literal(table.child("within"), "within", "number", PLAIN) if "within" in table else 1e-9
    for row in table.items("rows"):
        cells = items_of(row)
        given = shared | dict(zip(names, cells, strict=False))
        for (rulebook, rule), expected in zip(rules, cells[len(names) :], strict=True):
            yield rulebook, rule, Example(given, expected, within, table.text("from"), row.place)
