"""Opening a pasted link. iOS opens a tapped one in Safari, which shares nothing with the app."""

import re

from portata.files.links import LINK, REPORT, read_route
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.app_state import AppState
from portata.state.messages import Effects
from portata.tools.registry import TOOL_IDS

_BROKEN = re.compile(r"#/\S*\s+(?!\S*#/)\S*(?:\w=|%[0-9A-F]{2})")
"""Mail wraps long lines, and half a link may still be a calculation: another one."""
_ROUTE = re.compile(r"#/[^\s<>“”«»]*")
_SENTENCE_END = ".,;:!?)'\""


def route_in(message: str) -> str:
    """The one link to a calculation in a text, which may be a whole message from any host.

    >>> route_in("Guarda (https://example.org/p/#/pipe?flow=1.5).")
    '#/pipe?flow=1.5'
    """
    if _BROKEN.search(message):
        text = _("A space or a new line has broken the link. Join its pieces.")
        raise InputError("broken_link", text)
    found: set[str] = {route.rstrip(_SENTENCE_END) for route in _ROUTE.findall(message)}
    routes = [r for r in found if read_route(r)[0].removeprefix(f"{REPORT}/") in TOOL_IDS]
    if len(routes) > 1:
        raise InputError("several_links", _("There are several links here. Keep one."))
    if not routes:
        raise InputError("not_a_link", _("It is not a link to a calculation."))
    return routes[0]


def open_link(state: AppState) -> Effects:
    route = route_in(state.typed.get(LINK, ""))
    del state.typed[LINK]
    return {"goto": route}
