"""Set up the checkout if need be, and run every check and test. Arguments go to pytest."""

import sys

from scripts.environment import BIN, PYTHON, call, prepare

if __name__ == "__main__":
    prepare("[dev]")
    call(PYTHON, "-m", "web.build")
    call(PYTHON, "-m", "ruff", "check")
    call(PYTHON, "-m", "ruff", "format", "--check")
    call(PYTHON, "-m", "mypy")
    call(str(BIN / "lint-imports"))
    call(PYTHON, "-m", "scripts.biome", "ci", "--error-on-warnings")
    call(PYTHON, "-m", "scripts.chromium")
    call(PYTHON, "-m", "scripts.browsers")
    call(PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=loadfile", *sys.argv[1:])
