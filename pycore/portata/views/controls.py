"""Controls that are no field of a tool."""

from portata.locale import _
from portata.state.app_state import AppState
from portata.views.form.controls import action, control_id
from portata.views.markup import Node, div, input, label, p, progress, textarea
from portata.views.pictograms import pictogram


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


def refusal_view(state: AppState) -> Node:
    return div("#refusal", role="alert")[
        state.refusal is not None
        and div(".note.error")[pictogram("fail"), p[state.style.say(state.refusal)]]
    ]


def task_view(state: AppState) -> Node:
    say, words = state.style.say, state.style.say(_("Working it out"))
    return (
        state.task is not None
        and div("#task.note")[
            div[p[words], progress(value=f"{state.task.progress:.2f}", aria_label=words)],
            action("stop-task")[say(_("Stop"))],
        ]
    )
