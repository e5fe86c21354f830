"""The user guide, from Markdown files that hold only headings, paragraphs and bold."""

from pkgutil import get_data

from portata.files.links import GUIDE
from portata.views.frame import Page, plain_page
from portata.views.markup import Node, div, h2, p, section, strong
from portata.views.state.desk import Desk


def _paragraph(text: str) -> Node:
    return p[[strong[run] if index % 2 else run for index, run in enumerate(text.split("**"))]]


def guide_page(desk: Desk) -> Page:
    text = (get_data("portata.locale", f"guide-{desk.style.lang}.md") or b"").decode()
    title, *topics = text.removeprefix("# ").split("\n\n## ")
    cards = [
        section(".card")[h2[heading], map(_paragraph, paragraphs)]
        for heading, *paragraphs in (topic.split("\n\n") for topic in topics)
    ]
    return plain_page(GUIDE, title, div(".column.guide")[cards], desk)
