"""Using and keeping the user's own parts."""

from portata.files.jobs import PARTS
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.app_state import AppState, Dialog, Toast
from portata.state.draft import Draft
from portata.state.form import Form
from portata.state.messages import Effects
from portata.state.parts import FITTING, Kind, kind_at, part_inputs, put_part
from portata.toolkit.fittings import OWN, free_key
from portata.views.controls import loose_field
from portata.views.form.controls import action
from portata.views.markup import Node, div, p

TITLE = _("My parts")


def _place(state: AppState, draft: Draft) -> tuple[Form, Kind]:
    form, field, _part = draft.locate(state.dialog.subject if state.dialog else "", to_edit=False)
    kind = kind_at(field, form, draft.tool.medium)
    if not kind:
        raise LookupError(field.name)
    return form, kind


def _open(state: AppState, draft: Draft, path: str, _value: str) -> Effects:
    state.dialog = Dialog("parts", path)
    form, kind = _place(state, draft)
    state.typed["part"] = form.cells.get("name", "") if kind is FITTING else ""
    return {}


def _keep(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    (form, kind), name = _place(state, draft), state.typed["part"].strip()
    if not name:
        raise InputError("required", _("Give it a name."))
    if state.dialog and kind is FITTING:
        draft.set(state.dialog.subject.removesuffix("xi") + "name", name)
    inputs = part_inputs(kind, form, state.style.lang)
    state.records.add(PARTS, {"kind": kind.id, "name": name, "inputs": inputs})
    state.dialog, state.toast = None, Toast(_("Among your parts: “{name}”.", name=name))
    return {}


def _use(state: AppState, draft: Draft, part_id: str, _value: str) -> Effects:
    part, kind = state.records.all[part_id], _place(state, draft)[1]
    if state.dialog:
        draft.rewrite(state.dialog.subject, lambda form: put_part(kind, part, form, state.style))
    state.dialog = None
    return {}


def _add_fitting(state: AppState, draft: Draft, part_id: str, _value: str) -> Effects:
    """From the list of all fittings."""
    form, field, _part = draft.locate(draft.picker)
    path = f"{draft.picker}.{free_key(OWN.id, form.cells.get(field.name, {}))}"
    draft.add_fitting(path)
    part = state.records.all[part_id]
    draft.rewrite(f"{path}.xi", lambda settings: put_part(FITTING, part, settings, state.style))
    return {}


def view(state: AppState, draft: Draft) -> Node:
    say, (form, kind) = state.style.say, _place(state, draft)
    choices = [
        action("parts.use", part["id"])[part["name"]]
        for part in state.records.listed(PARTS, kind=kind.id)
    ]
    keep = div(".with-key")[
        loose_field("type", "part", say(_("Keep the one in the form, as")), state.typed["part"]),
        action("parts.keep", css=".button.main")[say(_("Keep"))],
    ]
    hint = p(".hint")[say(_("To keep a new one, first enter its figures in the form."))]
    return [choices, keep if part_inputs(kind, form, state.style.lang) else hint]


ACTIONS = {"open": _open, "keep": _keep, "use": _use, "add-fitting": _add_fitting}
