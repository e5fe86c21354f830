"""Set up the checkout if need be, and serve the app. It takes the options of `portata serve`."""

import sys
from contextlib import suppress

from scripts.environment import PYTHON, call, prepare

if __name__ == "__main__":
    prepare()
    with suppress(KeyboardInterrupt):
        call(PYTHON, "-m", "portata", "serve", *sys.argv[1:])
