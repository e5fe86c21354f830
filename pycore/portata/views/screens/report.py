"""A report on the screen, or the progress of laying it out."""

from portata.files.links import REPORT
from portata.locale import _
from portata.state.app_state import AppState
from portata.views import markup as h
from portata.views.controls import action, labelled_action, page_button, task_view
from portata.views.frame import Page, plain_page
from portata.views.markup import Markup, Node


def report_page(state: AppState, laid_out: Markup | None, back: str) -> Page:
    style, say = state.style, state.style.say
    content: Node
    if laid_out:
        send = labelled_action("report-file", "", "share", say(_("Send the file")))
        actions = h.div(".actions")[page_button("print", _("Print, or save as PDF"), style), send]
        content = [actions, laid_out]
    else:
        again = action("report-again")[say(_("Try again"))]
        content = task_view(state) or h.div("#task.note")[h.p[say(_("Stopped."))], again]
    return plain_page(REPORT, say(_("Report")), content, state, back)
