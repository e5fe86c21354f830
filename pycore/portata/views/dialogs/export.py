"""Exporting a result for other programs."""

from portata.files.csv_export import csv_file
from portata.files.epanet import epanet_file
from portata.files.results_export import result_sheets
from portata.files.xlsx_export import writing_xlsx
from portata.locale import _
from portata.state.app_state import AppState, Dialog
from portata.state.draft import Draft
from portata.state.messages import Effects, file_effect
from portata.systems.steps import Progress
from portata.views.form.controls import labelled_action
from portata.views.markup import Node, p

TITLE = _("Export")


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


def view(state: AppState, draft: Draft) -> Node:
    reply = draft.answer_so_far()
    if not (reply and reply.result):
        return p[state.style.say(_("There is no result to export yet."))]
    kinds = {"xlsx": "Excel (XLSX)", "csv": "CSV"} | (
        {"inp": "EPANET"} if reply.result.subject else {}
    )
    return [labelled_action("export.file", kind, "download", name) for kind, name in kinds.items()]


ACTIONS = {"open": _open, "file": _file}
