"""What every screen has: the app's state, and the choice of language and units.

All of the states are in the page, and the style sheet shows those that <html>'s data attributes
call for, so they can be told while Python is not running.
"""

from collections.abc import Sequence
from functools import cache

from portata import __version__
from portata.files.links import GUIDE
from portata.locale import Text, _
from portata.quantities.style import Style
from portata.quantities.units import SI, TECHNICAL
from portata.views.markup import Markup, Node, a, button, div, footer, h1, header, p, progress, span
from portata.views.pictograms import pictogram


def top_bar(title: str, style: Style, back: str = "#/", then: Node = None) -> Node:
    link = a(".key", href=back, aria_label=style.say(_("Back")))[pictogram("back")]
    return header(".top")[link, h1(tabindex="-1")[title], then]


def _notice(state: str, picture: str, text: Text, style: Style, then: Node = None) -> Node:
    return div(".notice", data_state=state)[pictogram(picture), p[style.say(text)], then]


def _download_notice(state: str, style: Style) -> Node:
    text = _("Getting ready to work offline…")
    return _notice(state, "download", text, style, progress(aria_label=style.say(text)))


def page_button(what: str, text: Text, style: Style) -> Node:
    return button(".button", type="button", data_page=what)[style.say(text)]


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
    return div("#alerts", role="status")[
        _notice("update", "info", _("A new version is ready."), style, update),
        _notice("updating", "info", _("Switching to the new version…"), style),
        _download_notice("downloading", style),
        _notice("slow", "info", slow, style, retry),
        _notice("failed", "fail", failed, style, [retry, backup]),
        _notice("unsupported", "fail", no_wasm, style, backup),
        _notice("no-storage", "marginal", no_storage, style),
        _notice("not-saved", "fail", not_saved, style, backup),
        _notice("partial-backup", "fail", partial, style),
    ]


@cache
def saved_state(style: Style) -> Markup:
    """The page shows "saved" only once the browser has committed every change."""
    states = {"saved": _("Saved"), "saving": _("Saving…"), "unsaved": _("Not saved")}
    return span(".saved-state")[
        [span(data_state=name)[style.say(text)] for name, text in states.items()]
    ]


@cache
def offline_state(style: Style) -> Markup:
    incomplete = _("Not ready offline: some files are missing. Connect, and try again.")
    retry = page_button("repair", _("Try again"), style)
    install = page_button("install", _("Install"), style)
    on_ios = _("To install it: tap Share, then “Add to Home Screen”, and open it once from there.")
    return div("#offline", role="status")[
        _download_notice("pending", style),
        _notice("ready", "ok", _("Ready offline"), style),
        _notice("incomplete", "marginal", incomplete, style, retry),
        _notice("insecure", "marginal", _("Offline needs https."), style),
        _notice("unavailable", "marginal", _("This browser cannot keep the app offline."), style),
        _notice("install", "info", _("Keep it on your home screen."), style, install),
        _notice("install-ios", "info", on_ios, style),
    ]


def _switch(setting: str, name: str, chosen: str, options: Sequence[tuple[str, str]]) -> Node:
    return div(".switch", role="group", aria_label=name)[
        [
            button(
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
    return footer("#footer")[
        div(".switches")[
            _switch(
                "lang", say(_("Language")), style.lang, (("it", "Italiano"), ("en", "English"))
            ),
            _switch("units", say(_("Units")), style.unit_set, unit_sets),
        ],
        p[say(_("The figures are indicative, and do not replace a design."))],
        p[
            f"Portata {__version__}",
            a(href=f"#/{GUIDE}")[say(_("Guide"))],
            a(href="licences.txt")[say(_("Licences"))],
        ],
    ]
