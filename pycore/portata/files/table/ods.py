"""Rows from the sheets of an ODS file.

It is streamed with no library: those that are kept up need lxml, which is not pure Python.
"""

import re
from datetime import date
from zipfile import ZipFile

from portata.files.table.cells import (
    A_DATE,
    LONGEST_CELL,
    MOST_COLUMNS,
    NO_RESULT,
    Cell,
    Merged,
    Row,
    Sheet,
    check_extent,
    error_cell,
    padded,
    tidy,
)
from portata.files.table.number_formats import figure_shown
from portata.files.table.ods_styles import Styles
from portata.files.table.xml_stream import stream_xml
from portata.locale import _
from portata.quantities.errors import InputError
from portata.systems.steps import Progress, within

_CELLS = ("table-cell", "covered-table-cell")
_BLANKS = ("s", "tab", "line-break")
_RUNNING_TEXT = {"p", "h", "span", "a", "date", "time", "sheet-name", "title"}
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/[AD]|Err:[0-9]+")
_LIBREOFFICE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
_MOST_CELLS = 2_000_000
"""A few bytes can ask for a row to be repeated to the end of the sheet."""
_TOO_MANY_CELLS = _("The file has over {most} cells.", most=_MOST_CELLS)

Attributes = dict[str, str]


def read_ods(archive: ZipFile) -> Progress[list[Sheet]]:
    scan = _Scan()
    for part, start, end in (("styles.xml", 0, 0.1), ("content.xml", 0.1, 1)):
        if part in archive.namelist():
            with archive.open(part) as xml:
                size = archive.getinfo(part).file_size
                steps = stream_xml(xml, size, scan.start, scan.end, scan.characters)
                yield from within(start, end, steps)
    if not scan.sheets:
        raise ValueError("another kind of OpenDocument")
    return scan.sheets


def _count(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name, 1))
    if count < 1:
        raise ValueError("not a count")
    return count


def _is_hidden(attributes: Attributes) -> bool:
    return attributes.get("visibility", "visible") != "visible"


def _value(attributes: Attributes, text: str | None, number_format: str) -> Cell:
    """`text` is None if the cell has no paragraph."""
    kind, is_formula = attributes.get("value-type"), "formula" in attributes
    if kind == "error" or (is_formula and _ERROR.fullmatch(text or "")):
        return error_cell(text or "#")
    if kind in ("float", "percentage", "currency"):
        # A program that does not work formulas out stores nothing, or a zero with no text.
        if is_formula and text is None and not float(attributes.get("value") or 0):
            return NO_RESULT
        is_bare = kind == "percentage" and "%" not in number_format
        return figure_shown(float(attributes["value"]), "0%" if is_bare else number_format)
    if kind in ("date", "time"):
        try:
            return date.fromisoformat(attributes.get("date-value", "")[:10])
        except ValueError:
            return A_DATE
    if kind == "boolean":
        return attributes["boolean-value"].capitalize()
    text = attributes.get("string-value") or text
    if is_formula and text is None and "string-value" not in attributes:
        return NO_RESULT
    return tidy((text or "")[:LONGEST_CELL])


class _Table:
    """One sheet, as its columns, rows and cells arrive."""

    def __init__(self, name: str, styles: Styles) -> None:
        self._name, self._styles = name, styles
        self._rows: list[Row] = []
        self._merged = Merged()
        self._column_styles: list[str] = []
        self._hidden_columns: set[int] = set()
        self._number, self._column = 1, 0
        self._row: Attributes = {}
        self._cells: list[Cell] = []

    def add_columns(self, attributes: Attributes) -> None:
        first = len(self._column_styles)
        count = min(_count(attributes, "number-columns-repeated"), MOST_COLUMNS - first)
        self._column_styles += [attributes.get("default-cell-style-name", "")] * count
        if _is_hidden(attributes):
            self._hidden_columns.update(range(first, first + count))

    def start_row(self, attributes: Attributes) -> None:
        self._row, self._cells, self._column = attributes, [], 0

    def add_cells(self, attributes: Attributes, text: str | None) -> None:
        first = self._column
        self._column += _count(attributes, "number-columns-repeated")
        bottom = self._number + _count(attributes, "number-rows-spanned") - 1
        self._merged.add(self._number, bottom, first)
        if not _value(attributes, text, ""):
            return
        check_extent(self._number, self._column)
        self._cells += [""] * (first - len(self._cells))
        for column in range(first, self._column):
            style = attributes.get("style-name") or self._default_style(column)
            self._cells.append(_value(attributes, text, self._styles.number_format(style)))

    def _default_style(self, column: int) -> str:
        of_column = "".join(self._column_styles[column : column + 1])
        return self._row.get("default-cell-style-name") or of_column

    def end_row(self) -> int:
        """How many cells it adds."""
        first = self._number
        self._number += _count(self._row, "number-rows-repeated")
        if self._cells:
            check_extent(self._number - 1, len(self._cells))
            hidden = _is_hidden(self._row)
            self._rows += [Row(n, self._cells, hidden) for n in range(first, self._number)]
        return (self._number - first) * len(self._cells)

    def sheet(self) -> Sheet:
        hidden = self._hidden_columns
        return Sheet(padded(self._rows), self._name, hidden_columns=hidden, merged=self._merged)


class _Scan:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._styles = Styles()
        self._open: list[str] = []
        self._table: _Table | None = None
        self._cell: Attributes = {}
        self._cell_depth = 0
        """That of the cell that is open, or 0."""
        self._text: list[str] | None = None
        self._cell_count = 0

    def start(self, name: str, qualified: Attributes) -> None:
        tag, parent = name.rpartition(" ")[2], self._open[-1:]
        self._open.append(tag)
        if self._cell_depth:
            self._start_in_cell(tag)
            return
        attributes = {name.rpartition(" ")[2]: value for name, value in qualified.items()}
        if qualified.get(f"{_LIBREOFFICE} value-type") == "error":
            attributes["value-type"] = "error"
        if tag == "table" and parent == ["spreadsheet"]:
            self._start_table(attributes)
        elif not self._table:
            self._styles.start(tag, attributes)
        elif "shapes" in self._open:
            return
        elif tag in _CELLS:
            self._cell, self._cell_depth, self._text = attributes, len(self._open), None
        elif tag == "table-row":
            self._table.start_row(attributes)
        elif tag == "table-column":
            self._table.add_columns(attributes)

    def _start_table(self, attributes: Attributes) -> None:
        if attributes.get("style-name") in self._styles.hidden_sheets:
            self.sheets.append(Sheet((), attributes.get("name", "")))
        else:
            self._table = _Table(attributes.get("name", ""), self._styles)

    def _start_in_cell(self, tag: str) -> None:
        if tag in ("p", "h") and len(self._open) == self._cell_depth + 1:
            self._text = self._text or []
            self._text.append(" ")
        elif tag in _BLANKS:
            self._add_text(" ", self._open[self._cell_depth : -1])

    def _add_text(self, text: str, within_cell: list[str]) -> None:
        """A comment or a drawing in the cell has paragraphs too, which are not its text."""
        if self._text and within_cell and _RUNNING_TEXT.issuperset(within_cell):
            self._text.append(text)

    def characters(self, text: str) -> None:
        if self._cell_depth:
            self._add_text(text, self._open[self._cell_depth :])
        elif self._open[-1] == "text" and "body" not in self._open:
            self._styles.text(text)

    def end(self, _name: str) -> None:
        depth, tag = len(self._open), self._open.pop()
        if not self._table or 0 < self._cell_depth < depth or "shapes" in self._open:
            return
        if depth == self._cell_depth:
            self._cell_depth = 0
            text = None if self._text is None else " ".join("".join(self._text).split())
            if tag == "covered-table-cell":  # What a merge covers is kept, but nobody sees it.
                repeats = self._cell.get("number-columns-repeated", "1")
                self._cell, text = {"number-columns-repeated": repeats}, None
            self._table.add_cells(self._cell, text)
        elif tag == "table-row":
            self._cell_count += self._table.end_row()
            if self._cell_count > _MOST_CELLS:
                raise InputError("too_large", _TOO_MANY_CELLS)
        elif tag == "table":
            self.sheets.append(self._table.sheet())
            self._table = None
