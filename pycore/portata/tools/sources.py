"""The names under which the working and the catalogue cite their sources."""

from portata.locale import Text, _

OURS = _("Portata's own rule")

_SOURCES = {
    "water": _("Water handbook"),
    "fanizzi": Text("Fanizzi"),
}


def source(name: str, place: str = "") -> Text:
    """`source("water", "eq. 5")`"""
    return Text("{work}, {place}", work=_SOURCES[name], place=place) if place else _SOURCES[name]
