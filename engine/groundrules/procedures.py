"""The contract between rules and the numerics.

A procedure takes SI floats, text, booleans, arrays and files by keyword, and returns a mapping of its outputs.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

NUMERICS = "groundrules.numerics"

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class File:
    """A file that the case names."""

    name: str
    content: bytes
    part: str = ""  # the one that is meant, where the file holds several


class Outside(Exception):
    """The procedure does not hold for these inputs, or found no answer."""


class Refused(Exception):
    """The inputs cannot be. `parameter` names the one to blame, so that the error can give its line."""

    def __init__(self, cause: str, hint: str = "", parameter: str = "") -> None:
        super().__init__(cause)
        self.hint = hint
        self.parameter = parameter


def procedure(function: Function) -> Function:
    """Let rules name this function."""
    function.__dict__["is_procedure"] = True
    return function


def is_procedure(function: object) -> bool:
    return getattr(function, "is_procedure", False) is True
