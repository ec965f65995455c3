"""Puts the application on a port of 127.0.0.1."""

import logging
import secrets
import socket
import threading
from typing import Any, Self

from waitress import wasyncore
from waitress.server import create_server

from drivecat.common.errors import DrivecatError
from drivecat.serve import uploads
from drivecat.serve.app import create_app
from drivecat.serve.guard import Guard
from drivecat.serve.workspace import Workspace

LOOPBACK = "127.0.0.1"


class Server:
    """It answers at `address` within its `with` block. Port 0 is any free one."""

    def __init__(self, workspace: Workspace, port: int = 0) -> None:
        try:
            self.socket = socket.create_server((LOOPBACK, port))
        except OSError as error:
            raise DrivecatError(
                f"Port {port} is in use or not allowed. Pass another --port, or leave it out."
            ) from error
        token = secrets.token_urlsafe(18)
        self.address = f"http://{LOOPBACK}:{self.socket.getsockname()[1]}/{token}/"
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a request that waits its turn is no news
        self._channels: dict[int, Any] = {}
        self._server: Any = create_server(
            Guard(create_app(workspace), token),
            map=self._channels,
            sockets=[self.socket],
            threads=6,
            ident="drivecat",
            max_request_body_size=4 * uploads.MOST_BYTES,  # below this, the refusal is in our own words
        )
        self._thread = threading.Thread(target=self._server.run, daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        """Lets the requests in hand finish, so that none is cut off while it writes."""
        self._server.task_dispatcher.shutdown()
        self._server.trigger.pull_trigger(lambda: wasyncore.close_all(self._channels))
        self._thread.join()
