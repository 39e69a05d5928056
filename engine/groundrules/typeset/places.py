"""Where something holds, among the entries of a run's axes, in a few words."""

from groundrules.core.trace import Trace
from groundrules.core.values import Value
from groundrules.errors import listing
from groundrules.typeset.wording import label_text, position_text

_MOST_NAMED = 5


def places_of(where: Value) -> list[dict[str, int]]:
    return [at for at in where.positions() if where.at(at).item()]


def with_places(text: str, trace: Trace, positions: list[dict[str, int]]) -> str:
    """A few entries of one axis are all named. Of any more, the first is named and the rest are counted."""
    first, *others = positions
    if len(first) == 1 and len(positions) <= _MOST_NAMED:
        labels = [label_text(trace, axis, index) for at in others for axis, index in at.items()]
        places = listing([position_text(trace, first), *labels])
    else:
        places = position_text(trace, first) + (f" and {len(others)} more" if others else "")
    return f"{text} ({places})" if places else text
