"""Serves the page on the loopback address."""

import secrets
import socket
from collections.abc import Callable
from pathlib import Path

import uvicorn

from calcs.errors import InputError
from calcs.workbench.guard import Guard
from calcs.workbench.routes import application


def serve(file: Path | None, port: int, announce: Callable[[str], None]) -> None:
    if file and not file.is_file():
        raise InputError(f"{file}:1: there is no such file; leave it out to start a job in the page")
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError as error:
        raise InputError(
            f"--port: {port} cannot be used ({error.strerror}); give another, or 0 for a free one"
        ) from None
    # Or each small answer would wait 40 ms for the acknowledgement of its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    token, port = secrets.token_urlsafe(24), listener.getsockname()[1]
    app = Guard(application(file, Path.cwd()), token, port)
    announce(f"http://127.0.0.1:{port}/?token={token}")
    config = uvicorn.Config(app, log_level="error", lifespan="off", ws="none", server_header=False, proxy_headers=False)
    uvicorn.Server(config).run([listener])
