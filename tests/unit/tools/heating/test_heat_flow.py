import pytest
from CoolProp.CoolProp import PropsSI

from tests.support import LITRES_PER_HOUR, errors, values


def test_any_two_of_power_flow_and_delta_t_give_the_third():
    rho, cp = (PropsSI(key, "T", 323.15, "Q", 0, "Water") for key in "DC")
    known = {"power": 12, "flow": 12_000 / (rho * cp * 5) / LITRES_PER_HOUR, "delta_t": 5}
    expected = {"power_w": 12_000, "flow_m3_s": known["flow"] * LITRES_PER_HOUR, "delta_t_k": 5}
    for missing in known:
        assert values("heat-flow", **known | {missing: None}) == pytest.approx(expected, rel=0.002)
    assert errors("heat-flow", power=12, flow=0) == {"flow": "too_small"}
