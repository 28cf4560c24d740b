"""Serve a finished report to this machine alone."""

import sys
import threading
import webbrowser
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from dagster_project.errors import InputError
from dagster_project.system.ports import LOOPBACK, binding


def serve_report(report_dir: Path, port: int, open_browser: bool) -> None:
    """Serve until Ctrl-C. Port 0 takes any free port."""
    if not (report_dir / "index.html").is_file():
        raise InputError(
            f"{report_dir.parent} has no report. Make one with `foodhub run`, without "
            "--no-report, or check --home."
        )
    with binding(port):
        server = _Server((LOOPBACK, port), partial(_Files, directory=str(report_dir)))
    with server, suppress(KeyboardInterrupt):
        address = f"http://{LOOPBACK}:{server.server_port}/"
        print(f"The report is at {address} (Ctrl-C to stop)", flush=True)
        if open_browser:
            # A text-mode browser does not return until it is closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server.serve_forever()


class _Server(ThreadingHTTPServer):
    request_queue_size = 64
    # On Windows this option would let two servers share a port.
    allow_reuse_address = sys.platform != "win32"

    def handle_error(self, request: Any, client_address: Any) -> None:
        # A browser drops its downloads when the reader moves on.
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Files(SimpleHTTPRequestHandler):
    # Browsers insist on these types, and Windows' registry may have them wrong.
    extensions_map = {  # noqa: RUF012
        ".css": "text/css",
        ".html": "text/html",
        ".js": "text/javascript",
        ".svg": "image/svg+xml",
        ".wasm": "application/wasm",
    }

    def send_head(self) -> Any:
        # Another site can point its own name at loopback, and would then read customers' places.
        if self.headers.get("Host", LOOPBACK).split(":")[0] not in (LOOPBACK, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN, f"Open the report at {LOOPBACK} or localhost")
            return None
        return super().send_head()

    def end_headers(self) -> None:
        is_immutable = getattr(self, "path", "").startswith("/_app/immutable/")
        self.send_header("Cache-Control", "max-age=31536000" if is_immutable else "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests are of no interest to the reader."""
