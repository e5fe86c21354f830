"""Notices on the app itself: starting, saving, updating, working offline.

All of the states are in the page, and the style sheet shows those that <html>'s data attributes
call for, so they can be told while Python is not running.
"""

from functools import cache

from portata.locale import LANGUAGES, Text, _
from portata.quantities.style import Style
from portata.views import markup as h
from portata.views.controls import page_button
from portata.views.markup import Markup, Node
from portata.views.pictograms import pictogram


def _notice(state: str, picture: str, text: Text, style: Style, then: Node = None) -> Node:
    return h.div(".notice", data_state=state)[pictogram(picture), h.p[style.say(text)], then]


def _download_notice(state: str, style: Style) -> Node:
    text = _("Getting ready to work offline…")
    return _notice(state, "download", text, style, h.progress(aria_label=style.say(text)))


@cache
def alerts(style: Style) -> Markup:
    retry = page_button("reload", _("Try again"), style)
    slow = _("The calculator is taking long to start. The first visit downloads it.")
    failed = _("The calculator stopped or could not start. What you typed is kept.")
    no_wasm = _(
        "This browser has WebAssembly turned off, so nothing can be worked out. On an iPhone,"
        " exempt this site from Lockdown Mode."
    )
    no_storage = _("This browser is not saving anything: your entries live only in the link.")
    backup = page_button("backup", _("Back up everything"), style)
    not_saved = _("Your jobs could not be saved: the storage is full or blocked. Keep the file.")
    partial = _("The saved jobs could not be read: that backup holds only the latest changes.")
    update = page_button("update", _("Update"), style)
    not_whole = _("The new version has not arrived whole. Connect, and try again.")
    no_room = _("The storage is full, and the new version does not fit. Free some space.")
    update_again = page_button("update", _("Try again"), style)
    return h.div("#alerts", role="status")[
        _notice("update", "info", _("A new version is ready."), style, update),
        _notice("updating", "info", _("Switching to the new version…"), style),
        _notice("update-incomplete", "marginal", not_whole, style, update_again),
        _notice("update-full", "marginal", no_room, style, update_again),
        _download_notice("downloading", style),
        _notice("slow", "info", slow, style, [retry, backup]),
        _notice("failed", "fail", failed, style, [retry, backup]),
        _notice("unsupported", "fail", no_wasm, style, backup),
        _notice("no-storage", "marginal", no_storage, style),
        _notice("not-saved", "fail", not_saved, style, backup),
        _notice("partial-backup", "fail", partial, style),
    ]


def barred_page() -> Node:
    """In place of the app, where its scripts cannot run; so it is there in every language."""
    reasons = {
        "old": _(
            "This phone, or its browser, is too old for Portata. It needs iOS 16.4 (iPhone 8 or"
            " later), Safari 16.4, Chrome 112 or Firefox 112. Update it, or use another phone."
        ),
        "no-scripts": _(
            "Portata's files did not load. Connect, and load the page again. If that fails, tell"
            " whoever runs this site: it must serve .js files as text/javascript."
        ),
    }
    return h.div("#barred", role="alert")[
        h.strong["Portata"],
        [
            h.div(".note.error", lang=lang, data_why=why)[h.p[Style.usual(lang).say(text)]]
            for why, text in reasons.items()
            for lang in LANGUAGES
        ],
    ]


@cache
def saved_state(style: Style) -> Markup:
    """The page shows "saved" only once the browser has committed every change."""
    states = {"saved": _("Saved"), "saving": _("Saving…"), "unsaved": _("Not saved")}
    return h.span(".saved-state")[
        [h.span(data_state=name)[style.say(text)] for name, text in states.items()]
    ]


@cache
def offline_state(style: Style) -> Markup:
    incomplete = _("Not ready offline: some files are missing. Connect, and try again.")
    full = _("Not ready offline: the storage is full. Free some space on this device.")
    retry = page_button("repair", _("Try again"), style)
    install = page_button("install", _("Install"), style)
    on_ios = _("To install it: tap Share, then “Add to Home Screen”, and open it once from there.")
    return h.div("#offline", role="status")[
        _download_notice("pending", style),
        _notice("ready", "ok", _("Ready offline"), style),
        _notice("incomplete", "marginal", incomplete, style, retry),
        _notice("full", "marginal", full, style, retry),
        _notice("insecure", "marginal", _("Offline needs https."), style),
        _notice("unavailable", "marginal", _("This browser cannot keep the app offline."), style),
        _notice("install", "info", _("Keep it on your home screen."), style, install),
        _notice("install-ios", "info", on_ios, style),
    ]
