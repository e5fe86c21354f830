"""The PyScript entry: it hands the page a function from its events to the screen's HTML."""

import gc
import random
from collections.abc import Iterable

import pyodide_js
from pyscript import window
from pyscript.ffi import create_proxy

from portata.app.controller import App


async def install(names: Iterable[str]) -> None:
    """From the site's own lock file and precache, so it works offline."""
    wanted = list(names)
    await pyodide_js.loadPackage("micropip")
    import micropip

    await micropip.install(wanted, deps=False)
    for name in wanted:
        __import__(name.replace("-", "_"))


random.seed()  # A snapshot would give every start the same numbers.
window.portataConnect(create_proxy(App().respond), create_proxy(install))
gc.freeze()
gc.enable()
