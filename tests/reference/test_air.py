"""The Air handbook's tables, and the formulas against other libraries."""

from itertools import product

import fluids
import pytest
from CoolProp.CoolProp import PropsSI

from tests.support import MM_OF_WATER, table, values, within_print


def test_every_printed_local_loss():
    rows, wrong = table("air_local_loss"), []
    for row in rows:
        air = {"temperature": row["temperature_c"], "altitude": row["altitude_m"]}
        found = values("duct", **air, diameter=200, velocity=row["velocity_m_s"], xi=row["sum_xi"])
        if not within_print(found["local_pa"] / MM_OF_WATER, row["z_mmh2o"]):
            wrong.append(row)
    assert (len(rows), wrong) == (1840, [])


def test_every_printed_equivalent_diameter_in_the_tool_and_in_the_live_table():
    rows = table("duct_equivalent_diameter")
    live = {(c["width_m"], c["height_m"]): c for c in values("duct-table")["cells"]}
    assert len(rows) == 675
    for row in rows:
        single = values("duct", width=row["a_mm"], height=row["b_mm"], flow=1000)
        for found in (single, live[int(row["a_mm"]) / 1000, int(row["b_mm"]) / 1000]):
            assert found["equivalent_diameter_m"] * 1000 == pytest.approx(
                float(row["equivalent_mm"]), abs=0.5
            )
            if row["velocity_factor"]:
                assert found["velocity_factor"] == pytest.approx(
                    float(row["velocity_factor"]), abs=0.005
                )


@pytest.mark.parametrize(
    ("method", "oracle"), [("handbook", fluids.Tsal_1989), ("colebrook", fluids.friction.Clamond)]
)
def test_friction_matches_fluids(method, oracle):
    surfaces = {"very-smooth": 0.03, "smooth": 0.09, "rough": 0.9, "very-rough": 3}
    for (surface, roughness), diameter, velocity in product(
        surfaces.items(), (80, 250, 1250), (1, 5, 20)
    ):
        found = values("duct", diameter=diameter, surface=surface, velocity=velocity, method=method)
        expected = oracle(found["reynolds"], roughness / diameter)
        assert found["friction_factor"] == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("temperature", "altitude"), list(product((-50, 0, 20, 100, 400), (0, 3000)))
)
def test_true_air_matches_coolprop_in_the_standard_atmosphere(temperature, altitude):
    found = values("air", temperature=temperature, altitude=altitude, method="colebrook")
    pressure = fluids.ATMOSPHERE_1976(altitude).P
    density, viscosity = (PropsSI(k, "T", temperature + 273.15, "P", pressure, "Air") for k in "DV")
    assert found["pressure_pa"] == pytest.approx(pressure, rel=0.001)
    assert found["density_kg_m3"] == pytest.approx(density, rel=0.002)
    tolerance = 0.01 if temperature <= 100 else 0.03
    assert found["viscosity_m2_s"] == pytest.approx(viscosity / density, rel=tolerance)
