"""Curves and valves' tables."""

import random

import pytest
from openpyxl import Workbook

from portata.files.table import Match
from portata.files.xlsx_export import xlsx_file
from portata.quantities.errors import InputError
from portata.toolkit.groups import field_named
from portata.tools.conduits.drive import CURVE
from portata.tools.conduits.valves.table import VALVE_TABLE
from portata.tools.registry import tool_on
from tests.unit.files.table.support import notes, read, refusal
from tests.workbooks import ods_file, ods_sheet, xls_file

FAN = field_named(tool_on("network-flows.air").cards, "curve")


def points(data, table=CURVE, **choices):
    return [tuple(row.values()) for row in read(data, table, **choices).rows]


@pytest.mark.parametrize(
    "text",
    [
        "Q [m³/h];H [m]\n0;6\n1,5;5\n3;2",
        "Prevalenza (m)\tPortata (mc/h)\n6\t0\n5\t1,5\n2\t3",
        "Pompa 25-60\nflow,head\nm3/h,m\n0,6\n1.5,5\n3,2",
        "```\nQ [m3/h] H [m]\n0 6\n1,5 5\n3 2\n```",
        "Q H\nm3/h m\n0 6\n1,5 5\n3 2",
        "Q m³/h 0 1,5 3\nH m 6 5 2",
        "Q\tm3/h\t0\t1,5\t3\nH\tm\t6\t5\t2",
        "6 m;0 m3/h\n5 m;1,5 m3/h\n2 m;3 m3/h",
        "0 m3/h 6 m\n1,5 m3/h 5 m\n3 m3/h 2 m",
    ],
)
def test_a_curve_in_any_layout(text):
    assert points(text) == [("0 m3/h", "6 m"), ("1.5 m3/h", "5 m"), ("3 m3/h", "2 m")]


@pytest.mark.parametrize(
    "text", ["flow,head\n0,6\n900,5\n2000,2", "0;6\n900;5\n2000;2", "6 5 2\n0 900 2000"]
)
def test_bare_figures_are_taken_where_only_the_usual_units_suit_them(text):
    assert points(text) == [("0 l/h", "6 m"), ("900 l/h", "5 m"), ("2000 l/h", "2 m")]
    assert "l/h was assumed" in notes(text, CURVE)


@pytest.mark.parametrize(
    ("table", "text", "told"),
    [
        (CURVE, "Q;H\n0;6\n1;5\n2;3", "Column A (Q): These figures could be in several units"),
        (CURVE, "Q [l/h];H\n0;60\n500;50\n900;30", "Column B (H): These figures"),
        (CURVE, "Q [l/h];H [m];η\n0;6;0\n500;5;0,3\n900;3;0,4", "Column C (η): These figures"),
        (CURVE, "0;6\n1;5\n2;3", "not clear which"),
        (CURVE, "l/min;\n0;6\n150;5\n300;3", "not clear which"),
        (CURVE, "0;6;4\n900;5;3\n2000;3;1", "not clear which"),
        (CURVE, "Q [l/h];H [m]\n0;6\n900;5", "at least 3"),
        (CURVE, "Q [l/h];H [m]\n0;6\n900 l/h;\n1000;5\n2000;1", "Row 3, column B"),
        (CURVE, "0;\n500;6\n900;5\n2000;2", "Row 1, column B: A value is needed"),
        (FAN, "0;300\n200;250\n400;100", "not clear which"),
        (VALVE_TABLE, "1;2\n2;4\n3;8", "not clear which"),
        (VALVE_TABLE, "0,04;1\n0,08;2\n0,12;3", "not clear which"),
        (VALVE_TABLE, "1\t2\t3\nKv\t0,1\t0,2\t0,3", "not clear which"),
        (VALVE_TABLE, "Setting\t1\t2\t3\nKv\t0,1\tx\t0,3", "Row 2 (Kv), column C: “x”"),
        (VALVE_TABLE, "Setting 1 2 3\nKv 0,1 0,3", "Row 2: Its figures do not line up"),
        (VALVE_TABLE, "Setting 1 2 3\nKv - 0,1 0,3", "Row 2 (Kv), column B: A value is needed"),
        (VALVE_TABLE, "Setting;Kv\nN;0,7\n1;0,1", "Row 2, column A (Setting): “N”"),
    ],
)
def test_what_is_doubtful_is_refused(table, text, told):
    assert told in refusal(text, table)


def test_a_fans_curve():
    text = "p [Pa];0;100;250\nPortata [m³/h];400;300;0"
    assert points(text, FAN)[1] == ("300 m3/h", "100 Pa")


def test_n_is_the_position_after_the_last_number():
    text = "Preregolazione 5 6 7 N\nKv 0,30 0,40 0,51 0,73"
    assert points(text, VALVE_TABLE)[-1] == ("8", "0.73 m3/h")
    assert "“N” was read as the setting 8" in notes(text, VALVE_TABLE)


def test_one_size_is_picked_from_a_data_sheet():
    text = "Giri 1 2 3\nDN 15 0,21 0,57 1,38\nDN 20 0,76 1,9 3,87"
    assert "not clear which" in refusal(text, VALVE_TABLE)
    found = points(text, VALVE_TABLE, columns={2: Match("kv")})
    assert found == [("1", "0.76 m3/h"), ("2", "1.9 m3/h"), ("3", "3.87 m3/h")]


def test_an_efficiency_in_percent_format(tmp_path):
    book = Workbook()
    for row in (["Q [l/h]", "H [m]", "η"], [0, 6, 0], [900, 5, 0.35], [2000, 2, 0.3]):
        book.active.append(row)
        book.active.cell(book.active.max_row, 3).number_format = "0%"
    book.save(tmp_path / "curve.xlsx")
    assert points((tmp_path / "curve.xlsx").read_bytes())[1][2] == "35 %"


@pytest.mark.parametrize("seed", range(40))
def test_a_valves_table_in_any_format_and_direction(seed):
    chance = random.Random(seed)
    pairs = [(n / 2, round(0.11 * n**2 + 0.003, 3)) for n in range(1, chance.randint(4, 12))]
    rows = [("Giri", "Kv")] * chance.randint(0, 1) + pairs
    rows = list(zip(*rows, strict=True)) if chance.random() < 0.5 else rows
    separator, mark = chance.choice([";,", "\t,", "\t.", " ,", " .", ",."])
    text = "\n".join(separator.join(str(cell).replace(".", mark) for cell in row) for row in rows)
    files = (text, xlsx_file([("Kv", rows)]), xls_file(rows), ods_file(ods_sheet(rows)))
    for data in files:
        found = points(data, VALVE_TABLE)
        assert [(float(setting), float(kv.split()[0])) for setting, kv in found] == pairs


def test_fuzzed_text_gives_points_or_a_clear_error():
    chance, refused = random.Random(6), 0
    texts = ["Giri 1 2 N\nKv 0,1 0,2 0,4", "Q;H\nl/h;m\n0;6\n900;5\n2000;2", "0,6\n900,5\n2000,2"]
    for _ in range(1500):
        text = list(chance.choice(texts))
        for _ in range(chance.randint(1, 3)):
            text[chance.randrange(len(text))] = chance.choice([*' ;,.\t\n"-N([%9m\u200b\x1c', ""])
        try:
            assert points("".join(text), chance.choice([CURVE, VALVE_TABLE]))
        except InputError:
            refused += 1
    assert 0 < refused < 1500
