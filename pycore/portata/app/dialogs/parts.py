"""Picking a part from the catalogue or the user's own, and keeping one."""

from functools import partial

from portata.app.dialogs import Actions
from portata.app.edits import add_fitting, rewrite, set_text
from portata.files.jobs import PARTS
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.app_state import AppState, Dialog, Toast
from portata.state.draft import Draft
from portata.state.messages import Effects
from portata.state.parts import FITTING, KINDS, kind_in, part_inputs, put_listed, put_part, shelf_at
from portata.toolkit.fittings import OWN, free_key


def _open(state: AppState, draft: Draft, path: str, _value: str) -> Effects:
    state.dialog = Dialog("parts", path)
    form, _catalogues, kinds = shelf_at(draft, state.dialog)
    state.typed |= {"part": form.cells.get("name", "") if FITTING in kinds else "", "wanted": ""}
    return {}


def _keep(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    (form, _catalogues, kinds), name = shelf_at(draft, state.dialog), state.typed["part"].strip()
    if not (kind := kind_in(form, kinds, state.style.lang)):
        return {}
    if not name:
        raise InputError("required", _("Give it a name."))
    if state.dialog and kind is FITTING:
        set_text(draft, state.dialog.path.removesuffix("xi") + "name", name)
    inputs = part_inputs(kind, form, state.style.lang)
    state.records.add(PARTS, {"kind": kind.id, "name": name, "inputs": inputs})
    state.dialog, state.toast = None, Toast(_("Among your parts: “{name}”.", name=name))
    return {}


def _use(state: AppState, draft: Draft, part_id: str, _value: str) -> Effects:
    part = state.records.all[part_id]
    kind = KINDS[part["kind"]]
    if state.dialog:
        rewrite(draft, state.dialog.path, lambda form: put_part(kind, part, form, state.style))
    state.dialog = None
    return {}


def _pick(state: AppState, draft: Draft, choice: str, _value: str) -> Effects:
    """`choice` is a field's name and an option's id, which may be empty."""
    name, _colon, option = choice.partition(":")
    field = {each.name: each for each in shelf_at(draft, state.dialog).catalogues}[name]
    if state.dialog:
        rewrite(draft, state.dialog.path, partial(put_listed, field, option))
    state.dialog, draft.undoable = None, None
    return {}


def _add_fitting(state: AppState, draft: Draft, part_id: str, _value: str) -> Effects:
    """From the list of all fittings."""
    form, field, _part = draft.locate(draft.picker)
    path = f"{draft.picker}.{free_key(OWN.id, form.cells.get(field.name, {}))}"
    add_fitting(draft, path)
    part = state.records.all[part_id]
    rewrite(draft, f"{path}.xi", lambda settings: put_part(FITTING, part, settings, state.style))
    return {}


ACTIONS: Actions = {
    "parts.open": _open,
    "parts.keep": _keep,
    "parts.use": _use,
    "parts.pick": _pick,
    "parts.add-fitting": _add_fitting,
}
