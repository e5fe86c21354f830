import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from portata.quantities import units
from tests.support import LITRES_PER_HOUR
from tests.unit.screen_driver import Screen
from tests.unit.support import PIPE


def test_what_is_typed_goes_into_the_link_in_one_form():
    screen = Screen("pipe", PIPE).set("flow", "1.500").set("length", "2,5").set("kv", "1,234")
    assert screen.route == "#/pipe?flow=1500&series=copper&size=22x1&length=2.5&kv=1.234"
    assert screen.reopened("en").outputs == screen.outputs


@given(st.lists(st.sampled_from(units.FLOW.offered), min_size=1, max_size=4), st.integers(1, 99999))
@settings(max_examples=25)
def test_the_display_unit_never_changes_the_result(shown_in, flow):
    screen = Screen("pipe").set("flow", str(flow))
    before = screen.outputs
    for unit in shown_in:
        assert screen.do("unit", "flow", unit.symbol).outputs == before
    assert screen.send({"do": "style", "lang": "en", "units": "si"}).outputs == before


def test_a_bare_number_is_in_the_unit_beside_it():
    screen = Screen("pipe").do("unit", "flow", "m3/h")
    assert screen.fields["flow"] == "0,8"
    assert screen.set("flow", "1,8").number("flow_m3_s") == pytest.approx(0.0005)
    assert screen.set("flow", "2 l/s").fields["f-flow-unit"] == "l/s"


def test_changing_the_language_keeps_the_meaning_of_what_was_typed():
    screen = Screen("pipe").set("flow", "1.500").send({"do": "style", "lang": "en", "units": "si"})
    assert screen.fields["flow"] == "1500"
    assert screen.number("flow_m3_s") == pytest.approx(1500 * LITRES_PER_HOUR)
