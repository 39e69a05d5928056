"""Plain text: columns, with or without times and headings, or values that run across the lines."""

import math
from dataclasses import replace

import numpy as np

from groundrules.casefile.records.column_headings import ACCELERATION, TIME, Heading, bracketed_unit, headings_in
from groundrules.casefile.records.contents import GAL, Component, Contents, Floats
from groundrules.casefile.records.lines import Lines
from groundrules.casefile.records.statements import Statements, acceleration_unit, statements_in
from groundrules.casefile.records.text_table import text_table
from groundrules.errors import listing, quoted

LONGEST_STEP = 0.1
SHORTEST_STEP = 1e-4

_FORMATS = "PEER AT2, USGS SMC, ESM, GeoNet V2A, CSMIP V2, COSMOS V2c, K-NET and plain text are read."
_MOST_COMPONENTS = 4  # side by side, where nothing else shows that they are


def read(lines: Lines) -> Contents:
    table = text_table(lines)
    if len(table.rows) < 2:
        raise lines.refusal(None, "it holds no motion.", _FORMATS)
    text = _Plain(lines, table.header, table.rows)
    contents = text.contents()
    count, stated = len(contents.components[0].values), text.stated.counts
    if stated and count not in stated:
        return replace(contents, doubts=(f"its header promises {stated[0]} values, but it holds {count}.",))
    return contents


class _Plain:
    def __init__(self, lines: Lines, header: list[str], rows: dict[int, list[float]]) -> None:
        self.lines = lines
        self.header = header
        self.rows = rows
        self.stated: Statements = statements_in(header)
        # Turkey's network gives its unit only with the peaks.
        if not self.stated.units and any("PGA VALUES (GAL)" in line.upper() for line in header):
            self.stated = replace(self.stated, units=(GAL,))

    def contents(self) -> Contents:
        self._take_count_and_step()
        (*others, last), width = self.rows.values(), len(next(iter(self.rows.values())))
        headings = headings_in(self.header, width)
        has_headings = width > 1 and sum(bool(each.kind) for each in headings) == width
        if self.stated.other_motion and not any(each.kind == ACCELERATION for each in headings):
            raise self.lines.not_acceleration(None, self.stated.other_motion)
        is_ragged = width > 2 and len(last) < width and not has_headings
        for index, row in list(self.rows.items())[: len(others) + (not is_ragged)]:
            if len(row) != width:
                cause = f"the number of values on this line is {len(row)}, where the first has {width}."
                raise self.lines.refusal(index, cause, "A value may be missing, or two may have run together.")
        flat = np.array([value for row in self.rows.values() for value in row])
        if width > 2 and width % 2 == 0 == len(flat) % 2 and _even_step(flat[::2]):
            return self._columns(flat.reshape(-1, 2), [Heading()] * 2)
        table = flat[: len(flat) // width * width].reshape(-1, width)
        if is_ragged and len(table) > 2 and _even_step(table[:, 0]):
            raise self.lines.refusal(max(self.rows), "this line is cut short.")
        if width > 2 and (is_ragged or not (has_headings or _even_step(table[:, 0]) or _are_columns(table, headings))):
            notes = (f"The values are read along each line, {width} at a time.",)
            return Contents("values across the lines", [self._component(flat, Heading())], notes=notes)
        return self._columns(table, headings)

    def _take_count_and_step(self) -> None:
        """eqsig puts the number of values and the time step on a line before them."""
        (index, first), *rest = self.rows.items()
        count = sum(len(row) for _, row in rest)
        if len(first) == 1 and first[0] == count > max(abs(value) for _, row in rest for value in row):
            raise self.lines.refusal(index, "this is the number of values, not an acceleration.", "Delete it.")
        is_header = len(first) == 2 and first[0] > 1 and first[0].is_integer() and 0 < first[1] <= LONGEST_STEP
        if is_header and len(rest[0][1]) != 2:
            if first[0] != count:
                cause = f"its header promises {first[0]:.0f} values, but it holds {count}."
                raise self.lines.refusal(index, cause, "The file may be cut short.")
            self.rows, self.stated = dict(rest), replace(self.stated, time_steps=(first[1],))

    def _columns(self, table: Floats, headings: list[Heading]) -> Contents:
        width = table.shape[1]
        if width == 1 and len(table) > 2 and (np.diff(table[:, 0]) > 0).all():
            raise self.lines.refusal(None, "its one column only rises, so it holds times and no accelerations.")
        numbering = [n for n in range(width - 1) if _even_step(table[:, n]) == 1 and headings[n].kind != TIME][:1]
        rest = [n for n in range(width) if n not in numbering]
        time = next((n for n in rest[: len(rest) > 1] if _holds_times(table[:, n], headings[n], len(rest))), None)
        time = next((n for n in rest if headings[n].kind == TIME and len(rest) > 1), time)
        rest = [n for n in rest if n != time]
        taken = [n for n in rest if headings[n].kind == ACCELERATION] or [n for n in rest if not headings[n].kind]
        if not taken:
            raise self.lines.not_acceleration(None, headings[rest[0]].kind)
        steps = () if time is None else (self._time_step(table[:, time], headings[time]),)
        components = [self._component(table[:, n], headings[n], steps) for n in taken]
        if len(taken) > 1:
            components = [
                replace(each, name=each.name or f"column {n + 1}") for each, n in zip(components, taken, strict=True)
            ]
        unread = [quoted(headings[n].name) for n in rest if n not in taken]
        layout = {1: "one column", 2: "two columns"}.get(width, f"{width} columns")
        return Contents(layout, components, notes=(f"Columns not read: {listing(unread)}.",) * bool(unread))

    def _time_step(self, times: Floats, heading: Heading) -> float:
        step = _even_step(times)
        if not step:
            worst = int(np.argmax(np.abs(np.diff(times) - np.median(np.diff(times))))) + 1
            hint = "The first of two columns is the time in seconds."
            raise self.lines.refusal(list(self.rows)[worst], "the times do not rise in equal steps.", hint)
        step /= 1000 if heading.unit.casefold() == "ms" else 1
        stated = self.stated.time_steps
        if stated and not any(math.isclose(step, each, rel_tol=0.01) for each in stated):
            cause = f"its header gives a time step of {stated[0]:g} s, but its times rise by {step:g} s."
            raise self.lines.refusal(None, cause, "Correct one or the other.")
        return step

    def _component(self, values: Floats, heading: Heading, steps: tuple[float, ...] = ()) -> Component:
        headed, stated = acceleration_unit(heading.unit), self.stated.units
        if headed and stated and headed not in stated:
            raise self.lines.refusal(
                None, "its header and its heading name different units.", "Correct one or the other."
            )
        units = (headed,) if headed and (heading.names_acceleration or stated) else stated
        hinted = headed or (None if units else bracketed_unit(self.header[-1] if self.header else ""))
        name = heading.name if len(self.rows[min(self.rows)]) > 2 else ""
        return Component(values, list(self.rows), units, steps or self.stated.time_steps, name, None, hinted)


def _even_step(times: Floats) -> float | None:
    """Times may be rounded in print, but must not wander from an even grid."""
    step = float(times[-1] - times[0]) / max(len(times) - 1, 1)
    is_even = step > 0 and np.abs(times - times[0] - step * np.arange(len(times))).max() <= 0.1 * step
    return step if is_even else None


def _holds_times(values: Floats, heading: Heading, width: int) -> bool:
    """Of two columns, the first is the time unless its heading says otherwise. Times with a gap are still times."""
    return heading.kind in ("", TIME) and (width == 2 or bool((np.diff(values) >= 0).mean() > 0.98))


def _are_columns(table: Floats, headings: list[Heading]) -> bool:
    """A motion changes least from one sample to the next, which shows whether the samples run down or across."""
    down, across = (float(np.mean(np.diff(values, axis=0) ** 2)) for values in (table, table.ravel()))
    if any(heading.name for heading in headings) and table.shape[1] <= _MOST_COMPONENTS and down < 1.5 * across:
        return True
    return down < across * (0.5 if table.shape[1] > _MOST_COMPONENTS else 1.1)
