"""The variant that follows its plan."""

from tests.unit.screen_driver import Screen
from tests.unit.support import SMALLER_VARIANT, both_sides


def test_the_variant_follows_the_plan_figure_by_figure_until_it_is_edited():
    screen = Screen("variant").set("planned.0.length", "12")
    assert both_sides(screen, "length") == ["12", "12"]
    screen.set("variant.0.length", "22").set("planned.0.length", "22").set("planned.0.length", "14")
    assert both_sides(screen, "length") == ["14", "22"]
    screen.set("planned.0.series", "copper").set("planned.0.size", "14x1")
    assert (both_sides(screen, "series"), both_sides(screen, "size")) == (
        ["copper"] * 2,
        ["14x1"] * 2,
    )
    screen.do("add-fitting", "planned.0.fittings.bend-90")
    assert both_sides(screen, "fittings.bend-90") == ["1", "1"]
    screen.set("variant.0.size", "16x1").set("planned.0.size", "12x1")
    assert both_sides(screen.reopened(), "size") == ["12x1", "16x1"]


def test_a_row_that_the_plan_gains_or_loses_is_followed():
    screen = Screen("variant").do("add-row", "planned").set("planned.1.length", "3")
    assert both_sides(screen, "length", 1) == ["3", "3"]
    assert both_sides(screen.do("remove-row", "planned.1"), "length", 1) == [None, None]


def test_copying_across_makes_the_variant_follow_again_and_can_be_undone():
    screen = Screen("variant", SMALLER_VARIANT).do("copy", "variant")
    assert screen.number("flow_change_pct") == 0
    assert screen.do("undo").fields["variant.0.size"] == "18x1"
    screen.do("copy", "variant").do("add-fitting", "variant.0.fittings.bend-90")
    assert both_sides(screen, "fittings.bend-90") == ["2", "3"]
    assert both_sides(screen.set("planned.0.length", "7"), "length") == ["7", "7"]
