"""Browsers from Debian's packages. Run as a script, it installs WebKit and Firefox if need be."""

import os
import shutil
import subprocess

# For each engine, the programs that its tests start and the package that each comes in.
_PROGRAMS = {
    "webkit": {"WebKitWebDriver": "webkit2gtk-driver", "Xvfb": "xvfb"},
    "firefox": {"firefox-esr": "firefox-esr"},
}


def apt_install(*packages: str) -> None:
    """Does nothing without apt, or without the right to use it."""
    if shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        unattended = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(["apt-get", "install", "-qq", *packages], env=unattended, check=False)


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


if __name__ == "__main__":
    if packages := missing_packages(*_PROGRAMS):
        apt_install(*packages)
    if packages := missing_packages(*_PROGRAMS):
        advice = f"The tests in tests/engines need Debian's {', '.join(packages)}."
        if engines_are_required():
            raise SystemExit(advice)
        print(advice, "Those that do will be skipped.")
