"""A folder served on loopback, for tests, benchmarks and pictures."""

from functools import partial
from pathlib import Path
from threading import Thread

from portata.cli.serve import SiteHandler, SiteServer

PHONE = {"width": 360, "height": 740}
ENGINE_READY = "html[data-engine=ready]"
OFFLINE_READY = "html[data-offline=ready]"


class LocalSite:
    def __init__(self, folder: Path, handler: type[SiteHandler] = SiteHandler) -> None:
        self._server = SiteServer("127.0.0.1", 0, partial(handler, directory=str(folder)))
        self.url = f"http://127.0.0.1:{self._server.server_port}/"
        Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()

    def stop(self) -> None:
        self._server.shutdown()
        self._server.server_close()

    def __enter__(self) -> "LocalSite":
        return self

    def __exit__(self, *details: object) -> None:
        self.stop()
