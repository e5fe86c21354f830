"""The screen that takes a pasted link."""

from portata.files.links import LINK
from portata.locale import _
from portata.state.app_state import AppState
from portata.views import markup as h
from portata.views.controls import action, loose_field, refusal_view
from portata.views.frame import Page, plain_page


def link_page(state: AppState) -> Page:
    say, typed = state.style.say, state.typed.get(LINK, "")
    why = _(
        "An iPhone opens links and QR codes in Safari, not in this app. Copy the link and paste"
        " it here: it opens with no network too."
    )
    card = h.section("#pasted.card")[
        loose_field("type", LINK, say(_("A link that you were sent")), typed, lines=True),
        refusal_view(state),
        action("open-link", css=".button.main")[say(_("Open"))],
        h.p(".hint")[say(why)],
    ]
    return plain_page(LINK, say(_("Open a link")), card, state)
