"""A sheet as it was found, whatever the kind of file; its limits; and how to point at a cell."""

import re
from bisect import bisect_left, insort
from collections.abc import Collection, Iterable, Sequence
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

A_DATE = Unreadable(_("The spreadsheet has turned it into a date or a time. Type it again."))
NO_RESULT = Unreadable(
    _("Its formula has no stored result. Open the file in a spreadsheet and save it again.")
)


def error_cell(error: str) -> Unreadable:
    return Unreadable(_("The cell holds the error {error}.", error=quoted(error)))


class Row(NamedTuple):
    number: int
    cells: Sequence[Cell]
    hidden: bool = False

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Merged:
    """The cells that are merged with the one above them."""

    def __init__(self) -> None:
        # Spans, as one may run to the sheet's last row.
        self._tops: dict[int, list[int]] = {}
        self._bottoms: dict[int, list[int]] = {}

    def add(self, top: int, bottom: int, column: int) -> None:
        if bottom > top:
            insort(self._tops.setdefault(column, []), top)
            insort(self._bottoms.setdefault(column, []), bottom)

    def covers(self, row: int, column: int) -> bool:
        tops = self._tops.get(column)
        return bool(tops and bisect_left(tops, row) > bisect_left(self._bottoms[column], row))


class Sheet(NamedTuple):
    rows: Sequence[Row]
    """Only those with something in them."""
    name: str = ""
    separator: str = ""
    hidden_columns: Collection[int] = ()
    merged: Merged = Merged()
    across: bool = False
    """Whether it was turned, so that these rows are the user's columns."""

    def column_name(self, column: int) -> str:
        return str(column + 1) if self.across else letter(column)

    def row_name(self, row: int) -> str:
        return letter(row - 1) if self.across else str(row)

    def placed(self, row: int, column: int, header: str, text: Text) -> Text:
        """`text`, after where the user finds the cell. Row 0 is that of headers not given."""
        line = self.column_name(column) + (f" ({quoted(header)})" if header else "")
        if not row and self.across:
            return _("Row {row}: {text}", row=line, text=text)
        if not row:
            return _("Column {column}: {text}", column=line, text=text)
        rows, columns = (line, self.row_name(row)) if self.across else (str(row), line)
        return _("Row {row}, column {column}: {text}", row=rows, column=columns, text=text)

    def row_placed(self, row: int, text: Text) -> Text:
        if self.across:
            return _("Column {column}: {text}", column=self.row_name(row), text=text)
        return _("Row {row}: {text}", row=row, text=text)

    def turned(self) -> "Sheet":
        """Every cell keeps its place, so that a fault can be pointed at."""
        by_number = {row.number: row for row in self.rows}
        lines = [by_number.get(n, Row(n, ())) for n in range(1, max(by_number, default=0) + 1)]
        rows = [
            Row(column + 1, [line.at(column) for line in lines], column in self.hidden_columns)
            for column in range(width_of(self.rows))
        ]
        hidden = {line.number - 1 for line in lines if line.hidden}
        filled = [row for row in rows if any(row.cells)]
        return Sheet(filled, self.name, hidden_columns=hidden, across=True)


def width_of(rows: Iterable[Row]) -> int:
    return max((len(row.cells) for row in rows), default=0)


def padded(rows: Sequence[Row]) -> list[Row]:
    """A workbook's rows are all as wide: a cell beyond the last header is no sign of damage."""
    width = width_of(rows)
    return [row._replace(cells=[*row.cells, *[""] * (width - len(row.cells))]) for row in rows]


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


def row_fault(row: int, code: str, text: Text) -> InputError:
    return InputError(code, _("Row {row}: {text}", row=row, text=text))


def check_extent(rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise InputError("too_large", _("The sheet has over {most} rows.", most=MOST_ROWS))
    if columns > MOST_COLUMNS:
        raise InputError("too_large", _("The sheet has over {most} columns.", most=MOST_COLUMNS))
