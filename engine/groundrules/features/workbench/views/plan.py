"""The plan, with its members and centres. rules/workbench.yaml says where a case keeps them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from groundrules.core.quantities import read_quantity
from groundrules.core.units import parse_unit
from groundrules.errors import Unreadable, refusal
from groundrules.features.workbench.evaluation import Evaluation
from groundrules.features.workbench.form import values
from groundrules.features.workbench.form.data import CaseData, as_mapping, is_reference, name_key, spelled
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
    path: str  # of the first of its fields that place it
    name: str
    x: float  # m
    y: float
    angle: float  # degrees
    length: float | None  # a frame has none
    flange: float | None
    is_movable: bool  # not if a file gives it


@dataclass(frozen=True)
class Centre:
    title: str
    places: list[str]  # such as the storeys that share it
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


def _drawn() -> dict[str, Any]:
    """The kind of member that can be drawn on the plan."""
    return settings()["plan"]["members"][0]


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
    declared = settings()["plan"]
    plan = Plan(_drawn()["list"], declared["size"], centres=_centres(evaluation))
    width, depth = (_number(case.get(_address(path))) for path in plan.size_paths)
    plan.size = (width, depth) if width and depth and min(width, depth) > 0.01 else None
    plan.members = [member for kind in declared["members"] for member in _members(case, kind)]
    shape = case.schema.at(_address(plan.list_path))
    plan.offered_method = "" if shape else declared["method"]
    plan.is_locked = is_reference(shape, case.get(_address(plan.list_path)))
    return plan


def _members(case: CaseData, kind: dict[str, Any]) -> Iterator[Member]:
    """From the case's own text, so that they stay on the plan while another input is wrong."""
    address = _address(kind["list"])
    shape, node = case.schema.at(address), case.get(address)
    if shape is None:
        return
    is_filed = is_reference(shape, node)
    for number, row in enumerate(case.rows(shape, case.as_read.get(kind["list"]) if is_filed else node)):

        def text(key: str | None, row: Any = row) -> str:
            """Of a value for each storey, the first."""
            found = case.within(shape.entry, row, _address(key)) if key else None
            return next(iter(names_in(list(found.values()) if isinstance(found, dict) else found)), "")

        x, y = (_number(text(key)) for key in kind["position"])
        if x is not None and y is not None:
            turn = shape.entry and shape.entry.keys.get(kind["angle"])
            word = values.shown(turn, text(kind["angle"])).upper() if turn else ""
            yield Member(
                address=(*address, number),
                path=spelled((*address, number, *_address(kind["position"][0]))),
                name=text(name_key(shape)) or str(number + 1),
                x=x,
                y=y,
                angle=_number(kind["angles"].get(word, text(kind["angle"])), "deg") or 0.0,
                length=_number(text(kind["length"])),
                flange=_number(text(kind.get("flange"))),
                is_movable=not is_filed,
            )


def _centres(evaluation: Evaluation) -> list[Centre]:
    centres: dict[tuple[str, float, float], Centre] = {}
    for trace in evaluation.result.traces[:1] if evaluation.result else ():
        for look, declared in enumerate(settings()["plan"]["centres"]):
            if not all(declared[side] in trace.rulebook.rules for side in "xy"):
                continue
            across, up = (trace.resolver.step(declared[side]) for side in "xy")
            for at in across.value.positions():
                x, y = across.value.at(at).item(), up.value.at(at).item()
                if isinstance(x, float) and isinstance(y, float) and np.isfinite([x, y]).all():
                    sides = ((across, x), (up, y))
                    numbers = [Number(value_text(v, step.rule.unit), subject(trace, step, at)) for step, v in sides]
                    key, place = (declared["title"], round(x, 3), round(y, 3)), position_text(trace, at)
                    centres.setdefault(key, Centre(declared["title"], [], x, y, numbers, look)).places.append(place)
    return list(centres.values())


def _metres(value: float) -> str:
    if not math.isfinite(value):
        raise refusal(None, "", "That is not a place on the plan.")
    return f"{round(value, 3) + 0:g} m"


def move_member(editor: Editor, member: Address, to: list[float]) -> None:
    kind = next(kind for kind in settings()["plan"]["members"] if _address(kind["list"]) == member[:-1])
    for key, value in zip(kind["position"], to, strict=True):
        editor.type_in((*member, *_address(key)), _metres(value))


def add_member(editor: Editor, line: list[float]) -> None:
    """From one end to the other. Its section is that of the last such member, or is left for the user to give."""
    declared, case = _drawn(), editor.case
    address = _address(declared["list"])
    shape = case.schema.at(address)
    if shape is None or shape.entry is None:
        raise refusal(None, "", "This case has no members on plan.")
    rows = [as_mapping(shape.entry, row) for row in case.rows(shape, case.get(address))]
    names, row = case.row_names(shape), (*address, len(rows))
    editor.add_row(address)
    if key := name_key(shape):
        editor.type_in((*row, key), next_name(f"{declared['name']}0", names))
    x1, y1, x2, y2 = line
    move_member(editor, row, [(x1 + x2) / 2, (y1 + y2) / 2])
    angle = f"{round(math.degrees(math.atan2(y2 - y1, x2 - x1)), 1) % 180:g} deg"
    named = {value: name for name, value in declared["angles"].items()}
    editor.type_in((*row, declared["angle"]), named.get(angle, angle))
    editor.type_in((*row, declared["length"]), _metres(math.hypot(x2 - x1, y2 - y1)))
    alike: dict[str, Any] = next((each for each in reversed(rows) if declared["length"] in each), {})
    for key in (key for key in declared["copied"] if key in alike):
        case.set((*row, key), alike[key])
