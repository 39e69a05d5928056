"""Settling the blow count of each row of a log, from its cell, its other columns and the case's options."""

from groundrules.casefile.boreholes.blows import FULL_DRIVE, REFUSED, SANK, SEATING_DRIVE, Blows, driven, in_words
from groundrules.casefile.boreholes.notation import read_blows
from groundrules.casefile.columns.matching import Record
from groundrules.casefile.tables.reference import CHOICES, INCLUDED, Reference
from groundrules.core.form import Form
from groundrules.core.units import parse_unit
from groundrules.core.yaml_tree import Fields
from groundrules.errors import Option, Problems, quoted

_MM = parse_unit("mm")
_MEANINGS = {"sank": SANK, "refusal": REFUSED, "skip": None}
_SLACK = 10.0  # mm


class Counts:
    def __init__(self, reference: Reference, count: str, velocity: str) -> None:
        """`count` and `velocity` are the names of those columns."""
        self.reference = reference
        self.options = reference.options
        self.count = count
        self.velocity = velocity
        self._strength: dict[int, float] = {}
        units = self.options.node.fields.get("units")
        self._unit = Form(units, "").text("penetration", "") if isinstance(units, Fields) else ""

    def strength(self, record: Record) -> float:
        return self._strength.get(id(record), 0)

    def settled(self, records: list[Record], are_tests: bool) -> list[Record]:
        """Each count is rewritten as a case would give it. A test that is skipped is left out."""
        problems, kept = Problems(), []
        for record in records:
            with problems.gathering(record.place, self.reference.path):
                if self._settle(record, are_tests):
                    kept.append(record)
        problems.raise_any()
        return kept

    def _settle(self, record: Record, is_test: bool) -> bool:
        text = record.text(self.count)
        blows = self._over_its_length(read_blows(text, self._unit, self.reference.choice("pairs") or ""), record)
        if blows is None and (self.velocity in record.cells or not (text or is_test)):
            record.cells.pop(self.count, None)
            return True
        blows = blows or in_words(record.text("remarks")) or self._meaning(record)
        if blows is None:
            record.cells.pop(self.count, None)
            if is_test:
                self.reference.ledger.leave([record], "no count, and skipped as the case states")
            else:
                self.reference.note(record.place, "This layer has no count, as the case states.")
            return not is_test
        if blows.remark:
            self.reference.note(record.place, blows.remark)
        if blows.doubt:
            self.reference.doubt_row(record.place, blows.doubt, "blow_counts_disagree")
        record.put(self.count, str(blows))
        self._strength[id(record)] = blows.scaled
        return True

    def _over_its_length(self, blows: Blows | None, record: Record) -> Blows | None:
        length = _penetration(record)
        if blows is None or not blows.count or length is None or blows == REFUSED:
            return blows
        if self.reference.choice("seating") == INCLUDED:
            length = max(length - SEATING_DRIVE, 0)
        if not blows.is_refusal:
            return blows if length >= FULL_DRIVE else driven(blows.count, length)
        if length < FULL_DRIVE and not -_SLACK <= length - blows.penetration <= SEATING_DRIVE + _SLACK:
            cause = f"the count is taken as {blows}, but the penetration is {record.text('penetration')}."
            self.reference.doubt_row(record.place, cause, "blow_counts_disagree")
        return blows

    def _meaning(self, record: Record) -> Blows | None:
        row = str(record.place.line)
        by_row = isinstance(self.options.node.fields.get("no_count"), Fields)
        form, key = (self.options.form("no_count"), row) if by_row else (self.options, "no_count")
        if key not in form:
            cause = "the count is blank or zero, which may mean a refusal, or rods that sank under their own weight."
            option = Option(("no_count", row), f"What row {row} means", tuple(_MEANINGS))
            raise self.reference.asking(record.place, cause, option)
        return _MEANINGS[form.choice(key, _MEANINGS)]


def settle_seating(records: list[Record], reference: Reference) -> None:
    """A column of penetrations that passes 300 mm includes the seating drive. Its shorter drives may, or may not."""
    lengths = [(length, record) for record in records if (length := _penetration(record)) is not None]
    longer = next((record for length, record in lengths if length > FULL_DRIVE + _SLACK), None)
    is_short = any(length < FULL_DRIVE + SEATING_DRIVE - _SLACK for length, _ in lengths)
    if longer and is_short and not reference.choice("seating"):
        cause = (
            f"a penetration of {quoted(longer.text('penetration'))} is more than the 300 mm of a test drive, "
            "so the column may include the seating drive of 150 mm."
        )
        option = Option(("seating",), "Whether the penetrations include the seating drive", CHOICES["seating"])
        raise reference.asking(longer.place, cause, option)


def _penetration(record: Record) -> float | None:
    length = record.number("penetration", _MM)
    return None if length is None else round(length / _MM.factor, 6)
