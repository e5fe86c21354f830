"""What each tap in a dialog does. Its module is imported at first use, to spare the start."""

from collections.abc import Callable
from importlib import import_module

from portata.state.app_state import AppState
from portata.state.draft import Draft
from portata.state.messages import Action, Outcome

DIALOGS = ("save", "share", "export", "table", "parts")
Actions = dict[Action, Callable[[AppState, Draft, str, str], Outcome]]


def act_in_dialog(state: AppState, draft: Draft, what: Action, name: str, value: str) -> Outcome:
    actions: Actions = import_module(f"{__name__}.{what.partition('.')[0]}").ACTIONS
    return actions[what](state, draft, name, value)
