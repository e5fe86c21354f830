"""The user guide, from Markdown files that hold only headings, paragraphs and bold."""

from pkgutil import get_data

from portata.files.links import GUIDE
from portata.state.app_state import AppState
from portata.views import markup as h
from portata.views.frame import Page, plain_page
from portata.views.markup import Node


def _paragraph(text: str) -> Node:
    return h.p[[h.strong[run] if index % 2 else run for index, run in enumerate(text.split("**"))]]


def guide_page(state: AppState) -> Page:
    text = (get_data("portata.locale", f"guide-{state.style.lang}.md") or b"").decode()
    title, *topics = text.removeprefix("# ").split("\n\n## ")
    cards = [
        h.section(".card")[h.h2[heading], map(_paragraph, paragraphs)]
        for heading, *paragraphs in (topic.split("\n\n") for topic in topics)
    ]
    return plain_page(GUIDE, title, h.div(".column.guide")[cards], state)
