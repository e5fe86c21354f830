"""PyScript as the site ships it: no plug-ins, and two changes to its bundle."""

import re
from collections.abc import Iterator

from web.build.paths import NODE_MODULES

DIST = NODE_MODULES / "@pyscript" / "core" / "dist"
PYTHON_PACKAGE = DIST.parent / "src" / "stdlib" / "pyscript"

PLUGINS = (
    "codemirror",
    "deprecations-manager",
    "donkey",
    "error",
    "py-editor",
    "py-game",
    "py-terminal",
)
"""All are turned off. PyScript loads `error` even so."""

_IN_MEMORY = b"Object.assign(new Map,{sync(){},close(){}})"
_CHANGES = {
    # It opens databases for its package cache and its file system, though neither is used, and
    # never starts if IndexedDB is blocked.
    rb"new \w+\(`\$\{\w+\}@\$\{\w+\}`\)": _IN_MEMORY,
    rb'(permissions not granted",\w+=)new \w+\(\w+\)': rb"\1" + _IN_MEMORY,
    # It writes out its Python package and compiles it at each start. The site has the bytecode.
    rb'\{pyscript:\{(?:"\w+\.py":(?:"(?:[^"\\]|\\.)*"|\'(?:[^\'\\]|\\.)*\'),?)+\}\}': b"{}",
}


def _changed(bundle: bytes) -> bytes:
    for pattern, replacement in _CHANGES.items():
        bundle, count = re.subn(pattern, replacement, bundle)
        if not count:
            raise RuntimeError(f"This PyScript has nothing that matches {pattern!r}")
    return bundle


def scripts() -> Iterator[tuple[str, bytes]]:
    for script in (DIST / "core.js", *DIST.glob("error-*.js")):
        yield script.name, script.read_bytes()
    for script in DIST.glob("core-*.js"):
        yield script.name, _changed(script.read_bytes())
