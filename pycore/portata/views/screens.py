"""Whole screens: the home page and a tool's page."""

from functools import cache
from time import strftime
from typing import NamedTuple

from htpy import Node, a, div, h1, h2, header, li, main, nav, p, small, span, strong, ul

from portata.files.links import REPORT, screen_route
from portata.locale import _
from portata.quantities.style import Style
from portata.tools.declare.result import Problem
from portata.tools.registry import FRONT_DOOR, SHELVES, tool_on
from portata.views import chrome
from portata.views.answer_bar import answer_bar, waiting_bar, working_bar
from portata.views.controls import action, labelled_action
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


def _tool_link(screen: str, css: str, style: Style) -> Node:
    tool = tool_on(screen)
    return a(css, href=screen_route(screen))[
        pictogram(screen),
        span[strong[style.say(tool.title)], small[style.say(tool.question)]],
        pictogram("forward"),
    ]


@cache
def home_page(style: Style, *, not_found: bool = False) -> Page:
    say = style.say
    missing = _("That link is for a screen that this version does not have.")
    shelves = [
        [h2[say(title)], ul[[li[_tool_link(screen, ".tool-link", style)] for screen in screens]]]
        for title, screens in SHELVES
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
    reply, style = draft.answer_so_far(), draft.style
    shown, outputs = draft.last_good, None
    if shown and shown.result:
        outputs = Outputs(shown, shown.result, style, stale=shown is not reply)
    loose = [p for p in reply.problems if _has_no_control(draft, p)] if reply else []
    return _tool_frame(
        draft,
        answer_bar(reply, outputs, style) if reply else working_bar(draft.work(), outputs, style),
        form_view(draft, reply),
        results_view(reply, outputs, loose, style, _actions(draft)),
    )


def _actions(draft: Draft) -> Node:
    say, result = draft.style.say, draft.last_good.result if draft.last_good else None
    return div(".actions")[
        labelled_action("report", "", "report", say(_("Report"))),
        bool(result and result.subject) and labelled_action("export", "inp", "download", "EPANET"),
    ]


def _has_no_control(draft: Draft, problem: Problem) -> bool:
    return not problem.field or problem.code == "unknown_fitting" or draft.is_stray(problem.field)


def _tool_frame(draft: Draft, bar: Node, form: Node, results: Node) -> Page:
    say, title = draft.style.say, draft.style.say(draft.tool.title)
    again = say(_("Start again from the example"))
    screen = div("#screen.tool", data_screen=draft.tool.screen)[
        chrome.top_bar(
            title,
            draft.style,
            then=action("start-again", css=".key", aria_label=again, title=again)[
                pictogram("again")
            ],
        ),
        main[bar, chrome.alerts(draft.style), div("#columns")[form, results]],
        chrome.page_footer(draft.style),
        picker_view(draft),
        div("#toast", role="status")[
            draft.undoable and [p[say(draft.undoable[0])], action("undo")[say(_("Undo"))]]
        ],
    ]
    return Page(str(screen), f"{title} · Portata")


def starting_page(style: Style) -> Page:
    """For a screen that only Python can draw, while it starts."""
    content = main[chrome.alerts(style), p(".starting")[style.say(_("Starting…"))]]
    return Page(
        str(div("#screen", data_screen="starting")[chrome.top_bar("Portata", style), content]),
        "Portata",
    )


def report_page(draft: Draft) -> Page:
    from portata.views.report import Chapter, Cover, report_view  # Most visits never need it.

    style = draft.style
    title = style.say(_("Report"))
    actions = div(".actions")[chrome.page_button("print", _("Print, or save as PDF"), style)]
    report = report_view(Cover(strftime("%d/%m/%Y")), [Chapter(draft)], style)
    screen = div("#screen", data_screen=REPORT)[
        chrome.top_bar(title, style, draft.route), main[chrome.alerts(style), actions, report]
    ]
    return Page(str(screen), f"{title} · Portata")
