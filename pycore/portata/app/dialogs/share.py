"""Sharing a calculation as a link or a QR code."""

from portata.app.dialogs import Actions
from portata.state.app_state import AppState, Dialog
from portata.state.draft import Draft
from portata.state.messages import Effects


def _open(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    import segno  # The page installs it at first use.

    try:
        matrix = segno.make_qr(state.site + draft.route, error="l").matrix
    except segno.DataOverflowError:
        matrix = ()
    state.dialog = Dialog("share", qr_code=matrix)
    return {}


ACTIONS: Actions = {"share.open": _open}
