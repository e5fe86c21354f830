import pytest

from tests.support import copper, notes, values


def test_a_named_valve_and_a_component_lose_as_their_kv_in_series():
    named = {"valve": "stad-20", "setting": 2, "component": "zrs230-20"}
    found = values("pipe", inner_diameter=20, length=0, flow=600, **named)
    assert found["total_pa"] == pytest.approx(1e5 * ((0.6 / 1.95) ** 2 + (0.6 / 4.6) ** 2))


def test_a_valve_with_no_setting_is_said_to_be_open():
    assert "valve_open_assumed" in notes("pipe", **copper("15x1", 1), flow=100, valve="av-9")
