"""What a record file holds, whatever its format."""

import re
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

GAL = 0.01  # m/s²

_VERTICAL = re.compile(r"(?<![a-z0-9])(?:up|down|dwn|u-?d\d?|u|z|vert\w*|[hbe][nglh]z)(?![a-z0-9])", re.IGNORECASE)


@dataclass(frozen=True)
class Component:
    """The accelerations along one axis, in the file's own unit.

    `units`, in m/s², and `time_steps` hold each that the file states. Free text may mention several, or none.
    """

    values: Floats
    lines: list[int]  # counting from 0
    units: tuple[float, ...] = ()
    time_steps: tuple[float, ...] = ()
    name: str = ""
    stated_peak: float | None = None
    hinted_unit: float | None = None  # it may contradict the case, but is too terse to stand in for it

    @property
    def is_vertical(self) -> bool:
        return bool(_VERTICAL.search(self.name))


@dataclass(frozen=True)
class Contents:
    layout: str
    components: list[Component]
    left_out: dict[int, str] = field(default_factory=dict)  # lines of data that are no component's, with the reason
    notes: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
