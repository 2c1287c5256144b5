"""Opens the explorer once the server listens."""

import socket
import time
import webbrowser
from threading import Thread

from shiprules.cli import output

_WAIT_SECONDS = 60


def open_when_ready(host: str, port: int) -> Thread:
    host = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"

    def wait_and_open() -> None:
        if not (_listens(host, port) and webbrowser.open(address)):
            output.warn(f"No browser could be opened. Go to {address}")

    thread = Thread(target=wait_and_open, daemon=True)
    thread.start()
    return thread


def _listens(host: str, port: int) -> bool:
    deadline = time.monotonic() + _WAIT_SECONDS
    while time.monotonic() < deadline:
        try:
            socket.create_connection((host, port), 1).close()
        except OSError:
            time.sleep(0.1)
        else:
            return True
    return False
