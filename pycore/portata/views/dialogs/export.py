"""Exporting a result for other programs."""

from portata.files.csv_export import csv_file
from portata.files.epanet import epanet_file
from portata.files.results_export import result_sheets
from portata.files.xlsx_export import writing_xlsx
from portata.locale import _
from portata.systems.steps import Progress
from portata.views.controls import labelled_action
from portata.views.effects import Effects, file_effect
from portata.views.markup import Node, p
from portata.views.state.desk import Desk, Dialog
from portata.views.state.draft import Draft

TITLE = _("Export")


def _open(desk: Desk, _draft: Draft, _name: str, _value: str) -> Effects:
    desk.dialog = Dialog("export")
    return {}


def _file(desk: Desk, draft: Draft, suffix: str, _value: str) -> Progress[Effects]:
    reply, style = draft.answer(), desk.style
    if not reply.result:
        return {}
    if reply.result.subject and suffix == "inp":
        content = epanet_file(*reply.result.subject)
    else:
        sheets = result_sheets(reply, reply.result, draft.sheet.link_inputs(style.lang), style)
        if suffix == "xlsx":
            content = yield from writing_xlsx(sheets)
        else:
            content = csv_file(sheets[0][1], style.lang)
    return file_effect(style.say(draft.tool.title), suffix, content)


def view(desk: Desk, draft: Draft) -> Node:
    reply = draft.answer_so_far()
    if not (reply and reply.result):
        return p[desk.style.say(_("There is no result to export yet."))]
    kinds = {"xlsx": "Excel (XLSX)", "csv": "CSV"} | (
        {"inp": "EPANET"} if reply.result.subject else {}
    )
    return [labelled_action("export.file", kind, "download", name) for kind, name in kinds.items()]


ACTIONS = {"open": _open, "file": _file}
