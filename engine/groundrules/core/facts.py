"""What a case says, in the rules' terms."""

from dataclasses import dataclass, field

from groundrules.core.axes import Extent
from groundrules.core.overrides import Override
from groundrules.core.row_account import RowAccount
from groundrules.core.values import Value
from groundrules.errors import Place, Problem


@dataclass(frozen=True)
class Origin:
    """Where one given value stands."""

    place: Place
    path: str
    is_default: bool = False


@dataclass(frozen=True)
class Acceptance:
    """Why the case accepts a departure, or how it answers a doubt."""

    reason: str
    place: Place


@dataclass
class Facts:
    """`values` holds inputs, and any computed rule whose value is imposed. `origins` holds Origins of like shape."""

    values: dict[str, Value] = field(default_factory=dict)
    extents: dict[str, Extent] = field(default_factory=dict)
    origins: dict[str, Value] = field(default_factory=dict)
    methods: tuple[str, ...] = ()
    readings: list[Problem] = field(default_factory=list)  # what was assumed in reading its files
    accounts: list[RowAccount] = field(default_factory=list)  # of the rows of its files
    warnings: list[Problem] = field(default_factory=list)
    overrides: dict[str, list[Override]] = field(default_factory=dict)
    accepted: dict[str, Acceptance] = field(default_factory=dict)  # by the id of the qualification
