"""Lets only this page in: another site in the same browser, or another user of the machine, lacks the token."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; "
    "style-src 'self' 'unsafe-inline'; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self.app, self.token, self.hosts = app, token, (f"127.0.0.1:{port}", f"localhost:{port}")

    def _admits(self, request: Request) -> bool:
        host, token = request.headers.get("host"), request.query_params.get("token", "")
        own_origin = request.headers.get("origin", f"http://{host}") == f"http://{host}"
        return host in self.hosts and own_origin and secrets.compare_digest(token.encode(), self.token.encode())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http":
            refusal = PlainTextResponse("Open the whole address that calcs serve printed.", 403)
            await (self.app if self._admits(Request(scope)) else refusal)(scope, receive, with_headers)
