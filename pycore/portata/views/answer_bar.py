"""The answer in one or two figures, which stays in view."""

from htpy import Node, button, div, p, section, span

from portata.locale import _
from portata.quantities.style import Style
from portata.tools.declare.result import Problem
from portata.tools.runner import Answer
from portata.views.controls import control_id, worded
from portata.views.outputs import Outputs
from portata.views.pictograms import pictogram


def waiting_bar(style: Style) -> Node:
    return section("#answer.answer", aria_label=style.say(_("Answer")))[
        p(".starting")[style.say(_("Starting the calculator. You can type meanwhile."))]
    ]


def answer_bar(reply: Answer, outputs: Outputs | None, style: Style) -> Node:
    """`outputs` may be those of an earlier answer, which is then greyed."""
    verdict = reply.result.values.get("verdict") if reply.result else None
    if reply.result:
        caption = worded(p(".caption"), reply.result.caption, style)
        warnings = sum(note.warning for note in reply.result.notes)
        words = _("Details; warnings: {count}", count=warnings) if warnings else _("Details")
        more = button(".key", type="button", data_reveal="results", aria_label=style.say(words))[
            pictogram("down"), warnings > 0 and span(".badge")[warnings]
        ]
    else:
        caption, more = _problem_button(reply, reply.problems[0], style), None
    return section(
        "#answer.answer",
        aria_label=style.say(_("Answer")),
        data_verdict=verdict if isinstance(verdict, str) else None,
    )[
        div(aria_live="polite", aria_atomic="true")[
            headline_view(outputs) if outputs else None,
            caption,
        ],
        more,
    ]


def headline_view(outputs: Outputs) -> Node:
    shown: list[Node] = []
    for key in outputs.headline:
        value = outputs.result.values[key]
        if key == "verdict":
            icon = pictogram(value if isinstance(value, str) else "unknown")
            shown.append(div(".verdict")[icon, outputs.element(key)])
        elif value is not None or outputs.reply.tool.output(key).when_none:
            shown.append(div(".figure")[span[outputs.label(key)], outputs.element(key)])
    return div(class_=["headline", {"stale": outputs.stale}])[shown]


def _problem_button(reply: Answer, problem: Problem, style: Style) -> Node:
    return button(".caption.problem", type="button", data_reveal=control_id(problem.field))[
        style.say(reply.in_words(problem))
    ]
