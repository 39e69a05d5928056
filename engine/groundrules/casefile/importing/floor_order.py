"""Putting the rows of a table of floors in order, from the lowest up. Read upside down, it would give no error."""

import re
from itertools import pairwise

from groundrules.casefile.columns.expected import Shape, Wanted
from groundrules.casefile.columns.matching import Record
from groundrules.casefile.levels import is_base, rank_of, rises
from groundrules.casefile.tables.reference import BOTTOM_UP, TOP_DOWN, UNREAD, Reference, column_option
from groundrules.core.quantities import read_quantity
from groundrules.core.units import PLAIN
from groundrules.errors import Option, located, quoted

_AGREEMENT = 0.011  # m: elevations and heights are often each rounded to 10 mm


class Upward:
    def __init__(self, shape: Shape, reference: Reference, usual_order: str | None, headings: dict[str, str]) -> None:
        self.headings = headings
        self.reference = reference
        self.usual_order = usual_order
        self.label = shape.label.name if shape.label else ""
        self.total = next((wanted for wanted in shape.own if wanted.total_of), None)
        self.step = next((wanted for wanted in shape.own if self.total and wanted.name == self.total.total_of), None)

    def ordered(self, records: list[Record]) -> list[Record]:
        if self.total and self.step and any(self.total.name in record.cells for record in records):
            return self._by_elevation(records, self.total, self.step)
        if "base" in self.reference.options:
            raise self.reference.options.error("base", "is of use only with a column of elevations.")
        records = self._by_name(records)
        if self.step and self._is_at_base(records[0], self.step):
            records = self._without(records, 1)
        if self.total and self.step and self.usual_order is None:  # a program's export means what it says
            self._refuse_running_totals(records, self.total, self.step)
        return records

    def _by_name(self, records: list[Record]) -> list[Record]:
        names, place = [record.text(self.label) for record in records], records[0].place
        stated, shown, ranks = self.reference.choice("order"), rises(names), list(map(rank_of, names))
        if stated and shown is not None and shown != (stated == BOTTOM_UP):
            cause = f"the order is given as {stated}, but the rows run from {quoted(names[0])} to {quoted(names[-1])}."
            raise self.reference.error(place, cause, 'Correct "order", or the names.')
        if not stated and shown is None and None not in ranks and len(set(ranks)) == len(ranks) > 1:
            self.reference.note(place, "The rows are put in order by their names.")
            return sorted(records, key=lambda record: rank_of(record.text(self.label)) or 0)
        order = stated or {True: BOTTOM_UP, False: TOP_DOWN, None: self.usual_order}[shown]
        if order is None and len(records) > 1:
            cause = "neither elevations nor numbered names show whether the first row is the lowest or the highest."
            raise self.reference.asking(place, cause, Option(("order",), "How the rows run", (BOTTOM_UP, TOP_DOWN)))
        reason = "as the case states" if stated else "as their names show" if shown is not None else "as exported"
        if len(records) > 1:
            direction = "highest down" if order == TOP_DOWN else "lowest up"
            self.reference.note(place, f"The rows run from the {direction}, {reason}.")
        return records[::-1] if order == TOP_DOWN else records

    def _is_at_base(self, record: Record, step: Wanted) -> bool:
        height, name = record.number(step.name, step.unit or PLAIN), record.text(self.label)
        at_ground = is_base(name) or rank_of(name) == 0
        return at_ground and (height == 0 or (height is None and (is_base(name) or len(record.cells) == 1)))

    def _without(self, records: list[Record], count: int) -> list[Record]:
        for record in records[:count]:
            name = quoted(record.text(self.label)) if self.label in record.cells else "This row"
            rank = rank_of(record.text(self.label))
            is_expected = "base" in self.reference.options or (rank is not None and rank <= 0) or len(record.cells) < 3
            self.reference.ledger.leave([record], "at or below the base")
            if not is_expected:
                cause = f"{name} is at or below the base, and is left out."
                hint = 'If it is a storey, or to confirm the base, add "base: ELEVATION" beside the file.'
                self.reference.warn(record.place, cause, hint, doubt="storey_taken_for_base")
        if count >= len(records):
            raise self.reference.error(records[0].place, "has no row above the base.")
        return records[count:]

    def _refuse_running_totals(self, records: list[Record], total: Wanted, step: Wanted) -> None:
        least = step.body.plausible[0][0] if step.body and step.body.plausible else 0.0
        heights = [record.number(step.name, step.unit or PLAIN) or 0.0 for record in records]
        is_stated = step.name in self.reference.options.form("columns").names()
        gaps = [above - below for below, above in pairwise(heights)]
        if not is_stated and gaps and min(gaps) > 0 and sum(gaps) >= least * len(gaps):
            shown = ", ".join(record.text(step.name) for record in records[:4])
            cause = f"each {step.name} is greater than the one below ({shown}), as if it were an {total.name}."
            options = [column_option(wanted.name, self.headings[step.name]) for wanted in (total, step)]
            raise self.reference.asking(records[0].place, cause, *options)

    def _by_elevation(self, records: list[Record], total: Wanted, step: Wanted) -> list[Record]:
        unit, levels = total.unit or PLAIN, []
        for record in records:
            level = record.number(total.name, unit)
            if level is None:
                raise self.reference.error(record.place, f"has no {total.name}.")
            levels.append((level, record))
        in_file = [level for level, _ in levels]
        levels.sort(key=lambda each: each[0])
        self._refuse_disorder(levels, in_file, total, step)
        base = self._base(levels, total, step)
        ordered = self._without([record for _, record in levels], sum(level <= base + 1e-9 for level, _ in levels))
        for (below, _), (level, record) in pairwise([(base, ordered[0]), *levels[-len(ordered) :]]):
            given, found = record.number(step.name, unit), f"{(level - below) / unit.factor:.10g} {unit.ascii}"
            if given is None:
                record.put(step.name, found)
            elif abs(given - (level - below)) > _AGREEMENT:
                cause = f"the {step.name} is {record.text(step.name)}, but the {total.name}s give {found}."
                options = [column_option(wanted.name, UNREAD) for wanted in (step, total)]
                raise self.reference.asking(record.place, cause, *options)
        at = f"{base / unit.factor:.10g} {unit.ascii}"
        self.reference.note(
            records[0].place, f"The order and each {step.name} follow from the {total.name}s, with the base at {at}."
        )
        return ordered

    def _refuse_disorder(
        self, levels: list[tuple[float, Record]], in_file: list[float], total: Wanted, step: Wanted
    ) -> None:
        as_steps = column_option(step.name, self.headings[total.name])
        for (below, other), (level, record) in pairwise(levels):
            if level - below < 1e-9:
                cause = f"has the same {total.name} as row {other.place.line}. Is the column a {step.name}?"
                raise self.reference.asking(record.place, cause, as_steps)
        names, stated = [record.text(self.label) for _, record in levels], self.reference.choice("order")
        rising = in_file == sorted(in_file)
        ranks = [rank for rank in map(rank_of, names) if rank is not None]
        is_shuffled = not rising and in_file != sorted(in_file, reverse=True)
        if rises(names) is False or (is_shuffled and (len(ranks) < 2 or ranks != sorted(ranks))):
            cause = f"the {total.name}s do not rise from the lowest floor to the highest. Is the column a {step.name}?"
            raise self.reference.asking(levels[0][1].place, cause, as_steps)
        if stated and len(levels) > 1 and rising != (stated == BOTTOM_UP):
            raise self.reference.options.error("order", f"is {stated}, but the {total.name}s do not run that way.")

    def _base(self, levels: list[tuple[float, Record]], total: Wanted, step: Wanted) -> float:
        options, unit = self.reference.options, total.unit or PLAIN
        if "base" in options:
            with located(options.node.place_of("base"), options.path_to("base")):
                return read_quantity(options.text("base"), unit)
        lowest, record = levels[0]
        height, name = record.number(step.name, unit), record.text(self.label)
        rank = rank_of(name)
        if height:
            return lowest - height
        if lowest == 0 or is_base(name) or (rank == 0 and (height == 0 or len(record.cells) == 2)):
            return lowest
        # From a survey datum, the lowest floor would seem much higher or lower than the others.
        gaps = [above - below for (below, _), (above, _) in pairwise(levels)] or [lowest]
        is_surveyed = bool(re.match(r"R\.?L\b", self.headings[total.name], re.IGNORECASE))
        if not is_surveyed and (rank is None or rank > 0) and 0 < 0.6 * min(gaps) < lowest < 2 * max(gaps):
            return 0.0
        cause = f"the lowest {total.name} is {record.text(total.name)}, and no row gives that of the base."
        raise self.reference.asking(
            record.place, cause, Option(("base",), f"The {total.name} of the base", (), "ELEVATION")
        )
