"""A whole check of 60 storeys with 40 members, static and modal, beside the imports that it cannot avoid."""

import compileall
import tempfile
from pathlib import Path

from measuring import MEGABYTE, ROOT, Ratio, side_by_side
from processes import IMPORTS, ours, process

STOREYS, WALLS, FRAMES = 60, 32, 8


def tower() -> str:
    walls = [
        f"{{name: W{n + 1}, at: [{8 + n * 7 % 30} m, {8 + n * 5 % 21} m], along: {'XY'[n % 2]}, "
        f"length: {10 + n % 7} m, thickness: 600 mm, modulus: 36 GPa, stiffness_factor: 0.7}}"
        for n in range(WALLS)
    ]
    frames = [
        f"{{name: F{n + 1}, at: [{n // 2 * 16} m, {n // 2 * 12} m], along: {'XY'[n % 2]}, storey_stiffness: 900 MN/m}}"
        for n in range(FRAMES)
    ]
    storeys = [f"{{name: L{n + 1}, height: 3.3 m, mass: 1700 t}}" for n in range(STOREYS)]
    return "\n".join(
        [
            "format: 1",
            "assess: [static, spatial, modal, drift]",
            "building:",
            "  system: wall-frame",
            "  plan: {X: 48 m, Y: 36 m}",
            "  storeys:",
            *(f"    - {entry}" for entry in storeys),
            "  bracing:",
            *(f"    - {entry}" for entry in walls + frames),
            "codes:",
            "  as1170.4-2018:",
            "    {location: Melbourne, site_class: Ce, importance_level: 3, ductility: 2, performance_factor: 0.77}",
        ]
    )


def measure() -> list[Ratio]:
    compileall.compile_dir(ROOT / "engine", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder, "tower.yaml")
        case.write_text(tower(), encoding="utf-8")
        check = ours("check", str(case))
        what = f"`check` of {STOREYS} storeys with {WALLS + FRAMES} members, static and modal"
        return [
            Ratio(f"{what}, beside those imports", *side_by_side(check, process("-c", IMPORTS), 9), at_most=2),
            Ratio("Its peak memory, beside its budget", check() / MEGABYTE, 500, "MB", 1),
        ]
