"""Importing a network's sections from a spreadsheet, with a preview."""

from base64 import b64decode

from portata.files.table import Imported, reading_sections, template_cells
from portata.files.xlsx_export import xlsx_file
from portata.locale import _
from portata.quantities.errors import InputError
from portata.quantities.style import Style
from portata.state.app_state import AppState, Dialog
from portata.state.draft import Draft
from portata.state.form import MOST_ROWS_ON_SCREEN, Form
from portata.state.messages import Effects, file_effect
from portata.systems.steps import Progress, with_shares
from portata.toolkit.fields import Rows
from portata.views.controls import file_button, loose_field
from portata.views.form.controls import action, labelled_action
from portata.views.markup import Node, div, p, small, table, tbody, td, th, thead, tr
from portata.views.pictograms import pictogram

TITLE = _("Import a spreadsheet")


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
    state.dialog = Dialog("table", imported)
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
    if not (state.dialog and state.dialog.subject and isinstance(field, Rows)):
        return {}
    rows = []
    for done, section in with_shares(state.dialog.subject.sections):
        yield done
        rows.append(Form.load(field.items, field.row(section), state.style))

    def put_rows(form: Form) -> None:
        form.strays.pop(field.name, None)
        form.cells[field.name] = rows

    draft.rewrite(path, put_rows)
    state.dialog, draft.unfolded = None, ""
    return {}


def _template(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    name = state.style.say(_("Blank template"))
    return file_effect(name, "xlsx", xlsx_file([(name, template_cells(draft.tool, state.style))]))


def _columns(imported: Imported, style: Style) -> Node:
    say = style.say
    heading = (_("Column"), _("Read as"), _("First value"))
    rows = [
        tr[
            th(scope="row")[column.letter, small[column.header]],
            td[say(column.meaning or _("ignored")), small[column.unit]],
            td[column.sample],
        ]
        for column in imported.columns
    ]
    return [
        action("table.use", css=".button.main")[
            say(_("Use these sections: {count}", count=len(imported.sections)))
        ],
        [div(".note.warning")[pictogram("marginal"), p[say(note)]] for note in imported.notes],
        table("#preview.grid")[thead[tr[[th(scope="col")[say(h)] for h in heading]]], tbody[rows]],
    ]


def view(state: AppState, _draft: Draft) -> Node:
    say, imported = state.style.say, state.dialog.subject if state.dialog else None
    pasted = say(_("Or paste cells, with their headers"))
    return [
        div(".actions")[
            file_button("table.file", say(_("Choose a CSV or XLSX file"))),
            not imported
            and labelled_action("table.template", "", "download", say(_("Blank template"))),
        ],
        loose_field("table.paste", "cells", pasted, state.typed["cells"], lines=True),
        imported and _columns(imported, state.style),
    ]


ACTIONS = {"open": _open, "file": _file, "paste": _paste, "use": _use, "template": _template}
