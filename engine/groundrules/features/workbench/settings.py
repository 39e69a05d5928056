"""What rules/workbench.yaml declares: the questions that start a case, the plan, and the files to download."""

from functools import cache
from typing import Any

from groundrules.core.rule_data import read_rule_data
from groundrules.core.yaml_tree import plain


@cache
def settings() -> dict[str, Any]:
    return plain(read_rule_data("workbench.yaml"))
