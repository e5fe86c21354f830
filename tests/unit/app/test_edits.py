import pytest

from tests.support import LITRES_PER_HOUR
from tests.unit.screen_driver import Screen
from tests.unit.support import PIPE, ROUND_DUCT


def test_turning_to_another_known_quantity_starts_from_the_answer():
    screen = Screen("pipe", PIPE).do("choose", value="velocity")
    assert (screen.fields["velocity"], "flow" in screen.fields) == ("0,7074", False)


def test_another_material_keeps_the_nearest_bore():
    assert Screen("pipe", PIPE).set("series", "multilayer").fields["size"] == "26x3"


def test_a_bore_of_ones_own():
    screen = Screen("pipe", PIPE)
    plain = screen.number("total_pa")
    assert "size" not in screen.set("series", "").fields
    assert screen.set("inner_diameter", "20").number("total_pa") == plain
    assert screen.reopened().outputs == screen.outputs
    assert screen.set("series", "copper").fields["size"] == "22x1"


def test_one_fitting_may_come_twice_with_other_parameters():
    screen = (
        Screen("duct", ROUND_DUCT)
        .do("add-fitting", "fittings.bend")
        .do("add-fitting", "fittings.bend")
    )
    screen.set("fittings.bend~2.radius", "0,5")
    assert (
        screen.number("sum_xi") == screen.reopened().number("sum_xi") == pytest.approx(0.22 + 0.71)
    )


def test_one_choice_sets_the_unit_of_a_whole_column():
    screen = Screen("pump")
    before = screen.outputs
    assert screen.do("unit", "curve.*.flow", "l/h").outputs == before
    assert screen.fields["curve.2.flow"] == "3500"


def test_the_screen_turns_to_another_unknown_without_changing_the_answer():
    screen = Screen("valve")
    kv = screen.number("kv")
    screen.do("solve-for", value="flow")
    assert ("flow" in screen.fields, float(screen.fields["kv"].replace(",", "."))) == (
        False,
        pytest.approx(kv, 1e-3),
    )
    assert screen.number("flow_m3_s") == pytest.approx(800 * LITRES_PER_HOUR, rel=1e-3)


def test_a_size_that_is_not_listed_can_be_typed():
    screen = Screen("pipe", {"series": "multistrato", "size": "16x2", "flow": 200})
    assert screen.set("size", "other").fields["size"] == "16x2"
    for typed in ("20x2", "20x2,", "20x2,8"):
        assert '<input id="f-size"' in screen.set("size", typed).html
    assert screen.reopened().number("inner_diameter_m") == pytest.approx(0.0144)
    assert screen.do("listed-sizes", "size").fields["size"] == "20x2.25"
    assert '<select id="f-size"' in screen.html
