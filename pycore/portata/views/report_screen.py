"""The report of a calculation or of a job, on the screen and as a file."""

from collections.abc import Sequence
from time import strftime
from typing import NamedTuple

from portata.files.jobs import CALCULATIONS, JOBS, PARTS, Record
from portata.files.links import JOB, REPORT, write_route
from portata.locale import _
from portata.quantities.style import Style
from portata.systems.steps import Progress, with_shares, within
from portata.tools.declare.fields import Raw
from portata.tools.registry import TOOL_IDS, tool_taking
from portata.views import chrome
from portata.views.controls import action, labelled_action
from portata.views.effects import Effects, file_effect
from portata.views.frame import Page, plain_page
from portata.views.loose_controls import task_view
from portata.views.markup import Markup, Node, div, p
from portata.views.report import Chapter, Cover, laying_out, report_file
from portata.views.state.desk import Desk
from portata.views.state.draft import Draft
from portata.views.state.records import Records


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

    def __init__(self, subject: str, inputs: Raw, desk: Desk) -> None:
        self._subject, self._inputs, self._desk = subject, inputs, desk
        self._job = desk.records.get(str(inputs.get("id")), JOBS) if subject == JOB else None
        self.exists = bool(self._job) or subject in TOOL_IDS
        self._laid_out: tuple[Cover, Markup] | None = None

    def lay_out(self) -> Progress[Effects]:
        records, style = self._desk.records, self._desk.style
        if self._job:
            report = yield from within(0, 0.1, job_report(self._job, records, style))
        else:
            draft = Draft(tool_taking(self._subject, self._inputs), self._inputs, style)
            cover = Cover(strftime("%d/%m/%Y"), author=records.last_author())
            report = Report(cover, [Chapter(draft)])
        self._laid_out = report.cover, (yield from within(0.1, 1, laying_out(*report, style)))
        return {}

    def page(self) -> Page:
        desk, style = self._desk, self._desk.style
        content: Node
        if self._laid_out:
            actions = div(".actions")[
                chrome.page_button("print", _("Print, or save as PDF"), style),
                labelled_action("report-file", "", "share", style.say(_("Send the file"))),
            ]
            content = [actions, self._laid_out[1]]
        else:
            again = action("report-again")[style.say(_("Try again"))]
            content = task_view(desk) or div("#task.note")[p[style.say(_("Stopped."))], again]
        back = write_route(self._subject, self._inputs)
        return plain_page(REPORT, style.say(_("Report")), content, desk, back)

    def file(self) -> Effects:
        if not self._laid_out:
            return {}
        (cover, html), style = self._laid_out, self._desk.style
        name = f"{style.say(_('Report'))} {cover.job}"
        return file_effect(name, "html", report_file(cover, html, style).encode(errors="replace"))
