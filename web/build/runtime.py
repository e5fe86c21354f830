"""The runtime's folder: Pyodide with its standard library as bytecode, PyScript, idiomorph."""

import json
import re
import shutil
from pathlib import Path

from web.build.paths import NODE_MODULES, WEB, WORK, fingerprint
from web.build.stdlib import write_standard_library
from web.build.wheels import fetch_wheels

PYODIDE = NODE_MODULES / "pyodide"
PYSCRIPT = NODE_MODULES / "@pyscript" / "core" / "dist"

PYSCRIPT_PLUGINS = (
    "codemirror",
    "deprecations-manager",
    "donkey",
    "error",
    "py-editor",
    "py-game",
    "py-terminal",
)
"""All are turned off. PyScript loads `error` even so."""

_SOURCE_MAP = re.compile(rb"\n//# sourceMappingURL=\S+\s*$")
# PyScript opens databases for its package cache and its file system, though neither is used, and
# never starts if IndexedDB is blocked.
_PYSCRIPT_DATABASES = re.compile(
    rb'new \w+\(`\$\{\w+\}@\$\{\w+\}`\)|(permissions not granted",\w+=)new \w+\(\w+\)'
)
_IN_MEMORY = rb"\1Object.assign(new Map,{sync(){},close(){}})"
_RECIPE = (
    "package-lock.json",
    "wheels.txt",
    "build/stdlib.py",
    "build/wheels.py",
    "build/runtime.py",
    "build/bytecode.py",
    "build/compile.mjs",
)


def runtime_folder() -> Path:
    """Built once for each lock file and recipe, as it is the slow part."""
    folder = WORK / f"runtime-{fingerprint([WEB / name for name in _RECIPE], WEB)}"
    if not folder.is_dir():
        for old in WORK.glob("runtime-*"):
            shutil.rmtree(old)
        unfinished = WORK / "runtime-unfinished"
        _write(unfinished)
        unfinished.rename(folder)
    return folder


def _copy_script(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    script = _SOURCE_MAP.sub(b"\n", source.read_bytes())
    target.write_bytes(_PYSCRIPT_DATABASES.sub(_IN_MEMORY, script))


def _write(folder: Path) -> None:
    _copy_script(NODE_MODULES / "idiomorph" / "dist" / "idiomorph.min.js", folder / "idiomorph.js")
    for pattern in ("core.js", "core-*.js", "error-*.js"):
        for script in PYSCRIPT.glob(pattern):
            _copy_script(script, folder / "pyscript" / script.name)
    pyodide = folder / "pyodide"
    for name in ("pyodide.mjs", "pyodide.asm.mjs"):
        _copy_script(PYODIDE / name, pyodide / name)
    shutil.copyfile(PYODIDE / "pyodide.asm.wasm", pyodide / "pyodide.asm.wasm")
    write_standard_library(PYODIDE / "python_stdlib.zip", pyodide / "python_stdlib.zip")
    # None of Pyodide's own packages is shipped, so the lock file must not offer them.
    lock = json.loads((PYODIDE / "pyodide-lock.json").read_bytes())
    lock["packages"] = fetch_wheels(pyodide, lock["info"]["python"])
    (pyodide / "pyodide-lock.json").write_text(json.dumps(lock), encoding="utf-8")
