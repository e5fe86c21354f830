"""Sharing a calculation as a link or a QR code."""

from collections.abc import Sequence

from portata.locale import _
from portata.state.app_state import AppState, Dialog
from portata.state.draft import Draft
from portata.state.messages import Effects
from portata.views import notices
from portata.views.markup import Node, div, input, p, path, rect, svg

TITLE = _("Share")
_QUIET_ZONE = 4


def _open(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    import segno  # The page installs it at first use.

    try:
        matrix = segno.make_qr(state.site + draft.route, error="l").matrix
    except segno.DataOverflowError:
        matrix = ()
    state.dialog = Dialog("share", matrix)
    return {}


def _code(matrix: Sequence[Sequence[int]], words: str) -> Node:
    """Black on white in either theme, as scanners expect."""
    side = len(matrix) + 2 * _QUIET_ZONE
    modules = "".join(
        f"M{x} {y}h1v1h-1z"
        for y, row in enumerate(matrix, _QUIET_ZONE)
        for x, dark in enumerate(row, _QUIET_ZONE)
        if dark
    )
    return svg("#qr", {"viewBox": f"0 0 {side} {side}"}, role="img", aria_label=words)[
        rect(width=side, height=side, fill="#fff"), path(d=modules, fill="#000")
    ]


def view(state: AppState, draft: Draft) -> Node:
    say, matrix = state.style.say, state.dialog.subject if state.dialog else ()
    hint = (
        _(
            "An iPhone opens it in Safari, which may need a network. With none, copy the link and"
            " paste it into Portata, under “Open a link”."
        )
        if matrix
        else _("It is too long for a QR code. Send the link, or save it and send the job's file.")
    )
    link = input(
        "#link", type="text", readonly=True, value=state.site + draft.route, aria_label="Link"
    )
    return [
        bool(matrix) and _code(matrix, say(_("QR code"))),
        p(".hint")[say(hint)],
        div(".control.prose")[link],
        notices.page_button("share", _("Send or copy the link"), state.style),
        p("#copied.hint", hidden=True, role="status")[say(_("Link copied."))],
    ]


ACTIONS = {"open": _open}
