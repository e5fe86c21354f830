"""Rows from the sheets of an XLSX file."""

import io
import re
import warnings
import zipfile
from datetime import date, datetime
from math import isfinite
from typing import Any

from portata.files.table.cells import (
    LONGEST_CELL,
    MOST_UNPACKED_BYTES,
    Cell,
    Figure,
    Row,
    Sheet,
    Unreadable,
    tidy,
)
from portata.files.table.sheet_scan import SheetScan
from portata.locale import _
from portata.quantities.errors import InputError, quoted
from portata.systems.steps import Progress, with_shares, within

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MOST_PARTS = 2000
_PROLOGUE_BYTES = 4096
_NEVER_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_SHOWN_TEXT = re.compile(r'"([^"]*)"|\\(.)|(%)')

_NO_VALUE = Unreadable(
    _("Its formula has no stored result. Open the file in a spreadsheet and save it again.")
)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(content: bytes) -> Progress[list[Sheet]]:
    """Every sheet; a hidden one has no rows."""
    try:
        steps = _sheets(content, _check_archive(content))
        while True:
            # A step at a time, as other work goes on in between.
            with warnings.catch_warnings():
                # They tell of styles and extensions that openpyxl drops, none of which is a value.
                warnings.simplefilter("ignore")
                done = next(steps)
            yield done
    except StopIteration as end:
        sheets: list[Sheet] = end.value
        return sheets
    except (InputError, ModuleNotFoundError):
        raise
    except Exception:  # A damaged file can make zipfile and openpyxl raise nearly anything.
        text = _("It is damaged, has a password, or is not XLSX. Save it again as XLSX or CSV.")
        raise InputError("unreadable_file", text) from None


def _check_archive(content: bytes) -> bool:
    """Whether the workbook asks for its formulas to be worked out on opening."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        # zipfile never yields more than a part's stated size.
        if len(parts) > _MOST_PARTS or sum(p.file_size for p in parts) > MOST_UNPACKED_BYTES:
            text = _("Unpacked, the file is over {most} MB.", most=MOST_UNPACKED_BYTES // 10**6)
            raise InputError("too_large", text)
        for part in parts:
            if part.filename.endswith((".xml", ".rels")):
                with archive.open(part) as xml:
                    if b"<!DOCTYPE" in xml.read(_PROLOGUE_BYTES):
                        raise ValueError("entities could unpack to any size")
        return bool(_NEVER_CALCULATED.search(archive.read("xl/workbook.xml")))


def _sheets(content: bytes, never_calculated: bool) -> Progress[list[Sheet]]:
    from openpyxl import load_workbook  # The app installs it at first use.

    book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    try:
        sheets = []
        for start, sheet in with_shares(book.worksheets):
            if sheet.sheet_state == "visible":
                end = start + 1 / len(book.worksheets)
                sheets.append((yield from within(start, end, _sheet(sheet, never_calculated))))
            else:
                sheets.append(Sheet((), sheet.title))
        return sheets
    finally:
        book.close()


def _sheet(sheet: Any, never_calculated: bool) -> Progress[Sheet]:
    scan = SheetScan(never_calculated=never_calculated)
    size = sheet.parent._archive.getinfo(sheet._worksheet_path).file_size
    with sheet._get_source() as xml:
        yield from within(0, 0.3, scan.read(xml, size))
    if not scan.rows:
        return Sheet((), sheet.title)
    rows = []
    for number, found in enumerate(sheet.iter_rows(1, scan.rows, 1, scan.columns), 1):
        cells = [
            _NO_VALUE if (number, column) in scan.without_value else _cell(cell)
            for column, cell in enumerate(found)
        ]
        if any(cells):
            rows.append(Row(number, cells, number in scan.hidden_rows))
        yield 0.3 + 0.7 * number / scan.rows
    return Sheet(rows, sheet.title, hidden_columns=scan.hidden_columns, merged=scan.merged)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(_("The cell holds the error {error}.", error=quoted(str(value))))
    if isinstance(value, str | bool):
        return tidy(str(value)[:LONGEST_CELL])
    if isinstance(value, int | float) and isfinite(value):
        # Excel itself keeps 15 figures; the rest is the noise of its formulas.
        return Figure(float(f"{value:.15g}"), _unit_shown(cell.number_format))
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    return Unreadable(_("The spreadsheet has turned it into a date or a time. Type it again."))


def _unit_shown(number_format: str) -> str:
    """The text that a number format adds to its figure.

    >>> _unit_shown('0.0" cm"'), _unit_shown("General")
    ('cm', '')
    """
    positive = number_format.partition(";")[0]
    return "".join(map("".join, _SHOWN_TEXT.findall(positive))).strip()
