"""The part of a starter case that an ETABS export, or a table of storeys, can give."""

import json
from collections.abc import Iterator, Sequence

from groundrules.casefile.case import FORMAT, parse_case
from groundrules.casefile.etabs.recognition import Export, Kind
from groundrules.casefile.importing.opening import sheets_in
from groundrules.casefile.tables.selection import LOAD_CASE, values_in
from groundrules.core.kinds.inputs import Input
from groundrules.errors import InputError, Problem, listing, quoted
from groundrules.features.init.starter import Data, Model, catalogue_with, codes_or_none, merge, samples
from groundrules.files import Folder

_DIRECTIONS = ("X", "Y")
_MOST_CASES = 60


def model_in(
    files: list[str], methods: list[str], codes: list[str], folder: Folder, packs: Sequence[str] = ()
) -> Model:
    """Each table is offered only if it reads without error. A load case is never chosen among rivals."""
    named = files[0] if len(files) == 1 else files
    model = Model(listing(files), {"building": {"storeys": {"file": named}}})
    model.data |= {"packs": list(packs)} if packs else {}
    catalogue = catalogue_with(packs, folder)
    try:
        _read(model.data, methods, folder)
    except InputError as error:
        advice = "To give the file options, run init without --from, and name it under building.storeys."
        raise InputError(*error.problems, *[Problem(None, "", advice)] * ("option" in str(error))) from None
    export = Export([sheet for file in files for sheet in sheets_in(folder.read(file), file)])
    rules = [rule for code in codes_or_none(codes) for rule in catalogue.rulebook(code, methods).rules.values()]
    keys = {key for rule in rules if isinstance(rule.body, Input) for key in rule.body.path}
    for direction in _DIRECTIONS:
        given: Data = {}
        for key, offer in samples()["from_model"].items():
            if key in keys and Kind[offer["table"]] in export:
                candidates = [{"file": named, **case, **offer.get("with", {})} for case in _cases(export, offer)]
                given |= _only_reading(model, direction, key, candidates, methods, folder)
        merge(model.data, {"building": {"directions": {direction: given}}} if export else {})
    return model


def _cases(export: Export, offer: Data) -> Iterator[Data]:
    table = export.table(Kind[offer["table"]])
    column, kind = table.column(*LOAD_CASE), table.column("Case Type")
    if column is None:
        yield {}
        return
    wanted = offer.get("case_type")
    rows = [row for row in table.rows if not (kind and wanted) or row[kind.index].casefold() == wanted.casefold()]
    yield from ({"load_case": name} for name in values_in(rows, column)[:_MOST_CASES] if name)


def _only_reading(
    model: Model, direction: str, key: str, offers: list[Data], methods: list[str], folder: Folder
) -> Data:
    doubts, errors = [], []
    for offer in offers:
        try:
            data = model.data | {"building": model.data["building"] | {"directions": {direction: {key: offer}}}}
            doubts.append(
                (sum(key not in each.path and direction in each.path for each in _read(data, methods, folder)), offer)
            )
        except InputError as error:
            errors.append(error.problems[0])
    # A building sways under its own weight too, but then no base shear comes with the deflections.
    sound = [offer for count, offer in doubts if count == min(each for each, _ in doubts)]
    where = f"building.directions.{direction}.{key}"
    written = "{" + ", ".join(f"{name}: {json.dumps(value)}" for name, value in sound[0].items()) + "}" if sound else ""
    if len(sound) > 1:
        names = listing((quoted(offer["load_case"]) for offer in sound), "or")
        model.remarks.append(f"{where} could come from load case {names}. Choose one, as in {written}.")
    elif sound and "shows_no_direction" in samples()["from_model"][key]:
        model.remarks.append(
            f"{where} is left out, as the table shows no direction. If it is this one, write {written}."
        )
        return {}
    elif not sound and errors:
        telling = next((each for each in errors if "does not act along" not in each.cause), errors[0])
        model.remarks.append(f"{where} is left out. {telling.place}: {telling.cause} {telling.hint}".strip())
    return {key: sound[0]} if len(sound) == 1 else {}


def _read(data: Data, methods: list[str], folder: Folder) -> list[Problem]:
    """The warnings."""
    case = {"format": FORMAT, "assess": methods, **data}
    return parse_case(json.dumps(case, ensure_ascii=False).encode(), "the starter case", folder).bindings[0][1].warnings
