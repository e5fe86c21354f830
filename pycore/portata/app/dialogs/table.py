"""Importing a network's sections from a spreadsheet, with a preview."""

from base64 import b64decode

from portata.app.dialogs import Actions
from portata.app.download import file_effect
from portata.app.edits import rewrite
from portata.files.table import reading_sections, template_cells
from portata.files.xlsx_export import xlsx_file
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.app_state import AppState, Dialog
from portata.state.draft import Draft
from portata.state.form import MOST_ROWS_ON_SCREEN, Form
from portata.state.messages import Effects
from portata.systems.steps import Progress, with_shares
from portata.toolkit.groups import Rows


def _open(state: AppState, _draft: Draft, path: str, _value: str) -> Effects:
    state.typed |= {"table": path, "cells": ""}
    state.dialog = Dialog("table")
    return {}


def _preview(state: AppState, draft: Draft, source: bytes | str) -> Progress[Effects]:
    state.dialog = Dialog("table")
    imported = yield from reading_sections(source, draft.tool)
    if len(imported.sections) > MOST_ROWS_ON_SCREEN:
        text = _(
            "The app takes up to {most} sections. For more, use the portata command.",
            most=MOST_ROWS_ON_SCREEN,
        )
        raise InputError("too_many", text)
    state.dialog = Dialog("table", imported=imported)
    return {}


def _file(state: AppState, draft: Draft, _name: str, content: str) -> Progress[Effects]:
    state.typed["cells"] = ""
    return _preview(state, draft, b64decode(content))


def _paste(state: AppState, draft: Draft, _name: str, cells: str) -> Progress[Effects]:
    state.typed["cells"] = cells
    return _preview(state, draft, cells)


def _use(state: AppState, draft: Draft, _name: str, _value: str) -> Progress[Effects]:
    path = state.typed["table"]
    field = draft.locate(path, to_edit=False)[1]
    if not (state.dialog and state.dialog.imported and isinstance(field, Rows)):
        return {}
    rows = []
    for done, section in with_shares(state.dialog.imported.sections):
        yield done
        rows.append(Form.load(field.items, field.row(section), state.style))

    def put_rows(form: Form) -> None:
        form.strays.pop(field.name, None)
        form.cells[field.name] = rows

    rewrite(draft, path, put_rows)
    state.dialog, draft.unfolded = None, ""
    return {}


def _template(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    name = state.style.say(_("Blank template"))
    return file_effect(name, "xlsx", xlsx_file([(name, template_cells(draft.tool, state.style))]))


ACTIONS: Actions = {
    "table.open": _open,
    "table.file": _file,
    "table.paste": _paste,
    "table.use": _use,
    "table.template": _template,
}
