"""The home page. The build draws it, as it needs every tool; only its jobs are drawn live."""

from portata.files.jobs import Record
from portata.files.links import JOB, JOB_LIST, LINK, screen_route, write_route
from portata.locale import _
from portata.quantities.style import Style
from portata.tools.registry import FRONT_DOOR, SHELVES, tool_on
from portata.views import chrome
from portata.views.frame import Page
from portata.views.markup import (
    Node,
    a,
    div,
    h1,
    h2,
    header,
    li,
    main,
    nav,
    p,
    small,
    span,
    strong,
    ul,
)
from portata.views.pictograms import pictogram
from portata.views.state.desk import Desk
from portata.views.state.words import day

_RECENT_JOBS = 3


def link_tile(route: str, picture: str, title: str, words: str, css: str = "") -> Node:
    return a(f".tool-link{css}", href=route)[
        pictogram(picture), span[strong[title], small[words]], pictogram("forward")
    ]


def _tool_link(screen: str, style: Style, css: str = "") -> Node:
    tool = tool_on(screen)
    return link_tile(
        screen_route(screen), screen, style.say(tool.title), style.say(tool.question), css
    )


def job_link(job: Record, style: Style) -> Node:
    words = " · ".join(filter(None, (day(job["date"]), job["note"][:80])))
    title = job["name"].strip() or style.say(_("Job"))
    return li[link_tile(write_route(JOB, {"id": job["id"]}), "job", title, words)]


def paste_tile(style: Style) -> Node:
    words = style.say(_("Paste a calculation that you were sent."))
    return link_tile(write_route(LINK, {}), "link", style.say(_("Open a link")), words)


def home_jobs(desk: Desk) -> Node:
    say = desk.style.say
    every = link_tile(
        write_route(JOB_LIST, {}),
        "jobs",
        say(_("All jobs")),
        say(_("Search, back up, open a file.")),
    )
    recent = [job_link(job, desk.style) for job in desk.records.recent_jobs()[:_RECENT_JOBS]]
    return ul("#home-jobs.links")[recent, li[every], li[paste_tile(desk.style)]]


def home_page(style: Style) -> Page:
    say = style.say
    shelves = [
        [h2[say(title)], ul(".links")[[li[_tool_link(screen, style)] for screen in screens]]]
        for title, screens in SHELVES
    ]
    screen = div("#screen.home", data_screen="")[
        header(".masthead")[
            h1(tabindex="-1")["Portata"], p[say(_("Will it still work? Know before you fit it."))]
        ],
        main[
            chrome.alerts(style),
            _tool_link(FRONT_DOOR, style, ".front-door"),
            chrome.offline_state(style),
            nav(".shelves")[shelves, h2[say(_("Jobs"))], home_jobs(Desk(style))],
        ],
        chrome.page_footer(style),
    ]
    return Page(str(screen), "Portata")
