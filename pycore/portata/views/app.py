"""The app behind the page: events in, the screen's HTML out."""

import json
from collections.abc import Sequence
from contextlib import suppress

from portata.files.links import REPORT, read_route
from portata.quantities.style import Style
from portata.tools.registry import TOOL_IDS, screen_of, tool_on
from portata.views import screens
from portata.views.actions import Event, act
from portata.views.state.draft import Draft


class App:
    def __init__(self) -> None:
        self.style = Style.usual("it")
        self.screen = ""
        self.drafts: dict[str, Draft] = {}
        self.reported: Draft | None = None

    def respond(self, events: str) -> str:
        """The page's whole interface to Python: JSON text each way."""
        return json.dumps(self.handle(json.loads(events)))

    def handle(self, events: Sequence[Event]) -> dict[str, object]:
        """Several events come together when they were made before Python had started."""
        opened_by: dict[str, str] = {}
        edited: dict[str, Draft] = {}
        effects: dict[str, object] = {}
        for event in events:
            draft = self.drafts.get(self.screen)
            if event["do"] == "style":
                self._restyle(Style(event["lang"], event["units"]))
            elif event["do"] == "open":
                self._open(event["value"], opened_by)
            elif draft and event["do"] == "work":
                if draft.answer_so_far() is None:
                    return {"progress": draft.work().progress, "busy": not draft.work().cancelled}
            elif draft:
                # A control that was on the page before Python started may be gone by now.
                with suppress(LookupError):
                    effects |= act(draft, event)
                    edited[self.screen] = draft
        page, draft = self._page(), self.drafts.get(self.screen)
        busy = bool(draft and not (draft.work().answer or draft.work().cancelled))
        return (
            page._asdict()
            | effects
            | {"busy": busy, "edited": {n: d.route for n, d in edited.items()}}
        )

    def _page(self) -> screens.Page:
        if self.screen == REPORT and self.reported:
            return screens.report_page(self.reported)
        if draft := self.drafts.get(self.screen):
            return screens.tool_page(draft)
        return screens.home_page(self.style, not_found=bool(self.screen))

    def _restyle(self, style: Style) -> None:
        self.style = style
        for draft in filter(None, [*self.drafts.values(), self.reported]):
            draft.restyle(style)

    def _open(self, route: str, opened_by: dict[str, str]) -> None:
        tool_id, inputs = read_route(route)
        wants_report, tool_id = tool_id.startswith(f"{REPORT}/"), tool_id.removeprefix(f"{REPORT}/")
        if tool_id not in TOOL_IDS:
            self.screen = tool_id and "unknown"
            return
        self.screen = screen_of(tool_id, inputs)
        if wants_report:
            self.screen, self.reported = REPORT, Draft(tool_on(self.screen), inputs, self.style)
            return
        draft = self.drafts.get(self.screen)
        # Without Python the page could not bring the link up to date with what was typed.
        if draft and route in (draft.route, opened_by.get(self.screen)):
            draft.picker, draft.undoable = "", None
        else:
            self.drafts[self.screen] = Draft(tool_on(self.screen), inputs, self.style)
        opened_by[self.screen] = route
