"""What openpyxl's streaming reader does not tell about a sheet, from one pass over its XML."""

import re
from typing import IO

from portata.files.table.cells import MOST_COLUMNS, Merged, check_extent
from portata.files.table.xml_stream import stream_xml
from portata.systems.steps import Progress

_ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_TRUE = ("1", "true")


def _place(address: str) -> tuple[int, int]:
    """The row from 1, and the column from 0."""
    match = _ADDRESS.fullmatch(address)
    if not match:
        raise ValueError("not a cell's address")
    column = 0
    for character in match[1]:
        column = 26 * column + ord(character) - ord("A") + 1
    return int(match[2]), column - 1


class SheetScan:
    """Raises ValueError or ExpatError for a damaged sheet, and InputError for one too large."""

    def __init__(self, *, never_calculated: bool) -> None:
        self.rows = self.columns = 0
        """How far the filled cells reach."""
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merged = Merged()
        self.without_value: set[tuple[int, int]] = set()
        self._never_calculated = never_calculated
        self._row, self._column = 0, -1
        self._type, self._tag, self._value, self._formula = "", "", "", False
        self._stored = False

    def read(self, xml: IO[bytes], size: int) -> Progress[None]:
        return stream_xml(xml, size, self._start, self._end, self._characters)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag = self._tag = name.rpartition(" ")[2]
        if tag == "c":
            self._start_cell(attributes)
        elif tag == "f":
            self._formula = True
        elif tag in ("v", "is"):
            self._stored = True
        elif tag == "row":
            self._start_row(attributes)
        elif tag == "col" and attributes.get("hidden") in _TRUE:
            first, last = int(attributes["min"]), int(attributes["max"])
            self.hidden_columns.update(range(max(first, 1) - 1, min(last, MOST_COLUMNS)))
        elif tag == "mergeCell":
            self._merge(attributes["ref"])

    def _start_row(self, attributes: dict[str, str]) -> None:
        number = int(attributes.get("r", self._row + 1))
        if number <= self._row:
            raise ValueError("rows out of order, which openpyxl would drop")
        self._row, self._column = number, -1
        if attributes.get("hidden") in _TRUE:
            self.hidden_rows.add(number)

    def _start_cell(self, attributes: dict[str, str]) -> None:
        address = attributes.get("r")
        row, column = _place(address) if address else (self._row, self._column + 1)
        if row != self._row or column <= self._column:
            raise ValueError("cells out of order")
        self._column, self._type = column, attributes.get("t", "")
        self._value, self._formula, self._stored = "", False, False

    def _characters(self, text: str) -> None:
        if self._tag in ("v", "t"):
            self._value = self._value or text

    def _end(self, name: str) -> None:
        self._tag = ""
        if name.rpartition(" ")[2] != "c" or not (self._value or self._formula):
            return
        self.rows, self.columns = self._row, max(self.columns, self._column + 1)
        check_extent(self.rows, self.columns)
        if self._formula and not self._has_result():
            self.without_value.add((self._row, self._column))

    def _has_result(self) -> bool:
        # Programs that write formulas without working them out store nothing, or a zero.
        if self._never_calculated and self._value in ("", "0"):
            return False
        return bool(self._value) or (self._stored and self._type == "str")

    def _merge(self, span: str) -> None:
        start, _colon, end = span.partition(":")
        (top, left), (bottom, _right) = _place(start), _place(end or start)
        self.merged.add(top, bottom, left)
