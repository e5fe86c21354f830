"""What goes round a screen's content: its title, its toast, and the language and units."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from portata import __version__
from portata.files.links import GUIDE
from portata.locale import Text, _
from portata.quantities.style import Style
from portata.quantities.units import SI, TECHNICAL
from portata.state.app_state import AppState
from portata.views import markup as h
from portata.views.controls import action
from portata.views.markup import Markup, Node
from portata.views.notices import alerts, saved_state
from portata.views.pictograms import pictogram


class Page(NamedTuple):
    html: str
    """One element, #screen."""
    title: str


def toast_view(state: AppState, undoable: Text | None = None) -> Node:
    """`undoable` is what a form can undo; the app's own news comes first."""
    style = state.style
    text = state.toast.text if state.toast else undoable
    undo = bool(state.toast.undo if state.toast else undoable)
    return h.div("#toast", role="status")[
        text is not None
        and [
            h.p[style.say(text)],
            state.toast is not None and not undo and saved_state(style),
            undo and action("undo")[style.say(_("Undo"))],
        ]
    ]


def plain_page(name: str, title: str, content: Node, state: AppState, back: str = "#/") -> Page:
    screen = h.div("#screen", data_screen=name)[
        top_bar(title, state.style, back),
        h.main[alerts(state.style), content],
        page_footer(state.style),
        toast_view(state),
    ]
    return Page(str(screen), f"{title} · Portata")


def top_bar(title: str, style: Style, back: str = "#/", then: Node = None) -> Node:
    link = h.a(".key", href=back, aria_label=style.say(_("Back")))[pictogram("back")]
    return h.header(".top")[link, h.h1(tabindex="-1")[title], then]


def _switch(setting: str, name: str, chosen: str, options: Sequence[tuple[str, str]]) -> Node:
    return h.div(".switch", role="group", aria_label=name)[
        [
            h.button(
                type="button",
                id=f"set-{value}",
                data_setting=setting,
                value=value,
                aria_pressed="true" if value == chosen else "false",
            )[text]
            for value, text in options
        ]
    ]


@cache
def page_footer(style: Style) -> Markup:
    say = style.say
    unit_sets = ((TECHNICAL, say(_("mmH₂O"))), (SI, "kPa"))
    return h.footer("#footer")[
        h.div(".switches")[
            _switch(
                "lang", say(_("Language")), style.lang, (("it", "Italiano"), ("en", "English"))
            ),
            _switch("units", say(_("Units")), style.unit_set, unit_sets),
        ],
        h.p[say(_("The figures are indicative, and do not replace a design."))],
        h.p[
            f"Portata {__version__}",
            h.a(href=f"#/{GUIDE}")[say(_("Guide"))],
            h.a(href="licences.txt")[say(_("Licences"))],
        ],
    ]
