"""The formulas against independent implementations."""

from itertools import product

import fluids
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.interpolate import PchipInterpolator

from portata.physics import friction, liquids
from portata.physics.pump_curve import PumpCurve


def test_colebrook_matches_fluids_over_its_whole_range():
    for re, roughness in product(np.geomspace(2000, 1e8, 40), [0, *np.geomspace(1e-7, 0.05, 20)]):
        expected = fluids.friction.Clamond(re, roughness)
        assert friction.colebrook_factor(re, roughness) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("temperature", [0.01, *range(5, 151, 5), 103])
def test_water_is_within_half_a_percent_of_iapws(temperature):
    rho, mu, cp = (PropsSI(key, "T", temperature + 273.15, "Q", 0, "Water") for key in "DVC")
    found = liquids.properties("water", 0, temperature)
    assert found == pytest.approx((rho, mu / rho, cp), rel=0.005)


@pytest.mark.parametrize(
    ("glycol", "code", "pure_density"),
    [("ethylene-glycol", "MEG", 1113), ("propylene-glycol", "MPG", 1036)],
)
@pytest.mark.parametrize("by_volume", [0.1, 0.25, 0.4, 0.55])
def test_glycol_matches_coolprop(glycol, code, pure_density, by_volume):
    by_mass = 1 / (1 + 998.2 * (1 - by_volume) / (pure_density * by_volume))
    name = f"INCOMP::{code}[{by_mass}]"
    freezing = PropsSI("T_freeze", "T", 300, "P", 3e5, name) - 273.15
    assert liquids.freezing_point(glycol, by_volume) == pytest.approx(freezing, abs=0.1)
    for temperature in (freezing + 1, 5, 40, 95):
        rho, mu, cp = (PropsSI(key, "T", temperature + 273.15, "P", 3e5, name) for key in "DVC")
        found = liquids.properties(glycol, by_volume, temperature)
        assert found == pytest.approx((rho, mu / rho, cp), rel=0.005)


def test_a_curve_of_three_points_is_their_parabola():
    flows, heads = [0.5, 1.2, 3.0], [6.0, 5.5, 1.5]
    parabola = np.poly1d(np.polyfit(flows, heads, 2))
    for flow in np.linspace(0.5, 3, 30):
        assert PumpCurve(flows, heads).pressure(flow) == pytest.approx(parabola(flow))


@pytest.mark.parametrize("heads", [[6, 5.9, 1.5], [6, 6, 1], [5, 5.4, 1]])
def test_three_points_whose_parabola_overshoots_give_scipys_monotone_cubic(heads):
    flows = [0.5, 1.2, 3.0]
    cubic = PchipInterpolator(flows, heads)
    for flow in np.linspace(0.5, 3, 30):
        assert PumpCurve(flows, heads).pressure(flow) == pytest.approx(cubic(flow))


@pytest.mark.parametrize("heads", [[6, 6, 5.5, 3, 0.5], [5, 5.4, 5, 4.9, 1], [9, 8.9, 3, 2.9, 2.8]])
def test_a_curve_of_more_points_is_scipys_monotone_cubic(heads):
    flows = [0, 0.7, 1, 2.5, 3]
    for flow in np.linspace(0, 3, 61):
        expected = float(PchipInterpolator(flows, heads)(flow))
        assert PumpCurve(flows, heads).pressure(flow) == pytest.approx(expected)
