"""Using and keeping the user's own parts."""

from portata.files.jobs import PARTS
from portata.locale import _
from portata.quantities.errors import InputError
from portata.tools.declare.fittings import OWN, free_key
from portata.views.controls import action
from portata.views.effects import Effects
from portata.views.loose_controls import loose_field
from portata.views.markup import Node, div, p
from portata.views.state.desk import Desk, Dialog, Toast
from portata.views.state.draft import Draft
from portata.views.state.parts import FITTING, Kind, kind_at, part_inputs, put_part
from portata.views.state.sheet import Sheet

TITLE = _("My parts")


def _place(desk: Desk, draft: Draft) -> tuple[Sheet, Kind]:
    sheet, field, _part = draft.locate(desk.dialog.subject if desk.dialog else "", to_edit=False)
    kind = kind_at(field, sheet, draft.tool.medium)
    if not kind:
        raise LookupError(field.name)
    return sheet, kind


def _open(desk: Desk, draft: Draft, path: str, _value: str) -> Effects:
    desk.dialog = Dialog("parts", path)
    sheet, kind = _place(desk, draft)
    desk.typed["part"] = sheet.cells.get("name", "") if kind is FITTING else ""
    return {}


def _keep(desk: Desk, draft: Draft, _name: str, _value: str) -> Effects:
    (sheet, kind), name = _place(desk, draft), desk.typed["part"].strip()
    if not name:
        raise InputError("required", _("Give it a name."))
    if desk.dialog and kind is FITTING:
        draft.set(desk.dialog.subject.removesuffix("xi") + "name", name)
    inputs = part_inputs(kind, sheet, desk.style.lang)
    desk.records.add(PARTS, {"kind": kind.id, "name": name, "inputs": inputs})
    desk.dialog, desk.toast = None, Toast(_("Among your parts: “{name}”.", name=name))
    return {}


def _use(desk: Desk, draft: Draft, part_id: str, _value: str) -> Effects:
    part, kind = desk.records.all[part_id], _place(desk, draft)[1]
    if desk.dialog:
        draft.rewrite(desk.dialog.subject, lambda sheet: put_part(kind, part, sheet, desk.style))
    desk.dialog = None
    return {}


def _add_fitting(desk: Desk, draft: Draft, part_id: str, _value: str) -> Effects:
    """From the list of all fittings."""
    sheet, field, _part = draft.locate(draft.picker)
    path = f"{draft.picker}.{free_key(OWN.id, sheet.cells.get(field.name, {}))}"
    draft.add_fitting(path)
    part = desk.records.all[part_id]
    draft.rewrite(f"{path}.xi", lambda settings: put_part(FITTING, part, settings, desk.style))
    return {}


def view(desk: Desk, draft: Draft) -> Node:
    say, (sheet, kind) = desk.style.say, _place(desk, draft)
    choices = [
        action("parts.use", part["id"])[part["name"]]
        for part in desk.records.listed(PARTS, kind=kind.id)
    ]
    keep = div(".with-key")[
        loose_field("type", "part", say(_("Keep the one in the form, as")), desk.typed["part"]),
        action("parts.keep", css=".button.main")[say(_("Keep"))],
    ]
    hint = p(".hint")[say(_("To keep a new one, first enter its figures in the form."))]
    return [choices, keep if part_inputs(kind, sheet, desk.style.lang) else hint]


ACTIONS = {"open": _open, "keep": _keep, "use": _use, "add-fitting": _add_fitting}
