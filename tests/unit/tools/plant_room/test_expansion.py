from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import errors, notes, values

PPR = {"series": "ppr", "size": 32, "length": 10, "install_temperature": 10, "temperature": 70}


def test_a_plastics_arms_take_its_makers_constant():
    found = values("expansion", **PPR)
    assert found["elongation_m"] == pytest.approx(0.090)
    assert found["arm_l_m"] == found["arm_z_m"] == pytest.approx(30 * sqrt(32 * 90) / 1000)
    assert found["arm_u_m"] == pytest.approx(30 * sqrt(32 * 45) / 1000)
    assert values("expansion", **PPR, prestress="sì")["arm_l_m"] == pytest.approx(found["arm_u_m"])
    assert values("expansion", **PPR | {"length": 1})["width_u_m"] == pytest.approx(
        max(0.168, 0.18)
    )


def test_a_cold_line_shrinks_and_needs_the_same_arm():
    cold = values("expansion", **PPR | {"install_temperature": 70, "temperature": 10})
    assert cold["elongation_m"] == pytest.approx(-0.090)
    assert cold["arm_l_m"] == values("expansion", **PPR)["arm_l_m"]
    assert values("expansion", **PPR | {"temperature": 10}, space=1)["max_length_l_m"] is None


@given(
    st.sampled_from(["steel", "copper", "pex"]),
    st.floats(0.2, 5),
    st.booleans(),
    st.sampled_from("lzu"),
)
def test_the_longest_run_needs_exactly_the_arm_that_there_is(material, space, prestress, shape):
    run = {"material": material, "outer_diameter": 40, "temperature": 80, "prestress": prestress}
    longest = values("expansion", **run, length=1, space=space)[f"max_length_{shape}_m"]
    assert values("expansion", **run, length=longest)[f"arm_{shape}_m"] == pytest.approx(space)


def test_which_compensators_suit():
    def rubber(**more):
        return values("expansion", **PPR | more)["compensators"]["rubber"]

    assert [
        rubber(),
        rubber(pressure="8 bar"),
        rubber(pressure="9 bar"),
        rubber(temperature=110),
    ] == [None, True, False, False]
    assert "nothing_fits" in notes("expansion", **PPR, space=0.5)


def test_a_reinforced_pipe_and_a_typed_coefficient():
    run = {"size": "32x4.4", "length": 10, "temperature": 60, "install_temperature": 10}
    assert values("expansion", series="ppr-fibre", **run)["elongation_m"] == pytest.approx(0.0175)
    for alpha in (0.05, "0,05 mm/(m·K)", "5e-5 /K"):
        found = values("expansion", series="ppr", expansion_coefficient=alpha, **run)
        assert found["elongation_m"] == pytest.approx(0.025)
    assert errors("expansion", series="ppr", expansion_coefficient=5e-5, **run) == {
        "expansion_coefficient": "out_of_range"
    }
