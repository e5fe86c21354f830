"""Tables as CSV that the user's spreadsheet opens correctly."""

import csv
import io
from collections.abc import Iterable, Sequence

from portata.quantities.numbers import DECIMAL_MARKS
from portata.quantities.style import Style
from portata.tools.declare.exhibits import Grid

Cell = str | float | None

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def grid_cells(grid: Grid, style: Style) -> list[list[Cell]]:
    """The heading and the rows, with figures in the units that the heading names."""
    units = [column.unit(style.unit_set) for column in grid.columns]
    heading: list[Cell] = [
        style.say(column.title) + (f" [{unit.label(style.lang)}]" if unit and unit.symbol else "")
        for column, unit in zip(grid.columns, units, strict=True)
    ]
    rows = [
        [
            unit.from_si(cell)
            if unit and isinstance(cell, float)
            else None
            if cell is None
            else style.say(cell)
            for cell, unit in zip(row, units, strict=True)
        ]
        for row in grid.rows
    ]
    return [heading, *rows]


def _written(cell: Cell, lang: str) -> str:
    if isinstance(cell, float):
        return f"{cell:.6g}".replace(".", DECIMAL_MARKS[lang])
    # An apostrophe keeps a spreadsheet from running the text as a formula.
    return f"'{cell}" if cell and cell.startswith(FORMULA_STARTS) else cell or ""


def csv_file(rows: Iterable[Sequence[Cell]], lang: str) -> bytes:
    """An Italian Excel wants semicolons and decimal commas; any Excel needs the byte-order mark."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if lang == "it" else ",")
    writer.writerows([_written(cell, lang) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")


def grid_csv(grid: Grid, style: Style) -> bytes:
    return csv_file(grid_cells(grid, style), style.lang)
