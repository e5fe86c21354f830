"""The report of a calculation or of a job, on the screen and as a file."""

from collections.abc import Sequence
from time import strftime
from typing import NamedTuple

from portata.files.jobs import CALCULATIONS, PARTS, Record
from portata.files.links import REPORT
from portata.locale import _
from portata.quantities.style import Style
from portata.tools.registry import TOOL_IDS, tool_taking
from portata.views import chrome
from portata.views.controls import labelled_action
from portata.views.effects import Effects, file_effect
from portata.views.frame import Page, plain_page
from portata.views.markup import div
from portata.views.report import Chapter, Cover, report_file, report_view
from portata.views.state.desk import Desk
from portata.views.state.draft import Draft
from portata.views.state.records import Records


class Report(NamedTuple):
    cover: Cover
    chapters: Sequence[Chapter]


def calculation_report(draft: Draft, records: Records) -> Report:
    return Report(Cover(strftime("%d/%m/%Y"), author=records.last_author()), [Chapter(draft)])


def job_report(job: Record, records: Records, style: Style) -> Report:
    chapters = []
    for kept in records.listed(CALCULATIONS, job=job["id"]):
        tool = tool_taking(kept["tool"], kept["inputs"]) if kept["tool"] in TOOL_IDS else None
        draft = tool and Draft(tool, kept["inputs"], style, example_if_empty=False)
        parts = [part["name"] for name in kept["parts"] if (part := records.get(name, PARTS))]
        chapters.append(Chapter(draft, kept["name"], kept["note"], parts))
    return Report(Cover(strftime("%d/%m/%Y"), job["name"], job["author"], job["note"]), chapters)


def report_page(report: Report, desk: Desk, back: str) -> Page:
    style = desk.style
    actions = div(".actions")[
        chrome.page_button("print", _("Print, or save as PDF"), style),
        labelled_action("report-file", "", "share", style.say(_("Send the file"))),
    ]
    content = [actions, report_view(*report, style)]
    return plain_page(REPORT, style.say(_("Report")), content, desk, back)


def report_effect(report: Report, style: Style) -> Effects:
    name = f"{style.say(_('Report'))} {report.cover.job}"
    return file_effect(name, "html", report_file(*report, style).encode(errors="replace"))
