"""The browser for tests and pictures. Run as a script, it installs one if it finds none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from scripts.browsers import apt_install

_NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
_KEEP_OFF_THE_NETWORK = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--disable-gpu",
)


def find() -> str | None:
    """PORTATA_CHROMIUM, or one on the PATH; None leaves it to Playwright's own."""
    return os.environ.get("PORTATA_CHROMIUM") or next(filter(None, map(shutil.which, _NAMES)), None)


def launch_options() -> dict[str, Any]:
    return {"executable_path": find(), "args": list(_KEEP_OFF_THE_NETWORK)}


def _playwright_has_one() -> bool:
    with sync_playwright() as playwright:
        return Path(playwright.chromium.executable_path).is_file()


def _install() -> None:
    apt_install("chromium")
    if not find():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)


if __name__ == "__main__":
    if not (find() or _playwright_has_one()):
        _install()
    if not (find() or _playwright_has_one()):
        raise SystemExit("No Chromium was found. Install it, or set PORTATA_CHROMIUM to its path.")
