"""Set up the checkout if need be, and run every check and test. Other arguments go to pytest.

With --quick, only what needs no browser or network once the checkout is set up.
"""

import sys
from concurrent.futures import ThreadPoolExecutor

from scripts.environment import BIN, PYTHON, call, prepare

_QUICK_TESTS = ("pycore", "tests/unit", "tests/reference", "tests/repository")

if __name__ == "__main__":
    quick, for_pytest = "--quick" in sys.argv, [a for a in sys.argv[1:] if a != "--quick"]
    with ThreadPoolExecutor() as meanwhile:
        browsers = not quick and meanwhile.submit(call, sys.executable, "-m", "scripts.browsers")
        prepare("[dev]")
        if browsers:
            browsers.result()
    call(PYTHON, "-m", "web.build")
    call(PYTHON, "-m", "ruff", "check")
    call(PYTHON, "-m", "ruff", "format", "--check")
    call(PYTHON, "-m", "mypy")
    call(str(BIN / "lint-imports"))
    call(PYTHON, "-m", "scripts.biome", "ci", "--error-on-warnings")
    call(PYTHON, "-m", "scripts.tsc")
    if not quick:
        call(PYTHON, "-m", "scripts.chromium")
    tests = _QUICK_TESTS if quick else ()
    call(PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=loadfile", *tests, *for_pytest)
