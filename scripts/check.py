"""Set up the checkout if need be, and run every check and test. Arguments go to pytest."""

import sys
from concurrent.futures import ThreadPoolExecutor

from scripts.environment import BIN, PYTHON, call, prepare

if __name__ == "__main__":
    with ThreadPoolExecutor() as meanwhile:
        browsers = meanwhile.submit(call, sys.executable, "-m", "scripts.browsers")
        prepare("[dev]")
        browsers.result()
    call(PYTHON, "-m", "web.build")
    call(PYTHON, "-m", "ruff", "check")
    call(PYTHON, "-m", "ruff", "format", "--check")
    call(PYTHON, "-m", "mypy")
    call(str(BIN / "lint-imports"))
    call(PYTHON, "-m", "scripts.biome", "ci", "--error-on-warnings")
    call(PYTHON, "-m", "scripts.chromium")
    call(PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=loadfile", *sys.argv[1:])
