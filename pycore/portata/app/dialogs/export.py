"""Exporting a result for other programs."""

from portata.app.dialogs import Actions
from portata.app.download import file_effect
from portata.files.csv_export import csv_file
from portata.files.epanet import epanet_file
from portata.files.results_export import result_sheets
from portata.files.xlsx_export import writing_xlsx
from portata.state.app_state import AppState, Dialog
from portata.state.draft import Draft
from portata.state.messages import Effects
from portata.systems.steps import Progress


def _open(state: AppState, _draft: Draft, _name: str, _value: str) -> Effects:
    state.dialog = Dialog("export")
    return {}


def _file(state: AppState, draft: Draft, suffix: str, _value: str) -> Progress[Effects]:
    reply, style = draft.answer(), state.style
    if not reply.result:
        return {}
    if reply.result.subject and suffix == "inp":
        content = epanet_file(*reply.result.subject)
    else:
        tables = result_sheets(reply, reply.result, draft.form.link_inputs(style.lang), style)
        if suffix == "xlsx":
            content = yield from writing_xlsx(tables)
        else:
            content = csv_file(tables[0][1], style.lang)
    return file_effect(style.say(draft.tool.title), suffix, content)


ACTIONS: Actions = {"export.open": _open, "export.file": _file}
