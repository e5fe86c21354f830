"""Where the built site is."""

import subprocess
import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]


class CommandError(Exception):
    """Something that the user can put right; it is printed without a traceback."""


def site_folder() -> Path:
    """The site inside the package; a checkout first rebuilds it if its sources have changed."""
    checkout = _PACKAGE.parents[1]
    if _PACKAGE.parent.name == "pycore" and (checkout / "web" / "build").is_dir():
        command = [sys.executable, "-m", "web.build"]
        build = subprocess.run(command, cwd=checkout, capture_output=True, check=False)
        if build.returncode:
            print((build.stdout + build.stderr).decode(errors="replace"), file=sys.stderr)
            raise CommandError("the site could not be built")
    site = _PACKAGE / "_site"
    if not (site / "index.html").is_file():
        raise CommandError("this installation has no site in it: install Portata again")
    return site
