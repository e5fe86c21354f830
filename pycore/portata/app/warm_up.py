"""Doing beforehand what most visits need, for the page to keep in its snapshot of the memory."""

from portata.app.controller import App
from portata.files.links import screen_route
from portata.tools.registry import FRONT_DOOR


def warm_up() -> None:
    """The front door uses the modules, catalogues and translations that most tools share."""
    App().handle([{"do": "open", "value": screen_route(FRONT_DOOR)}])
