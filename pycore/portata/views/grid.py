"""A table of like rows."""

from collections.abc import Sequence

from portata.locale import _
from portata.quantities.style import Amount, Style
from portata.tools.declare.exhibits import Column, Grid
from portata.views.markup import Node, p, small, table, tbody, td, th, thead, tr

_COLUMNS_ON_PAPER = 16
_ROWS_ON_SCREEN = 200


def _stacks(columns: Sequence[Column]) -> list[list[int]]:
    """The columns' indexes, with each stacked one joined to the one before."""
    stacks: list[list[int]] = []
    for index, column in enumerate(columns):
        if column.stacked:
            stacks[-1].append(index)
        else:
            stacks.append([index])
    return stacks


def _heading(columns: Sequence[Column], style: Style) -> Node:
    lines: list[Node] = []
    titles = []
    for column in columns:
        if (title := style.say(column.title)) not in titles:
            titles.append(title)
            lines.append(small[title] if lines else title)
        unit = column.unit(style.unit_set)
        lines.append(small[unit.label(style.lang) if unit else None])
    return lines


def _text(cell: object, column: Column, style: Style) -> str:
    if cell is None:
        return "—"
    if column.quantity and isinstance(cell, float):
        return style.figure(Amount(cell, column.quantity, column.digits, exact=column.trim))[0]
    return style.say(cell)


def grid_view(grid: Grid, style: Style, *, on_paper: bool) -> Node:
    """Paper gets every column, in as many tables as its width calls for."""
    first, *others = (s for s in _stacks(grid.columns) if on_paper or grid.columns[s[0]].on_screen)
    starts = range(0, max(len(others), 1), _COLUMNS_ON_PAPER)
    hidden = 0 if on_paper else max(len(grid.rows) - _ROWS_ON_SCREEN, 0)
    if hidden:
        more = p(".hint")[style.say(_("The report has the other {count} rows.", count=hidden))]
        return [
            _table(grid._replace(rows=grid.rows[:_ROWS_ON_SCREEN]), [first, *others], style),
            more,
        ]
    return [_table(grid, [first, *others[i : i + _COLUMNS_ON_PAPER]], style) for i in starts]


def _table(grid: Grid, stacks: list[list[int]], style: Style) -> Node:
    columns = grid.columns

    def cell(row: Sequence[object], stack: list[int]) -> Node:
        first, *under = (_text(row[index], columns[index], style) for index in stack)
        return [first, [small[text] for text in under]] if under else first

    return table(class_=["grid", {"dense": len(stacks) > 4}])[
        thead[tr[[th(scope="col")[_heading([columns[i] for i in s], style)] for s in stacks]]],
        tbody[
            [
                tr(class_={"marked": index == grid.marked})[
                    th(scope="row")[cell(row, stacks[0])], [td[cell(row, s)] for s in stacks[1:]]
                ]
                for index, row in enumerate(grid.rows)
            ]
        ],
    ]
