"""What goes round a screen's content."""

from typing import NamedTuple

from portata.locale import Text, _
from portata.views import chrome
from portata.views.controls import action
from portata.views.markup import Node, div, main, p
from portata.views.state.desk import Desk


class Page(NamedTuple):
    html: str
    """One element, #screen."""
    title: str


def toast_view(desk: Desk, undoable: Text | None = None) -> Node:
    """`undoable` is what a form can undo; the desk's own news comes first."""
    style = desk.style
    text = desk.toast.text if desk.toast else undoable
    undo = bool(desk.toast.undo if desk.toast else undoable)
    return div("#toast", role="status")[
        text is not None
        and [
            p[style.say(text)],
            desk.toast is not None and not undo and chrome.saved_state(style),
            undo and action("undo")[style.say(_("Undo"))],
        ]
    ]


def plain_page(name: str, title: str, content: Node, desk: Desk, back: str = "#/") -> Page:
    screen = div("#screen", data_screen=name)[
        chrome.top_bar(title, desk.style, back),
        main[chrome.alerts(desk.style), content],
        chrome.page_footer(desk.style),
        toast_view(desk),
    ]
    return Page(str(screen), f"{title} · Portata")
