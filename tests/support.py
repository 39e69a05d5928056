"""Cases and packs for tests to start from."""

import copy
import textwrap
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml

import groundrules
from groundrules.core.catalogue import shipped_catalogue
from groundrules.core.pack_survey import every_rule
from groundrules.results.result import assess
from groundrules.summary.json_object import result_object

ROOT = Path(__file__).parent.parent
CASES = ROOT / "cases"
FRAME = CASES / "three-storey-frame.yaml"
EXAMPLES = sorted(CASES.glob("*.yaml"))


@cache
def example_result(path):
    """Worked out once, for tests that only read it."""
    return assess(groundrules.load(path))


def case_data(name="three-storey-frame"):
    """An example case as a dictionary, to edit and pass to groundrules.check."""
    return yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))


def edited(data, **changes):
    """A copy with keys changed, where `building__storeys__0__mass` is a path and None removes the key."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *parents, last = (int(key) if key.isdigit() else key for key in path.split("__"))
        target = data
        for key in parents:
            target = target[key]
        if value is None:
            del target[last]
        else:
            target[last] = value
    return data


def si(results, rule_id, code=None, **at):
    """A numeric result as plain SI numbers."""
    return results.get(rule_id, code, **at).magnitude


def said(results, key="warnings"):
    """One of the summary's lists of sentences, as one text."""
    return " ".join(result_object(results._result)[key])


def shipped_rules():
    catalogue = shipped_catalogue()
    return [entry for pack in catalogue.of_kind("code", "method", "library") for entry in every_rule(catalogue, pack)]


def own_pack(folder, rules, case="", required="result"):
    """Write a method pack named trial with these rules, and a case that assesses it. Returns the case's path.

    SRC in the rules stands for a source.
    """
    (folder / "trial").mkdir(exist_ok=True)
    (folder / "trial/pack.yaml").write_text("format: 1\nkind: method\ntitle: Trial\nversion: '1'\n", encoding="utf-8")
    text = textwrap.dedent(rules).lstrip("\n").replace("SRC", "source: {document: mechanics, evidence: unverified}")
    (folder / "trial/rules.yaml").write_text(text, encoding="utf-8")
    (folder / "trial/goals.yaml").write_text(f"assessments: {{trial: {{required: [{required}]}}}}\n", encoding="utf-8")
    path = folder / "case.yaml"
    path.write_text("format: 1\npacks: [trial]\nassess: [trial]\n" + textwrap.dedent(case), encoding="utf-8")
    return path


def errors_of(source):
    """The message with which a case is refused."""
    try:
        groundrules.check(source)
    except groundrules.InputError as error:
        return str(error)
    raise AssertionError("the case was accepted")


@dataclass(frozen=True)
class Comparison:
    """Published or independently computed values beside ours, in the unit named in `what`.

    Each module of tests/validation has `comparisons()`. They are tested, and make docs/validation.md.
    """

    source: str
    what: str
    published: list[float]
    computed: list[float]
    relative: float = 0.0
    absolute: float = 0.0
    remark: str = ""
