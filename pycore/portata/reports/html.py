"""The report: calculations laid out for A4 paper."""

from collections.abc import Sequence
from pkgutil import get_data

from portata import __version__
from portata.locale import Text, _
from portata.quantities.style import Style
from portata.reports.contents import Chapter, Cover
from portata.state.form import Form
from portata.state.words import filled, form_words
from portata.systems.steps import Progress, with_shares, within
from portata.toolkit.exhibits import Grid
from portata.toolkit.groups import Rows
from portata.toolkit.paths import row_name
from portata.toolkit.result import Result
from portata.toolkit.sources import works_cited
from portata.views import markup as h
from portata.views.controls import worded
from portata.views.markup import Markup, Node
from portata.views.results.answer_bar import headline_view
from portata.views.results.findings import findings
from portata.views.results.grid import grid_on_paper
from portata.views.results.outputs import Outputs

UNKNOWN_TOOL = _("This version does not have its calculator.")


def _pairs(pairs: Sequence[tuple[str, str]]) -> Node:
    return h.dl(".pairs")[[h.div[h.dt[label], h.dd[words]] for label, words in pairs]]


def _inputs(form: Form, style: Style) -> Progress[Node]:
    lists: list[Node] = []
    for field in form.fields.values():
        if isinstance(field, Rows) and (rows := form.cells.get(field.name)):
            pairs = []
            for index, row in enumerate(rows):
                pairs.append((style.say(row_name(field, index)), form_words(row, style)))
                yield index / len(rows)
            lists += [h.h3[style.say(field.label)], _pairs(pairs)]
    given = h.div(".given")[_pairs(list(filled(form, style, defaults=True)))]
    return [h.h3[style.say(_("Inputs"))], given, lists]


def _method(result: Result, style: Style) -> Node:
    cited = [style.say(work) for work in works_cited(s.source for s in result.working if s.source)]
    return h.p(".hint")[style.say(_("Sources")), ": ", " · ".join(cited)] if cited else None


def _lay_out_grids(outputs: Outputs) -> Progress[None]:
    grids = [exhibit for exhibit in outputs.result.exhibits if isinstance(exhibit, Grid)]
    for done, grid in with_shares(grids):
        steps = grid_on_paper(grid, outputs.style)
        outputs.grids[id(grid)] = yield from within(done, done + 1 / len(grids), steps)


def _chapter(chapter: Chapter, style: Style) -> Progress[Node]:
    draft = chapter.draft
    if not draft:
        return h.section(".chapter")[
            h.h2[chapter.name], h.div(".outcome.error")[h.p[style.say(UNKNOWN_TOOL)]]
        ]
    while not (reply := draft.answer_so_far()):
        yield 0.5 * draft.work().progress
    kind = style.say(draft.tool.title)
    inputs = yield from within(0.5, 0.7, _inputs(draft.form, style))
    if result := reply.result:
        outputs = Outputs(reply, result, style, on_paper=True)
        yield from within(0.7, 1, _lay_out_grids(outputs))
        answer = h.div(".outcome", data_verdict=outputs.verdict)[
            headline_view(outputs), worded(h.p, result.caption, style)
        ]
        found = [findings(outputs), _method(result, style)]
    else:
        faults = h.ul[[h.li[style.say(reply.in_words(problem))] for problem in reply.problems]]
        answer = h.div(".outcome.error")[h.p[style.say(_("It cannot be worked out:"))], faults]
        found = []
    return h.section(".chapter")[
        h.h2[f"{chapter.name} · {kind}" if chapter.name and chapter.name != kind else kind],
        chapter.note and h.p(".remark")[chapter.note],
        answer,
        inputs,
        bool(chapter.parts)
        and h.p(".hint")[style.say(_("Own parts: {names}", names=list(chapter.parts)))],
        found,
    ]


def laying_out(cover: Cover, chapters: Sequence[Chapter], style: Style) -> Progress[Markup]:
    say, laid = style.say, []
    for done, chapter in with_shares(chapters):
        yield done
        laid.append((yield from within(done, done + 1 / len(chapters), _chapter(chapter, style))))
    facts = ((_("Job"), cover.job), (_("Date"), cover.date), (_("Author"), cover.author))
    limits: Text = _("The figures are indicative, and do not replace a design.")
    return h.article(".report")[
        h.header[
            h.h1[say(_("Calculation report"))],
            h.div(".given")[_pairs([(say(label), words or "\u00a0") for label, words in facts])],
            cover.note and h.p(".remark")[cover.note],
        ],
        laid,
        h.footer[
            h.p[f"Portata {__version__}. {say(limits)}"], h.p(".signature")[say(_("Signature"))]
        ],
    ]


def report_file(cover: Cover, laid_out: Markup, style: Style) -> str:
    """One page that needs nothing else, and can run nothing."""
    css = (get_data("portata.reports", "report.css") or b"").decode()
    policy = "default-src 'none'; style-src 'unsafe-inline'"
    return (
        "<!doctype html>"
        + (
            h.html(lang=style.lang)[
                h.head[
                    h.meta(charset="utf-8"),
                    h.meta(name="viewport", content="width=device-width, initial-scale=1"),
                    h.meta(http_equiv="Content-Security-Policy", content=policy),
                    h.title[cover.job or style.say(_("Calculation report"))],
                    h.style[Markup(css)],
                ],
                h.body[laid_out],
            ]
        )
    )
