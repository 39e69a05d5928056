"""Plane members on a fixed base, tied together by rigid floors that each sway two ways and twist.

Arrays run by member, then by storey. A floor's freedoms are its sway along X and along Y at its centre of mass, and
its twist from X towards Y.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from groundrules.procedures import Outside, Refused, procedure

Floats = NDArray[np.float64]
Words = NDArray[np.str_]

_LOOSE = 1e-9  # a floor whose restraint is this small, beside its greatest, is free to move
_SAME_PERIOD = 1e-7
_NOISE = 1e-10


def _clean(values: Floats, scale: Floats | float) -> Floats:
    """What symmetry makes zero is zero, and not what rounding leaves of it."""
    return np.where(np.abs(values) > _NOISE * scale, values, 0.0)


@dataclass(frozen=True)
class Model:
    lines: Floats  # the movement of each member along itself, for a unit of each freedom of each floor
    members: Floats  # the stiffness matrix of each member, along itself
    stiffness: Floats  # of the building, by freedom and then by floor
    flexibility: Floats

    def shears(self, movement: Floats) -> Floats:
        """The storey shears of the members, when the floors move so."""
        forces = np.einsum("mij,mj->mi", self.members, np.einsum("mfj,fj->mj", self.lines, movement))
        shears = np.cumsum(forces[:, ::-1], axis=1)[:, ::-1]
        return _clean(shears, np.abs(shears).max())


def _member_stiffness(height: Floats, flexural: Floats, shear: Floats, springs: Floats, tied: Floats) -> Floats:
    """By virtual work. A rigidity of zero stands for a deformation that the member does not have."""

    def over(rigidity: Floats) -> Floats:
        return np.divide(1.0, rigidity, out=np.zeros(rigidity.shape), where=rigidity > 0)

    top, below = np.cumsum(height), np.tri(len(height))
    mean_moment = below * (top[:, None] - (top - height / 2))
    sliding = height**3 / 12 * over(flexural) + height * over(shear) + over(springs)
    flexibility = (mean_moment * (height * over(flexural))[:, None, :]) @ mean_moment.T
    flexibility += (below * sliding[:, None, :]) @ below.T
    both = tied[:, :, None] * tied[:, None, :]
    loose = np.eye(len(height)) * (1 - tied[:, :, None]) * flexibility.max(axis=(1, 2), keepdims=True)
    return np.asarray(np.linalg.inv(flexibility * both + loose) * both)


def _refuse_a_mechanism(lines: Floats, tied: Floats, floor: Words) -> None:
    """Every member is a cantilever, so a floor is held if the members that it touches can resist any load on it."""
    scaled = lines * tied[:, None, :]
    scaled[:, 2] /= max(np.abs(scaled[:, 2]).max(), 1.0)
    for name, restraint in zip(floor, np.einsum("mfi,mgi->ifg", scaled, scaled), strict=True):
        if not restraint.any():
            raise Refused(f"no member reaches floor {name}, so the layout is unstable.", 'Check "top".', "angle")
        sways, directions = np.linalg.eigh(restraint[:2, :2])
        if sways[0] <= _LOOSE * sways[1]:
            degrees = round(float(np.degrees(np.arctan2(directions[1, 0], directions[0, 0]))), 1) % 180
            way = {0: "along X", 90: "along Y"}.get(degrees, f"at {degrees:g} deg from X")  # type: ignore[call-overload]
            cause = f"the layout is unstable: floor {name} has no stiffness {way}."
            raise Refused(cause, "A member resists only in its own plane. Add one that lies that way.", "angle")
        if np.linalg.eigvalsh(restraint)[0] <= _LOOSE * sways[1]:
            cause = f"the layout is unstable: floor {name} has no stiffness in torsion."
            hint = (
                "The lines of all its members meet at one point, and a member's own torsional stiffness is not "
                "counted. Add a member whose line passes well away from that point."
            )
            raise Refused(cause, hint, "angle")


def _assembled(
    floor: Words,
    height: Floats,
    centre: Floats,
    x: Floats,
    y: Floats,
    angle: Floats,
    flexural: Floats,
    shear: Floats,
    springs: Floats,
    touches: NDArray[np.bool_],
) -> Model:
    # Rounded, so that a member along Y has no part along X at all.
    cos, sin = (np.round(part, 15)[:, None] * np.ones(len(height)) for part in (np.cos(angle), np.sin(angle)))
    lines = np.stack([cos, sin, (x[:, None] - centre[0]) * sin - (y[:, None] - centre[1]) * cos], axis=1)
    tied = (touches & (flexural + springs > 0)).astype(float)
    _refuse_a_mechanism(lines, tied, floor)
    members = _member_stiffness(height, flexural, shear, springs, tied)
    blocks = [[np.einsum("mi,mij,mj->ij", lines[:, f], members, lines[:, g]) for g in range(3)] for f in range(3)]
    stiffness = np.block(blocks)
    return Model(lines, members, stiffness, np.asarray(np.linalg.inv(stiffness), dtype=float))


@lru_cache(maxsize=2)
def _kept(parts: tuple[tuple[str, str, tuple[int, ...], bytes], ...]) -> Model:
    return _assembled(**{name: np.frombuffer(data, kind).reshape(shape) for name, kind, shape, data in parts})


def _model(layout: Mapping[str, Any]) -> Model:
    """One layout is solved for many loads, and is assembled once."""
    return _kept(tuple((name, part.dtype.str, part.shape, part.tobytes()) for name, part in sorted(layout.items())))


@procedure
def members(listed: Words | None, cores: Words | None = None, resists: Any = None) -> dict[str, Any]:
    """The listed members, and then each core along each axis that it `resists` along."""
    found = [(str(name), number, "listed") for number, name in enumerate([] if listed is None else listed, 1)]
    for number, name in enumerate([] if cores is None else cores, 1):
        axes = [axis for n, axis in enumerate("XY") if resists is None or resists[number - 1, n]]
        found += [(f"{name} {axis}" if len(axes) > 1 else str(name), number, axis) for axis in axes]
    names, numbers, parts = zip(*found, strict=True)
    for name in (name for name in names if names.count(name) > 1):
        raise Refused(f'a core and a member of the bracing are both named "{name}".', "List each only once.")
    return {"name": np.array(names), "number": np.array(numbers, dtype=float), "part": np.array(parts)}


@procedure
def statics(force: Floats, torque: Floats, **layout: Any) -> dict[str, Floats]:
    model = _model(layout)
    movement = (model.flexibility @ np.concatenate([*force, torque])).reshape(3, -1)
    shown = _clean(movement, np.abs(movement).max())
    return {"sway": shown[:2], "twist": shown[2], "shear": model.shears(movement)}


@procedure
def shears(sway: Floats, twist: Floats, **layout: Any) -> dict[str, Floats]:
    return {"shear": _model(layout).shears(np.stack([*sway, twist]))}


@procedure
def flexibilities(**layout: Any) -> dict[str, Floats]:
    """The movement of each floor under a unit force or torque on that floor alone."""
    count = len(layout["height"])
    own = np.einsum("figi->fgi", _model(layout).flexibility.reshape(3, count, 3, count))
    sway = np.stack([own[0, 0], own[1, 1]])
    return {"sway": sway, "coupling": _clean(own[2, :2], np.sqrt(sway * own[2, 2])), "twist": own[2, 2]}


def _along_the_axes(vectors: Floats, periods: Floats, rigid: Floats) -> Floats:
    """Modes of one period may be mixed at will. They are mixed so that the first holds all their sway along X."""
    starts = np.flatnonzero(periods[1:] < periods[:-1] * (1 - _SAME_PERIOD)) + 1
    groups = np.split(vectors, starts)
    return np.concatenate([np.linalg.qr(g @ rigid.T, "complete")[0].T @ g if len(g) > 1 else g for g in groups])


@procedure
def modes(
    mass: Floats, radius: Floats, count: float | None, fewest: float, mass_share: float, **layout: Any
) -> dict[str, Floats]:
    """The first `count` modes; or else enough to hold `mass_share` both ways, and `fewest` at least.

    Each is scaled so that its generalised mass is the mass of the building.
    """
    root = np.sqrt(np.concatenate([mass, mass, mass * radius**2]))
    values, vectors = np.linalg.eigh(root[:, None] * _model(layout).flexibility * root)
    if not values[0] > 0:
        raise Outside("The stiffnesses of the members differ too widely for the modes to be found.")
    periods = 2 * np.pi * np.sqrt(values[::-1])
    rigid = np.kron(np.eye(3), np.ones(len(mass))) * root
    rigid /= np.linalg.norm(rigid, axis=1, keepdims=True)
    vectors = _along_the_axes(vectors.T[::-1], periods, rigid)
    parts = vectors @ rigid.T
    vectors *= np.where(parts[np.arange(len(parts)), np.abs(parts).argmax(axis=1)] < 0, -1, 1)[:, None]
    shares = parts[:, :2] ** 2
    enough = int(np.searchsorted(np.cumsum(shares, axis=0).min(axis=1), mass_share)) + 1
    kept = min(int(max(fewest, enough) if count is None else count), len(periods))
    while count is None and kept < len(periods) and periods[kept] >= periods[kept - 1] * (1 - _SAME_PERIOD):
        kept += 1
    shapes = (_clean(vectors[:kept], 1.0) / root * np.sqrt(mass.sum())).reshape(kept, 3, -1)
    return {
        "period": periods[:kept],
        "sway": shapes[:, :2],
        "twist": shapes[:, 2],
        "largest_omitted": shares[kept:].max(axis=0, initial=0.0),
    }
