"""What every request passes: only this machine's own pages may talk to the workbench."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = "127.0.0.1"
_DEFAULT_HTTP_PORT = 80
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """Another Host is a name rebound to this machine, and another Origin is another site's page."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app = app
        names = (LOOPBACK, "localhost")
        self._hosts = {f"{name}:{port}" for name in names} | set(
            names * (port == _DEFAULT_HTTP_PORT)
        )
        self._address = f"http://{LOOPBACK}:{port}/"

    def _is_welcome(self, headers: Headers) -> bool:
        hosts = [one.lower() for one in headers.getlist("host")]
        if len(hosts) != 1 or hosts[0] not in self._hosts:
            return False
        is_embedded = headers.get("sec-fetch-dest", "document") != "document"
        if is_embedded and headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
            return False
        return all(one == f"http://{hosts[0]}" for one in headers.getlist("origin"))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = PlainTextResponse(
            f"The workbench answers only its own pages; open {self._address}", 403
        )
        app = self._app if self._is_welcome(Headers(scope=scope)) else refusal
        await app(scope, receive, with_headers)
