"""The checkout's own virtual environment, made with nothing but Python."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_VENV = ROOT / ".venv"
BIN = _VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(BIN / "python")


def call(*command: str) -> None:
    """Run a command in the checkout, and stop if it fails."""
    print("$", *(part.removeprefix(f"{BIN}{os.sep}") for part in command), flush=True)
    if status := subprocess.run(command, cwd=ROOT, check=False).returncode:
        raise SystemExit(status)


def quietly(step: str, *command: str) -> None:
    """As `call`, with one line to say what is being done; the output is shown only on failure."""
    print(f"{step}...", flush=True)
    done = subprocess.run(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False
    )
    if done.returncode:
        print(done.stdout.decode(errors="replace"), file=sys.stderr)
        raise SystemExit(f"{step} failed.")


def prepare(extras: str = "") -> None:
    """Install the checkout into .venv, unless that was done for this pyproject.toml."""
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before anything is installed)
        raise SystemExit("Portata needs Python 3.11 or later.")
    stamp = _VENV / f"installed{extras}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if not (stamp.is_file() and stamp.read_text() == wanted):
        quietly("Making .venv", sys.executable, "-m", "venv", str(_VENV))
        install = (PYTHON, "-m", "pip", "install", "--editable", f".{extras}")
        quietly("Installing Portata and building the site", *install)
        stamp.write_text(wanted)
