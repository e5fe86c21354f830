"""Tables as CSV that the user's spreadsheet opens correctly."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from portata.quantities.numbers import DECIMAL_MARKS, link_number
from portata.quantities.style import Style
from portata.toolkit.exhibits import Grid

Cell = str | float | None

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")

_GUARDED = re.compile(r"'+[-=+@\t\r0-9]")
_WHOLE = re.compile(r"0|[1-9][0-9]{0,10}")
_NUMBER_OR_DATE = re.compile(r"[0-9][-0-9.,/:eE ]*")
_LIKE_THOUSANDS = re.compile(r"-?[1-9][0-9]*\.[0-9]{3}")


class Exact(float):
    """An input, which is written with all its figures so that it comes back the same."""


class Verbatim(str):
    """A name, which a spreadsheet must not turn into a number or a date."""

    __slots__ = ()


def unmistakable(number: float) -> str:
    """With a decimal point, and never three decimals, which could pass for thousands.

    >>> unmistakable(1.125), unmistakable(12.0)
    ('1.1250', '12')
    """
    written = link_number(number)
    return written + "0" if _LIKE_THOUSANDS.fullmatch(written) else written


def unguarded(text: str) -> str:
    """A cell without the apostrophe that `csv_file` put before it."""
    return text[1:] if _GUARDED.match(text) else text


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


def _needs_guard(text: str) -> bool:
    if isinstance(text, Verbatim) and _NUMBER_OR_DATE.fullmatch(text):
        return not _WHOLE.fullmatch(text)
    return text.startswith(FORMULA_STARTS) or bool(_GUARDED.match(text))


def _written(cell: Cell, lang: str) -> str:
    if isinstance(cell, int | float):
        figures = unmistakable(cell) if isinstance(cell, Exact) else f"{cell:.6g}"
        return figures.replace(".", DECIMAL_MARKS[lang])
    # An apostrophe keeps a spreadsheet from running the text as a formula.
    return f"'{cell}" if cell and _needs_guard(cell) else cell or ""


def csv_file(rows: Iterable[Sequence[Cell]], lang: str) -> bytes:
    """An Italian Excel wants semicolons and decimal commas; any Excel needs the byte-order mark."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if lang == "it" else ",")
    writer.writerows([_written(cell, lang) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")
