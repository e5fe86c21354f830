"""Laying out the report of a calculation or of a job, and handing over its file."""

from time import strftime

from portata.app.download import file_effect
from portata.files.jobs import JOBS
from portata.files.links import JOB, write_route
from portata.locale import _
from portata.reports.contents import Chapter, Cover, Report, job_report
from portata.reports.html import laying_out, report_file
from portata.state.app_state import AppState
from portata.state.draft import Draft
from portata.state.messages import Effects
from portata.systems.steps import Progress, within
from portata.toolkit.inputs import Raw
from portata.tools.registry import TOOL_IDS, tool_taking
from portata.views.markup import Markup


class ReportScreen:
    """For `#/report/SUBJECT?…`. It keeps its HTML, so that its file is ready at a tap."""

    def __init__(self, subject: str, inputs: Raw, state: AppState) -> None:
        self._subject, self._inputs, self._state = subject, inputs, state
        self._job = state.records.get(str(inputs.get("id")), JOBS) if subject == JOB else None
        self.back = write_route(subject, inputs)
        self.exists = bool(self._job) or subject in TOOL_IDS
        self.laid_out: tuple[Cover, Markup] | None = None

    def lay_out(self) -> Progress[Effects]:
        records, style = self._state.records, self._state.style
        if self._job:
            report = yield from within(0, 0.1, job_report(self._job, records, style))
        else:
            draft = Draft(tool_taking(self._subject, self._inputs), self._inputs, style)
            cover = Cover(strftime("%d/%m/%Y"), author=records.last_author())
            report = Report(cover, [Chapter(draft)])
        self.laid_out = report.cover, (yield from within(0.1, 1, laying_out(*report, style)))
        return {}

    def file(self) -> Effects:
        if not self.laid_out:
            return {}
        (cover, html), style = self.laid_out, self._state.style
        name = f"{style.say(_('Report'))} {cover.job}"
        return file_effect(name, "html", report_file(cover, html, style).encode(errors="replace"))
