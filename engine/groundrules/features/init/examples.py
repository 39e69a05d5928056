"""The worked examples that ship with the product."""

import yaml

from groundrules.casefile.case import read_case
from groundrules.errors import quoted, refusal, suggestion
from groundrules.files import shipped


def example_titles() -> dict[str, str]:
    paths = sorted(shipped("cases").glob("*.yaml"), key=lambda path: path.stem)
    return {path.stem: yaml.safe_load(path.read_bytes()).get("project", {}).get("title", "") for path in paths}


def example_files(name: str) -> tuple[bytes, dict[str, bytes]]:
    """The case, and the files that it names."""
    paths = {path.stem: path for path in sorted(shipped("cases").glob("*.yaml"))}
    if name not in paths:
        hint = f'{suggestion(name, paths)} "groundrules init --list" shows them all.'.strip()
        raise refusal(None, "--example", f"there is no example {quoted(name)}.", hint)
    return paths[name].read_bytes(), read_case(paths[name], needs_methods=False).folder.contents
