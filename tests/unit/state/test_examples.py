import pytest

from tests.unit.screen_driver import Screen
from tests.unit.support import both_sides

WATER = ["radiator", "underfloor", "fan-coil", "boiler", "heat-pump"]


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
    assert (both_sides(screen, "length"), screen.fields["circuit_loss"]) == (["20", "45"], "")
    assert screen.do("undo").fields["circuit_loss"] == "9"
