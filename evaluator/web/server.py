"""Listening, on this machine alone."""

import errno
import gc
import os
import socket
import sys
from pathlib import Path

import uvicorn

from ..errors import RfverdictError
from .app import workbench
from .asking import Asked
from .device_routes import device_page
from .guards import LOOPBACK
from .shelf import Shelf

# NumPy lets go of the interpreter at every step, and would wait 5 ms each time to get it back.
_THREAD_TURN_S = 0.0002


def listening(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise RfverdictError(
                f"port {port} is in use. If the workbench is running already, open "
                f"http://{LOOPBACK}:{port}/; otherwise choose another port with --port"
            ) from None
        raise RfverdictError(
            f"cannot listen on port {port} ({os.strerror(error.errno or 0)}); choose "
            f"another with --port"
        ) from None


def server_for(listener: socket.socket, rules_dir: Path | None) -> uvicorn.Server:
    """With the rules of its first page loaded."""
    shelf = Shelf(rules_dir)
    device_page(Asked(shelf.stock(), {}, b""))
    app = workbench(shelf, listener.getsockname()[1])
    return uvicorn.Server(
        uvicorn.Config(
            app,
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
    )


def run(server: uvicorn.Server, listener: socket.socket) -> None:
    sys.setswitchinterval(_THREAD_TURN_S)
    gc.freeze()  # the libraries and rule sets stay, so no collection need go through them
    gc.set_threshold(20_000)
    server.run([listener])
