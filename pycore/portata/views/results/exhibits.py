"""The tables, bars and suggestions that a result carries."""

from portata.files.links import screen_route
from portata.locale import _
from portata.quantities.style import Amount, Style
from portata.toolkit.exhibits import (
    Chart,
    Drawing,
    Exhibit,
    Grid,
    NextTool,
    NextTools,
    Question,
    Shares,
    Shown,
    Suggestions,
    Table,
)
from portata.toolkit.tool import VERDICT_WORDS
from portata.views.form.controls import action, control_id, worded
from portata.views.markup import (
    Element,
    Node,
    a,
    button,
    div,
    h2,
    li,
    p,
    rect,
    section,
    small,
    span,
    strong,
    svg,
    table,
    tbody,
    td,
    th,
    thead,
    tr,
    ul,
)
from portata.views.pictograms import pictogram
from portata.views.results.drawing import drawing_view
from portata.views.results.grid import grid_view
from portata.views.results.outputs import Outputs, figure


def exhibit_view(exhibit: Exhibit, outputs: Outputs) -> Node:
    match exhibit:
        case Shares():
            body = _shares(exhibit, outputs.style)
        case Table():
            body = _table(exhibit, outputs)
        case Suggestions():
            body = _suggestions(exhibit, outputs)
        case Question():
            body = _question(exhibit, outputs)
        case Grid():
            body = [
                _caption(exhibit, outputs),
                outputs.grids.get(id(exhibit)) or grid_view(exhibit, outputs.style),
            ]
        case Chart() | Drawing():
            body = [drawing_view(exhibit, outputs.style), _caption(exhibit, outputs)]
        case NextTools():
            body = None if outputs.on_paper else _next_tools(exhibit, outputs.style)
    css = {"card": True, "long": isinstance(exhibit, Grid) and len(exhibit.rows) > 20}
    return body and section(class_=css)[h2[outputs.style.say(exhibit.title)], body]


def _caption(exhibit: Grid | Chart | Drawing, outputs: Outputs) -> Node:
    """Not if it is the answer's own, which stands just above."""
    own = None if exhibit.caption is outputs.result.caption else exhibit.caption
    return worded(p(".hint"), own, outputs.style)


def _next_tools(next_tools: NextTools, style: Style) -> Node:
    def element(index: int, item: NextTool) -> Element:
        if item.carried:
            return action("onward", str(index))
        return a(".button", href=screen_route(item.screen, item.inputs))

    items = enumerate(next_tools.items)
    return div(".onwards")[
        [element(i, item)[pictogram(item.screen), style.say(item.label)] for i, item in items]
    ]


def _shares(shares: Shares, style: Style) -> Node:
    whole = sum(value for _label, value in shares.parts)
    bars = [
        li[
            span[style.say(label)],
            span[figure(Amount(value, shares.quantity), style)],
            svg(aria_hidden="true")[rect(width=f"{100 * value / whole:.1f}%", height="100%")],
        ]
        for label, value in shares.parts
    ]
    return ul(".shares")[bars] if bars else None


def _table(exhibit: Table, outputs: Outputs) -> Node:
    say = outputs.style.say

    def cell(what: object) -> Node:
        return outputs.element(what.key) if isinstance(what, Shown) else figure(what, outputs.style)

    return table[
        thead[tr[[th(scope="col")[say(title)] if title else td for title in exhibit.header]]],
        tbody[
            [
                tr[th(scope="row")[say(name)], [td[cell(what)] for what in cells]]
                for name, *cells in exhibit.rows
            ]
        ],
    ]


def _question(question: Question, outputs: Outputs) -> Node:
    if outputs.on_paper:
        return None
    say = outputs.style.say
    answers = [
        action("reply", str(index), aria_pressed=str(words is question.chosen).lower())[say(words)]
        for index, (words, _changes) in enumerate(question.answers)
    ]
    known = button(".button.quiet", type="button", data_reveal=control_id(question.figure))
    return [
        worded(p, question.why, outputs.style),
        bool(question.chosen)
        and p[say(_("That does not settle it. Take a remedy, or give the loss."))],
        div(".replies")[answers, known[say(_("I know the loss"))]],
    ]


def _suggestions(suggestions: Suggestions, outputs: Outputs) -> Node:
    style = outputs.style
    items = [
        li(data_verdict=item.verdict)[
            pictogram(item.verdict),
            div[
                p[strong[style.say(item.text)]],
                small[style.say(VERDICT_WORDS[item.verdict]), ": ", style.say(item.outcome)],
            ],
            bool(item.changes)
            and not outputs.on_paper
            and action("apply", str(index))[style.say(_("Apply"))],
        ]
        for index, item in enumerate(suggestions.items)
    ]
    return ul(".suggestions")[items] if items else None
