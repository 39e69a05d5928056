"""Downloads and verifications in progress, and their outcomes until the page has fetched them."""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from groundrules.errors import refusal
from groundrules.features.workbench.downloads import DOWNLOADS, verification_of, write_download
from groundrules.features.workbench.drafts import Draft
from groundrules.features.workbench.tasks import Task, in_a_process
from groundrules.features.workbench.workspace import Workspace, safe_name
from groundrules.files import write_atomically

_MOST_KEPT = 8


@dataclass(frozen=True)
class Product:
    name: str
    content: bytes
    warning: str = ""
    verification: dict[str, Any] = field(default_factory=dict)


class Jobs:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self._tasks: dict[str, Task[Product]] = {}

    def download(self, draft: Draft, kind: str) -> str:
        download, content = DOWNLOADS[kind], draft.content
        name, label = draft.path.stem + download.ending, f"Writing: {download.title}"

        def work() -> Product:
            with self.temporary(name) as path:
                warning = in_a_process(label, write_download, kind, self.workspace.root, draft.path, content, path)
                return Product(name, path.read_bytes(), warning)

        return self._add(Task(work, label))

    def verify(self, name: str, content: bytes) -> str:
        label = f"Verifying {safe_name(name)}"

        def work() -> Product:
            with self.temporary(name) as path:
                write_atomically(path, content)
                return Product(path.name, content, verification=in_a_process(label, verification_of, path))

        return self._add(Task(work, label))

    @contextmanager
    def temporary(self, name: str) -> Iterator[Path]:
        folder = self.workspace.scratch(f"job-{secrets.token_hex(6)}")
        folder.mkdir()
        try:
            yield folder / safe_name(name)
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def _add(self, task: Task[Product]) -> str:
        key = secrets.token_hex(8)
        self._tasks[key] = task
        for old in list(self._tasks)[:-_MOST_KEPT]:
            self._tasks.pop(old).cancel()
        return key

    def __getitem__(self, key: str) -> Task[Product]:
        if key not in self._tasks:
            raise refusal(None, "", "That work is no longer in progress.", "Ask for it again.")
        return self._tasks[key]

    def product(self, key: str) -> Product:
        product = self[key].outcome
        if product is None:
            raise refusal(None, "", "That work has not finished.")
        return product

    def stop(self) -> None:
        for task in self._tasks.values():
            task.cancel()
        for task in self._tasks.values():
            task.ended.wait(2)
