"""The browser for tests and pictures. Run as a script, it fetches one if it finds none."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from scripts.browsers import find_chromium

_KEEP_OFF_THE_NETWORK = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--disable-gpu",
)


def launch_options() -> dict[str, Any]:
    return {"executable_path": find_chromium(), "args": list(_KEEP_OFF_THE_NETWORK)}


def _playwright_has_one() -> bool:
    with sync_playwright() as playwright:
        return Path(playwright.chromium.executable_path).is_file()


if __name__ == "__main__":
    if not (find_chromium() or _playwright_has_one()):
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False)
    if not (find_chromium() or _playwright_has_one()):
        raise SystemExit("No Chromium was found. Install it, or set PORTATA_CHROMIUM to its path.")
