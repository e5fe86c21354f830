import random

import pytest

from portata.quantities.errors import InputError
from tests.unit.files.table.support import FIRST, HEADERS, SECOND, notes, read, refusal
from tests.workbooks import damaged, ods_cell, ods_file, ods_row, ods_sheet

KILOWATTS = """
<number:number-style style:name="N1P0"><number:number number:display-factor="1000"/>
<number:text> kW</number:text></number:number-style>
<number:number-style style:name="N1"><number:number/><number:text> W</number:text>
<style:map style:condition="value()&gt;=1000" style:apply-style-name="N1P0"/></number:number-style>
<style:style style:name="power" style:family="table-cell" style:data-style-name="N1"/>
<style:style style:name="bold" style:family="table-cell" style:parent-style-name="power"/>
"""


def with_cell(column, cell):
    return ods_file(ods_sheet([HEADERS, FIRST, [*SECOND[:column], cell, *SECOND[column + 1 :]]]))


def test_cells_repeats_and_comments():
    four = ods_cell(4, 'table:number-columns-repeated="2"')
    name = (
        "<table:table-cell><office:annotation><text:p>9</text:p></office:annotation>"
        "<text:p>bagno<text:s/><text:span>2</text:span></text:p></table:table-cell>"
    )
    gap = ods_row([], 'table:number-rows-repeated="3"')
    content = ods_file(ods_sheet([HEADERS, FIRST, gap, [name, "S", "Rame", None, four, "9 kg"]]))
    assert "Row 6, column G" in refusal(content)
    content = ods_file(ods_sheet([HEADERS, FIRST, gap, [name, "S", "Rame", None, four]]))
    assert [(s["id"], s["length"], s["kv"]) for s in read(content).rows] == [
        ("città", "1.1250 m", "2 m3/h"),
        ("bagno 2", "4 m", "4 m3/h"),
    ]


def test_a_format_is_the_cells_or_else_its_columns():
    columns = (
        '<table:table-column table:number-columns-repeated="6" table:visibility="collapse"/>'
        '<table:table-column table:default-cell-style-name="power"/>'
    )
    rows = [HEADERS, [*FIRST[:6], ods_cell(1540, 'table:style-name="bold"')], [*SECOND[:6], 900]]
    content = ods_file(ods_sheet([columns, *rows]), styles=KILOWATTS)
    assert [s["power"] for s in read(content).rows] == ["1.54 kW", "900 W"]
    assert "Column F (Kv): It is hidden" in notes(content)


@pytest.mark.parametrize(
    ("cell", "told"),
    [
        ('<table:table-cell table:formula="of:=1+1"/>', "no stored result"),
        (ods_cell("#DIV/0!", 'table:formula="of:=1/0"'), "#DIV/0!"),
        (ods_cell("Err:502", 'table:formula="of:=x"'), "Err:502"),
        ('<table:table-cell office:value-type="date" office:date-value="2025-02-01"/>', "date"),
        ('<table:table-cell office:value-type="time" office:time-value="PT4H"/>', "date"),
        ('<table:table-cell office:value-type="percentage" office:value="0.5"/>', "“%”"),
    ],
)
def test_a_cell_with_no_figure_is_not_an_empty_one(cell, told):
    assert "Row 3, column F (Kv)" in refusal(with_cell(5, cell))
    assert told in refusal(with_cell(5, cell))


def test_a_date_is_read_back_as_a_size():
    cell = '<table:table-cell office:value-type="date" office:date-value="2025-02-01T00:00:00"/>'
    content = ods_file(ods_sheet([HEADERS, [*FIRST[:3], cell, *FIRST[4:]]]))
    assert read(content).rows[0]["size"] == "1/2"


def test_hidden_rows_and_merged_cells():
    hidden = ods_row(SECOND, 'table:visibility="filter"')
    assert "Row 3: It is hidden" in refusal(ods_file(ods_sheet([HEADERS, FIRST, hidden])))
    top = [*FIRST[:5], ods_cell(2, 'table:number-rows-spanned="2"')]
    below = [*SECOND[:5], "<table:covered-table-cell/>"]
    content = ods_file(ods_sheet([HEADERS, top, below]))
    assert "Row 3, column F (Kv): It is merged" in refusal(content)


def test_several_sheets():
    old, new = ods_sheet([HEADERS, FIRST], "Prima", 'table:style-name="t"'), [HEADERS, SECOND]
    assert "Several sheets" in refusal(ods_file(old, ods_sheet(new)))
    assert read(ods_file(old, ods_sheet(new)), sheet=0).rows[0]["id"] == "città"
    hiding = (
        '<style:style style:name="t"><style:table-properties table:display="false"/></style:style>'
    )
    assert read(ods_file(old, ods_sheet(new), styles=hiding)).rows[0]["id"] == "T2"


def test_limits():
    def filled(columns, rows):
        cells = [ods_cell(1, f'table:number-columns-repeated="{columns}"')]
        return ods_file(ods_sheet([ods_row(cells, f'table:number-rows-repeated="{rows}"')]))

    assert "columns" in refusal(filled(10**9, 1))
    assert "rows" in refusal(filled(1, 10**9))
    assert "cells" in refusal(filled(200, 50_000))
    entity = '<!DOCTYPE x [<!ENTITY a "b">]>'
    assert "damaged" in refusal(ods_file(ods_sheet([HEADERS, FIRST]), prologue=entity))
    assert "not XLSX, XLS or ODS" in refusal(ods_file())


def test_fuzzed_files_give_sections_or_a_clear_error():
    chance, refused, sheet = random.Random(3), 0, ods_sheet([HEADERS, FIRST, SECOND]).encode()
    for _ in range(300):
        try:
            assert read(ods_file(damaged(sheet, chance).decode(errors="replace"))).rows
        except InputError:
            refused += 1
    assert 0 < refused < 300
