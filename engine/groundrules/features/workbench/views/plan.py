"""The plan, with its members and centres. rules/workbench.yaml says where a case keeps them."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from groundrules.core.quantities import read_quantity
from groundrules.core.units import parse_unit
from groundrules.errors import Unreadable, refusal
from groundrules.features.workbench.evaluation import Evaluation
from groundrules.features.workbench.form.data import CaseData, as_mapping, name_key, spelled
from groundrules.features.workbench.form.edits import Editor, next_name
from groundrules.features.workbench.form.schema import Address, names_in
from groundrules.features.workbench.settings import settings
from groundrules.features.workbench.views.charts import round_steps
from groundrules.features.workbench.views.results import Number, subject
from groundrules.typeset.numbers import format_number
from groundrules.typeset.wording import position_text, value_text

WIDTH, HEIGHT, MARGIN = 720, 420, 46


@dataclass(frozen=True)
class Member:
    address: Address
    name: str
    x: float  # m
    y: float
    angle: float  # degrees
    length: float | None  # a frame has none

    @property
    def path(self) -> str:
        return spelled((*self.address, *_address(_declared()["position"][0])))


@dataclass(frozen=True)
class Centre:
    title: str
    place: str
    x: float
    y: float
    numbers: list[Number]
    look: int


@dataclass
class Plan:
    list_path: str
    size_paths: list[str]
    size: tuple[float, float] | None = None
    members: list[Member] = field(default_factory=list)
    centres: list[Centre] = field(default_factory=list)
    offered_method: str = ""
    is_locked: bool = False
    frame = (WIDTH, HEIGHT)

    @property
    def scale(self) -> float:
        """Pixels to the metre."""
        assert self.size
        return min((WIDTH - 2 * MARGIN) / self.size[0], (HEIGHT - 2 * MARGIN) / self.size[1])

    def across(self, x: float) -> float:
        assert self.size
        return round(WIDTH / 2 + (x - self.size[0] / 2) * self.scale, 2)

    def down(self, y: float) -> float:
        assert self.size
        return round(HEIGHT / 2 - (y - self.size[1] / 2) * self.scale, 2)

    def grid(self, side: int) -> list[tuple[float, str]]:
        assert self.size
        steps = round_steps(0, max(self.size), 10)
        return [(at, format_number(float(f"{at:.8g}"))) for at in steps if at <= self.size[side] + 1e-9]


def _declared() -> dict[str, Any]:
    return settings()["plan"]


def _address(path: str) -> Address:
    return tuple(int(step) if step.isdecimal() else step for step in path.split("."))


def _number(text: Any, unit: str = "m") -> float | None:
    try:
        value = read_quantity(text, parse_unit(unit)) / parse_unit(unit).factor if isinstance(text, str) else None
    except Unreadable:
        return None
    return value if value is not None and abs(value) < 1e6 else None


def plan_of(case: CaseData | None, evaluation: Evaluation) -> Plan | None:
    if case is None:
        return None
    declared = _declared()
    plan = Plan(declared["members"], declared["size"])
    address = _address(plan.list_path)
    width, depth = (_number(case.get(_address(path))) for path in plan.size_paths)
    plan.size = (width, depth) if width and depth and min(width, depth) > 0.01 else None
    shape = case.schema.at(address)
    if shape is None or shape.entry is None:
        plan.offered_method = declared["method"]
        return plan
    node = case.get(address)
    rows = case.rows(shape, node) or case.rows(shape, case.as_read.get(declared["members"]))
    plan.is_locked = bool(node) and not isinstance(node, list)
    for number, row in enumerate(rows):
        given = as_mapping(shape.entry, row)
        x, y = (_number(case.within(shape.entry, row, _address(key))) for key in declared["position"])
        along = str(given.get(declared["angle"]) or "")
        angle = _number(declared["angles"].get(along.upper(), along), "deg")
        if x is not None and y is not None:
            name = str(given.get(name_key(shape) or "") or number + 1)
            lengths = names_in(given.get(declared["length"]))  # it may have one for each storey
            length = _number(lengths[0]) if lengths else None
            plan.members.append(Member((*address, number), name, x, y, angle or 0.0, length))
    plan.centres = _centres(evaluation)
    return plan


def _centres(evaluation: Evaluation) -> list[Centre]:
    centres: dict[tuple[str, float, float], Centre] = {}
    for trace in evaluation.result.traces[:1] if evaluation.result else ():
        for look, declared in enumerate(_declared()["centres"]):
            if not all(declared[side] in trace.rulebook.rules for side in "xy"):
                continue
            across, up = (trace.resolver.step(declared[side]) for side in "xy")
            for at in across.value.positions():
                x, y = across.value.at(at).item(), up.value.at(at).item()
                if isinstance(x, float) and isinstance(y, float) and np.isfinite([x, y]).all():
                    sides = ((across, x), (up, y))
                    numbers = [Number(value_text(v, step.rule.unit), subject(trace, step, at)) for step, v in sides]
                    centre = Centre(declared["title"], position_text(trace, at), x, y, numbers, look)
                    centres[centre.title, round(x, 2), round(y, 2)] = centre
    return list(centres.values())


def _metres(value: float) -> str:
    if not math.isfinite(value):
        raise refusal(None, "", "That is not a place on the plan.")
    return f"{round(value, 3) + 0:g} m"


def move_member(editor: Editor, number: int, to: list[float]) -> None:
    declared = _declared()
    for key, value in zip(declared["position"], to, strict=True):
        editor.type_in((*_address(declared["members"]), number, *_address(key)), _metres(value))


def add_member(editor: Editor, line: list[float]) -> None:
    """From one end to the other. Its section is that of the last such member, or is left for the user to give."""
    declared, case = _declared(), editor.case
    address = _address(declared["members"])
    shape = case.schema.at(address)
    if shape is None or shape.entry is None:
        raise refusal(None, "", "This case has no members on plan.")
    rows = [as_mapping(shape.entry, row) for row in case.rows(shape, case.get(address))]
    names, row = case.row_names(shape), (*address, len(rows))
    editor.add_row(address)
    if key := name_key(shape):
        editor.type_in((*row, key), next_name(f"{declared['name']}0", names))
    x1, y1, x2, y2 = line
    move_member(editor, len(rows), [(x1 + x2) / 2, (y1 + y2) / 2])
    angle = f"{round(math.degrees(math.atan2(y2 - y1, x2 - x1)), 1) % 180:g} deg"
    named = {value: name for name, value in declared["angles"].items()}
    editor.type_in((*row, declared["angle"]), named.get(angle, angle))
    editor.type_in((*row, declared["length"]), _metres(math.hypot(x2 - x1, y2 - y1)))
    alike = next((each for each in reversed(rows) if declared["length"] in each), {})
    for key in (key for key in declared["copied"] if key in alike):
        case.set((*row, key), alike[key])
