"""Cases for the method spatial, and a second solution of its model that shares no code with the first."""

import json
from pathlib import Path

import numpy as np

OPENSEES = json.loads((Path(__file__).parent / "validation/spatial-opensees.json").read_text(encoding="utf-8"))["cases"]
MELBOURNE = {"location": "Melbourne", "site_class": "Ce", "importance_level": 2}
AUSTRALIA = {"as1170.4-2018": MELBOURNE | {"ductility": 2, "performance_factor": 0.77}}


def case_of(inputs, assess=("static", "spatial"), codes=AUSTRALIA):
    """A case from a building in SI numbers, as the OpenSees file states one."""
    storeys = zip(inputs["heights"], inputs["masses"], inputs["centres"], strict=True)
    building = {
        "system": "walls",
        "plan": {"X": f"{inputs['plan'][0]} m", "Y": f"{inputs['plan'][1]} m"},
        "storeys": [
            {"name": f"L{n}", "height": f"{height} m", "mass": f"{mass} kg", "centre_of_mass": [f"{x} m", f"{y} m"]}
            for n, (height, mass, (x, y)) in enumerate(storeys, 1)
        ],
        "bracing": [_member(each) for each in inputs["members"]],
    }
    return {"format": 1, "assess": list(assess), "building": building, "codes": json.loads(json.dumps(codes))}


def _member(given):
    member = {"name": given["name"], "at": [f"{x} m" for x in given["at"]], "along": f"{given['angle']} deg"}
    for key, unit in {
        "length": "m",
        "thickness": "m",
        "modulus": "Pa",
        "stiffness_factor": "",
        "storey_stiffness": "N/m",
    }.items():
        if key in given:
            member[key] = f"{given[key]} {unit}".strip()
    return member | ({"top": f"L{given['storeys']}"} if "storeys" in given else {})


def array(results, rule_id, *axes):
    """A result in SI, over these axes in this order."""
    return np.array(results._result.traces[0].resolver.step(rule_id).value.ordered(axes).data)


def _beam_stiffness(member, heights):
    """From Timoshenko beam elements, with the rotations condensed out."""
    size = 2 * len(heights) + 2
    matrix = np.zeros((size, size))
    for n, h in enumerate(heights):
        if "storey_stiffness" in member:
            element = member["storey_stiffness"] * np.kron([[1, -1], [-1, 1]], [[1, 0], [0, 0]]) + np.diag([0, 1, 0, 1])
        else:
            modulus, area = member["modulus"] * member["stiffness_factor"], member["length"] * member["thickness"]
            rigidity = modulus * area * member["length"] ** 2 / 12
            phi = 12 * rigidity / (modulus / 2.4 * area / 1.2 * h**2)
            near, far = (4 + phi) * h**2, (2 - phi) * h**2
            rows = [
                [12, 6 * h, -12, 6 * h],
                [6 * h, near, -6 * h, far],
                [-12, -6 * h, 12, -6 * h],
                [6 * h, far, -6 * h, near],
            ]
            element = rigidity / (h**3 * (1 + phi)) * np.array(rows)
        matrix[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += element
    tied = [2 * n + 2 for n in range(len(heights)) if n not in member.get("misses", ())]
    free = [n for n in range(2, size) if n not in tied]
    coupling = matrix[np.ix_(tied, free)]
    return [n // 2 - 1 for n in tied], matrix[np.ix_(tied, tied)] - coupling @ np.linalg.solve(
        matrix[np.ix_(free, free)], coupling.T
    )


class SecondSolution:
    """Its freedoms are the movements of each floor at the corner of the plan, so its mass matrix is not diagonal."""

    def __init__(self, inputs):
        self.inputs, self.count = inputs, len(inputs["heights"])
        self.stiffness, self.mass = np.zeros((2, 3 * self.count, 3 * self.count))
        self.force_matrices = []
        for member in inputs["members"]:
            floors, own = _beam_stiffness(member, inputs["heights"][: member.get("storeys")])
            lines = self.movement_at(*member["at"], np.radians(member["angle"]))[floors]
            self.stiffness += lines.T @ own @ lines
            self.force_matrices.append(np.eye(self.count)[:, floors] @ own @ lines)
        radii = inputs.get("radii") or [np.hypot(*inputs["plan"]) / 12**0.5] * self.count
        for n, (mass, centre, radius) in enumerate(zip(inputs["masses"], inputs["centres"], radii, strict=True)):
            for angle in (0, np.pi / 2):
                line = self.movement_at(*centre, angle)[n]
                self.mass += mass * np.outer(line, line)
            self.mass[3 * n + 2, 3 * n + 2] += mass * radius**2

    def movement_at(self, x, y, angle):
        return np.kron(np.eye(self.count), [np.cos(angle), np.sin(angle), x * np.sin(angle) - y * np.cos(angle)])

    def under(self, direction, forces, torques):
        centres = self.inputs["centres"]
        load = sum(f * self.movement_at(*centres[n], direction * np.pi / 2)[n] for n, f in enumerate(forces))
        return np.linalg.solve(self.stiffness, load + np.kron(torques, [0, 0, 1]))

    def shears(self, movement):
        return np.array([np.cumsum((matrix @ movement)[::-1])[::-1] for matrix in self.force_matrices])

    def moments(self, movement):
        return np.cumsum((self.shears(movement) * self.inputs["heights"])[:, ::-1], axis=1)[:, ::-1]

    def edge_drifts(self, movement, direction):
        corners = [(0, 0), self.inputs["plan"]]
        return np.diff([self.movement_at(*at, direction * np.pi / 2) @ movement for at in corners], prepend=0)

    def modes(self):
        from scipy.linalg import eigh

        squares, shapes = eigh(self.stiffness, self.mass)
        return 2 * np.pi / np.sqrt(squares), shapes.T

    def combined(self, effect, direction, accelerations):
        """By CQC, of as many modes as there are accelerations."""
        periods, shapes = (each[: len(accelerations)] for each in self.modes())
        factors = shapes @ self.mass @ np.tile(np.eye(3)[direction], self.count)
        sways = factors * accelerations * (periods / 2 / np.pi) ** 2
        peaks = np.array([effect(shape * sway) for shape, sway in zip(shapes, sways, strict=True)])
        ratio = periods[:, None] / periods
        correlation = 0.02 * (1 + ratio) * ratio**1.5 / ((1 - ratio**2) ** 2 + 0.01 * ratio * (1 + ratio) ** 2)
        return np.sqrt(np.abs(np.einsum("j...,jk,k...->...", peaks, correlation, peaks)))
