"""Work that runs beside the form: in a thread that can be asked to stop, or in a process that can be ended."""

import multiprocessing
import threading
import traceback
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any, Generic, TypeVar

from groundrules import progress
from groundrules.errors import InputError, refusal

Outcome = TypeVar("Outcome")


class _Stopped(BaseException):
    """Not an Exception, so that nothing in the engine takes it for a fault of the case."""


class Task(Generic[Outcome]):
    """It starts once the task that it replaces has stopped, so that fast typing cannot pile them up."""

    def __init__(self, work: Callable[[], Outcome], label: str, after: "Task[Any] | None" = None) -> None:
        self.label = label
        self.fraction: float | None = None
        self.outcome: Outcome | None = None
        self.error: InputError | None = None
        self.is_cancelled = False
        self.ended = threading.Event()
        threading.Thread(target=self._run, args=(work, after.ended if after else None), daemon=True).start()

    def cancel(self) -> None:
        self.is_cancelled = not self.ended.is_set() or self.is_cancelled

    def _run(self, work: Callable[[], Outcome], turn: threading.Event | None) -> None:
        try:
            if turn:
                turn.wait()
            with progress.watched(self._advance):
                self._advance(self.label, 0, None)
                self.outcome = work()
        except _Stopped:
            pass
        except InputError as error:
            self.error = error
        except Exception:
            self.error = unexpected()
        finally:
            self.ended.set()

    def _advance(self, label: str, done: int, total: int | None) -> None:
        if self.is_cancelled:
            raise _Stopped
        self.label, self.fraction = label, done / total if total and total > 1 else None


def unexpected() -> InputError:
    traceback.print_exc()
    return refusal(None, "", "groundrules met a fault of its own.", "The window that started it has the details.")


def in_a_process(label: str, work: Callable[..., Outcome], *arguments: Any) -> Outcome:
    """Within a task. Laying out a PDF cannot be interrupted, and would slow the form down, so it runs apart."""
    context = multiprocessing.get_context("spawn")
    receiving, sending = context.Pipe(duplex=False)
    process = context.Process(target=_work_apart, args=(sending, work, arguments), daemon=True)
    process.start()
    sending.close()
    state: tuple[str, int, int | None] = (label, 0, None)
    try:
        while True:
            progress.report(*state)
            if receiving.poll(0.05):
                kind, message = receiving.recv()
                if kind == "outcome":
                    return message
                if kind == "error":
                    raise message
                state = message if message[1] + 1 < (message[2] or 0) else (label, 0, None)
    except EOFError:
        raise refusal(
            None, "", "The work stopped before it was finished.", "The machine may be out of memory."
        ) from None
    finally:
        process.kill()
        process.join()
        receiving.close()


def _work_apart(sending: Connection, work: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
    try:
        with progress.watched(lambda *state: sending.send(("progress", state))):
            sending.send(("outcome", work(*arguments)))
    except InputError as error:
        sending.send(("error", error))
    except KeyboardInterrupt:
        pass
    except Exception:
        sending.send(("error", unexpected()))
