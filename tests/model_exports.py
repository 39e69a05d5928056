"""A small 3D model with rigid floors, which writes its results in the layouts of ETABS.

It shares no code with the engine. `python tests/model_exports.py` writes the export of cases/clinic-from-etabs.yaml.
"""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

G = 9.80665
AXES = "XY"


def shallow_soil(period):
    """The spectral shape of AS 1170.4 for class Ce."""
    return 1.3 + 23.8 * period if period <= 0.1 else min(3.68, 1.25 / period) if period <= 1.5 else 1.874 / period**2


@dataclass(frozen=True)
class Model:
    """A member is its direction, its distance across the plan, and its stiffness in each storey. Units are SI."""

    names: tuple
    heights: tuple
    masses: tuple
    plan: tuple
    members: tuple
    coefficients: tuple  # kp Z Sp / μ, along X and along Y
    mode_count: int = 12

    def _sway(self, axis, across):
        """From the displacements of the centres to those of a line on the plan."""
        arm = self.plan[1] / 2 - across if axis == 0 else across - self.plan[0] / 2
        return np.kron([[axis == 0, axis == 1, arm]], np.eye(len(self.names)))

    def _drift(self, axis, across):
        return np.diff(self._sway(axis, across), axis=0, prepend=0)

    @cached_property
    def stiffness(self):
        drifts = [(self._drift(AXES.index(along), across), k) for along, across, k in self.members]
        return sum(drift.T @ np.diag(k) @ drift for drift, k in drifts)

    @cached_property
    def modes(self):
        mass = np.kron([1, 1, (self.plan[0] ** 2 + self.plan[1] ** 2) / 12], self.masses)
        squares, shapes = np.linalg.eigh(self.stiffness / np.sqrt(np.outer(mass, mass)))
        shapes = (shapes / np.sqrt(mass)[:, None])[:, : self.mode_count]
        factors = [(mass * np.repeat(np.eye(3)[axis], len(self.names))) @ shapes for axis in (0, 1)]
        return 2 * np.pi / np.sqrt(squares[: self.mode_count]), shapes, factors, mass

    def _load(self, axis, forces, eccentricity):
        torques = forces * eccentricity * self.plan[1 - axis]
        return np.concatenate([forces * (axis == 0), forces * (axis == 1), torques])

    def _edges(self, axis, displacements):
        """Sways and drifts, for each of the two edges."""
        edges = (0, self.plan[1 - axis])
        return [np.array([of(axis, edge) @ displacements for edge in edges]) for of in (self._sway, self._drift)]

    def static(self, axis, forces):
        """For no eccentricity and for each sense of it: displacements of the centres, greatest sways and drifts."""
        found = [np.linalg.solve(self.stiffness, self._load(axis, forces, each)) for each in (0, 0.1, -0.1)]
        return [(each, *(abs(part).max(axis=0) for part in self._edges(axis, each))) for each in found]

    def spectrum(self, axis):
        """Greatest sways and drifts with the accidental torques, and the shears along X and Y, by CQC."""
        periods, shapes, factors, mass = self.modes
        r = periods[:, None] / periods
        rho = 8 * 0.05**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * 0.05**2 * r * (1 + r) ** 2)

        def combined(responses):
            return np.sqrt(np.maximum(np.einsum("...j,jk,...k->...", responses, rho, responses), 0))

        accelerations = shapes * factors[axis] * [self.coefficients[axis] * G * shallow_soil(each) for each in periods]
        forces = (mass[:, None] * accelerations).reshape(3, len(self.names), -1)
        shears = combined(np.cumsum(forces[:2, ::-1], axis=1)[:, ::-1])
        steps = -np.diff(shears[axis], append=0)
        twist = np.linalg.solve(self.stiffness, self._load(axis, steps, 0.1) - self._load(axis, steps, 0))
        pairs = zip(
            self._edges(axis, accelerations * (periods / (2 * np.pi)) ** 2), self._edges(axis, twist), strict=True
        )
        return *((combined(modal) + abs(torsion)).max(axis=0) for modal, torsion in pairs), shears

    def static_forces(self, base_shear=1e6, below=0):
        """In proportion to mass and height above the lowest `below` floors."""
        levels = np.cumsum(self.heights)
        weighting = np.array(self.masses) * np.maximum(levels - (levels[below - 1] if below else 0), 0)
        return base_shear * weighting / weighting.sum()

    def export(self, factor=1.0, below=0, kinds=("LinStatic", "LinRespSpec")):
        """The tables by title. The spectrum cases are multiplied by `factor`."""
        drifts, sways, forces, centres = [], [], [], []
        for axis, along in enumerate(AXES):
            cases = []
            if "LinStatic" in kinds:
                load = self.static_forces(below=below)
                shears = np.outer(np.eye(2)[axis], -np.cumsum(load[::-1])[::-1])
                for step, (centre, sway, drift) in enumerate(self.static(axis, load), 1):
                    cases.append(([f"EQ{along}", "LinStatic", "Step By Step", step], sway, drift, shears))
                    moved = centre.reshape(3, -1).T * [1000, 1000, 1]
                    centres += [(n, ["D1", *cases[-1][0], *moved[n]]) for n in range(len(self.names))]
            if "LinRespSpec" in kinds:
                cases.append(
                    ([f"RS{along}", "LinRespSpec", "Max", ""], *(factor * each for each in self.spectrum(axis)))
                )
            for case, sway, drift, shears in cases:
                for n, height in enumerate(self.heights):
                    drifts.append((n, [*case, along, drift[n] / height, 1]))
                    sways.append((n, [*case, along, sway[n] * 1000]))
                    forces.append((n, [*case, "Bottom", *(shears[:, n] / 1000)]))
        periods, _, factors, _ = self.modes
        shares = np.square(factors).T / sum(self.masses)
        case = "Output Case,Case Type,Step Type,Step Number"
        by_storey = {
            "Story Definitions": (
                "Name,Height,Master Story",
                ",m,",
                [(n, [h, "No"]) for n, h in enumerate(self.heights)],
            ),
            "Mass Summary by Story": (
                "Story,UX,UY,UZ",
                ",kg,kg,kg",
                [(n, [m, m, 0]) for n, m in enumerate(self.masses)],
            ),
            "Story Drifts": (f"Story,{case},Direction,Drift,Label", ",,,,,,,", drifts),
            "Story Max Over Avg Displacements": (f"Story,{case},Direction,Maximum", ",,,,,,mm", sways),
            "Story Forces": (f"Story,{case},Location,VX,VY", ",,,,,,kN,kN", forces),
            "Diaphragm Center Of Mass Displacements": (f"Story,Diaphragm,{case},UX,UY,RZ", ",,,,,,mm,mm,rad", centres),
        }
        tables = {
            title: [
                headings,
                units,
                *(_line([self.names[n], *row]) for n, row in sorted(rows, key=lambda each: -each[0])),
            ]
            for title, (headings, units, rows) in by_storey.items()
            if rows
        }
        rows = [
            _line(["Modal", n, period, *share.round(4)])
            for n, (period, share) in enumerate(zip(periods, shares, strict=True), 1)
        ]
        return tables | {"Modal Participating Mass Ratios": ["Case,Mode,Period,UX,UY", ",,sec,,", *rows]}


def _line(cells):
    return ",".join(cell if isinstance(cell, str) else f"{round(cell, 9) + 0:.6g}" for cell in cells)


def write(path, tables):
    blocks = ("\n".join([f"TABLE:  {title}", *lines]) for title, lines in tables.items())
    Path(path).write_text("\n\n".join(blocks) + "\n", encoding="utf-8")


def _falling(first, basement):
    return (basement, *(first * 1e6 * share for share in (1, 0.9, 0.8, 0.65, 0.5)))


CLINIC = Model(
    names=("Ground", "L1", "L2", "L3", "L4", "Roof"),
    heights=(3.2, 4.2, 3.6, 3.6, 3.6, 3.6),
    masses=(690e3, 560e3, 540e3, 540e3, 540e3, 430e3),
    plan=(30, 20),
    members=(
        ("X", 0, _falling(420, 2e10)),
        ("X", 20, _falling(260, 2e10)),
        ("Y", 0, _falling(110, 2e10)),
        ("Y", 15, _falling(70, 1e8)),
        ("Y", 30, _falling(70, 2e10)),
    ),
    coefficients=(1.5 * 0.09 * 0.77 / 2, 1.5 * 0.09 * 0.67 / 3),
    mode_count=18,
)

if __name__ == "__main__":
    write(Path(__file__).parent.parent / "cases/clinic/model.csv", CLINIC.export(kinds=["LinRespSpec"]))
