"""The engine is apart from the rules that it runs."""

import ast
import graphlib
import re

from groundrules.core.catalogue import BASE, shipped_catalogue
from support import ROOT, shipped_rules

ENGINE = ROOT / "engine/groundrules"
SEISMIC = re.compile(
    r"seism|earthquake|storey|spectr|building|drift|hazard|shear|soil|borehole|ductil|damping|period|deflect|modal",
    re.IGNORECASE,
)


def test_the_core_and_the_maths_know_no_seismic_word():
    files = [path for folder in ("core", "typeset/maths") for path in (ENGINE / folder).rglob("*.py")]
    found = {path.name: SEISMIC.findall(path.read_text(encoding="utf-8")) for path in files}
    assert found
    assert {name: words for name, words in found.items() if words} == {}


def test_no_rule_id_or_pack_name_is_written_in_python_or_templates():
    """Help may quote one as an example. A procedure's outputs have names of their own, which a rule's id may repeat."""
    names = {rule.id for _, rule in shipped_rules()} | shipped_catalogue().packs.keys() - {BASE}
    written = {
        (path.name, node.value)
        for path in ENGINE.rglob("*.py")
        if path.parent.name != "numerics"
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant)
    }
    written |= {
        (path.name, word)
        for path in (ROOT / "report_templates").iterdir()
        for word in re.findall(r"""(?<!class=)(?<!id=)["']([\w.-]+)["']""", path.read_text(encoding="utf-8"))
    }
    assert len(written) > 1000
    assert sorted(entry for entry in written if entry[1] in names) == []


def test_the_core_can_be_read_from_the_bottom_up():
    """No file of it imports one that leads back to it, even for a type alone."""
    paths = {
        ".".join(path.relative_to(ENGINE.parent).with_suffix("").parts): path for path in ENGINE.rglob("core/**/*.py")
    }
    imports = {
        name: {
            imported
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.ImportFrom)
            for imported in (node.module, *(f"{node.module}.{each.name}" for each in node.names))
            if imported in paths
        }
        for name, path in paths.items()
    }
    order = list(graphlib.TopologicalSorter(imports).static_order())
    assert order.index("groundrules.core.rule") < order.index("groundrules.core.resolver")
