"""Biome, on the Node that the build uses: `python -m scripts.biome check --write`."""

import sys
from subprocess import CalledProcessError

from web.build import node
from web.build.paths import ROOT

if __name__ == "__main__":
    node.install_packages(ROOT)
    try:
        node.run_script(ROOT / "node_modules/@biomejs/biome/bin/biome", *sys.argv[1:])
    except CalledProcessError as error:
        raise SystemExit(error.returncode) from None
