"""Where a firm's own templates run. They can read what the report is given, and can reach no file."""

import traceback
from collections.abc import Mapping
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from groundrules.core.kinds.procedure import Procedure
from groundrules.core.pack import RuleFile
from groundrules.errors import InputError, Place, refusal
from groundrules.files import Folder

Sources = Mapping[str, tuple[str, str]]  # for each template replaced, the firm's file and its text

_OPEN_PACKAGES = ("builtins", "groundrules", "jinja2", "markupsafe")


class Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        is_open = type(obj).__module__.partition(".")[0] in _OPEN_PACKAGES
        leads_out = isinstance(obj, Folder | RuleFile | Procedure | jinja2.Environment | jinja2.runtime.Context)
        return is_open and not leads_out and super().is_safe_attribute(obj, attr, value)


def loader(sources: Sources, ours: jinja2.BaseLoader) -> jinja2.BaseLoader:
    """The firm's templates, then ours, which stay within reach as default/NAME."""

    def firms(name: str) -> tuple[str, str, None] | None:
        return (sources[name][1], sources[name][0], None) if name in sources else None

    return jinja2.ChoiceLoader([jinja2.FunctionLoader(firms), ours, jinja2.PrefixLoader({"default": ours})])


def template_error(error: Exception, sources: Sources) -> InputError:
    files = [file for file, _ in sources.values()]
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in files]
    place = Place(frames[-1].filename, frames[-1].lineno) if frames else Place(files[0])
    if isinstance(error, jinja2.TemplateNotFound):
        return refusal(place, "", f'there is no template "{error.name}".')
    if isinstance(error, RecursionError):
        return refusal(place, "", "includes itself.", 'To reach the template that it replaces, write "default/NAME".')
    return refusal(
        place, "", f"this template cannot be used: {getattr(error, 'message', None) or error}".rstrip(".") + "."
    )
