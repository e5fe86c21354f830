"""Rows from the sheets of an XLS file, as Excel wrote them up to 2003."""

import io

import xlrd
from xlrd.compdoc import CompDoc
from xlrd.sheet import Cell as XlsCell
from xlrd.sheet import Sheet as XlsSheet

from portata.files.table.cells import (
    A_DATE,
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
from portata.systems.steps import Progress, within


def read_xls(content: bytes) -> Progress[list[Sheet]]:
    _refuse_endless_chains(CompDoc(content, logfile=io.StringIO()))
    with xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),  # Its remarks would go to standard output, among the results.
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    ) as book:
        sheets = []
        for index in range(book.nsheets):
            sheet, share = book.sheet_by_index(index), 1 / book.nsheets
            if sheet.visibility:
                sheets.append(Sheet((), sheet.name))
            else:
                steps = within(index * share, (index + 1) * share, _sheet(book, sheet))
                sheets.append((yield from steps))
            book.unload_sheet(index)
        return sheets


def _refuse_endless_chains(document: CompDoc) -> None:
    """In a small, damaged file xlrd would follow a ring of sectors until the memory ran out."""
    onward, steps = document.SSAT, 0
    least_large: int = document.min_size_std_stream  # type: ignore[attr-defined]
    for entry in document.dirlist:
        is_small = entry.tot_size < least_large
        sector = entry.first_SID if is_small and entry.name.lower() in ("workbook", "book") else -1
        while 0 <= sector < len(onward):
            sector, steps = onward[sector], steps + 1
            if steps > len(onward):
                raise ValueError("a sector is used twice")


def _sheet(book: xlrd.Book, sheet: XlsSheet) -> Progress[Sheet]:
    rows = []
    for index in range(sheet.nrows):
        cells = [_cell(book, cell) for cell in sheet.row(index)]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            check_extent(index + 1, len(cells))
            about = sheet.rowinfo_map.get(index)
            rows.append(Row(index + 1, cells, bool(about and about.hidden)))
        yield index / sheet.nrows
    merged = Merged()
    for top, bottom, left, _right in sheet.merged_cells:
        merged.add(top + 1, bottom, left)
    hidden = {column for column, about in sheet.colinfo_map.items() if about.hidden}
    return Sheet(padded(rows), sheet.name, hidden_columns=hidden, merged=merged)


def _cell(book: xlrd.Book, cell: XlsCell) -> Cell:
    value = cell.value
    if isinstance(value, str):
        return tidy(value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(int(value), "#"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return xlrd.xldate_as_datetime(value, book.datemode).date() if value >= 1 else A_DATE
        except (OverflowError, ValueError):
            return A_DATE
    number_format = book.format_map.get(book.xf_list[cell.xf_index or 0].format_key)
    return figure_shown(value, (number_format and number_format.format_str) or "")
