"""Who may talk to the server: a browser on this machine that was given the token, and no other site in it."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
        "connect-src 'self'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
_NEEDS_TOKEN = "Open the workbench at the address that it printed when it started. That address holds its key."


class Guard:
    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self.app = app
        self.token = token
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
        # Browsers share cookies between ports, and two workbenches may be open at once.
        self.cookie = f"groundrules-{port}"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return
        request = Request(scope)
        has_token = self._is_token(request.query_params.get("token"))
        refusal = self._refusal(request, has_token)

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                headers.setdefault("Cache-Control", "no-store")
                if has_token and not refusal:
                    headers.append("Set-Cookie", f"{self.cookie}={self.token}; Path=/; HttpOnly; SameSite=Strict")
            await send(message)

        await (PlainTextResponse(refusal, 403) if refusal else self.app)(scope, receive, send_guarded)

    def _is_token(self, text: str | None) -> bool:
        return secrets.compare_digest((text or "").encode(errors="replace"), self.token.encode())

    def _refusal(self, request: Request, has_token: bool) -> str:
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        if host not in self.hosts:
            return "The workbench answers only at its own address on this machine."
        if origin not in (None, f"http://{host}"):
            return "The workbench does not answer other sites."
        if has_token:
            return ""
        if not self._is_token(request.cookies.get(self.cookie)):
            return _NEEDS_TOKEN
        # A page on another port of this machine would send the cookie too.
        is_foreign = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
        is_unproven = origin is None and request.method not in ("GET", "HEAD")
        return "The workbench does not answer other sites." if is_foreign or is_unproven else ""
