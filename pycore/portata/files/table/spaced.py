"""Rows from a few figures with only spaces between them, as a PDF's table is copied."""

import re

from portata.files.table.cells import MOST_COLUMNS, Row, Sheet, row_fault, tidy
from portata.files.table.headers import is_unit
from portata.locale import _

_WORD = re.compile(r"DN ?[0-9]+|[\[(][^\])]*[\])]|m+ c\.a\.|\S+")
_NUMBER = re.compile(r"[-+−]?[.,]?[0-9](?:[0-9.,]*[0-9])?%?")
_LONGEST_TEXT = 20_000


def _cells(line: str) -> list[str]:
    """A bracket or a unit belongs to what is before it, and so does a label's next word."""
    words = _WORD.findall(line)
    if all(map(is_unit, words)):
        return words
    has_figures = sum(map(_is_value, words)) > 1
    cells: list[str] = []
    for word in words:
        in_label = has_figures and len(cells) == 1 and not _is_value(cells[0].split()[0])
        if cells and not _is_value(word) and (in_label or word[0] in "[(" or is_unit(word)):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return cells


def _is_value(word: str) -> bool:
    """A dash holds the place of a figure, and N is a valve's last setting."""
    return bool(_NUMBER.fullmatch(word)) or word == "N" or not tidy(word)


def _values(cells: list[str]) -> int:
    return sum(_is_value(cell.split()[0]) for cell in cells)


def read_spaced(text: str) -> Sheet | None:
    """None if the text is not of this kind."""
    if len(text) > _LONGEST_TEXT or any(separator in text for separator in "\t;|"):
        return None
    lines = {n: cells for n, line in enumerate(text.splitlines(), 1) if (cells := _cells(line))}
    with_digits = [cells for cells in lines.values() if any(map(str.isdigit, "".join(cells)))]
    counts = [count for cells in with_digits if (count := _values(cells)) > 1]
    if 2 * len(counts) <= len(with_digits) or max(counts) > MOST_COLUMNS:
        return None
    figures = {number: cells for number, cells in lines.items() if _values(cells) > 1}
    width = max(map(len, figures.values()))
    for number, cells in figures.items():
        # Spaces keep no place for an empty cell, so the rest would slide into the wrong one.
        if _values(cells) != counts[0] or not _is_value(cells[-1].split()[0]):
            why = _("Its figures do not line up with the others. Put a dash in any empty place.")
            raise row_fault(number, "unreadable_file", why)
        cells[:0] = [""] * (width - len(cells))
    rows = [Row(number, [tidy(cell) for cell in cells]) for number, cells in lines.items()]
    return Sheet([row for row in rows if any(row.cells)], separator=" ")
