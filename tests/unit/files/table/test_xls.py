import random
import struct
from datetime import date

import pytest
from xlrd.compdoc import CompDoc
from xlwt import easyxf

from portata.quantities.errors import InputError
from tests.unit.files.table.support import FIRST, HEADERS, SECOND, notes, read, refusal
from tests.workbooks import damaged, xls_file

ROWS = [HEADERS, FIRST, SECOND]


def test_numbers_dates_formats_and_sheets(capsys):
    def edit(book, sheet):
        sheet.write(1, 3, date(2025, 2, 1), easyxf(num_format_str="D-MMM"))
        sheet.write(1, 6, 1540, easyxf(num_format_str='0.0," kW"'))
        sheet.col(5).hidden = True
        old = book.add_sheet("Prima")
        old.visibility = 1
        for column, header in enumerate(HEADERS):
            old.write(0, column, header)

    content = xls_file(ROWS, edit)
    assert [(s["id"], s["size"], s["length"], s["power"]) for s in read(content).rows] == [
        ("città", "1/2", "1.1250 m", "1.54 kW"),
        ("T2", "14x1", "4 m", "900 W"),
    ]
    assert "and not: Prima" in notes(content)
    assert "Column F (Kv): It is hidden" in notes(content)
    assert not capsys.readouterr().out


@pytest.mark.parametrize(
    ("edit", "told"),
    [
        (
            lambda _book, sheet: sheet.row(2).set_cell_error(5, 0x07),
            "(Kv): The cell holds the error",
        ),
        (lambda _book, sheet: setattr(sheet.row(2), "hidden", True), "Row 3: It is hidden"),
        (lambda _book, sheet: sheet.merge(1, 2, 5, 5), "Row 3, column F (Kv): It is merged"),
        (lambda _book, sheet: sheet.write(2, 5, 0.2, easyxf(num_format_str="h:mm")), "a time"),
        (lambda _book, sheet: sheet.write(60_000, 0, "x"), "rows"),
        (lambda _book, sheet: sheet.write(1, 250, "x"), "columns"),
    ],
)
def test_what_is_doubtful_is_refused(edit, told):
    assert told in refusal(xls_file(ROWS, edit))


def test_fuzzed_files_give_sections_or_a_clear_error():
    chance, refused, content = random.Random(4), 0, xls_file(ROWS)
    for _ in range(300):
        try:
            assert read(damaged(content, chance)).rows
        except InputError:
            refused += 1
    assert 0 < refused < 300


def test_a_ring_of_small_sectors_is_refused_and_not_followed():
    """The smallest compound file: a header, then its table, directory, small table and data."""

    def entry(name, kind, child, first, size):
        named = name.encode("utf-16-le").ljust(64, b"\0")
        links = struct.pack("<HBBiii", 2 * len(name) + 2, kind, 1, -1, -1, child)
        return named + links + bytes(36) + struct.pack("<iii", first, size, 0)

    def numbers(*values):
        return struct.pack(f"<{len(values)}i", *values)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(16) + struct.pack("<5H", 62, 3, 0xFFFE, 9, 6)
    header += bytes(10) + numbers(1, 1, 0, 4096, 2, 1, -2, 0, 0)
    directory = entry("Root Entry", 5, 1, 3, 512) + entry("Workbook", 2, -1, 0, 128)
    tables = [header, numbers(-3, -2, -2, -2), directory.ljust(512, b"\0"), numbers(1, 0), b""]
    content = b"".join(part.ljust(512, b"\xff") for part in tables)
    assert CompDoc(content).SSAT[:2] == [1, 0]
    assert "damaged" in refusal(content)
