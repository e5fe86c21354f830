"""Sharing a calculation as a link or a QR code."""

from collections.abc import Sequence

from portata.locale import _
from portata.views import chrome
from portata.views.effects import Effects
from portata.views.markup import Node, div, input, p, path, rect, svg
from portata.views.state.desk import Desk, Dialog
from portata.views.state.draft import Draft

TITLE = _("Share")
_QUIET_ZONE = 4


def _open(desk: Desk, draft: Draft, _name: str, _value: str) -> Effects:
    import segno  # The page installs it at first use.

    try:
        matrix = segno.make_qr(desk.site + draft.route, error="l").matrix
    except segno.DataOverflowError:
        matrix = ()
    desk.dialog = Dialog("share", matrix)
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


def view(desk: Desk, draft: Draft) -> Node:
    say, matrix = desk.style.say, desk.dialog.subject if desk.dialog else ()
    hint = (
        _(
            "An iPhone opens it in Safari, which may need a network. With none, copy the link and"
            " paste it into Portata, under “Open a link”."
        )
        if matrix
        else _("It is too long for a QR code. Send the link, or save it and send the job's file.")
    )
    link = input(
        "#link", type="text", readonly=True, value=desk.site + draft.route, aria_label="Link"
    )
    return [
        bool(matrix) and _code(matrix, say(_("QR code"))),
        p(".hint")[say(hint)],
        div(".control.prose")[link],
        chrome.page_button("share", _("Send or copy the link"), desk.style),
        p("#copied.hint", hidden=True, role="status")[say(_("Link copied."))],
    ]


ACTIONS = {"open": _open}
