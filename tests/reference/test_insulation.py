"""The Networks handbook's tables, and the formulas against other libraries."""

from itertools import product

import ht
import pytest
from CoolProp.CoolProp import HAPropsSI, PropsSI

from portata.physics.humid_air import dew_point, vapour_pressure
from tests.support import table, values

KCAL = 1.163
# The thicknesses, by diameter, that the insulated columns fit with λ = 0.04 kcal/(h·m·K).
THICKNESS = {10: 15, 15: 15, 20: 20, 30: 25, 40: 30, 50: 30, 60: 30, 80: 40, 100: 40, 150: 50}
THICKNESS |= {200: 60, 250: 60, 300: 60, 400: 70}


def tube(outer):
    return {"outer_diameter": outer, "inner_diameter": 0.9 * outer, "wall_conductivity": 47.7}


def test_every_printed_horizontal_coefficient():
    rows = [row for row in table("surface_coefficient") if row["orientation"] == "horizontal"]
    beyond = []
    for row in rows:
        outer, insulated = int(row["outer_mm"]), row["insulated"] == "1"
        found = values(
            "insulation",
            **tube(outer),
            temperature=row["fluid_c"],
            air_temperature=row["air_c"],
            thickness=THICKNESS[outer] if insulated else 0,
            conductivity=0.04 * KCAL,
        )
        off = found["surface_coefficient_w_m2_k"] / KCAL - float(row["alpha2_kcal_h_m2_c"])
        if abs(off) > (0.1 if insulated else 0.2):
            beyond.append((row["fluid_c"], outer >= 300, insulated))
    assert len(rows) == 783
    # Five printed cells, for bare pipes of 300 and 400 mm at 0 °C, break their columns' trend.
    assert beyond == [("0", True, False)] * 5


def test_every_printed_cladding_area():
    rows = table("insulation_surface")
    assert len(rows) == 252
    for row in rows:
        pipe = tube(float(row["outer_mm"])) | {
            "thickness": row["thickness_mm"],
            "conductivity": 0.04,
        }
        printed = float(row["surface_m2_per_m"])
        assert (
            abs(values("insulation", **pipe)["surface_m2_per_m"] - printed)
            <= 0.0005 + 0.0006 * printed
        )


@pytest.mark.parametrize(("thickness", "temperature"), list(product((0.5, 13, 60), (6, 80))))
def test_conduction_matches_ht(thickness, temperature):
    pipe = {"series": "ppr", "size": 32, "thickness": thickness, "conductivity": 0.04}
    found = values("insulation", **pipe, temperature=temperature, surface_coefficient=9)
    inner = KCAL * 900 * (1 + 0.001 * temperature)
    expected = ht.cylindrical_heat_transfer(
        temperature + 273.15, 293.15, inner, 9, 0.0212, [0.0054, thickness / 1000], [0.24, 0.04]
    )
    assert found["heat_loss_w_m"] == pytest.approx(expected["Q"])


@pytest.mark.parametrize("outer", [22, 60, 168])
def test_a_bare_pipes_loss_is_near_churchill_and_chu_with_radiation(outer):
    """Two correlations for free convection; 15 % is the scatter usual between such."""
    found = values("insulation", **tube(outer), temperature=80)
    surface, diameter = found["surface_temperature_c"] + 273.15, outer / 1000
    film = (surface + 293.15) / 2
    k, mu, rho, prandtl = (
        PropsSI(key, "T", film, "P", 101325, "Air") for key in ("L", "V", "D", "Prandtl")
    )
    grashof = 9.80665 / film * (surface - 293.15) * diameter**3 * (rho / mu) ** 2
    convection = ht.Nu_horizontal_cylinder_Churchill_Chu(prandtl, grashof) * k / diameter
    flux = convection * (surface - 293.15) + ht.q_rad(0.88, surface, 293.15)
    assert found["heat_loss_w_m"] == pytest.approx(flux * found["surface_m2_per_m"], rel=0.15)


def test_dew_point_and_vapour_pressure_match_coolprop():
    for air, humidity in product((10, 26, 35, 50), (0.55, 0.7, 0.95)):
        expected = HAPropsSI("D", "T", air + 273.15, "R", humidity, "P", 101325) - 273.15
        assert dew_point(air, humidity) == pytest.approx(expected, abs=0.03)
    for t in (1, 20, 60, 100, 150):
        assert vapour_pressure(t) == pytest.approx(
            PropsSI("P", "T", t + 273.15, "Q", 0, "Water"), rel=0.001
        )
