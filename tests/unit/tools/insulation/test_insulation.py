from math import exp

import pytest

from tests.support import errors, notes, values
from tests.unit.support import CHILLED_PIPE, COLD_PIPE, HOT_PIPE


def test_a_liquid_at_the_airs_temperature_loses_nothing():
    found = values(
        "insulation", **HOT_PIPE | {"temperature": 20}, thickness=20, flow=100, humidity=50
    )
    assert (
        found["heat_loss_w_m"],
        found["surface_temperature_c"],
        found["outlet_temperature_c"],
    ) == (0, 20, 20)


def test_a_chilled_pipe_gains_heat_and_bright_cladding_makes_it_sweat():
    dull, bright = (
        values("insulation", **CHILLED_PIPE, thickness=19, finish=f) for f in ("ordinary", "bright")
    )
    assert dull["heat_loss_w_m"] < bright["heat_loss_w_m"] < 0
    assert (dull["condensation"], bright["condensation"]) == (False, True)
    assert "humidity_needed" in notes("insulation", **CHILLED_PIPE | {"humidity": None})


def test_the_outlet_decays_toward_the_air_and_balances_the_heat():
    found = values("insulation", **HOT_PIPE, length=300, flow=200)
    carried = values("heat-flow", temperature=90, flow=200, delta_t=1)["power_w"]
    assert found["outlet_temperature_c"] == pytest.approx(
        20 + 70 * exp(-300 * found["heat_loss_w_m"] / 70 / carried)
    )
    assert found["heat_loss_w"] == pytest.approx(carried * (90 - found["outlet_temperature_c"]))
    assert values("insulation", **HOT_PIPE, length=1e6, flow=1)["outlet_temperature_c"] == 20


def test_a_vertical_pipe_takes_the_larger_convection():
    found = values("insulation", **HOT_PIPE, orientation="vertical", length=3, emissivity=0.02)
    difference, kelvin = (
        found["surface_temperature_c"] - 20,
        found["surface_temperature_c"] + 273.15,
    )
    radiation = 0.02 * 5.670374e-8 * (kelvin**4 - 293.15**4) / difference
    assert found["surface_coefficient_w_m2_k"] == pytest.approx(
        1.163 * 1.33 * difference**0.33 + radiation
    )


def test_an_insulant_outside_its_range_and_one_with_no_conductivity():
    assert "out_of_range" in notes(
        "insulation", **HOT_PIPE | {"insulant": "rubber", "temperature": 120}, thickness=9
    )
    assert errors("insulation", **HOT_PIPE | {"insulant": None}, thickness=9) == {
        "conductivity": "required"
    }


def test_an_open_cell_insulant_on_a_cold_pipe_needs_a_vapour_barrier():
    wool = COLD_PIPE | {"insulant": "mineral-wool", "thickness": 30}
    assert "vapour_barrier" in notes("insulation", **wool)
    assert "vapour_barrier" not in notes("insulation", **wool | {"temperature": 60})
    assert "vapour_barrier" not in notes("insulation", **wool | {"insulant": "rubber"})
