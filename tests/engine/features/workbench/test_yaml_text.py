"""Saving changes what was edited, and no other character."""

import copy
import random
import re

import pytest

from groundrules.features.workbench.yaml_text import read_data, rewritten
from support import EXAMPLES

TEXT = """\
# heading
format: 1
rows: # lowest first
  - {name: A, size: 3 m}   # first
  # about B
  - {name: B, size: 4 m}

# about the rest
other:
    note: >-
      Two
      lines.
    revision: '1.10'
    blank:
list: [1, 2,
       3]
"""


def changed(text, change):
    data = read_data(text)
    change(data)
    return rewritten(text, data)


@pytest.mark.parametrize(
    ("change", "before", "after"),
    [
        (lambda d: d["rows"][0].update(size="3.5 m"), "3 m}", "3.5 m}"),
        (lambda d: d["rows"][0].pop("size"), ", size: 3 m}", "}"),
        (lambda d: d["rows"][1].update(use="a, b"), "4 m}", '4 m, use: "a, b"}'),
        (lambda d: d["rows"].append({"name": "C"}), "4 m}\n", "4 m}\n  - {name: C}\n"),
        (lambda d: d["rows"].pop(), "  - {name: B, size: 4 m}\n", ""),
        (lambda d: d["rows"].pop(0), "  - {name: A, size: 3 m}   # first\n", ""),
        (lambda d: d["other"].update(blank="NO"), "blank:", "blank: NO"),
        (lambda d: d["other"].update(note="One."), ">-\n      Two\n      lines.", "One."),
        (lambda d: d["other"].update(more={"a": "1"}), "blank:\n", "blank:\n    more: {a: 1}\n"),
        (lambda d: d["list"].append("4"), "3]", "3, 4]"),
    ],
)
def test_only_the_edited_value_changes(change, before, after):
    assert changed(TEXT, change) == TEXT.replace(before, after)


def test_the_comment_above_a_removed_key_stays():
    assert "# about the rest\nlist:" in changed(TEXT, lambda data: data.pop("other"))


@pytest.mark.parametrize("alias", ["*first", "{<<: *first}", "\n  <<: *first"])
def test_editing_an_anchored_value_leaves_its_alias_as_it_was(alias):
    text = f"X: &first {{a: 1, b: 2}} # kept\nY: {alias}\n"
    for key, other in ("XY", "YX"):
        new = changed(text, lambda data, key=key: data[key].update(a="9"))
        assert read_data(new) == {key: {"a": "9", "b": "2"}, other: {"a": "1", "b": "2"}}
        assert "# kept" in new
    assert read_data(changed(text, lambda data: data.pop("X"))) == {"Y": {"a": "1", "b": "2"}}


AWKWARD = [
    "null",
    "~",
    "a: b",
    "# no",
    "- x",
    "-X",
    "[1]",
    "é 建筑 😀",
    "two\nlines",
    "'q'",
    '"',
    "*a",
    "%",
    "a\u2028b",
    "\\",
]


def containers(node):
    if isinstance(node, dict | list):
        yield node
        for child in node.values() if isinstance(node, dict) else node:
            yield from containers(child)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_any_edits_read_back_and_keep_every_comment_line(path):
    chance, text = random.Random(path.stem), path.read_text(encoding="utf-8")
    comments = re.findall(r"(?m)^#.*", text)
    for _ in range(25):
        data = read_data(text)
        node = chance.choice(list(containers(data)))
        keys = list(node) if isinstance(node, dict) else list(range(len(node)))
        value = copy.deepcopy(chance.choice([*AWKWARD, None, {}, ["1", None], [{"a": "1"}], {"a": {"b": ["2"]}}]))
        action = chance.choice(["set", "remove", "add"]) if keys else "add"
        if action == "set":
            node[chance.choice(keys)] = value
        elif action == "remove" and (node is not data or len(keys) > 1):
            del node[chance.choice(keys)]
        elif isinstance(node, dict):
            node[chance.choice(AWKWARD)] = value
        else:
            node.insert(chance.randint(0, len(node)), value)
        text = rewritten(text, data)
        assert read_data(text) == data
    assert [line for line in comments if line not in text] == []
