"""Starts the server, on loopback only."""

import os
import secrets
import socket
import sys
import threading
import webbrowser
from pathlib import Path

from groundrules.errors import Place, refusal
from groundrules.features.workbench.workspace import Workspace
from groundrules.files import is_folder

LOOPBACK = "127.0.0.1"
# The same port each time, so that a page left open finds the server again, with what was typed meanwhile.
USUAL_PORT = 8741


def serve(path: Path, port: int | None, opens_browser: bool) -> None:
    if not os.path.exists(path):  # noqa: PTH110
        raise refusal(Place(str(path)), "", "there is no such case or folder.")
    real = Path(os.path.realpath(path))
    workspace, case = (Workspace(real), None) if is_folder(real) else (Workspace(real.parent), real.name)
    if case and real.suffix.lower() not in (".yaml", ".yml"):
        hint = "Name a .yaml file or a folder. To open an issued report, drop it on the workbench."
        raise refusal(Place(str(path)), "", "is not a case file.", hint)
    with _listening(port) as listener:
        token, port = secrets.token_urlsafe(32), listener.getsockname()[1]
        address = f"http://{LOOPBACK}:{port}/?token={token}"
        print(address, flush=True)
        print(f"The workbench is open on {workspace.root}. Press Ctrl+C to stop it.", file=sys.stderr, flush=True)
        if opens_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        _run(workspace, case, listener, token)


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        cause = f"port {port} cannot be used: {os.strerror(error.errno or 0).lower()}."
        raise refusal(None, "--port", cause, "Choose another, or leave the option out.") from None


def _run(workspace: Workspace, case: str | None, listener: socket.socket, token: str) -> None:
    import uvicorn

    from groundrules.features.workbench.web.guards import Guard
    from groundrules.features.workbench.web.routes import Routes

    # Otherwise each small answer waits for the browser to acknowledge its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    routes = Routes(workspace, case)
    config = uvicorn.Config(
        Guard(routes.application(), token, listener.getsockname()[1]),
        log_level="error",
        access_log=False,
        lifespan="off",
        ws="none",
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=2,
    )
    try:
        uvicorn.Server(config).run([listener])
    except KeyboardInterrupt:
        pass
    finally:
        routes.jobs.stop()
