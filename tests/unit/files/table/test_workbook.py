"""Sections from XLSX files, and the guards that all workbooks share."""

import io
import random
import re
import zipfile
from datetime import datetime

import pytest
from openpyxl import Workbook

from portata.files.table import read_sections
from portata.quantities.errors import InputError
from tests.unit.support import WATER_DESIGN, say

SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def book():
    made = Workbook()
    made.active.append(["Tratto", "Da", "Materiale", "Ø", "L", "Kv", "G"])
    made.active.append([1, "S", "Acciaio", datetime(2025, 4, 3), 1.125, 2, 300])
    made.active.append([2, "S", "Acciaio", 0.5, 4, None, 200])
    return made


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def edited(content, name, edit):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(file, "w", 8) as new:
        for part in old.namelist():
            new.writestr(part, edit(old.read(part)) if part == name else old.read(part))
    return file.getvalue()


def refusal(content):
    with pytest.raises(InputError) as caught:
        read_sections(content, WATER_DESIGN)
    return say(caught.value.text)


def test_numbers_dates_and_units_in_formats(book):
    book.active["E3"].number_format = '0" cm"'
    book.create_sheet("Prezzi", 0).append(["rame", 12])
    found = read_sections(saved(book), WATER_DESIGN)
    read = [(s["id"], s["size"], s["length"]) for s in found.rows]
    assert read == [("1", "3/4", "1.1250 m"), ("2", "1/2", "4 cm")]
    assert "and not: Prezzi" in say(found.notes[0])


@pytest.mark.parametrize(
    ("value", "told"),
    [("=1+1", "no stored result"), ("#REF!", "#REF!"), (datetime(2025, 2, 1), "date")],
)
def test_a_cell_with_no_figure_is_not_an_empty_one(book, value, told):
    book.active["F3"] = value
    assert "Row 3, column F" in refusal(saved(book))
    assert told in refusal(saved(book))


def test_a_formula_gives_its_stored_result(book):
    book.active["F3"] = "=1+2"
    content = edited(
        saved(book),
        SHEET,
        lambda xml: xml.replace(b"<v />", b"<v>3</v>").replace(b"<v/>", b"<v>3</v>"),
    )
    assert read_sections(content, WATER_DESIGN).rows[1]["kv"] == "3 m3/h"


def test_a_wrong_stated_extent_loses_no_row(book):
    content = edited(saved(book), SHEET, lambda xml: xml.replace(b"A1:G3", b"A1:B2"))
    assert [s["flow"] for s in read_sections(content, WATER_DESIGN).rows] == [
        "300 l/h",
        "200 l/h",
    ]


def test_hidden_rows(book):
    book.active.row_dimensions[3].hidden = True
    assert "Row 3: It is hidden" in refusal(saved(book))


def test_merged_cells(book):
    book.active.merge_cells("F2:F3")
    assert "Row 3, column F (Kv): It is merged" in refusal(saved(book))


def test_two_networks(book):
    book.copy_worksheet(book.active)
    assert "Several sheets" in refusal(saved(book))


def test_limits(book):
    assert "Unpacked" in refusal(edited(saved(book), SHEET, lambda xml: b" " * 100_000_001))
    book.active["A60000"] = "x"
    assert "rows" in refusal(saved(book))


def test_fuzzed_workbooks_give_sections_or_a_clear_error(book):
    chance, content, refused = random.Random(2), saved(book), 0

    def damaged(data):
        at = chance.randrange(len(data))
        return data[:at] + bytes([chance.choice(b'019AZ<>"e-\xff')]) + data[at + 1 :]

    for _ in range(150):
        part = chance.choice([SHEET, SHEET, "xl/workbook.xml", "xl/styles.xml", None])
        try:
            data = edited(content, part, damaged) if part else damaged(content)
            assert read_sections(data, WATER_DESIGN).rows
        except InputError as error:
            refused += bool(say(error.text))
    assert 0 < refused < 150


@pytest.mark.parametrize(
    ("cell", "calculated", "refused"),
    [
        (b'<c r="F3" t="str"><f>A1</f></c>', True, True),
        (b'<c r="F3" t="str"><f>A1</f><v></v></c>', False, True),
        (b'<c r="F3" t="str"><f>""</f><v></v></c>', True, False),
    ],
)
def test_a_text_formula_is_blank_only_if_that_is_its_stored_result(book, cell, calculated, refused):
    book.active["F3"], book.calculation.fullCalcOnLoad = 7, not calculated
    content = edited(saved(book), SHEET, lambda xml: re.sub(rb'<c r="F3".*?</c>', cell, xml))
    if refused:
        assert "Row 3, column F (Kv): Its formula has no stored result" in refusal(content)
    else:
        assert "kv" not in read_sections(content, WATER_DESIGN).rows[1]


def test_a_power_is_read_as_its_format_shows_it(book):
    book.active["G1"], book.active["G2"], book.active["G3"] = "Potenza", 1500, 800
    for cell in ("G2", "G3"):
        book.active[cell].number_format = '[>=1000]0.0," kW";0" W"'
    assert [s["power"] for s in read_sections(saved(book), WATER_DESIGN).rows] == [
        "1.5 kW",
        "800 W",
    ]
    book.active["G2"].number_format = "0.0,"
    assert "Row 2, column G (Potenza): Its format shows it in thousands" in refusal(saved(book))


def test_strict_open_xml(book):
    book.iso_dates = True
    content = plain = saved(book)
    for name in zipfile.ZipFile(io.BytesIO(plain)).namelist():
        for kind in (b"spreadsheetml", b"officeDocument", b"drawingml"):
            usual = b"http://schemas.openxmlformats.org/%s/2006/" % kind
            strict = b"http://purl.oclc.org/ooxml/%s/" % kind
            content = edited(content, name, lambda xml, a=usual, b=strict: xml.replace(a, b))
    mark = b'<workbook conformance="strict" '
    content = edited(content, "xl/workbook.xml", lambda xml: xml.replace(b"<workbook ", mark))
    assert b"purl.oclc.org" in zipfile.ZipFile(io.BytesIO(content)).read(SHEET)
    found = read_sections(content, WATER_DESIGN).rows
    assert [(s["size"], s["flow"]) for s in found] == [("3/4", "300 l/h"), ("1/2", "200 l/h")]


def test_the_guards_look_at_the_sheet_that_is_read_wherever_it_is_kept(book):
    book.create_sheet("Prezzi", 0).append(["rame", 12])
    book["Sheet"].row_dimensions[3].hidden = True
    links = "xl/_rels/workbook.xml.rels"
    content = edited(saved(book), links, lambda xml: xml.replace(b"/xl/worksheets", b"worksheets"))
    assert "Row 3: It is hidden" in refusal(content)
