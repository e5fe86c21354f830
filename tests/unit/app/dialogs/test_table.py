from base64 import b64encode

import pytest

from portata.files.links import read_route
from tests.unit.screen_driver import Screen
from tests.workbooks import ods_file, ods_sheet

CELLS = "Von\tStoff\tLänge\tMenge <b>\nS\tRame\t4\t0,2\nS\tRame\t6\t0,1\n"
MATCHES = {"0.field": "from", "1.field": "series", "2.field": "length", "3.field": "flow"}


def matched():
    screen = Screen("network-design").do("table.open", "sections").do("table.paste", "cells", CELLS)
    assert 'id="matching"' in screen.html
    assert "<b>" not in screen.html
    assert 'id="matched"' not in screen.html
    for name, value in (MATCHES | {"3.unit": "m3/h"}).items():
        screen.do("table.choose", name, value)
    return screen


def total(screen):
    return screen.do("table.step", "preview").do("table.use").number("total_flow_m3_s") * 3600


def test_unknown_headers_are_matched():
    assert total(matched()) == pytest.approx(0.3)


def test_closing_the_dialog_loses_nothing():
    screen = matched().do("picker").do("table.open", "sections")
    assert "Stoff\tLänge" in screen.html
    assert screen.fields["f-3-unit-match"] == "m3/h"
    assert total(screen) == pytest.approx(0.3)


def test_matches_hold_for_corrected_cells_but_not_under_other_headers():
    screen = (
        matched().do("table.paste", "cells", "").do("table.paste", "cells", CELLS + "S\tCu\t1\t1")
    )
    assert total(screen) == pytest.approx(1.3)
    screen = matched().do("table.paste", "cells", CELLS.replace("Menge", "Last"))
    assert screen.do("table.step", "match").fields["f-3-field-match"] == ""


def test_a_bad_file_leaves_the_cells_but_nothing_to_use():
    screen = matched().do("table.file", value=b64encode(b"PK\x03\x04").decode())
    assert "Stoff\tLänge" in screen.html
    assert "table.use" not in screen.html
    assert "danneggiato" in screen.html


def test_a_recognised_column_is_corrected():
    cells = "Da;Materiale;L;G [l/h]\nS;Rame;4;12"
    screen = Screen("network-design").do("table.open", "sections").do("table.paste", "cells", cells)
    assert screen.do("table.step", "match").fields["f-3-unit-match"] == "l/h"
    assert total(screen.do("table.choose", "3.unit", "l/min")) == pytest.approx(0.72)


def test_one_of_several_sheets_is_chosen():
    headers = ["Da", "Materiale", "L [m]", "G [l/h]"]
    content = ods_file(*(ods_sheet([headers, ["S", "Cu", 4, q]], f"P{q}") for q in (100, 200)))
    screen = Screen("network-design").do("table.open", "sections")
    assert 'data-name="sheet"' in screen.do("table.file", value=b64encode(content).decode()).html
    assert total(screen.do("table.choose", "sheet", "1")) == pytest.approx(0.2)


def test_a_valves_table_is_pasted():
    screen = Screen("valve", {"flow": 900, "pressure_drop": 9}).do("table.open", "valve_table")
    screen.do("table.paste", "cells", "Giri\t1\t3\nKv\t1\t5").do("table.use")
    assert screen.reopened().number("setting") == pytest.approx(2, rel=0.01)


def test_a_curve_asks_for_its_unit_and_another_table_starts_afresh():
    screen = Screen("pump").do("table.open", "curve")
    screen.do("table.paste", "cells", "Q;H [m]\n0;6\n2;5\n4;2")
    assert screen.fields["f-0-unit-match"] == "?"
    screen.do("table.choose", "0.unit", "m3/h").do("table.step", "preview").do("table.use")
    assert (screen.fields["curve.2.flow"], screen.fields["curve.2.head"]) == ("4", "2")
    assert read_route(screen.route)[1]["curve"].count("m3/h") == 3
    assert "Q;H" not in screen.do("table.open", "curve").html


def test_the_examples_valve_is_not_put_on_a_sheets_terminals_unless_it_is_asked_for():
    cells = "Da;Materiale;Ø;L [m];G [l/h];Kv;Taratura\nS;Rame;54x2;1;100;1;"

    def pasted(text):
        return Screen("network-design").do("table.open", "sections").do("table.paste", "", text)

    # A Kv of 1 loses 0.01 bar at 0.1 m³/h, and so wide a pipe next to nothing.
    assert pasted(cells + "3").do("table.use").number("required_pa") == pytest.approx(
        1000, rel=0.02
    )
    screen = pasted(cells.replace(";100;1;", ";100;;3")).do("table.choose", "valve", "v-exact-ii")
    # At position 3 this valve's Kv is 0.15.
    needed = screen.do("table.use").number("required_pa")
    assert needed == pytest.approx(1e5 * (0.1 / 0.15) ** 2, rel=0.02)


def test_the_users_own_valve_stays():
    row = {"id": "T", "from": "S", "series": "copper", "flow": 100}
    screen = Screen("network-design", {"valve": "ra-n-15", "sections": [row]})
    screen.do("table.open", "sections").do("table.paste", "", "Da;Materiale;L;G\nS;Rame;4;90")
    assert read_route(screen.do("table.use").route)[1]["valve"] == "ra-n-15"
