"""Finding a dialog by its name. Its module is imported at first use, to spare the start."""

from importlib import import_module
from types import ModuleType

from portata.locale import Text, _
from portata.quantities.style import Style
from portata.state.app_state import AppState
from portata.state.draft import Draft
from portata.state.messages import Outcome
from portata.views.controls import refusal_view, task_view
from portata.views.form.controls import action
from portata.views.markup import Node, dialog, div, h2, header
from portata.views.pictograms import pictogram

DIALOGS = ("save", "share", "export", "table", "parts")


def _module(name: str) -> ModuleType:
    return import_module(f"portata.views.dialogs.{name}")


def act_in_dialog(state: AppState, draft: Draft, what: str, name: str, value: str) -> Outcome:
    """`what` is "DIALOG.ACTION"."""
    kind, _dot, step = what.partition(".")
    outcome: Outcome = _module(kind).ACTIONS[step](state, draft, name, value)
    return outcome


def dialog_frame(title: Text, content: Node, style: Style) -> Node:
    close = action("picker", css=".key", aria_label=style.say(_("Close")))[pictogram("close")]
    return dialog("#picker", data_open=True, aria_labelledby="picker-title")[
        div[header[h2("#picker-title")[style.say(title)], close], content]
    ]


def dialog_view(state: AppState, draft: Draft) -> Node:
    if not state.dialog:
        return dialog("#picker")
    module = _module(state.dialog.kind)
    content = div(".column")[refusal_view(state), task_view(state), module.view(state, draft)]
    return dialog_frame(module.TITLE, content, state.style)
