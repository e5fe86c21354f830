import pytest

from portata.files.links import read_route
from tests.support import copper, values
from tests.unit.screen_driver import Screen
from tests.unit.support import PIPE


@pytest.mark.parametrize("typed", ["", "1,", "-", "3 bar"])
def test_a_half_typed_value_leaves_no_current_figure_and_is_kept(typed):
    screen = Screen("pipe").set("length", typed)
    assert "headline stale" in screen.html
    assert set(screen.outputs.values()) == {None}
    assert screen.reopened().fields["length"] == typed


def test_a_field_that_stops_applying_stops_counting_and_comes_back():
    screen = Screen("pipe", PIPE)
    plain = screen.outputs
    mixed = screen.set("fluid", "ethylene-glycol").set("glycol", "30").outputs
    assert "Glicole in volume: 30" in screen.html
    assert screen.set("fluid", "water").outputs == plain != mixed
    assert screen.set("fluid", "ethylene-glycol").outputs == mixed


def test_a_link_with_a_rest_loss_shows_it_as_a_piece():
    side = [copper("22x1", 2)]
    screen = Screen("variant", {"flow": 800, "planned": side, "variant": side, "rest_loss": 25})
    shown = [screen.fields[name] for name in ("scope", "rest_loss", "f-rest-loss-unit")]
    assert shown == ["piece", "25", "kPa"]


@pytest.mark.parametrize(
    ("stray", "path"),
    [
        ({"lenght": 9}, "lenght"),
        ({"fittings": "{"}, "fittings"),
        ({"fittings": {"elbow": 2}}, "fittings.elbow"),
    ],
)
def test_what_a_link_brings_wrongly_blocks_the_answer_until_it_is_dropped(stray, path):
    screen = Screen("pipe", PIPE | stray)
    assert screen.outputs == {}
    assert f'data-do="drop" data-name="{path}"' in screen.html
    assert screen.do("drop", path).outputs == Screen("pipe", PIPE).outputs


def test_a_temperature_left_at_its_default_is_not_taken_as_typed():
    side = [{"series": "pe100-pn10", "size": "32", "length": 5}]
    inputs = {"flow": 800, "scope": "whole", "planned": side, "variant": side}
    screen = Screen("variant", inputs).set("flow", "900")
    assert screen.fields["temperature"] == "50"
    assert screen.outputs["verdict"] == values("variant", **inputs)["verdict"] == "ok"
    assert "temperature" not in read_route(screen.route)[1]
    assert screen.set("temperature", "50").outputs["verdict"] == "fail"
    assert screen.reopened().outputs["verdict"] == "fail"
