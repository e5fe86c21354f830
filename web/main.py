"""The PyScript entry: it hands the page a function from its events to the screen's HTML."""

from pyscript import window
from pyscript.ffi import create_proxy

from portata.views.app import App

window.portataConnect(create_proxy(App().respond))
