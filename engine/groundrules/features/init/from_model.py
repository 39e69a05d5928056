"""The part of a starter case that an ETABS export, or a table of storeys, can give. rules/starter.yaml says where."""

import copy
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from groundrules.casefile.case import FORMAT, parse_case
from groundrules.casefile.etabs.recognition import Export, Kind
from groundrules.casefile.importing.opening import sheets_in
from groundrules.casefile.tables.selection import LOAD_CASE, values_in
from groundrules.core.axes import Along, Path, axes_of, parse_path
from groundrules.core.kinds.inputs import Input
from groundrules.errors import InputError, Problem, listing, quoted
from groundrules.features.init.starter import Data, Model, catalogue_with, codes_or_none, merge, samples
from groundrules.files import Folder

_MOST_CASES = 60


@dataclass(frozen=True)
class _Place:
    """A key of the case, for one entry of the axis on the way to it."""

    path: Path
    label: str = ""

    @property
    def keys(self) -> list[str]:
        return [self.label if isinstance(step, Along) else step for step in self.path]

    def holding(self, value: Data) -> Data:
        for key in reversed(self.keys):
            value = {key: value}
        return value

    def __str__(self) -> str:
        return ".".join(self.keys)


def model_in(
    files: list[str], methods: list[str], codes: list[str], folder: Folder, packs: Sequence[str] = ()
) -> Model:
    """Each table is offered only if it reads without error. A load case is never chosen among rivals."""
    named: Data = {"file": files[0] if len(files) == 1 else files}
    declared = samples()["from_model"]
    storeys = _Place(parse_path(declared["storeys"]))
    model = Model(listing(files), storeys.holding(named))
    model.data |= {"packs": list(packs)} if packs else {}
    catalogue = catalogue_with(packs, folder)
    try:
        _read(model.data, methods, folder)
    except InputError as error:
        advice = f"To give the file options, run init without --from, and name it under {storeys}."
        raise InputError(*error.problems, *[Problem(None, "", advice)] * ("option" in str(error))) from None
    export = Export([sheet for file in files for sheet in sheets_in(folder.read(file), file)])
    rulebooks = [catalogue.rulebook(code, methods) for code in codes_or_none(codes)]
    paths = [rule.body.path for each in rulebooks for rule in each.rules.values() if isinstance(rule.body, Input)]
    entry, base = parse_path(declared["each"]), copy.deepcopy(model.data)
    for label in rulebooks[0].axes[axes_of(entry)[0]].labels if export else ():
        merge(model.data, _Place(entry, label).holding({}))
        for text, offer in declared["tables"].items():
            place = _Place(parse_path(text), label)
            is_wanted = offer.get("method") in methods or any(each[: len(place.path)] == place.path for each in paths)
            if is_wanted and Kind[offer["table"]] in export:
                candidates = [named | case | offer.get("with", {}) for case in _cases(export, offer)]
                sound, errors = _sound(candidates, place, base, methods, folder)
                if remark := _remark(place, sound, errors, offer):
                    model.remarks.append(remark)
                elif sound:
                    merge(model.data, place.holding(sound[0]))
                    for other, table in offer.get("brings", {}).items():
                        merge(model.data, _Place(parse_path(other)).holding(named) if Kind[table] in export else {})
    return model


def _cases(export: Export, offer: Data) -> Iterator[Data]:
    """The load cases of the first of the offer's types that the table has."""
    table = export.table(Kind[offer["table"]])
    column, kind = table.column(*LOAD_CASE), table.column("Case Type")
    if column is None:
        yield {}
        return
    rows = table.rows
    if kind and "case_types" in offer:
        typed = ([row for row in rows if row[kind.index].casefold() == each.casefold()] for each in offer["case_types"])
        rows = next(filter(None, typed), [])
    yield from ({"load_case": name} for name in values_in(rows, column)[:_MOST_CASES] if name)


def _sound(
    candidates: list[Data], place: _Place, base: Data, methods: list[str], folder: Folder
) -> tuple[list[Data], list[Problem]]:
    """Those that read best, and the error of each that does not read."""
    doubts, errors = [], []
    for candidate in candidates:
        data = copy.deepcopy(base)
        merge(data, place.holding(candidate))
        try:
            warnings = _read(data, methods, folder)
        except InputError as error:
            errors.append(error.problems[0])
        else:
            beside = sum(place.label in each.path and not each.path.startswith(str(place)) for each in warnings)
            doubts.append((beside, candidate))
    # A building sways under its own weight too, but then no base shear comes with the deflections.
    return [candidate for count, candidate in doubts if count == min(each for each, _ in doubts)], errors


def _remark(place: _Place, sound: list[Data], errors: list[Problem], offer: Data) -> str:
    """Why the place is left for the user to fill."""
    written = "{" + ", ".join(f"{name}: {json.dumps(value)}" for name, value in sound[0].items()) + "}" if sound else ""
    if len(sound) > 1:
        names = listing((quoted(each["load_case"]) for each in sound), "or")
        return f"{place} could come from load case {names}. Choose one, as in {written}."
    if sound and "shows_no_direction" in offer:
        return f"{place} is left out, as the table shows no direction. If it is this one, write {written}."
    if not sound and errors:
        telling = next((each for each in errors if "does not act along" not in each.cause), errors[0])
        return f"{place} is left out. {telling.place}: {telling.cause} {telling.hint}".strip()
    return ""


def _read(data: Data, methods: list[str], folder: Folder) -> list[Problem]:
    """The warnings."""
    case = {"format": FORMAT, "assess": methods, **data}
    return parse_case(json.dumps(case, ensure_ascii=False).encode(), "the starter case", folder).bindings[0][1].warnings
