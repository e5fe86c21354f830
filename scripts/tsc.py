"""Check the JSDoc types of the page's scripts and the workers: `python -m scripts.tsc`."""

from subprocess import CalledProcessError

from web.build import node
from web.build.paths import ROOT, WEB

# A page and a worker have different globals, which one project cannot hold together.
_PROJECTS = ("tsconfig.json", "tsconfig.workers.json")

if __name__ == "__main__":
    node.install_packages(ROOT)
    node.install_packages(WEB)  # For the types of Pyodide and idiomorph.
    try:
        for project in _PROJECTS:
            node.run_script(ROOT / "node_modules/typescript/bin/tsc", "-p", str(ROOT / project))
    except CalledProcessError as error:
        raise SystemExit(error.returncode) from None
