"""Rows from the sheets of an XLSX file."""

import io
import posixpath
import re
from datetime import date, datetime
from typing import Any
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

from openpyxl import load_workbook

from portata.files.table.cells import (
    A_DATE,
    LONGEST_CELL,
    NO_RESULT,
    Cell,
    Row,
    Sheet,
    error_cell,
    tidy,
)
from portata.files.table.number_formats import figure_shown
from portata.files.table.sheet_scan import SheetScan
from portata.systems.steps import Progress, with_shares, within

_BOOK, _BOOK_LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_XML_PARTS = (".xml", ".rels")
_PROLOGUE_BYTES = 4096
_NEVER_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")
_TRANSITIONAL = rb"http://schemas.openxmlformats.org/\1/2006/"


def read_xlsx(content: bytes, archive: ZipFile) -> Progress[list[Sheet]]:
    """`archive` is `content`, opened."""
    _refuse_entities(archive)
    book_xml = archive.read(_BOOK)
    never_calculated, parts = bool(_NEVER_CALCULATED.search(book_xml)), _sheet_parts(archive)
    file = _transitional(archive) if _STRICT.search(book_xml) else io.BytesIO(content)
    book = load_workbook(file, read_only=True, data_only=True, keep_links=False)
    try:
        sheets = []
        for start, sheet in with_shares(book.worksheets):
            if sheet.sheet_state == "visible":
                steps = _sheet(sheet, archive, parts[sheet.title], never_calculated)
                sheets.append((yield from within(start, start + 1 / len(book.worksheets), steps)))
            else:
                sheets.append(Sheet((), sheet.title))
        return sheets
    finally:
        book.close()


def _refuse_entities(archive: ZipFile) -> None:
    for name in archive.namelist():
        if name.endswith(_XML_PARTS):
            with archive.open(name) as xml:
                if b"<!DOCTYPE" in xml.read(_PROLOGUE_BYTES):
                    raise ValueError("entities could unpack to any size")


def _sheet_parts(archive: ZipFile) -> dict[str, str]:
    """Where each sheet is in the archive, by its name."""
    links = fromstring(archive.read(_BOOK_LINKS))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    parts: dict[str, str] = {}
    for sheet in fromstring(archive.read(_BOOK)).iterfind("{*}sheets/{*}sheet"):
        if sheet.attrib["name"] in parts:
            raise ValueError("two sheets with one name")
        for attribute, link_id in sheet.items():
            if attribute.endswith("}id") and link_id:
                path = posixpath.normpath(posixpath.join("/xl", targets[link_id]))
                parts[sheet.attrib["name"]] = path.lstrip("/")
    return parts


def _transitional(strict: ZipFile) -> io.BytesIO:
    """Strict Open XML has the same cells under other namespaces, which openpyxl does not know."""
    file = io.BytesIO()
    with ZipFile(file, "w") as archive:
        for name in dict.fromkeys(strict.namelist()):
            if name.endswith(_XML_PARTS):
                archive.writestr(name, _STRICT.sub(_TRANSITIONAL, strict.read(name)))
    return file


def _sheet(sheet: Any, archive: ZipFile, part: str, never_calculated: bool) -> Progress[Sheet]:
    scan = SheetScan(never_calculated=never_calculated)
    with archive.open(part) as xml:
        yield from within(0, 0.3, scan.read(xml, archive.getinfo(part).file_size))
    if not scan.rows:
        return Sheet((), sheet.title)
    rows = []
    for number, found in enumerate(sheet.iter_rows(1, scan.rows, 1, scan.columns), 1):
        cells = [
            NO_RESULT if (number, column) in scan.without_value else _cell(cell)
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
        return error_cell(str(value))
    if isinstance(value, str | bool):
        return tidy(str(value)[:LONGEST_CELL])
    if isinstance(value, int | float):
        return figure_shown(value, cell.number_format)
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    return A_DATE
