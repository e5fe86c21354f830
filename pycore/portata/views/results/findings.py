"""What follows the answer: what to do, warnings, exhibits, figures, notes and the working."""

from collections.abc import Iterable, Sequence

from portata.locale import _
from portata.quantities.style import Style
from portata.systems.variant import DEPENDS
from portata.toolkit.exhibits import NextTools, Question, Suggestions
from portata.toolkit.result import Note, Problem, Step
from portata.toolkit.runner import Answer
from portata.views.form.controls import action, control_id, worded
from portata.views.markup import (
    Node,
    cite,
    dd,
    details,
    div,
    dl,
    dt,
    h2,
    h3,
    li,
    p,
    section,
    span,
    strong,
    summary,
    ul,
)
from portata.views.pictograms import pictogram
from portata.views.results.exhibits import exhibit_view
from portata.views.results.outputs import Outputs


def results_view(
    reply: Answer | None,
    outputs: Outputs | None,
    loose: Sequence[Problem],
    style: Style,
    actions: Node,
) -> Node:
    """`loose` are the problems that no control of the form can show or mend."""
    return div("#results")[
        [_loose_problem(reply, problem, style) for problem in loose if reply],
        _found(outputs) if outputs else None,
        actions,
    ]


def _loose_problem(reply: Answer, problem: Problem, style: Style) -> Node:
    return div(".note.error", id=control_id(problem.field))[
        pictogram("fail"),
        p[style.say(reply.in_words(problem))],
        problem.field and action("drop", problem.field)[style.say(_("Remove"))],
    ]


def _found(outputs: Outputs) -> Node:
    return div("#found", class_={"stale": outputs.stale}, inert=outputs.stale)[findings(outputs)]


def findings(outputs: Outputs) -> Node:
    result = outputs.result
    what_to_do = Question | Suggestions
    asks = not outputs.on_paper and any(isinstance(e, Question) for e in result.exhibits)
    # The question's card carries that note's words.
    warnings = [n for n in result.notes if n.warning and not (asks and n.code == DEPENDS)]
    return [
        [exhibit_view(e, outputs) for e in result.exhibits if isinstance(e, what_to_do)],
        [_note(note, outputs) for note in warnings],
        [
            exhibit_view(e, outputs)
            for e in result.exhibits
            if not isinstance(e, what_to_do | NextTools)
        ],
        _figures(outputs),
        [_note(note, outputs) for note in result.notes if not note.warning],
        [exhibit_view(e, outputs) for e in result.exhibits if isinstance(e, NextTools)],
        bool(result.working) and _working(result.working, outputs),
    ]


def _note(note: Note, outputs: Outputs) -> Node:
    return div(class_=["note", {"warning": note.warning}], data_note=note.code)[
        pictogram("marginal" if note.warning else "info"),
        p[outputs.style.say(outputs.reply.in_words(note))],
    ]


def _figures(outputs: Outputs) -> Node:
    keys = [
        output.key
        for output in outputs.reply.tool.outputs
        if output.listed
        and output.key not in outputs.headline
        and outputs.result.values[output.key] is not None
    ]
    return (
        bool(keys)
        and section(".card")[
            h2[outputs.style.say(_("Figures"))],
            dl(".figures")[[div[dt[outputs.label(key)], dd[outputs.element(key)]] for key in keys]],
        ]
    )


def _working(steps: Iterable[Step], outputs: Outputs) -> Node:
    style = outputs.style
    lines = [
        li[
            strong[style.say(step.label)],
            worded(cite, step.source, style),
            span[style.say(step.formula)],
        ]
        if step.formula
        else li[h3[style.say(step.label)]]
        for step in (steps if outputs.with_working else ())
    ]
    if outputs.on_paper:
        return [h3[style.say(_("Method and working"))], ul(".steps")[lines]]
    return details("#working.card")[summary[style.say(_("Show the working"))], ul(".steps")[lines]]
