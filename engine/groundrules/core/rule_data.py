"""The YAML files at the top of `rules/`, which belong to no pack."""

from groundrules.core.yaml_tree import Node, parse_yaml
from groundrules.errors import Problems
from groundrules.files import decode, read_bytes, shipped


def read_rule_data(name: str) -> Node:
    shown_as, problems = f"rules/{name}", Problems()
    node = parse_yaml(decode(read_bytes(shipped("rules") / name, shown_as), shown_as), shown_as, problems)
    problems.raise_any()
    return node
