"""What an export can give. An input asks for one of these quantities by name, under `from_export` in its rule."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from groundrules.casefile.columns.expected import Shape, Wanted
from groundrules.casefile.etabs import edge_results, modes, pushover, static_case, storeys
from groundrules.casefile.etabs.model import OTHER, Model
from groundrules.casefile.etabs.recognition import Export, Kind
from groundrules.casefile.tables.headings import Column
from groundrules.casefile.tables.reference import Reference
from groundrules.casefile.tables.selection import require_selectors
from groundrules.casefile.tables.table import Table
from groundrules.errors import quoted, refusal, suggestion


@dataclass(frozen=True)
class Offer:
    """`read` gives plain tables, whose columns are headed by the names of the quantities."""

    quantities: tuple[str, ...]
    read: Callable[[Model], list[Table]]
    kinds: tuple[Kind, ...]
    by_direction: bool = True


OFFERS = (
    Offer(("storey-height", "storey-mass"), storeys.storeys, (Kind.STOREYS, *storeys.MASS_TABLES), by_direction=False),
    Offer(
        ("pushover-displacement", "pushover-force"),
        pushover.pushover,
        (Kind.PUSHOVER, Kind.DISPLACEMENTS, Kind.JOINTS, Kind.FORCES),
    ),
    Offer(("centre-displacement",), static_case.deflections, (Kind.DISPLACEMENTS,)),
    Offer(("floor-rotation",), static_case.rotations, (Kind.DISPLACEMENTS,)),
    Offer(("place-of-displacements",), static_case.place_in_plan, (Kind.DISPLACEMENTS,)),
    Offer(("base-shear",), static_case.base_shear, (Kind.FORCES, Kind.REACTIONS)),
    Offer(("storey-stiffness",), static_case.stiffnesses, (Kind.STIFFNESSES,)),
    Offer(("main-period",), modes.period, (Kind.MODES,)),
    *(
        Offer((f"{name}-period",), partial(modes.nth_period, number=number), (Kind.MODES,))
        for number, name in enumerate(modes.ORDINALS, 1)
    ),
    Offer(("mode-period", "mode-mass-x", "mode-mass-y"), modes.every_mode, (Kind.MODES,), by_direction=False),
    Offer((*edge_results.QUANTITIES, "storey-shear"), edge_results.by_storey, (*edge_results.KINDS, Kind.FORCES)),
    Offer(("kind-of-analysis",), edge_results.analysis, edge_results.KINDS),
)

# A pack written for release 0.1.0 has no `from_export`, and asks by one of these headings.
_RELEASED_HEADINGS = {
    "storey-height": "Height",
    "storey-mass": "Mass",
    "pushover-displacement": "Displacement",
    "pushover-force": "Base force",
    "centre-displacement": "Deflection",
    "base-shear": "Base shear",
    "storey-stiffness": "Storey stiffness",
    "main-period": "Period",
    **{f"{name}-period": name for name in modes.ORDINALS},
}


def offer_for(shape: Shape, direction: str) -> Offer | None:
    asked, known = _asked_by(shape), [name for offer in OFFERS for name in offer.quantities]
    for name in sorted(asked.keys() - set(known)):
        cause = f"its rule asks an export for {quoted(name)}, which no export gives."
        raise refusal(None, asked[name].name, cause, suggestion(name, known))
    offers = (offer for offer in OFFERS if direction in OTHER or not offer.by_direction)
    return next((offer for offer in offers if asked.keys() >= set(offer.quantities)), None)


def recast(
    offer: Offer, shape: Shape, export: Export, reference: Reference, direction: str, is_partner: bool
) -> list[Table]:
    """The offer's tables, with each column headed by the key that it gives."""
    model, asked = Model(export, reference, direction, is_partner), _asked_by(shape)
    tables = offer.read(model)
    # A base shear is read with the options of its deflections, which may name a diaphragm.
    require_selectors([*model.consulted, *export.tables(Kind.DISPLACEMENTS, *edge_results.KINDS)], reference)

    def headed(column: Column) -> Column:
        return Column(column.index, asked[column.heading].name, column.unit) if column.heading in asked else column

    return [replace(table, columns=[*map(headed, table.columns)]) for table in tables]


def _asked_by(shape: Shape) -> dict[str, Wanted]:
    released = {name: wanted for name, heading in _RELEASED_HEADINGS.items() if (wanted := shape.called(heading))}
    return released | {each.body.from_export: each for each in shape.wanted if each.body and each.body.from_export}
