"""From a record file, and what the case says of it, to accelerations at a time step."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from groundrules.casefile.other_formats import other_format
from groundrules.casefile.records import cosmos, csmip, esm, geonet, knet, peer, plain, smc
from groundrules.casefile.records.contents import Component, Contents, Floats
from groundrules.casefile.records.lines import Lines
from groundrules.errors import Option, listing, quoted
from groundrules.procedures import File, Refused

UNIT, TIME_STEP, COMPONENT = "unit", "time_step", "component"  # the keys beside a record's file

_UNITS = {"g": 9.80665, "m/s^2": 1.0, "cm/s^2": 0.01, "mm/s^2": 0.001, "in/s^2": 0.0254, "ft/s^2": 0.3048}
_PEAK_AGREEMENT = 0.05


class Unstated(Refused):
    """The file does not settle something, and the case can."""

    def __init__(self, cause: str, hint: str, option: Option) -> None:
        super().__init__(cause, hint, "file")
        self.option = option


@dataclass(frozen=True)
class Record:
    contents: Contents
    component: Component
    file: str

    def accelerations(self, unit: float | None) -> Floats:
        """In m/s². `unit` is the case's."""
        option = Option((UNIT,), "The unit of the accelerations", tuple(_UNITS))
        size = self._settled(option, self.component.units, unit, '"unit: g" or "unit: m/s^2"')
        if self.component.hinted_unit and not math.isclose(self.component.hinted_unit, size):
            raise Refused(f"the heading in {self.file} names another unit.", "Correct one or the other.", UNIT)
        return self.component.values * size

    def time_step(self, given: float | None) -> float:
        option = Option((TIME_STEP,), "The time step", (), "0.01 s")
        step = self._settled(option, self.component.time_steps, given, '"time_step: 0.01 s"')
        if not plain.SHORTEST_STEP <= step <= plain.LONGEST_STEP * (1 + 1e-9):
            cause = f"its time step is {step:g} s, outside {plain.SHORTEST_STEP:g} to {plain.LONGEST_STEP:g} s."
            raise Refused(f"{self.file}: {cause}", "Times must be in seconds.", "file")
        return step

    def _settled(self, option: Option, own: tuple[float, ...], given: float | None, example: str) -> float:
        """What the case states must agree with what the file states, and one of them must state it."""
        key, words = option.keys[0], option.keys[0].replace("_", " ")
        if given is None and len(own) != 1:
            cause = f"names more than one {words}." if own else f"does not state its {words}, which is never guessed."
            raise Unstated(f"{self.file} {cause}", f"Add it to the record, such as {example}.", option)
        if given is None or not own:
            return own[0] if given is None else given
        agreed = next((each for each in own if math.isclose(each, given, rel_tol=1e-3)), None)
        if agreed is None:
            stated = f"{own[0]:g} s" if key == TIME_STEP else _unit_name(own[0])
            raise Refused(f"{self.file} states another {words}: {stated}.", f'Leave "{key}" out.', key)
        return agreed

    def doubts(self) -> dict[str, str]:
        """By their ids."""
        found = {"record_contradicts_itself": self.contents.doubts[0]} if self.contents.doubts else {}
        stated, peak = abs(self.component.stated_peak or 0), float(np.abs(self.component.values).max())
        # A peak is printed to few decimals.
        if stated and abs(peak - stated) > _PEAK_AGREEMENT * stated + 0.05:
            found["record_contradicts_itself"] = (
                f"its header gives a peak of {stated:g}, but its values reach {peak:g}."
            )
        if self.component.is_vertical:
            found["record_is_vertical"] = f"{quoted(self.component.name)} is vertical, but is applied horizontally."
        return found


def read_record(file: File) -> Record:
    contents = _contents(File(file.name, file.content))
    component = _chosen(contents.components, file)
    if len(component.values) < 2 or not component.values.any():
        raise Refused(f"{file.name}: it holds no motion.", parameter="file")
    return Record(contents, component, file.name)


# A case is bound once for each of its codes, and then evaluated.
@lru_cache(maxsize=64)
def _contents(file: File) -> Contents:
    """The format is told from the content, whatever the file is called."""
    if other := other_format(file.content, file.name, is_record=True):
        raise Refused(f"{file.name}: it holds no motion that can be read, as it is {other.name}.", other.advice, "file")
    lines = Lines(file)
    for module in (peer, smc, esm, geonet, csmip, cosmos, knet):
        if module.recognises(lines):
            return module.read(lines)
    return plain.read(lines)


def _chosen(components: list[Component], file: File) -> Component:
    names = [component.name for component in components]
    # The channels of a building's instruments share their directions.
    if len(set(map(_key, names))) < len(names) or not all(names):
        names = [f"{number} ({name})" if name else str(number) for number, name in enumerate(names, 1)]
    horizontal = [n for n, component in enumerate(components) if not component.is_vertical]
    if file.part:
        found = [n for n, name in enumerate(names) if _key(name) == _key(file.part)]
        found = found or [n for n, name in enumerate(names) if _key(file.part) in map(_key, name.split())]
    else:
        found = horizontal or list(range(len(components)))
    if len(found) == 1:
        return components[found[0]]
    cause = f"has no component {quoted(file.part)}. It holds" if file.part else "holds several components:"
    choices = tuple(names[n] for n in horizontal) or tuple(names) or ("",)
    hint = f"Name one in the record, such as {COMPONENT}: {quoted(choices[0])}."
    option = Option((COMPONENT,), "The component", choices)
    raise Unstated(f"{file.name} {cause} {listing(map(quoted, names[:30]))}.", hint, option)


def _key(name: str) -> str:
    return re.sub(r"[\W_]+|\b0+(?=\d)", "", name.casefold())


def _unit_name(size: float) -> str:
    return next((name for name, each in _UNITS.items() if math.isclose(each, size)), f"{size:g} m/s^2")
