import pytest

from tests.support import copper, errors, values


@pytest.mark.parametrize("coefficient", [{"kv": 2.5}, {"kv001": 250}, {"cv": 2.89}])
def test_any_two_of_a_valves_figures_give_the_third(coefficient):
    expected = {
        "flow_m3_s": 1 / 3600,
        "pressure_drop_pa": 16_000,
        "kv": 2.5,
        "kv001": 250,
        "cv": 2.89,
        "setting": None,
    }
    for known in ({"flow": 1000} | coefficient, {"pressure_drop": 16} | coefficient):
        assert values("valve", **known) == pytest.approx(expected)
    assert values("valve", flow=1000, pressure_drop=16) == pytest.approx(expected)
    assert values("pipe", **copper("28", 1), flow=1000, **coefficient)["local_pa"] == pytest.approx(
        16_000
    )


def test_a_valve_needs_exactly_two_figures_that_make_sense():
    assert errors("valve", flow=1) == {"pressure_drop": "required"}
    assert errors("valve", flow=1, pressure_drop=1, cv=1) == {"cv": "conflict"}
    assert errors("valve", flow=1, kv=1, cv=1) == {"cv": "conflict"}
    assert errors("valve", flow=1, kv001=0) == {"kv001": "shut_valve"}
    assert errors("valve", flow=1, pressure_drop=0) == {"pressure_drop": "zero"}
    assert values("valve", pressure_drop=9, kv=0)["flow_m3_s"] == 0
