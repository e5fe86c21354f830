"""Tables as an Excel workbook."""

import io
import re
from collections.abc import Iterable, Sequence
from math import isfinite
from typing import Any

from portata.files.csv_export import Cell
from portata.systems.steps import Progress, Steps, drained

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_TITLES = re.compile(r"[\\/?*:\[\]\s]+")
_LONGEST_TITLE = 31
_NARROWEST, _WIDEST, _NUMBER_WIDTH = 9, 50, 10
_TEXT_FORMAT = "@"


def xlsx_file(sheets: Sequence[tuple[str, Iterable[Sequence[Cell]]]]) -> bytes:
    """One sheet for each title and its rows, of which the first is the heading."""
    return drained(writing_xlsx(sheets))


def writing_xlsx(sheets: Sequence[tuple[str, Iterable[Sequence[Cell]]]]) -> Progress[bytes]:
    from openpyxl import Workbook  # The app installs it at first use.

    book = Workbook(write_only=True)
    taken: set[str] = set()
    tables = [(title, list(rows)) for title, rows in sheets]
    done, total = 0, sum(len(rows) for _title, rows in tables)
    file = io.BytesIO()
    try:
        for title, rows in tables:
            for _row in _fill(book.create_sheet(_free_title(title, taken)), rows):
                done += 1
                yield done / total
    finally:
        # Also if the work is stopped: only saving closes and removes openpyxl's scratch files.
        book.save(file)
    return file.getvalue()


def _free_title(wanted: str, taken: set[str]) -> str:
    plain = _NOT_IN_TITLES.sub(" ", _NOT_IN_XML.sub(" ", wanted))
    title = stem = plain.strip("' ")[:_LONGEST_TITLE].rstrip("' ") or "Portata"
    repeat = 1
    while title.casefold() in taken:
        repeat += 1
        title = f"{stem[: _LONGEST_TITLE - len(str(repeat)) - 1]} {repeat}"
    taken.add(title.casefold())
    return title


def _fill(sheet: Any, rows: Sequence[Sequence[Cell]]) -> Steps[None]:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def written(value: Cell, *, heading: bool) -> object:
        if value is None or value == "":
            return None
        if not isinstance(value, str) and isfinite(value):
            return float(value)
        cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", str(value)))
        # The type keeps "=…" from running; the format keeps 3/4 from becoming a date when edited.
        cell.data_type, cell.number_format = "s", _TEXT_FORMAT
        if heading:
            cell.font = Font(bold=True)
        return cell

    for index, width in _widths(rows).items():
        sheet.column_dimensions[get_column_letter(index)].width = width
    sheet.freeze_panes = "A2"
    for number, row in enumerate(rows):
        sheet.append([written(value, heading=number == 0) for value in row])
        yield


def _widths(rows: Sequence[Sequence[Cell]]) -> dict[int, int]:
    widths: dict[int, int] = {}
    for row in rows:
        for index, cell in enumerate(row, 1):
            needed = len(cell) + 3 if isinstance(cell, str) else _NUMBER_WIDTH
            widths[index] = min(max(widths.get(index, _NARROWEST), needed), _WIDEST)
    return widths
