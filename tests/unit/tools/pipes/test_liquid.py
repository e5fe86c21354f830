import pytest
from CoolProp.CoolProp import PropsSI

from tests.support import notes, values


def test_water_has_the_handbooks_properties_unless_true_ones_are_asked_for():
    printed = values("liquid", temperature=90)
    assert printed["density_kg_m3"] == pytest.approx(965.2, abs=0.05)
    assert printed["viscosity_m2_s"] == pytest.approx(0.352e-6, abs=0.0005e-6)
    assert "0.32" in notes("liquid", temperature=90)["methods_differ"]
    for temperature in (20, 90, 150):
        found = values("liquid", temperature=temperature, method="colebrook")
        expected = [PropsSI(key, "T", temperature + 273.15, "Q", 0, "Water") for key in "DCP"]
        keys = ("density_kg_m3", "specific_heat_j_kg_k", "vapour_pressure_pa")
        assert [found[key] for key in keys] == pytest.approx(expected, rel=0.002)
    assert {"method_switched", "boils"} == set(notes("liquid", temperature=120))
