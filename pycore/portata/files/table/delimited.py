"""Rows from CSV, tab-separated text and pasted cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from portata.files.csv_export import unguarded
from portata.files.table.cells import (
    LONGEST_CELL,
    MOST_COLUMNS,
    Cell,
    Row,
    Sheet,
    check_extent,
    row_fault,
    tidy,
)
from portata.files.text import decode
from portata.locale import _
from portata.quantities.errors import InputError
from portata.systems.steps import Progress

_SEPARATORS = "\t;|,"
_FENCE = re.compile(r"(?<![^\r\n]) {0,3}(?:```+|~~~+)[ \w-]{0,20}[\t;,]*(?![^\r\n])")
_RULE = re.compile(r":?-+:?")
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|head|meta|body|table)\b", re.IGNORECASE)
_DECLARED = re.compile(r'"?sep=([^\w"\r\n])"?[;,\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_USUAL_SIGNS = "àèéìòùÀÈÉØø°²³–×½¼¾’”"
_WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_TRIAL_CHARACTERS, _TRIAL_ROWS = 100_000, 200


def text_in(content: bytes) -> str:
    """An old code page is told by which one makes the most of the signs that the trade writes."""
    if 0 in content or content.startswith(_WIDE_MARKS):
        return decode(content)
    content = content.removeprefix(codecs.BOM_UTF8)
    with suppress(UnicodeDecodeError):
        return content.decode()
    readings = []
    for code_page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            readings.append(content.decode(code_page))
    return max(readings, key=lambda text: sum(map(text.count, _USUAL_SIGNS)))


def unfenced(text: str) -> str:
    """Without the fence that a chat puts round cells. The rows keep their numbers."""
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return _FENCE.sub("", text) if "```" in text or "~~~" in text else text


def read_delimited(text: str, known_headers: Callable[[Sequence[Cell]], int]) -> Progress[Sheet]:
    """The separator is the declared one, or else the one that brings out the most headers, or
    else the one that cuts the most rows alike."""
    if _MARKUP.match(text):
        cause = _("It is a web page or XML. Open it in a spreadsheet, and save it as XLSX or CSV.")
        raise InputError("unreadable_file", cause)

    def merit(separator: str) -> tuple[int, int]:
        best, widths = 0, Counter[int]()
        with suppress(csv.Error):
            for cells in islice(_split(text[:_TRIAL_CHARACTERS], separator, False), _TRIAL_ROWS):
                best = max(best, known_headers([tidy(cell) for cell in cells[:MOST_COLUMNS]]))
                widths[len(cells)] += len(cells) > 1
        return best if best > 1 else 0, max(widths.values(), default=0)

    if declared := _DECLARED.match(text):
        # Excel does not show this line, so it has no row number.
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=merit)
    rows, lines = [], max(text.count("\n"), text.count("\r")) + 1
    for row in _rows(text, separator):
        rows.append(row)
        yield row.number / lines
    return Sheet(rows, separator=separator)


def _split(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    lines = io.StringIO(text.replace("\r\r\n", "\n"), newline=None)
    padded = separator != " "
    return csv.reader(lines, delimiter=separator, skipinitialspace=padded, strict=strict)


def _rows(text: str, separator: str) -> Iterator[Row]:
    number = 0
    unclosed = _("A quotation mark is out of place, or a cell is too long.")
    try:
        for number, cells in enumerate(_split(text, separator, True), 1):
            filled = len(cells)
            while filled and not cells[filled - 1]:
                filled -= 1
            check_extent(number, filled)
            if any(_swallows_rows(cell, separator, len(cells)) for cell in cells[:filled]):
                raise row_fault(number, "unreadable_file", unclosed)
            tidied = [tidy(unguarded(cell)) for cell in cells[:MOST_COLUMNS]]
            is_rule = separator == "|" and all(map(_RULE.fullmatch, filter(None, tidied)))
            if any(tidied) and not is_rule:
                yield Row(number, tidied)
    except csv.Error:
        raise row_fault(number + 1, "unreadable_file", unclosed) from None


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    """Two stray quotation marks, such as ditto marks, make one cell of all that lies between."""
    return len(cell) > LONGEST_CELL or ("\n" in cell and cell.count(separator) >= max(width - 1, 2))
