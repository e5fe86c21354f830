"""The dialog from which a part is picked."""

from portata.files.jobs import PARTS
from portata.locale import _
from portata.state.app_state import AppState
from portata.state.draft import Draft
from portata.state.parts import part_at, part_inputs
from portata.views import markup as h
from portata.views.controls import action, loose_field
from portata.views.markup import Node


def parts_dialog(state: AppState, draft: Draft) -> Node:
    say, (form, kind) = state.style.say, part_at(draft, state.dialog)
    choices = [
        action("parts.use", part["id"])[part["name"]]
        for part in state.records.listed(PARTS, kind=kind.id)
    ]
    keep = h.div(".with-key")[
        loose_field("type", "part", say(_("Keep the one in the form, as")), state.typed["part"]),
        action("parts.keep", css=".button.main")[say(_("Keep"))],
    ]
    hint = h.p(".hint")[say(_("To keep a new one, first enter its figures in the form."))]
    return [choices, keep if part_inputs(kind, form, state.style.lang) else hint]
