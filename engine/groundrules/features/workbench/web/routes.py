"""What the page can ask of the server."""

import json
import threading
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from groundrules.errors import InputError, Place, refusal
from groundrules.features.workbench import starting
from groundrules.features.workbench.drafts import SUFFIXES
from groundrules.features.workbench.jobs import Jobs
from groundrules.features.workbench.session import Session
from groundrules.features.workbench.tasks import Task, unexpected
from groundrules.features.workbench.web import pages
from groundrules.features.workbench.workspace import Workspace, safe_name
from groundrules.files import MAX_FILE_BYTES, write_atomically
from groundrules.typeset.pages.fonts import font_bytes

Asked = dict[str, Any]  # the query, with the JSON of the body or an upload's `content`
Handler = Callable[[Asked], Response | dict[str, Any]]

_PATIENCE = 0.4  # s: work that takes longer is reported as in progress
_ASSETS = Path(__file__).parent.parent / "assets"


class _TooLarge(InputError):
    pass


class Routes:
    def __init__(self, workspace: Workspace, first_case: str | None) -> None:
        self.workspace = workspace
        self.first_case = first_case
        self.jobs = Jobs(workspace)
        self._sessions: dict[Path, Session] = {}
        self._opening = threading.Lock()

    def application(self) -> Starlette:
        read = {"/": self.home, "/start": self.start, "/case": self.case, "/report.css": self.report_style}
        read |= {"/font": self.font, "/product": self.product, "/workbook": self.workbook}
        asked = (self.create, self.example, self.edit, self.results, self.cancel, self.working)
        asked += (self.download, self.job, self.open_report)  # type: ignore[assignment]
        return Starlette(
            routes=[
                *(Route(path, _endpoint(handler)) for path, handler in read.items()),
                *(Route(f"/api/{each.__name__}", _endpoint(each), methods=["POST"]) for each in asked),
                Route("/api/upload", _endpoint(self.upload, is_upload=True), methods=["POST"]),
                Mount("/static", StaticFiles(directory=_ASSETS)),
            ]
        )

    def _session(self, asked: Asked) -> Session:
        path = self.workspace.path(str(asked["case"]))
        with self._opening:
            if path not in self._sessions:
                self._sessions[path] = Session(self.workspace, path)
            return self._sessions[path]

    def _opens(self, path: Path) -> dict[str, Any]:
        return {"open": case_address(self.workspace.name_of(path))}

    def home(self, asked: Asked) -> Response:
        return self.case({"case": self.first_case}) if self.first_case else self.start(asked)

    def start(self, _: Asked) -> Response:
        return HTMLResponse(pages.start_page(self.workspace))

    def case(self, asked: Asked) -> Response:
        try:
            session = self._session(asked)
            with session.draft.lock:
                session.draft.follow_disk()
                # The results say which fields are needed, so a page without them would shift as they came.
                session.evaluating(afresh=True).ended.wait(2 * _PATIENCE)
                return HTMLResponse(pages.case_page(session))
        except InputError as error:
            return HTMLResponse(pages.start_page(self.workspace, str(error)), 400)

    def report_style(self, _: Asked) -> Response:
        return Response(pages.report_style(), media_type="text/css")

    def font(self, asked: Asked) -> Response:
        return Response(
            font_bytes(asked["name"]), media_type="font/ttf", headers={"Cache-Control": "private, max-age=86400"}
        )

    def create(self, asked: Asked) -> dict[str, Any]:
        methods = [name for group in asked["methods"] for name in str(group).split()]
        return self._opens(starting.new_case(self.workspace, str(asked["title"]), str(asked["code"]), methods))

    def example(self, asked: Asked) -> dict[str, Any]:
        return self._opens(starting.from_example(self.workspace, str(asked["name"])))

    def edit(self, asked: Asked) -> dict[str, Any]:
        session = self._session(asked)
        with session.draft.lock:
            reply = session.apply(list(asked["edits"]), str(asked["page"]), str(asked["seen"]))
            # Typing changes no more of the form than the results will, a moment later.
            is_typing = all(edit["op"] == "type" and not edit.get("adds") for edit in asked["edits"])
            is_brief = bool(asked["edits"]) and is_typing and not (reply.errors or reply.notices)
            state = pages.state_of(session, with_form=not is_brief)
        opens = {"open": case_address(reply.opens)} if reply.opens else {}
        return state | opens | {"notices": reply.notices, "errors": reply.errors}

    def results(self, asked: Asked) -> dict[str, Any]:
        session, view = self._session(asked), str(asked["view"])
        task = session.evaluating(compares=view == "compare", afresh=bool(asked.get("afresh")))
        if (state := _unfinished(task)) or task.outcome is None:
            return state
        with session.draft.lock, task.outcome.lock:
            if task.outcome.revision != session.draft.revision:
                return {"state": "outdated"}
            return {"state": "done", **pages.results_of(session, task.outcome, view)}

    def cancel(self, asked: Asked) -> dict[str, Any]:
        if "job" in asked:
            self.jobs[str(asked["job"])].cancel()
        else:
            self._session(asked).cancel()
        return {}

    def working(self, asked: Asked) -> dict[str, Any]:
        session = self._session(asked)
        with session.draft.lock:
            return {"html": pages.working_of(session, asked["of"]), "revision": session.draft.revision}

    def download(self, asked: Asked) -> dict[str, Any]:
        draft = self._session(asked).draft
        with draft.lock:
            return {"job": self.jobs.download(draft, str(asked["kind"]))}

    def job(self, asked: Asked) -> dict[str, Any]:
        key = str(asked["job"])
        if state := _unfinished(self.jobs[key]):
            return state
        product = self.jobs.product(key)
        html = pages.verification_of(product, key) if product.verification else ""
        return {"state": "done", "name": product.name, "warning": product.warning, "html": html}

    def product(self, asked: Asked) -> Response:
        product = self.jobs.product(str(asked["job"]))
        return _attachment(product.name, product.content)

    def workbook(self, asked: Asked) -> Response:
        from groundrules.features.annex.workbooks import blank_workbook

        return _attachment("annex.xlsx", blank_workbook(str(asked["code"])))

    def open_report(self, asked: Asked) -> dict[str, Any]:
        product = self.jobs.product(str(asked["job"]))
        with self.jobs.temporary(product.name) as path:
            write_atomically(path, product.content)
            return self._opens(starting.from_report(self.workspace, path))

    def upload(self, asked: Asked) -> dict[str, Any]:
        """A report is verified, a case is opened, and any other file is put beside the open case."""
        name, content = safe_name(str(asked["name"])), asked["content"]
        if name.lower().endswith(".pdf"):
            return {"job": self.jobs.verify(name, content)}
        if name.lower().endswith(SUFFIXES):
            return self._opens(self.workspace.add(self.workspace.root, name, content))
        if "case" not in asked:
            hint = "To use a table, start a case, and drop the file on the table that it fills."
            raise refusal(Place(name), "", "is neither a case (.yaml) nor an issued report (.pdf).", hint)
        return {"file": self.workspace.add(self._session(asked).draft.path.parent, name, content).name}


def case_address(name: str) -> str:
    return f"/case?{urlencode({'case': name})}"


def _attachment(name: str, content: bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=utf-8''{quote(name)}"}
    return Response(content, media_type="application/octet-stream", headers=headers)


def _unfinished(task: Task[Any]) -> dict[str, Any]:
    """Empty once the task has its outcome."""
    if not task.is_cancelled:
        task.ended.wait(_PATIENCE)
    if task.is_cancelled:
        return {"state": "cancelled"}
    if not task.ended.is_set():
        return {"state": "running", "label": task.label, "fraction": task.fraction}
    if task.error:
        raise task.error
    return {}


def _endpoint(handler: Handler, is_upload: bool = False) -> Callable[[Request], Awaitable[Response]]:
    async def endpoint(request: Request) -> Response:
        try:
            asked: Asked = dict(request.query_params)
            if request.method == "POST":
                body = await _body(request)
                asked |= {"content": body} if is_upload else json.loads(body)
            answer = await run_in_threadpool(handler, asked)
            return answer if isinstance(answer, Response) else JSONResponse(answer)
        except InputError as error:
            return JSONResponse({"error": str(error)}, 413 if isinstance(error, _TooLarge) else 400)
        except ClientDisconnect:
            return Response(status_code=400)
        except Exception:
            return JSONResponse({"error": str(unexpected())}, 500)

    return endpoint


async def _body(request: Request) -> bytes:
    place = Place(safe_name(request.query_params.get("name", "request")))
    too_large = refusal(place, "", f"is larger than the limit of {MAX_FILE_BYTES // 1_000_000} MB.")
    if int(request.headers.get("content-length", 0)) > MAX_FILE_BYTES:
        raise _TooLarge(*too_large.problems)
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_FILE_BYTES:
            raise _TooLarge(*too_large.problems)
    return bytes(body)
