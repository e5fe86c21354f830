"""Inch sizes that a spreadsheet has taken for dates."""

import re
from datetime import date

from portata.files.table.cells import Cell

_MONTHS = {
    name: number
    for names in (
        "gen feb mar apr mag giu lug ago set ott nov dic",
        "jan feb mar apr may jun jul aug sep oct nov dec",
    )
    for number, name in enumerate(names.split(), 1)
}
_WITH_MONTH = re.compile(r"([0-9]{1,2})[-/ ]([a-z]{3})[a-z]*\.?(?:[-/ ]([0-9]{2}|[0-9]{4}))?")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{2}|[0-9]{4})(?: 0?0:00(?::00)?)?")
_YEAR_FIRST = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})(?:[ t]00:00(?::00)?)?")

# Day and month swap with the spreadsheet's language; each pair makes a size in only one order.
_FRACTIONS = {(1, 2): "1/2", (3, 4): "3/4", (3, 8): "3/8"}
# In 1-1/4 the denominator is taken for the year.
_MIXED = {(1, 1, 4): "1-1/4", (1, 1, 2): "1-1/2", (1, 2, 2): "2-1/2"}


def _parts(cell: Cell) -> tuple[int, int, int | None] | None:
    if isinstance(cell, date):
        return cell.day, cell.month, cell.year
    text = cell.casefold() if isinstance(cell, str) else ""
    if (match := _WITH_MONTH.fullmatch(text)) and match[2] in _MONTHS:
        return int(match[1]), _MONTHS[match[2]], int(match[3]) if match[3] else None
    if match := _YEAR_LAST.fullmatch(text):
        return int(match[1]), int(match[3]), int(match[4])
    if match := _YEAR_FIRST.fullmatch(text):
        return int(match[3]), int(match[2]), int(match[1])
    return None


def is_date(cell: Cell) -> bool:
    return _parts(cell) is not None


def size_behind(cell: Cell) -> str | None:
    """The inch size that makes this date, if one does.

    >>> size_behind("03-apr"), size_behind("4-Mar"), size_behind("01/01/2004")
    ('3/4', '3/4', '1-1/4')
    """
    if not (parts := _parts(cell)):
        return None
    low, high = sorted(parts[:2])
    year = parts[2]
    if year is not None and year % 100 <= 8:
        return _MIXED.get((low, high, year % 100))
    return _FRACTIONS.get((low, high))
