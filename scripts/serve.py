"""Set up the checkout if need be, and serve the app. It takes the options of `portata serve`."""

import subprocess
import sys
from contextlib import suppress

from scripts.environment import PYTHON, ROOT, prepare

if __name__ == "__main__":
    prepare()
    with suppress(KeyboardInterrupt):
        sys.exit(subprocess.call([PYTHON, "-m", "portata", "serve", *sys.argv[1:]], cwd=ROOT))
