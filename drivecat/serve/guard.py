"""Keeps out every request that does not come from this run's own pages.

The token is the first part of every path, and not a cookie: a browser would send a cookie along with other sites'
requests, and to every other server on 127.0.0.1.
"""

import hmac
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug import Response

HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
"""Sent with every answer that does not set its own."""


class Guard:
    """WSGI middleware. The application behind it sees the token as the root of its paths."""

    def __init__(self, app: WSGIApplication, token: str) -> None:
        self._app, self._token = app, token

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        token, slash, rest = environ["PATH_INFO"].removeprefix("/").partition("/")
        if refusal := self._refusal(environ, token):
            return Response(refusal, 403, HEADERS, "text/plain")(environ, start_response)
        return self._app(environ | {"SCRIPT_NAME": f"/{token}", "PATH_INFO": slash + rest}, start_response)

    def _refusal(self, environ: WSGIEnvironment, token: str) -> str | None:
        host, port = environ.get("HTTP_HOST", ""), environ["SERVER_PORT"]
        if host.removesuffix(f":{port}") not in ("127.0.0.1", "localhost"):
            return "drivecat answers only to the names 127.0.0.1 and localhost."
        if environ.get("HTTP_ORIGIN", f"http://{host}") != f"http://{host}":
            return "drivecat answers only to its own pages."
        if not hmac.compare_digest(token.encode(), self._token.encode()):
            return "Open the whole address that `drivecat serve` printed. It is a new one for each run."
        return None
