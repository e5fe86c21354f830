import pytest

from tests.support import values
from tests.unit.screen_driver import Screen


def test_a_head_typed_as_a_pressure_goes_by_the_density():
    metres = values("pump-power", flow=3600, head=10, temperature=80)["hydraulic_w"]
    assert metres == pytest.approx(971.8 * 9.80665 * 10 / 1000, rel=1e-4)
    assert values("pump-power", flow=3600, head="1 bar", temperature=80)[
        "hydraulic_w"
    ] == pytest.approx(100)


def test_with_no_efficiency_the_handbooks_range_is_shown():
    screen = Screen("pump-power", {"flow": "20 m3/h", "head": 12}, "en")
    assert "absorbed_w" not in screen.outputs
    assert "30–65 %" in screen.html
