"""The app behind the page: events in, the screen's HTML out."""

import json
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from portata.files.jobs import JOBS
from portata.files.links import GUIDE, JOB, JOB_LIST, REPORT, read_route, write_route
from portata.locale import _
from portata.quantities.errors import InputError
from portata.quantities.style import Style
from portata.tools.registry import TOOL_IDS, screen_of, tool_on, tool_taking
from portata.views import screens
from portata.views.actions import act
from portata.views.dialogs.host import DIALOGS, act_in_dialog
from portata.views.effects import Effects, Event
from portata.views.frame import Page
from portata.views.home import home_jobs
from portata.views.jobs.actions import ACTIONS as JOB_ACTIONS
from portata.views.state.desk import Desk, Toast
from portata.views.state.draft import Draft
from portata.views.state.records import Records

if TYPE_CHECKING:
    from portata.views.report_screen import Report

_AT_FIRST_USE = {"openpyxl": ["openpyxl", "et-xmlfile"], "segno": ["segno"]}
_NO_EDIT = ("work", "working", "records", "style", "open")


class App:
    def __init__(self) -> None:
        self.desk = Desk(Style.usual("it"))
        self.screen, self.route = "", ""
        self.drafts: dict[str, Draft] = {}
        self._opened_by: dict[str, str] = {}
        self._edited: dict[str, Draft] = {}
        """Those whose new routes the page has yet to be told."""
        self._toast_follows = False
        self._report: Report | None = None
        """The one on show, so that its file is not worked out again."""

    def respond(self, events: str) -> str:
        """The page's whole interface to Python: JSON text each way."""
        return json.dumps(self.handle(json.loads(events)))

    def handle(self, events: Sequence[Event]) -> dict[str, object]:
        """Several events come together when they were made before Python had started."""
        self._opened_by = {}
        effects: Effects = {}
        for event in events:
            draft = self.drafts.get(self.screen)
            if draft and event["do"] == "work" and draft.answer_so_far() is None:
                return {"progress": draft.work().progress, "busy": not draft.work().cancelled}
            effects |= self._attempt(event, draft)
        draft = self.drafts.get(self.screen)
        typed = len(events) == 1 and bool(events[0].get("typed"))
        reply = draft.answer_so_far(first_will_do=typed) if draft else None
        drawn: dict[str, object]
        edited: dict[str, Draft] = {}
        if draft and reply and typed:
            # The answer first. Being busy, the page asks for the rest.
            drawn = {"bar": screens.bar_alone(draft, reply, self.desk), "busy": True}
        else:
            page = self._page()
            drawn = page._asdict() if page else {"home": str(home_jobs(self.desk))}
            drawn["busy"] = bool(draft and not (reply or draft.work().cancelled))
            edited, self._edited = self._edited, {}
        patches, self.desk.records.patches = self.desk.records.patches, []
        self._toast_follows |= "goto" in effects
        return {
            **drawn,
            **effects,
            "edited": {screen: one.route for screen, one in edited.items()},
            "patches": patches,
        }

    def _attempt(self, event: Event, draft: Draft | None) -> Effects:
        try:
            # A control that was on the page before Python started may be gone by now.
            with suppress(LookupError):
                return self._act(event, draft)
        except InputError as error:
            self.desk.refusal = error.text
        except ModuleNotFoundError as missing:
            return {"install": _AT_FIRST_USE[missing.name or ""], "then": dict(event)}
        return {}

    def _act(self, event: Event, draft: Draft | None) -> Effects:
        desk, what = self.desk, event["do"]
        name, value = event.get("name", ""), event.get("value", "")
        if what in _NO_EDIT:
            self._take_news(event)
            return {}
        toast, desk.toast, desk.refusal = desk.toast, None, None
        if what == "undo" and toast and toast.undo:
            toast.undo()
        elif what == "not-installed":
            desk.refusal = _("A part of the app is missing. Connect, and try again.")
            desk.toast = Toast(desk.refusal)
        elif what == "report-file" and self._report:
            from portata.views.report_screen import report_effect

            return report_effect(self._report, desk.style)
        elif what in JOB_ACTIONS:
            return JOB_ACTIONS[what](desk, name, value)
        elif draft:
            self._edited[self.screen] = draft
            if what.partition(".")[0] in DIALOGS:
                return act_in_dialog(desk, draft, what, name, value)
            desk.dialog = None
            return act(draft, event)
        return {}

    def _take_news(self, event: Event) -> None:
        self._report = None
        if event["do"] == "records":
            self.desk.records = Records(json.loads(event["value"]))
        elif event["do"] == "working":
            self.desk.working_shown = event["value"] == "shown"
        elif event["do"] == "open":
            self.desk.site = event.get("site", "")
            self._open(event["value"])
        elif event["do"] == "style":
            self.desk.style = Style(event["lang"], event["units"])
            for draft in self.drafts.values():
                draft.restyle(self.desk.style)

    def _open(self, route: str) -> None:
        desk = self.desk
        desk.dialog, desk.refusal = None, None
        desk.toast, self._toast_follows = desk.toast if self._toast_follows else None, False
        tool_id, inputs = read_route(route)
        self.route, self.screen = route, screen_of(tool_id, inputs)
        if tool_id not in TOOL_IDS:
            self.screen = tool_id and f"/{tool_id}"
            return
        draft = self.drafts.get(self.screen)
        # Without Python the page could not bring the link up to date with what was typed.
        if draft and route in (draft.route, self._opened_by.get(self.screen)):
            draft.picker, draft.undoable = "", None
        else:
            self.drafts[self.screen] = Draft(tool_on(self.screen), inputs, desk.style)
            self._edited.pop(self.screen, None)
        self._opened_by[self.screen] = route

    def _new_report(self) -> "Report | None":
        path, inputs = read_route(self.route)
        subject, desk = path.removeprefix(f"{REPORT}/"), self.desk
        if subject == path:
            return None
        from portata.views import report_screen  # Most visits never need it.

        if subject in TOOL_IDS:
            draft = Draft(tool_taking(subject, inputs), inputs, desk.style)
            return report_screen.calculation_report(draft, desk.records)
        job = desk.records.get(str(inputs.get("id")), JOBS) if subject == JOB else None
        return report_screen.job_report(job, desk.records, desk.style) if job else None

    def _page(self) -> Page | None:
        """None for the home page, which the page has ready."""
        if draft := self.drafts.get(self.screen):
            return screens.tool_page(draft, self.desk)
        if not self.screen:
            return None
        path, inputs = read_route(self.route)
        self._report = report = self._report or self._new_report()
        if report:
            from portata.views.report_screen import report_page

            return report_page(report, self.desk, write_route(path.partition("/")[2], inputs))
        if path in (JOB, JOB_LIST):
            from portata.views.jobs.screens import job_page, jobs_page

            job = self.desk.records.get(str(inputs.get("id")), JOBS)
            return job_page(job, self.desk) if job else jobs_page(self.desk)
        if path == GUIDE:
            from portata.views.guide import guide_page

            return guide_page(self.desk)
        return screens.unknown_page(self.desk)
