import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import errors, values
from tests.unit.support import FLAT_DUCT, ROUND_DUCT


def test_a_rectangle_has_its_equivalent_ducts_friction_and_its_own_velocity():
    flat = values("duct", **FLAT_DUCT, xi=2)
    twin = values("duct", diameter=flat["equivalent_diameter_m"] * 1000, flow=800, xi=2)
    assert flat["gradient_pa_m"] == pytest.approx(twin["gradient_pa_m"])
    assert flat["velocity_m_s"] == pytest.approx(800 / 3600 / 0.08)
    assert flat["local_pa"] == pytest.approx(twin["local_pa"] * flat["velocity_factor"] ** 2)


@given(
    st.sampled_from([ROUND_DUCT, FLAT_DUCT]),
    st.floats(0.5, 20),
    st.sampled_from(["handbook", "colebrook"]),
)
def test_every_way_of_asking_agrees(duct, velocity, method):
    duct = duct | {"flow": None, "length": 12, "xi": 3, "method": method}
    there = values("duct", **duct, velocity=velocity)
    for known in ({"available": there["total_pa"]}, {"gradient": there["gradient_pa_m"]}):
        # Altshul-Tsal jumps by 0.6 % at f* = 0.018, where two flows may share a loss.
        assert values("duct", **duct, **known)["velocity_m_s"] == pytest.approx(velocity, rel=0.003)


def test_a_duct_is_round_or_rectangular_and_has_no_kv():
    assert errors("duct", flow=1) == {"diameter": "required"}
    assert errors("duct", flow=1, width=200) == {"height": "required"}
    assert errors("duct", **ROUND_DUCT, width=200) == {"width": "conflict"}
    assert errors("duct", **ROUND_DUCT, kv=2) == {"kv": "unknown_field"}
