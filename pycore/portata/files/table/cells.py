"""A sheet as it was found, whatever the kind of file; its limits; and how to point at a cell."""

import re
from collections.abc import Collection, Sequence
from datetime import date
from typing import NamedTuple
from unicodedata import normalize

from portata.locale import Text, _
from portata.quantities.errors import InputError, quoted
from portata.quantities.numbers import link_number

MOST_ROWS = 50_000
"""Of the sheet, with its titles and blank rows. The tool has its own limit on sections."""
MOST_COLUMNS = 200
MOST_UNPACKED_BYTES = 100_000_000
LONGEST_CELL = 32_767

_DASHES = frozenset(("-", "--", "---", "–", "—", "−", "/"))
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]")
_SAME_SIGNS = str.maketrans({"⌀": "ø", "∅": "ø", "φ": "ø", "∑": "σ", "ζ": "ξ"})


class Figure(NamedTuple):
    """A cell that the workbook holds as a number, so that its decimal mark is not in doubt."""

    number: float
    unit: str = ""
    """What its number format shows after it."""


class Unreadable(NamedTuple):
    """A fault only if the cell turns out to be needed."""

    why: Text


Cell = str | Figure | date | Unreadable


class Row(NamedTuple):
    number: int
    cells: Sequence[Cell]
    hidden: bool = False

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Sheet(NamedTuple):
    rows: Sequence[Row]
    """Only those with something in them."""
    name: str = ""
    separator: str = ""
    hidden_columns: Collection[int] = ()
    merged: Collection[tuple[int, int]] = ()
    """The row number and column of each cell that is merged with the one above it."""


def tidy(text: str) -> str:
    text = text if text.isascii() else normalize("NFC", _INVISIBLE.sub("", text))
    text = text.strip() if text.isprintable() else " ".join(text.split())
    return "" if text in _DASHES else text


def key(text: str) -> str:
    """Only the letters and digits, with no case or accents.

    >>> key("Rugosità"), key("PE-X"), key("∑ ζ")
    ('rugosita', 'pex', 'σξ')
    """
    return "".join(filter(str.isalnum, normalize("NFKD", text).casefold().translate(_SAME_SIGNS)))


def text_of(cell: Cell) -> str:
    if isinstance(cell, Figure):
        return link_number(cell.number)
    if isinstance(cell, date):
        return cell.isoformat()
    return "#" if isinstance(cell, Unreadable) else cell


def letter(column: int) -> str:
    """A column as a spreadsheet names it.

    >>> letter(0), letter(26)
    ('A', 'AA')
    """
    before, last = divmod(column, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)


def placed(row: int, column: int, header: str, text: Text) -> Text:
    return _(
        "Row {row}, column {column} ({header}): {text}",
        row=row,
        column=letter(column),
        header=quoted(header),
        text=text,
    )


def row_fault(row: int, code: str, text: Text) -> InputError:
    return InputError(code, _("Row {row}: {text}", row=row, text=text))


def check_extent(rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise InputError("too_large", _("The sheet has over {most} rows.", most=MOST_ROWS))
    if columns > MOST_COLUMNS:
        raise InputError("too_large", _("The sheet has over {most} columns.", most=MOST_COLUMNS))
