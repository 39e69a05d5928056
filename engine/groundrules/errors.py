"""Problems with what the user supplied, and where they lie."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

_ALL_CHOICES = "Use one of:"


@dataclass(frozen=True)
class Place:
    """A line of a file, or a row of a sheet."""

    file: str
    line: int | None = None
    sheet: str | None = None
    column: int | None = None  # only where a table has a column for each entry

    def __str__(self) -> str:
        name = f"{self.file}[{self.sheet}]" if self.sheet else self.file
        if self.line is None:
            return name
        return f"{name}:{self.line}" + (f", column {self.column}" if self.column else "")


@dataclass(frozen=True)
class Option:
    """Something to write beside a file's name in the case."""

    keys: tuple[str, ...]  # ("load_case",), or ("units", "mass") for units: {mass: ...}
    title: str
    choices: tuple[str, ...] = ()  # where there are none, the value is typed
    example: str = ""


@dataclass(frozen=True)
class Question:
    """The options that settle a refusal. Any one of them does, unless it `needs_all`."""

    options: tuple[Option, ...]
    needs_all: bool = False
    path: str = ""  # the key of the case that names the file


@dataclass(frozen=True)
class Problem:
    place: Place | None
    path: str
    cause: str
    hint: str = ""
    doubt: str = ""  # a warning with this stable id qualifies a pass, until the case confirms it
    question: Question | None = field(default=None, compare=False)

    def asked_at(self, path: str) -> "Problem":
        return replace(self, question=replace(self.question, path=path)) if self.question else self

    def __str__(self) -> str:
        head = ": ".join(str(part) for part in (self.place, self.path, self.cause) if part)
        return f"{head}\n  {self.hint}" if self.hint else head


class InputError(Exception):
    """A case, rule pack or option that cannot be used. It carries every problem found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*dict.fromkeys(problems))

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self.args

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Unreadable(ValueError):
    """Text that cannot be read, raised where its place is not known."""

    def __init__(self, cause: str, hint: str = "", question: Question | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.hint = hint
        self.question = question

    def at(self, place: Place | None, path: str) -> Problem:
        return Problem(place, path, self.cause, self.hint, question=self.question)


def refusal(place: Place | None, path: str, cause: str, hint: str = "") -> InputError:
    return InputError(Problem(place, path, cause, hint))


@contextmanager
def located(place: Place | None, path: str) -> Iterator[None]:
    """Give a place to anything unreadable in the block."""
    try:
        yield
    except Unreadable as error:
        raise InputError(error.at(place, path)) from None


class Problems:
    """Gathers problems, so that the user gets them all at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, place: Place | None, path: str, cause: str, hint: str = "") -> None:
        self.found.append(Problem(place, path, cause, hint))

    @contextmanager
    def gathering(self, place: Place | None = None, path: str = "") -> Iterator[None]:
        try:
            with located(place, path):
                yield
        except InputError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            # Each code of a case finds the same fault. The hint that only lists the choices is the least helpful.
            distinct: dict[tuple[Place | None, str, str], Problem] = {}
            for each in self.found:
                key = (each.place, each.path, each.cause)
                if key not in distinct or distinct[key].hint.startswith(_ALL_CHOICES):
                    distinct[key] = each
            raise InputError(*sorted(distinct.values(), key=_reading_order))


def _reading_order(problem: Problem) -> tuple[str, int]:
    return (problem.place.file, problem.place.line or 0) if problem.place else ("", 0)


def listing(words: Iterable[str], last: str = "and") -> str:
    items = list(words)
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def suggestion(word: str, known: Iterable[str]) -> str:
    """A hint that names the nearest known words, or all of them when they are few."""
    by_folded = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word.casefold()[:200], by_folded, n=2, cutoff=0.65)
    if near:
        return f"Did you mean {listing((quoted(by_folded[name]) for name in near), 'or')}?"
    return f"{_ALL_CHOICES} {', '.join(by_folded.values())}." if 0 < len(by_folded) <= 20 else ""


def quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= 80 else f'"{text[:77]}..."'
