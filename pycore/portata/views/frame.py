"""What goes round a screen's content."""

from typing import NamedTuple

from portata.locale import Text, _
from portata.state.app_state import AppState
from portata.views import notices
from portata.views.form.controls import action
from portata.views.markup import Node, div, main, p


class Page(NamedTuple):
    html: str
    """One element, #screen."""
    title: str


def toast_view(state: AppState, undoable: Text | None = None) -> Node:
    """`undoable` is what a form can undo; the app's own news comes first."""
    style = state.style
    text = state.toast.text if state.toast else undoable
    undo = bool(state.toast.undo if state.toast else undoable)
    return div("#toast", role="status")[
        text is not None
        and [
            p[style.say(text)],
            state.toast is not None and not undo and notices.saved_state(style),
            undo and action("undo")[style.say(_("Undo"))],
        ]
    ]


def plain_page(name: str, title: str, content: Node, state: AppState, back: str = "#/") -> Page:
    screen = div("#screen", data_screen=name)[
        notices.top_bar(title, state.style, back),
        main[notices.alerts(state.style), content],
        notices.page_footer(state.style),
        toast_view(state),
    ]
    return Page(str(screen), f"{title} · Portata")
