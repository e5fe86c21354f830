"""The report of a calculation or of a job, on the screen and as a file."""

from collections.abc import Sequence
from time import strftime
from typing import NamedTuple

from portata.files.jobs import CALCULATIONS, JOBS, PARTS, Record
from portata.files.links import JOB, REPORT, write_route
from portata.locale import _
from portata.quantities.style import Style
from portata.reports.html import Chapter, Cover, laying_out, report_file
from portata.state.app_state import AppState
from portata.state.draft import Draft
from portata.state.messages import Effects, file_effect
from portata.state.records import Records
from portata.systems.steps import Progress, with_shares, within
from portata.toolkit.fields import Raw
from portata.tools.registry import TOOL_IDS, tool_taking
from portata.views import notices
from portata.views.controls import task_view
from portata.views.form.controls import action, labelled_action
from portata.views.frame import Page, plain_page
from portata.views.markup import Markup, Node, div, p


class Report(NamedTuple):
    cover: Cover
    chapters: Sequence[Chapter]


def job_report(job: Record, records: Records, style: Style) -> Progress[Report]:
    chapters = []
    for done, kept in with_shares(records.listed(CALCULATIONS, job=job["id"])):
        yield done
        tool = tool_taking(kept["tool"], kept["inputs"]) if kept["tool"] in TOOL_IDS else None
        draft = tool and Draft(tool, kept["inputs"], style, example_if_empty=False)
        parts = [part["name"] for name in kept["parts"] if (part := records.get(name, PARTS))]
        chapters.append(Chapter(draft, kept["name"], kept["note"], parts))
    return Report(Cover(strftime("%d/%m/%Y"), job["name"], job["author"], job["note"]), chapters)


class ReportScreen:
    """For `#/report/SUBJECT?…`. It keeps its HTML, so that its file is ready at a tap."""

    def __init__(self, subject: str, inputs: Raw, state: AppState) -> None:
        self._subject, self._inputs, self._state = subject, inputs, state
        self._job = state.records.get(str(inputs.get("id")), JOBS) if subject == JOB else None
        self.exists = bool(self._job) or subject in TOOL_IDS
        self._laid_out: tuple[Cover, Markup] | None = None

    def lay_out(self) -> Progress[Effects]:
        records, style = self._state.records, self._state.style
        if self._job:
            report = yield from within(0, 0.1, job_report(self._job, records, style))
        else:
            draft = Draft(tool_taking(self._subject, self._inputs), self._inputs, style)
            cover = Cover(strftime("%d/%m/%Y"), author=records.last_author())
            report = Report(cover, [Chapter(draft)])
        self._laid_out = report.cover, (yield from within(0.1, 1, laying_out(*report, style)))
        return {}

    def page(self) -> Page:
        state, style = self._state, self._state.style
        content: Node
        if self._laid_out:
            actions = div(".actions")[
                notices.page_button("print", _("Print, or save as PDF"), style),
                labelled_action("report-file", "", "share", style.say(_("Send the file"))),
            ]
            content = [actions, self._laid_out[1]]
        else:
            again = action("report-again")[style.say(_("Try again"))]
            content = task_view(state) or div("#task.note")[p[style.say(_("Stopped."))], again]
        back = write_route(self._subject, self._inputs)
        return plain_page(REPORT, style.say(_("Report")), content, state, back)

    def file(self) -> Effects:
        if not self._laid_out:
            return {}
        (cover, html), style = self._laid_out, self._state.style
        name = f"{style.say(_('Report'))} {cover.job}"
        return file_effect(name, "html", report_file(cover, html, style).encode(errors="replace"))
