"""The wheels that micropip installs at first use, and their entries in Pyodide's lock file."""

import hashlib
import subprocess
import sys
from pathlib import Path

from web.build.paths import WEB
from web.build.stdlib import LATER_WHEEL


def fetch_wheels(folder: Path, python_version: str) -> dict[str, dict[str, object]]:
    options = ["--quiet", "--no-deps", "--require-hashes", "--only-binary=:all:"]
    places = [f"--requirement={WEB / 'wheels.txt'}", f"--dest={folder}"]
    command = [sys.executable, "-m", "pip", "download", f"--python-version={python_version}"]
    subprocess.run([*command, *options, *places], check=True)
    entries = map(_lock_entry, sorted(folder.glob("*.whl")))
    return {str(entry["name"]): entry for entry in entries}


def _lock_entry(wheel: Path) -> dict[str, object]:
    module, version = wheel.name.split("-")[:2]
    return {
        "name": module.replace("_", "-"),
        "version": version,
        "file_name": wheel.name,
        "sha256": hashlib.sha256(wheel.read_bytes()).hexdigest(),
        "imports": [module],
        "depends": [LATER_WHEEL.replace("_", "-")] if module == "micropip" else [],
        "install_dir": "site",
        "package_type": "package",
    }
