"""Browsers from Debian's packages. Run as a script, it installs those that it does not find.

It needs nothing from .venv, so it can run while that is being made.
"""

import os
import shutil
import subprocess

_CHROMIUM_NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
# For each other engine, the programs that its tests start and the package that each comes in.
_PROGRAMS = {
    "webkit": {"WebKitWebDriver": "webkit2gtk-driver", "Xvfb": "xvfb"},
    "firefox": {"firefox-esr": "firefox-esr"},
}


def find_chromium() -> str | None:
    """PORTATA_CHROMIUM, or one on the PATH; None leaves it to Playwright's own."""
    on_the_path = filter(None, map(shutil.which, _CHROMIUM_NAMES))
    return os.environ.get("PORTATA_CHROMIUM") or next(on_the_path, None)


def missing_packages(*engines: str) -> list[str]:
    return [
        package
        for engine in engines
        for program, package in _PROGRAMS[engine].items()
        if not shutil.which(program)
    ]


def engines_are_required() -> bool:
    """A contributor's machine may lack them, since not every system has them; CI may not."""
    return bool(os.environ.get("CI"))


def _apt_install(packages: list[str]) -> None:
    """Does nothing without apt, or without the right to use it."""
    if packages and shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        # What they recommend is a whole desktop, of four times as many packages.
        install = ["apt-get", "install", "-qq", "--no-install-recommends", *packages]
        subprocess.run(install, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"}, check=False)


if __name__ == "__main__":
    _apt_install(missing_packages(*_PROGRAMS) + ([] if find_chromium() else ["chromium"]))
    if packages := missing_packages(*_PROGRAMS):
        advice = f"The tests in tests/engines need Debian's {', '.join(packages)}."
        if engines_are_required():
            raise SystemExit(advice)
        print(advice, "Those that do will be skipped.")
