import pytest

from tests.support import copper, errors, notes, values
from tests.unit.screen_driver import Screen

RUN = [copper("22x1", 10)]
TOOLS = {
    "pipe-size": {"series": "copper", "power": 20},
    "heat-flow": {"power": 20},
    "variant": {"situation": "boiler", "power": 20, "planned": RUN, "variant": RUN},
    "network-design": {"sections": [RUN[0] | {"id": "T", "from": "S", "power": 10}]},
}


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(
    "typed",
    [
        {"temperature": "80/60"},
        {"delta_t": "80/60 °C"},
        {"temperature": "176/140 °F"},
        {"temperature": "80/60", "delta_t": 20},
    ],
)
def test_a_pair_is_a_mean_and_a_difference(tool, typed):
    assert values(tool, **TOOLS[tool], **typed) == values(
        tool, **TOOLS[tool], temperature=70, delta_t=20
    )


def test_a_pair_is_refused_where_it_contradicts_or_does_not_fit():
    assert errors("heat-flow", power=20, temperature="80/60", delta_t=10) == {"delta_t": "conflict"}
    assert errors("duct", diameter=200, flow=400, temperature="30/20") == {
        "temperature": "not_a_number"
    }


def test_the_flow_side_decides_what_a_pipe_takes_and_how_it_grows():
    pe = {"series": "pe100-pn16", "size": "32", "flow": 1000}
    assert "too_hot" in notes("pipe", **pe, temperature="45/35")
    assert "too_hot" not in notes("pipe", **pe, temperature=40)
    run = {"series": "copper", "size": "22x1", "length": 10}
    for pair, flow in (("80/60", 80), ("7/12", 7)):
        assert values("expansion", **run, temperature=pair) == values(
            "expansion", **run, temperature=flow
        )


def test_on_the_screen_it_fills_in_the_other_field_and_gives_it_back():
    screen = Screen("pipe-size").set("temperature", "80/6").set("temperature", "80/60")
    assert screen.fields["delta_t"] == "20"
    again = screen.reopened()
    assert (again.fields["temperature"], again.outputs) == ("80/60", screen.outputs)
    assert screen.set("temperature", "80").fields["delta_t"] == "10"
