"""A progress bar for long loops, on a terminal only. The Python interface and pipes stay silent."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")

_DELAY = 0.25  # s: a loop that ends sooner draws nothing
_wanted = ContextVar("progress", default=False)
Watcher = Callable[[str, int, int | None], None]  # takes a label, the count done, and the total if it is known
_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def shown(wanted: bool = True) -> Iterator[None]:
    """Let loops draw their progress. A worker process passes False, since its parent has the terminal."""
    token = _wanted.set(wanted)
    try:
        yield
    finally:
        _wanted.reset(token)


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    """Tell a function, in place of the terminal, how far loops have come. It can stop one by raising."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def report(label: str, done: int, total: int | None) -> None:
    if watcher := _watcher.get():
        watcher(label, done, total)


def _reported(items: Iterable[Item], label: str, total: int | None) -> Iterator[Item]:
    for done, item in enumerate(items):
        report(label, done, len(items) if isinstance(items, Sized) else total)
        yield item


def tracked(items: Iterable[Item], label: str, total: int | None = None) -> Iterable[Item]:
    """The items, with a bar on standard error that is wiped at the end."""
    if _watcher.get():
        return _reported(items, label, total)
    if not (_wanted.get() and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    layout = "{desc} {bar} {n_fmt} of {total_fmt}, {remaining} left"
    return tqdm(items, label, total, leave=False, delay=_DELAY, bar_format=layout)
