import pytest

from tests.support import copper
from tests.unit.screen_driver import Screen


@pytest.mark.parametrize(
    ("tool", "inputs"), [("pipe", copper("28", 25)), ("circuit", {"segments": [copper("28", 25)]})]
)
def test_a_run_is_carried_into_the_plant_room_tools(tool, inputs):
    screen = Screen(tool, inputs | {"flow": 900, "temperature": 70})
    loss = screen.number("total_pa")
    links = {
        e["href"].partition("?")[0]: e["href"]
        for _tag, e in screen.elements
        if "?" in e.get("href", "")
    }
    assert screen.do("open", value=links["#/expansion"]).number("elongation_m") == pytest.approx(
        17e-6 * 25 * 60
    )
    shown = screen.do("open", value=links["#/insulation"]).fields
    assert [shown[name] for name in ("size", "length", "temperature", "flow")] == [
        "28x1.5",
        "25",
        "70",
        "900",
    ]
    head = float(screen.do("open", value=links["#/pump"]).fields["design_head"].replace(",", "."))
    assert head == pytest.approx(loss / (977.8 * 9.80665), rel=0.001)
