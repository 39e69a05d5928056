"""Where a case gives its values."""

from dataclasses import replace
from pathlib import PurePath

from groundrules.core.kinds.inputs import FALLEN_BACK
from groundrules.core.step import Step
from groundrules.core.trace import Position, Trace
from groundrules.errors import Place


def without_folder(place: Place, case_file: str) -> Place:
    """So that a report does not depend on where it was made. Other files are named as the case names them."""
    return replace(place, file=PurePath(place.file).name) if place.file == case_file else place


def origin_text(trace: Trace, step: Step, position: Position, case_file: Place | None = None) -> str:
    """Such as "given at frame.yaml:12 to 14". The case file is named without its folder, if it is passed."""
    given = trace.facts.origins.get(step.key)
    origins = [origin for origin in given.at(position).data.flat if origin] if given else []
    lines: dict[Place, list[int]] = {}
    for place in (origin.place for origin in origins if not origin.is_default):
        shown = without_folder(place, case_file.file) if case_file else place
        lines.setdefault(replace(shown, line=None), []).extend(filter(None, [place.line]))
    spans = [
        str(replace(place, line=min(found, default=None))) + (f" to {max(found)}" if len(set(found)) > 1 else "")
        for place, found in lines.items()
    ]
    defaulted = any(origin.is_default for origin in origins) or (
        FALLEN_BACK in step.taken_at(position) and getattr(step.rule.body, "default", None) is not None
    )
    if not spans:
        return "default" if defaulted else ""
    return f"given at {', '.join(spans)}" + ("; elsewhere the default" if defaulted else "")
