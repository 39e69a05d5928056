"""The software that made a report."""

import hashlib
import importlib.metadata
import platform
from collections.abc import Container, Mapping
from functools import cache
from pathlib import Path

from groundrules.core.kinds.procedure import Procedure
from groundrules.files import shipped, with_unix_line_ends
from groundrules.results.fingerprint import digest
from groundrules.results.result import Result
from groundrules.typeset.pages.pdf import UNKNOWN
from groundrules.version import __version__

BROWSER = "browser"  # named only by a report that one printed
# These have a say in how a report looks, and none in its results.
DRAWING = ("fonttools", "jinja2", "matplotlib", "pillow", "pydyf", "weasyprint", "pango", "harfbuzz", BROWSER)

_LIBRARIES = ("fonttools", "jinja2", "matplotlib", "numpy", "pillow", "pydyf", "scipy", "sympy", "weasyprint")
# By the module of the numerics that needs each. Installing one must not change the reports that do without it.
_OPTIONAL = {"empirical_motions": "pygmm"}


def optional_libraries(result: Result) -> set[str]:
    bodies = (step.rule.body for trace in result.traces for step in trace.steps.values())
    modules = {body.function.partition(".")[0] for body in bodies if isinstance(body, Procedure)}
    return {library for module, library in _OPTIONAL.items() if module in modules}


def software(wanted: Container[str]) -> dict[str, str]:
    """All that has a say in a report's bytes, but the rules and what sets its text.

    Optional libraries are listed only if `wanted` names them.
    """
    versions = {"groundrules": __version__, "build": _build(), "system": f"{platform.system()} {platform.machine()}"}
    versions["python"] = ".".join(platform.python_version_tuple()[:2])
    for name in (*_LIBRARIES, *(library for library in _OPTIONAL.values() if library in wanted)):
        try:
            versions[name] = importlib.metadata.version(name)
        except importlib.metadata.PackageNotFoundError:
            continue
    return versions


def differing(theirs: Mapping[str, str], ours: Mapping[str, str]) -> dict[str, str]:
    """A few words on each version that is not known to be the same."""
    return {
        name: f"{name} {theirs.get(name, 'none')} (here {ours.get(name, 'none')})"
        for name in {**ours, **theirs}
        if ours.get(name) != theirs.get(name) or ours[name] == UNKNOWN
    }


@cache
def _build() -> str:
    code = Path(__file__).parents[2].rglob("*.py")
    templates = (path for path in shipped("report_templates").iterdir() if path.suffix in (".html", ".css"))
    contents = (
        with_unix_line_ends(path.read_bytes()) for path in (*code, *templates, *shipped("rules").glob("*.yaml"))
    )
    return digest(b"".join(sorted(hashlib.sha256(content).digest() for content in contents)))[:16]
