"""The app behind the page: events in, the screen's HTML out."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress

from portata.files.links import REPORT, read_route
from portata.quantities.style import Style
from portata.tools.declare.exhibits import Suggestions
from portata.tools.registry import TOOL_IDS, screen_of, tool_on
from portata.views import screens
from portata.views.state.draft import Draft

Event = Mapping[str, str]
"""{"do": …, "name": …, "value": …}, as web/js/events.js sends it."""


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
        for event in events:
            if event["do"] == "style":
                self._restyle(Style(event["lang"], event["units"]))
            elif event["do"] == "open":
                self._open(event["value"], opened_by)
            elif draft := self.drafts.get(self.screen):
                # A control that was on the page before Python started may be gone by now.
                with suppress(LookupError):
                    _edit(draft, event)
                    edited[self.screen] = draft
        page = self._page()
        return page._asdict() | {"edited": {name: d.route for name, d in edited.items()}}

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


def _edit(draft: Draft, event: Event) -> None:
    name, value = event.get("name", ""), event.get("value", "")
    match event["do"]:
        case "set":
            draft.set(name, value, event.get("unit", ""))
        case "unit":
            draft.set_unit(name, value)
        case "choose":
            draft.choose(value)
        case "solve-for":
            draft.solve_for(value)
        case "picker":
            draft.picker = name
        case "add-fitting":
            draft.add_fitting(name)
        case "add-row":
            draft.add_row(name)
        case "remove-row":
            draft.remove_row(name)
        case "copy":
            draft.copy_across(name)
        case "apply":
            _apply(draft, int(name))
        case "drop":
            draft.drop(name)
        case "start-again":
            draft.start_again()
        case "undo":
            draft.undo()


def _apply(draft: Draft, index: int) -> None:
    result = draft.answer().result
    for exhibit in result.exhibits if result else ():
        if isinstance(exhibit, Suggestions):
            draft.apply(exhibit.items[index].changes)
