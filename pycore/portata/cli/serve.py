"""`portata serve`"""

import argparse
import ipaddress
import socket
import ssl
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from portata.cli.site import CommandError, site_folder


class SiteHandler(SimpleHTTPRequestHandler):
    # The system's table may lack these, and browsers refuse modules and WebAssembly without them.
    extensions_map = {  # noqa: RUF012 (the base class declares it so)
        ".html": "text/html; charset=utf-8",
        ".txt": "text/plain; charset=utf-8",
        ".css": "text/css",
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".json": "application/json",
        ".wasm": "application/wasm",
        ".svg": "image/svg+xml",
    }
    timeout = 60

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        self.send_header("X-Content-Type-Options", "nosniff")
        super().end_headers()

    def list_directory(self, path: object) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def log_message(self, format: str, *args: Any) -> None:
        """A line for each of the app's files would bury the address."""


class SiteServer(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, host: str, port: int, handler: Callable[..., SiteHandler]) -> None:
        self.address_family = socket.AF_INET6 if ":" in host else socket.AF_INET
        super().__init__((host, port), handler)

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that hangs up, or distrusts the certificate, is no fault of the server's."""
        if not isinstance(sys.exception(), OSError):
            super().handle_error(request, client_address)


def add_command(add_parser: Callable[..., argparse.ArgumentParser]) -> None:
    parser = add_parser("serve", help="serve the app from this computer")
    parser.add_argument("--host", default="127.0.0.1", help="default: this computer only")
    parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes a free one")
    parser.add_argument("--cert", type=Path, metavar="FILE", help="a TLS certificate (PEM)")
    parser.add_argument("--key", type=Path, metavar="FILE", help="its key, if in another file")
    parser.set_defaults(run=_run)


def _tls(options: argparse.Namespace) -> ssl.SSLContext | None:
    if not options.cert:
        if options.key:
            raise CommandError("--key needs --cert")
        return None
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(options.cert, options.key)
    except OSError as error:
        raise CommandError(f"cannot use the certificate {options.cert}: {error.strerror}") from None
    return context


def _run(options: argparse.Namespace) -> int:
    tls = _tls(options)
    handler = partial(SiteHandler, directory=str(site_folder()))
    try:
        server = SiteServer(options.host, options.port, handler)
    except (OSError, OverflowError) as error:
        raise CommandError(
            f"cannot listen on {options.host}, port {options.port}: {error}"
        ) from None
    with server, suppress(KeyboardInterrupt):
        if tls:
            # Each thread shakes hands for itself, so that one silent client cannot block the rest.
            server.socket = tls.wrap_socket(
                server.socket, server_side=True, do_handshake_on_connect=False
            )
        host = f"[{options.host}]" if ":" in options.host else options.host
        print(f"Portata is at {'https' if tls else 'http'}://{host}:{server.server_port}/")
        if not tls and not ipaddress.ip_address(server.socket.getsockname()[0]).is_loopback:
            print(
                "Offline needs https: other devices can use the app but not install it. See --cert."
            )
        print("Ctrl+C stops it.", flush=True)
        server.serve_forever()
    return 0
