"""Whole screens: the home page and a tool's page."""

from functools import cache
from typing import NamedTuple

from htpy import Node, a, div, h1, h2, header, li, main, nav, p, small, span, strong, ul

from portata.locale import _
from portata.quantities.style import Style
from portata.tools.declare.result import Problem
from portata.tools.registry import FRONT_DOOR, SHELVES, tool_named
from portata.views import chrome
from portata.views.answer_bar import answer_bar, waiting_bar
from portata.views.controls import action
from portata.views.form import form_view
from portata.views.outputs import Outputs
from portata.views.picker import picker_view
from portata.views.pictograms import pictogram
from portata.views.results import results_view
from portata.views.state.draft import Draft


class Page(NamedTuple):
    html: str
    """One element, #screen."""
    title: str


def page(screen: str, draft: Draft | None, style: Style) -> Page:
    return tool_page(draft) if draft else home_page(style, not_found=bool(screen))


def _tool_link(tool_id: str, css: str, style: Style) -> Node:
    tool = tool_named(tool_id)
    return a(css, href=f"#/{tool.id}")[
        pictogram(tool.id),
        span[strong[style.say(tool.title)], small[style.say(tool.question)]],
        pictogram("forward"),
    ]


@cache
def home_page(style: Style, *, not_found: bool = False) -> Page:
    say = style.say
    missing = _("That link is for a screen that this version does not have.")
    shelves = [
        [h2[say(title)], ul[[li[_tool_link(tool_id, ".tool-link", style)] for tool_id in tool_ids]]]
        for title, tool_ids in SHELVES
    ]
    screen = div("#screen.home", data_screen="")[
        header(".masthead")[
            h1(tabindex="-1")["Portata"], p[say(_("Will it still work? Know before you fit it."))]
        ],
        main[
            chrome.alerts(style),
            not_found and div(".note.warning")[pictogram("marginal"), p[say(missing)]],
            _tool_link(FRONT_DOOR, ".tool-link.front-door", style),
            chrome.offline_state(style),
            nav(".shelves")[shelves],
        ],
        chrome.page_footer(style),
    ]
    return Page(str(screen), "Portata")


def waiting_page(draft: Draft) -> Page:
    """The form with no answer, for the build to prepare for the time before Python is up."""
    return _tool_frame(draft, waiting_bar(draft.style), form_view(draft, None), div("#results"))


def tool_page(draft: Draft) -> Page:
    reply, style = draft.answer(), draft.style
    shown, outputs = draft.last_good, None
    if shown and shown.result:
        outputs = Outputs(shown, shown.result, style, stale=reply.result is None)
    loose = [problem for problem in reply.problems if _has_no_control(draft, problem)]
    return _tool_frame(
        draft,
        answer_bar(reply, outputs, style),
        form_view(draft, reply),
        results_view(reply, outputs, loose, style),
    )


def _has_no_control(draft: Draft, problem: Problem) -> bool:
    return not problem.field or problem.code == "unknown_fitting" or draft.is_stray(problem.field)


def _tool_frame(draft: Draft, bar: Node, form: Node, results: Node) -> Page:
    say, title = draft.style.say, draft.style.say(draft.tool.title)
    again = say(_("Start again from the example"))
    screen = div("#screen.tool", data_screen=draft.tool.id)[
        header(".top")[
            a(".key", href="#/", aria_label=say(_("All calculators")))[pictogram("back")],
            h1(tabindex="-1")[title],
            action("start-again", css=".key", aria_label=again, title=again)[pictogram("again")],
        ],
        main[bar, chrome.alerts(draft.style), div("#columns")[form, results]],
        chrome.page_footer(draft.style),
        picker_view(draft),
        div("#toast", role="status")[
            draft.undoable and [p[say(draft.undoable[0])], action("undo")[say(_("Undo"))]]
        ],
    ]
    return Page(str(screen), f"{title} · Portata")
