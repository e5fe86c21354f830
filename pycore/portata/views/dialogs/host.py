"""Finding a dialog by its name. Its module is imported at first use, to spare the start."""

from importlib import import_module
from types import ModuleType

from portata.locale import Text, _
from portata.quantities.style import Style
from portata.views.controls import action
from portata.views.effects import Outcome
from portata.views.loose_controls import refusal_view, task_view
from portata.views.markup import Node, dialog, div, h2, header
from portata.views.pictograms import pictogram
from portata.views.state.desk import Desk
from portata.views.state.draft import Draft

DIALOGS = ("save", "share", "export", "table", "parts")


def _module(name: str) -> ModuleType:
    return import_module(f"portata.views.dialogs.{name}")


def act_in_dialog(desk: Desk, draft: Draft, what: str, name: str, value: str) -> Outcome:
    """`what` is "DIALOG.ACTION"."""
    kind, _dot, step = what.partition(".")
    outcome: Outcome = _module(kind).ACTIONS[step](desk, draft, name, value)
    return outcome


def dialog_frame(title: Text, content: Node, style: Style) -> Node:
    close = action("picker", css=".key", aria_label=style.say(_("Close")))[pictogram("close")]
    return dialog("#picker", data_open=True, aria_labelledby="picker-title")[
        div[header[h2("#picker-title")[style.say(title)], close], content]
    ]


def dialog_view(desk: Desk, draft: Draft) -> Node:
    if not desk.dialog:
        return dialog("#picker")
    module = _module(desk.dialog.kind)
    content = div(".column")[refusal_view(desk), task_view(desk), module.view(desk, draft)]
    return dialog_frame(module.TITLE, content, desk.style)
