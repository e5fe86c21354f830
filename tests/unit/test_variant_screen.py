"""The variant's screen: situations, the variant that follows its plan, and remedies."""

import pytest

from portata.files.links import read_route
from tests.support import copper, values
from tests.unit.screen_driver import Screen

SMALLER = {"flow": 800, "planned": [copper("22x1", 4, 2)], "variant": [copper("18x1", 4, 6)]}
WATER = ["radiator", "underfloor", "fan-coil", "boiler", "heat-pump"]


def both(screen, name, row=0):
    return [screen.fields.get(f"{side}.{row}.{name}") for side in ("planned", "variant")]


@pytest.mark.parametrize(
    ("tool", "situation"),
    [*(("variant", s) for s in WATER), ("variant.air", "vent-outlet"), ("variant.air", "air-main")],
)
def test_each_situation_opens_with_a_verdict_and_an_example_that_draws_no_warning(tool, situation):
    screen = Screen(tool).set("situation", situation)
    assert screen.outputs["verdict"] == screen.reopened().outputs["verdict"] == "ok"
    assert "scope" not in screen.fields
    assert 'class="note warning' not in screen.html


def test_another_situation_keeps_what_was_typed_but_not_the_pressures():
    screen = Screen("variant").set("variant.0.length", "45").set("circuit_loss", "9")
    screen.set("situation", "fan-coil")
    assert (both(screen, "length"), screen.fields["circuit_loss"]) == (["20", "45"], "")
    assert screen.do("undo").fields["circuit_loss"] == "9"


def test_with_no_situation_there_is_no_verdict_before_the_question_is_answered():
    screen = Screen("variant", SMALLER | {"scope": "unknown"})
    assert ("scope" in screen.fields, screen.outputs["verdict"]) == (False, None)
    assert screen.set("scope", "piece").fields["circuit_loss"] == ""
    assert screen.outputs["verdict"] is screen.reopened().outputs["verdict"] is None
    assert screen.set("circuit_loss", "30").outputs["verdict"] == "ok"
    assert screen.set("scope", "whole").outputs["verdict"] == "fail"
    assert screen.set("scope", "piece").outputs["verdict"] == "ok"


def test_the_variant_follows_the_plan_figure_by_figure_until_it_is_edited():
    screen = Screen("variant").set("planned.0.length", "12")
    assert both(screen, "length") == ["12", "12"]
    screen.set("variant.0.length", "22").set("planned.0.length", "22").set("planned.0.length", "14")
    assert both(screen, "length") == ["14", "22"]
    screen.set("planned.0.series", "copper").set("planned.0.size", "14x1")
    assert (both(screen, "series"), both(screen, "size")) == (["copper"] * 2, ["14x1"] * 2)
    screen.do("add-fitting", "planned.0.fittings.bend-90")
    assert both(screen, "fittings.bend-90") == ["1", "1"]
    screen.set("variant.0.size", "16x1").set("planned.0.size", "12x1")
    assert both(screen.reopened(), "size") == ["12x1", "16x1"]


def test_a_row_that_the_plan_gains_or_loses_is_followed():
    screen = Screen("variant").do("add-row", "planned").set("planned.1.length", "3")
    assert both(screen, "length", 1) == ["3", "3"]
    assert both(screen.do("remove-row", "planned.1"), "length", 1) == [None, None]


def test_copying_across_makes_the_variant_follow_again_and_can_be_undone():
    screen = Screen("variant", SMALLER).do("copy", "variant")
    assert screen.number("flow_change_pct") == 0
    assert screen.do("undo").fields["variant.0.size"] == "18x1"
    screen.do("copy", "variant").do("add-fitting", "variant.0.fittings.bend-90")
    assert both(screen, "fittings.bend-90") == ["2", "3"]
    assert both(screen.set("planned.0.length", "7"), "length") == ["7", "7"]


def test_a_remedy_can_be_applied():
    screen = Screen("variant", SMALLER | {"circuit_loss": 20}).do("apply", "0")
    assert (screen.fields["variant.0.size"], screen.outputs["verdict"]) == ("22x1", "ok")


def test_a_verdict_that_depends_is_settled_by_what_can_be_seen():
    screen = Screen("variant").set("variant.0.length", "28")
    assert screen.outputs["verdict"] == "depends"
    assert screen.do("reply", "0").outputs["verdict"] == "fail"
    assert screen.fields["radiator_valve"] == "open"


def test_a_temperature_left_at_its_default_is_not_taken_as_typed():
    side = [{"series": "pe100-pn10", "size": "32", "length": 5}]
    inputs = {"flow": 800, "scope": "whole", "planned": side, "variant": side}
    screen = Screen("variant", inputs).set("flow", "900")
    assert screen.fields["temperature"] == "50"
    assert screen.outputs["verdict"] == values("variant", **inputs)["verdict"] == "ok"
    assert "temperature" not in read_route(screen.route)[1]
    assert screen.set("temperature", "50").outputs["verdict"] == "fail"
    assert screen.reopened().outputs["verdict"] == "fail"


def test_a_networks_remedies_can_each_be_applied():
    screen = Screen("network-variant")
    count = screen.html.count('data-do="apply"')
    assert (screen.outputs["verdict"], count > 0) == ("fail", True)
    for index in range(count):
        assert screen.do("apply", str(index)).outputs["verdict"] in ("ok", "marginal")
        assert screen.do("undo").outputs["verdict"] == "fail"
