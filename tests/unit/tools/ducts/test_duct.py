from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import errors, notes, values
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


@pytest.mark.parametrize(("sold_as", "bore"), [(75, 61), ("Ø90", 74), ("DN 110", 93)])
def test_a_semi_rigid_duct_loses_by_its_bore(sold_as, bore):
    assert values("duct", semi_rigid=sold_as, flow=30) == values("duct", diameter=bore, flow=30)


def test_a_semi_rigid_duct_has_a_homes_limit_and_its_outside_is_queried_as_a_bore():
    # 35 m³/h runs at 3.3 m/s in 61 mm.
    assert "high_velocity" in notes("duct", semi_rigid=75, flow=35)
    assert "high_velocity" not in notes("duct", semi_rigid=75, flow=35, max_velocity=4)
    assert "61 mm" in notes("duct", diameter=75, flow=35)["sold_by_outside"]
    run = [{"semi_rigid": 75, "length": 8}]
    found = values("variant", medium="air", rest_loss=80, flow=35, planned=run, variant=run)
    assert (found["verdict"], found["remedies"][0]["changes"]) == (
        "marginal",
        {"variant.0.semi_rigid": "90"},
    )
    row = {"id": "T", "from": "S", "shape": "semi-rigid", "flow": 35}
    assert (
        values("network-design", medium="air", sections=[row], limits="domestic")["sections"]["T"][
            "size"
        ]
        == "90"
    )


def test_a_flat_oval():
    """With equal sides it is a circle: 1.55 (π/4)^0.625 / π^0.25 = 1.001."""
    found = values("duct", shape="oval", width=200, height=200, flow=400)
    assert found["equivalent_diameter_m"] == pytest.approx(0.2, rel=0.002)
    found = values("duct", shape="oval", width=400, height=200, flow=400)
    area, perimeter = pi * 0.01 + 0.04, pi * 0.2 + 0.4
    assert found["velocity_m_s"] == pytest.approx(400 / 3600 / area)
    assert found["equivalent_diameter_m"] == pytest.approx(1.55 * area**0.625 / perimeter**0.25)


def test_a_flat_oval_may_be_low_and_is_said_to_be_taken_by_its_inside():
    assert "sold_by_outside" in notes("duct", shape="oval", width=118, height=38, flow=30)
