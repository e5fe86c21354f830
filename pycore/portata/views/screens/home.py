"""The home page. The build draws it, as it needs every tool; only its jobs are drawn live."""

from portata.files.jobs import Record
from portata.files.links import JOB, JOB_LIST, LINK, screen_route, write_route
from portata.locale import _
from portata.quantities.style import Style
from portata.state.app_state import AppState
from portata.state.words import day
from portata.tools.registry import FRONT_DOOR, SHELVES, tool_on
from portata.views import markup as h
from portata.views.frame import Page, page_footer
from portata.views.markup import Node
from portata.views.notices import alerts, offline_state
from portata.views.pictograms import pictogram

_RECENT_JOBS = 3


def link_tile(route: str, picture: str, title: str, words: str, css: str = "") -> Node:
    return h.a(f".tool-link{css}", href=route)[
        pictogram(picture), h.span[h.strong[title], h.small[words]], pictogram("forward")
    ]


def _tool_link(screen: str, style: Style, css: str = "") -> Node:
    tool = tool_on(screen)
    return link_tile(
        screen_route(screen), screen, style.say(tool.title), style.say(tool.question), css
    )


def job_link(job: Record, style: Style) -> Node:
    words = " · ".join(filter(None, (day(job["date"]), job["note"][:80])))
    title = job["name"].strip() or style.say(_("Job"))
    return h.li[link_tile(write_route(JOB, {"id": job["id"]}), "job", title, words)]


def paste_tile(style: Style) -> Node:
    words = style.say(_("Paste a calculation that you were sent."))
    return link_tile(write_route(LINK, {}), "link", style.say(_("Open a link")), words)


def home_jobs(state: AppState) -> Node:
    say = state.style.say
    every = link_tile(
        write_route(JOB_LIST, {}),
        "jobs",
        say(_("All jobs")),
        say(_("Search, back up, open a file.")),
    )
    recent = [job_link(job, state.style) for job in state.records.recent_jobs()[:_RECENT_JOBS]]
    return h.ul("#home-jobs.links")[recent, h.li[every], h.li[paste_tile(state.style)]]


def home_page(style: Style) -> Page:
    say = style.say
    shelves = [
        [h.h2[say(title)], h.ul(".links")[[h.li[_tool_link(screen, style)] for screen in screens]]]
        for title, screens in SHELVES
    ]
    screen = h.div("#screen.home", data_screen="")[
        h.header(".masthead")[
            h.h1(tabindex="-1")["Portata"],
            h.p[say(_("Will it still work? Know before you fit it."))],
        ],
        h.main[
            alerts(style),
            _tool_link(FRONT_DOOR, style, ".front-door"),
            offline_state(style),
            h.nav(".shelves")[shelves, h.h2[say(_("Jobs"))], home_jobs(AppState(style))],
        ],
        page_footer(style),
    ]
    return Page(str(screen), "Portata")
