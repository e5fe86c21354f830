"""Where the build reads and writes."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WEB = ROOT / "web"
PACKAGE = ROOT / "pycore" / "portata"
SITE = PACKAGE / "_site"
WORK = ROOT / "build"
NODE_MODULES = WEB / "node_modules"

_NOT_SOURCE = {"__pycache__", "_site", "node_modules"}


def files_in(folder: Path) -> list[Path]:
    """Every file under a folder that is not made by Python, npm or this build."""
    found = []
    for entry in sorted(folder.iterdir()):
        if entry.is_file():
            found.append(entry)
        elif entry.name not in _NOT_SOURCE:
            found += files_in(entry)
    return found


def fingerprint(files: Iterable[Path], base: Path, salt: str = "") -> str:
    digest = hashlib.sha256(salt.encode())
    for file in files:
        digest.update(file.relative_to(base).as_posix().encode() + b"\0" + file.read_bytes())
    return digest.hexdigest()[:12]
