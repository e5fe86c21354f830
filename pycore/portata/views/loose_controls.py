"""Controls that are no field of a tool."""

from portata.locale import _
from portata.views.controls import action, control_id
from portata.views.markup import Node, div, input, label, p, progress, textarea
from portata.views.pictograms import pictogram
from portata.views.state.desk import Desk


def loose_field(what: str, name: str, words: str, text: str, *, lines: bool = False) -> Node:
    """Each keystroke sends the action `what`."""
    own_id = f"{control_id(name)}-{what}"
    attributes = {"id": own_id, "data-do": what, "data-name": name, "autocomplete": "off"}
    # A parser drops the line break that opens a text area, so the user's own needs another.
    box = (
        textarea(attributes, rows=2)["\n", text]
        if lines
        else input(attributes, type="text", value=text)
    )
    return div(".field.wide")[label(for_=own_id)[words], div(".control.prose")[box]]


def file_button(what: str, words: str) -> Node:
    """With no `accept`, which would make iOS grey out files that it does not know."""
    return label(".button.file")[
        input(type="file", id=f"{what}-file", data_do=what), pictogram("upload"), words
    ]


def refusal_view(desk: Desk) -> Node:
    return div("#refusal", role="alert")[
        desk.refusal is not None
        and div(".note.error")[pictogram("fail"), p[desk.style.say(desk.refusal)]]
    ]


def task_view(desk: Desk) -> Node:
    say, words = desk.style.say, desk.style.say(_("Working it out"))
    return (
        desk.task is not None
        and div("#task.note")[
            div[p[words], progress(value=f"{desk.task.progress:.2f}", aria_label=words)],
            action("stop-task")[say(_("Stop"))],
        ]
    )
