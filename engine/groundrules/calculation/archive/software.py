"""The software that made a report."""

import hashlib
import importlib.metadata
import platform
from collections.abc import Container
from functools import cache
from pathlib import Path

from groundrules.core.kinds.procedure import Procedure
from groundrules.files import shipped, with_unix_line_ends
from groundrules.results.fingerprint import digest
from groundrules.results.result import Result
from groundrules.typeset.pages.pdf import layout_versions
from groundrules.version import __version__

_LIBRARIES = ("fonttools", "jinja2", "matplotlib", "numpy", "pillow", "pydyf", "scipy", "sympy", "weasyprint")
# By the module of the numerics that needs each. Installing one must not change the reports that do without it.
_OPTIONAL = {"empirical_motions": "pygmm"}


def optional_libraries(result: Result) -> set[str]:
    bodies = (step.rule.body for trace in result.traces for step in trace.steps.values())
    modules = {body.function.partition(".")[0] for body in bodies if isinstance(body, Procedure)}
    return {library for module, library in _OPTIONAL.items() if module in modules}


def software(wanted: Container[str]) -> dict[str, str]:
    """All but the rules that has a say in a report's bytes. Where it matches, the pages must match exactly.

    Optional libraries are listed only if `wanted` names them.
    """
    versions = {"groundrules": __version__, "build": _build(), "system": f"{platform.system()} {platform.machine()}"}
    versions["python"] = ".".join(platform.python_version_tuple()[:2])
    for name in (*_LIBRARIES, *(library for library in _OPTIONAL.values() if library in wanted)):
        try:
            versions[name] = importlib.metadata.version(name)
        except importlib.metadata.PackageNotFoundError:
            continue
    return versions | layout_versions()


@cache
def _build() -> str:
    code = Path(__file__).parents[2].rglob("*.py")
    templates = (path for path in shipped("report_templates").iterdir() if path.suffix in (".html", ".css"))
    contents = (with_unix_line_ends(path.read_bytes()) for path in (*code, *templates))
    return digest(b"".join(sorted(hashlib.sha256(content).digest() for content in contents)))[:16]
